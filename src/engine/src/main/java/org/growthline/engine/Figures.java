package org.growthline.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Numbers as a report prints them, whatever the server's locale. */
public final class Figures {
    public static final String ABSENT = "–";

    private Figures() {}

    /** Three significant digits; four from 1,000 up. */
    public static String of(@Nullable Double value) {
        return of(value, 3);
    }

    public static String of(double value) {
        return of(value, 3);
    }

    public static String of(@Nullable Double value, int digits) {
        if (value == null || !Double.isFinite(value)) {
            return ABSENT;
        }
        if (value == 0) {
            return "0";
        }
        double size = Math.abs(value);
        if (size < 1e-5 || size >= 1e10) {
            return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
        int decimals = Math.max(0, digits - rounded.precision() + rounded.scale());
        return grouped(
                size < 1000 ? rounded : BigDecimal.valueOf(value).round(new MathContext(Math.max(4, digits))),
                decimals);
    }

    /** A value rounded one way to the digits that {@link #of} prints, for a limit that must still hold as it is read. */
    public static double rounded(double value, int digits, RoundingMode way) {
        return !Double.isFinite(value)
                ? value
                : trimmed(value)
                        .round(new MathContext(Math.abs(value) < 1000 ? digits : Math.max(4, digits), way))
                        .doubleValue();
    }

    /** A page prints thousands of figures, and String.format builds a DecimalFormat for each. */
    private static String grouped(BigDecimal value, int decimals) {
        StringBuilder text =
                new StringBuilder(value.setScale(decimals, RoundingMode.HALF_UP).toPlainString());
        int firstDigit = value.signum() < 0 ? 1 : 0;
        for (int at = text.length() - (decimals > 0 ? decimals + 1 : 0) - 3; at > firstDigit; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    /** A value that someone typed, with its digits kept and thousands grouped. */
    public static String exact(double value) {
        if (!Double.isFinite(value) || Math.abs(value) > Magnitudes.LARGEST || (value != 0 && Math.abs(value) < 1e-9)) {
            return of(value);
        }
        BigDecimal digits = trimmed(value);
        return grouped(digits, Math.max(0, digits.scale()));
    }

    /** A value for a form field or a file: no grouping, and no binary noise. */
    public static String plain(double value) {
        return trimmed(value).toPlainString();
    }

    public static String percent(@Nullable Double share) {
        return share == null || !Double.isFinite(share) ? ABSENT : Math.round(100 * share) + "%";
    }

    /** "1 failure", "2 failures". */
    public static String count(long count, String noun) {
        return exact((double) count) + " " + noun + (count == 1 ? "" : noun.endsWith("x") ? "es" : "s");
    }

    /** As "a, b and c". There must be at least one. */
    public static String listed(List<String> names) {
        int last = names.size() - 1;
        return (last == 0 ? "" : String.join(", ", names.subList(0, last)) + " and ") + names.get(last);
    }

    /** The value, or null where it has overflowed or is undefined. */
    public static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }

    private static BigDecimal trimmed(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(12)).stripTrailingZeros();
    }
}
