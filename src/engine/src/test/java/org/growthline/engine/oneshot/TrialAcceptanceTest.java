package org.growthline.engine.oneshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.growthline.engine.Examples.refused;

import org.growthline.engine.planning.Demonstration;
import org.junit.jupiter.api.Test;

/** By hand: at a reliability of 0.5, two flawless trials have the chance 0.25, and so show it at 75% confidence. */
class TrialAcceptanceTest {
    private static Demonstration.Input test(Double reliability, double trials) {
        return new Demonstration.Input(
                reliability == null ? null : -1 / Math.log(reliability), trials, 0.75, 0.81, 0.5);
    }

    /** Both trials succeed 81% of the time at a reliability of 0.9, and development must halve that intensity. */
    @Test
    void givesItsGoalsAsMtbfs() {
        TrialAcceptance test = TrialAcceptance.of(test(0.5, 2));
        assertThat(test.testTime()).isEqualTo(2);
        assertThat(test.allowedFailures()).isZero();
        assertThat(test.consumerRisk()).isCloseTo(0.25, within(1e-12));
        assertThat(test.producerRisk()).isCloseTo(0.19, within(1e-12));
        assertThat(test.operationalGoalMtbf()).isCloseTo(-1 / Math.log(0.9), within(1e-9));
        assertThat(test.goalMtbf()).isCloseTo(-2 / Math.log(0.9), within(1e-9));
        assertThat(test.passProbabilityAfterDevelopment(test.goalMtbf())).isCloseTo(0.81, within(1e-9));
    }

    /** At most one failure has the chance 5/16 in four trials, and 6/32 in five. */
    @Test
    void findsTheFewestTrialsThatAllowAFailure() {
        assertThat(TrialAcceptance.fewestTrials(test(0.5, 2), 1)).isEqualTo(5);
        assertThat(TrialAcceptance.fewestTrials(test(0.5, 2), 600_000)).isNull();
        assertThat(TrialAcceptance.fewestTrials(test(0.5, 2), 1_000_000)).isNull();
    }

    @Test
    void refusalsNameTheFieldsOfATestInTime() {
        assertThat(refused(() -> TrialAcceptance.of(test(null, 2.5)))).containsExactly("requiredMtbf", "testTime");
        assertThat(refused(() -> TrialAcceptance.of(test(0.5, 1)))).containsExactly("testTime");
    }
}
