package org.growthline.logs.cells;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.growthline.program.Words;

/** What a cell's text looks like, before its column is known. */
public final class Cells {
    private static final Set<String> MISSING =
            Set.of("", "na", "n/a", "n.a.", "#n/a", "nan", "null", "none", "tbd", "tbc", "?", "-", "--", "–", "—");
    private static final Pattern DATE = Pattern.compile(
            "(\\d{1,4}([-/.])\\d{1,2}\\2\\d{1,4}|\\d{1,2}[- ]\\p{L}{3,9}[- ]\\d{2,4}|\\p{L}{3,9}\\.? \\d{1,2},? \\d{4})([ T].*)?");
    private static final Pattern TIME_OF_DAY =
            Pattern.compile("(?i)([01]?\\d|2[0-3]):\\d\\d(:\\d\\d)?( ?[ap]\\.?m\\.?)?");
    private static final Pattern ERROR = Pattern.compile("#[\\p{Lu}/0_]{3,14}[!?]|#ERROR|#{3,}|Err:\\d{3}");
    private static final Set<String> DITTO = Set.of("\"", "''", "〃", "“", "”", "„", "-\"-", "ditto", "idem");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\p{Cntrl}]+");

    private Cells() {}

    /** Strips spaces of every kind, byte-order marks and an end-of-file mark. */
    public static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && blank(text.charAt(from))) {
            from++;
        }
        while (to > from && blank(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    /** The ASCII form of a full-width digit, letter or sign, as East Asian keyboards type them. */
    public static char narrow(char c) {
        return c >= '！' && c <= '～' ? (char) (c - '！' + '!') : c;
    }

    public static boolean missing(String text) {
        return text.length() <= 4 && MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    public static boolean date(String text) {
        return DATE.matcher(text).matches();
    }

    public static String oneLine(String text) {
        return SPACES.matcher(text).replaceAll(" ");
    }

    /** Without the apostrophe by which a CSV export keeps a name such as =1+1 from being a formula. */
    public static String unguarded(String text) {
        return text.length() > 1 && text.charAt(0) == '\'' && "=+-@".indexOf(text.charAt(1)) >= 0
                ? text.substring(1)
                : text;
    }

    /** Lower-case letters and digits alone. */
    public static String bare(String text) {
        StringBuilder kept = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            if (Character.isLetterOrDigit(text.codePointAt(i))) {
                kept.appendCodePoint(Character.toLowerCase(text.codePointAt(i)));
            }
        }
        return kept.toString();
    }

    /** Short enough to quote in a message. */
    public static String shown(String text) {
        return oneLine(text.length() > 80 ? text.substring(0, 79) + "…" : text);
    }

    public static String quoted(String text) {
        return "“" + shown(text) + "”";
    }

    private static boolean blank(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
    }

    /** A number, a range or a date. */
    public static boolean figure(String text) {
        return !text.isEmpty() && (time(text) || date(text) || timeOfDay(text));
    }

    /** A number or a range. A plus after a time says that nothing failed then. */
    public static boolean time(String text) {
        return NumberColumn.numeric(text.endsWith("+") ? text.substring(0, text.length() - 1) : text)
                || IntervalCell.of(text) != null;
    }

    /** As a clock shows it. Without am or pm it could be a duration too. */
    public static boolean timeOfDay(String text) {
        return TIME_OF_DAY.matcher(text).matches();
    }

    /** A spreadsheet's word for a formula that failed. #N/A stands for a missing value, and is not among them. */
    public static boolean error(String text) {
        return (text.startsWith("#") || text.startsWith("Err:"))
                && ERROR.matcher(text).matches();
    }

    /** A mark that means "as above". */
    public static boolean ditto(String text) {
        return text.length() <= 5 && DITTO.contains(text.toLowerCase(Locale.ROOT));
    }

    public static boolean hasDigit(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isDigit(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    /** Such as “a”, “b” and more. */
    public static String listed(List<String> texts) {
        String first = texts.stream().limit(12).map(Cells::quoted).collect(Collectors.joining(", "));
        return texts.size() > 12 ? Words.of("cells.andMore", first) : first;
    }
}
