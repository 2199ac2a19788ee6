package org.growthline.engine.forecast;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.growthline.engine.projection.Mode;

/**
 * One seen B-mode's factor in the posterior, q^k (τ + E(q))^(σ-n). The mode failed n times, k of them after its fix. The fix went in at the time v, and
 * left the share q of its intensity, so that the mode has been exposed for E(q) = v + q (1 - v).
 *
 * <p>A state is one of the values of q in {@link Priors}. A second fix that has been tested has a q of its own, and a state is then a pair of values.
 *
 * <p>σ moves along an even grid, so each step multiplies the factor by a constant and needs no exponential.
 */
final class ModeTerm {
    final int failures;

    /** In each state, the share of its original intensity that the mode has now. */
    final double[] left;

    /** τ + E(q), in each state. */
    final double[] exposure;

    /** The prior of each state, for each quality of the fixes. */
    private final double[][] prior;

    /** The factor in each state at the present τ and σ, divided by exp(logScale) so that it cannot underflow. */
    private final double[] factor;

    private final double[] step;
    private final double[] run;
    private final double[] logLikelihood;
    private final boolean tested;
    private double logScale;

    ModeTerm(Mode mode, double endTime, Priors priors) {
        failures = mode.failures();
        tested = mode.fixedBefore(endTime);
        Mode.SecondFix second = mode.secondFix() != null && mode.secondFix().time() < endTime ? mode.secondFix() : null;
        double first = requireNonNullElse(mode.fixTime(), endTime) / endTime;
        double again = second == null ? 1 : second.time() / endTime;
        int states = second == null ? Priors.SHARES : Priors.SHARES * Priors.SHARES;
        left = new double[states];
        exposure = new double[states];
        factor = new double[states];
        step = new double[states];
        run = new double[states];
        logLikelihood = new double[states];
        for (int state = 0; state < states; state++) {
            double q = Priors.share(state % Priors.SHARES);
            double then = second == null ? 1 : Priors.share(state / Priors.SHARES);
            left[state] = q * then;
            run[state] = first + q * (again - first) + q * then * (1 - again);
            logLikelihood[state] = !tested
                    ? 0
                    : mode.recurrences() * Math.log(q) + (second == null ? 0 : second.recurrences() * Math.log(then));
        }
        double[][] weights = priors.shareWeights(mode.fixEffectiveness());
        prior = second == null ? weights : paired(weights, priors.shareWeights(second.fixEffectiveness()));
    }

    int states() {
        return left.length;
    }

    /** Whether any test time has passed since its fix, without which the data say nothing of q. */
    boolean tested() {
        return tested;
    }

    double logScale() {
        return logScale;
    }

    /** Computes the factor at a value of τ and the grid's first σ. */
    void start(double tau) {
        if (!tested) {
            Arrays.fill(exposure, tau + 1);
            Arrays.fill(factor, 1);
            Arrays.fill(step, 1);
            return;
        }
        logScale = Double.NEGATIVE_INFINITY;
        for (int state = 0; state < factor.length; state++) {
            exposure[state] = tau + run[state];
            double log = Math.log(exposure[state]);
            step[state] = Math.exp(Priors.SIGMA_STEP * log);
            factor[state] = logLikelihood[state] + (Priors.sigma(0) - failures) * log;
            // A dud is not possible under every quality, and must not push the others below the smallest double.
            logScale = prior[0][state] > 0 ? Math.max(logScale, factor[state]) : logScale;
        }
        for (int state = 0; state < factor.length; state++) {
            factor[state] = Math.exp(Math.min(factor[state] - logScale, 200));
        }
    }

    void nextSigma() {
        for (int state = 0; state < factor.length; state++) {
            factor[state] *= step[state];
        }
    }

    /**
     * Fills in the factor's expectation under each quality of the fixes. For a mode with one fix, two qualities that differ only in their share of duds
     * use the same sum.
     */
    void expect(double[] expectations) {
        int dud = Priors.SHARES - 1;
        double sum = 0;
        for (int quality = 0; quality < Priors.QUALITIES; quality++) {
            double[] weights = prior[quality];
            if (factor.length > Priors.SHARES || weights[dud] == 0) {
                sum = 0;
                for (int state = 0; state < factor.length; state++) {
                    sum += weights[state] * factor[state];
                }
                expectations[quality] = sum;
            } else {
                expectations[quality] = (1 - weights[dud]) * sum + weights[dud] * factor[dud];
            }
        }
    }

    /** Fills in the running sum over the states of prior times factor. */
    void accumulate(int quality, double[] sums) {
        double[] weights = prior[quality];
        double sum = 0;
        for (int state = 0; state < factor.length; state++) {
            sum += weights[state] * factor[state];
            sums[state] = sum;
        }
    }

    private static double[][] paired(double[][] first, double[][] second) {
        return IntStream.range(0, Priors.QUALITIES)
                .mapToObj(quality -> IntStream.range(0, Priors.SHARES * Priors.SHARES)
                        .mapToDouble(
                                state -> first[quality][state % Priors.SHARES] * second[quality][state / Priors.SHARES])
                        .toArray())
                .toArray(double[][]::new);
    }
}
