package org.growthline.engine.tracking;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.special.Gamma;
import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.internal.Checks;
import org.growthline.engine.internal.Quantiles;
import org.growthline.engine.internal.Roots;
import org.jspecify.annotations.Nullable;

/**
 * The Crow-AMSAA fit to counts per interval. With u = end/T, β solves Σ n Δ(u^β ln u)/Δ(u^β) = 0.
 *
 * <p>The bounds are approximate: normal in ln MTBF, with the variance from the expected information.
 *
 * @param chiSquare the fit statistic, over intervals pooled until each expects five failures; null if fewer than three are left
 */
public record GroupedFit(
        int failures,
        double endTime,
        double beta,
        @Nullable Double lambda,
        double mtbf,
        double mtbfLower,
        double mtbfUpper,
        double mtbfOneSidedLower,
        double betaStandardError,
        @Nullable Double chiSquare,
        int degreesOfFreedom,
        @Nullable Double pValue,
        List<String> notes)
        implements PowerLawFit {
    private static final int FEWEST_GROUPS = 3;
    private static final double FEWEST_EXPECTED = 5;

    /** Counts as entered; {@code confidence} is two-sided, and 0.8 if absent. */
    public record Input(List<Interval> intervals, @Nullable Double confidence) {
        public Input {
            intervals = intervals == null ? List.of() : List.copyOf(intervals);
        }
    }

    /** Fits the counts, or throws {@link InvalidInputException} saying why they cannot be fitted. */
    public static GroupedFit of(Input input) {
        List<Interval> intervals = input.intervals();
        double confidence = check(input);
        int failures = intervals.stream().mapToInt(Interval::failures).sum();
        double endTime = intervals.get(intervals.size() - 1).endTime();
        double[] logs = intervals.stream()
                .mapToDouble(i -> Math.log(i.endTime() / endTime))
                .toArray();
        Double root = Roots.near(b -> score(intervals, logs, b), 1, 1);
        if (root == null) {
            throw new InvalidInputException("intervals", "These counts do not determine a trend. Add intervals.");
        }
        double beta = root;
        double[] shares = new double[logs.length];
        double information = 0;
        for (int i = 0; i < logs.length; i++) {
            shares[i] = Math.exp(beta * logs[i]) - (i == 0 ? 0 : Math.exp(beta * logs[i - 1]));
            information += failures * shares[i] * Math.pow(slope(logs, i, beta), 2);
        }
        double mtbf = endTime / (failures * beta);
        double deviation = Math.sqrt(1.0 / failures + 1 / (beta * beta * information));
        double factor = Math.exp(Quantiles.normal((1 + confidence) / 2) * deviation);
        List<Cell> cells = pooled(intervals, shares, failures);
        int degrees = Math.max(0, cells.size() - 2);
        double statistic = cells.stream()
                .mapToDouble(c -> Math.pow(c.observed - c.expected, 2) / c.expected)
                .sum();
        return new GroupedFit(
                failures,
                endTime,
                beta,
                PowerLawFit.lambda(failures, endTime, beta),
                mtbf,
                mtbf / factor,
                mtbf * factor,
                mtbf / Math.exp(Quantiles.normal(confidence) * deviation),
                1 / Math.sqrt(information),
                degrees == 0 ? null : statistic,
                degrees,
                degrees == 0 ? null : Gamma.regularizedGammaQ(degrees / 2.0, statistic / 2),
                degrees == 0
                        ? List.of(
                                "There are too few failures to test the fit: that needs three groups that each expect five.")
                        : List.of());
    }

    public GroupedFit withNotes(List<String> others) {
        return new GroupedFit(
                failures,
                endTime,
                beta,
                lambda,
                mtbf,
                mtbfLower,
                mtbfUpper,
                mtbfOneSidedLower,
                betaStandardError,
                chiSquare,
                degreesOfFreedom,
                pValue,
                others);
    }

    @Override
    public MtbfEstimate estimate() {
        return new MtbfEstimate(mtbf, mtbfLower, mtbfUpper, mtbfOneSidedLower);
    }

    @Override
    public boolean fitsPoorly() {
        return pValue != null && pValue < 0.1;
    }

    @Override
    public boolean worsening() {
        return Math.log(beta) * beta / betaStandardError > Quantiles.normal(0.95);
    }

    private static double check(Input input) {
        Checks checks = new Checks();
        double confidence = checks.openShare("confidence", "Confidence", requireNonNullElse(input.confidence(), 0.8));
        List<Interval> intervals = input.intervals();
        double start = 0;
        long total = 0;
        for (int i = 0; i < intervals.size(); i++) {
            Interval interval = intervals.get(i);
            if (checks.positive("intervals[" + i + "].endTime", "An interval's end", interval.endTime()) <= start) {
                checks.fail(
                        "intervals[" + i + "].endTime",
                        "Each interval must end after the one before, here " + Figures.exact(start)
                                + ". Give cumulative times, in order.");
            }
            if (interval.failures() < 0) {
                checks.fail("intervals[" + i + "].failures", "A count of failures must be 0 or more.");
            }
            start = interval.endTime();
            total += interval.failures();
        }
        if (intervals.size() < FEWEST_GROUPS) {
            checks.fail(
                    "intervals", "A grouped fit needs at least 3 intervals, and there are " + intervals.size() + ".");
        } else if (total < Tracking.FEWEST_FAILURES || total > Integer.MAX_VALUE) {
            checks.fail(
                    "intervals",
                    "A grouped fit needs at least 3 failures (and at most two billion), and there are " + total + ".");
        } else if (total == intervals.get(0).failures()
                || total == intervals.get(intervals.size() - 1).failures()) {
            checks.fail(
                    "intervals",
                    "Every failure is in the first or in the last interval, so no trend can be fitted. Use shorter intervals.");
        }
        checks.done();
        return confidence;
    }

    private static double score(List<Interval> intervals, double[] logs, double beta) {
        double sum = 0;
        for (int i = 0; i < logs.length; i++) {
            sum += intervals.get(i).failures() * slope(logs, i, beta);
        }
        return sum;
    }

    /** One interval's term in the equation for β, Δ(u^β ln u)/Δ(u^β). This form loses no digits for a narrow interval. */
    private static double slope(double[] logs, int i, double beta) {
        if (i == 0) {
            return logs[0];
        }
        double width = logs[i] - logs[i - 1];
        return logs[i] + (width > 0 ? width / Math.expm1(beta * width) : 1 / beta);
    }

    private record Cell(double observed, double expected) {}

    private static List<Cell> pooled(List<Interval> intervals, double[] shares, int failures) {
        List<Cell> cells = new ArrayList<>();
        Cell open = new Cell(0, 0);
        for (int i = 0; i < shares.length; i++) {
            open = new Cell(open.observed + intervals.get(i).failures(), open.expected + failures * shares[i]);
            if (open.expected >= FEWEST_EXPECTED) {
                cells.add(open);
                open = new Cell(0, 0);
            }
        }
        Cell last = cells.isEmpty() ? new Cell(0, 0) : cells.remove(cells.size() - 1);
        cells.add(new Cell(last.observed + open.observed, last.expected + open.expected));
        return cells;
    }
}
