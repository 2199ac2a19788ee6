package org.growthline.engine.projection;

import org.growthline.engine.internal.Quantiles;

/** An estimate of one of a plan's assumptions, with two-sided bounds. */
public record Estimate(double value, double lower, double upper) {

    /** A share of failures, with Wilson's bounds. */
    public static Estimate share(long part, long whole, double confidence) {
        double share = (double) part / (double) whole;
        double spread = Math.pow(Quantiles.normal((1 + confidence) / 2), 2) / (double) whole;
        double half = Math.sqrt(spread * share * (1 - share) + spread * spread / 4);
        return new Estimate(
                share,
                Math.max(0, (share + spread / 2 - half) / (1 + spread)),
                Math.min(1, (share + spread / 2 + half) / (1 + spread)));
    }

    /** A power law's beta from K first occurrences. Given K, 2β Σ ln(T/x) is chi-square on 2K degrees of freedom. */
    public static Estimate beta(double beta, int count, boolean biasCorrected, double confidence) {
        double logSum = (count - (biasCorrected ? 1 : 0)) / beta;
        return new Estimate(
                beta,
                Quantiles.chiSquare((1 - confidence) / 2, 2.0 * count) / (2 * logSum),
                Quantiles.chiSquare((1 + confidence) / 2, 2.0 * count) / (2 * logSum));
    }
}
