package org.growthline.engine.forecast;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;

/** The forecast's grid of parameters, and what is believed of them before any data. Time is in units of the test so far. */
final class Priors {
    static final int SIGMAS = 30;
    static final int TAUS = 13;
    /** By how much every assessed FEF is too hopeful. */
    static final List<Double> SHORTFALLS = List.of(-0.1, 0.0, 0.1, 0.2);

    static final List<Double> SHORTFALL_WEIGHTS = List.of(0.10, 0.45, 0.30, 0.15);
    static final int DELTAS = SHORTFALLS.size();
    static final int CELLS = TAUS * SIGMAS * DELTAS;
    /** Cells for q, the share of its intensity that a fix leaves. */
    static final int SHARES = 40;

    static final double SIGMA_STEP = 2.9 / SIGMAS;
    /** How tightly true effects scatter about the assessed one: the sum of the beta distribution's parameters. */
    private static final double CONCENTRATION = 10;

    private static final double[] TAU_VALUES = IntStream.range(0, TAUS)
            .mapToDouble(index -> Math.pow(10, -3 + (index + 0.5) * 4 / TAUS))
            .toArray();

    private final Map<Double, double[][]> shareWeights = new HashMap<>();

    /** Uniform on [-2, 0.9]. */
    static double sigma(int index) {
        return -2 + (index + 0.5) * SIGMA_STEP;
    }

    /** Uniform in log10 on [-3, 1]. */
    static double tau(int index) {
        return TAU_VALUES[index];
    }

    static double share(int index) {
        return (index + 0.5) / SHARES;
    }

    static int cell(int tau, int sigma, int delta) {
        return (tau * SIGMAS + sigma) * DELTAS + delta;
    }

    static double effectiveness(double assessed, int delta) {
        return Math.max(0.01, Math.min(0.99, assessed - SHORTFALLS.get(delta)));
    }

    /** For each shortfall, the prior probability of each cell of q. */
    double[][] shareWeights(double assessed) {
        return shareWeights.computeIfAbsent(assessed, key -> {
            double[][] weights = new double[DELTAS][SHARES];
            for (int delta = 0; delta < DELTAS; delta++) {
                double effect = effectiveness(assessed, delta);
                double below = 0;
                for (int q = 0; q < SHARES; q++) {
                    double upTo = Beta.regularizedBeta(
                            (q + 1.0) / SHARES, CONCENTRATION * (1 - effect), CONCENTRATION * effect);
                    // The far tail is lost to rounding in the difference, and must stay possible.
                    weights[delta][q] = Math.max(upTo - below, 1e-17);
                    below = upTo;
                }
            }
            return weights;
        });
    }
}
