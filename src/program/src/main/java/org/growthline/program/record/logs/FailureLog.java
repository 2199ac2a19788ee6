package org.growthline.program.record.logs;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.Event;
import org.growthline.engine.tracking.Interval;
import org.growthline.program.ByName;
import org.growthline.program.Digits;
import org.growthline.program.Lazy;
import org.growthline.program.Words;
import org.growthline.program.record.plans.MetricDefinition;
import org.jspecify.annotations.Nullable;

/**
 * The contents of a log over a span of cumulative test time: events with exact times, or counts per interval.
 * A trial is one unit of time.
 *
 * @param rows in time order, excluded ones too. A count that names its mode is so many rows at its interval's end, and a failed trial one for each mode
 * @param intervals with the failures that have no row
 * @param fixEffectiveness by mode name
 * @param analysisPoints times at which the file asks for an assessment
 * @param relative whether the file counted from the phase's start, so that its times move if that does
 */
@ByName
public record FailureLog(
        double startTime,
        double endTime,
        List<Row> rows,
        List<Interval> intervals,
        Map<String, Double> fixEffectiveness,
        List<Double> analysisPoints,
        boolean relative) {

    public boolean hasCounts() {
        return !intervals.isEmpty();
    }

    /** Whether some of its failures are only counted, and have no row. */
    public boolean hasBareCounts() {
        return intervals.stream().anyMatch(one -> one.failures() > 0);
    }

    public int failures() {
        return (int) rows.stream().filter(Row::countsAsFailure).count()
                + intervals.stream().mapToInt(Interval::failures).sum();
    }

    /** The intervals with all their failures. */
    public List<Interval> totals() {
        if (rows.stream().noneMatch(Row::countsAsFailure)) {
            return intervals;
        }
        TreeMap<Double, Integer> counts = new TreeMap<>();
        intervals.forEach(one -> counts.put(one.endTime(), one.failures()));
        DoubleStream.of(failureTimes())
                .forEach(time -> counts.merge(requireNonNullElse(counts.ceilingKey(time), endTime), 1, Integer::sum));
        return inOrder(counts);
    }

    static List<Interval> inOrder(NavigableMap<Double, Integer> byEnd) {
        return byEnd.entrySet().stream()
                .map(one -> new Interval(one.getKey(), one.getValue()))
                .toList();
    }

    /** Of a one-shot system, whose trial counts once whatever its modes. */
    public int failedTrials() {
        return hasCounts()
                ? failures()
                : (int) DoubleStream.of(failureTimes()).distinct().count();
    }

    public double[] failureTimes() {
        return rows.stream().filter(Row::countsAsFailure).mapToDouble(Row::time).toArray();
    }

    /** The rows that count, as the file gives them. A fix has no effect until its mode is classified. */
    public List<Event> events() {
        return rows.stream()
                .filter(row -> row.counts() && (row.event() == Event.Kind.F || row.classification() != null))
                .map(row -> new Event(row.time(), row.event(), row.classification(), row.mode()))
                .toList();
    }

    /** With the failures that a metric counts. A fix waits for its mode's first such failure, and is left out if there is none. */
    public FailureLog countedIn(MetricDefinition metric) {
        Predicate<Row> counted =
                row -> row.countsAsFailure() && metric.counts(row.particulars().severity());
        Map<@Nullable String, Double> first = new HashMap<>();
        rows.stream().filter(counted).forEach(row -> first.putIfAbsent(row.modeKey(), row.time()));
        return withRows(rows.stream()
                .filter(row -> row.event() == Event.Kind.I ? first.containsKey(row.modeKey()) : counted.test(row))
                .map(row -> row.event() == Event.Kind.I
                        ? row.at(Math.max(row.time(), first.getOrDefault(row.modeKey(), 0.0)))
                        : row)
                .sorted(Comparator.comparingDouble(Row::time))
                .toList());
    }

    public FailureLog withRows(List<Row> other) {
        return FailureLogBuilder.builder(this).rows(other).build();
    }

    /** The same log with another end. Counts gain an interval without failures. */
    public FailureLog endingAt(double end) {
        List<Interval> all = hasCounts() && end > endTime
                ? Stream.concat(intervals.stream(), Stream.of(new Interval(end, 0)))
                        .toList()
                : intervals;
        return FailureLogBuilder.builder(this)
                .endTime(end)
                .intervals(all)
                .analysisPoints(
                        analysisPoints.stream().filter(time -> time <= end).toList())
                .build();
    }

    /** The same log in a phase that begins at another time. */
    public FailureLog startingAt(double start) {
        if (!relative || start == startTime) {
            return FailureLogBuilder.builder(this).startTime(start).build();
        }
        DoubleUnaryOperator moved = time -> tidy(time + start - startTime);
        double[] times = rows.stream()
                .mapToDouble(row -> row.time() == 0 ? 0 : moved.applyAsDouble(row.time()))
                .toArray();
        return FailureLogBuilder.builder(this)
                .startTime(start)
                .endTime(moved.applyAsDouble(endTime))
                .rows(Lazy.of(times.length, i -> rows.get(i).at(times[i])))
                .intervals(intervals.stream()
                        .map(i -> new Interval(moved.applyAsDouble(i.endTime()), i.failures()))
                        .toList())
                .analysisPoints(
                        analysisPoints.stream().map(moved::applyAsDouble).toList())
                .build();
    }

    /** The part after one time and up to another, for a file that covers several phases. */
    public FailureLog part(double from, double to) {
        DoublePredicate inside = time -> (time > from || from == startTime) && (time <= to || to == endTime);
        if (hasCounts() && intervals.stream().noneMatch(i -> i.endTime() == to)) {
            throw new InvalidInputException("endTime", Words.of("limits.countsSplit", Figures.exact(to)));
        }
        return FailureLogBuilder.builder(this)
                .startTime(from)
                .endTime(to)
                .rows(rows.stream().filter(row -> inside.test(row.time())).toList())
                .intervals(
                        intervals.stream().filter(i -> inside.test(i.endTime())).toList())
                .analysisPoints(analysisPoints.stream().filter(inside::test).toList())
                .build();
    }

    /** A time with the noise of binary sums removed, so that gaps of 0.1 and 0.2 end at 0.3. */
    public static double tidy(double time) {
        return Double.isFinite(time) ? Digits.rounded(time, 14) : time;
    }

    /** A mode's name in {@link #fixEffectiveness}. A bare number there means the BD mode, so a BC one is spelt out. */
    public static String assessedName(@Nullable Classification classification, String mode) {
        return classification == Classification.BC && mode.matches("\\d+") ? classification + mode : mode;
    }

    public @Nullable Row row(int line) {
        return rows.stream().filter(row -> row.line() == line).findFirst().orElse(null);
    }

    /** The rows at exactly a time. */
    public List<Row> rowsAt(double time) {
        List<Double> times = Lazy.mapped(rows, Row::time);
        return rows.subList(
                -1 - Collections.binarySearch(times, time, (one, at) -> one < at ? -1 : 1),
                -1 - Collections.binarySearch(times, time, (one, at) -> one > at ? 1 : -1));
    }
}
