package org.growthline.engine.forecast;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.growthline.engine.internal.Roots;
import org.growthline.engine.projection.Evidence;
import org.growthline.engine.projection.Mode;
import org.jspecify.annotations.Nullable;

/**
 * A Bayesian forecast of the MTBF, on the gamma EOS family h(t) = C (τ+t)^(σ-1). It is Growthline's own model, and not a standard.
 *
 * <p>It holds draws from the posterior. The seed is fixed, so the same data always give the same answer. docs/forecast.md has the model and its record.
 */
public final class Forecast {
    public static final int FEWEST_MODES = 3;
    private static final int DRAWS = 4000;
    private static final long SEED = 1982;

    private final double endTime;
    private final double[] posterior;
    private final int[] cells = new int[DRAWS];
    /** Each draw's C. */
    private final double[] scales = new double[DRAWS];
    /** Each draw's intensity from A-modes and from what the fixes of the seen modes leave. */
    private final double[] floors = new double[DRAWS];

    private final double[] meanEffects;

    private Forecast(Evidence evidence) {
        endTime = evidence.endTime();
        Priors priors = new Priors();
        List<Mode> seen = evidence.bModes();
        List<ModeTerm> modes =
                seen.stream().map(mode -> new ModeTerm(mode, endTime, priors)).toList();
        meanEffects = IntStream.range(0, Priors.DELTAS)
                .mapToDouble(delta -> seen.stream()
                        .mapToDouble(mode -> Priors.effectiveness(mode.fixEffectiveness(), delta))
                        .average()
                        .orElseThrow())
                .toArray();
        posterior = Posterior.of(modes);
        Sampler random = new Sampler(SEED);
        double neverFixed = evidence.failuresNeverFixed() + 0.5;
        // Cells are picked at even steps of the posterior, which also leaves the draws in the grid's order.
        int cell = 0;
        double reached = posterior[0];
        for (int draw = 0; draw < DRAWS; draw++) {
            while (reached < (draw + 0.5) / DRAWS) {
                reached += posterior[++cell];
            }
            cells[draw] = cell;
            scales[draw] = random.gamma(seen.size()) / Posterior.psi(sigma(cell), tau(cell));
            floors[draw] = random.gamma(neverFixed);
        }
        modes.forEach(mode -> addRemainder(mode, random));
    }

    /** Null with fewer than three B-modes. */
    public static @Nullable Forecast of(Evidence evidence) {
        return evidence.bModes().size() < FEWEST_MODES ? null : new Forecast(evidence);
    }

    /** The MTBF once every mode seen by a time is fixed. Times before the end of the test count as that end; infinity gives the growth potential. */
    public Distribution at(double time) {
        double scaled = Math.max(1, time / endTime);
        double[] mtbfs = new double[DRAWS];
        double now = 0;
        double later = 0;
        for (int draw = 0; draw < DRAWS; draw++) {
            double sigma = sigma(cells[draw]);
            double tau = tau(cells[draw]);
            if (draw == 0 || cells[draw] / Priors.DELTAS != cells[draw - 1] / Priors.DELTAS) {
                now = Math.pow(tau + 1, sigma - 1);
                later = Math.pow(tau + scaled, sigma - 1);
            }
            // Each draw has its own stream, so that a curve over time is smooth.
            Sampler random = new Sampler(SEED + 1 + draw);
            double variance = scales[draw] * (1 - sigma) * later / (tau + scaled);
            double unseen = random.gamma(scales[draw] * later, variance);
            double found =
                    random.gamma(scales[draw] * (now - later), scales[draw] * (1 - sigma) * now / (tau + 1) - variance);
            mtbfs[draw] = endTime / (floors[draw] + unseen + (1 - meanEffects[cells[draw] % Priors.DELTAS]) * found);
        }
        return new Distribution(mtbfs);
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

    /** How likely it is, before and after the data, that every assessed FEF is too hopeful by this much. */
    public record Shortfall(double amount, double prior, double posterior) {}

    public List<Shortfall> shortfalls() {
        return IntStream.range(0, Priors.DELTAS)
                .mapToObj(delta -> new Shortfall(
                        Priors.SHORTFALLS.get(delta),
                        Priors.SHORTFALL_WEIGHTS.get(delta),
                        IntStream.range(0, Priors.CELLS)
                                .filter(cell -> cell % Priors.DELTAS == delta)
                                .mapToDouble(cell -> posterior[cell])
                                .sum()))
                .toList();
    }

    /** Draws the mode's q and rate for every draw, walking the grid as the posterior did. */
    private void addRemainder(ModeTerm mode, Sampler random) {
        double[] sums = new double[Priors.SHARES];
        int tau = -1;
        int sigma = 0;
        for (int draw = 0; draw < DRAWS; draw++) {
            int cell = cells[draw];
            if (draw == 0 || cell != cells[draw - 1]) {
                if (cell / Priors.DELTAS / Priors.SIGMAS != tau) {
                    tau = cell / Priors.DELTAS / Priors.SIGMAS;
                    sigma = 0;
                    mode.start(Priors.tau(tau));
                }
                for (; sigma < cell / Priors.DELTAS % Priors.SIGMAS; sigma++) {
                    mode.nextSigma();
                }
                mode.accumulate(cell % Priors.DELTAS, sums);
            }
            double target = random.uniform() * sums[Priors.SHARES - 1];
            int q = 0;
            while (sums[q] < target) {
                q++;
            }
            floors[draw] += Priors.share(q) * random.gamma(mode.failures - Priors.sigma(sigma)) / mode.exposure[q];
        }
    }

    private static double sigma(int cell) {
        return Priors.sigma(cell / Priors.DELTAS % Priors.SIGMAS);
    }

    private static double tau(int cell) {
        return Priors.tau(cell / Priors.DELTAS / Priors.SIGMAS);
    }
}
