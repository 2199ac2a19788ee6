package org.growthline.program.commands.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.growthline.program.Office.faults;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.planning.PlanInput;
import org.growthline.engine.planning.PlanModel;
import org.growthline.engine.sensitivity.Lever;
import org.growthline.engine.sensitivity.WhatIf;
import org.growthline.program.Office;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.program.record.ProgramStateBuilder;
import org.growthline.program.record.plans.Metric;
import org.growthline.program.record.plans.MetricDefinition;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.program.record.plans.PlanDocumentBuilder;
import org.junit.jupiter.api.Test;

/**
 * The steps are derived by hand. From 40 to 100 by the time T, PM2's intensity is 0.008375 + 0.016625 / (1 + 9.2308 t / T). With T = 900 the steps at 300 and 600 are 80.3 and
 * 93.5, and with T = 1,800 they are 67.0 and 80.3.
 */
class SavePlanTest {
    private final Office office = new Office(300, 600, 900).metric("Other");

    private void close(int phase) {
        office.log(
                phase,
                300.0 * phase,
                (300 * phase - 290) + " BD a" + phase,
                (300 * phase - 250) + " BD b" + phase,
                (300 * phase - 200) + " A wear",
                (300 * phase - 100) + " A wear",
                (300 * phase - 50) + " A wear");
    }

    private List<Double> steps(int metric) {
        return IntStream.range(0, 3)
                .mapToObj(i -> Math.rint(10 * office.analysis(metric).course().step(i)) / 10)
                .toList();
    }

    @Test
    void beforeAnyPhaseClosesALongerTestRedrawsEveryMetric() {
        office.save(1, Office.plan(300, 600, 1800));

        assertThat(List.of(steps(1), steps(2))).containsOnly(List.of(40.0, 67.0, 80.3));
    }

    @Test
    void aClosedPhaseKeepsItsStepAndAnUntouchedMetricItsCurve() {
        close(1);
        close(2);
        office.save(1, Office.plan(300, 600, 1800));

        assertThat(steps(1)).containsExactly(40.0, 80.3, 80.3);
        assertThat(office.analysis(1).course().actualMtbf(600)).isCloseTo(93.47, within(0.01));
        assertThat(office.analysis(1).targetBeforeReplanning().orElseThrow()).isCloseTo(93.47, within(0.01));
        assertThat(steps(2)).containsExactly(40.0, 80.3, 93.5);
        assertThat(office.analysis(2).targetBeforeReplanning()).isEmpty();
    }

    @Test
    void eachPhaseKeepsTheVersionThatWasInForceWhenItClosed() {
        close(1);
        office.save(1, Office.plan(300, 600, 1200));
        office.save(1, Office.plan(300, 600, 1800));
        close(2);
        office.save(1, Office.plan(300, 600, 900));

        assertThat(IntStream.range(0, 3)
                        .map(i -> office.analysis(1).course().ofPhase(i).version()))
                .containsExactly(1, 3, 4);
        assertThat(steps(1)).containsExactly(40.0, 67.0, 93.5);
    }

    @Test
    void theSamePlanIsANewVersionOnlyForPhasesThatAreOpenAgain() {
        close(1);
        close(2);
        office.save(1, Office.plan(300, 600, 1800));
        assertThatThrownBy(() -> office.save(1, Office.plan(300, 600, 1800)))
                .hasMessageContaining("Nothing differs from version 2");

        office.state = ProgramStateBuilder.builder(office.state)
                .logs(List.of(office.state.log(1)))
                .build();
        assertThat(steps(1)).containsExactly(40.0, 80.3, 80.3);
        office.save(1, Office.plan(300, 600, 1800));
        assertThat(steps(1)).containsExactly(40.0, 67.0, 80.3);
    }

    @Test
    void anotherPlannedEffectivenessDoesNotRescoreTheClosedPhases() {
        close(1);
        double projected = office.analysis(1).position().orElseThrow().mtbf();
        PlanDocument better = PlanDocument.of(
                Office.plan(300, 600, 900).input().toBuilder()
                        .fixEffectiveness(0.9)
                        .build(),
                null);

        assertThat(PlanEffects.of(ProgramAnalysis.of(office.state), office.analysis(1), () -> better))
                .containsExactly(new PlanEffects.DefaultKept(0.7));
        office.save(1, better);
        office.save(
                1,
                AdoptWhatIf.of(
                        office.analysis(1),
                        WhatIf.onPlan(office.analysis(1).plan()).with(Lever.TEST_TIME, 1000)));
        assertThat(office.analysis(1).position().orElseThrow().mtbf()).isEqualTo(projected);
    }

