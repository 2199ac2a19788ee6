package org.growthline.logs.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.logs.Choices.Layout;
import org.growthline.logs.Choices.Separator;
import org.growthline.logs.Choices.TrialResult;
import org.growthline.logs.Question;
import org.growthline.logs.Role;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Codes;
import org.growthline.logs.cells.Headings;
import org.growthline.logs.table.ColumnProfile;
import org.growthline.logs.table.Layouts;
import org.growthline.logs.table.LogTable;
import org.growthline.program.Words;

/** Asks which column of a plain log holds the test time, wherever that is in doubt. */
public final class TimeDoubts {

    private TimeDoubts() {}

    /** Asks for the column of time if there is none. This comes first, because totals and notes cannot be told from data without it. */
    public static void require(Columns columns, ReadingAccount account) {
        if (columns.has(Role.TIME)) {
            return;
        }
        List<Integer> candidates = candidates(columns);
        LogTable table = columns.table();
        boolean likeTrials = table.columns()
                .anyMatch(column -> table.profile(column)
                        .any(word -> word.length() > 1 && Codes.result(word) == TrialResult.SUCCESS));
        String hint = likeTrials ? " " + Words.of("columnDoubts.looksLikeTrials") : "";
        String text;
        if (!candidates.isEmpty()) {
            text = columns.guessed()
                    ? Words.of("columnDoubts.timeWithoutHeadings")
                    : Words.of("columnDoubts.whichTimeColumn") + hint;
        } else if (columns.has(Role.DATE)) {
            text = Words.of("columnDoubts.datesWithoutTime") + hint;
        } else {
            text = Words.of("columnDoubts.timeMissing", Cells.listed(table.names())) + hint;
        }
        account.ask(which(columns, text, candidates));
    }

    /** Asks again about the column of time if its heading is doubtful, or another column contradicts it. */
    public static void raise(Columns columns, ReadingAccount account) {
        if (columns.chosen(Role.TIME) || columns.table().layout() == Layout.UNIT_METERS) {
            return;
        }
        LogTable table = columns.table();
        int time = columns.index(Role.TIME);
        String name = Cells.quoted(columns.name(Role.TIME));
        List<Integer> others = candidates(columns).stream()
                .filter(column -> column != time
                        && columns.role(column) == null
                        && !table.profile(column).flags())
                .toList();
        boolean generic = !columns.headed(time, meaning -> meaning.times() != null);
        if (generic
                && columns.has(Role.DATE)
                && columns.unit(columns.index(Role.TIME)) == null
                && table.profile(time).all(Cells::timeOfDay)) {
            account.ask(which(
                    columns,
                    Words.of("columnDoubts.timeOfDay", name),
                    Stream.concat(others.stream(), Stream.of(time)).toList()));
        } else if (columns.headed(time, meaning -> meaning.rank() == Headings.INDEX)) {
            List<Integer> both = Stream.concat(
                            Stream.of(time),
                            others.stream()
                                    .filter(column -> !columns.headed(column, meaning -> meaning.role() != Role.TIME)))
                    .toList();
            account.ask(which(columns, Words.of("columnDoubts.timeNumbersIntervals", name), both)
                    .requiredIf(both.size() > 1));
        } else if (table.profile(time).all(cell -> cell.matches("\\d{1,3} \\d{3}"))
                && IntStream.range(0, table.profile(time).sample().size())
                        .allMatch(i -> table.profile(time).sample().get(i).startsWith((i + 1) + " "))
                && table.rows().size() > 2
                && table.width() == 1
                && columns.options().separator() == null) {
            account.ask(Question.of(
                    "separator",
                    Words.of(
                            "columnDoubts.spaceInTime",
                            Cells.quoted(table.profile(time).sample().get(0))),
                    Separator.TAB,
                    Separator.SPACES));
        }
        for (int other : others) {
            if (generic && columns.meaning(other) == null && sums(table.profile(time), table.profile(other))) {
                account.ask(which(
                        columns,
                        Words.of("columnDoubts.runningSum", Cells.quoted(table.name(other)), name),
                        List.of(other, time)));
            }
        }
        // Two times for each row that are not the ends of adjoining intervals may be those of an outage.
        if (columns.has(Role.START)
                && !columns.chosen(Role.START)
                && !columns.has(Role.COUNT)
                && !adjoining(
                        columns.profile(Role.START).numbers(),
                        table.profile(time).numbers())
                && columns.name(Role.TIME).toLowerCase(Locale.ROOT).contains("end")) {
            account.ask(which(columns, Words.of("columnDoubts.startOrEnd"), List.of(columns.index(Role.START), time)));
        }
    }

    /** The columns that could hold times. */
    public static List<Integer> candidates(Columns columns) {
        return columns.table()
                .columns()
                .filter(column -> columns.table().profile(column).most(Cells::time)
                        && columns.role(column) != Role.COUNT
                        && columns.role(column) != Role.FEF)
                .boxed()
                .toList();
    }

    /** With an option for each of some columns, and for each other layout that the table could have. */
    public static Question which(Columns columns, String text, List<Integer> candidates) {
        LogTable table = columns.table();
        List<Question.Option> options = new ArrayList<>(columns.offers(Role.TIME, candidates));
        if (columns.guessed()
                && table.grid().separator() == Separator.COMMA
                && table.width() == 2
                && candidates.size() == 2
                && table.profile(1).all(cell -> cell.matches("\\d+"))) {
            options.add(Question.Option.of(Words.of("columnDoubts.commasAreDecimal"), "separator", Separator.TAB.id()));
        }
        if (candidates.size() > 1 && !columns.has(Role.COUNT)) {
            Layouts.possible(table).forEach(layout -> options.add(Question.Option.of("layout", layout)));
        }
        boolean parts = candidates.stream()
                        .filter(column -> columns.unit(column) != null
                                && !table.profile(column).rising())
                        .count()
                > 1;
        return Question.of(
                Role.TIME.parameter(), parts ? text + " " + Words.of("columnDoubts.timeMayBeSum") : text, options);
    }

    /** Whether one column is the running sum of another. */
    static boolean sums(ColumnProfile gaps, ColumnProfile totals) {
        double[] gap = gaps.numbers();
        double[] total = totals.numbers();
        return gap.length > 1
                && gap.length == total.length
                && IntStream.range(1, gap.length).allMatch(i -> Math.abs(total[i] - total[i - 1] - gap[i]) < 1e-6);
    }

    private static boolean adjoining(double[] starts, double[] ends) {
        return starts.length == ends.length
                && (Arrays.equals(starts, ends)
                        || IntStream.range(1, starts.length).allMatch(i -> Math.abs(starts[i] - ends[i - 1]) <= 1));
    }
}
