package org.growthline.engine.tracking;

/** Logarithms of ascending values. In a long log neighbours lie so close that a short series from the last full logarithm is exact to rounding, and several times faster. */
final class NearbyLogs {
    /** A relative step whose fourth power is lost in rounding. */
    static final double CLOSE = 2e-4;

    private double reciprocal = Double.POSITIVE_INFINITY;
    private double log;

    double of(double value) {
        double step = value * reciprocal - 1;
        if (step > CLOSE) {
            reciprocal = 1 / value;
            log = Math.log(value);
            return log;
        }
        return log + step * (1 - step * (0.5 - step * (1.0 / 3)));
    }
}
