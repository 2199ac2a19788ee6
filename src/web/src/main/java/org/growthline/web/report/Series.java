package org.growthline.web.report;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.growthline.engine.tracking.Interval;
import org.jspecify.annotations.Nullable;

/** One line, set of points or set of bars. {@code charts.js} decides how each style looks. */
public record Series(String name, Style style, int shade, List<Point> points) {
    private static final int CURVE_POINTS = 60;
    private static final int MOST_POINTS = 150;

    /** What a series is. For the last five, {@code shade} tells it from its fellows. */
    public enum Style {
        NOMINAL,
        ACTUAL,
        STEPS,
        /** The operational test's step. */
        TEST,
        /** Corrective action periods, each a start and an end with no value. */
        PAUSES,
        BASELINE,
        GOAL,
        REQUIREMENT,
        POTENTIAL,
        DEMONSTRATED,
        PROJECTED,
        UPDATED,
        MEDIAN,
        OBSERVED,
        HERE,
        BAND,
        LINE,
        DOTS,
        BARS,
        CELLS
    }

    /** A point, with a range for bounds, bands and bars. Written as an array, which keeps pages small. */
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    @JsonPropertyOrder({"x", "y", "low", "high", "label"})
    public record Point(
            double x,
            @Nullable Double y,
            @Nullable Double low,
            @Nullable Double high,
            @Nullable String label) {
        public static Point of(double x, @Nullable Double y) {
            return between(x, y, null, null);
        }

        public static Point between(double x, @Nullable Double y, @Nullable Double low, @Nullable Double high) {
            return new Point(requireNonNullElse(rounded(x), 0.0), rounded(y), rounded(low), rounded(high), null);
        }

        public Point labelled(String text) {
            return new Point(x, y, low, high, text);
        }

        private static @Nullable Double rounded(@Nullable Double value) {
            return value == null || !Double.isFinite(value)
                    ? null
                    : BigDecimal.valueOf(value).round(MathContext.DECIMAL32).doubleValue();
        }
    }

    public static Series of(String name, Style style, List<Point> points) {
        return new Series(name, style, 0, points);
    }

    /** One point that stands out from the curves. */
    public static Series marker(String name, double x, @Nullable Double y) {
        return of(name, Style.HERE, List.of(Point.of(x, y)));
    }

    /** A bar for each value, in the order of the chart's rows. */
    public static Series bars(String name, double... values) {
        List<Point> points = IntStream.range(0, values.length)
                .mapToObj(i -> Point.of(i, values[i]))
                .toList();
        return of(name, Style.BARS, points);
    }

    /** A series for each name, each in a shade of its own. */
    public static List<Series> shades(List<String> names, Style style, IntFunction<List<Point>> points) {
        return IntStream.range(0, names.size())
                .mapToObj(i -> new Series(names.get(i), style, i, points.apply(i)))
                .toList();
    }

    public static Series level(String name, Style style, double value, double from, double to) {
        return of(name, style, List.of(Point.of(from, value), Point.of(to, value)));
    }

    /** A function sampled more densely near its start, where growth curves bend, and at the given corners. */
    public static Series curve(
            String name,
            Style style,
            double from,
            double to,
            DoubleFunction<@Nullable Double> function,
            double... corners) {
        DoubleStream spread = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(i -> i == CURVE_POINTS ? to : from + (to - from) * Math.pow((double) i / CURVE_POINTS, 2));
        return of(
                name,
                style,
                DoubleStream.concat(spread, DoubleStream.of(corners).filter(x -> x > from && x < to))
                        .sorted()
                        .distinct()
                        .mapToObj(x -> Point.of(x, function.apply(x)))
                        .toList());
    }

    /** The indexes of at most 150 of a long run of points. They crowd towards the start, which a log scale stretches, and include the last. */
    public static IntStream thinned(int count) {
        return count <= MOST_POINTS
                ? IntStream.range(0, count)
                : IntStream.rangeClosed(0, MOST_POINTS)
                        .map(i -> (int) Math.round((count - 1) * Math.pow((double) i / MOST_POINTS, 2)))
                        .distinct();
    }

    /** The running count of events at ascending times. */
    public static Series cumulative(String name, double[] times) {
        return of(
                name,
                Style.OBSERVED,
                thinned(times.length).mapToObj(i -> Point.of(times[i], i + 1.0)).toList());
    }

    /** The running count of grouped failures, from the first interval that has one. */
    public static Series running(String name, List<Interval> intervals) {
        List<Point> points = new ArrayList<>();
        double total = 0;
        for (Interval interval : intervals) {
            total += interval.failures();
            if (total > 0) {
                points.add(new Point(interval.endTime(), total, null, null, null));
            }
        }
        return of(
                name,
                Style.OBSERVED,
                thinned(points.size()).mapToObj(points::get).toList());
    }

    /** With every value and range put through a function. */
    Series mapped(DoubleUnaryOperator function) {
        UnaryOperator<@Nullable Double> each =
                value -> value == null ? null : Point.rounded(function.applyAsDouble(value));
        return new Series(
                name,
                style,
                shade,
                points.stream()
                        .map(one -> new Point(
                                one.x, each.apply(one.y), each.apply(one.low), each.apply(one.high), one.label))
                        .toList());
    }

    public Series shaded(int number) {
        return new Series(name, style, number, points);
    }
}
