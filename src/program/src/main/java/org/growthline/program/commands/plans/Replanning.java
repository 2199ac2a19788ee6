package org.growthline.program.commands.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.planning.ModelParameter;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.planning.PlanInput;
import org.growthline.engine.planning.PlanModel;
import org.growthline.engine.sensitivity.WhatIf;
import org.growthline.program.Digits;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.findings.plans.PlanFindings;
import org.growthline.program.record.plans.PlanDocument;
import org.jspecify.annotations.Nullable;

/** Plans made from the updated curve or from a what-if (Crow 2015, example 2). */
public final class Replanning {
    static final String ADDED_PHASE = Words.of("planVersions.addedPhase");

    private Replanning() {}

    /** A plan's goal must lie below its growth potential. */
    public static boolean possible(Analysis analysis) {
        return analysis.crow()
                .filter(crow -> crow.projection().growthPotentialMtbf()
                        > analysis.plan().goalMtbf())
                .isPresent();
    }

    /** The end of test that the data ask for, or the planned one if that is enough. */
    public static double proposedEnd(Analysis analysis) {
        Double time = analysis.updated().map(WhatIf::timeToGoal).orElse(null);
        Phase last = analysis.timeline().last();
        return time == null || time <= (analysis.finished() ? last.endTime() : last.laggedEnd())
                ? last.endTime()
                : PlanFindings.roundedUp(1.001 * time + (analysis.finished() ? 0 : last.fixDelay()));
    }

    /** More time goes to the last phase, or to a new one if that is closed. */
    public static PlanDocument endingAt(Analysis analysis, double end) {
        PlanInput input = analysis.updated()
                .orElseThrow(() -> new InvalidInputException("data", Words.of("planVersions.noUpdatedCurve")))
                .toPlan()
                .input();
        List<Phase> phases = new ArrayList<>(analysis.timeline().phases());
        Phase last = analysis.timeline().last();
        if (!analysis.finished()) {
            phases.set(phases.size() - 1, new Phase(last.name(), end, last.fixDelay()));
        } else if (end != last.endTime()) {
            phases.add(new Phase(ADDED_PHASE, end, 0));
        }
        return analysis.document().with(rounded(input.toBuilder().phases(phases).build()));
    }

    /** A plan derived from data or sliders, with its inputs cut to the six digits that a form can show. */
    public static PlanInput rounded(PlanInput input) {
        UnaryOperator<@Nullable Double> six = value -> value == null ? null : Digits.rounded(value, 6);
        PlanInput.Builder rounded = input.toBuilder()
                .initialMtbf(six.apply(input.initialMtbf()))
                .managementStrategy(six.apply(input.managementStrategy()))
                .fixEffectiveness(six.apply(input.fixEffectiveness()))
                .discoveryBeta(six.apply(input.discoveryBeta()))
                .unit(null);
        // No fit or slider moves any other required parameter, so it stays as it was typed.
        PlanModel.withId(input.model()).orElseThrow().definition().parameters().stream()
                .filter(parameter -> parameter.role() != ModelParameter.Role.REQUIRED)
                .forEach(parameter -> rounded.parameter(parameter.name(), six.apply(parameter.in(input))));
        return rounded.build();
    }
}
