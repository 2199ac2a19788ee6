package org.growthline.engine.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The four properties of AMSAA TR-2013-42, sections 4 to 7, across the gamma EOS family. */
class AmsaaPropertiesTest {
    static double[] shapes() {
        return new double[] {-1.7, -1.3, -1, -0.5, 0, 2};
    }

    private static PlanInput.Builder plan(double shape, double time) {
        return PlanInput.of(PlanModel.GAMMA_EOS)
                .shape(shape)
                .initialMtbf(217.0)
                .goalMtbf(350.0)
                .managementStrategy(0.95)
                .fixEffectiveness(0.7)
                .phases(List.of(new Phase("", time, 0)));
    }

    private static PlanResult solve(PlanInput.Builder input) {
        return Plan.solve(input.build()).result();
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void anyTestTimeReachesTheGoalBecauseTheScaleGivesWay(double shape) {
        PlanResult slow = solve(plan(shape, 15_000));
        PlanResult fast = solve(plan(shape, 500));
        assertThat(fast.finalActualMtbf()).isCloseTo(350, within(1e-9));
        assertThat(slow.finalActualMtbf()).isCloseTo(350, within(1e-9));
        assertThat(fast.scale() * 500).isCloseTo(slow.scale() * 15_000, withinPercentage(1e-9));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void moreTimeFindsMoreModesForTheSameGoalUnlessTheProfileIsHeld(double shape) {
        PlanResult base = solve(plan(shape, 5000));
        assertThat(solve(plan(shape, 10_000)).expectedBModes())
                .isCloseTo(2 * base.expectedBModes(), withinPercentage(1e-9));
        assertThat(solve(plan(shape, 10_000).scale(base.scale())).finalActualMtbf())
                .isGreaterThan(360);
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void expectedModesRiseThenFallAsTheInitialMtbfNearsTheGoal(double shape) {
        DoubleUnaryOperator modes =
                ratio -> solve(plan(shape, 5000).initialMtbf(350 * ratio)).expectedBModes();
        double least = 1 - 0.95 * 0.7;
        assertThat(modes.applyAsDouble(least + 0.002)).isGreaterThan(modes.applyAsDouble(least + 0.001));
        assertThat(modes.applyAsDouble(0.99)).isLessThan(modes.applyAsDouble(0.98));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void aGoalOfEightyPercentOfPotentialLimitsCotsToSeventyOnePercent(double shape) {
        assertThat(Realism.of(Plan.solve(plan(shape, 5000).initialMtbf(350.0).build()))
                        .largestAModeShare())
                .isCloseTo(0.71, within(0.005));
        assertThat(Realism.of(Plan.solve(
                                plan(shape, 5000).initialMtbf(0.375 * 350).build()))
                        .largestAModeShare())
                .isCloseTo(0, within(1e-9));
        double share = Realism.of(Plan.solve(plan(shape, 5000).build())).largestAModeShare();
        assertThat(solve(plan(shape, 5000).managementStrategy(1 - share)).designMargin())
                .isCloseTo(1.25, within(1e-9));
    }
}
