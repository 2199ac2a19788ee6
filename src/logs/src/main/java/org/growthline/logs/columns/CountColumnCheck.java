package org.growthline.logs.columns;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.logs.Role;
import org.growthline.logs.table.ColumnProfile;
import org.growthline.logs.table.LogTable;
import org.growthline.logs.table.Vocabulary;

/** Whether a column's numbers could be counts of failures. */
record CountColumnCheck(Columns columns, LogTable table) {
    private static final int SMALL_COUNT = 30;

    boolean couldCount(int column) {
        ColumnProfile cells = table.profile(column);
        double[] numbers = cells.numbers();
        boolean whole = cells.all(cell -> Character.isDigit(cell.charAt(cell.length() - 1)))
                && DoubleStream.of(numbers).allMatch(number -> number >= 0 && number == Math.rint(number));
        boolean sparse = 2 * numbers.length < Math.min(table.rows().size(), ColumnProfile.SAMPLED);
        boolean somethingElse =
                columns.unit(column) != null || columns.headed(column, meaning -> meaning.role() != Role.COUNT);
        if (!whole || sparse || somethingElse) {
            return false;
        }
        ColumnProfile times = columns.profile(Role.TIME);
        boolean counting = IntStream.range(1, numbers.length).allMatch(i -> numbers[i] == numbers[i - 1] + 1);
        boolean identifies = column < columns.index(Role.TIME)
                && IntStream.range(1, numbers.length).allMatch(i -> numbers[i] > numbers[i - 1])
                && !regular();
        boolean constant = DoubleStream.of(numbers).distinct().count() == 1
                && (numbers[0] <= 1 || !(regular() || columns.meaning(column) != null));
        return !constant
                && !((counting || identifies) && columns.meaning(column) == null)
                && !TimeDoubts.sums(cells, times)
                && !TimeDoubts.sums(times, cells)
                && (likelyCounts(column) || DoubleStream.of(numbers).allMatch(number -> number <= SMALL_COUNT));
    }

    /** A row that names its mode is one failure, unless the numbers are as small as counts of one mode would be. */
    boolean likelyCounts(int column) {
        DoubleSummaryStatistics numbers =
                DoubleStream.of(table.profile(column).numbers()).summaryStatistics();
        boolean small = numbers.getMin() <= 1 && numbers.getMax() <= SMALL_COUNT;
        boolean bare = Stream.of(Role.MODE, Role.CLASS, Role.NOTE, Role.REPORT).noneMatch(columns::has);
        return columns.meaning(column) != null
                || small
                || (regular() && !columns.has(Role.MODE))
                || (bare && numbers.getMax() <= 100);
    }

    /** Whether the rows look like intervals and not like failures. */
    boolean regular() {
        return columns.vocabulary() == Vocabulary.PLAIN
                && (columns.has(Role.START)
                        || columns.profile(Role.TIME).spans()
                        || (table.rows().size() > 3
                                && columns.profile(Role.TIME).even()));
    }
}
