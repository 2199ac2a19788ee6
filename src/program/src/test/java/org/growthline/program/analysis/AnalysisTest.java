package org.growthline.program.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.growthline.engine.planning.PlanModel;
import org.growthline.engine.projection.Status;
import org.growthline.engine.tracking.GroupedFit;
import org.growthline.engine.tracking.Interval;
import org.growthline.program.Examples;
import org.growthline.program.Logs;
import org.growthline.program.Office;
import org.growthline.program.findings.fits.FitFindings;
import org.growthline.program.record.ProgramStateBuilder;
import org.growthline.program.record.Settings;
import org.growthline.program.record.decisions.Conference;
import org.growthline.program.record.incidents.Batch;
import org.growthline.program.record.incidents.Incident;
import org.growthline.program.record.incidents.IncidentBuilder;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.logs.FailureLogBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The results of a test in time. */
class AnalysisTest {
    private static double projected(Office office) {
        return office.analysis(1).position().orElseThrow().mtbf();
    }

    @ParameterizedTest
    @EnumSource
    void theNetworkNodeIsProjectedAsPublishedWhateverThePlan(PlanModel model) {
        assertThat(projected(Examples.planned(Examples.nodePlan(model)).log(1, 400, Examples.NODE_LOG)))
                .isCloseTo(10.4, within(0.05));
    }

    @Test
    void countsForEachHourGiveThePublishedProjectionToo() {
        FailureLog exact = Logs.times(0, 400, Examples.NODE_LOG);
        Office office = Examples.node()
                .log(
                        1,
                        FailureLogBuilder.builder(exact)
                                .rows(exact.rows().stream()
                                        .map(row -> row.at(Math.ceil(row.time())))
                                        .toList())
                                .intervals(IntStream.rangeClosed(1, 400)
                                        .mapToObj(hour -> new Interval(hour, 0))
                                        .toList())
                                .build());
        assertThat(projected(office)).isCloseTo(10.4, withinPercentage(3));
        assertThat(office.analysis(1).status()).isIn(Status.ON_TRACK, Status.TOO_CLOSE);
        assertThat(office.analysis(1).latest().orElseThrow().fit()).isInstanceOf(GroupedFit.class);
        assertThat(office.analysis(1).forecast(400)).isEmpty();
    }

    @Test
    void aRunningPhaseIsTrackedAndLeavesTheProjectionAloneWhetherItHasTimesOrCounts() {
        Analysis closed = Examples.node().analysis(1);
        for (Office office : List.of(
                Examples.node().log(2, 700, "450 BD Fan, 520 A 1, 610 BD 2000"),
                Examples.node().counts(2, "2 500, 0 600, 1 700"))) {
            Analysis running = office.running(2).analysis(1);
            assertThat(running.position()).isEqualTo(closed.position());
            assertThat(running.status()).isEqualTo(Status.ON_TRACK);
            assertThat(running.milestones()).isEqualTo(closed.milestones());
            assertThat(running.latest().orElseThrow())
                    .extracting(TrackingResult::failures, TrackingResult::time)
                    .containsExactly(53, 700.0);
            assertThat(FitFindings.cutOff(running)).hasValue(new FitFindings.CutOff(400));
        }
        assertThat(FitFindings.cutOff(closed)).isEmpty();
    }

    /** Crow's curve is 1/(0.07839 + 0.01799 (t/400)^-0.3945). The third phase has the fixes of the modes seen by 1,400, which gives 11.19. */
    @Test
    void theUpdatedCurveGivesAStepToEachPhaseThatIsNotClosed() {
        Analysis node = Examples.node().analysis(1);
        assertThat(node.updatedStep(0)).isNull();
        assertThat(node.updatedStep(1)).isCloseTo(10.38, within(0.01));
        assertThat(node.updatedStep(2)).isCloseTo(11.19, within(0.01));
    }

    @Test
    void aMilestoneAtAnAnalysisPointOfARunningPhaseHasNoProjection() {
        Office office = Examples.node()
                .log(
                        2,
                        FailureLogBuilder.builder(Logs.times(400, 700, "450 BD Fan"))
                                .analysisPoints(List.of(600.0))
                                .build())
                .running(2);
        assertThat(office.analysis(1).milestones())
                .extracting(Milestone::phase, Milestone::phaseEnd, one -> one.projectedMtbf() != null)
                .containsExactly(tuple("Phase 1", true, true), tuple(null, false, false));
    }

