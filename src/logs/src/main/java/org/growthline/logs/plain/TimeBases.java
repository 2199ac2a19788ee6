package org.growthline.logs.plain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.logs.Choices.TimeBase;
import org.growthline.logs.Question;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.Role;
import org.growthline.logs.Unanswered;
import org.growthline.logs.account.Fate;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Codes;
import org.growthline.logs.cells.Headings;
import org.growthline.logs.cells.NumberColumn;
import org.growthline.logs.columns.Columns;
import org.growthline.logs.columns.TimeDoubts;
import org.growthline.program.Words;
import org.growthline.program.record.logs.FailureLog;
import org.jspecify.annotations.Nullable;

/** Decides what a file's times count from, and makes them cumulative over the program. */
final class TimeBases {
    /** With this many periods or more, rising times are too unlikely to be each period's own length, and are taken as running totals. */
    private static final int RISING_BY_CHANCE = 8;

    private static final Pattern LIKE_GAPS = Pattern.compile("(?i)since|between|up ?time|gap|tbf");

    private final List<Entry> entries;
    private final Columns columns;
    private final PhaseContext context;
    private final ReadingAccount account;
    private final boolean grouped;
    private final double start;
    private final EarlierRows history;

    TimeBases(List<Entry> entries, Columns columns, PhaseContext context, ReadingAccount account, boolean grouped) {
        this.entries = entries;
        this.columns = columns;
        this.context = context;
        this.account = account;
        this.grouped = grouped;
        this.start = context.startTime();
        this.history = new EarlierRows(context, grouped);
    }

    /** What the user or the heading says; null if neither does. */
    static @Nullable TimeBase stated(Columns columns) {
        Headings.Meaning heading = columns.meaning(columns.index(Role.TIME));
        return columns.options().times() != null ? columns.options().times() : heading == null ? null : heading.times();
    }

    /** The base. Several units' clocks are put on one timeline on the way. */
    TimeBase settle() {
        UnitClocks clocks = new UnitClocks(entries, columns, context, account);
        if (clocks.apply()) {
            return clocks.merge();
        }
        TimeBase stated = stated(columns);
        if (stated != TimeBase.BETWEEN && columns.has(Role.PHASE)) {
            refuseRestartingPhases();
        }
        boolean gapsElsewhere = columns.table()
                .columns()
                .anyMatch(column -> columns.headed(column, other -> other.times() == TimeBase.BETWEEN));
        return stated != null
                ? stated
                : decide(!gapsElsewhere && entries.stream().allMatch(e -> Double.isNaN(e.from)));
    }

    /** Sorting would interleave phases whose clocks each start again. */
    private void refuseRestartingPhases() {
        String phase = null;
        Set<String> past = new HashSet<>();
        for (Entry entry : entries.stream()
                .filter(e -> e.countsAsFailure() && e.timed())
                .sorted(Comparator.comparingDouble(e -> e.time))
                .toList()) {
            String next = Cells.bare(columns.cell(entry.line, Role.PHASE));
            if (!next.isEmpty() && !next.equals(phase) && !past.add(next)) {
                List<Question.Option> options = new ArrayList<>();
                List<String> phases = columns.profile(Role.PHASE).words();
                for (String kept : phases.size() > 12 ? List.<String>of() : phases) {
                    options.add(new Question.Option(
                            Words.of("logTimes.countOnlyPhase", Cells.quoted(kept)),
                            phases.stream()
                                    .filter(other -> !other.equals(kept))
                                    .map(other ->
                                            new Question.Setting("exclude", columns.name(Role.PHASE) + "=" + other))
                                    .toList(),
                            ""));
                }
                options.add(
                        Question.Option.of(Words.of("logTimes.oneClock"), Role.PHASE.parameter(), ReadOptions.NONE));
                throw new Unanswered(Question.of(
                        Role.PHASE.parameter(), Words.of("logTimes.phasesOverlap", entry.line.number()), options));
            }
            phase = next.isEmpty() ? phase : next;
        }
    }