    /** With T = 750, the step at 300 is 83.9. */
    @Test
    void whatAShorterTestAsksOfAnotherMetricIsSaidBeforehand() {
        close(1);

        PlanEffects.Follows other = (PlanEffects.Follows)
                PlanEffects.of(ProgramAnalysis.of(office.state), office.analysis(1), () -> Office.plan(300, 600, 750))
                        .get(0);
        assertThat(other.end()).isEqualTo(new PlanEffects.Move(900, 750));
        assertThat(other.step().phase()).isEqualTo("Phase 2");
        assertThat(other.step().move().now()).isCloseTo(83.9, within(0.05));
        assertThat(PlanEffects.of(ProgramAnalysis.of(office.state), office.analysis(1), () -> Office.plan(300, 600)))
                .contains(new PlanEffects.PhasesRemoved(List.of("Phase 3")));
    }

    @Test
    void aWhatIfDeletesNoPhaseAndNoFixDelay() {
        List<Phase> phases = List.of(new Phase("a", 300, 50), new Phase("b", 600, 50), new Phase("c", 900, 20));
        office.planned(PlanDocument.of(
                PlanInput.of(PlanModel.HANDBOOK)
                        .initialMtbf(40.0)
                        .goalMtbf(100.0)
                        .phases(phases)
                        .build(),
                null));
        WhatIf whatIf = WhatIf.onPlan(office.analysis(1).plan());

        assertThat(AdoptWhatIf.of(office.analysis(1), whatIf.with(Lever.GROWTH_RATE, 0.5))
                        .input()
                        .phases())
                .isEqualTo(phases);
        assertThatThrownBy(() -> AdoptWhatIf.of(office.analysis(1), whatIf.with(Lever.TEST_TIME, 600)))
                .hasMessageContaining("no test time for c. End the test after 600, where b ends");
    }

    @Test
    void timeAddedToAFinishedTestIsAPhaseOfItsOwnWithoutTheLastOnesDate() {
        LocalDate date = Office.day(0);
        office.planned(PlanDocumentBuilder.builder(Office.plan(300, 600, 900))
                .paces(Collections.nCopies(3, new PlanDocument.Pace(date, 1, 100, null, 0)))
                .build());
        IntStream.rangeClosed(1, 3).forEach(this::close);

        PlanDocument longer = AdoptWhatIf.of(
                office.analysis(1), WhatIf.onPlan(office.analysis(1).plan()).with(Lever.TEST_TIME, 1200));
        assertThat(longer.input().phases()).extracting(Phase::endTime).containsExactly(300.0, 600.0, 900.0, 1200.0);
        assertThat(longer.paces()).extracting(PlanDocument.Pace::startDate).containsExactly(date, date, date, null);
    }

    @Test
    void aRemovedMetricRejoinsWithTodaysPhasesUnlessItsNameIsTaken() {
        Metric removed = Metric.first(3, new MetricDefinition("Third", List.of()), Office.plan(300, 600, 900));
        assertThat(SavePlan.rejoining(office.analysis(1), removed)).isEmpty();
        office.save(1, Office.plan(300, 600, 1200));
        assertThat(SavePlan.rejoining(office.analysis(1), removed))
                .containsExactly(
                        new SavePlan(removed, Office.plan(300, 600, 1200), "The phases follow the plan of MTBF"));
        assertThat(faults(() -> SavePlan.rejoining(
                        office.metric("third").analysis(1), Metric.first(4, removed.definition(), removed.plan()))))
                .containsExactly("name");
    }

    @Test
    void aPlanThatCannotBeSavedSaysOnlyThat() {
        assertThat(PlanEffects.of(
                        ProgramAnalysis.of(office.state), office.analysis(1), () -> Office.plan(300, 600, 900)))
                .singleElement()
                .isInstanceOf(PlanEffects.CannotBeSaved.class);
    }
}
