package org.growthline.engine.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.growthline.engine.Examples.refused;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.growthline.engine.sensitivity.Lever;
import org.growthline.engine.sensitivity.WhatIf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every planning model must do, on seeded random systems. */
class ModelContractTest {
    private static PlanInput.Builder system(PlanModel model, long seed, double unit) {
        Random random = new Random(seed * 7919);
        double initial = 20 + 60 * random.nextDouble();
        PlanInput.Builder input = PlanInput.of(model);
        required(model).forEach(parameter -> input.parameter(parameter.name(), parameter.typical()));
        return input.initialMtbf(initial * unit)
                .goalMtbf(initial * unit * (1.2 + 0.4 * random.nextDouble()))
                .managementStrategy(0.85 + 0.1 * random.nextDouble())
                .fixEffectiveness(0.6 + 0.15 * random.nextDouble())
                .discoveryBeta(0.5 + 0.3 * random.nextDouble())
                .shape(-1.8 + 3 * random.nextDouble())
                .phases(List.of(
                        new Phase("", 1000 * unit, 300 * unit * random.nextDouble()),
                        new Phase("", 4000 * unit, 500 * unit),
                        new Phase("", 9000 * unit, 200 * unit)));
    }

    private static Stream<ModelParameter> required(PlanModel model) {
        return model.definition().parameters().stream().filter(one -> one.role() == ModelParameter.Role.REQUIRED);
    }

    @Test
    void aNameHasOneDeclarationWhicheverModelsShareIt() {
        assertThat(Stream.of(PlanModel.values())
                        .flatMap(model -> model.definition().parameters().stream())
                        .distinct()
                        .map(ModelParameter::name))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @EnumSource
    void aParameterThatIsMissingUnusableOrUnknownIsRefusedByName(PlanModel model) {
        required(model)
                .map(ModelParameter::name)
                .forEach(name -> assertThat(refused(() -> Plan.solve(
                                system(model, 1, 1).parameter(name, null).build())))
                        .containsExactly(name));
        model.definition().parameters().stream()
                .map(ModelParameter::name)
                .forEach(name -> assertThat(refused(() -> Plan.solve(
                                system(model, 1, 1).parameter(name, Double.NaN).build())))
                        .containsExactly(name));
        assertThat(refused(() -> Plan.solve(
                        system(model, 1, 1).parameter("misspelt", 1.0).build())))
                .containsExactly("parameters");
    }

    @ParameterizedTest
    @EnumSource
    void aWhatIfStartsOnThePlanAndIsSavedAsTheCurveThatItShowed(PlanModel model) {
        for (int seed = 0; seed < 10; seed++) {
            Plan plan = Plan.solve(system(model, seed, 1).build());
            WhatIf unmoved = WhatIf.onPlan(plan);
            assertThat(unmoved.mtbf(5000)).isCloseTo(plan.actualMtbf(5000), withinPercentage(1e-9));
            for (Lever lever : unmoved.levers()) {
                WhatIf moved = unmoved.with(lever, unmoved.value(lever) * 1.03);
                assertThat(moved.toPlan().actualMtbf(5000))
                        .as(lever.label())
                        .isCloseTo(moved.mtbf(5000), withinPercentage(1e-9));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void withItsPaceHeldALongerTestLeavesTheCurveAsItWas(PlanModel model) {
        Plan plan = Plan.solve(system(model, 1, 1).build());
        PlanInput held = model.definition().withPaceHeld(plan, DoubleUnaryOperator.identity());
        Plan longer = Plan.solve(held.toBuilder()
                .phases(plan.timeline().endingAt(20000, 0).phases())
                .build());
        assertThat(longer.curve().mtbf(5000)).isCloseTo(plan.curve().mtbf(5000), withinPercentage(1e-9));
        assertThat(model.definition().fitsAnyTime(held)).isFalse();
    }

    @ParameterizedTest
    @EnumSource
    void curveRisesFromTheInitialMtbfAndLagsTheNominalOne(PlanModel model) {
        for (int seed = 0; seed < 25; seed++) {
            Plan plan = Plan.solve(system(model, seed, 1).build());
            assertThat(plan.actualMtbf(0)).isCloseTo(plan.initialMtbf(), withinPercentage(1e-9));
            for (int time = 100; time <= 9000; time += 100) {
                assertThat(plan.actualMtbf(time))
                        .isBetween(plan.actualMtbf(time - 100), plan.curve().mtbf(time) * (1 + 1e-12));
            }
            assertThat(plan.step(2)).isGreaterThan(plan.step(1)).isGreaterThan(plan.step(0));
        }
    }

    @ParameterizedTest
    @EnumSource
    void inverseSolvesRoundTrip(PlanModel model) {
        for (int seed = 0; seed < 25; seed++) {
            Plan plan = Plan.solve(system(model, seed, 1).build());
            PlanResult result = plan.result();
            PlanInput full = plan.input().toBuilder()
                    .designMargin(result.designMargin())
                    .growthRate(result.growthRate())
                    .build();
            assertThat(Plan.solve(full.toBuilder().initialMtbf(null).build()).initialMtbf())
                    .isCloseTo(plan.initialMtbf(), withinPercentage(1e-7));
            assertThat(Plan.solve(full.toBuilder().goalMtbf(null).build()).goalMtbf())
                    .isCloseTo(plan.goalMtbf(), withinPercentage(1e-7));
            assertThat(plan.curve().mtbf(result.nominalTimeToGoal()))
                    .isCloseTo(plan.goalMtbf(), withinPercentage(1e-7));
            if (result.actualTimeToGoal() != null) {
                assertThat(plan.actualMtbf(result.actualTimeToGoal()))
                        .isCloseTo(plan.goalMtbf(), withinPercentage(1e-7));
            } else {
                assertThat(plan.actualMtbf(9000 + result.timeShort()))
                        .isCloseTo(plan.goalMtbf(), withinPercentage(1e-7));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = "PM2_EXTENDED", mode = EnumSource.Mode.EXCLUDE)
    void timeUnitDoesNotMatter(PlanModel model) {
        for (int seed = 0; seed < 25; seed++) {
            PlanResult hours = Plan.solve(system(model, seed, 1).build()).result();
            PlanResult seconds = Plan.solve(system(model, seed, 3600).build()).result();
            assertThat(seconds.finalActualMtbf() / 3600).isCloseTo(hours.finalActualMtbf(), withinPercentage(1e-7));
            assertThat(seconds.nominalTimeToGoal() / 3600).isCloseTo(hours.nominalTimeToGoal(), withinPercentage(1e-7));
            assertThat(seconds.expectedFailures()).isCloseTo(hours.expectedFailures(), withinPercentage(1e-7));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aGoalAlreadyMetIsAnAnswer(PlanModel model) {
        PlanResult result = Plan.solve(
                        system(model, 1, 1).initialMtbf(50.0).goalMtbf(40.0).build())
                .result();
        assertThat(result.nominalTimeToGoal()).isZero();
        assertThat(result.actualTimeToGoal()).isZero();
        assertThat(result.finalActualMtbf()).isGreaterThan(49.999);
        assertThat(result.notes()).anyMatch(note -> note.contains("already meets"));
    }
}
