package org.growthline.web.format;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.growthline.engine.forecast.Fix;
import org.growthline.engine.forecast.Recovery;
import org.growthline.engine.planning.Demonstration;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.planning.PlanInput;
import org.growthline.program.record.plans.MetricKind;
import org.growthline.program.record.plans.PaceBuilder;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.program.record.plans.PlanDocumentBuilder;
import org.growthline.program.record.plans.RecoveryActions;
import org.jspecify.annotations.Nullable;

/** {@link PlanDocument}, since version 1. */
public record StoredPlan(
        Curve input,
        @Nullable Double requirement,
        @Nullable OperationalTest test,
        boolean goalFromTest,
        List<Pace> paces,
        @Nullable Double defaultFixEffectiveness,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Actions actions,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable MetricKind kind) {
    public record Actions(
            double extraTime,
            boolean finalFixes,
            List<String> aModes,
            List<String> secondFixes,
            double fixEffectiveness,
            @Nullable Double testTime,
            @Nullable Double goal,
            @Nullable Map<String, String> modeKeys) {
        static Actions of(RecoveryActions one) {
            return new Actions(
                    one.recovery().extraTime(),
                    one.recovery().finalFixes(),
                    one.modes(Fix.Kind.A_MODE),
                    one.modes(Fix.Kind.SECOND),
                    one.fixEffectiveness(),
                    one.testTime(),
                    one.goal(),
                    one.modeKeys().isEmpty() ? null : one.modeKeys());
        }

        RecoveryActions working() {
            return new RecoveryActions(
                    new Recovery(
                            extraTime,
                            finalFixes,
                            Stream.concat(
                                            aModes.stream().map(mode -> new Fix(Fix.Kind.A_MODE, mode)),
                                            secondFixes.stream().map(mode -> new Fix(Fix.Kind.SECOND, mode)))
                                    .toList()),
                    fixEffectiveness,
                    testTime,
                    goal,
                    modeKeys == null ? Map.of() : modeKeys);
        }
    }

    public record Curve(
            @Nullable String model,
            @Nullable Double initialMtbf,
            @Nullable Double goalMtbf,
            @Nullable Double designMargin,
            @Nullable Double managementStrategy,
            @Nullable Double fixEffectiveness,
            @Nullable Double discoveryBeta,
            @Nullable Double discoveryLambda,
            @Nullable Double shape,
            @Nullable Double scale,
            @Nullable Double growthRate,
            List<Step> phases,
            @Nullable String unit,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Map<String, Double> parameters) {
        static Curve of(PlanInput input) {
            return new Curve(
                    input.model(),
                    input.initialMtbf(),
                    input.goalMtbf(),
                    input.designMargin(),
                    input.managementStrategy(),
                    input.fixEffectiveness(),
                    input.discoveryBeta(),
                    input.discoveryLambda(),
                    input.shape(),
                    input.scale(),
                    input.growthRate(),
                    Mapping.each(input.phases(), one -> new Step(one.name(), one.endTime(), one.fixDelay())),
                    input.unit(),
                    input.parameters());
        }

        PlanInput working() {
            return new PlanInput(
                    model,
                    initialMtbf,
                    goalMtbf,
                    designMargin,
                    managementStrategy,
                    fixEffectiveness,
                    discoveryBeta,
                    discoveryLambda,
                    shape,
                    scale,
                    growthRate,
                    Mapping.each(phases, one -> new Phase(one.name, one.endTime, one.fixDelay)),
                    unit,
                    parameters);
        }
    }

    public record Step(String name, double endTime, double fixDelay) {}

    public record OperationalTest(
            @Nullable Double requiredMtbf,
            @Nullable Double testTime,
            @Nullable Double confidence,
            @Nullable Double passProbability,
            @Nullable Double degradation) {}

    public record Pace(
            @Nullable LocalDate startDate,
            double units,
            double perWeek,
            @Nullable Double delayWeeks,
            double pauseWeeks) {}

    public static StoredPlan of(PlanDocument plan) {
        Demonstration.Input test = plan.test();
        return new StoredPlan(
                Curve.of(plan.input()),
                plan.requirement(),
                test == null
                        ? null
                        : new OperationalTest(
                                test.requiredMtbf(),
                                test.testTime(),
                                test.confidence(),
                                test.passProbability(),
                                test.degradation()),
                plan.goalFromTest(),
                Mapping.each(
                        plan.paces(),
                        pace -> new Pace(
                                pace.startDate(), pace.units(), pace.perWeek(), pace.delayWeeks(), pace.pauseWeeks())),
                plan.defaultFixEffectiveness(),
                plan.actions() == null ? null : Actions.of(plan.actions()),
                plan.kind() == MetricKind.TIME ? null : plan.kind());
    }

    public PlanDocument working() {
        return PlanDocumentBuilder.builder()
                .kind(requireNonNullElse(kind, MetricKind.TIME))
                .input(input.working())
                .requirement(requirement)
                .test(
                        test == null
                                ? null
                                : new Demonstration.Input(
                                        test.requiredMtbf,
                                        test.testTime,
                                        test.confidence,
                                        test.passProbability,
                                        test.degradation))
                .goalFromTest(goalFromTest)
                .paces(Mapping.each(
                        paces,
                        pace -> PaceBuilder.builder()
                                .startDate(pace.startDate)
                                .units(pace.units)
                                .perWeek(pace.perWeek)
                                .delayWeeks(pace.delayWeeks)
                                .pauseWeeks(pace.pauseWeeks)
                                .build()))
                .defaultFixEffectiveness(defaultFixEffectiveness)
                .actions(actions == null ? null : actions.working())
                .build();
    }
}
