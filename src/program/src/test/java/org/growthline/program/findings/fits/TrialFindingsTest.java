package org.growthline.program.findings.fits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.growthline.program.Logs.repeated;

import java.util.List;
import org.growthline.engine.planning.Demonstration;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.projection.Status;
import org.growthline.program.Examples;
import org.growthline.program.Office;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.findings.forecast.GoalForecast;
import org.growthline.program.findings.status.MetricStatus;
import org.growthline.program.findings.status.NextStep;
import org.growthline.program.findings.status.StatusWarnings;
import org.growthline.program.record.decisions.FixesAtEnd;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The plan asks for a reliability of 0.8427 after 14 trials, and 0.9 at the end. */
class TrialFindingsTest {
    private final Office office = new Office(Examples.oneShotPlan(14, 68, 100));

    private MetricStatus status() {
        return MetricStatus.of(office.analysis(1));
    }

    /** The exact lower bound without a failure is 0.1^(1/n). */
    @ParameterizedTest
    @CsvSource({"5,0.63096,TOO_CLOSE", "14,0.84834,ON_TRACK"})
    void flawlessTrialsMeetATargetOnlyOnceTheirLowerBoundDoes(int trials, double lower, Status status) {
        office.log(1, trials);
        TrialFindings.Unprojected headline = (TrialFindings.Unprojected) status().headline();
        assertThat(status().status()).isEqualTo(status);
        assertThat(Examples.reliability(headline.lower())).isCloseTo(lower, within(1e-5));
        assertThat(headline)
                .extracting(
                        TrialFindings.Unprojected::upper,
                        TrialFindings.Unprojected::hopeless,
                        one -> one.target().next())
                .containsExactly(null, false, "Phase 2");
    }

    @Test
    void withNoSuccessNoFixIsCredited() {
        office.log(1, 2, "1 BD Fuze, 2 BD Fuze");
        assertThat(status().status()).isEqualTo(Status.AT_RISK);
        assertThat(((TrialFindings.Unprojected) status().headline()).hopeless()).isTrue();
        assertThat(ModeFindings.openFixes(office.analysis(1))).isEmpty();
        assertThat(NextStep.of(office.analysis(1)))
                .extracting(NextStep::action)
                .doesNotContain(NextStep.Action.DIAGNOSE, NextStep.Action.RECOVER);
    }

    @Test
    void fewTrialsAreTooCloseToCallAndGiveNoOdds() {
        Analysis analysis = office.log(1, 14, "2 BD Fuze, 2 BD Fin, 5 BD Fuze, 9 BD Seeker, 12 A Rail, 13 A Rail")
                .analysis(1);
        assertThat((TrialFindings.Projected) status().headline())
                .extracting(TrialFindings.Projected::meets, TrialFindings.Projected::byChance)
                .containsExactly(false, true);
        assertThat(TrialFindings.Trend.of(analysis.latest().orElseThrow()).failed())
                .isEqualTo(5);
        assertThat(GoalForecast.of(analysis)).isEmpty();
        assertThat(GoalForecast.obstacle(analysis)).isEqualTo(new TrialFindings.TooFewTrials(14, 3, 20));
    }

    /** Three failures in three trials bound the reliability below 1 - 0.1^(1/3) = 0.54, and none in 41 above 0.1^(1/41) = 0.95. With one in three the upper bound is 0.9^(1/3) = 0.97. */
    @ParameterizedTest
    @CsvSource({"3,true", "1,false", "0,false"})
    void aLastConfigurationThatIsClearlyWorseIsNotHiddenByThePooledFigure(int failed, boolean said) {
        office.counts(1, "0 20, 0 41", failed + " 44");
        assertThat(status().warnings().contains(new TrialFindings.LatestWorse(3, failed)))
                .isEqualTo(said);
    }

    @Test
    void aLastPhaseThatIsClearlyWorseShowsAsAFallingTrendToo() {
        office.log(1, 14, "7 BD Fuze").log(2, 28, repeated(8, 15, 1, i -> "A Rail"));
        assertThat(status().warnings())
                .contains(new TrialFindings.LatestWorse(14, 8))
                .hasAtLeastOneElementOfType(TrialFindings.Falling.class);
    }

