package org.growthline.engine.forecast;

import java.util.SplittableRandom;

/** A seeded source of random numbers. Commons Math's gamma sampler is several times too slow for the millions of draws that a forecast takes. */
final class Sampler {
    private final SplittableRandom random;

    Sampler(long seed) {
        random = new SplittableRandom(seed);
    }

    double uniform() {
        return random.nextDouble();
    }

    /** Gamma with scale 1, by Marsaglia and Tsang (2000). */
    double gamma(double shape) {
        if (shape < 1) {
            return shape > 0 ? gamma(shape + 1) * Math.exp(-random.nextExponential() / shape) : 0;
        }
        double d = shape - 1.0 / 3;
        double c = 1 / Math.sqrt(9 * d);
        while (true) {
            double x = random.nextGaussian();
            double root = 1 + c * x;
            double v = root * root * root;
            double u = random.nextDouble();
            if (v > 0 && (u < 1 - 0.0331 * x * x * x * x || Math.log(u) < x * x / 2 + d * (1 - v + Math.log(v)))) {
                return d * v;
            }
        }
    }

    double gamma(double mean, double variance) {
        return mean > 0 && variance > 0 ? gamma(mean * mean / variance) * variance / mean : 0;
    }

    /** A Poisson count. It is drawn by inversion or, for a large mean, from the Cornish-Fisher expansion, which is then off by at most one. */
    double poisson(double mean) {
        if (mean > 50) {
            double z = random.nextGaussian();
            return Math.max(0, Math.rint(mean + z * Math.sqrt(mean) + (z * z - 1) / 6));
        }
        double term = Math.exp(-mean);
        int count = 0;
        for (double left = random.nextDouble() - term; left > 0 && term > 1e-300; left -= term) {
            term *= mean / ++count;
        }
        return count;
    }
}
