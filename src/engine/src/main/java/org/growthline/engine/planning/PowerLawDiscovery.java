package org.growthline.engine.planning;

import org.apache.commons.math3.special.Gamma;

/**
 * Crow's discovery function, h(t) = λβt^(β-1), held at or below an initial rate.
 *
 * <p>It is anchored at the number of modes seen by a time, since λ itself overflows for extreme fits.
 * Source: ReliaSoft, Continuous Reliability Growth Planning.
 */
public record PowerLawDiscovery(double anchorTime, double anchorModes, double beta, double initialRate)
        implements Discovery {

    /** The planning form, in which the mean time to the first B-mode is 1/initialRate: λ = (r_B Γ(1+1/β))^β. */
    static PowerLawDiscovery planned(double initialRate, double beta) {
        return new PowerLawDiscovery(1 / initialRate, Math.exp(beta * Gamma.logGamma(1 + 1 / beta)), beta, initialRate);
    }

    /** The same function, but never above its rate at the anchor if it would rise from there. */
    public PowerLawDiscovery notRising() {
        return beta < 1 ? this : new PowerLawDiscovery(anchorTime, anchorModes, beta, anchorRate());
    }

    public double lambda() {
        return anchorModes / Math.pow(anchorTime, beta);
    }

    /** t0, until which the rate stays at its initial value. */
    double initializationTime() {
        return timeAtRate(initialRate);
    }

    @Override
    public double rate(double time) {
        return Math.min(initialRate, anchorRate() * Math.pow(time / anchorTime, beta - 1));
    }

    @Override
    public double modes(double time) {
        return anchorModes * Math.pow(time / anchorTime, beta);
    }

    @Override
    public double timeAtRate(double rate) {
        return beta < 1 ? anchorTime * Math.pow(rate / anchorRate(), 1 / (beta - 1)) : Double.POSITIVE_INFINITY;
    }

    private double anchorRate() {
        return anchorModes * beta / anchorTime;
    }
}
