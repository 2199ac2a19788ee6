package org.growthline.program.findings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.projection.Estimate;
import org.growthline.engine.projection.Status;
import org.growthline.program.Examples;
import org.growthline.program.Office;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.Breakdown;
import org.growthline.program.analysis.PlannedCourse;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.program.findings.forecast.AssumptionChecks;
import org.growthline.program.findings.plans.PlanChanges;
import org.growthline.program.findings.plans.PlanRealism;
import org.growthline.program.findings.plans.PlanRisks;
import org.growthline.program.findings.status.MetricStatus;
import org.growthline.program.findings.status.ResultFindings;
import org.growthline.program.findings.status.StatusWarnings;
import org.growthline.program.record.Settings;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.program.record.plans.Risk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JudgementsTest {
    @ParameterizedTest
    @CsvSource({
        "INITIAL_MTBF,100,80,70,90,WORSE",
        "INITIAL_MTBF,100,80,60,110,WORSE_WITHIN_BOUNDS",
        "INITIAL_MTBF,100,99,98.5,99.5,AS_PLANNED",
        "INITIAL_MTBF,100,120,90,150,BETTER_WITHIN_BOUNDS",
        "INITIAL_MTBF,100,120,110,130,BETTER",
        "DISCOVERY_BETA,0.7,0.9,0.8,1,WORSE",
        "DISCOVERY_BETA,0.7,0.5,0.4,0.6,BETTER",
        "FIX_EFFECTIVENESS,0.7,0.5,0.5,0.5,ASSESSED_LOWER",
        "GROWTH_POTENTIAL,,5,4,6,NOT_PLANNED"
    })
    void anAssumptionFailsOnlyWhenItsBoundsExcludeThePlan(
            AssumptionChecks.Parameter parameter,
            Double planned,
            double value,
            double lower,
            double upper,
            AssumptionChecks.Judgement judgement) {
        assertThat(new AssumptionChecks.Compared(parameter, planned, new Estimate(value, lower, upper)).judgement())
                .isEqualTo(judgement);
    }

    /** 20 failures in 200 are an MTBF of 10, whose upper 80% bound of 400/29.05 is far below the planned 40. */
    @Test
    void aLowStartIsTheFailingAssumption() {
        Office office = new Office(200, 500)
                .log(
                        1,
                        200,
                        IntStream.rangeClosed(1, 20)
                                .mapToObj(i -> 10 * i - 5 + " BD m" + i % 2)
                                .toArray(String[]::new));
        assertThat(assumptions(office).failing())
                .startsWith(AssumptionChecks.Parameter.INITIAL_MTBF)
                .doesNotContain(AssumptionChecks.Parameter.MANAGEMENT_STRATEGY);
    }

    @ParameterizedTest
    @CsvSource({"1000,ENOUGH", "1002,TIGHT", "1500,TIGHT", "1501,TOO_LITTLE", ",TOO_LITTLE"})
    void realismFollowsCrowsTime(Double needed, PlanRealism.Allowance allowance) {
        assertThat(new PlanRealism.Time(needed, 1000, 0).allowance()).isEqualTo(allowance);
    }

    /** The potential is 40/(1 - 0.95 × 0.7) = 119.4, of which the goal is 83.75%. */
    @Test
    void risksFollowTheProgramsOwnBands() {
        PlannedCourse plan = new Office(200, 500).analysis(1).course();
        assertThat(PlanRisks.of(plan, Settings.USUAL).high()).containsExactly(Risk.GOAL_TO_POTENTIAL);
        assertThat(PlanRisks.of(
                                plan,
                                new Settings(
                                        true,
                                        0.8,
                                        Map.of(
                                                Risk.GOAL_TO_POTENTIAL,
                                                new Risk.Band(0.7, 0.85),
                                                Risk.GOAL_TO_INITIAL,
                                                new Risk.Band(1, 2))))
                        .high())
                .containsExactly(Risk.GOAL_TO_INITIAL);
    }

    @Test
    void theWorstMetricStandsForTheProgramAndAMisspeltSeverityIsPointedOut() {
        Office office = new Office(200, 500)
                .meters("A", 0, 0, 10, 100)
                .incidents("1 1 A 10 Abort", "2 2 A 20 Abort")
                .metric("MMBSA", "Abrot");
        assertThat(ProgramAnalysis.of(office.state).metrics())
                .extracting(Analysis::status)
                .containsExactly(Status.TRACKING_ONLY, Status.TOO_EARLY);
        assertThat(MetricStatus.worst(ProgramAnalysis.of(office.state)).metric().name())
                .isEqualTo("MTBF");
        assertThat(MetricStatus.of(office.analysis(2)).warnings())
                .contains(new StatusWarnings.SeveritiesUnseen(List.of("Abrot")));
    }

    /** Nine of ten on one of two units has the chance 2 × 11/1024 if both ran alike, and is no surprise if it ran nine tenths of the time. */
    @ParameterizedTest
    @CsvSource({"900,5,true", "100,9,false"})
    void aUnitStandsOutOnlyAgainstItsTestTime(double other, double expected, boolean standsOut) {
        Office office = new Office(2000)
                .meters("A", 0, 0, 90, 900)
                .meters("B", 0, 0, 90, other)
                .incidents(IntStream.rangeClosed(1, 10)
                        .mapToObj(i -> i + " " + 8 * i + (i == 1 ? " B -" : " A -"))
                        .toArray(String[]::new));
        Breakdown.TestUnit unit = Breakdown.byUnit(office.analysis(1)).get(0);
        assertThat(unit.expected()).isCloseTo(expected, within(1e-9));
        assertThat(List.of(unit.failures(), unit.mtbf(), unit.standsOut())).containsExactly(9, 100.0, standsOut);
    }

    @Test
    void phasesThatGainTheirDefaultNamesHaveNotChanged() {
        PlanDocument plan = Office.plan(200, 500);
        PlanDocument named = plan.with(plan.input().toBuilder()
                .phases(List.of(new Phase("Phase 1", 200, 0), new Phase("Phase 2", 500, 0)))
                .build());
        assertThat(PlanChanges.between(plan, named, "MTBF")).isEqualTo("Saved unchanged");
        assertThat(PlanChanges.between(plan, Office.plan(200, 600), "MTBF")).isEqualTo("Changed the phases");
        PlanDocument other = plan.with(Office.plan(200, 600).input().toBuilder()
                .goalMtbf(plan.input().goalMtbf() + 0.1)
                .managementStrategy(0.97)
                .build());
        assertThat(PlanChanges.between(plan, other, "MTBF"))
                .isEqualTo("Changed the goal, management strategy and phases");
    }

    @Test
    void growthDoesNotCountAgainstTheUnitThatRanEarly() {
        Office office = new Office(900, 9000)
                .meters("A", 0, 0, 90, 900)
                .meters("B", 90, 0, 180, 5000)
                .incidents(IntStream.rangeClosed(1, 10)
                        .mapToObj(i -> i + " " + 8 * i + " A -")
                        .toArray(String[]::new))
                .close(1, 90);
        assertThat(Breakdown.findings(Breakdown.byUnit(office.analysis(1))))
                .containsExactly(new Breakdown.UnitsAlike(2));
    }

    /** Crow (2015) has 50 failures in 400 hours, a discovery beta of 0.6055, a mean effectiveness of 0.699 and a growth potential of 12.8. */
    @Test
    void thePlansAssumptionsStandBesideWhatTheDataGive() {
        Map<AssumptionChecks.Parameter, Double> estimates = assumptions(Examples.node()).compared().stream()
                .collect(Collectors.toMap(
                        AssumptionChecks.Compared::parameter,
                        one -> one.estimate().value()));
        assertThat(estimates.get(AssumptionChecks.Parameter.INITIAL_MTBF)).isEqualTo(8);
        assertThat(estimates.get(AssumptionChecks.Parameter.DISCOVERY_BETA)).isCloseTo(0.6055, within(1e-4));
        assertThat(estimates.get(AssumptionChecks.Parameter.FIX_EFFECTIVENESS)).isCloseTo(0.699, within(5e-4));
        assertThat(estimates.get(AssumptionChecks.Parameter.GROWTH_POTENTIAL)).isCloseTo(12.8, within(0.05));
    }

    @Test
    void countsAreNotAskedAboutDiscoveryAndTrialsAboutNothing() {
        assertThat(assumptions(Examples.node().counts(1, "3 100 BD Pump, 2 200 BD Valve, 1 400 A Lamp"))
                        .compared())
                .extracting(AssumptionChecks.Compared::parameter)
                .doesNotContain(
                        AssumptionChecks.Parameter.DISCOVERY_BETA, AssumptionChecks.Parameter.TIME_BETWEEN_NEW_MODES)
                .hasSize(4);
        assertThat(ResultFindings.of(
                                Examples.missile(Examples.oneShotPlan(40, 80)).analysis(1))
                        .assumptions())
                .isEmpty();
    }

    @Test
    void withoutAFailureNoAssumptionIsJudged() {
        assertThat(assumptions(Examples.node().log(1, 400)).compared())
                .extracting(AssumptionChecks.Compared::judgement)
                .containsOnly(AssumptionChecks.Judgement.UNKNOWN);
    }

    private static AssumptionChecks assumptions(Office office) {
        return ResultFindings.of(office.analysis(1)).assumptions().orElseThrow();
    }
}
