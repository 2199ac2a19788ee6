package org.growthline.logs.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.growthline.logs.Choices.Layout;
import org.growthline.logs.Role;
import org.growthline.logs.account.Fate;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Headings;
import org.growthline.logs.cells.IntervalCell;
import org.growthline.logs.cells.Line;
import org.growthline.logs.cells.SheetCell;
import org.growthline.program.Limits;
import org.growthline.program.Words;

/**
 * A table of counts with the modes down the side and the intervals across.
 *
 * @param head the line that heads the modes
 * @param times the line that has the intervals' times, which may be the same
 */
record ModeCounts(LogTable table, Line head, Line times, List<Integer> intervals) {
    /** Empty unless a table has that shape. */
    static Optional<ModeCounts> find(LogTable table) {
        List<Line> top = table.grid().lines().stream()
                .limit(Headings.SEARCHED)
                .filter(line -> line.size() > 2)
                .toList();
        return top.stream()
                .filter(line -> line.filled().limit(3).anyMatch(cell -> Layouts.means(cell, Role.MODE))
                        && line.filled().limit(Limits.TABLE_COLUMNS).noneMatch(Layouts::time))
                .findFirst()
                .map(head -> {
                    Line times = Stream.concat(
                                    top.stream(),
                                    table.grid().lines().stream()
                                            .skip(Math.max(
                                                    0, table.grid().lines().size() - 3)))
                            .filter(line -> Headings.means(
                                    line.opening(),
                                    meaning -> meaning.role() == Role.TIME && meaning.rank() < Headings.INDEX))
                            .findFirst()
                            .orElse(head);
                    return new ModeCounts(
                            table,
                            head,
                            times,
                            times.filledColumns()
                                    .limit(Limits.TABLE_COLUMNS)
                                    .filter(column -> (Cells.time(times.cell(column))
                                                    || IntervalCell.of(times.cell(column)) != null)
                                            && !TotalLabels.label(head.cell(column)))
                                    .boxed()
                                    .toList());
                })
                .filter(found -> found.intervals.size() > 1 && !found.modes().isEmpty());
    }

    /** Plain numbers over the columns could as well number each mode's failures. */
    boolean evident() {
        return (!times.equals(head)
                        || intervals.stream().allMatch(column -> IntervalCell.of(head.cell(column)) != null))
                && modes().stream()
                        .allMatch(row -> Headings.meaning(row.opening()) == null
                                && intervals.stream()
                                        .allMatch(column -> Cells.missing(row.cell(column))
                                                || row.cell(column).matches("\\d+")));
    }

    /** A row for each mode that failed in each interval, and one for an interval in which none did. Its note names the interval. */
    LogTable rows(ReadingAccount account) {
        List<Integer> labels = head.filledColumns()
                .filter(column -> Stream.of(
                                Role.MODE,
                                Role.CLASS,
                                Role.FEF,
                                Role.SUBSYSTEM,
                                Role.SEVERITY,
                                Role.RELEVANT,
                                Role.CHARGEABILITY)
                        .anyMatch(role -> Layouts.means(head.cell(column), role)))
                .boxed()
                .toList();
        List<String> unread = head.filledColumns()
                .filter(column -> !labels.contains(column) && !intervals.contains(column))
                .mapToObj(head::cell)
                .toList();
        if (!unread.isEmpty()) {
            account.note(Words.of("layouts.columnsWithoutTime", Cells.listed(unread)));
        }
        List<Line> modes = modes().stream()
                .filter(row -> !account.reason(row).equals(TableFinder.REQUESTED))
                .toList();
        List<Line> made = new ArrayList<>();
        for (int column : intervals) {
            List<SheetCell> when = List.of(
                    times.sheetCell(column), SheetCell.of(head.has(column) ? head.cell(column) : table.name(column)));
            int before = made.size();
            modes.stream()
                    .filter(row -> !Cells.missing(row.cell(column))
                            && !row.cell(column).equals("0"))
                    .forEach(row -> made.add(row.with(Stream.concat(
                                    when.stream(),
                                    Stream.concat(Stream.of(column), labels.stream())
                                            .map(row::sheetCell))
                            .toList())));
            if (made.size() == before) {
                made.add(times.with(Stream.concat(when.stream(), Stream.of(SheetCell.of("0")))
                        .toList()));
            }
            if (made.size() > Limits.ROWS) {
                throw Limits.tooManyRows();
            }
        }
        Stream.of(head, times).forEach(line -> account.enter(line, Fate.HEADER));
        below().forEach(row ->
                account.skip(row, total(row) ? Words.of("skipped.total") : Words.of("skipped.noFailure")));
        List<String> headings = Stream.concat(
                        Stream.of(times.equals(head) ? "Interval end" : times.opening(), "Note", "Failures"),
                        labels.stream().map(head::cell))
                .toList();
        return new LogTable(table.grid(), new Header(headings, List.of(head)), made, Layout.MODE_COUNTS);
    }

    private List<Line> modes() {
        return below().filter(row -> !total(row) && intervals.stream().anyMatch(row::has))
                .toList();
    }

    private Stream<Line> below() {
        return table.grid().lines().stream().filter(line -> line.number() > head.number() && !line.equals(times));
    }

    private static boolean total(Line row) {
        return TotalLabels.label(row.opening())
                || TotalLabels.addsUp(row.opening())
                || (Cells.figure(row.opening()) && !row.has(0));
    }
}
