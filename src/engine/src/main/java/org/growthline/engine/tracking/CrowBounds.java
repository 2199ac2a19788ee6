package org.growthline.engine.tracking;

import static java.util.Objects.requireNonNull;

import org.apache.commons.math3.special.Gamma;
import org.growthline.engine.internal.Quantiles;
import org.growthline.engine.internal.Roots;

/** Crow's exact bounds on the instantaneous MTBF, as multipliers of its uncorrected estimate. */
final class CrowBounds {
    private static final double NEGLIGIBLE = 1e-18;
    /** From here on the log of a gamma product is so nearly normal that a skewness correction is exact to eight digits. */
    private static final int NEARLY_NORMAL = 5000;

    private CrowBounds() {}

    static double lower(int failures, double tail, Termination termination) {
        return termination == Termination.TIME
                ? timeTerminated(failures, failures, tail)
                : failureTerminated(failures, 1 - tail);
    }

    static double upper(int failures, double tail, Termination termination) {
        return termination == Termination.TIME
                ? timeTerminated(failures, failures - 1, 1 - tail)
                : failureTerminated(failures, tail);
    }

    private static double timeTerminated(int failures, int terms, double probability) {
        double x = requireNonNull(
                Roots.near(v -> besselShare(v, terms) - probability, 2.0 * failures, 2 / Math.sqrt(failures)));
        return 4.0 * failures * failures / (x * x);
    }

    /**
     * Crow's H(x, k): the first k terms of the series of the Bessel function I₁(x), divided by the whole series. It is summed outwards from the largest
     * term, so that nothing overflows.
     */
    private static double besselShare(double x, int terms) {
        double square = x * x / 4;
        long mode = Math.max(1, Math.round(x / 2));
        double all = 1;
        double head = mode <= terms ? 1 : 0;
        double term = 1;
        for (long j = mode + 1; term > NEGLIGIBLE; j++) {
            term *= square / ((j - 1.0) * j);
            all += term;
            head += j <= terms ? term : 0;
        }
        term = 1;
        for (long j = mode - 1; j >= 1 && term > NEGLIGIBLE; j--) {
            term *= (j + 1.0) * j / square;
            all += term;
            head += j <= terms ? term : 0;
        }
        return head / all;
    }

    /** N² divided by a quantile of the product of two independent variables, Gamma(N-1) and Gamma(N). */
    private static double failureTerminated(int failures, double probability) {
        double n = failures;
        if (failures >= NEARLY_NORMAL) {
            double z = Quantiles.normal(probability);
            double deviation = Math.sqrt(Gamma.trigamma(n - 1) + Gamma.trigamma(n));
            double skewness = -deviation / 2;
            return n
                    * n
                    / Math.exp(Gamma.digamma(n - 1) + Gamma.digamma(n) + deviation * (z + skewness * (z * z - 1) / 6));
        }
        return n * n / requireNonNull(Roots.near(z -> productProbability(n, z) - probability, n * n, 4 / Math.sqrt(n)));
    }

    /** P(XY ≤ z), by the trapezoid rule over ln Y, which converges geometrically for so smooth an integrand. */
    private static double productProbability(double n, double z) {
        double step = 0.4 / Math.sqrt(n);
        double sum = 0;
        double weights = 0;
        for (int i = -50; i <= 25; i++) {
            double u = i * step;
            double weight = Math.exp(n * (u - Math.expm1(u)));
            sum += weight * Gamma.regularizedGammaP(n - 1, z / (n * Math.exp(u)));
            weights += weight;
        }
        return sum / weights;
    }
}
