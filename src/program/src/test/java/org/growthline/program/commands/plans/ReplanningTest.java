package org.growthline.program.commands.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.growthline.program.Office.faults;

import java.util.List;
import org.growthline.engine.planning.Phase;
import org.growthline.program.Examples;
import org.growthline.program.Office;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.PlannedCourse;
import org.growthline.program.findings.plans.PlanFindings;
import org.growthline.program.findings.plans.PlanRealism;
import org.growthline.program.findings.plans.PlanRisks;
import org.growthline.program.record.Settings;
import org.growthline.program.record.plans.Risk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The network node's updated curve is 1/(0.07839 + 0.01799 (t/400)^-0.3945), which reaches 11.5 at 2,625 and 12 at 10,570. */
class ReplanningTest {
    @ParameterizedTest
    @CsvSource({"11.5,true,2700", "12,true,10600", "13,false,2700"})
    void theEndThatIsProposedIsTheOneThatTheDataAskFor(double goal, boolean possible, double end) {
        Analysis node = Examples.node(4.815625, goal).analysis(1);
        assertThat(Replanning.possible(node)).isEqualTo(possible);
        assertThat(Replanning.proposedEnd(node)).isEqualTo(end);
    }

    @Test
    void thereIsNothingToReplanFromBeforeAProjection() {
        assertThat(faults(() -> Replanning.endingAt(new Office(200).analysis(1), 300)))
                .containsExactly("data");
    }

    @Test
    void moreTimeForAFinishedTestIsANewPhase() {
        Analysis finished = Examples.planned(Examples.nodePlan().phases(List.of(new Phase("Test", 400, 100))))
                .log(1, 400, Examples.NODE_LOG)
                .analysis(1);
        assertThat(Replanning.endingAt(finished, Replanning.proposedEnd(finished))
                        .input()
                        .phases())
                .containsExactly(new Phase("Test", 400, 100), new Phase("Added phase", 2630, 0));
    }

    /** The mean of 0.4 and three times the default 0.7 is 0.625. */
    @Test
    void theModesOnTheDefaultEffectivenessAreNotRescored() {
        Office office = Examples.node().log(1, 400, "5 BD 1 0.4, 20 BD 2, 60 BD 3, 90 BD 1, 300 BD 4");
        Analysis before = office.analysis(1);
        Analysis after = office.save(1, Replanning.endingAt(before, 2700)).analysis(1);
        assertThat(after.plan().fixEffectiveness()).isEqualTo(0.625);
        assertThat(after.defaultFixEffectiveness()).isEqualTo(0.7);
        assertThat(after.position().orElseThrow().mtbf())
                .isEqualTo(before.position().orElseThrow().mtbf());
    }

    /** At the usual discovery beta of 0.7, 0.01799 (t/400)^-0.3 falls to 1/11.5 - 0.07839 at 4,745, which is 4,345 more. */
    @Test
    void aCurveFromTheDataLeavesTheClosedStepAndIsJudgedOnWhatIsLeft() {
        Office office = Examples.node();
        Analysis analysis =
                office.save(1, Replanning.endingAt(office.analysis(1), 2700)).analysis(1);
        PlannedCourse course = analysis.course();
        assertThat(course.step(0)).isCloseTo(4.815625, within(1e-9));
        assertThat(PlanFindings.StepsKept.of(course)).hasValue(new PlanFindings.StepsKept(1, "Phase 1"));
        assertThat(((PlanFindings.Resumes) PlanFindings.outcome(course)).time())
                .as("with what is left of the fix delay")
                .isCloseTo(1500 + (2625 - 1400) * 12 / 13.0, within(1.0));
        assertThat(analysis.targetBeforeReplanning().orElseThrow()).isCloseTo(9.70, within(0.005));
        assertThat(analysis.course(1).redrawn()).isFalse();
        PlanRealism.Time time = PlanRealism.time(course);
        assertThat(time.needed()).isCloseTo(4345, withinPercentage(1));
        assertThat(List.of(time.from(), time.planned())).containsExactly(400.0, 2300.0);
        assertThat(PlanRealism.ownPace(course.plan(), time)).isPresent();
        assertThat(PlanRisks.of(course, Settings.USUAL).items())
                .extracting(PlanRisks.Item::risk)
                .doesNotContain(Risk.MANAGEMENT_STRATEGY);
    }
}
