package org.growthline.engine.internal;

import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;

/** Quantiles of the standard distributions. */
public final class Quantiles {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    private Quantiles() {}

    public static double normal(double probability) {
        return NORMAL.inverseCumulativeProbability(probability);
    }

    public static double chiSquare(double probability, double degreesOfFreedom) {
        return new ChiSquaredDistribution(null, degreesOfFreedom, 1e-14).inverseCumulativeProbability(probability);
    }
}
