package org.growthline.program.record.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.planning.PlanModel;
import org.growthline.program.Examples;
import org.growthline.program.Office;
import org.growthline.program.Tone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PlanDocumentTest {
    @ParameterizedTest
    @EnumSource
    void aCurveWhosePaceIsHeldIsNotStretchedByALongerTest(PlanModel model) {
        PlanDocument plan = PlanDocument.of(Examples.nodePlan(model).build(), null);
        PlanDocument longer = plan.withPaceHeld()
                .withPhases(List.of(new Phase("", 400, 100), new Phase("", 1500, 100), new Phase("", 9000, 0)));
        assertThat(longer.solve("hours").curve().mtbf(2000))
                .isCloseTo(plan.solve("hours").curve().mtbf(2000), withinPercentage(0.001));
    }

    @Test
    void aFixDelayStaysInWeeksOnlyWhileItIsUnchanged() {
        PlanDocument plan = PlanDocumentBuilder.builder(
                        PlanDocument.of(Examples.nodePlan().build(), null))
                .paces(Collections.nCopies(3, new PlanDocument.Pace(null, 2, 50, 1.0, 0)))
                .build();
        assertThat(plan.withPhases(List.of(new Phase("", 400, 100), new Phase("", 1500, 250)))
                        .paces())
                .extracting(PlanDocument.Pace::delayWeeks)
                .containsExactly(1.0, null);
    }

    @Test
    void aReviewsBasisKnowsOnlyThePlanInForceAndTheBaseline() {
        Metric whole = new Office(100)
                .save(1, Office.plan(200))
                .save(1, Office.plan(300))
                .state
                .metrics()
                .get(0);
        Metric basis = MetricBuilder.builder(whole).versions(List.of()).build();
        assertThat(whole.upTo(3))
                .extracting(SavedPlan::plan)
                .containsExactly(Office.plan(100), Office.plan(200), Office.plan(300));
        assertThat(basis.upTo(3)).extracting(SavedPlan::plan).containsExactly(Office.plan(300));
        assertThat(basis.upTo(1)).extracting(SavedPlan::plan).containsExactly(Office.plan(100));
    }

    @ParameterizedTest
    @CsvSource({
        "GOAL_TO_POTENTIAL,0.69,GOOD",
        "GOAL_TO_POTENTIAL,0.7,WARN",
        "GOAL_TO_POTENTIAL,0.8000000000001,WARN",
        "GOAL_TO_POTENTIAL,0.81,BAD",
        "FIX_EFFECTIVENESS,0.7,GOOD",
        "FIX_EFFECTIVENESS,0.71,WARN"
    })
    void aValueOnTheEdgeOfARiskBandIsNotPushedOverByRounding(Risk risk, double value, Tone tone) {
        assertThat(risk.judge(value, risk.usual())).isEqualTo(tone);
    }
}
