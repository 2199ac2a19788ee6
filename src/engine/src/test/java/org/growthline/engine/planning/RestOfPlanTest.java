package org.growthline.engine.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.growthline.engine.InvalidInputException;
import org.junit.jupiter.api.Test;

/** Derived by hand. The intensity is 0.028 + 0.8 h(t), with h(t) = 0.5 / √t. */
class RestOfPlanTest {
    private static Plan plan(double goal) {
        return Plan.solve(PlanInput.of(PlanModel.CROW_EXTENDED)
                .initialMtbf(10.0)
                .goalMtbf(goal)
                .managementStrategy(0.9)
                .fixEffectiveness(0.8)
                .discoveryBeta(0.5)
                .discoveryLambda(1.0)
                .phases(List.of(new Phase("", 400, 0), new Phase("", 1600, 100)))
                .build());
    }

    /** h(400) is 0.025, and a goal of 25 needs 0.015. At a beta of 0.7 that comes at 400 × 0.6^(-1/0.3) = 2,195.6. */
    @Test
    void theTypicalPaceStartsFromWhereTheCurveStands() {
        RestOfPlan rest = RestOfPlan.of(plan(25), 400);

        assertThat(rest.startMtbf()).isCloseTo(1 / 0.048, within(1e-9));
        assertThat(rest.plannedTime()).isEqualTo(1100);
        assertThat(rest.crowTime()).isCloseTo(1795.6, within(0.05));
        assertThat(rest.expectedBModes()).isCloseTo(40 - 20, within(1e-9));
        assertThatThrownBy(() -> RestOfPlan.of(plan(25), 0)).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void aGoalThatIsMetAlreadyNeedsNoMoreTime() {
        assertThat(RestOfPlan.of(plan(20), 400).crowTime()).isZero();
    }

    /** The second step is 20.83. */
    @Test
    void theFirstJumpIsAtMostAllOfTheGrowth() {
        assertThat(Realism.of(plan(25)).firstJumpShare()).isCloseTo((1 / 0.048 - 10) / 15, within(1e-9));
        assertThat(Realism.of(plan(15)).firstJumpShare()).isEqualTo(1);
    }
}
