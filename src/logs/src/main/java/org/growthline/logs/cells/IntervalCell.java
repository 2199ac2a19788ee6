package org.growthline.logs.cells;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An interval written in one cell, such as "81 - 150", as its two numbers' texts. */
public record IntervalCell(String from, String to) {
    private static final Pattern RANGE =
            Pattern.compile("[(\\[]?(\\d[\\d.,]*) ?(?:[-–—]|to|\\.\\.|…|<) ?(\\d[\\d.,]*(?: ?\\p{L}{1,12})?)[)\\]]?");
    private static final Pattern BRACKETED = Pattern.compile("[(\\[](\\d[\\d.]*)[,;] ?(\\d[\\d.]*)[)\\]]");

    /** Null if the cell is none. */
    public static @Nullable IntervalCell of(String cell) {
        if (cell.length() < 3 || cell.length() > 60) {
            return null;
        }
        Matcher range = RANGE.matcher(cell);
        return (range.matches() || range.usePattern(BRACKETED).matches())
                        && NumberColumn.value(range.group(1)) <= NumberColumn.value(range.group(2))
                ? new IntervalCell(range.group(1), range.group(2))
                : null;
    }
}
