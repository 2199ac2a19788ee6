package org.growthline.web.report;

import java.util.regex.Pattern;

/** Text for the XML of a slide or a workbook. One character that XML forbids makes the whole file unreadable, so all text passes here. */
public final class OfficeText {
    /** Control characters, halves of a pair, and the two that are no characters at all. */
    private static final String UNFIT = "\\p{Cntrl}\\p{Cs}\\uFFFE\\uFFFF";

    private static final Pattern IN_A_LINE = Pattern.compile("[" + UNFIT + "]");
    private static final Pattern IN_A_CELL = Pattern.compile("[" + UNFIT + "&&[^\\t\\r\\n]]");
    private static final Pattern CODE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private OfficeText() {}

    /** For a slide or a file's properties, with a space for whatever cannot be written. */
    public static String line(String text) {
        return IN_A_LINE.matcher(text).replaceAll(" ");
    }

    /** For a worksheet, which keeps line breaks. It would read {@code _x000D_} as a character's code, so that underscore is written as one. */
    public static String cell(String text) {
        return CODE.matcher(IN_A_CELL.matcher(text).replaceAll(" ")).replaceAll("_x005F_");
    }
}
