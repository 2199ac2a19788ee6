package org.growthline.logs.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.logs.Choices.Layout;
import org.growthline.logs.Choices.TrialResult;
import org.growthline.logs.Question;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.Role;
import org.growthline.logs.Unanswered;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Codes;
import org.growthline.logs.cells.Headings;
import org.growthline.logs.cells.Line;
import org.growthline.logs.cells.NumberColumn;
import org.growthline.logs.cells.SheetCell;
import org.growthline.program.Limits;
import org.growthline.program.Words;
import org.growthline.program.record.Names;

/** Makes a row for each trial out of a table that is laid out otherwise. */
public final class TrialLayouts {
    private static final Pattern OVERALL = Pattern.compile(
            "(final|official|initial|preliminary|overall|trial|test|mission)?(result|outcome|score|scoring)s?|(pass|success)(or)?fail(ure)?");

    private TrialLayouts() {}

    public static LogTable arrange(LogTable table, ReadOptions options, ReadingAccount account) {
        if (options.layout() == Layout.MODE_COLUMNS && stages(table).size() > 1) {
            return byStage(table, account);
        }
        int width = blockWidth(table);
        if (options.layout() == null && width > 0) {
            throw new Unanswered(Question.of(
                    "layout",
                    Words.of("layouts.headingsTwice"),
                    List.of(
                            Question.Option.of("layout", Layout.SIDE_BY_SIDE),
                            Question.Option.of(Words.of("layouts.rowForEachTrial"), "layout", Layout.ROWS.id()))));
        }
        if (options.layout() == Layout.SIDE_BY_SIDE && width > 0) {
            return stacked(table, width);
        }
        return options.layout() != Layout.ROWS && acrossThePage(table)
                ? new Rearranger(table, List.of(), account).transposed()
                : table;
    }

    /** The columns that could each give the result of one stage, such as launch or guidance. */
    public static List<Integer> stages(LogTable table) {
        return table.columns()
                .filter(column -> !table.heading(column).isEmpty()
                        && !OVERALL.matcher(Cells.bare(table.heading(column))).matches()
                        && table.profile(column).most(cell -> Codes.result(cell) != null))
                .boxed()
                .toList();
    }

    /** A trial fails in each stage that did. One that is neither failed nor passed throughout keeps its words, to be asked about. */
    private static LogTable byStage(LogTable table, ReadingAccount account) {
        List<Integer> stages = stages(table);
        List<Integer> others = table.columns()
                .boxed()
                .filter(column -> !stages.contains(column))
                .toList();
        account.note(Words.of("layouts.modeColumns", table.listed(stages)));
        List<Line> rows = new ArrayList<>();
        for (Line row : table.rows()) {
            List<String> failed = stages.stream()
                    .filter(column -> Codes.result(row.cell(column)) == TrialResult.FAILURE)
                    .map(table::heading)
                    .toList();
            List<String> words = stages.stream()
                    .map(column -> Names.orBlank(row.cell(column)))
                    .distinct()
                    .toList();
            String result = !failed.isEmpty()
                    ? "Failure"
                    : words.stream().map(Codes::result).distinct().count() == 1 && Codes.result(words.get(0)) != null
                            ? words.get(0)
                            : String.join(" and ", words);
            rows.add(row.with(Stream.concat(
                            others.stream().map(row::sheetCell),
                            Stream.of(result, String.join(";", failed)).map(SheetCell::of))
                    .toList()));
        }
        List<String> headings = Stream.concat(others.stream().map(table::heading), Stream.of("Result", "Mode"))
                .toList();
        return new LogTable(table.grid(), new Header(headings, table.header().lines()), rows, Layout.MODE_COLUMNS);
    }

    /** After how many columns the headings begin again; 0 if they do not. */
    private static int blockWidth(LogTable table) {
        return IntStream.range(2, table.width() - 1)
                .filter(width -> !table.heading(width).isEmpty()
                        && IntStream.range(width, table.width())
                                .allMatch(column ->
                                        table.heading(column).equalsIgnoreCase(table.heading(column - width))))
                .findFirst()
                .orElse(0);
    }

    private static LogTable stacked(LogTable table, int width) {
        List<Line> rows = IntStream.iterate(0, from -> from < table.width(), from -> from + width)
                .boxed()
                .flatMap(from -> table.rows().stream()
                        .map(row -> row.with(IntStream.range(from, from + width)
                                .mapToObj(row::sheetCell)
                                .toList())))
                .filter(row -> row.size() > 0)
                .limit(Limits.ROWS + 1L)
                .toList();
        return new LogTable(
                table.grid(),
                new Header(
                        IntStream.range(0, width).mapToObj(table::heading).toList(),
                        table.header().lines()),
                rows,
                Layout.SIDE_BY_SIDE);
    }

    /** Whether the trials' numbers run along one line and their results along another, or the configurations' counts do. */
    private static boolean acrossThePage(LogTable table) {
        List<Line> lines = table.grid().lines().stream()
                .limit(Headings.SEARCHED)
                .filter(line -> line.size() > 2)
                .toList();
        Predicate<Role> numbers = role -> lines.stream()
                .anyMatch(line ->
                        means(line.cell(0), role) && line.filled().skip(1).allMatch(NumberColumn::numeric));
        return (numbers.test(Role.TRIALS) && (numbers.test(Role.COUNT) || numbers.test(Role.SUCCESSES)))
                || (numbers.test(Role.TRIAL)
                        && lines.stream()
                                .anyMatch(line -> means(line.cell(0), Role.RESULT)
                                        && Codes.result(line.cell(0)) == null
                                        && line.filled().skip(1).anyMatch(cell -> Codes.result(cell) != null)));
    }

    private static boolean means(String heading, Role role) {
        Headings.Meaning meaning = Headings.trialMeaning(heading);
        return meaning != null && meaning.role() == role;
    }
}
