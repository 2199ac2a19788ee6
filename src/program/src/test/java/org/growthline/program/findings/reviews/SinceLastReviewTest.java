package org.growthline.program.findings.reviews;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.growthline.program.Office;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.record.ProgramStateBuilder;
import org.growthline.program.record.Settings;
import org.growthline.program.record.plans.Metric;
import org.growthline.program.record.plans.Risk;
import org.junit.jupiter.api.Test;

class SinceLastReviewTest {
    private final Office office = new Office(200, 500).metric("MMBSA", "Abort").log(1, 200, "10 BD Pump");
    private final Analysis before = office.analysis(1);

    @Test
    void nothingIsSaidIfNothingMoved() {
        assertThat(SinceLastReview.of(before, office.analysis(1))).isEmpty();
        assertThat(SinceLastReview.shared(before.state(), office.state)).isEmpty();
    }

    @Test
    void newDataAndANewPlanAreSaid() {
        office.log(2, 300, "250 BD Valve").running(2).save(1, Office.plan(200, 500, 900));
        assertThat(SinceLastReview.of(before, office.analysis(1)))
                .containsExactly(
                        new SinceLastReview.PhaseMoved(
                                "Phase 2",
                                new SinceLastReview.Held(null, false, 0),
                                new SinceLastReview.Held(1, true, 300)),
                        new SinceLastReview.PlanMoved(1, 2, "Changed the phases"));
    }

    @Test
    void aNewBaselineOtherSettingsAndARemovedMetricAreSaid() {
        Metric saved = office.save(1, Office.plan(200, 600)).state.metrics().get(0);
        Settings settings = new Settings(false, 0.8, Map.of(Risk.GOAL_TO_INITIAL, new Risk.Band(1, 2)));
        office.state = ProgramStateBuilder.builder(office.state)
                .settings(settings)
                .metrics(List.of(Metric.of(1, saved.definition(), saved.versions(), 2)))
                .build();
        assertThat(SinceLastReview.of(before, office.analysis(1))).endsWith(new SinceLastReview.BaselineMoved(1, 2));
        assertThat(SinceLastReview.shared(before.state(), office.state))
                .containsExactly(
                        new SinceLastReview.SettingsMoved(Settings.USUAL, settings),
                        new SinceLastReview.BandsMoved(),
                        new SinceLastReview.MetricRemoved("MMBSA"));
    }
}