    /** Works the base out from the times themselves, when neither the user nor the heading has stated it. */
    private TimeBase decide(boolean gapsPossible) {
        List<Entry> timed = entries.stream()
                .filter(e -> e.timed() && e.kind == Codes.Kind.FAILURE)
                .toList();
        double[] times = byMode()
                ? new Periods(timed, columns).lengths()
                : timed.stream().mapToDouble(e -> e.time).toArray();
        double marked = entries.stream()
                .filter(e -> e.timed() && e.kind == Codes.Kind.END)
                .mapToDouble(e -> e.time)
                .max()
                .orElse(Double.POSITIVE_INFINITY);
        double length = context.endTime() != null ? FailureLog.tidy(context.endTime() - start) : marked;
        boolean disordered = IntStream.range(1, times.length)
                .anyMatch(i -> times[i] < times[i - 1] || (grouped && times[i] == times[i - 1]));
        double sum = FailureLog.tidy(DoubleStream.of(times).sum());
        if (gapsPossible && disordered && (sum <= length || (sum <= start + length && repeatedGaps() > 0))) {
            throw gapsOrNot(context.span()
                    .words(grouped ? "logTimes.endsOutOfOrder" : "logTimes.outOfOrder", Figures.exact(sum)));
        }
        double last = DoubleStream.of(times).max().orElse(0);
        if (gapsPossible && times.length > (grouped ? 1 : 2) && Math.abs(sum - length) <= 1e-9 * sum && last < sum) {
            throw gapsOrNot(context.span().words("logTimes.sumIsLength", Figures.exact(length)));
        }
        if (times.length > 2 && context.endTime() != null && last <= length / 100 && (start == 0 || last > start)) {
            doubtBadFit(gapsPossible, last);
        }
        if (gapsPossible
                && grouped
                && times.length > 1
                && times.length < RISING_BY_CHANCE
                && last < length
                && sum <= length) {
            doubtPeriods(times, sum, Double.isFinite(length));
        }
        if (gapsPossible
                && times.length > 1
                && sum <= length
                && columns.meaning(columns.index(Role.TIME)) == null
                && LIKE_GAPS.matcher(columns.name(Role.TIME)).find()) {
            throw gapsOrNot(Words.of("logTimes.headingSuggestsGaps", Cells.quoted(columns.name(Role.TIME))));
        }
        boolean fitsSinceStart = start > 0 && entries.stream().noneMatch(e -> e.counts() && e.time > length);
        return !fitsSinceStart ? TimeBase.CUMULATIVE : eitherFits(times.length, marked, length);
    }

    /** Converts the times, and returns whether they counted from the phase's start. */
    boolean convert(TimeBase base) {
        int repeated = base == TimeBase.BETWEEN ? repeatedGaps() : 0;
        if (repeated == 1) {
            account.note(Words.of("logTimes.firstGapRepeats"));
        }
        double clock = repeated > 1 ? 0 : start;
        if (base == TimeBase.BETWEEN && byMode()) {
            new Periods(entries, columns).place(clock, account);
        }

        for (Entry entry : entries) {
            if (base == TimeBase.SINCE_PHASE_START && start > 0) {
                entry.time = FailureLog.tidy(start + entry.time);
            } else if (base == TimeBase.BETWEEN && entry.timed() && !byMode()) {
                clock = FailureLog.tidy(clock + entry.time);
                entry.time = clock;
            } else if (base == TimeBase.BETWEEN && !entry.timed() && entry.excluded != null) {
                account.note(Words.of("logTimes.excludedGapUnreadable", entry.line.number()));
            }
        }
        return base != TimeBase.CUMULATIVE && repeated <= 1;
    }

    private boolean byMode() {
        return grouped && columns.has(Role.MODE);
    }

