package org.growthline.logs.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.engine.InvalidInputException;
import org.growthline.logs.Choices.Layout;
import org.growthline.logs.Role;
import org.growthline.logs.account.Fate;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Headings;
import org.growthline.logs.cells.Line;
import org.growthline.logs.cells.SheetCell;
import org.growthline.program.Limits;
import org.growthline.program.Words;

/** Makes a row for each failure out of a table that is laid out otherwise. An instance is used once. */
final class Rearranger {
    private final LogTable table;
    private final ReadingAccount account;
    /** The header, where it may name units, and the rows. */
    private final List<Line> lines;

    private final List<Line> made = new ArrayList<>();

    Rearranger(LogTable table, List<Line> lines, ReadingAccount account) {
        this.table = table;
        this.lines = lines;
        this.account = account;
    }

    LogTable listed(Layout layout) {
        List<Line> rows = data(table.rows());
        if (layout == Layout.ACROSS) {
            rows.forEach(row -> row.filledColumns().forEach(column -> add(row, row.sheetCell(column))));
        } else {
            table.columns()
                    .forEach(column -> rows.stream()
                            .filter(row -> row.has(column))
                            .forEach(row -> add(row, row.sheetCell(column))));
        }
        // A title such as "Times between failures" says what the numbers are.
        int first = rows.isEmpty() ? 0 : rows.get(0).number();
        return table(
                layout,
                table.grid().lines().stream()
                        .takeWhile(line -> line.number() < first)
                        .filter(line -> line.size() == 1)
                        .map(Line::opening)
                        .filter(Layouts::time)
                        .reduce((a, b) -> b)
                        .orElse("Time"));
    }

    LogTable transposed() {
        // What passed for a header or a title is a field like any other.
        List<Line> lines = table.grid().lines().stream()
                .filter(line -> !account.reason(line).equals(TableFinder.REQUESTED))
                .toList();
        Line times = lines.stream()
                .filter(line -> Layouts.time(line.cell(0)))
                .findFirst()
                .or(() -> lines.stream().filter(Line::hasFigures).findFirst())
                .orElse(null);
        List<Line> fields = lines.stream()
                .filter(line -> line.size() > 1)
                .limit(Limits.TABLE_COLUMNS)
                .toList();
        lines.stream()
                .filter(line -> line.size() == 1 && !line.hasFigures())
                .forEach(line -> account.skip(line, Words.of("skipped.note")));
        for (int column = 1;
                times != null
                        && column < fields.stream().mapToInt(Line::size).max().orElse(0);
                column++) {
            int at = column;
            add(times, fields.stream().map(line -> line.sheetCell(at)).toArray(SheetCell[]::new));
        }
        fields.stream().filter(line -> !line.equals(times)).forEach(line -> account.enter(line, Fate.DETAIL));
        return table(Layout.COLUMNS, fields.stream().map(line -> line.cell(0)).toArray(String[]::new));
    }

    LogTable unitColumns() {
        boolean named = table.header().present()
                || (!lines.isEmpty() && Layouts.means(lines.get(0).cell(0), Role.UNIT));
        List<Line> rows = data(named ? lines.subList(1, lines.size()) : lines);
        if (named) {
            account.enter(lines.get(0), Fate.HEADER);
        }
        boolean labelled =
                rows.stream().anyMatch(row -> row.has(0) && !Cells.hasDigit(row.cell(0)) && !Cells.missing(row.cell(0)))
                        || (table.width() > 2 && table.profile(0).numbersRows());
        table.columns()
                .skip(labelled ? 1 : 0)
                .forEach(column -> rows.stream()
                        .filter(row -> !Cells.missing(row.cell(column)))
                        .forEach(row -> add(
                                row,
                                SheetCell.of(
                                        named && lines.get(0).has(column)
                                                ? lines.get(0).cell(column)
                                                : table.name(column)),
                                SheetCell.of(labelled ? event(row.cell(0)) : ""),
                                row.sheetCell(column))));
        rows.forEach(row -> account.skip(row, Words.of("skipped.noTime")));
        return table(Layout.UNIT_COLUMNS, "Unit", "Event", "Time");
    }

    LogTable unitRows() {
        boolean named = !table.profile(0).numeric()
                || table.profile(0).numbersRows()
                || Layouts.means(table.heading(0), Role.UNIT);
        for (Line row : data(table.rows())) {
            row.filledColumns()
                    .filter(column -> (column > 0 || !named) && !Cells.missing(row.cell(column)))
                    .forEach(column -> add(
                            row,
                            SheetCell.of(named ? row.cell(0) : "Line " + row.number()),
                            SheetCell.of(
                                    List.of("Start", "End").contains(event(table.heading(column)))
                                            ? event(table.heading(column))
                                            : ""),
                            row.sheetCell(column)));
        }
        return table(Layout.UNIT_ROWS, "Unit", "Event", "Time");
    }

