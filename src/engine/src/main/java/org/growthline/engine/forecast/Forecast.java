package org.growthline.engine.forecast;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.growthline.engine.internal.Roots;
import org.growthline.engine.projection.Evidence;
import org.jspecify.annotations.Nullable;

/**
 * A Bayesian forecast of the MTBF, on the gamma EOS family h(t) = C (τ+t)^(σ-1). It is Growthline's own model, and not a standard.
 *
 * <p>It holds draws from the posterior. The seed is fixed, so the same data always give the same answer. docs/reference/formulas.md gives the model, and
 * docs/reference/accuracy.md says how often it has been right.
 */
public final class Forecast {
    public static final int FEWEST_MODES = 3;
    private static final int FEWEST_TRIALS = 20;
    private static final int TRIALS_FOR_EACH_MODE = 4;

    final Draws draws;
    private final double endTime;
    private final boolean fixTested;

    private Forecast(Evidence evidence) {
        endTime = evidence.endTime();
        fixTested = evidence.bModes().stream().anyMatch(mode -> mode.fixedBefore(endTime));
        draws = new Draws(evidence);
    }

    /** Returns null if fewer than three B-modes have been seen. */
    public static @Nullable Forecast of(Evidence evidence) {
        return evidence.bModes().size() < FEWEST_MODES ? null : new Forecast(evidence);
    }

    /**
     * The fewest trials of a one-shot system for which the forecast's interval holds the truth as often as it claims. With fewer, one trial fails in
     * several modes too often for a Poisson model.
     */
    public static int fewestTrials(Evidence evidence) {
        return Math.max(FEWEST_TRIALS, TRIALS_FOR_EACH_MODE * evidence.bModes().size());
    }

    public double endTime() {
        return endTime;
    }

    /** Whether any test time has passed since a fix, without which the data say nothing of how good the fixes are. */
    public boolean fixTested() {
        return fixTested;
    }

    /** The MTBF once every mode seen by a time is fixed. Times before the end of the test count as that end; infinity gives the growth potential. */
    public Distribution at(double time) {
        return mtbfs(draws.intensities(later(time)));
    }

    /** The test time at which the chance of an MTBF reaches a level; null if none within a million times the test so far does. */
    public @Nullable Double timeFor(double mtbf, double chance) {
        DoublePredicate enough = log -> at(endTime * Math.exp(log)).chanceOfAtLeast(mtbf) >= chance;
        double furthest = Math.log(1e6);
        return enough.test(0)
                ? Double.valueOf(endTime)
                : enough.test(furthest)
                        ? Double.valueOf(endTime * Math.exp(Roots.edge(enough, furthest, 0, 12)))
                        : null;
    }

    /** A count's median and its central 80% band. */
    public record Band(double lower, double median, double upper) {
        static Band of(double[] counts) {
            Distribution sorted = new Distribution(counts);
            return new Band(sorted.quantile(0.1), sorted.quantile(0.5), sorted.quantile(0.9));
        }

        public boolean holds(double count) {
            return lower <= count && count <= upper;
        }
    }

    /** What the test from now to some time will bring. New modes are B-modes. */
    public record NextPhase(Band failures, Band newModes) {}

    /**
     * The failures and new modes to expect up to a time, if no fix is made along the way.
     *
     * @param allFixesIn whether every open fix is in from now on, or only those that have been put in
     */
    public NextPhase nextPhase(double time, boolean allFixesIn) {
        double scaled = Math.max(1, time / endTime);
        double[] now = draws.intensities(draws.later(1));
        double[] failures = new double[Draws.COUNT];
        double[] modes = new double[Draws.COUNT];
        Sampler random = new Sampler(Draws.SEED - 1);
        for (int draw = 0; draw < Draws.COUNT; draw++) {
            double sigma = draws.sigma(draw);
            double tau = draws.tau(draw);
            failures[draw] = random.poisson((now[draw] + (allFixesIn ? 0 : draws.waiting[draw])) * (scaled - 1));
            modes[draw] = random.poisson(
                    draws.scales[draw] * (Math.pow(tau + scaled, sigma) - Math.pow(tau + 1, sigma)) / sigma);
        }
        return new NextPhase(Band.of(failures), Band.of(modes));
    }

    /** How likely it is, before and after the data, that every assessed FEF is too hopeful by this much. */
    public record Shortfall(double amount, double prior, double posterior) {}

    public List<Shortfall> shortfalls() {
        return IntStream.range(0, Priors.SHORTFALLS.size())
                .mapToObj(index -> new Shortfall(
                        Priors.SHORTFALLS.get(index),
                        Priors.SHORTFALL_WEIGHTS.get(index),
                        IntStream.range(0, Priors.CELLS)
                                .filter(cell -> Priors.shortfallOf(Priors.qualityOf(cell)) == index)
                                .mapToDouble(cell -> draws.posterior[cell])
                                .sum()))
                .toList();
    }

    Draws.Later later(double time) {
        return draws.later(Math.max(1, time / endTime));
    }

    Distribution mtbfs(double[] intensities) {
        return new Distribution(DoubleStream.of(intensities)
                .map(intensity -> endTime / intensity)
                .toArray());
    }
}
