package org.growthline.program.findings.status;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.growthline.engine.projection.Status;
import org.growthline.program.Examples;
import org.growthline.program.Finding;
import org.growthline.program.Office;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.record.decisions.FixesAtEnd;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.program.scoring.DataNotes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatusWarningsTest {
    private static List<Finding> warnings(Office office) {
        return MetricStatus.of(office.analysis(1)).warnings();
    }

    @Test
    void theNetworkNodeNeedsNone() {
        assertThat(warnings(Examples.node())).isEmpty();
    }

    /** With no credit, the projection is the demonstrated 8.27 of Crow (2015), below the plan's 9.70. */
    @Test
    void aStatusThatRestsOnFixesThatWereNotPutInSaysSo() {
        assertThat(warnings(Examples.node().fixesAtEnd(1, FixesAtEnd.NONE)))
                .singleElement()
                .isInstanceOfSatisfying(StatusWarnings.FixesNotIn.class, warning -> {
                    assertThat(warning.projected()).isCloseTo(8.27, within(0.005));
                    assertThat(warning.target()).isCloseTo(9.70, within(0.005));
                });
    }

    @ParameterizedTest
    @CsvSource({"599,true", "600,false"})
    void aPhaseOfUnderAThirdOfTheTestUnderstatesTheFixesBeforeIt(double end, boolean said) {
        assertThat(warnings(Examples.node().log(2, end, "450 BD Fan")).contains(new StatusWarnings.Understated()))
                .isEqualTo(said);
    }

    /** The discovery beta is 2/ln(400³/(200 × 300 × 350)) = 1.795. */
    @Test
    void fewModesThatStillComeFasterAreBothSaid() {
        assertThat(warnings(Examples.node().log(1, 400, "200 BD a, 300 BD b, 350 BD c")))
                .contains(new StatusWarnings.FewModes(3))
                .filteredOn(StatusWarnings.DiscoveryNotSlowing.class::isInstance)
                .singleElement()
                .satisfies(warning -> assertThat(((StatusWarnings.DiscoveryNotSlowing) warning).beta())
                        .isCloseTo(1.795, within(1e-3)));
    }

    @Test
    void aProjectionFromFewIntervalsSaysHowMany() {
        assertThat(
                        warnings(
                                Examples.node()
                                        .counts(
                                                1,
                                                "3 100 BD Pump, 2 100 BD Valve, 1 100 A Lamp, 1 200 BD Pump, 2 200 BD Fan, 0 300, 1 400 BD Belt")))
                .contains(new StatusWarnings.FewIntervals(4));
    }

    @ParameterizedTest
    @CsvSource({"11.5,true", "12.5,false"})
    void aStatusThatANewPlanBoughtIsGivenAgainstTheBaselineToo(double goal, boolean said) {
        Office office = Examples.node(4.815625, 12);
        office.save(
                1,
                PlanDocument.of(
                        office.analysis(1).plan().input().toBuilder()
                                .goalMtbf(goal)
                                .build(),
                        null));
        assertThat(warnings(office))
                .isEqualTo(
                        said
                                ? List.of(new StatusWarnings.AgainstBaseline(
                                        2,
                                        new StatusWarnings.Terms(goal, 2700),
                                        new StatusWarnings.Terms(12, 2700),
                                        Status.TOO_CLOSE))
                                : List.of());
    }

    @Test
    void aFailureWithoutASeverityCountsInEveryMetricAndThatIsSaid() {
        Office office =
                new Office(200).metric("MMBSA", "Abort").log(1, 200, "10 A Lamp - Minor, 20 A Fuse, 30 A Pump - abort");
        assertThat(office.times(2)).containsExactly(20.0, 30.0);
        assertThat(MetricStatus.of(office.analysis(2)).warnings()).containsExactly(new StatusWarnings.NoSeverity(1));
    }

    @Test
    void dataThatAreNotCountedRankFirstAndNotesThatNameModesCanBeHidden() {
        Analysis analysis = Examples.node()
                .log(1, 400, "5 fix Ghost, 7 BD a, 9 BD b")
                .log(3, 2700)
                .analysis(1);
        assertThat(RankedWarnings.of(analysis, true))
                .containsExactly(
                        new DataNotes.LogWaiting("Phase 3"),
                        new StatusWarnings.FewModes(2),
                        new DataNotes.FixWithoutFailure("Ghost", 5));
        assertThat(RankedWarnings.of(analysis, false))
                .endsWith(new RankedWarnings.OfUnnamedModes(1))
                .noneMatch(RankedWarnings::ofPlan);
    }
}
