package org.growthline.logs.plain;

import java.util.List;
import org.growthline.engine.Figures;
import org.growthline.logs.Choices.TrialResult;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.Role;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.attempt.Interpreter;
import org.growthline.logs.cells.Codes;
import org.growthline.logs.columns.Columns;
import org.growthline.logs.columns.Exclusions;
import org.growthline.logs.containers.Grid;
import org.growthline.logs.table.LogTable;
import org.growthline.logs.table.SideTable;
import org.growthline.logs.table.TableFinder;
import org.growthline.logs.table.TrialLayouts;
import org.growthline.logs.table.Vocabulary;
import org.growthline.program.Limits;
import org.growthline.program.Words;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.plans.MetricKind;

/** Reads a one-shot system's log for one phase: a row for each trial, or the trials and failures of each configuration. */
final class TrialLog implements Interpreter<ReadLog> {
    static final List<Role> ROLES = List.of(
            Role.TRIAL,
            Role.RESULT,
            Role.MODE,
            Role.CLASS,
            Role.FEF,
            Role.TRIALS,
            Role.COUNT,
            Role.SUCCESSES,
            Role.VOIDS,
            Role.RELEVANT,
            Role.CHARGEABILITY,
            Role.PHASE,
            Role.REPORT,
            Role.DATE,
            Role.UNIT,
            Role.NOTE,
            Role.SEVERITY,
            Role.SUBSYSTEM);

    private final PhaseContext context;

    TrialLog(PhaseContext context) {
        this.context = context;
    }

    @Override
    public Opened<ReadLog> open(Grid grid, ReadOptions options, ReadingAccount account) {
        SideTable side = SideTable.of(TableFinder.find(grid, options, Vocabulary.TRIALS, account), account);
        LogTable table = TrialLayouts.arrange(side.log(), options, account);
        table = table.only(TrialClutter.sift(table, options, account));
        if (table.rows().size() > Limits.ROWS) {
            throw Limits.tooManyRows();
        }
        Columns columns = new Columns(table, Vocabulary.TRIALS, ROLES, options, null, account);
        if (table.rows().isEmpty()) {
            account.refuse("file", Words.of("trialLogs.noTrials"));
        } else if (!Configurations.in(columns)) {
            TrialColumns.ask(columns, account);
        }
        return new Opened<>(columns, () -> read(columns, side, account));
    }

    /** Refuses an end that was typed and is not the file's, since trials are counted and not timed. */
    static void requireEnd(PhaseContext context, double end, ReadingAccount account) {
        Double given = context.endTime();
        if (given != null && given != end && !account.refused()) {
            account.refuse(
                    "endTime",
                    Words.of(
                            "trialLogs.endDiffers",
                            Figures.count((long) (end - context.startTime()), "trial"),
                            Figures.exact(end),
                            Figures.exact(given)));
        } else if (end <= context.startTime() && !account.refused()) {
            account.refuse("file", Words.of("trialLogs.noneInPhase"));
        } else if (end > MetricKind.MOST_TRIALS) {
            account.refuse("file", Words.of("trialLogs.tooMany"));
        }
    }

    private ReadLog read(Columns columns, SideTable side, ReadingAccount account) {
        Exclusions exclusions = new Exclusions(
                columns,
                columns.unread().stream()
                        .filter(column -> !TrialRows.furtherMode(columns, column)
                                && !Configurations.named(columns, column)
                                && !otherResults(columns, column)
                                && !ConfigurationCounts.furtherFailures(columns).contains(column))
                        .toList(),
                account);
        account.stopIfRefused();
        ReadLog read = Configurations.in(columns)
                ? new Configurations(columns, context, account).read(exclusions)
                : new TrialOrder(columns, context, account)
                        .read(new TrialRows(columns, exclusions, account).read(), side);
        FailureLog log = read.log();
        columns.noteUnread(columns.unread().stream()
                .filter(column -> !TrialRows.furtherMode(columns, column)
                        && !ConfigurationCounts.added(columns).contains(column))
                .toList());
        String trials = Figures.count((long) (log.endTime() - log.startTime()), "trial");
        String failed = Figures.exact(log.failedTrials());
        account.conclude(
                log.hasCounts()
                        ? Words.of(
                                "trialLogs.configurationsOutcome",
                                trials,
                                Figures.count(log.intervals().size(), "configuration"),
                                failed)
                        : Words.of("trialLogs.outcome", trials, failed));
        return read;
    }

    /** Once the user has said which column has the result, another of passes and failures excludes nothing. */
    private static boolean otherResults(Columns columns, int column) {
        return columns.chosen(Role.RESULT)
                && columns.has(Role.RESULT)
                && columns.table()
                        .profile(column)
                        .all(cell ->
                                Codes.result(cell) == TrialResult.SUCCESS || Codes.result(cell) == TrialResult.FAILURE);
    }
}
