package org.growthline.engine.forecast;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.growthline.engine.projection.Mode;

/**
 * One seen B-mode's factor in the posterior, q^k (τ + E(q))^(σ-n) over the cells of q, where E(q) = v + q (1 - v) is its exposure.
 *
 * <p>σ moves along an even grid, so each step multiplies the factor by a constant and needs no exponential.
 */
final class ModeTerm {
    private static final double[] LOG_SHARES = IntStream.range(0, Priors.SHARES)
            .mapToDouble(q -> Math.log(Priors.share(q)))
            .toArray();

    final int failures;
    /** The prior of q, for each shortfall. */
    final double[][] prior;
    /** The factor at the present τ and σ, over exp(logScale). */
    final double[] factor = new double[Priors.SHARES];
    /** τ + E(q). */
    final double[] exposure = new double[Priors.SHARES];

    private final double[] step = new double[Priors.SHARES];
    private final int recurrences;
    private final double fixTime;
    private double logScale;

    ModeTerm(Mode mode, double endTime, Priors priors) {
        failures = mode.failures();
        recurrences = mode.recurrences();
        fixTime = requireNonNullElse(mode.fixTime(), endTime) / endTime;
        prior = priors.shareWeights(mode.fixEffectiveness());
    }

    /** Whether any test time has passed since its fix, without which the data say nothing of q. */
    boolean tested() {
        return fixTime < 1;
    }

    double logScale() {
        return logScale;
    }

    /** Moves to a τ and the first σ. */
    void start(double tau) {
        if (!tested()) {
            Arrays.fill(exposure, tau + 1);
            Arrays.fill(factor, 1);
            Arrays.fill(step, 1);
            return;
        }
        logScale = Double.NEGATIVE_INFINITY;
        for (int q = 0; q < Priors.SHARES; q++) {
            exposure[q] = tau + fixTime + Priors.share(q) * (1 - fixTime);
            double log = Math.log(exposure[q]);
            step[q] = Math.exp(Priors.SIGMA_STEP * log);
            factor[q] = recurrences * LOG_SHARES[q] + (Priors.sigma(0) - failures) * log;
            logScale = Math.max(logScale, factor[q]);
        }
        for (int q = 0; q < Priors.SHARES; q++) {
            factor[q] = Math.exp(factor[q] - logScale);
        }
    }

    void nextSigma() {
        for (int q = 0; q < Priors.SHARES; q++) {
            factor[q] *= step[q];
        }
    }

    /** Fills in the running sum over q of prior times factor, and returns its total. */
    double accumulate(int delta, double[] sums) {
        double[] weights = prior[delta];
        double sum = 0;
        for (int q = 0; q < Priors.SHARES; q++) {
            sum += weights[q] * factor[q];
            sums[q] = sum;
        }
        return sum;
    }
}
