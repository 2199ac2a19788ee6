package org.growthline.logs.columns;

import java.util.ArrayList;
import java.util.List;
import org.growthline.logs.Role;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Codes;
import org.growthline.logs.table.ColumnProfile;
import org.growthline.logs.table.LogTable;
import org.growthline.program.Words;

/** Gives roles to the columns of a log that has no headings, by what their cells hold. */
final class RolesByContent {
    private final Columns columns;
    private final LogTable table;
    private final ReadingAccount account;
    private List<Integer> worded = List.of();

    private RolesByContent(Columns columns, ReadingAccount account) {
        this.columns = columns;
        this.table = columns.table();
        this.account = account;
    }

    static void assign(Columns columns, ReadingAccount account) {
        new RolesByContent(columns, account).assign();
    }

    private void assign() {
        List<Integer> numbers = new ArrayList<>();
        for (int column : columns.unread()) {
            ColumnProfile cells = table.profile(column);
            if (cells.dates()) {
                columns.assign(Role.DATE, column);
            } else if (!cells.most(Cells::time)) {
                assignWords(column);
            } else if (columns.has(Role.MODE)
                    && column > columns.index(Role.MODE)
                    && cells.all(cell -> cell.matches("0?[.,]\\d+|[\\d.,]+ ?%"))) {
                columns.assign(Role.FEF, column);
            } else if (columns.has(Role.CLASS)
                    && column == columns.index(Role.CLASS) + 1
                    && (!numbers.isEmpty() || columns.has(Role.TIME))
                    && cells.all(cell -> cell.matches("\\d+"))) {
                columns.assign(Role.MODE, column);
            } else {
                numbers.add(column);
            }
        }
        if (numbers.size() > 1 && table.profile(numbers.get(0)).numbersRows() && table.width() > 2) {
            numbers.remove(0);
        }
        if (numbers.size() == 1
                && (!table.header().present() || !table.profile(numbers.get(0)).numbersRows())) {
            columns.assign(Role.TIME, numbers.get(0));
        }
        if (!worded.isEmpty() && columns.has(Role.TIME)) {
            account.ask(columns.likely(
                    Role.MODE,
                    Words.of("columnDoubts.twoWordColumns", table.listed(worded)),
                    Words.of("columnDoubts.neither"),
                    worded));
        }
        account.note(Words.of("columnDoubts.toldByContent"));
    }

    private void assignWords(int column) {
        ColumnProfile cells = table.profile(column);
        if (columns.open(Role.CLASS)
                && cells.most(cell -> Codes.classification(cell) != null)
                && !cells.any(Cells::hasDigit)) {
            columns.assign(Role.CLASS, column);
        } else if (cells.most(cell -> Codes.kind(cell) != null)) {
            columns.assign(Role.EVENT, column);
        } else if (cells.all(cell -> Codes.yes(cell) != null)) {
            columns.assign(Role.RELEVANT, column);
        } else if (column == 0
                && table.columns()
                        .anyMatch(other -> table.profile(other).sample().stream()
                                        .filter(cell -> Codes.kind(cell) == Codes.Kind.END)
                                        .count()
                                > 1)) {
            columns.assign(Role.UNIT, column);
        } else if (columns.open(Role.MODE)) {
            columns.assign(Role.MODE, column);
        } else {
            if (!columns.chosen(Role.MODE) && !columns.has(Role.NOTE)) {
                worded = List.of(columns.index(Role.MODE), column);
            }
            columns.assign(Role.NOTE, column);
        }
    }
}
