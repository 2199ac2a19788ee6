package org.growthline.engine.sensitivity;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.growthline.engine.sensitivity.Lever.FIX_DELAY;
import static org.growthline.engine.sensitivity.Lever.FIX_EFFECTIVENESS;
import static org.growthline.engine.sensitivity.Lever.MANAGEMENT_STRATEGY;
import static org.growthline.engine.sensitivity.Lever.TEST_TIME;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.engine.Examples;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.planning.PlanModel;
import org.growthline.engine.planning.PlanResult;
import org.growthline.engine.planning.Realism;
import org.growthline.engine.projection.Evaluation;
import org.growthline.engine.projection.Evidence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WhatIfTest {
    private static Plan plan(PlanModel model) {
        return Realism.alternative(Plan.solve(Examples.nodePlan()), model);
    }

    private static WhatIf onData() {
        Plan plan = plan(PlanModel.CROW_EXTENDED);
        return WhatIf.onData(
                plan,
                plan.timeline(),
                Evaluation.of(Evidence.of(Examples.nodeLog())).nominal(),
                0.8);
    }

    static Stream<WhatIf> everyBasis() {
        return Stream.concat(
                Stream.of(PlanModel.values()).map(model -> WhatIf.onPlan(plan(model))), Stream.of(onData()));
    }

    @Test
    void holdsTheInitialMtbfHoweverThePlanWasEntered() {
        // From a separate implementation. With goal and margin held, the same change would give 9,082 h.
        WhatIf base = WhatIf.onPlan(plan(PlanModel.CROW_EXTENDED));
        assertThat(base.timeToGoal()).isCloseTo(2672, within(1.0));
        assertThat(base.with(FIX_EFFECTIVENESS, 0.8).timeToGoal()).isCloseTo(333, within(1.0));
        assertThat(base.with(FIX_EFFECTIVENESS, 0.5).timeToGoal()).isNull();
    }

    @Test
    void perfectFixesOfEveryModeReachTheGoal() {
        // PM2 is then M_I (1 + b t), so the goal falls at (M_G / M_I - 1) / b.
        Plan plan = plan(PlanModel.PM2);
        WhatIf perfect = WhatIf.onPlan(plan).with(FIX_EFFECTIVENESS, 1).with(MANAGEMENT_STRATEGY, 1);
        assertThat(perfect.timeToGoal())
                .isCloseTo((11.5 / plan.initialMtbf() - 1) / plan.result().scale(), within(1e-6));
        assertThat(perfect.growthPotentialMtbf()).isNull();
        assertThat(perfect.with(TEST_TIME, 1).meetsGoal()).isFalse();
        assertThatThrownBy(perfect::toPlan).isInstanceOf(InvalidInputException.class);
    }

    @ParameterizedTest
    @MethodSource("everyBasis")
    void betterFixesNeverLoseTheGoal(WhatIf base) {
        if (base.levers().contains(FIX_EFFECTIVENESS)) {
            WhatIf perfect = base.with(FIX_EFFECTIVENESS, 1).with(MANAGEMENT_STRATEGY, 1);
            WhatIf good = perfect.with(MANAGEMENT_STRATEGY, 0.9);
            assertThat(perfect.finalMtbf()).isGreaterThanOrEqualTo(good.finalMtbf());
            assertThat(perfect.timeToGoal()).isLessThanOrEqualTo(good.timeToGoal());
        }
    }

    @ParameterizedTest
    @MethodSource("everyBasis")
    void aBetterFixOrAnyOtherImprovementNeverLengthensTheTest(WhatIf base) {
        for (Lever lever : base.levers()) {
            List<WhatIf> worstToBest = IntStream.rangeClosed(0, 20)
                    .mapToObj(i ->
                            base.with(lever, base.range(lever).at(lever.moreIsBetter() ? i / 20.0 : 1 - i / 20.0)))
                    .toList();
            assertThat(worstToBest.stream()
                            .map(w -> -requireNonNullElse(w.timeToGoal(), Double.MAX_VALUE))
                            .toList())
                    .as(lever.label())
                    .isSorted();
            assertThat(worstToBest.stream().map(WhatIf::finalMtbf).toList())
                    .as(lever.label())
                    .isSorted();
            assertThat(worstToBest.get(20).finalMtbf())
                    .as(lever.label())
                    .isGreaterThan(worstToBest.get(0).finalMtbf());
        }
    }

    @ParameterizedTest
    @MethodSource("everyBasis")
    void breakEvenValuesLandOnTheGoal(WhatIf start) {
        WhatIf base = start.with(TEST_TIME, 4000);
        for (Lever lever : base.levers()) {
            assertThat(base.with(lever, Sensitivity.breakEven(base, lever)).finalMtbf())
                    .as(lever.label())
                    .isCloseTo(11.5, within(1e-6));
        }
    }

    @ParameterizedTest
    @MethodSource("everyBasis")
    void aSavedWhatIfIsTheSameCurve(WhatIf base) {
        WhatIf moved = base;
        for (Lever lever : base.levers()) {
            moved = moved.with(lever, base.value(lever) * 1.02 + (lever == FIX_DELAY ? 50 : 0));
        }
        Plan saved = moved.toPlan();
        assertThat(saved.result().finalActualMtbf()).isCloseTo(moved.finalMtbf(), withinPercentage(1e-8));
        assertThat(saved.result().nominalTimeToGoal()).isCloseTo(moved.timeToGoal(), withinPercentage(1e-6));
        assertThat(WhatIf.onPlan(saved).finalMtbf()).isCloseTo(moved.finalMtbf(), withinPercentage(1e-8));
        assertThat(WhatIf.onPlan(saved).toPlan().result().finalActualMtbf())
                .isCloseTo(moved.finalMtbf(), withinPercentage(1e-8));
    }

    @Test
    void replanningFollowsCrowsSecondExample() {
        PlanResult replanned = onData().toPlan().result();
        assertThat(replanned.discoveryLambda()).isCloseTo(0.4517, within(1e-4));
        assertThat(replanned.growthPotentialMtbf()).isCloseTo(12.8, within(0.05));
        assertThat(replanned.nominalTimeToGoal()).isCloseTo(2625.496, within(0.005));
        assertThatThrownBy(() -> onData().with(FIX_EFFECTIVENESS, 0.3).toPlan())
                .hasMessageContaining("does not clear the goal");
        assertThatThrownBy(() -> onData().with(Lever.DISCOVERY_BETA, 1.1).toPlan())
                .hasMessageContaining("not slowing");
        assertThat(onData().with(Lever.DISCOVERY_BETA, 0.4).mtbf(400)).isCloseTo(10.37518, within(2e-5));
    }

    @Test
    void holdingTheTestTimeReachesTheGoalWhateverTheFixes() {
        WhatIf base = WhatIf.onPlan(plan(PlanModel.PM2));
        assertThat(base.with(FIX_EFFECTIVENESS, 0.9).holdingTestTime().result().finalActualMtbf())
                .isCloseTo(11.5, within(1e-9));
        assertThat(base.with(FIX_EFFECTIVENESS, 0.5).holdingTestTime()).isNull();
        assertThat(onData().holdingTestTime()).isNull();
    }

    @Test
    void rangesSurroundTheValuesAndStopAtTheTestAlreadyRun() {
        WhatIf plan = WhatIf.onPlan(plan(PlanModel.GAMMA_EOS));
        assertThat(plan.range(Lever.INITIAL_MTBF).most()).isCloseTo(2 * 4.816, within(0.001));
        assertThat(plan.range(TEST_TIME)).isEqualTo(new WhatIf.Range(675, 8100));
        assertThat(onData().range(FIX_DELAY)).isEqualTo(new WhatIf.Range(0, 1150));
        assertThat(Sensitivity.limits(onData(), FIX_DELAY).most()).isEqualTo(2300);
        assertThat(plan.growthPotentialMtbf()).isCloseTo(14.375, within(1e-9));
        assertThat(plan.holdingTestTime().model()).isEqualTo(PlanModel.GAMMA_EOS);
        assertThat(plan.meetsGoal()).isTrue();
        assertThat(plan.levers().stream().filter(Lever::isShare))
                .containsExactly(MANAGEMENT_STRATEGY, FIX_EFFECTIVENESS);
    }

    @Test
    void tornadoPutsTheStrongestLeverFirstAndKeepsSharesWithinOne() {
        List<Sensitivity.Swing> swings = Sensitivity.tornado(WhatIf.onPlan(plan(PlanModel.PM2)));
        assertThat(swings)
                .extracting(Sensitivity.Swing::lever)
                .containsExactly(FIX_EFFECTIVENESS, MANAGEMENT_STRATEGY, Lever.INITIAL_MTBF, TEST_TIME);
        assertThat(swings.get(1).high().value(MANAGEMENT_STRATEGY)).isEqualTo(1);
        assertThat(swings.get(3).low().value(TEST_TIME)).isCloseTo(2430, within(1e-9));
        assertThat(Sensitivity.breakEven(WhatIf.onPlan(plan(PlanModel.PM2)).with(TEST_TIME, 2000), FIX_DELAY))
                .isNull();
    }

    @Test
    void theHandbookHasItsOwnLeversAndNoGrowthPotential() {
        WhatIf handbook = WhatIf.onPlan(plan(PlanModel.HANDBOOK));
        assertThat(handbook.levers()).containsExactly(Lever.INITIAL_MTBF, Lever.GROWTH_RATE, Lever.TEST_TIME);
        assertThat(handbook.growthPotentialMtbf()).isNull();
        assertThat(handbook.holdingTestTime()).isNull();
        assertThatThrownBy(() -> handbook.with(FIX_EFFECTIVENESS, 0.8)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void pm2StandsInForAModelThatCannotSolveItsPace() {
        Plan held = WhatIf.onPlan(plan(PlanModel.CROW_EXTENDED)).holdingTestTime();
        assertThat(held.model()).isEqualTo(PlanModel.PM2);
        assertThat(held.result().finalActualMtbf()).isCloseTo(11.5, within(1e-9));
    }

    @Test
    void aLeverIsAnMtbfAShareOrATime() {
        assertThat(Stream.of(Lever.values()).filter(Lever::isLevel))
                .containsExactly(Lever.INITIAL_MTBF, Lever.DEMONSTRATED_MTBF);
        assertThat(Stream.of(Lever.values()).filter(lever -> !lever.isLevel() && !lever.isShare()))
                .containsExactly(Lever.TEST_TIME, Lever.FIX_DELAY);
    }
}
