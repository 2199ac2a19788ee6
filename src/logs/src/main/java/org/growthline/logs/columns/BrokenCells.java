package org.growthline.logs.columns;

import org.growthline.logs.Role;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Line;
import org.growthline.logs.cells.SheetCell;

/** Refuses what a spreadsheet shows in place of a value, in any column that is read for more than a remark. */
public final class BrokenCells {
    private BrokenCells() {}

    /** Whether it has refused the row. */
    public static boolean refuse(Line row, Columns columns, ReadingAccount remarks) {
        for (int column = 0; column < Math.min(row.size(), columns.table().width()); column++) {
            boolean unsaved = row.is(column, SheetCell.Mark.UNSAVED);
            if ((unsaved || (row.has(column) && !row.startsWithDigit(column) && Cells.error(row.cell(column))))
                    && columns.role(column) != null
                    && columns.role(column) != Role.NOTE) {
                remarks.refuse(
                        row,
                        Cells.quoted(row.cell(column)) + " under "
                                + Cells.quoted(columns.table().name(column))
                                + (unsaved
                                        ? " is a formula without a saved value. Open the workbook in a spreadsheet and save it again."
                                        : " is a spreadsheet's error. Mend the formula, or type the value."));
                return true;
            }
        }
        return false;
    }
}
