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
import org.growthline.logs.table.Layouts;
import org.growthline.logs.table.LogTable;
import org.growthline.logs.table.Profile;

/** Asks which column of a plain log holds the test time, wherever that is in doubt. */
public final class TimeDoubts {

    private TimeDoubts() {}

    /** Before the rows are sifted, which takes a column of time. */
    public static void require(Columns columns, ReadingAccount remarks) {
        if (columns.has(Role.TIME)) {
            return;
        }
        List<Integer> candidates = candidates(columns);
        LogTable table = columns.table();
        String hint = table.columns()
                        .anyMatch(column -> table.profile(column)
                                .any(word -> word.length() > 1 && Codes.result(word) == TrialResult.SUCCESS))
                ? " If these are trials that pass or fail, upload them to a one-shot program."
                : "";
        remarks.ask(which(
                columns,
                candidates.isEmpty()
                        ? (columns.has(Role.DATE)
                                        ? "The file has dates but no test time."
                                        : "No column of test time was found among " + Cells.listed(table.names()) + ".")
                                + " Growth is measured against hours, miles or cycles of testing, so add a column of those."
                                + hint
                        : columns.guessed()
                                ? "There are no headings to say which column holds the test time."
                                : "No heading was recognised as test time. Which column holds it?" + hint,
                candidates));
    }

    /** A column that is used on a doubtful heading, or that another column contradicts. */
    public static void raise(Columns columns, ReadingAccount remarks) {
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
            remarks.ask(which(
                    columns,
                    "Beside a date, " + name
                            + " looks like the time of day. Which column holds the test time? If none does, add one of hours, miles or cycles run.",
                    Stream.concat(others.stream(), Stream.of(time)).toList()));
        } else if (columns.headed(time, meaning -> meaning.rank() == Headings.INDEX)) {
            List<Integer> both = Stream.concat(
                            Stream.of(time),
                            others.stream()
                                    .filter(column -> !columns.headed(column, meaning -> meaning.role() != Role.TIME)))
                    .toList();
            remarks.ask(which(columns, name + " may only number the intervals. Which column holds the test time?", both)
                    .requiredIf(both.size() > 1));
        } else if (table.profile(time).all(cell -> cell.matches("\\d{1,3} \\d{3}"))
                && IntStream.range(0, table.profile(time).sample().size())
                        .allMatch(i -> table.profile(time).sample().get(i).startsWith((i + 1) + " "))
                && table.rows().size() > 2
                && table.width() == 1
                && columns.options().separator() == null) {
            remarks.ask(Question.of(
                    "separator",
                    "The space in " + Cells.quoted(table.profile(time).sample().get(0))
                            + " could group thousands, or part a row's number from its time.",
                    Separator.TAB,
                    Separator.SPACES));
        }
        for (int other : others) {
            if (generic && columns.meaning(other) == null && sums(table.profile(time), table.profile(other))) {
                remarks.ask(which(
                        columns,
                        Cells.quoted(table.name(other)) + " is the running sum of " + name
                                + ". Which holds the test time?",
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
            remarks.ask(which(
                    columns,
                    "Each row has a start and an end. Which is the time of the failure?",
                    List.of(columns.index(Role.START), time)));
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
            options.add(Question.Option.of("The commas are decimal marks", "separator", Separator.TAB.id()));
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
                Role.TIME.parameter(),
                text + (parts ? " If it is the sum of several, give that a column of its own." : ""),
                options);
    }

    /** Whether one column is the running sum of another. */
    static boolean sums(Profile gaps, Profile totals) {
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