    private Unanswered gapsOrNot(String text) {
        return new Unanswered(Question.of("times", text, bases(true)));
    }

    private List<Question.Option> bases(boolean gapsFirst) {
        return Stream.of(TimeBase.values())
                .filter(base -> start > 0 || base != TimeBase.SINCE_PHASE_START)
                .sorted(Comparator.comparing(base -> gapsFirst && base != TimeBase.BETWEEN))
                .map(base -> Question.Option.of(
                        grouped && base == TimeBase.BETWEEN ? Words.of("logTimes.intervalLengths") : base.label(),
                        "times",
                        base.id()))
                .toList();
    }

    /** Rising hours beside a column that names the periods may be running totals, or each period's own hours in a test that is speeding up. */
    private void doubtPeriods(double[] times, double sum, boolean endKnown) {
        boolean fromZero = columns.profile(Role.TIME).even() && times[1] == 2 * times[0];
        boolean periods = columns.has(Role.DATE)
                || columns.unread().stream().anyMatch(column -> column < columns.index(Role.TIME));
        boolean totalled = columns.table().grid().lines().stream()
                .anyMatch(line -> account.fate(line) == Fate.SKIPPED
                        && NumberColumn.value(line.figure(columns.index(Role.TIME))) == sum);
        if (totalled || (periods && !fromZero)) {
            account.ask(Question.of("times", Words.of("logTimes.totalsOrPeriods"), bases(totalled))
                    .requiredIf(totalled || endKnown));
        }
    }

    /** Asks for another reading when the times would fill only a sliver of the phase. */
    private void doubtBadFit(boolean gapsPossible, double last) {
        List<Question.Option> options = new ArrayList<>(bases(false).stream()
                .filter(option -> gapsPossible || !option.query().endsWith(TimeBase.BETWEEN.id()))
                .toList());
        options.addAll(columns.offers(
                Role.TIME,
                TimeDoubts.candidates(columns).stream()
                        .filter(column -> columns.role(column) == null)
                        .toList()));
        throw new Unanswered(
                Question.of("times", context.span().words("logTimes.tooSmall", Figures.exact(last)), options));
    }

    /** How many failures of earlier phases the times repeat, if they are gaps that run from the start of the program. */
    private int repeatedGaps() {
        double[] sums = byMode()
                ? new Periods(entries, columns).lengths()
                : entries.stream().filter(Entry::timed).mapToDouble(e -> e.time).toArray();
        Arrays.parallelPrefix(sums, Double::sum);
        double[] early = DoubleStream.of(sums).filter(time -> time <= start).toArray();
        return history.sameTimes(early) ? early.length : 0;
    }

    /** For times that would fit if they counted from the phase's start. */
    private TimeBase eitherFits(int failures, double marked, double length) {
        List<Entry> early = history.early(entries);
        if (early.isEmpty() && marked > start && !(context.endTime() != null && marked == length)) {
            if (failures > 0) {
                account.note(Words.of("logTimes.takenAsCumulative"));
            }
            return TimeBase.CUMULATIVE;
        }
        if (history.certain(early)) {
            return TimeBase.CUMULATIVE;
        }
        boolean straddles = !early.isEmpty() && entries.stream().anyMatch(e -> e.countsAsFailure() && e.time > start);
        if (straddles
                && (history.possible(early) || (early.size() == 1 && failures > 4) || Double.isInfinite(length))) {
            throw new Unanswered(Question.of(
                    "times",
                    Words.of(
                            "logTimes.beforeStart",
                            Cells.quoted(early.get(0).writtenTime),
                            early.get(0).line.number(),
                            Figures.exact(start)),
                    TimeBase.SINCE_PHASE_START,
                    TimeBase.CUMULATIVE));
        }
        account.note(Words.of("logTimes.takenFromStart", Figures.exact(start)));
        return TimeBase.SINCE_PHASE_START;
    }
}
