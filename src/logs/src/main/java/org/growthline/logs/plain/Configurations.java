package org.growthline.logs.plain;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.engine.tracking.Interval;
import org.growthline.logs.Choices.TimeBase;
import org.growthline.logs.Choices.TrialResult;
import org.growthline.logs.Role;
import org.growthline.logs.account.Fate;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Codes;
import org.growthline.logs.cells.Line;
import org.growthline.logs.columns.Columns;
import org.growthline.logs.columns.Exclusions;
import org.growthline.program.Words;
import org.growthline.program.record.logs.FailureLogBuilder;
import org.growthline.program.record.plans.MetricKind;

/** Reads the trials and failures of each configuration, as intervals of trials. */
final class Configurations {
    private static final Pattern NAME =
            Pattern.compile("(test)?(config(uration)?|block|build|lot|stage|design|version)(no|number|id|name)?");

    private final Columns columns;
    private final PhaseContext context;
    private final ReadingAccount account;

    Configurations(Columns columns, PhaseContext context, ReadingAccount account) {
        this.columns = columns;
        this.context = context;
        this.account = account;
    }

    /** Whether the rows are configurations: each has a result for several trials, or at least two of trials, failures and successes. */
    static boolean in(Columns columns) {
        return columns.has(Role.RESULT)
                ? columns.has(Role.TRIALS) && columns.profile(Role.TRIALS).several()
                : Stream.of(Role.TRIALS, Role.COUNT, Role.SUCCESSES)
                                .filter(columns::has)
                                .count()
                        > 1;
    }

    /** Whether a column names the configurations. */
    static boolean named(Columns columns, int column) {
        return NAME.matcher(Cells.bare(columns.table().heading(column))).matches();
    }

    ReadLog read(Exclusions exclusions) {
        List<Line> rows = columns.table().rows();
        int names = columns.table()
                .columns()
                .filter(column -> named(columns, column))
                .findFirst()
                .orElse(-1);
        ConfigurationCounts counts = new ConfigurationCounts(columns, account);
        if (columns.options().skipLines() == null) {
            TrialClutter.doubtSums(rows, counts.trials, counts.failures, account);
        }
        account.stopIfRefused();
        List<Interval> intervals = new ArrayList<>();
        List<Entry> excluded = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        double end = context.startTime();
        for (int i = 0; i < rows.size(); i++) {
            Entry entry = new Entry(rows.get(i));
            entry.excluded = Codes.result(columns.cell(entry.line, Role.RESULT)) == TrialResult.NO_TEST
                    ? Words.of("skipped.noTest")
                    : exclusions.reason(entry.line);
            double[] passed = counts.successes;
            double trials = counts.trials[i];
            double failures = counts.failures[i];
            if (entry.excluded != null) {
                excluded.add(entry);
                account.enter(entry.line, Fate.EXCLUDED, entry.excluded);
            } else if (!(trials % 1 == 0
                    && failures % 1 == 0
                    && failures >= 0
                    && failures <= trials
                    && trials <= MetricKind.MOST_TRIALS)) {
                account.refuse(entry.line, Words.of("trialLogs.countsNotWhole"));
            } else if (passed != null && passed[i] + failures != trials) {
                account.refuse(entry.line, Words.of("trialLogs.countsDoNotAddUp"));
            } else if (columns.has(Role.MODE)
                    && (names < 0 || !entry.line.has(names) || !seen.add(entry.line.cell(names)))) {
                account.refuse(entry.line, Words.of("trialLogs.configurationByMode"));
            } else if (trials == 0) {
                account.skip(entry.line, Words.of("skipped.noTrial"));
            } else {
                end += trials;
                intervals.add(new Interval(end, (int) failures));
                account.enter(
                        entry.line,
                        Fate.INTERVAL,
                        Words.of(
                                "trialLogs.configurationFailed",
                                Figures.exact(failures),
                                Figures.count((long) trials, "trial")));
            }
        }
        if (columns.has(Role.MODE) || columns.has(Role.CLASS)) {
            account.note(Words.of("trialLogs.modesNotRead"));
        }
        List<Interval> own = withoutEarlier(intervals);
        double last =
                own.isEmpty() ? context.startTime() : own.get(own.size() - 1).endTime();
        TrialLog.requireEnd(context, last, account);
        return new ReadLog(
                FailureLogBuilder.builder()
                        .startTime(context.startTime())
                        .endTime(last)
                        .rows(LogFile.rows(excluded, any -> 1))
                        .intervals(own)
                        .fixEffectiveness(Map.of())
                        .analysisPoints(List.of())
                        .relative(true)
                        .build(),
                own.size() < intervals.size() ? TimeBase.CUMULATIVE : TimeBase.SINCE_PHASE_START,
                List.of());
    }

    /** Leaves out the first rows if they repeat the earlier phases. That is suspected when they add up to just as many trials. */
    private List<Interval> withoutEarlier(List<Interval> intervals) {
        double start = context.startTime();
        int early = intervals.stream().map(Interval::endTime).toList().indexOf(2 * start) + 1;
        boolean alike = early > 0
                && Objects.equals(
                        context.earlierFailures(),
                        intervals.stream()
                                .limit(early)
                                .mapToInt(Interval::failures)
                                .sum());
        TimeBase said = columns.options().times();
        if (said == null && early > 0 && (alike || early < intervals.size())) {
            throw TrialOrder.repeatsOrNot(start, alike);
        }
        if (said != TimeBase.CUMULATIVE || early == 0) {
            return intervals;
        }
        account.note(TrialOrder.repeated(start));
        return intervals.stream()
                .skip(early)
                .map(one -> new Interval(one.endTime() - start, one.failures()))
                .toList();
    }
}
