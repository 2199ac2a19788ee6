package org.growthline.engine.planning;

/**
 * The gamma exponential order statistic family, h(t) = r_B/(1+bt)^(α+2) for α &gt; -2. PM2 is α = -1.
 *
 * <p>Source: AMSAA TR-2013-42, section 3.
 */
record GammaDiscovery(double initialRate, double scale, double shape) implements Discovery {
    static final double PM2_SHAPE = -1;

    /** The function of this shape whose rate has fallen to a given value at a given time. */
    static GammaDiscovery through(double initialRate, double shape, double time, double rate) {
        double scale = rate >= initialRate ? 0 : new GammaDiscovery(initialRate, 1, shape).timeAtRate(rate) / time;
        return new GammaDiscovery(initialRate, scale, shape);
    }

    @Override
    public double rate(double time) {
        return initialRate * Math.exp(-(shape + 2) * Math.log1p(scale * time));
    }

    @Override
    public double modes(double time) {
        if (scale == 0) {
            return initialRate * time;
        }
        double log = Math.log1p(scale * time);
        double power = -(shape + 1);
        return initialRate / scale * (power == 0 ? log : Math.expm1(power * log) / power);
    }

    @Override
    public double timeAtRate(double rate) {
        return Math.expm1(Math.log(initialRate / rate) / (shape + 2)) / scale;
    }
}
