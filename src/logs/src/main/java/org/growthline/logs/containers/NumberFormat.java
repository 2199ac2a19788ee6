package org.growthline.logs.containers;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DateUtil;
import org.growthline.engine.Magnitudes;
import org.growthline.logs.cells.SheetCell;

/** How a spreadsheet shows a number. It keeps dates and durations as days, and only the cell's format tells them from other numbers. */
enum NumberFormat {
    PLAIN,
    PERCENT,
    DATE,
    DURATION,
    TIME_OF_DAY;

    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|standard");
    private static final Pattern CALENDAR = Pattern.compile("y|mmm|d[-/.]m|m[-/.]d");
    private static final Pattern CLOCK = Pattern.compile("\\[[hms]+]|h.*m|m.*s|h:");

    /** From a format's code, such as [h]:mm. */
    static NumberFormat of(String code) {
        String format = LITERALS.matcher(
                        code.substring(0, Math.min(code.length(), 255)).toLowerCase(Locale.ROOT))
                .replaceAll("");
        if (format.contains("#") || format.replaceAll("s]?\\.0+", "").contains("0")) {
            return format.contains("%") ? PERCENT : PLAIN;
        }
        if (CALENDAR.matcher(format).find() || (format.contains("d") && !format.contains("h"))) {
            return DATE;
        }
        return format.contains("am/pm")
                ? TIME_OF_DAY
                : CLOCK.matcher(format).find() || format.matches("h+ *") ? DURATION : PLAIN;
    }

    /** From the number of one of Excel's built-in formats, unless the workbook redefines it. */
    static NumberFormat of(int id, Map<Integer, String> defined) {
        // These are dates in East Asian editions, which have no code in common.
        boolean localDate = (id >= 27 && id <= 31) || id == 36 || (id >= 50 && id <= 58);
        return !defined.containsKey(id) && localDate
                ? DATE
                : of(defined.getOrDefault(id, requireNonNullElse(BuiltinFormats.getBuiltinFormat(id), "")));
    }

    SheetCell show(double number, boolean from1904) {
        if (!(Math.abs(number) <= Magnitudes.LARGEST)) {
            return SheetCell.of(Double.isFinite(number) ? Double.toString(number) : "#NUM!");
        }
        long seconds = Math.round(number * 86_400);
        if (this == DATE) {
            return SheetCell.of(
                    number >= 0 && number < 2_000_000
                            ? DateUtil.getLocalDateTime(number, from1904, true)
                                    .toLocalDate()
                                    .toString()
                            : "0000-00-00");
        }
        if (this == TIME_OF_DAY && number >= 0) {
            return SheetCell.of(String.format(
                    Locale.ROOT,
                    "%d:%02d %s",
                    (seconds / 3600 + 11) % 12 + 1,
                    seconds / 60 % 60,
                    seconds / 3600 % 24 < 12 ? "am" : "pm"));
        }
        if (this == DURATION) {
            long size = Math.abs(seconds);
            return SheetCell.of(String.format(
                    Locale.ROOT, "%s%d:%02d:%02d", seconds < 0 ? "-" : "", size / 3600, size / 60 % 60, size % 60));
        }
        String digits = this != PERCENT && number == Math.rint(number)
                ? Long.toString((long) number)
                : BigDecimal.valueOf(number)
                        .round(new MathContext(15))
                        .movePointRight(this == PERCENT ? 2 : 0)
                        .stripTrailingZeros()
                        .toPlainString();
        return SheetCell.of(this == PERCENT ? digits + "%" : digits).marked(SheetCell.Mark.NUMBER);
    }

    /** A moment in ISO 8601. As a duration it counts from the day that the spreadsheet numbers 0. */
    SheetCell showIso(String moment, boolean from1904) {
        if (this != DURATION && this != TIME_OF_DAY) {
            return SheetCell.of(moment.substring(0, Math.min(moment.length(), 10)));
        }
        // LibreOffice lets the hours run past 24.
        String[] clock = (moment.length() > 11 ? moment.substring(11).replace("Z", "") : "0:0:0").split(":", -1);
        LocalDateTime at = LocalDate.parse(moment.substring(0, 10))
                .atStartOfDay()
                .plusHours(Long.parseLong(clock[0]))
                .plusMinutes(Long.parseLong(clock[1]))
                .plusSeconds(Math.round(Double.parseDouble(clock[2])));
        // Excel counts a 29 February 1900 that never was.
        LocalDate zero = from1904
                ? LocalDate.of(1904, 1, 1)
                : LocalDate.of(1899, 12, moment.compareTo("1900-03") < 0 && !moment.startsWith("1899-12-30") ? 31 : 30);
        return show(Duration.between(zero.atStartOfDay(), at).toSeconds() / 86_400.0, from1904);
    }

    /** A duration in ISO 8601, such as PT36H30M. */
    static SheetCell duration(String iso) {
        return DURATION.show(Duration.parse(iso).toMillis() / 86_400_000.0, false);
    }
}