    LogTable modeRows() {
        List<Integer> labels = table.columns()
                .filter(column -> !table.profile(column).most(Cells::time)
                        || Headings.means(table.heading(column), meaning -> meaning.role() != Role.TIME))
                .filter(column -> !table.profile(column).empty())
                .boxed()
                .toList();
        for (Line row : data(table.rows())) {
            row.filledColumns()
                    .filter(column -> !labels.contains(column) && !Cells.missing(row.cell(column)))
                    .forEach(column -> add(
                            row,
                            Stream.concat(Stream.of(column), labels.stream())
                                    .map(row::sheetCell)
                                    .toArray(SheetCell[]::new)));
            account.skip(row, Words.of("skipped.noTime"));
        }
        return table(
                Layout.MODE_ROWS,
                Stream.concat(Stream.of("Time"), labels.stream().map(table::heading))
                        .toArray(String[]::new));
    }

    LogTable modeColumns() {
        List<Integer> modes = Layouts.modeColumns(table);
        if (modes.isEmpty()) {
            throw new InvalidInputException("layout", Words.of("layouts.noModeColumns"));
        }
        List<Integer> shared = table.columns()
                .filter(column -> column < modes.get(0) && !Layouts.means(table.heading(column), Role.COUNT))
                .boxed()
                .toList();
        for (Line row : data(table.rows())) {
            List<Integer> counted = modes.stream()
                    .filter(column -> !Cells.missing(row.cell(column))
                            && !row.cell(column).equals("0"))
                    .toList();
            (counted.isEmpty() ? modes.subList(0, 1) : counted)
                    .forEach(column -> add(
                            row,
                            Stream.concat(
                                            shared.stream().map(row::sheetCell),
                                            Stream.of(
                                                    SheetCell.of(table.heading(column)),
                                                    counted.isEmpty() ? SheetCell.of("0") : row.sheetCell(column)))
                                    .toArray(SheetCell[]::new)));
        }
        List<Integer> others = table.columns()
                .filter(column -> !modes.contains(column)
                        && !shared.contains(column)
                        && !table.profile(column).empty())
                .boxed()
                .toList();
        account.note(
                others.isEmpty()
                        ? Words.of("layouts.modeColumns", table.listed(modes))
                        : Words.of("layouts.modeColumnsAndUnread", table.listed(modes), table.listed(others)));
        return table(
                Layout.MODE_COLUMNS,
                Stream.concat(shared.stream().map(table::heading), Stream.of("Mode", "Failures"))
                        .toArray(String[]::new));
    }

    LogTable stacked() {
        int width = Math.max(2, table.header().headings().indexOf("") + 1);
        List<Line> rows = data(table.rows());
        for (int from = 0; from < table.width(); from += width) {
            int first = from;
            rows.forEach(row -> add(
                    row,
                    IntStream.range(first, first + width - 1)
                            .mapToObj(row::sheetCell)
                            .toArray(SheetCell[]::new)));
        }
        return table(
                Layout.SIDE_BY_SIDE,
                IntStream.range(0, width - 1).mapToObj(table::heading).toArray(String[]::new));
    }

    /** The event that a row's label stands for. One that is not known is passed on, to be asked about. */
    static String event(String label) {
        String word = Cells.bare(label);
        return word.matches("(start|begin).*")
                ? "Start"
                : word.matches("(end|stop|suspen|censor|trunc|termina|total(test|operating)?(time|hours)).*")
                        ? "End"
                        : word.matches("\\d*|.*(fail|fault|event).*") || Layouts.time(label) ? "" : label;
    }

    private List<Line> data(List<Line> rows) {
        List<Line> kept = new ArrayList<>();
        for (Line row : rows) {
            if (!Cells.hasDigit(row.toString())) {
                account.skip(row, Words.of("skipped.noTime"));
            } else if (TotalLabels.opensWithLabel(row) && !event(row.opening()).equals("End")) {
                account.skip(row, Words.of("skipped.total"));
            } else {
                kept.add(row);
            }
        }
        return kept;
    }

    private void add(Line source, SheetCell... cells) {
        Line row = source.with(List.of(cells));
        if (row.size() > 0) {
            made.add(row);
        }
        if (made.size() > Limits.ROWS) {
            throw Limits.tooManyRows();
        }
    }

    private LogTable table(Layout layout, String... headings) {
        return new LogTable(
                table.grid(), new Header(List.of(headings), table.header().lines()), made, layout);
    }
}
