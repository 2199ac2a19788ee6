package org.growthline.logs.plain;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.growthline.logs.Choices.Layout;
import org.growthline.logs.Choices.TimeBase;
import org.growthline.logs.Choices.UnitEnds;
import org.growthline.logs.Question;
import org.growthline.logs.Role;
import org.growthline.logs.Unanswered;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.Codes;
import org.growthline.logs.columns.Columns;
import org.growthline.program.record.logs.FailureLog;
import org.jspecify.annotations.Nullable;

/** Puts units that ran together on one timeline: a failure at unit time t sits at Σ min(t, end of unit j). */
final class UnitClocks {
    private final List<Entry> entries;
    private final Columns columns;
    private final PhaseContext context;
    private final ReadingAccount remarks;
    private final @Nullable TimeBase stated;
    private final @Nullable UnitEnds unitEnds;
    private final List<UnitHistory> units;

    UnitClocks(List<Entry> entries, Columns columns, PhaseContext context, ReadingAccount remarks) {
        this.entries = entries;
        this.columns = columns;
        this.context = context;
        this.remarks = remarks;
        this.stated = TimeBases.stated(columns);
        this.unitEnds = columns.table().layout() == Layout.LIVES
                ? UnitEnds.LAST_ROW
                : columns.options().unitEnds();
        this.units = entries.stream()
                .filter(Entry::timed)
                .collect(Collectors.groupingBy(e -> e.unit, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(rows -> new UnitHistory(rows, stated == TimeBase.BETWEEN, remarks))
                .toList();
    }

    /** Whether the times are read off units' own clocks. A heading such as "Cumulative hours" may be each unit's own total, so without End rows only the user can say. */
    boolean apply() {
        long named = units.stream().filter(unit -> !unit.first().unit.isEmpty()).count();
        if (named < 2) {
            if (named == 0) {
                doubtHiddenUnits();
            }
            return entries.stream().anyMatch(e -> e.kind == Codes.Kind.START && e.time > 0)
                    || units.stream().anyMatch(UnitHistory::rejoins);
        }
        boolean ended = unitEnds != null
                || units.stream()
                        .anyMatch(unit -> unit.ended() && !unit.first().unit.isEmpty());
        if (!ended && columns.options().times() == null) {
            Stream<TimeBase> bases = stated == TimeBase.BETWEEN
                    ? Stream.of(stated)
                    : context.startTime() > 0
                            ? Stream.of(TimeBase.CUMULATIVE, TimeBase.SINCE_PHASE_START)
                            : Stream.of(TimeBase.CUMULATIVE);
            throw new Unanswered(Question.of(
                    "times",
                    "The file names " + named
                            + " units, and none has an End row. Do the times already add up all units, or has each its own clock? An End row for each would say how long it ran.",
                    Stream.concat(
                                    Stream.concat(
                                            bases.map(base -> Question.Option.of(
                                                    "All units are added up: "
                                                            + base.label().toLowerCase(Locale.ROOT),
                                                    "times",
                                                    base.id())),
                                            columns.has(Role.COUNT) && stated == null
                                                    ? Stream.of(Question.Option.of(
                                                            "Each is the time that its unit ran in that period",
                                                            "times",
                                                            TimeBase.BETWEEN.id()))
                                                    : Stream.empty()),
                                    Stream.of(UnitEnds.values()).map(ends -> Question.Option.of("unitEnds", ends)))
                            .toList()));
        }
        return ended;
    }

    /** Several End rows are the ends of phases only if they ascend and the clock never starts again. Otherwise they are units' ends. */
    private void doubtHiddenUnits() {
        List<Entry> ends = entries.stream()
                .filter(e -> e.kind == Codes.Kind.END && e.timed())
                .toList();
        List<Entry> timed = entries.stream().filter(Entry::timed).toList();
        boolean restarts = IntStream.range(1, ends.size()).anyMatch(i -> ends.get(i).time <= ends.get(i - 1).time)
                || IntStream.range(1, timed.size())
                        .anyMatch(i -> timed.get(i - 1).kind == Codes.Kind.END
                                && timed.get(i).time < timed.get(i - 1).time
                                && timed.get(i).kind != Codes.Kind.END);
        // A suspension among failures, or a flag, is one item's and not a phase's.
        double lastFailure = timed.stream()
                .filter(Entry::counts)
                .mapToDouble(e -> e.time)
                .max()
                .orElse(0);
        boolean suspended = stated != TimeBase.BETWEEN
                && ends.stream()
                        .anyMatch(end ->
                                end.time < lastFailure && end.line.filled().noneMatch(Codes::marksEnd));
        if (!columns.chosen(Role.UNIT) && ((ends.size() > 1 && restarts && stated != TimeBase.BETWEEN) || suspended)) {
            Question question = columns.whether(
                    Role.UNIT,
                    "The file has " + Figures.count(ends.size(), "end")
                            + ", which could be those of several test units. Which column names the units?",
                    "None: there is one clock",
                    columns.unread());
            throw new Unanswered(question.withOptions(Stream.concat(
                            question.options().stream(),
                            Stream.of(Layout.UNIT_BLOCKS, Layout.LIVES)
                                    .map(layout -> Question.Option.of("layout", layout)))
                    .toList()));
        }
    }

    /** Rewrites the times as the sum over all units since they joined, and turns the End rows into markers at the total. */
    TimeBase merge() {
        boolean phased = units.size() == 1 && !units.get(0).rejoins();
        double[] lengths = lengths();
        remarks.stopIfRefused();
        Arrays.sort(lengths);
        double[] sums = new double[lengths.length + 1];
        for (int i = 0; i < lengths.length; i++) {
            sums[i + 1] = sums[i] + lengths[i];
        }
        double total = FailureLog.tidy(sums[lengths.length]);
        if (Double.isFinite(total) && !phased) {
            Entry end = new Entry(units.get(0).first().line);
            end.kind = Codes.Kind.END;
            entries.add(end);
        }
        for (Entry entry : entries) {
            int at = Arrays.binarySearch(lengths, entry.time);
            int stopped = at < 0 ? -at - 1 : at;
            entry.time = entry.kind == Codes.Kind.END && !phased
                    ? total
                    : FailureLog.tidy(sums[stopped] + entry.time * (lengths.length - stopped));
        }
        if (lengths.length > 1) {
            remarks.note(lengths.length + " units that ran together were put on one timeline of " + Figures.exact(total)
                    + ".");
        }
        return base(
                total, columns.options().times(), stated == TimeBase.BETWEEN || stated == TimeBase.SINCE_PHASE_START);
    }

    /** How long each unit ran; infinite for a lone unit without an End row. */
    private double[] lengths() {
        double[] lengths = units.stream().mapToDouble(UnitHistory::rebase).toArray();
        long open = DoubleStream.of(lengths).filter(Double::isInfinite).count();
        Double end = context.endTime();
        if (open > 0 && units.size() > 1 && unitEnds == UnitEnds.EQUAL_SHARE && end == null) {
            throw new InvalidInputException(
                    "endTime",
                    "Give the cumulative test time at which the " + context.span().noun
                            + " ended, to be shared equally among the units.");
        }
        double share = (requireNonNullElse(end, 0.0)
                        - context.startTime()
                        - DoubleStream.of(lengths).filter(Double::isFinite).sum())
                / open;
        for (int i = 0; i < lengths.length && units.size() > 1; i++) {
            UnitHistory unit = units.get(i);
            if (Double.isInfinite(lengths[i])
                    && (unitEnds == null || unit.first().unit.isEmpty())) {
                remarks.refuse(
                        unit.first().line,
                        unit.first().unit.isEmpty()
                                ? "This row names no unit. Name the unit whose clock its time is read from."
                                : "This unit has no End row, so its test time is unknown. Add one with its clock at the end of the "
                                        + context.span().noun + ".");
            } else if (Double.isInfinite(lengths[i])) {
                lengths[i] = unitEnds == UnitEnds.EQUAL_SHARE ? share : unit.last().time;
                if (unitEnds == UnitEnds.LAST_ROW_IS_END) {
                    unit.last().kind = Codes.Kind.END;
                }
                unit.holdWithin(lengths[i]);
            }
        }
        return lengths;
    }

    private TimeBase base(double total, @Nullable TimeBase chosen, boolean fromStart) {
        Double end = context.endTime();
        double start = context.startTime();
        boolean joinedRows = entries.stream().anyMatch(e -> e.kind == Codes.Kind.START);
        if (Double.isInfinite(total)
                || (end == null
                        ? start == 0 || joinedRows || fromStart || (chosen == null && total <= start)
                        : close(start + total, end))) {
            return TimeBase.SINCE_PHASE_START;
        }
        if (end == null ? chosen == TimeBase.CUMULATIVE : close(total, end)) {
            entries.stream()
                    .filter(e -> e.countsAsFailure() && e.time <= start && !context.stores(e.time, 0))
                    .findFirst()
                    .ifPresent(e -> {
                        throw new InvalidInputException(
                                "file",
                                "The units' clocks seem to run on from the last phase, and line " + e.line.number()
                                        + " cannot be placed without knowing where each stood. Add a Start row for each unit, with its clock when this phase began.");
                    });
            remarks.note(
                    "The units' clocks were taken to run on from the last phase, all from the same reading. If they stood differently, add a Start row for each.");
            return TimeBase.CUMULATIVE;
        }
        if (end == null) {
            throw new Unanswered(Question.of(
                    "times",
                    "Did the units' clocks start again with this phase, or run on from the last?",
                    TimeBase.SINCE_PHASE_START,
                    TimeBase.CUMULATIVE));
        }
        throw new InvalidInputException(
                "endTime",
                "The units ran " + Figures.exact(total) + " in all, so the " + context.span().noun + " ends at "
                        + Figures.exact(start + total) + ", not " + Figures.exact(end)
                        + ". Leave the end time empty, or correct the End rows.");
    }

    private static boolean close(double a, double b) {
        return Math.abs(a - b) <= 1e-9 * b;
    }
}
