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
import org.growthline.program.Words;
import org.growthline.program.record.logs.FailureLog;
import org.jspecify.annotations.Nullable;

/** Puts units that ran together on one timeline: a failure at unit time t sits at Σ min(t, end of unit j). */
final class UnitClocks {
    private final List<Entry> entries;
    private final Columns columns;
    private final PhaseContext context;
    private final ReadingAccount account;
    private final @Nullable TimeBase stated;
    private final @Nullable UnitEnds unitEnds;
    private final List<UnitHistory> units;

    UnitClocks(List<Entry> entries, Columns columns, PhaseContext context, ReadingAccount account) {
        this.entries = entries;
        this.columns = columns;
        this.context = context;
        this.account = account;
        this.stated = TimeBases.stated(columns);
        this.unitEnds = columns.table().layout() == Layout.LIVES
                ? UnitEnds.LAST_ROW
                : columns.options().unitEnds();
        this.units = entries.stream()
                .filter(Entry::timed)
                .collect(Collectors.groupingBy(e -> e.unit, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(rows -> new UnitHistory(rows, stated == TimeBase.BETWEEN, account))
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
                    Words.of("logUnits.noEndRows", named),
                    Stream.concat(
                                    Stream.concat(
                                            bases.map(base -> Question.Option.of(
                                                    Words.of(
                                                            "logUnits.addedUp",
                                                            base.label().toLowerCase(Locale.ROOT)),
                                                    "times",
                                                    base.id())),
                                            columns.has(Role.COUNT) && stated == null
                                                    ? Stream.of(Question.Option.of(
                                                            Words.of("logUnits.timeInPeriod"),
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
        // An end that is coded as a suspension or a flag, and comes before the last failure, is one unit's end and not
        // the phase's.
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
                    Words.of("logUnits.whichColumn", Figures.count(ends.size(), "end")),
                    Words.of("logUnits.oneClock"),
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
        account.stopIfRefused();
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
            account.note(Words.of("logUnits.merged", lengths.length, Figures.exact(total)));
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
            throw new InvalidInputException("endTime", context.span().words("logUnits.endToShare"));
        }
        double share = (requireNonNullElse(end, 0.0)
                        - context.startTime()
                        - DoubleStream.of(lengths).filter(Double::isFinite).sum())
                / open;
        for (int i = 0; i < lengths.length && units.size() > 1; i++) {
            UnitHistory unit = units.get(i);
            if (Double.isInfinite(lengths[i])
                    && (unitEnds == null || unit.first().unit.isEmpty())) {
                account.refuse(
                        unit.first().line,
                        unit.first().unit.isEmpty()
                                ? Words.of("logUnits.unitMissing")
                                : context.span().words("logUnits.endRowMissing"));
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
                        throw new InvalidInputException("file", Words.of("logUnits.startsUnknown", e.line.number()));
                    });
            account.note(Words.of("logUnits.takenToRunOn"));
            return TimeBase.CUMULATIVE;
        }
        if (end == null) {
            throw new Unanswered(Question.of(
                    "times", Words.of("logUnits.restartOrRunOn"), TimeBase.SINCE_PHASE_START, TimeBase.CUMULATIVE));
        }
        throw new InvalidInputException(
                "endTime",
                context.span()
                        .words(
                                "logUnits.endDiffers",
                                Figures.exact(total),
                                Figures.exact(start + total),
                                Figures.exact(end)));
    }

    private static boolean close(double a, double b) {
        return Math.abs(a - b) <= 1e-9 * b;
    }
}
