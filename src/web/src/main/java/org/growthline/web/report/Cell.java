package org.growthline.web.report;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import org.growthline.engine.Figures;
import org.growthline.program.Tone;
import org.growthline.program.analysis.Calendar;
import org.jspecify.annotations.Nullable;

/**
 * A table cell.
 *
 * @param value the number behind the text, at full precision, for spreadsheets
 * @param tone set to show the text as a badge
 * @param date the day that the text ends in, for spreadsheets
 */
public record Cell(
        String text,
        @Nullable Double value,
        @Nullable Tone tone,
        @Nullable LocalDate date) {
    private static final Pattern RANGE = Pattern.compile("[\\d.,]+ (to [\\d.,]+|or more)|(under |over )?\\d+%");

    public Cell(String text, @Nullable Double value, @Nullable Tone tone) {
        this(text, value, tone, null);
    }

    /** Whether it reads as a figure, and is aligned like one. */
    boolean numeric() {
        return value != null || (text.length() < 30 && RANGE.matcher(text).matches());
    }

    /** Whether it is a few words that read best on one line. */
    boolean brief() {
        return text.length() <= 24 && (text.contains(" ") || text.contains("-"));
    }

    public static Cell text(@Nullable String text) {
        return new Cell(requireNonNullElse(text, ""), null, null);
    }

    public static Cell badge(String text, Tone tone) {
        return new Cell(text, null, tone);
    }

    public static Cell date(LocalDate date) {
        return new Cell(date.toString(), null, null, date);
    }

    /** A day of a calendar, which is a week's number if that has no dates. */
    public static Cell day(Calendar calendar, double day) {
        return calendar.dated() ? date(LocalDate.ofEpochDay(Math.round(day))) : text(calendar.describe(day));
    }

    /** The same, as an estimate. */
    public Cell roughly() {
        return new Cell("about " + text, value, tone, date);
    }

    /** An estimate, to three digits. */
    public static Cell figure(@Nullable Double value) {
        return number(Figures.of(value), value);
    }

    /** A value that was entered or counted, with all its digits. */
    public static Cell exact(double value) {
        return number(Figures.exact(value), value);
    }

    /** A test time. One that was interpolated between meter readings is cut to a tenth, or to three digits if it is small. */
    public static Cell time(double value) {
        if (Figures.plain(value).length() <= 8) {
            return exact(value);
        }
        double rounded = value >= 10
                ? Math.rint(10 * value) / 10
                : BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue();
        return number(Figures.exact(rounded), value);
    }

    public static Cell percent(@Nullable Double share) {
        return number(Figures.percent(share), share);
    }

    public static Cell bounds(@Nullable Double lower, @Nullable Double upper) {
        return bounds(lower, upper, Figures::of);
    }

    static Cell bounds(@Nullable Double lower, @Nullable Double upper, DoubleFunction<String> written) {
        if (lower == null) {
            return text(Figures.ABSENT);
        }
        return text(written.apply(lower) + (upper == null ? " or more" : " to " + written.apply(upper)));
    }

    public static Cell number(String text, @Nullable Double value) {
        return new Cell(text, value == null ? null : Figures.finite(value), null);
    }
}
