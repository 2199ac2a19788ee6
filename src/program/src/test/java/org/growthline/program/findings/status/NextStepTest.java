package org.growthline.program.findings.status;

import static org.assertj.core.api.Assertions.assertThat;
import static org.growthline.program.Logs.repeated;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import org.growthline.engine.planning.PlanModel;
import org.growthline.program.Examples;
import org.growthline.program.Office;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class NextStepTest {
    static Stream<Arguments> programs() {
        return Stream.of(
                arguments("no data", new Office(200, 500), "UPLOAD CHECK_PLAN REVIEW"),
                arguments("on track", Examples.node(), "UPLOAD REVIEW"),
                arguments(
                        "a mode without a class",
                        new Office(200, 500)
                                .log(1, 100, "10 - Pump, 20 BD Valve")
                                .running(1),
                        "CLASSIFY CLOSE REVIEW"),
                arguments(
                        "a fix to assess, after an overrun",
                        new Office(200, 500).log(1, 300, "10 BD Pump"),
                        "ASSESS KEEP_LENGTHS UPLOAD REVIEW"),
                arguments(
                        "finished, with every fix tested",
                        new Office(200, 500).log(1, 200, "10 BD Pump").log(2, 500),
                        "REVIEW"),
                arguments("behind", Examples.behind(PlanModel.PM2), "DIAGNOSE RECOVER ASSESS UPLOAD REVIEW"),
                arguments(
                        "on track, but failing often since",
                        Examples.node()
                                .log(2, 1000, repeated(140, 405, 4, i -> "A 1"))
                                .running(2),
                        "DIAGNOSE RECOVER CLOSE REVIEW"),
                arguments(
                        "one-shot and behind",
                        Examples.missile(Examples.oneShotPlan(40, 80, 150)),
                        "DIAGNOSE RECOVER ASSESS UPLOAD REVIEW"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("programs")
    void theMostPressingStepComesFirst(String state, Office office, String steps) {
        assertThat(NextStep.of(office.analysis(1)))
                .as(state)
                .extracting(step -> step.action().name())
                .containsExactly(steps.split(" "));
    }
}
