package org.growthline.engine.sensitivity;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.planning.DiscoveryCurve;
import org.growthline.engine.planning.GrowthCurve;
import org.growthline.engine.planning.ModelParameter;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.planning.PlanInput;
import org.growthline.engine.planning.PlanModel;
import org.growthline.engine.planning.Timeline;
import org.growthline.engine.projection.CrowExtended;
import org.jspecify.annotations.Nullable;

/** A plan or an updated curve with some levers moved, and everything else held. Immutable. */
public final class WhatIf {
    private final Basis basis;
    private final Map<Lever, Double> values;
    private final GrowthCurve curve;

    private WhatIf(Basis basis, Map<Lever, Double> values) {
        this.basis = basis;
        this.values = values;
        this.curve = basis.curve(this::valueOrNaN);
    }

    private double valueOrNaN(Lever lever) {
        return values.getOrDefault(lever, Double.NaN);
    }

    /** The values over which a lever can sensibly move. */
    public record Range(double least, double most) {
        public double clamp(double value) {
            return Math.max(least, Math.min(most, value));
        }

        public double at(double share) {
            return least + share * (most - least);
        }
    }

    public static WhatIf onPlan(Plan plan) {
        return start(new PlanBasis(plan));
    }

    /**
     * A what-if on the curve that the data have updated. The timeline has the real ends of the closed phases, and the management strategy is the one
     * estimated so far.
     */
    public static WhatIf onData(Plan plan, Timeline timeline, CrowExtended fit, double managementStrategy) {
        return start(new DataBasis(plan, timeline, fit, managementStrategy));
    }

    private static WhatIf start(Basis basis) {
        Map<Lever, Double> values = new EnumMap<>(basis.settings());
        values.put(Lever.TEST_TIME, basis.timeline().last().endTime());
        if (!values.containsKey(Lever.GROWTH_RATE)) {
            values.put(Lever.FIX_DELAY, basis.timeline().last().fixDelay());
        }
        return new WhatIf(basis, values);
    }

    public Set<Lever> levers() {
        return Collections.unmodifiableSet(values.keySet());
    }

    public double value(Lever lever) {
        return requireNonNull(values.get(lever), lever.label() + " is not an input of this model");
    }

    public WhatIf with(Lever lever, double value) {
        if (!values.containsKey(lever)) {
            throw new IllegalArgumentException(lever.label() + " is not an input of this model");
        }
        Map<Lever, Double> moved = new EnumMap<>(values);
        moved.put(lever, value);
        return new WhatIf(basis, moved);
    }

    /** Always includes the lever's present value. */
    public Range range(Lever lever) {
        double value = value(lever);
        Range usual = switch (lever) {
            case INITIAL_MTBF, DEMONSTRATED_MTBF -> new Range(value / 2, value * 2);
            case MANAGEMENT_STRATEGY -> new Range(0.5, 1);
            case FIX_EFFECTIVENESS -> new Range(0.3, 0.95);
            case DISCOVERY_BETA -> new Range(0.3, 0.95);
            case GROWTH_RATE -> new Range(0.05, 0.6);
            case TEST_TIME -> new Range(Math.max(fromTime(), value / 4), value * 3);
            case FIX_DELAY -> new Range(0, (value(Lever.TEST_TIME) - fromTime()) / 2);
        };
        return new Range(Math.min(usual.least, value), Math.max(usual.most, value));
    }

    public double goalMtbf() {
        return basis.plan().goalMtbf();
    }

    /** The test time already run: 0 on a plan. */
    public double fromTime() {
        return basis.fromTime();
    }

    public Timeline timeline() {
        return basis.timeline().endingAt(value(Lever.TEST_TIME), values.getOrDefault(Lever.FIX_DELAY, 0.0));
    }

    /** The MTBF at a test time, fix delays included; null if the levers leave no failure intensity. */
    public @Nullable Double mtbf(double time) {
        return Figures.finite(curve.mtbf(Math.max(fromTime(), timeline().lagged(time))));
    }

    public @Nullable Double finalMtbf() {
        return mtbf(value(Lever.TEST_TIME));
    }

    /** Null for the handbook's curve, and where growth is {@link #unlimited}. */
    public @Nullable Double growthPotentialMtbf() {
        return curve instanceof DiscoveryCurve discovering ? Figures.finite(discovering.growthPotentialMtbf()) : null;
    }

    /** Whether the fixes remove every failure seen, so that only the modes not yet found are left. */
    public boolean unlimited() {
        return curve instanceof DiscoveryCurve discovering && discovering.growthPotentialIntensity() <= 0;
    }

    /** The nominal time to goal, without fix delays; null if the goal is never reached. */
    public @Nullable Double timeToGoal() {
        Double time = values.getOrDefault(Lever.DISCOVERY_BETA, 0.0) >= 1 ? null : curve.timeTo(goalMtbf());
        return time == null ? null : Math.max(fromTime(), time);
    }

    public boolean meetsGoal() {
        Double mtbf = finalMtbf();
        return mtbf == null || mtbf >= goalMtbf() * (1 - 1e-9);
    }

    /** This what-if as a plan of its own, or {@link InvalidInputException} if it is not a valid one. */
    public Plan toPlan() {
        if (unlimited()) {
            throw new InvalidInputException(
                    "fixEffectiveness",
                    "These values would leave no failure at all. Lower the fix effectiveness or the management strategy.");
        }
        return basis.toPlan(this::valueOrNaN, curve, timeline());
    }

    /**
     * AMSAA's other scenario, in which the test time is fixed and the pace is solved again so that the goal falls at its end. PM2 stands in for a model that cannot solve its pace.
     * Null where the goal is not below the growth potential, and for the handbook or an updated curve.
     */
    public @Nullable Plan holdingTestTime() {
        if (!values.containsKey(Lever.INITIAL_MTBF) || !values.containsKey(Lever.FIX_EFFECTIVENESS)) {
            return null;
        }
        Plan plan = basis.plan();
        PlanModel model = plan.model().definition().paceParameter().isPresent() ? plan.model() : PlanModel.PM2;
        PlanInput.Builder input = PlanInput.of(model)
                .initialMtbf(value(Lever.INITIAL_MTBF))
                .goalMtbf(goalMtbf())
                .managementStrategy(value(Lever.MANAGEMENT_STRATEGY))
                .fixEffectiveness(value(Lever.FIX_EFFECTIVENESS))
                .phases(timeline().phases());
        model.definition().parameters().stream()
                .filter(parameter -> parameter.role() == ModelParameter.Role.REQUIRED)
                .forEach(parameter -> input.parameter(parameter.name(), parameter.in(plan.input())));
        try {
            return Plan.solve(input.build());
        } catch (InvalidInputException infeasible) {
            return null;
        }
    }
}
