package org.growthline.engine.sensitivity;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.growthline.engine.planning.DiscoveryCurve;
import org.growthline.engine.planning.GrowthCurve;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.planning.PowerLawDiscovery;
import org.growthline.engine.planning.Replan;
import org.growthline.engine.planning.Timeline;
import org.growthline.engine.projection.CrowExtended;

/**
 * The updated curve with the test so far held still. The levers act on what is yet to come: the management strategy scales the share of open and unseen
 * intensity that gets a fix, and the discovery beta turns h(t) about its present value.
 */
record DataBasis(Plan plan, Timeline timeline, CrowExtended fit, double managementStrategy) implements Basis {
    @Override
    public double fromTime() {
        return fit.endTime();
    }

    @Override
    public Map<Lever, Double> settings() {
        return Map.of(
                Lever.DEMONSTRATED_MTBF,
                1 / fit.demonstratedIntensity(),
                Lever.MANAGEMENT_STRATEGY,
                managementStrategy,
                Lever.FIX_EFFECTIVENESS,
                fit.fixEffectiveness(),
                Lever.DISCOVERY_BETA,
                fit.discovery().beta());
    }

    @Override
    public GrowthCurve curve(ToDoubleFunction<Lever> value) {
        CrowExtended fixed = fit.withFixEffectiveness(value.applyAsDouble(Lever.FIX_EFFECTIVENESS));
        double demonstrated = 1 / value.applyAsDouble(Lever.DEMONSTRATED_MTBF);
        double removable = fit.demonstratedIntensity() - fixed.growthPotentialIntensity();
        double asked = value.applyAsDouble(Lever.MANAGEMENT_STRATEGY)
                / managementStrategy
                * demonstrated
                / fit.demonstratedIntensity();
        // Fixes cannot remove more intensity than the system has.
        boolean removesAll = asked * removable >= demonstrated * (1 - 1e-12);
        double share = removesAll ? demonstrated / removable : asked;
        double beta = value.applyAsDouble(Lever.DISCOVERY_BETA);
        double potential = removesAll ? 0 : demonstrated - share * removable;
        PowerLawDiscovery discovery = new PowerLawDiscovery(
                fit.endTime(),
                share * fit.discovery().anchorModes() * fit.discovery().beta() / beta,
                beta,
                Double.MAX_VALUE);
        return new DiscoveryCurve(potential, fixed.fixEffectiveness(), discovery.notRising());
    }

    @Override
    public Plan toPlan(ToDoubleFunction<Lever> value, GrowthCurve curve, Timeline phases) {
        return Replan.of(
                (DiscoveryCurve) curve,
                fit.endTime(),
                plan.goalMtbf(),
                phases,
                plan.input().unit());
    }
}
