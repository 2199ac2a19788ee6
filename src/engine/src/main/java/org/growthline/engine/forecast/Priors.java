package org.growthline.engine.forecast;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Beta;

/**
 * The forecast's grid of parameters, and what is believed of them before any data. A cell of the grid is one τ and one σ of the discovery function, and
 * one quality of the fixes. Time is measured so that the test so far has length 1.
 */
final class Priors {
    static final int SIGMAS = 30;
    static final int TAUS = 13;
    /** The amounts by which the assessed fix effectiveness of every mode might be too hopeful. */
    static final List<Double> SHORTFALLS = List.of(-0.1, 0.0, 0.1, 0.2, 0.35);

    static final List<Double> SHORTFALL_WEIGHTS = List.of(0.10, 0.45, 0.25, 0.12, 0.08);

    /** The shares of the fixes that might be duds, which are fixes that do nothing. */
    private static final double[] DUDS = {0, 0.25};

    private static final double[] DUD_WEIGHTS = {0.8, 0.2};

    /** A quality is one account of how good the fixes are: a shortfall together with a share of duds. */
    static final int QUALITIES = SHORTFALLS.size() * DUDS.length;

    static final int CELLS = TAUS * SIGMAS * QUALITIES;
    /** How many values are tried for q, the share of a mode's intensity that its fix leaves: 40 evenly spaced ones, and q = 1 for a dud. */
    static final int SHARES = 41;

    static final double SIGMA_STEP = 2.9 / SIGMAS;
    /** How tightly true effects scatter about the assessed one: the sum of the beta distribution's parameters. */
    private static final double CONCENTRATION = 10;

    private static final double[] TAU_VALUES = IntStream.range(0, TAUS)
            .mapToDouble(index -> Math.pow(10, -3 + (index + 0.5) * 4 / TAUS))
            .toArray();

    private final Map<Double, double[][]> shareWeights = new HashMap<>();

    /** The grid's values of σ, which are evenly spaced between -2 and 0.9. */
    static double sigma(int index) {
        return -2 + (index + 0.5) * SIGMA_STEP;
    }

    /** The grid's values of τ, whose logarithms are evenly spaced between those of 0.001 and 10. */
    static double tau(int index) {
        return TAU_VALUES[index];
    }

    static double share(int index) {
        return Math.min(1, (index + 0.5) / (SHARES - 1));
    }

    static int cell(int tau, int sigma, int quality) {
        return (tau * SIGMAS + sigma) * QUALITIES + quality;
    }

    static int tauOf(int cell) {
        return cell / QUALITIES / SIGMAS;
    }

    static int sigmaOf(int cell) {
        return cell / QUALITIES % SIGMAS;
    }

    static int qualityOf(int cell) {
        return cell % QUALITIES;
    }

    static int shortfallOf(int quality) {
        return quality / DUDS.length;
    }

    static double weight(int quality) {
        return SHORTFALL_WEIGHTS.get(shortfallOf(quality)) * DUD_WEIGHTS[quality % DUDS.length];
    }

    /** The mean share of a mode's intensity that its fix leaves, duds included. */
    static double meanShare(double assessed, int quality) {
        return 1 - (1 - DUDS[quality % DUDS.length]) * effectiveness(assessed, quality);
    }

    /** The mean effectiveness of a fix that is not a dud. */
    private static double effectiveness(double assessed, int quality) {
        return Math.max(0.01, Math.min(0.99, assessed - SHORTFALLS.get(shortfallOf(quality))));
    }

    /** For each quality, the prior probability of each cell of q. */
    double[][] shareWeights(double assessed) {
        return shareWeights.computeIfAbsent(assessed, key -> {
            double[][] weights = new double[QUALITIES][SHARES];
            for (int quality = 0; quality < QUALITIES; quality += DUDS.length) {
                double effect = effectiveness(assessed, quality);
                double below = 0;
                for (int q = 0; q < SHARES - 1; q++) {
                    double upTo = Beta.regularizedBeta(
                            (q + 1.0) / (SHARES - 1), CONCENTRATION * (1 - effect), CONCENTRATION * effect);
                    for (int dud = 0; dud < DUDS.length; dud++) {
                        // The far tail is lost to rounding in the difference, and must stay possible.
                        weights[quality + dud][q] = (1 - DUDS[dud]) * Math.max(upTo - below, 1e-17);
                        weights[quality + dud][SHARES - 1] = DUDS[dud];
                    }
                    below = upTo;
                }
            }
            return weights;
        });
    }

    /** The first cell at which running sums reach a value. */
    static int reaching(double[] sums, double value) {
        // A binary search with no early exit compiles without branches, which random values would keep mispredicting.
        int at = 0;
        for (int left = sums.length; left > 1; left -= left / 2) {
            at = sums[at + left / 2 - 1] < value ? at + left / 2 : at;
        }
        return at;
    }

    /** For each quality, the running sums of the prior, to draw a fresh q from. */
    double[][] shareSums(double assessed) {
        return Stream.of(shareWeights(assessed))
                .map(weights -> {
                    double[] sums = weights.clone();
                    Arrays.parallelPrefix(sums, Double::sum);
                    return sums;
                })
                .toArray(double[][]::new);
    }
}
