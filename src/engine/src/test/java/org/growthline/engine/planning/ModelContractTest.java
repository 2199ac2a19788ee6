package org.growthline.engine.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every planning model must do, on seeded random systems. */
class ModelContractTest {
    private static PlanInput.Builder system(PlanModel model, long seed, double unit) {
        Random random = new Random(seed * 7919);
        double initial = 20 + 60 * random.nextDouble();
        return PlanInput.of(model)
                .initialMtbf(initial * unit)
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
