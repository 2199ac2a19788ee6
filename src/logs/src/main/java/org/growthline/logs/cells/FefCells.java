package org.growthline.logs.cells;

import java.math.BigDecimal;
import java.util.List;
import org.growthline.program.Words;

/** Fix effectiveness as files write it. */
public final class FefCells {
    private FefCells() {}

    /** NaN if it is not from 0 to 1. Under a heading in percent, 70 is 0.7; so is 0.7, since that is what a spreadsheet keeps in a cell that shows 70%. */
    public static double of(double value, String suffix, boolean headedPercent) {
        double share = suffix.equals("%") || (headedPercent && value > 1)
                ? BigDecimal.valueOf(value).movePointLeft(2).doubleValue()
                : value;
        return share >= 0 && share <= 1 && (suffix.isEmpty() || suffix.equals("%")) ? share : Double.NaN;
    }

    /** The same for a lone cell under a heading. */
    public static double of(String cell, String heading) {
        NumberColumn number = new NumberColumn(List.of(cell));
        return of(number.small(0), number.suffix(0), headedPercent(heading));
    }

    public static String refusal(String cell) {
        return Words.of("cells.effectivenessOutOfRange", Cells.quoted(cell));
    }

    public static boolean headedPercent(String heading) {
        return heading.matches("(?i).*(%|percent|pct).*");
    }
}
