package org.growthline.engine.sensitivity;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.growthline.engine.planning.DiscoveryCurve;
import org.growthline.engine.planning.GrowthCurve;
import org.growthline.engine.planning.HandbookCurve;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.planning.PlanInput;
import org.growthline.engine.planning.PlanModel;
import org.growthline.engine.planning.PowerLawDiscovery;
import org.growthline.engine.planning.Timeline;

/** A plan with its system held still: the initial MTBF and the scale stay at their solved values, however the plan was entered. */
record PlanBasis(Plan plan) implements Basis {
    @Override
    public Timeline timeline() {
        return plan.lag();
    }

    @Override
    public double fromTime() {
        return 0;
    }

    @Override
    public Map<Lever, Double> settings() {
        Map<Lever, Double> settings = new EnumMap<>(Lever.class);
        settings.put(Lever.INITIAL_MTBF, plan.initialMtbf());
        if (plan.curve() instanceof HandbookCurve handbook) {
            settings.put(Lever.GROWTH_RATE, handbook.growthRate());
            return settings;
        }
        settings.put(Lever.MANAGEMENT_STRATEGY, requireNonNull(plan.managementStrategy()));
        settings.put(Lever.FIX_EFFECTIVENESS, plan.fixEffectiveness());
        if (plan.model() == PlanModel.CROW_EXTENDED) {
            settings.put(Lever.DISCOVERY_BETA, requireNonNull(plan.input().discoveryBeta()));
        }
        return settings;
    }

    @Override
    public GrowthCurve curve(ToDoubleFunction<Lever> value) {
        double initial = value.applyAsDouble(Lever.INITIAL_MTBF);
        if (plan.curve() instanceof HandbookCurve handbook) {
            return new HandbookCurve(initial, handbook.firstPhaseEnd(), value.applyAsDouble(Lever.GROWTH_RATE));
        }
        return plan.curveFor(
                initial,
                value.applyAsDouble(Lever.MANAGEMENT_STRATEGY),
                value.applyAsDouble(Lever.FIX_EFFECTIVENESS),
                value.applyAsDouble(Lever.DISCOVERY_BETA));
    }

    @Override
    public Plan toPlan(ToDoubleFunction<Lever> value, GrowthCurve curve, Timeline timeline) {
        // Li's model would solve the scale again, so its what-if is a PM2 plan with the scale held.
        PlanInput.Builder input = PlanInput.of(plan.model() == PlanModel.PM2_EXTENDED ? PlanModel.PM2 : plan.model())
                .initialMtbf(value.applyAsDouble(Lever.INITIAL_MTBF))
                .goalMtbf(plan.goalMtbf())
                .phases(timeline.phases())
                .unit(plan.input().unit());
        if (!(curve instanceof DiscoveryCurve discovering)) {
            return Plan.solve(input.growthRate(value.applyAsDouble(Lever.GROWTH_RATE))
                    .fixEffectiveness(plan.input().fixEffectiveness())
                    .build());
        }
        input.managementStrategy(value.applyAsDouble(Lever.MANAGEMENT_STRATEGY))
                .fixEffectiveness(discovering.fixEffectiveness());
        if (discovering.discovery() instanceof PowerLawDiscovery law) {
            return Plan.solve(input.discoveryBeta(law.beta())
                    .discoveryLambda(plan.input().discoveryLambda() == null ? null : law.lambda())
                    .build());
        }
        return Plan.solve(
                input.shape(plan.input().shape()).scale(plan.result().scale()).build());
    }
}
