package org.growthline.logs.columns;

import org.growthline.logs.Role;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Line;
import org.growthline.logs.cells.SheetCell;
import org.growthline.program.Words;

/** Refuses what a spreadsheet shows in place of a value, in any column that is read for more than a remark. */
public final class BrokenCells {
    private BrokenCells() {}

    /** Whether it has refused the row. */
    public static boolean refuse(Line row, Columns columns, ReadingAccount account) {
        for (int column = 0; column < Math.min(row.size(), columns.table().width()); column++) {
            boolean unsaved = row.is(column, SheetCell.Mark.UNSAVED);
            if ((unsaved || (row.has(column) && !row.startsWithDigit(column) && Cells.error(row.cell(column))))
                    && columns.role(column) != null
                    && columns.role(column) != Role.NOTE) {
                account.refuse(
                        row,
                        unsaved
                                ? Words.of(
                                        "cells.unsavedFormula",
                                        Cells.quoted(row.cell(column)),
                                        Cells.quoted(columns.table().name(column)))
                                : Words.of(
                                        "cells.spreadsheetError",
                                        Cells.quoted(row.cell(column)),
                                        Cells.quoted(columns.table().name(column))));
                return true;
            }
        }
        return false;
    }
}
