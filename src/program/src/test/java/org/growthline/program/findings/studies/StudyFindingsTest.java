package org.growthline.program.findings.studies;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.growthline.engine.sensitivity.Lever;
import org.growthline.engine.sensitivity.WhatIf;
import org.growthline.program.Logs;
import org.growthline.program.Office;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.plans.MetricDefinition;
import org.junit.jupiter.api.Test;

class StudyFindingsTest {
    private static final MetricDefinition ABORTS = new MetricDefinition("MTBSA", List.of("Abort"));

    @Test
    void onlyTheLeversThatWereMovedAreNamed() {
        WhatIf plan = WhatIf.onPlan(Office.plan(3000).solve("miles"));
        assertThat(StudyFindings.moved(plan, plan.with(Lever.FIX_EFFECTIVENESS, 0.8)))
                .containsExactly(new StudyFindings.Moved(Lever.FIX_EFFECTIVENESS, 0.8));
    }

    @Test
    void anAcceleratedTestSaysWhatAMetricCountsOnlyWhereSeveritiesDecide() {
        List<FailureLog> rated = List.of(Logs.times(0, 100, "10 BD Pump - Abort, 20 A Lamp - Minor, 30 A Fuse"));
        assertThat(StudyFindings.counted(ABORTS, rated))
                .hasValue(new StudyFindings.Counted("MTBSA", List.of("Abort"), 2, 3, 1));
        assertThat(StudyFindings.counted(MetricDefinition.MTBF, rated)).isEmpty();
        assertThat(StudyFindings.counted(ABORTS, List.of(Logs.times(0, 100, "10 BD Pump"))))
                .isEmpty();
    }
}
