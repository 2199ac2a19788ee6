package org.growthline.logs.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.growthline.logs.Choices.TimeBase;
import org.growthline.logs.Role;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Codes;
import org.growthline.logs.cells.Line;
import org.growthline.logs.cells.NumberColumn;
import org.growthline.logs.cells.SheetCell;
import org.growthline.logs.table.Vocabulary;

/** Learns what the data rows so far have in common, so that a summary row can be recognised even without a label such as Total. */
final class UsualRows {
    /** How many rows from the end may be a summary. */
    static final int FOOT = 15;

    private final Columns columns;
    private final int key;
    /** Bit sets by column: those that every row fills, those in which every row has a digit, and those in which no row has a formula. */
    private long filled = -1;

    private long digits = -1;
    private long typed = -1;
    private final List<Line> rows = new ArrayList<>();
    private int lastLine;

    UsualRows(Columns columns) {
        this.columns = columns;
        this.key = columns.index(columns.vocabulary().key());
    }

    void add(Line row, boolean coded) {
        lastLine = row.number();
        // A marker has no mode or class, and says nothing of what the failures have.
        if (coded
                && Codes.kind(columns.cell(row, Role.EVENT)) != Codes.Kind.FAILURE
                && Codes.kind(columns.cell(row, Role.EVENT)) != null) {
            return;
        }
        rows.add(row);
        long present = mask(row, column -> true);
        filled &= present;
        digits &= mask(
                row,
                column -> (digits >>> column & 1) == 1
                        && (row.startsWithDigit(column) || Cells.hasDigit(row.cell(column))));
        typed &= row.marked() ? mask(row, column -> !row.is(column, SheetCell.Mark.FORMULA)) : present;
    }

    /** Whether a row leaves empty what all those above fill. */
    boolean lacking(Line row) {
        return !rows.isEmpty() && (filled & ~mask(row, column -> true)) != 0;
    }

    /** Whether a row opens with a word where all those above have digits, and has a figure after it. */
    boolean misfit(Line row) {
        int first = row.filledColumns().findFirst().orElse(0);
        return rows.size() > 1
                && first < Long.SIZE
                && (digits >>> first & 1) == 1
                && !Cells.hasDigit(row.cell(first))
                && !Cells.missing(row.cell(first))
                && row.hasFigures()
                && (lacking(row)
                        || (first != columns.index(Role.MODE)
                                && first != columns.index(Role.UNIT)
                                && row.filled().count() == 2));
    }

    /** Whether there is reason to think that a row is a summary. */
    boolean unlike(Line row, boolean atFoot) {
        if (misfit(row)) {
            return true;
        }
        if (!atFoot || rows.size() < 2 || !row.hasFigures()) {
            return false;
        }
        boolean apart = row.number() > lastLine + 1
                && rows.get(rows.size() - 1).number()
                        == rows.get(rows.size() - 2).number() + 1;
        boolean labelled = !Cells.figure(row.opening());
        if (!columns.vocabulary().places(row.cell(key))) {
            return key >= 0
                    && labelled
                    && !row.startsWithDigit(key)
                    && Long.bitCount(filled & ~mask(row, column -> true)) > (apart ? 0 : 1);
        }
        if (columns.vocabulary() == Vocabulary.DATED) {
            return false;
        }
        double value = NumberColumn.value(row.figure(key));
        double[] above = NumberColumn.of(rows, key).values();
        double last = above[above.length - 1];
        double sum = DoubleStream.of(above).sum();
        boolean rising = IntStream.range(1, above.length).allMatch(i -> above[i] >= above[i - 1]);
        boolean statistic = (rising ? above[0] != last : DoubleStream.of(above).noneMatch(other -> other == value))
                && DoubleStream.of(above.length, sum, sum / above.length, last / above.length)
                        .anyMatch(figure -> Math.abs(figure - value) <= Math.min(0.5, 0.01 * figure));
        boolean novel =
                labelled && rows.stream().noneMatch(other -> other.opening().equalsIgnoreCase(row.opening()));
        if (lacking(row)) {
            return apart || statistic || novel;
        }
        return apart
                ? statistic
                        || (novel && (!rising || value < last) && row.filled().count() == 2)
                : novel && row.filled().count() == 2 && above.length > 2 && (rising ? value < last : statistic);
    }

    /** Whether a row has the sum of the gaps or counts above it, and lacks a cell that all of those rows have. */
    boolean addedUpBy(Line row) {
        if (rows.size() < 2 || columns.vocabulary() != Vocabulary.PLAIN || !lacking(row) || key < 0) {
            return false;
        }
        double[] times = NumberColumn.of(rows, key).values();
        if (row.has(columns.index(Role.COUNT))) {
            // An interval that names no mode may match one sum by chance. It has a later end, which a total has not.
            return sumsUp(row, columns.index(Role.COUNT))
                    && (sumsUp(row, key)
                            || !(NumberColumn.value(row.figure(key))
                                    > DoubleStream.of(times).max().orElseThrow()));
        }
        // Rising times may reach the sum of the earlier ones by chance.
        boolean rising = !columns.has(Role.COUNT)
                && IntStream.range(1, times.length).allMatch(i -> times[i] >= times[i - 1])
                && !columns.headed(key, meaning -> meaning.times() == TimeBase.BETWEEN);
        return !rising && sumsUp(row, key);
    }

    private boolean sumsUp(Line row, int column) {
        double sum = DoubleStream.of(NumberColumn.of(rows, column).values()).sum();
        return sum > 0 && Math.abs(sum - NumberColumn.value(row.figure(column))) <= 1e-9 * sum;
    }

    /** Whether a row holds only a running sum that has stopped rising, where the rows above have their gaps typed in. */
    boolean filledDown(Line row) {
        if (rows.isEmpty() || !lacking(row) || columns.vocabulary() == Vocabulary.DATED) {
            return false;
        }
        boolean formulas = typed != 0
                && row.filledColumns().anyMatch(column -> row.is(column, SheetCell.Mark.FORMULA))
                && row.filledColumns()
                        .allMatch(column ->
                                row.is(column, SheetCell.Mark.FORMULA) || (column == 0 && columns.role(0) == null));
        boolean gapless = columns.table()
                .columns()
                .anyMatch(column ->
                        !row.has(column) && columns.headed(column, meaning -> meaning.times() == TimeBase.BETWEEN));
        boolean still = row.cell(key).equals(rows.get(rows.size() - 1).cell(key));
        return formulas
                ? still || !row.has(key) || NumberColumn.value(row.figure(key)) == 0
                : gapless && still && row.filled().count() == 1;
    }

    private static long mask(Line row, IntPredicate test) {
        long mask = 0;
        for (int column = 0; column < Math.min(row.size(), Long.SIZE); column++) {
            mask |= row.has(column) && test.test(column) ? 1L << column : 0;
        }
        return mask;
    }
}
