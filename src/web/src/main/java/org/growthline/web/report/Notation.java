package org.growthline.web.report;

import java.math.RoundingMode;
import java.util.Locale;
import org.growthline.engine.Figures;
import org.growthline.program.record.plans.MetricKind;
import org.jspecify.annotations.Nullable;

/** How one kind of metric writes and draws its levels and test times. {@link Measure} adds the metric's name and unit. */
public sealed interface Notation {
    static Notation of(MetricKind kind) {
        return kind == MetricKind.ONE_SHOT ? new Trials() : new Time();
    }

    /** What ends a bundle's key for this kind's own text, which then takes the place of the usual one. */
    String variant();

    /** The metric's name inside a sentence. */
    String noun(String metric);

    /** Whether a level is written with the unit of test time. */
    boolean levelsHaveUnit();

    /** The significant digits of a difference between two levels. */
    int digitsOfChange();

    /** An estimated test time. */
    Cell span(@Nullable Double time);

    /** A test time that is just enough, rounded up so that it still is. */
    Cell spanUp(double time);

    Chart.Axis timeAxis(String title);

    Chart.Axis levelAxis(String title);

    /** The size of the levels in a chart, of which a small share is left free around them. */
    double magnitude(double lowest, double highest);

    /** The level from which bars rise, if they are to show levels down to {@code lowest}. */
    double baseOfBars(double lowest);

    /** An MTBF, in the unit of test time. */
    record Time() implements Notation {
        @Override
        public String variant() {
            return "";
        }

        @Override
        public String noun(String metric) {
            return metric;
        }

        @Override
        public boolean levelsHaveUnit() {
            return true;
        }

        @Override
        public int digitsOfChange() {
            return 3;
        }

        @Override
        public Cell span(@Nullable Double time) {
            return Cell.figure(time);
        }

        @Override
        public Cell spanUp(double time) {
            return span(Figures.rounded(time, 3, RoundingMode.CEILING));
        }

        @Override
        public Chart.Axis timeAxis(String title) {
            return Chart.Axis.of(title);
        }

        @Override
        public Chart.Axis levelAxis(String title) {
            return Chart.Axis.of(title);
        }

        @Override
        public double magnitude(double lowest, double highest) {
            return highest;
        }

        @Override
        public double baseOfBars(double lowest) {
            return 0;
        }
    }

    /** A reliability, which matters by its distance from 1, over whole trials. */
    record Trials() implements Notation {
        @Override
        public String variant() {
            return "/one-shot";
        }

        /** "Reliability" is an ordinary word, and an abbreviation is not. */
        @Override
        public String noun(String metric) {
            return metric.matches("\\p{Lu}[\\p{Ll} -]+") ? metric.toLowerCase(Locale.ROOT) : metric;
        }

        @Override
        public boolean levelsHaveUnit() {
            return false;
        }

        @Override
        public int digitsOfChange() {
            return 2;
        }

        @Override
        public Cell span(@Nullable Double time) {
            return time != null && time < 1e9 ? Cell.exact(MetricKind.ONE_SHOT.runnable(time)) : Cell.figure(time);
        }

        @Override
        public Cell spanUp(double time) {
            return span(time);
        }

        @Override
        public Chart.Axis timeAxis(String title) {
            return Chart.Axis.count(title);
        }

        @Override
        public Chart.Axis levelAxis(String title) {
            return Chart.Axis.of(title).scaled(Chart.Scale.RELIABILITY);
        }

        @Override
        public double magnitude(double lowest, double highest) {
            return 1 - lowest;
        }

        /** From zero, the steps between reliabilities would be too small to see. */
        @Override
        public double baseOfBars(double lowest) {
            return Math.max(0, Math.floor(100 * (lowest - (1 - lowest) / 2)) / 100);
        }
    }
}
