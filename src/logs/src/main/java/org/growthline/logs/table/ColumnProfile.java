package org.growthline.logs.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Codes;
import org.growthline.logs.cells.DateColumn;
import org.growthline.logs.cells.IntervalCell;
import org.growthline.logs.cells.Line;
import org.growthline.logs.cells.NumberColumn;
import org.growthline.program.Limits;
import org.growthline.program.record.Names;
import org.growthline.program.scoring.ValueCount;
import org.jspecify.annotations.Nullable;

/** What one column holds, whatever its heading says. */
public final class ColumnProfile {
    public static final int SAMPLED = 300;

    private final List<Line> rows;
    private final int column;
    private final boolean headed;
    private final List<String> sample;
    private @Nullable List<ValueCount> values;

    ColumnProfile(LogTable table, int column) {
        this.rows = table.rows();
        this.column = column;
        this.headed = !table.heading(column).isEmpty() || !table.header().present();
        this.sample = rows.stream()
                .filter(row -> row.has(column)
                        && !row.cell(0).startsWith("# ")
                        && !TotalLabels.opensWithLabel(row)
                        && !table.header().repeatedBy(row))
                .map(row -> row.figure(column))
                .filter(cell -> !Cells.missing(cell))
                .limit(SAMPLED)
                .toList();
    }

    /** The first filled cells. */
    public List<String> sample() {
        return sample;
    }

    public boolean empty() {
        return sample.isEmpty();
    }

    public boolean all(Predicate<String> test) {
        return !empty() && sample.stream().allMatch(test);
    }

    public boolean most(Predicate<String> test) {
        return 2 * sample.stream().filter(test).count() > sample.size();
    }

    public boolean any(Predicate<String> test) {
        return sample.stream().anyMatch(test);
    }

    public boolean numeric() {
        return most(NumberColumn::numeric);
    }

    public boolean spans() {
        return most(cell -> IntervalCell.of(cell) != null);
    }

    public boolean dates() {
        return most(cell -> Cells.date(cell) || DateColumn.looksLikeDate(cell));
    }

    /** The sample's values; NaN where a cell is no number. */
    public double[] numbers() {
        return new NumberColumn(sample).values();
    }

    public boolean rising() {
        double[] numbers = numbers();
        return !empty() && IntStream.range(1, numbers.length).allMatch(i -> numbers[i] >= numbers[i - 1]);
    }

    /** Whether the cells count 1, 2, 3 and so on. */
    public boolean numbersRows() {
        return sample.size() > 2
                && IntStream.range(0, sample.size()).allMatch(i -> sample.get(i).equals(Integer.toString(i + 1)));
    }

    /** Whether the cells count on by one, from wherever they begin. A few may repeat the one before. */
    public boolean countsOn() {
        double[] numbers = numbers();
        int last = numbers.length - 1;
        return last > 0
                && (last > 1 || numbers[0] == 1)
                && 2 * (numbers[last] - numbers[0]) > last
                && IntStream.rangeClosed(1, last)
                        .allMatch(i -> numbers[i] == numbers[i - 1] || numbers[i] == numbers[i - 1] + 1);
    }

    /** Whether a column of trials gives how many there were in each row, and does not just number them. */
    public boolean several() {
        return any(cell -> NumberColumn.value(cell) > 1) && !countsOn();
    }

    /** Each value in all the rows with its count, the blank one too. Empty if there are too many for them to be codes. */
    public List<ValueCount> values() {
        if (values == null) {
            Set<String> seen = new HashSet<>();
            values = rows.stream().anyMatch(row -> seen.add(row.cell(column)) && seen.size() > Limits.VALUES)
                    ? List.of()
                    : ValueCount.of(rows.stream().map(row -> row.cell(column)));
        }
        return values;
    }

    /** The values that are filled in. */
    public List<String> words() {
        return values().stream()
                .map(ValueCount::value)
                .filter(value -> !value.equals(Names.BLANK) && !Cells.missing(value))
                .toList();
    }

    /** Whether it holds nothing but 0 and 1, or true and false. Two rows numbered from 0 under no heading are no flags. */
    public boolean flags() {
        return !words().isEmpty()
                && (headed || !sample.equals(List.of("0", "1")))
                && words().stream().allMatch(word -> Codes.flag(word) != null);
    }

    /** Whether the values are evenly spaced, as the ends of intervals are and failures are not. The last step may be a short one. */
    public boolean even() {
        double[] numbers = numbers();
        int last = numbers.length - 1;
        return last > 1
                && IntStream.rangeClosed(2, last)
                        .allMatch(i -> numbers[i] - numbers[i - 1] == numbers[1] - numbers[0]
                                || (i == last && i > 2 && numbers[i] - numbers[i - 1] < numbers[1] - numbers[0]));
    }
}
