package org.growthline.program.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.planning.PlanInput;
import org.growthline.engine.planning.PlanModel;
import org.growthline.engine.projection.Status;
import org.growthline.program.Examples;
import org.growthline.program.Logs;
import org.growthline.program.findings.status.MetricStatus;
import org.junit.jupiter.api.Test;

/**
 * Five modes at 990 h of 1,000. By hand, the discovery beta is 4 / (5 ln(1000/990)) = 79.6 and h(T) = 5 × 79.6 / 1000 = 0.398. The
 * projection is 1 / (0.005 - 0.7 × 0.005 + 0.7 × 0.398) = 3.570 h.
 */
class FallingCurveTest {
    private static Analysis withGoal(double goal) {
        PlanInput.Builder plan = Examples.nodePlan(PlanModel.PM2)
                .goalMtbf(goal)
                .phases(List.of(new Phase("", 1000, 0), new Phase("", 5000, 0), new Phase("", 9000, 0)));
        return Examples.planned(plan)
                .log(1, 1000, Logs.repeated(5, 990, 0, i -> "BD m" + i))
                .analysis(1);
    }

    @Test
    void theCurveIsHeldAtTheProjection() {
        Analysis analysis = withGoal(100);
        assertThat(List.of(
                        analysis.crow().orElseThrow().standing().atEnd().mtbf(),
                        analysis.updatedStep(2),
                        analysis.updated().orElseThrow().finalMtbf()))
                .allSatisfy(mtbf -> assertThat(mtbf).isCloseTo(3.570, within(0.001)));
    }

    @Test
    void aHeldCurveThatMeetsTheGoalIsNotCalledOnTrack() {
        MetricStatus status = MetricStatus.of(withGoal(3));
        assertThat(status.status()).isEqualTo(Status.AT_RISK);
        assertThat(status.headline()).isInstanceOf(MetricStatus.MayNotLast.class);
    }
}
