package org.growthline.engine.sensitivity;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.engine.planning.GrowthCurve;
import org.growthline.engine.planning.ModelParameter;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.planning.Timeline;
import org.growthline.engine.planning.Variation;

/** The start of a what-if on a plan. Whatever the plan solved for, such as its initial MTBF or its scale, is held and not solved again. */
record PlanBasis(Plan plan) implements Basis {
    /** A study moves a model's own parameter if a lever bears its name, and holds it otherwise. */
    private static final Map<String, Lever> LEVERS =
            Stream.of(Lever.values()).collect(Collectors.toUnmodifiableMap(Lever::id, lever -> lever));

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
        Double strategy = plan.managementStrategy();
        if (strategy != null) {
            settings.put(Lever.MANAGEMENT_STRATEGY, strategy);
            settings.put(Lever.FIX_EFFECTIVENESS, plan.fixEffectiveness());
        }
        for (ModelParameter.Value own : plan.model().definition().assumptions(plan)) {
            Lever lever = LEVERS.get(own.parameter().name());
            if (lever != null) {
                settings.put(lever, own.value());
            }
        }
        return settings;
    }

    @Override
    public GrowthCurve curve(ToDoubleFunction<Lever> value) {
        return plan.model().definition().varied(plan, variation(value));
    }

    @Override
    public Plan toPlan(ToDoubleFunction<Lever> value, GrowthCurve curve, Timeline timeline) {
        return Plan.solve(plan.model()
                .definition()
                .variedInput(plan, variation(value))
                .goalMtbf(plan.goalMtbf())
                .phases(timeline.phases())
                .unit(plan.input().unit())
                .build());
    }

    private static Variation variation(ToDoubleFunction<Lever> value) {
        return new Variation(
                value.applyAsDouble(Lever.INITIAL_MTBF),
                value.applyAsDouble(Lever.MANAGEMENT_STRATEGY),
                value.applyAsDouble(Lever.FIX_EFFECTIVENESS),
                parameter -> value.applyAsDouble(requireNonNull(LEVERS.get(parameter.name()))));
    }
}
