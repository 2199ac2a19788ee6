package org.growthline.program.record.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.growthline.program.Office.faults;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.growthline.engine.planning.Acceptance;
import org.growthline.engine.planning.Demonstration;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.planning.PlanInput;
import org.growthline.program.Examples;
import org.growthline.program.Faults;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MetricKindTest {
    /** -1/ln 0.9 = 9.4912. */
    @ParameterizedTest
    @CsvSource({"ONE_SHOT,0.9,9.4912", "TIME,0.9,0.9", "TIME,80,80"})
    void aReliabilityIsHeldAsTheMtbfOfOneTrial(MetricKind kind, double typed, double held) {
        Faults found = new Faults();
        assertThat(kind.entered(typed, "goal", found)).isCloseTo(held, within(1e-4));
        assertThat(kind.shown(held)).isCloseTo(typed, within(1e-6));
        assertThat(found.list()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.5, 0, 1, 80})
    void aReliabilityLiesBetweenZeroAndOne(double typed) {
        Faults found = new Faults();
        assertThat(MetricKind.ONE_SHOT.entered(typed, "goal", found)).isNaN();
        assertThatThrownBy(found::done).hasMessageContaining("between 0 and 1");
    }

    /** 0.9990 and 0.99950 show the chances 0.0010 and 0.00050. */
    @ParameterizedTest
    @CsvSource({
        "ONE_SHOT,0.5,3",
        "ONE_SHOT,0.99,3",
        "ONE_SHOT,0.999,4",
        "ONE_SHOT,0.9995,5",
        "ONE_SHOT,0.9999999999,8",
        "ONE_SHOT,1,3",
        "TIME,0.999,3"
    })
    void aReliabilityShowsTwoDigitsOfItsChanceOfFailure(MetricKind kind, double shown, int digits) {
        assertThat(kind.digits(shown)).isEqualTo(digits);
    }

    @ParameterizedTest
    @CsvSource({"ONE_SHOT,10.5,11", "ONE_SHOT,10.0000001,10", "ONE_SHOT,0,0", "TIME,10.5,10.5"})
    void partOfATrialCannotBeRun(MetricKind kind, double wanted, Double run) {
        assertThat(Double.valueOf(kind.runnable(wanted))).isEqualTo(run);
    }

    /**
     * Neither test allows a failure. 20 trials pass 70% of the time at the reliability 0.7^(1/20) = 0.982324, and 20 hours do at the MTBF -20/ln 0.7 = 56.0735.
     */
    @ParameterizedTest
    @CsvSource({"ONE_SHOT,0.9,0.982324", "TIME,10,56.0735"})
    void anOperationalTestGivesTheGoalThatPassesIt(MetricKind kind, double required, double goal) {
        Acceptance test = kind.test(new Demonstration.Input(kind.mtbf(required), 20.0, 0.8, 0.7, 0.0));
        assertThat(test.allowedFailures()).isZero();
        assertThat(kind.shown(test.goalMtbf())).isCloseTo(goal, withinPercentage(1e-4));
    }

    static Stream<Arguments> plansThatDoNotFitTrials() {
        PlanInput sound = Examples.oneShotPlan(14, 100).input();
        return Stream.of(
                arguments(Examples.nodePlan(), "model", "PM2-Discrete"),
                arguments(
                        sound.toBuilder().initialMtbf(null).designMargin(1.25), "model", "from an initial and a goal"),
                arguments(sound.toBuilder().goalMtbf(null).designMargin(1.25), "model", "from an initial and a goal"),
                arguments(
                        sound.toBuilder().phases(List.of(new Phase("", 14.5, 0))),
                        "phases[0].endTime",
                        "whole number of trials"),
                arguments(
                        sound.toBuilder().phases(List.of(new Phase("", 1_000_001, 0))),
                        "phases[0].endTime",
                        "up to 1,000,000"),
                arguments(
                        sound.toBuilder().phases(List.of(new Phase("", 14, 1.5))),
                        "phases[0].fixDelay",
                        "whole number of trials"),
                arguments(sound.toBuilder().goalMtbf(Examples.mtbf(0.95)), "goalMtbf", "growth potential of 0.9280"));
    }

    @ParameterizedTest
    @MethodSource("plansThatDoNotFitTrials")
    void aOneShotPlanIsRefusedInReliabilitiesAndTrials(PlanInput.Builder input, String field, String words) {
        PlanDocument plan = PlanDocument.of(MetricKind.ONE_SHOT, input.build(), null);
        assertThat(faults(() -> plan.solve("trials"))).containsExactly(field);
        assertThatThrownBy(() -> plan.solve("trials"))
                .hasMessageContaining(words)
                .hasMessageNotContaining("MTBF");
    }
}
