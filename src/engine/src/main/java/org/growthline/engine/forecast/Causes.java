package org.growthline.engine.forecast;

import org.growthline.engine.planning.DiscoveryCurve;
import org.growthline.engine.planning.Plan;
import org.jspecify.annotations.Nullable;

/**
 * The four things that decide the final intensity r_I (1 - MS d (1 - u)), in the order r_I, MS, u and d.
 * Any plan but the handbook's has them, and so has each draw of a forecast.
 *
 * @param unseen u, the share of the B-modes' intensity that is still unseen at the last lagged time
 */
public record Causes(double initialIntensity, double managementStrategy, double unseen, double fixEffectiveness) {
    /** Null for the handbook's curve, which has no such parts. */
    public static @Nullable Causes of(Plan plan) {
        Double strategy = plan.managementStrategy();
        return plan.curve() instanceof DiscoveryCurve curve && strategy != null
                ? new Causes(
                        1 / plan.initialMtbf(),
                        strategy,
                        curve.discovery().rate(plan.timeline().last().laggedEnd()) * plan.initialMtbf() / strategy,
                        curve.fixEffectiveness())
                : null;
    }

    public double finalIntensity() {
        return initialIntensity * (1 - managementStrategy * fixEffectiveness * (1 - unseen));
    }

    /**
     * Splits ln(other's final intensity / this one's) among the four by Shapley's rule: each one's mean effect over the 24 orders of changing one at a time. The
     * initial intensity is a plain factor, so only the other three need their orders.
     */
    double[] split(Causes other) {
        double[] logs = new double[8];
        for (int changed = 0; changed < 8; changed++) {
            logs[changed] = Math.log1p(-Math.min(
                    1 - 1e-12,
                    ((changed & 1) == 0 ? this : other).managementStrategy
                            * (1 - ((changed & 2) == 0 ? this : other).unseen)
                            * ((changed & 4) == 0 ? this : other).fixEffectiveness));
        }
        double[] parts = {Math.log(other.initialIntensity / initialIntensity), 0, 0, 0};
        for (int cause = 0; cause < 3; cause++) {
            for (int before = 0; before < 8; before++) {
                parts[cause + 1] += (before >> cause & 1) == 1
                        ? 0
                        : (logs[before | 1 << cause] - logs[before]) / (Integer.bitCount(before) == 1 ? 6 : 3);
            }
        }
        return parts;
    }
}
