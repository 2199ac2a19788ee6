package org.growthline.program.commands.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.growthline.program.Office.faults;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.growthline.engine.oneshot.OneShotPlan;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.planning.Plan;
import org.growthline.program.Examples;
import org.growthline.program.Faults;
import org.growthline.program.Office;
import org.growthline.program.record.plans.PlanDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NewMetricTest {
    private final Faults found = new Faults();

    private static OneShotPlan.Input oneShot(double goal, OneShotPlan.Trials... phases) {
        return new OneShotPlan.Input(0.8, goal, 0.95, 0.7, List.of(phases));
    }

    @Test
    void aPlanAndItsRequirementAreRefusedUnderTheApisNames() {
        assertThat(NewMetric.checkedPlan(null, 0.0, "hours", found)).isNull();
        assertThat(NewMetric.checkedPlan(
                        Examples.nodePlan().fixEffectiveness(7.0).build(), 9.0, "hours", found))
                .isNull();
        assertThat(NewMetric.checkedOneShotPlan(oneShot(0.95, new OneShotPlan.Trials(null, 14.0, null)), null, found))
                .isNull();
        assertThat(faults(found::done))
                .containsExactly("requirement", "plan", "plan.fixEffectiveness", "oneShotPlan.goalReliability");
    }

    /** 54 trials of 100 are a share 54/(n + 54) of the way, with n = 100 (1 - s)/s and s = (1 - ln 0.9/ln 0.8)/0.665. The step is 0.8^(1 - 0.665 × 0.67515) = 0.88430. */
    @Test
    void aOneShotPlanKeepsItsReliabilitiesAndSteps() {
        PlanDocument plan = NewMetric.checkedOneShotPlan(
                oneShot(0.9, new OneShotPlan.Trials(null, 54.0, null), new OneShotPlan.Trials(null, 100.0, null)),
                0.85,
                found);
        Plan solved = plan.solve("trials");
        assertThat(DoubleStream.of(plan.requirement(), solved.step(0), solved.step(1), solved.goalMtbf())
                        .map(plan.kind()::shown)
                        .toArray())
                .containsExactly(new double[] {0.85, 0.8, 0.88430, 0.9}, within(2e-5));
        assertThat(plan.modelLabel(solved)).isEqualTo("PM2-Discrete");
    }

    @Test
    void aOneShotMetricWithoutPhasesTakesTheProgramsTrials() {
        assertThat(NewMetric.overPhasesOf(new Office(Examples.oneShotPlan(14, 68)).state, oneShot(0.9))
                        .phases())
                .extracting(OneShotPlan.Trials::endTrial)
                .containsExactly(14.0, 68.0);
    }

    @ParameterizedTest
    @CsvSource({"3,0,0", "3,100,0", "3,50,1", "2,100,1"})
    void phasesThatAMetricNamesAreTheProgramsButMayLeaveOutTheFixDelays(int phases, double firstDelay, int refusals) {
        List<Phase> named = List.of(new Phase("", 400, firstDelay), new Phase("", 1500, 0), new Phase("", 2700, 0));
        NewMetric.overPhasesOf(
                Examples.planned(Examples.nodePlan()).state,
                Examples.nodePlan().phases(named.subList(0, phases)).build(),
                found);
        assertThat(found.list()).hasSize(refusals);
    }

    @Test
    void aProgramHasAtMostTenMetrics() {
        Office office = new Office(200);
        IntStream.rangeClosed(2, 10).forEach(id -> office.metric("Metric " + id));
        assertThatThrownBy(() -> office.metric("One more")).hasMessageContaining("at most 10 metrics");
    }
}
