package org.growthline.program.findings.status;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.projection.Status;
import org.growthline.program.Examples;
import org.growthline.program.Finding;
import org.growthline.program.Office;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.program.record.plans.PlanDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The network node is projected at 10.38 now and 11.51 at the end, with upper bounds of 12.75 and 14.30. Its growth potential is 12.76. */
class MetricStatusTest {
    private static final double USUAL_START = 4.815625;

    private final Office office = Examples.planned(Examples.nodePlan());

    private static MetricStatus status(Office office) {
        return MetricStatus.of(office.analysis(1));
    }

    /** After the first phase the plan asks for 2.014 times its start. Perfect fixes would give 11.5 now and 13.7 at the end. */
    @ParameterizedTest
    @CsvSource({
        "4.815625,10,ON_TRACK,GoalReached,",
        "4.815625,11.5,ON_TRACK,OnCourse,",
        "4.815625,12,TOO_CLOSE,Behind,MoreTime",
        "4.815625,12.7,TOO_CLOSE,Behind,BetterFixes",
        "4.815625,14.35,AT_RISK,Behind,NeitherAlone",
        "5.3,11,TOO_CLOSE,Behind,BetterFixes",
        "10,11,AT_RISK,Behind,GapStays",
        "10,25,OUT_OF_REACH,OutOfReach,NeitherAlone"
    })
    void theHeadlineAndTheRemedyFollowTheTwoChecks(
            double initial, double goal, Status expected, String headline, String remedy) {
        MetricStatus status = status(Examples.node(initial, goal));
        assertThat(status.status()).isEqualTo(expected);
        assertThat(status.headline().key()).endsWith("." + headline);
        assertThat(Optional.ofNullable(status.remedy()).map(Finding::key))
                .isEqualTo(Optional.ofNullable(remedy).map("CrowRemedy."::concat));
    }

    /** 0.07839 + 0.01799 (t/400)^-0.3945 falls to 1/12 at 10,570, which is 7,870 past the planned end. */
    @Test
    void moreTimeIsCountedFromThePlannedEnd() {
        assertThat(((CrowRemedy.MoreTime) status(Examples.node(USUAL_START, 12)).remedy()).extra())
                .isCloseTo(7870, withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource({"10,GOAL_MET,false", "11.5,GOAL_MISSED,true"})
    void aFinishedTestIsJudgedByItsProjection(double goal, Status expected, boolean needsAttention) {
        MetricStatus status =
                status(Examples.planned(Examples.nodePlan().goalMtbf(goal).phases(List.of(new Phase("", 400, 0))))
                        .log(1, 400, Examples.NODE_LOG));
        assertThat(status.status()).isEqualTo(expected);
        assertThat(MetricStatus.needsAttention(expected)).isEqualTo(needsAttention);
        assertThat(((MetricStatus.Finished) status.headline()).demonstrated().mtbf())
                .isCloseTo(8.27, within(0.005));
    }

    /** The one-sided 80% bound without a failure is 400/ln 5. */
    @Test
    void withoutAFailureThereIsOnlyALowerBound() {
        assertThat(status(office).headline()).isInstanceOf(MetricStatus.NoData.class);
        assertThat(((MetricStatus.NoFailure) status(office.log(1, 400)).headline()).lower())
                .isCloseTo(400 / Math.log(5), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5 BD Pump, 9 BD Pump  | false | TOO_EARLY     | EngineNote
            5 BD Pump, 9 BD Valve | true  | TOO_EARLY     | MetricStatus.Obstacle.RUNNING
            5, 9                  | false | TRACKING_ONLY | MetricStatus.Obstacle.UNCLASSIFIED
            """)
    void withoutAProjectionTheAverageIsHeldAgainstTheStepAndWhatIsMissingIsSaid(
            String rows, boolean running, Status expected, String obstacle) {
        office.log(1, 400, rows);
        MetricStatus status = status(running ? office.running(1) : office);
        assertThat(status.status()).isEqualTo(expected);
        assertThat((MetricStatus.SoFar) status.headline())
                .extracting(
                        MetricStatus.SoFar::mtbf,
                        MetricStatus.SoFar::meetsStep,
                        one -> one.obstacle().key())
                .containsExactly(200.0, true, obstacle);
    }

    @Test
    void countsWithoutModesAllowOnlyTracking() {
        MetricStatus status = status(office.counts(1, "100 400"));
        assertThat(status.status()).isEqualTo(Status.TRACKING_ONLY);
        assertThat((MetricStatus.SoFar) status.headline())
                .extracting(MetricStatus.SoFar::mtbf, MetricStatus.SoFar::meetsStep, MetricStatus.SoFar::obstacle)
                .containsExactly(4.0, false, MetricStatus.Obstacle.COUNTS);
    }

    @Test
    void ofTwoMetricsWithOneStatusTheOneWithTheLowerOddsIsTheWorse() {
        Office node = Examples.node(USUAL_START, 10).metric("Mission");
        node.save(2, PlanDocument.of(Examples.nodePlan().build(), null));
        assertThat(MetricStatus.worstFirst(ProgramAnalysis.of(node.state)))
                .extracting(one -> one.metric().name(), Analysis::status)
                .containsExactly(tuple("Mission", Status.ON_TRACK), tuple("MTBF", Status.ON_TRACK));
    }
}
