package org.growthline.logs.containers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.poi.ss.util.CellRangeAddress;
import org.growthline.logs.cells.Line;
import org.growthline.logs.cells.SheetCell;
import org.growthline.program.Limits;

/** Collects one sheet's cells into lines, within the limits. Rows count from 1 and columns from 0. */
final class SheetRows {
    static final int LAST_ROW = 10 * Limits.ROWS;
    private static final long MOST_CELLS = 20_000_000;
    private static final long MOST_CHARACTERS = 60_000_000;
    private static final int WIDEST_MERGE = Limits.TABLE_COLUMNS;

    private record Merge(int row, int column, int lastRow, int lastColumn) {}

    private final int most;
    private final NavigableMap<Integer, Line> lines = new TreeMap<>();
    private final BitSet hidden = new BitSet();
    private final List<Merge> merges = new ArrayList<>();
    private final int[] coveredUntil = new int[WIDEST_MERGE + 1];
    private List<SheetCell> open = new ArrayList<>();
    private int openRow;
    private long cells;
    private long characters;

    private SheetRows(int most) {
        this.most = most;
    }

    static SheetRows whole() {
        return new SheetRows(Integer.MAX_VALUE);
    }

    static SheetRows top(int rows) {
        return new SheetRows(rows);
    }

    /** Whether it wants no more rows. */
    boolean full() {
        return lines.size() >= most;
    }

    void put(int row, int column, SheetCell cell) {
        if (cell.text().isEmpty() || full()) {
            return;
        }
        if (row < 1 || column < 0) {
            throw Workbooks.unreadable();
        }
        if (row > LAST_ROW || column >= Limits.COLUMNS) {
            throw row > LAST_ROW ? Limits.tooManyRows() : Limits.tooWide();
        }
        if (row != openRow) {
            close();
            openRow = row;
            Line begun = lines.get(row);
            open = begun == null ? open : begun.cells();
        }
        set(
                open,
                column,
                cell.text().length() > 2 * Line.LONGEST_CELL
                        ? new SheetCell(cell.text().substring(0, 2 * Line.LONGEST_CELL), cell.marks())
                        : cell);
    }

    /** Must be called before the row's cells are put. */
    void hide(int row) {
        if (row > 0 && row <= LAST_ROW) {
            hidden.set(row);
        }
    }

    void merge(CellRangeAddress range) {
        merge(range.getFirstRow() + 1, range.getFirstColumn(), range.getLastRow() + 1, range.getLastColumn());
    }

    void merge(int row, int column, int lastRow, int lastColumn) {
        if (!full()
                && (lastRow > row || lastColumn > column)
                && lastRow >= row
                && column >= 0
                && column < WIDEST_MERGE) {
            if (merges.size() > LAST_ROW) {
                throw Limits.tooWide();
            }
            Merge merge = new Merge(row, column, lastRow, Math.max(column, Math.min(lastColumn, WIDEST_MERGE)));
            merges.add(merge);
            Arrays.fill(coveredUntil, column, merge.lastColumn + 1, lastRow);
        }
    }

    /** The first column from this one on that no merged cell from above covers, for formats that leave such cells out. */
    int free(int row, int column) {
        int free = column;
        while (free >= 0 && free < coveredUntil.length && coveredUntil[free] >= row) {
            free++;
        }
        return free;
    }

    /** With the merged cells filled in. A row that only they reach into is no row of its own. */
    List<Line> lines() {
        close();
        merges.forEach(this::fill);
        merges.clear();
        return lines.values().stream()
                .filter(line -> !line.filledColumns().allMatch(column -> line.is(column, SheetCell.Mark.REPEATED)))
                .toList();
    }

    private void fill(Merge merge) {
        Line first = lines.get(merge.row);
        if (first == null) {
            return;
        }
        for (Line line :
                List.copyOf(lines.subMap(merge.row, true, merge.lastRow, true).values())) {
            List<SheetCell> filled = line.cells();
            for (int column = merge.column; column <= merge.lastColumn; column++) {
                set(
                        filled,
                        column,
                        column > merge.column
                                ? SheetCell.EMPTY.marked(SheetCell.Mark.SPANNED)
                                : first.sheetCell(column).marked(SheetCell.Mark.REPEATED, line.number() > merge.row));
            }
            // A line that is rebuilt takes time but no more memory, so only a fraction of it counts towards the limits
            // again.
            cells -= line.width() - line.width() / 4;
            characters -= line.characters() - line.characters() / 32;
            keep(line.with(filled));
        }
    }

    private static void set(List<SheetCell> row, int column, SheetCell cell) {
        while (row.size() <= column) {
            row.add(SheetCell.EMPTY);
        }
        row.set(column, cell);
    }

    private void close() {
        Line line = new Line(openRow, open, hidden.get(openRow));
        if (line.size() > 0) {
            keep(line);
        }
        open = new ArrayList<>();
        openRow = 0;
    }

    private void keep(Line line) {
        lines.put(line.number(), line);
        cells += line.width();
        characters += line.characters();
        if (lines.size() > Limits.ROWS + Limits.CLUTTER) {
            throw Limits.tooManyRows();
        }
        if (cells > MOST_CELLS || characters > MOST_CHARACTERS) {
            throw Limits.tooWide();
        }
    }
}
