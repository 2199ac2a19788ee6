package org.growthline.logs.containers;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellReference;
import org.growthline.logs.cells.SheetCell;
import org.jspecify.annotations.Nullable;

/** What a cell's formula says of it. Formulas are never worked out: a cell is the value that was saved with it. */
final class Formulas {
    private static final Pattern SUMMARY = Pattern.compile(
            "(?i)(?:of:)?=?(?:SUM|SUBTOTAL|AGGREGATE|AVERAGE|MEDIAN|MAX|MIN|COUNTA?)\\((?:\\d+[,;] ?)*([^()]*|.*\\[.*])\\)");
    private static final Pattern RANGE = Pattern.compile("\\[?\\.?\\$?([A-Z]{1,3})\\$?\\d+:\\.?\\$?\\1\\$?\\d+]?");
    private static final Pattern OWN_COLUMN =
            Pattern.compile("R\\[?-?\\d+]?C:R\\[?-?\\d+]?C|[\\w.]*\\[(?![@.]|\\[#This).*]");

    private Formulas() {}

    /** {@code saved} is null if the workbook has no value for it. */
    static SheetCell cell(String formula, int column, @Nullable SheetCell saved) {
        return (saved != null
                        ? saved
                        : SheetCell.of("=" + formula.replaceFirst("^(of:)?=", ""))
                                .marked(SheetCell.Mark.UNSAVED))
                .marked(SheetCell.Mark.FORMULA)
                .marked(SheetCell.Mark.TOTAL, formula.length() < 200 && sumsUp(formula, column));
    }

    private static boolean sumsUp(String formula, int column) {
        Matcher summary = SUMMARY.matcher(formula);
        if (!summary.matches()) {
            return false;
        }
        Matcher range = RANGE.matcher(summary.group(1));
        return range.matches()
                ? CellReference.convertColStringToIndex(range.group(1)) == column
                : OWN_COLUMN.matcher(summary.group(1)).matches();
    }
}
