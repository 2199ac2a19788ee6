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
import org.growthline.program.record.logs.FailureLog;
import org.jspecify.annotations.Nullable;

/** Decides what a file's times count from, and makes them cumulative over the program. */
final class TimeBases {
    /** So many periods do not each run longer than the last by chance. */
    private static final int RISING_BY_CHANCE = 8;

    private static final Pattern LIKE_GAPS = Pattern.compile("(?i)since|between|up ?time|gap|tbf");

    private final List<Entry> entries;
    private final Columns columns;
    private final PhaseContext context;
    private final ReadingAccount remarks;
    private final boolean grouped;
    private final double start;
    private final EarlierRows history;

    TimeBases(List<Entry> entries, Columns columns, PhaseContext context, ReadingAccount remarks, boolean grouped) {
        this.entries = entries;
        this.columns = columns;
        this.context = context;
        this.remarks = remarks;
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
        UnitClocks clocks = new UnitClocks(entries, columns, context, remarks);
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
                            "Count only " + Cells.quoted(kept),
                            phases.stream()
                                    .filter(other -> !other.equals(kept))
                                    .map(other ->
                                            new Question.Setting("exclude", columns.name(Role.PHASE) + "=" + other))
                                    .toList(),
                            ""));
                }
                options.add(Question.Option.of(
                        "The times are on one clock, whatever the phase", Role.PHASE.parameter(), ReadOptions.NONE));
                throw new Unanswered(Question.of(
                        Role.PHASE.parameter(),
                        "The times of different phases overlap (see line " + entry.line.number()
                                + "), so each seems to count from its own start. Which rows belong here?",
                        options));
            }
            phase = next.isEmpty() ? phase : next;
        }
    }

    /** Where neither the user nor the heading has said. */
    private TimeBase decide(boolean gapsPossible) {
        List<Entry> timed = entries.stream()
                .filter(e -> e.timed() && e.kind == Codes.Kind.FAILURE)
                .toList();
        double[] written = byMode()
                ? new Periods(timed, columns).lengths()
                : timed.stream().mapToDouble(e -> e.time).toArray();
        double marked = entries.stream()
                .filter(e -> e.timed() && e.kind == Codes.Kind.END)
                .mapToDouble(e -> e.time)
                .max()
                .orElse(Double.POSITIVE_INFINITY);
        double length = context.endTime() != null ? FailureLog.tidy(context.endTime() - start) : marked;
        boolean disordered = IntStream.range(1, written.length)
                .anyMatch(i -> written[i] < written[i - 1] || (grouped && written[i] == written[i - 1]));
        double sum = FailureLog.tidy(DoubleStream.of(written).sum());
        if (gapsPossible && disordered && (sum <= length || (sum <= start + length && repeatedGaps() > 0))) {
            throw gapsOrNot("The times " + (grouped ? "do not rise on every row" : "are out of order")
                    + ", and their sum of " + Figures.exact(sum) + " fits the " + context.span().noun
                    + ". Are they times between "
                    + (grouped ? "the intervals' ends, or those ends themselves?" : "failures, or unsorted?"));
        }
        double last = DoubleStream.of(written).max().orElse(0);
        if (gapsPossible && written.length > (grouped ? 1 : 2) && Math.abs(sum - length) <= 1e-9 * sum && last < sum) {
            throw gapsOrNot("The times add up to the " + context.span().noun + "'s length of " + Figures.exact(length)
                    + ". Is each the time since the row before?");
        }
        if (written.length > 2 && context.endTime() != null && last <= length / 100 && (start == 0 || last > start)) {
            doubtBadFit(gapsPossible, last);
        }
        if (gapsPossible
                && grouped
                && written.length > 1
                && written.length < RISING_BY_CHANCE
                && last < length
                && sum <= length) {
            doubtPeriods(written, sum, Double.isFinite(length));
        }
        if (gapsPossible
                && written.length > 1
                && sum <= length
                && columns.meaning(columns.index(Role.TIME)) == null
                && LIKE_GAPS.matcher(columns.name(Role.TIME)).find()) {
            throw gapsOrNot("The heading " + Cells.quoted(columns.name(Role.TIME))
                    + " suggests times between failures. Are they?");
        }
        boolean fitsSinceStart = start > 0 && entries.stream().noneMatch(e -> e.counts() && e.time > length);
        return !fitsSinceStart ? TimeBase.CUMULATIVE : eitherFits(written.length, marked, length);
    }

    /** Converts the times, and returns whether they counted from the phase's start. */
    boolean convert(TimeBase base) {
        int repeated = base == TimeBase.BETWEEN ? repeatedGaps() : 0;
        if (repeated == 1) {
            remarks.note(
                    "The first gap is also the time of the failure stored before this phase. It was taken as a new failure; if it is that one, give cumulative times.");
        }
        double clock = repeated > 1 ? 0 : start;
        if (base == TimeBase.BETWEEN && byMode()) {
            new Periods(entries, columns).place(clock, remarks);
        }

        for (Entry entry : entries) {
            if (base == TimeBase.SINCE_PHASE_START && start > 0) {
                entry.time = FailureLog.tidy(start + entry.time);
            } else if (base == TimeBase.BETWEEN && entry.timed() && !byMode()) {
                clock = FailureLog.tidy(clock + entry.time);
                entry.time = clock;
            } else if (base == TimeBase.BETWEEN && !entry.timed() && entry.excluded != null) {
                remarks.note("The excluded row on line " + entry.line.number()
                        + " has no readable gap, so the next gap was counted from the row before it.");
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
                        grouped && base == TimeBase.BETWEEN ? "Each interval's own length" : base.label(),
                        "times",
                        base.id()))
                .toList();
    }

    /** Rising hours beside a column that names the periods could be those of a test that is gathering pace. */
    private void doubtPeriods(double[] written, double sum, boolean endKnown) {
        boolean fromZero = columns.profile(Role.TIME).even() && written[1] == 2 * written[0];
        boolean periods = columns.has(Role.DATE)
                || columns.unread().stream().anyMatch(column -> column < columns.index(Role.TIME));
        boolean totalled = columns.table().grid().lines().stream()
                .anyMatch(line -> remarks.fate(line) == Fate.SKIPPED
                        && NumberColumn.value(line.figure(columns.index(Role.TIME))) == sum);
        if (totalled || (periods && !fromZero)) {
            remarks.ask(Question.of("times", "Are the times running totals, or each period's own?", bases(totalled))
                    .requiredIf(totalled || endKnown));
        }
    }

    /** A result that fits badly is a reason to try the other readings. */
    private void doubtBadFit(boolean gapsPossible, double last) {
        List<Question.Option> options = new ArrayList<>(bases(false).stream()
                .filter(option -> gapsPossible || !option.query().endsWith(TimeBase.BETWEEN.id()))
                .toList());
        options.addAll(columns.offers(
                Role.TIME,
                TimeDoubts.candidates(columns).stream()
                        .filter(column -> columns.role(column) == null)
                        .toList()));
        throw new Unanswered(Question.of(
                "times",
                "The times reach only " + Figures.exact(last) + ", so all would lie in the first hundredth of the "
                        + context.span().noun + ". Check its end, or read them another way.",
                options));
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
                remarks.note(
                        "The times were taken as cumulative over the program, since all lie after this phase's start. If they count from that start, change the time base.");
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
                    "The time " + Cells.quoted(early.get(0).writtenTime) + " on line "
                            + early.get(0).line.number() + " lies before this phase's start at " + Figures.exact(start)
                            + ". Do the times count from that start, or over the whole program?",
                    TimeBase.SINCE_PHASE_START,
                    TimeBase.CUMULATIVE));
        }
        remarks.note("The times were counted from this phase's start at " + Figures.exact(start)
                + ", since as written they do not fit the phase.");
        return TimeBase.SINCE_PHASE_START;
    }
}
