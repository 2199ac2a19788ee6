package org.growthline.program.findings.studies;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.growthline.engine.Figures;
import org.growthline.engine.sensitivity.Lever;
import org.growthline.engine.sensitivity.WhatIf;
import org.growthline.program.Office;
import org.growthline.program.record.plans.MetricKind;
import org.junit.jupiter.api.Test;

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
}
