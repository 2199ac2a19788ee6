package org.growthline.engine.tracking;

import org.growthline.engine.internal.Quantiles;
import org.jspecify.annotations.Nullable;

/**
 * An MTBF with its confidence bounds.
 *
 * @param mtbf null with no failure, like {@code upper}
 * @param lower the lower of the two-sided bounds
 * @param oneSidedLower the lower bound that holds alone at the same confidence, which programs report
 */
public record MtbfEstimate(
        @Nullable Double mtbf, double lower, @Nullable Double upper, double oneSidedLower) {

    /** T/N with chi-square bounds, for a failure rate that did not change. */
    public static MtbfEstimate constantRate(long failures, double time, double confidence, Termination termination) {
        double tail = (1 - confidence) / 2;
        // Stopping at a failure leaves no part-run interval, which removes two degrees of freedom.
        double degrees = 2.0 * failures + (termination == Termination.TIME ? 2 : 0);
        return new MtbfEstimate(
                failures == 0 ? null : time / (double) failures,
                2 * time / Quantiles.chiSquare(1 - tail, degrees),
                failures == 0 ? null : 2 * time / Quantiles.chiSquare(tail, 2.0 * failures),
                2 * time / Quantiles.chiSquare(confidence, degrees));
    }
}
