package org.growthline.engine.planning;

import org.growthline.engine.Figures;
import org.jspecify.annotations.Nullable;

/**
 * The curve r(t) = r_GP + d h(t) that every model but the handbook's shares, in plans and in projections alike. r is the failure intensity, r_GP that at
 * the growth potential, d the fix effectiveness, and h the rate of new B-modes.
 */
public record DiscoveryCurve(double growthPotentialIntensity, double fixEffectiveness, Discovery discovery)
        implements GrowthCurve {

    public double intensity(double time) {
        return growthPotentialIntensity + fixEffectiveness * discovery.rate(time);
    }

    public double growthPotentialMtbf() {
        return 1 / growthPotentialIntensity;
    }

    @Override
    public double mtbf(double time) {
        return 1 / intensity(time);
    }

    @Override
    public @Nullable Double timeTo(double mtbf) {
        if (mtbf(0) >= mtbf * (1 - 1e-12)) {
            return 0.0;
        }
        double rate = (1 / mtbf - growthPotentialIntensity) / fixEffectiveness;
        return rate > 0 ? Figures.finite(discovery.timeAtRate(rate)) : null;
    }
}
