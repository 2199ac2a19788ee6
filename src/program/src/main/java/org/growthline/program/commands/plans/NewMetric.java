package org.growthline.program.commands.plans;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.Magnitudes;
import org.growthline.engine.oneshot.OneShotPlan;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.planning.PlanInput;
import org.growthline.engine.planning.PlanModel;
import org.growthline.program.Faults;
import org.growthline.program.Limits;
import org.growthline.program.Words;
import org.growthline.program.record.Names;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.plans.Metric;
import org.growthline.program.record.plans.MetricDefinition;
import org.growthline.program.record.plans.MetricKind;
import org.growthline.program.record.plans.PlanDocument;
import org.jspecify.annotations.Nullable;

/** A metric with its first plan. */
public record NewMetric(MetricDefinition definition, PlanDocument plan) {
    /** Null, with the faults recorded, unless the plan can be solved. Their fields are the API's. */
    public static @Nullable PlanDocument checkedPlan(
            @Nullable PlanInput input, @Nullable Double requirement, String unit, Faults faults) {
        if (requirement != null && !Magnitudes.computable(requirement)) {
            faults.fail("requirement", Words.of("planVersions.requirementNotPositive"));
        }
        if (input == null) {
            faults.fail("plan", Words.of("planVersions.planMissing"));
            return null;
        }
        PlanDocument plan = PlanDocument.of(input.toBuilder().unit(null).build(), requirement);
        try {
            plan.solve(unit);
            return plan;
        } catch (InvalidInputException refused) {
            refused.faults().forEach(fault -> faults.fail("plan." + fault.field(), fault.message()));
            return null;
        }
    }

    /** As {@link #checkedPlan}, for a one-shot system, whose requirement is a reliability. */
    public static @Nullable PlanDocument checkedOneShotPlan(
            OneShotPlan.Input input, @Nullable Double requirement, Faults faults) {
        MetricKind kind = MetricKind.ONE_SHOT;
        Double required = requirement == null ? null : kind.entered(requirement, "requirement", faults);
        try {
            OneShotPlan plan = OneShotPlan.solve(input);
            List<Phase> phases = plan.phases().stream()
                    .map(step -> new Phase(step.name(), step.endTrial(), step.fixDelay()))
                    .toList();
            PlanInput curve = PlanInput.of(PlanModel.PM2)
                    .initialMtbf(kind.mtbf(plan.initialReliability()))
                    .goalMtbf(kind.mtbf(plan.goalReliability()))
                    .managementStrategy(input.managementStrategy())
                    .fixEffectiveness(input.fixEffectiveness())
                    .phases(phases)
                    .build();
            return PlanDocument.of(kind, curve, required);
        } catch (InvalidInputException refused) {
            refused.faults().forEach(fault -> faults.fail("oneShotPlan." + fault.field(), fault.message()));
            return null;
        }
    }

    /** A plan over the program's phases. Any that it names itself must be those. */
    public static PlanInput overPhasesOf(ProgramState state, PlanInput input, Faults faults) {
        List<Phase> shared = state.firstPlan().input().phases();
        List<Phase> given = input.phases();
        IntPredicate agrees = i -> given.get(i).endTime() == shared.get(i).endTime()
                && (given.get(i).fixDelay() == 0
                        || given.get(i).fixDelay() == shared.get(i).fixDelay());
        if (!given.isEmpty()
                && (given.size() != shared.size()
                        || !IntStream.range(0, given.size()).allMatch(agrees))) {
            String ends =
                    shared.stream().map(phase -> Figures.plain(phase.endTime())).collect(Collectors.joining(", "));
            faults.fail("plan.phases", Words.of("planVersions.phasesDiffer", ends));
        }
        return input.toBuilder().phases(shared).build();
    }

    /** A one-shot plan, with the program's phases if it names none. */
    public static OneShotPlan.Input overPhasesOf(ProgramState state, OneShotPlan.Input input) {
        return !input.phases().isEmpty()
                ? input
                : new OneShotPlan.Input(
                        input.initialReliability(),
                        input.goalReliability(),
                        input.managementStrategy(),
                        input.fixEffectiveness(),
                        inTrials(state.firstPlan().input().phases()));
    }

    public static List<OneShotPlan.Trials> inTrials(List<Phase> phases) {
        return phases.stream()
                .map(one -> new OneShotPlan.Trials(one.name(), one.endTime(), one.fixDelay()))
                .toList();
    }

    /** Refuses a name that another metric than the one with this id has. */
    public static void requireOwnName(ProgramState state, int id, MetricDefinition definition) {
        if (state.metrics().stream()
                .anyMatch(other -> other.id() != id && Names.key(other.name()).equals(Names.key(definition.name())))) {
            throw new InvalidInputException("name", Words.of("planVersions.metricNameTaken", definition.name()));
        }
    }

    /** The metric as it joins a program. */
    public Metric joining(ProgramState state, int id) {
        requireRoom(state, id, definition);
        return Metric.first(id, definition, plan.following(state.firstPlan()));
    }

    /** Refuses one metric too many, and a name that is taken. */
    static void requireRoom(ProgramState state, int id, MetricDefinition definition) {
        if (state.metrics().size() >= Limits.METRICS) {
            throw new InvalidInputException("name", Words.of("planVersions.tooManyMetrics", Limits.METRICS));
        }
        requireOwnName(state, id, definition);
    }
}
