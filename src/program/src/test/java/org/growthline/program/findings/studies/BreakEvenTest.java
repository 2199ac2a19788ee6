package org.growthline.program.findings.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.engine.sensitivity.Lever;
import org.growthline.engine.sensitivity.WhatIf;
import org.growthline.program.Examples;
import org.growthline.program.Office;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.record.plans.MetricKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class BreakEvenTest {
    private final WhatIf plan = WhatIf.onPlan(Office.plan(3000, 9000).solve("miles"));

    private static double printed(double value, int digits) {
        return Double.parseDouble(Figures.of(value, digits).replace(",", ""));
    }

    @Test
    void asPrintedItMeetsTheGoalAndLiesOnTheRightSideOfThePresentValue() {
        Random random = new Random(7);
        int checked = 0;
        for (int i = 0; i < 200; i++) {
            // From far off to very near the goal, where three digits cannot tell the two apart.
            WhatIf moved = plan.with(Lever.INITIAL_MTBF, 40 + (random.nextDouble() - 0.5) * Math.pow(10, 1 - i % 6));
            for (Lever lever : moved.levers()) {
                BreakEven edge = BreakEven.of(moved, lever, MetricKind.TIME, typed -> typed);
                if (edge.value() != null && !edge.anyValue()) {
                    double typed = printed(edge.value(), edge.digits());
                    double now = printed(edge.now(), edge.digits());
                    assertThat(moved.with(lever, typed).meetsGoal())
                            .as("%s", edge)
                            .isTrue();
                    assertThat(lever.moreIsBetter() ? now >= typed : now <= typed)
                            .as("%s", edge)
                            .isEqualTo(moved.meetsGoal());
                    checked++;
                }
            }
        }
        assertThat(checked).isGreaterThan(800);
    }

    @Test
    void aPlanThatEndsOnItsGoalBreaksEvenWhereItStands() {
        for (Lever lever : plan.levers()) {
            BreakEven edge = BreakEven.of(plan, lever, MetricKind.TIME, typed -> typed);
            assertThat(edge.value()).as(lever.label()).isEqualTo(plan.value(lever));
        }
    }

    static Stream<Arguments> studies() {
        WhatIf node = WhatIf.onPlan(Examples.node().analysis(1).plan());
        WhatIf missile = WhatIf.onPlan(Examples.oneShotPlan(40, 90, 150).solve("trials"));
        return Stream.of(
                arguments(MetricKind.TIME, node),
                arguments(MetricKind.TIME, node.with(Lever.FIX_EFFECTIVENESS, 0.6)),
                arguments(
                        MetricKind.TIME, node.with(Lever.FIX_EFFECTIVENESS, 0.8).with(Lever.TEST_TIME, 9000)),
                arguments(MetricKind.TIME, Examples.node().analysis(1).updated().orElseThrow()),
                arguments(
                        MetricKind.TIME,
                        Examples.stillBehind().analysis(1).updated().orElseThrow()),
                arguments(MetricKind.ONE_SHOT, missile),
                arguments(MetricKind.ONE_SHOT, missile.with(Lever.FIX_EFFECTIVENESS, 0.9)));
    }

    @ParameterizedTest(name = "{index} {0}")
    @MethodSource("studies")
    void onAPlanOrOnDataEveryBreakEvenMeetsTheGoalAndTrialsAreWhole(MetricKind kind, WhatIf study) {
        assertThat(study.levers())
                .map(lever -> BreakEven.of(study, lever, kind, typed -> lever.isLevel() ? kind.mtbf(typed) : typed))
                .filteredOn(edge -> edge.value() != null && !edge.anyValue())
                .isNotEmpty()
                .allSatisfy(edge -> {
                    Lever lever = edge.lever();
                    double typed = printed(edge.value(), edge.digits());
                    assertThat(study.with(lever, lever.isLevel() ? kind.mtbf(typed) : typed)
                                    .meetsGoal())
                            .isTrue();
                    assertThat(kind == MetricKind.TIME || lever.isLevel() || lever.isShare() || typed % 1 == 0)
                            .isTrue();
                });
    }

    /** With nothing but open BD modes, perfect fixes leave no failure on the updated curve either. */
    @Test
    void perfectFixesOfEveryModeReachTheGoalAndHaveNoCeiling() {
        Analysis analysis = Examples.node()
                .log(1, 400, "5 BD 1, 9 BD 2, 30 BD 1, 70 BD 3, 200 BD 4")
                .analysis(1);
        assertThat(List.of(WhatIf.onPlan(analysis.plan()), analysis.updated().orElseThrow()))
                .map(study -> study.with(Lever.FIX_EFFECTIVENESS, 1).with(Lever.MANAGEMENT_STRATEGY, 1))
                .allMatch(study -> study.meetsGoal() && study.unlimited());
    }
}