    /** The first phase has no B-mode. By the end of the second, two of the four failures are of one. */
    @Test
    void theManagementStrategyIsReadFromTheFirstPhaseWithABMode() {
        Office office = new Office(200, 500, 900).log(1, 200, "10 A Lamp, 20");
        assertThat(office.analysis(1).managementStrategy()).isEmpty();
        office.log(2, 500, "300 BD Pump, 400 BC Hose").log(3, 900, "600 BD Fan");
        assertThat(office.analysis(1).managementStrategy().orElseThrow().value())
                .isEqualTo(0.5);
        assertThat(office.counts(1, "2 200").analysis(1).managementStrategy()).isEmpty();
    }

    /** 60% of the 17 recurrences in 1,500 hours come off the intensity at the growth potential. */
    @Test
    void aSecondFixIsCreditedWhileItIsUntested() {
        Office office = Examples.stillBehind();
        Analysis before = office.analysis(1);
        Analysis after = office.edit(scoring -> {
                    scoring.fixAgainAt(office.mode("m0"), 1500.0, "again");
                    scoring.assessSecondFix(office.mode("m0"), 0.6, "fef");
                })
                .analysis(1);
        assertThat(1 / before.updated().orElseThrow().growthPotentialMtbf()
                        - 1 / after.updated().orElseThrow().growthPotentialMtbf())
                .isCloseTo(0.6 * 17 / 1500, within(1e-12));
        assertThat(after.forecast(1500).orElseThrow().at(2700).quantile(0.5))
                .isGreaterThan(
                        1.01 * before.forecast(1500).orElseThrow().at(2700).quantile(0.5));
    }

    /** Without the correction by (N - 1)/N, the node's 50 failures give a beta that is larger by 50/49. */
    @Test
    void theBiasCorrectionIsTheProgramsOwnChoice() {
        Office office = Examples.node();
        double corrected = office.analysis(1).latest().orElseThrow().fit().beta();
        office.state = ProgramStateBuilder.builder(office.state)
                .settings(new Settings(false, 0.9, Map.of()))
                .build();
        assertThat(office.analysis(1).latest().orElseThrow().fit().beta())
                .isCloseTo(corrected * 50 / 49, within(1e-12));
    }

    @Test
    void everyIncidentThatAMetricLeavesOutHasAReason() {
        Office office = new Office(200)
                .metric("MMBSA", "Abort")
                .meters("A", 0, 0, 10, 100, 20, 200)
                .close(1, 10)
                .incidents(
                        "1 0 A 0 Abort Yes",
                        "2 2 A 20 Abort Yes",
                        "3 3 A 30 Abort No",
                        "4 4 A 40 Minor Yes",
                        "5 5 A 50 Abort Yes",
                        "7 15 A 150 Abort Yes")
                .rule("SC 1", 20, Conference.Field.EXCLUDED, "", "5");
        office.state = office.state.with(Batch.ofIncidents(
                List.of(IncidentBuilder.builder(Office.incident("6 6 A 60"))
                        .kind(Incident.Kind.FIX)
                        .build()),
                List.of()));
        Analysis aborts = office.analysis(2);
        assertThat(aborts.program().incidents())
                .extracting(one -> aborts.omission(one).orElse(null))
                .containsExactly(
                        Omission.BEFORE_ANY_USE,
                        null,
                        Omission.NOT_CHARGEABLE,
                        Omission.OTHER_SEVERITY,
                        Omission.EXCLUDED,
                        Omission.FIX,
                        Omission.NO_PHASE);
        assertThat(office.times(2)).containsExactly(20.0);
    }

    @Test
    void aSubsystemsMtbfIsOverAllTheTestTime() {
        Office office = new Office(200).meters("A", 0, 0, 4, 120).incidents("1 1 A 30", "2 2 A 60", "3 3 A 90");
        assertThat(Breakdown.bySubsystem(office.analysis(1))).isEmpty();
        assertThat(Breakdown.byUnit(office.analysis(1))).isEmpty();
        List<Breakdown.Subsystem> subsystems =
                Breakdown.bySubsystem(office.rule("SC 1", 9, Conference.Field.SUBSYSTEM, "Engine", "1", "3")
                        .analysis(1));
        assertThat(subsystems)
                .containsExactly(
                        new Breakdown.Subsystem("Engine", 2, 60.0), new Breakdown.Subsystem("(blank)", 1, 120.0));
        assertThat(Breakdown.worst(subsystems)).isEqualTo(new Breakdown.WorstSubsystem("Engine", 2, 3));
    }
}
