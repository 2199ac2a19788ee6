package org.growthline.engine.tracking;

/** Raises ascending values to one power, by the same short cut as {@link NearbyLogs}. */
final class NearbyPowers {
    private final double exponent;
    private final double close;
    private final double second;
    private final double third;
    private double reciprocal = Double.POSITIVE_INFINITY;
    private double power;

    NearbyPowers(double exponent) {
        this.exponent = exponent;
        close = NearbyLogs.CLOSE / Math.max(1, exponent);
        second = exponent * (exponent - 1) / 2;
        third = second * (exponent - 2) / 3;
    }

    double of(double value) {
        double step = value * reciprocal - 1;
        if (step > close) {
            reciprocal = 1 / value;
            power = Math.pow(value, exponent);
            return power;
        }
        return power * (1 + step * (exponent + step * (second + step * third)));
    }
}
