package org.growthline.engine.planning;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.growthline.engine.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * What a plan implies, for judging whether it is realistic. A figure that does not apply is null.
 *
 * @param plannedTime the last phase's end less its fix delay
 * @param crowTime the time that Crow's model needs at the historical discovery beta of 0.7
 * @param liTime the time that Li's polynomial gives, inside its range
 * @param impliedGrowthRate the handbook growth rate that would reach the goal over these phases
 * @param meanModeIntensity the mean intensity of the B-modes expected to be seen
 * @param firstJumpShare the first step up, as a share of the growth from initial MTBF to goal; 1 if it reaches or passes the goal
 * @param largestAModeShare the largest share of A-modes that keeps the goal at 80% of growth potential (AMSAA TR-2013-42, eq. 49); negative if none does
 */
public record Realism(
        double plannedTime,
        @Nullable Double crowTime,
        @Nullable Double liTime,
        @Nullable Double impliedGrowthRate,
        @Nullable Double expectedBModes,
        @Nullable Double meanModeIntensity,
        @Nullable Double firstJumpShare,
        double largestAModeShare) {
    public static final double TYPICAL_DISCOVERY_BETA = 0.7;
    private static final double TYPICAL_MANAGEMENT_STRATEGY = 0.95;

    public static Realism of(Plan plan) {
        List<Phase> phases = plan.timeline().phases();
        double end = plan.timeline().last().endTime();
        double growth = plan.goalMtbf() - plan.initialMtbf();
        double strategy = strategy(plan);
        boolean grows = phases.size() > 1 && growth > 0;
        Discovery discovery = plan.curve() instanceof DiscoveryCurve curve ? curve.discovery() : null;
        DiscoveryCurve crow = new DiscoveryCurve(
                (1 - strategy * plan.fixEffectiveness()) / plan.initialMtbf(),
                plan.fixEffectiveness(),
                PowerLawDiscovery.planned(strategy / plan.initialMtbf(), TYPICAL_DISCOVERY_BETA));
        Plan li = alternative(plan, PlanModel.PM2_EXTENDED);
        return new Realism(
                plan.lag().last().laggedEnd(),
                crow.timeTo(plan.goalMtbf()),
                li == null || growth <= 0 ? null : li.curve().timeTo(plan.goalMtbf()),
                grows
                        ? HandbookCurve.rateFor(
                                plan.goalMtbf() / plan.initialMtbf(),
                                end / phases.get(0).endTime())
                        : null,
                discovery == null ? null : discovery.modes(end),
                discovery == null || growth <= 0
                        ? null
                        : (discovery.rate(0) - discovery.rate(end)) / discovery.modes(end),
                grows ? Math.min(1, (plan.step(1) - plan.initialMtbf()) / growth) : null,
                Math.min(1, 1 - (1 - 0.8 * plan.initialMtbf() / plan.goalMtbf()) / plan.fixEffectiveness()));
    }

    /** The same system, goal and phases under another model with its typical parameters, or null if that model refuses them. */
    public static @Nullable Plan alternative(Plan plan, PlanModel model) {
        if (model == plan.model()) {
            return plan;
        }
        PlanInput.Builder input = PlanInput.of(model)
                .initialMtbf(plan.initialMtbf())
                .goalMtbf(plan.goalMtbf())
                .managementStrategy(strategy(plan))
                .fixEffectiveness(plan.fixEffectiveness())
                .phases(plan.timeline().phases())
                .unit(plan.input().unit());
        model.definition().parameters().stream()
                .filter(parameter -> parameter.role() == ModelParameter.Role.REQUIRED)
                .forEach(parameter -> input.parameter(parameter.name(), parameter.typical()));
        try {
            return Plan.solve(input.build());
        } catch (InvalidInputException refused) {
            return null;
        }
    }

    private static double strategy(Plan plan) {
        return requireNonNullElse(plan.managementStrategy(), TYPICAL_MANAGEMENT_STRATEGY);
    }
}
