package org.growthline.logs.plain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
import org.growthline.logs.cells.Headings;
import org.growthline.logs.cells.Line;
import org.growthline.logs.cells.NumberColumn;
import org.growthline.logs.columns.Columns;
import org.growthline.logs.columns.ResultCodes;
import org.growthline.program.Words;
import org.jspecify.annotations.Nullable;

/** The trials and the failures on each row of a table of configurations, from whichever columns it has. NaN where a cell is no count. */
final class ConfigurationCounts {
    final double[] trials;
    final double[] failures;

    /** Null if the file has none. */
    final double @Nullable [] successes;

    private final Columns columns;
    private final List<Line> rows;

    ConfigurationCounts(Columns columns, ReadingAccount account) {
        this.columns = columns;
        this.rows = columns.table().rows();
        doubtGroups();
        doubtFurtherFailures(account);
        successes = columns.has(Role.SUCCESSES) ? numbers(columns.index(Role.SUCCESSES), Double.NaN) : null;
        double[] failed = columns.has(Role.COUNT) ? counted() : null;
        if (failed != null && voidsFailed()) {
            failed = combined(failed, numbers(columns.index(Role.VOIDS), 0), -1);
        }
        trials = columns.has(Role.TRIALS)
                ? tested(failed, account)
                : combined(requireNonNull(failed), requireNonNull(successes), 1);
        failures = failed != null ? failed : successes != null ? combined(trials, successes, -1) : byResult(account);
    }

    /** The unread columns that could count another kind of failure, such as Misfires beside Duds. */
    static List<Integer> furtherFailures(Columns columns) {
        return columns.has(Role.COUNT) && Configurations.in(columns) ? couldCountFailures(columns) : List.of();
    }

    private static List<Integer> couldCountFailures(Columns columns) {
        return columns.unread().stream()
                .filter(column -> !Configurations.named(columns, column)
                        && column > columns.index(Role.TRIALS)
                        && column > 0
                        && !columns.headed(column, meaning -> meaning.running() || meaning.role() == Role.VOIDS)
                        && !Headings.circumstance(columns.table().heading(column))
                        && columns.table().profile(column).all(cell -> cell.matches("\\d+"))
                        && columns.table().rows().stream()
                                .noneMatch(row -> NumberColumn.value(row.cell(column))
                                        > NumberColumn.value(columns.cell(row, Role.TRIALS))))
                .toList();
    }

    /** The further columns of failures that the user has chosen to add to the count. */
    static List<Integer> added(Columns columns) {
        return columns.options().layout() == Layout.MODE_COLUMNS ? furtherFailures(columns) : List.of();
    }

    /** Asks whether a row with a result and a number of shots is that many trials, or one trial that took that many shots. */
    private void doubtGroups() {
        boolean scored = columns.has(Role.RESULT)
                || Stream.of(Role.COUNT, Role.SUCCESSES)
                        .anyMatch(role -> columns.headed(columns.index(role), meaning -> meaning.role() == Role.RESULT)
                                && columns.profile(role).flags());
        if (scored && columns.has(Role.TRIALS) && !columns.chosen(Role.TRIALS)) {
            String name = columns.name(Role.TRIALS);
            boolean counted = columns.has(Role.COUNT) || columns.has(Role.SUCCESSES);
            List<Question.Option> options = new ArrayList<>();
            (counted ? List.<Integer>of() : couldCountFailures(columns))
                    .stream()
                            .limit(4)
                            .map(columns.table()::name)
                            .forEach(other -> options.add(Question.Option.of(
                                            Words.of("trialLogs.groupsWithFailures", Cells.quoted(other)),
                                            Role.TRIALS.parameter(),
                                            name)
                                    .and(Role.COUNT.parameter(), other)));
            options.add(Question.Option.of(
                    counted ? Words.of("trialLogs.groups") : Words.of("trialLogs.groupsWithOneResult"),
                    Role.TRIALS.parameter(),
                    name));
            options.add(Question.Option.of(Words.of("trialLogs.noGroups"), Role.TRIALS.parameter(), ReadOptions.NONE));
            throw new Unanswered(Question.of(
                    Role.TRIALS.parameter(), Words.of("trialLogs.rowsAreGroups", Cells.quoted(name)), options));
        }
    }