    @Test
    void aGoodStatusThatRestsOnUntestedFixesOfMostTrialsSaysSo() {
        office.log(1, 200, repeated(199, 2, 1, i -> "BD Fuze 1"));
        assertThat(status().status()).isEqualTo(Status.ON_TRACK);
        assertThat(status().warnings())
                .containsExactly(
                        new TrialFindings.Untested("Phase 1", 200, 199),
                        new StatusWarnings.Overrun(new Phase("Phase 2", 68, 0)));
    }

    /** 88 successes in 100 trials fall short of the goal of 0.9 by themselves, and 95 do not. */
    @ParameterizedTest
    @CsvSource({"12,true", "5,false"})
    void aGoalThatIsMetOnlyByUntestedFixesSaysSo(int failed, boolean said) {
        office.planned(Examples.oneShotPlan(100)).log(1, 100, repeated(failed, 2, 8, i -> "BD Fuze"));
        assertThat(status().status()).isEqualTo(Status.GOAL_MET);
        assertThat(status().warnings().contains(new TrialFindings.Untested("Phase 1", 100, failed)))
                .isEqualTo(said);
    }

    /** Without its fix, a mode that fails in 4 of 14 trials leaves about 10/14. */
    @Test
    void aTargetThatIsMetOnlyWithFixesThatWereNotPutInSaysSo() {
        office.log(1, 14, repeated(4, 2, 3, i -> "BD Fuze"));
        assertThat(status().warnings()).isEmpty();
        office.fixesAtEnd(1, FixesAtEnd.NONE);
        assertThat(status().warnings())
                .singleElement()
                .isInstanceOfSatisfying(StatusWarnings.FixesNotIn.class, warning -> {
                    assertThat(Examples.reliability(warning.projected())).isCloseTo(10.0 / 14, within(0.02));
                    assertThat(Examples.reliability(warning.target())).isCloseTo(0.8427, within(1e-4));
                });
    }

    @Test
    void aFixInTheMiddleOfAPhaseIsPointedOutSinceTheProjectionTakesOneConfiguration() {
        office.log(1, 14, "2 BD Fuze, 3 BD Fuze, 4 fix Fuze");
        assertThat(status().warnings()).containsExactly(new TrialFindings.FixedMeanwhile("Phase 1"));
        office.log(2, 68, "20 BD Fin, 60 BD Fin");
        assertThat(status().warnings()).isEmpty();
    }

    /** To show 0.9 at 80% takes 16 trials without a failure (0.9^16 = 0.185), or 29 with one (0.9^29 + 2.9 × 0.9^28 = 0.199). 16 pass 70% of the time at 0.7^(1/16). */
    @ParameterizedTest
    @CsvSource({"20,true,9", "16,false,13"})
    void onlyTrialsThatAllowAnotherFailureAreWorthBuying(double trials, boolean fewerWouldDo, int more) {
        TrialFindings.WorthBuying advice = TrialFindings.WorthBuying.of(
                        new Demonstration.Input(Examples.mtbf(0.9), trials, 0.8, 0.7, 0.0))
                .orElseThrow();
        assertThat(List.of(advice.fewest(), advice.fewer(), advice.more(), advice.allowed()))
                .containsExactly(16, fewerWouldDo, more, 1);
        assertThat(Examples.reliability(advice.fewestGoal())).isCloseTo(Math.pow(0.7, 1.0 / 16), within(1e-6));
    }

    /** 14 flawless trials show 0.848. That passes the step of a plan of 100 trials, and not the 0.867 of one with 40. */
    @Test
    void aStatusThatALongerPlanBoughtIsGivenAgainstTheBaselineToo() {
        office.planned(Examples.oneShotPlan(14, 30, 40)).log(1, 14).save(1, Examples.oneShotPlan(14, 68, 100));
        assertThat(status().status()).isEqualTo(Status.ON_TRACK);
        assertThat(status().warnings())
                .singleElement()
                .extracting(warning -> ((StatusWarnings.AgainstBaseline) warning).status())
                .isEqualTo(Status.TOO_CLOSE);
    }
}
