package org.growthline.engine.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.growthline.engine.Examples;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.planning.PlanInput;
import org.growthline.engine.planning.PlanModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The network node projects 10.38 now and 11.51 at 2,700 h, with a growth potential of 12.76. By hand, their upper 80% bounds are 12.75, 14.30 and 16.03. */
class StandingTest {
    private final Evaluation node = Evaluation.of(Evidence.of(Examples.nodeLog()));

    private Standing against(PlanInput.Builder plan, int closed) {
        return Standing.of(Plan.solve(plan.build()), closed, node.nominal(), node.actual());
    }

    @ParameterizedTest
    @CsvSource({
        "11.5,1,on-track",
        "12,1,too-close",
        "14.2,1,too-close",
        "14.4,1,at-risk",
        "16,1,at-risk",
        "16.1,1,out-of-reach",
        "10.3,3,goal-met",
        "10.4,3,goal-missed"
    })
    void firstRowThatFitsApplies(double goal, int closed, String status) {
        assertThat(against(Examples.nodePlan().toBuilder().goalMtbf(goal), closed)
                        .status()
                        .id())
                .isEqualTo(status);
    }

    @Test
    void onTrackStillWarnsWhenTheFixesAreNotIn() {
        Standing standing = against(Examples.nodePlan().toBuilder(), 1);
        assertThat(standing.now().target()).isCloseTo(9.7, within(0.05));
        assertThat(standing.actualFallsShort()).isTrue();
        assertThat(standing.extraTime()).isNull();
        assertThat(standing.neededFixEffectiveness()).isNull();
        assertThat(Standing.of(Plan.solve(Examples.nodePlan()), 1, node.nominal(), node.nominal())
                        .actualFallsShort())
                .isFalse();
    }

    @Test
    void theRemediesRecoverTheGoalExactly() {
        Standing standing = against(Examples.nodePlan().toBuilder().goalMtbf(12.0), 1);
        assertThat(node.nominal().curve().mtbf(2700 + standing.extraTime())).isCloseTo(12, within(1e-9));
        // The same move applied to each mode's FEF, and assessed afresh.
        double share = (standing.neededFixEffectiveness() - node.nominal().fixEffectiveness())
                / (1 - node.nominal().fixEffectiveness());
        Map<String, Double> raised = new HashMap<>();
        Examples.nodeLog().fixEffectiveness().forEach((mode, d) -> raised.put(mode, d + share * (1 - d)));
        assertThat(Assessment.of(AssessmentInput.of(400, Examples.nodeLog().events(), raised)
                                .towards(12, List.of(2700.0)))
                        .projection()
                        .horizons()
                        .get(0)
                        .mtbf())
                .isCloseTo(12, within(1e-6));
    }

    @Test
    void aProgramBehindOnlyNowNeedsTheFixesThatCloseThatGap() {
        // With a discovery beta of 0.6 and no delay the plan is past 10.4 by 400 h, while the goal still falls in time.
        Standing standing = against(
                Examples.nodePlan().toBuilder()
                        .discoveryBeta(0.6)
                        .phases(List.of(new Phase("", 400, 0), new Phase("", 2700, 0))),
                1);
        assertThat(List.of(standing.now().passes(), standing.atEnd().passes())).containsExactly(false, true);
        assertThat(node.nominal()
                        .withFixEffectiveness(standing.neededFixEffectiveness())
                        .curve()
                        .mtbf(400))
                .isCloseTo(standing.now().target(), within(1e-6));
        assertThat(standing.actualFallsShort()).isTrue();
        assertThat(against(Examples.nodePlan().toBuilder().goalMtbf(14.4), 1).actualFallsShort())
                .isFalse();
    }

    @Test
    void extraTimeCountsFromNowOnceThePlannedEndHasPassed() {
        Standing overrun = against(
                Examples.nodePlan().toBuilder().phases(List.of(new Phase("", 100, 0), new Phase("", 300, 50))), 1);
        assertThat(overrun.finalTime()).isEqualTo(400);
        assertThat(overrun.extraTime()).isCloseTo(2625.496 + 50 - 400, within(0.005));
    }

    @Test
    void aHandbookPlanIsCheckedAgainstItsNextStep() {
        PlanInput.Builder handbook = PlanInput.of(PlanModel.HANDBOOK)
                .initialMtbf(8.0)
                .goalMtbf(11.5)
                .growthRate(0.5)
                .phases(List.of(new Phase("", 400, 0), new Phase("", 3600, 0)));
        // 50 failures are expected by 400 h and 150 by 3,600 h.
        assertThat(against(handbook, 1).now().target()).isCloseTo(32, within(1e-9));
        assertThat(against(handbook, 1).status()).isEqualTo(Status.AT_RISK);
    }
}