    private void doubtFurtherFailures(ReadingAccount account) {
        List<Integer> further = furtherFailures(columns);
        if (!further.isEmpty() && columns.options().layout() == null) {
            List<Question.Option> options = new ArrayList<>(List.of(
                    Question.Option.of(
                            Words.of("trialLogs.noFurtherFailures", Cells.quoted(columns.name(Role.COUNT))),
                            "layout",
                            Layout.ROWS.id()),
                    Question.Option.of(Words.of("trialLogs.addFurtherFailures"), "layout", Layout.MODE_COLUMNS.id())));
            further.stream()
                    .limit(4)
                    .map(columns.table()::name)
                    .forEach(other -> options.add(Question.Option.of(
                                    Words.of("trialLogs.countOnly", Cells.quoted(other)), "layout", Layout.ROWS.id())
                            .and(Role.COUNT.parameter(), other)));
            account.ask(Question.of(
                    "layout",
                    Words.of("trialLogs.furtherFailures", columns.table().listed(further)),
                    options));
        }
    }

    /** Failures that are not chargeable stand among the failures too. */
    private boolean voidsFailed() {
        return Cells.bare(columns.name(Role.VOIDS)).matches(".*(fail|chargeable|relevant).*");
    }

    private double[] counted() {
        List<Integer> added = added(columns);
        return added.stream()
                .map(column -> numbers(column, 0))
                .reduce(
                        numbers(columns.index(Role.COUNT), added.isEmpty() ? Double.NaN : 0),
                        (sum, more) -> combined(sum, more, 1));
    }

    /** The trials without the no-tests. The file may have taken those off already, which shows only if it gives both successes and failures. */
    private double[] tested(double @Nullable [] failed, ReadingAccount account) {
        double[] listed = numbers(columns.index(Role.TRIALS), Double.NaN);
        double[] less = columns.has(Role.VOIDS) ? combined(listed, numbers(columns.index(Role.VOIDS), 0), -1) : listed;
        if (failed != null && successes != null) {
            return Arrays.equals(listed, combined(failed, successes, 1)) ? listed : less;
        }
        if (!columns.chosen(Role.VOIDS) && !Arrays.equals(listed, less)) {
            String name = columns.name(Role.VOIDS);
            account.ask(Question.of(
                    Role.VOIDS.parameter(),
                    voidsFailed()
                            ? Words.of("trialLogs.failuresIncludeNoTests", Cells.quoted(name))
                            : Words.of(
                                    "trialLogs.trialsIncludeNoTests",
                                    Cells.quoted(columns.name(Role.TRIALS)),
                                    Cells.quoted(name)),
                    List.of(
                            Question.Option.of(Words.of("trialLogs.takeOffNoTests"), Role.VOIDS.parameter(), name),
                            Question.Option.of(
                                    Words.of("trialLogs.keepNoTests"), Role.VOIDS.parameter(), ReadOptions.NONE))));
        }
        return less;
    }

    private double[] byResult(ReadingAccount account) {
        ResultCodes results = new ResultCodes(columns, rows, account);
        double[] failed = new double[rows.size()];
        for (int i = 0; i < failed.length; i++) {
            TrialResult result = results.of(rows.get(i));
            trials[i] = result == TrialResult.NO_TEST || result == TrialResult.FIX ? 0 : trials[i];
            failed[i] = result == TrialResult.FAILURE ? trials[i] : 0;
        }
        return failed;
    }

    /** A running total is turned into each row's own. */
    private double[] numbers(int index, double blank) {
        NumberColumn column = NumberColumn.of(rows, index);
        // A count is whole, so of 1,250 and 1.25 only the first can be meant.
        double[] values = IntStream.range(0, rows.size())
                .mapToDouble(i -> Cells.missing(rows.get(i).cell(index))
                        ? blank
                        : !column.suffix(i).isEmpty()
                                ? Double.NaN
                                : column.small(i) % 1 == 0 ? column.small(i) : column.value(i))
                .toArray();
        boolean running = Cells.bare(columns.table().name(index)).matches(".*(cum|running|todate).*");
        return IntStream.range(0, values.length)
                .mapToDouble(i -> running && i > 0 ? values[i] - values[i - 1] : values[i])
                .toArray();
    }

    private static double[] combined(double[] one, double[] other, int sign) {
        return IntStream.range(0, one.length)
                .mapToDouble(i -> one[i] + sign * other[i])
                .toArray();
    }
}
