package org.growthline.engine.planning;

import org.growthline.engine.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * What is left of a plan after some test time. A plan that was fitted to the test so far is judged on this part alone, since the earlier part of
 * its curve describes results and assumes nothing.
 *
 * @param startMtbf the nominal curve at that time
 * @param plannedTime from then to the last phase's end less its fix delay
 * @param crowTime the further time that the goal needs if the rate of new modes falls from its present value at the historical discovery beta of 0.7; null if no time would do
 * @param expectedBModes those still to be seen
 */
public record RestOfPlan(
        double startMtbf, double plannedTime, @Nullable Double crowTime, double expectedBModes) {

    /** Throws {@link InvalidInputException} unless the plan has a discovery function and the time is above 0. */
    public static RestOfPlan of(Plan plan, double fromTime) {
        if (!(plan.curve() instanceof DiscoveryCurve curve) || !(fromTime > 0)) {
            throw new InvalidInputException(
                    "fromTime", "Give a time above 0, and a plan of any model but the handbook's.");
        }
        Discovery discovery = curve.discovery();
        double beta = Realism.TYPICAL_DISCOVERY_BETA;
        double rate = discovery.rate(fromTime);
        Double reached = new DiscoveryCurve(
                        curve.growthPotentialIntensity(),
                        curve.fixEffectiveness(),
                        new PowerLawDiscovery(fromTime, rate * fromTime / beta, beta, rate))
                .timeTo(plan.goalMtbf());
        Phase last = plan.timeline().last();
        return new RestOfPlan(
                curve.mtbf(fromTime),
                Math.max(0, last.laggedEnd() - fromTime),
                reached == null ? null : Math.max(0, reached - fromTime),
                discovery.modes(Math.max(fromTime, last.endTime())) - discovery.modes(fromTime));
    }
}
