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
import org.growthline.logs.table.Tables;
import org.growthline.logs.table.TrialLayouts;
import org.growthline.logs.table.Vocabulary;
import org.growthline.program.Limits;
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
    public Opened<ReadLog> open(Grid grid, ReadOptions options, ReadingAccount remarks) {
        SideTable side = SideTable.of(Tables.find(grid, options, Vocabulary.TRIALS, remarks), remarks);
        LogTable table = TrialLayouts.arrange(side.log(), options, remarks);
        table = table.only(TrialClutter.sift(table, options, remarks));
        if (table.rows().size() > Limits.ROWS) {
            throw Limits.tooManyRows();
        }
        Columns columns = new Columns(table, Vocabulary.TRIALS, ROLES, options, null, remarks);
        if (table.rows().isEmpty()) {
            remarks.refuse("file", "The file lists no trial. Give a row for each, with its result.");
        } else if (!Configurations.in(columns)) {
            TrialColumns.ask(columns, remarks);
        }
        return new Opened<>(columns, () -> read(columns, side, remarks));
    }

    /** Refuses an end that was typed and is not the file's, since trials are counted and not timed. */
    static void requireEnd(PhaseContext context, double end, ReadingAccount remarks) {
        Double given = context.endTime();
        if (given != null && given != end && !remarks.refused()) {
            remarks.refuse(
                    "endTime",
                    "The file has " + Figures.count((long) (end - context.startTime()), "trial")
                            + " that count, so the phase ends at trial " + Figures.exact(end) + ", not "
                            + Figures.exact(given) + ". Leave the end empty, or list every trial.");
        } else if (end <= context.startTime() && !remarks.refused()) {
            remarks.refuse(
                    "file",
                    "No trial of this file counts in this phase. Check its results, and that it is not an earlier phase's.");
        } else if (end > MetricKind.MOST_TRIALS) {
            remarks.refuse(
                    "file", "A program has at most 1,000,000 trials. Check the columns that number and count them.");
        }
    }

    private ReadLog read(Columns columns, SideTable side, ReadingAccount remarks) {
        Exclusions exclusions = new Exclusions(
                columns,
                columns.unread().stream()
                        .filter(column -> !TrialRows.furtherMode(columns, column)
                                && !Configurations.named(columns, column)
                                && !otherResults(columns, column)
                                && !ConfigurationCounts.furtherFailures(columns).contains(column))
                        .toList(),
                remarks);
        remarks.stopIfRefused();
        ReadLog read = Configurations.in(columns)
                ? new Configurations(columns, context, remarks).read(exclusions)
                : new TrialOrder(columns, context, remarks)
                        .read(new TrialRows(columns, exclusions, remarks).read(), side);
        FailureLog log = read.log();
        List<Integer> unread = columns.unread().stream()
                .filter(column -> !TrialRows.furtherMode(columns, column)
                        && !ConfigurationCounts.added(columns).contains(column))
                .toList();
        if (!unread.isEmpty()) {
            remarks.note(Columns.UNREAD + columns.table().listed(unread) + ".");
        }
        remarks.conclude(Figures.count((long) (log.endTime() - log.startTime()), "trial")
                + (log.hasCounts() ? " in " + Figures.count(log.intervals().size(), "configuration") : "")
                + ", of which " + Figures.exact(log.failedTrials()) + " failed");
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
