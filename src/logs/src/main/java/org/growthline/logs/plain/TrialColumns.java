package org.growthline.logs.plain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.logs.Choices.Layout;
import org.growthline.logs.Choices.TrialResult;
import org.growthline.logs.Question;
import org.growthline.logs.Role;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Codes;
import org.growthline.logs.cells.Headings;
import org.growthline.logs.columns.Columns;
import org.growthline.logs.table.LogTable;
import org.growthline.logs.table.TrialLayouts;
import org.growthline.program.Words;

/** Asks for the columns that a log of trials needs, where its headings do not give them. */
final class TrialColumns {
    private static final Question.Option BY_STAGE =
            Question.Option.of(Words.of("trialLogs.byStage"), "layout", Layout.MODE_COLUMNS.id());

    private TrialColumns() {}

    static void ask(Columns columns, ReadingAccount account) {
        LogTable table = columns.table();
        List<Integer> counts = table.columns()
                .boxed()
                .filter(column -> columns.role(column) == null || columns.role(column) == Role.VOIDS)
                .filter(column -> table.profile(column).all(cell -> cell.matches("[\\d,. ]+")))
                .toList();
        boolean counted = Stream.of(Role.TRIALS, Role.COUNT, Role.SUCCESSES)
                .anyMatch(role -> columns.has(role)
                        && !columns.profile(role).flags()
                        && !columns.profile(role).numbersRows());
        if (columns.open(Role.RESULT) && counted) {
            Role wanted = columns.has(Role.COUNT) || columns.has(Role.SUCCESSES) ? Role.TRIALS : Role.COUNT;
            account.ask(Question.of(
                    wanted.parameter(),
                    counts.isEmpty()
                            ? Words.of("trialLogs.countColumnMissing", wanted.noun(false))
                            : Words.of("trialLogs.whichCountColumn", wanted.noun(false)),
                    columns.offers(wanted, counts)));
        } else if (columns.open(Role.RESULT)) {
            List<Integer> worded = table.columns()
                    .filter(column -> (columns.role(column) == null
                                    || columns.role(column) == Role.COUNT
                                    || columns.role(column) == Role.SUCCESSES)
                            && table.profile(column)
                                    .any(cell -> Codes.result(cell) != null
                                            || (Codes.yes(cell) != null
                                                    && !table.profile(column).numbersRows())))
                    .boxed()
                    .toList();
            // A list that says Success anywhere is no list of failures.
            boolean succeeds =
                    table.columns().anyMatch(column -> table.profile(column).any(Codes::noFailure));
            Question question = columns.likely(
                    Role.RESULT,
                    Words.of("trialLogs.whichResultColumn"),
                    Words.of("trialLogs.everyRowFailed"),
                    worded.isEmpty() ? columns.unread() : worded);
            List<Question.Option> options = new ArrayList<>(
                    question.options().subList(0, question.options().size() - (succeeds ? 1 : 0)));
            if (TrialLayouts.stages(table).size() > 1) {
                options.add(0, BY_STAGE);
            }
            account.ask(question.withOptions(options));
        } else if (columns.open(Role.TRIAL) && !counts.isEmpty()) {
            List<Integer> rising = counts.stream()
                    .filter(column -> table.profile(column).rising()
                            && !table.profile(column).flags()
                            && table.profile(column).sample().stream()
                                                    .distinct()
                                                    .count()
                                            * 2
                                    > table.profile(column).sample().size())
                    .toList();
            if (!rising.isEmpty()) {
                account.ask(columns.likely(
                        Role.TRIAL,
                        Words.of("trialLogs.whichNumberColumn", table.listed(rising)),
                        Words.of("trialLogs.rowsInOrder"),
                        rising));
            }
        }
        List<Integer> stages = TrialLayouts.stages(table);
        if (stages.size() > 1 && stages.contains(columns.index(Role.RESULT)) && !columns.chosen(Role.RESULT)) {
            account.ask(Question.of(
                    Role.RESULT.parameter(),
                    Words.of("trialLogs.severalResultColumns", table.listed(stages)),
                    Stream.concat(Stream.of(BY_STAGE), columns.offers(Role.RESULT, stages).stream())
                            .toList()));
        }
        if (columns.has(Role.RESULT) && columns.open(Role.MODE)) {
            List<Integer> words = columns.unread().stream()
                    .filter(column ->
                            !counts.contains(column) && (columns.guessed() || explainsResult(columns, column)))
                    .toList();
            if (!words.isEmpty()) {
                account.ask(columns.likely(
                        Role.MODE,
                        columns.guessed()
                                ? Words.of("trialLogs.modeWithoutHeader")
                                : Words.of("trialLogs.whichModeColumn"),
                        Words.of("reader.noColumn"),
                        words));
            }
        }
    }

    /** Whether a column has words beside one result alone, which is no success, as a failure's cause would. */
    private static boolean explainsResult(Columns columns, int column) {
        Map<Boolean, Set<String>> results = columns.table().rows().stream()
                .collect(Collectors.partitioningBy(
                        row -> !Cells.missing(row.cell(column)),
                        Collectors.mapping(row -> Cells.bare(columns.cell(row, Role.RESULT)), Collectors.toSet())));
        Set<String> beside = requireNonNull(results.get(true));
        return beside.size() == 1
                && !beside.containsAll(requireNonNull(results.get(false)))
                && beside.stream()
                        .map(Codes::result)
                        .allMatch(result -> result == null || result == TrialResult.FAILURE)
                && !Headings.circumstance(columns.table().heading(column))
                && !columns.table()
                        .profile(column)
                        .any(cell -> cell.length() < 2
                                || Codes.discounts(cell)
                                || Codes.rescores(cell)
                                || Codes.result(cell) != null);
    }
}
