package org.growthline.program.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.growthline.program.Logs.repeated;

import org.growthline.engine.projection.Status;
import org.growthline.program.Examples;
import org.growthline.program.Office;
import org.growthline.program.findings.fits.ModeFindings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tracking and the projection of a one-shot system. */
class TrialResultsTest {
    /**
     * The share of the failure chance that lies in the modes seen, when one mode fails twice in three trials. Hall and Mosleh's likelihood is then n/(3n² + 6n + 2), which is greatest at n = √(2/3).
     */
    private static final double SEEN = 3 / (3 + Math.sqrt(2.0 / 3));

    private final Office office = new Office(Examples.oneShotPlan(14, 68, 100));

    /** For those three trials, with a fix of this effectiveness. */
    private static double byHand(double effectiveness) {
        return (1 - (1 - effectiveness) * SEEN * 2 / 3) * Math.exp(-(1 - SEEN) * 2 / 3);
    }

    private double projected() {
        return Examples.reliability(office.analysis(1).position().orElseThrow().mtbf());
    }

    private TrackingResult tracking() {
        return office.analysis(1).latest().orElseThrow();
    }

    /** ReliaWiki's example has configurations of 14, 19, 15 and 20 trials with 5, 3, 4 and 4 failures, and prints a beta of 0.7801 and a reliability of 0.8096. */
    @Test
    void configurationsAreTrackedAsPublishedAndGiveNoProjection() {
        Analysis analysis =
                office.counts(1, "5 14").counts(2, "3 33, 4 48, 4 68").analysis(1);
        assertThat(tracking().trend().beta()).isCloseTo(0.7801, within(1e-4));
        assertThat(Examples.reliability(tracking().demonstrated().mtbf())).isCloseTo(0.8096, within(1e-4));
        assertThat(analysis.status()).isEqualTo(Status.TRACKING_ONLY);
        assertThat(analysis.position()).isEmpty();
        assertThat(analysis.forecast(68)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            14 | 2 BD Fuze, 2 BD Fin, 5 BD Fuze, 9 A Rail | 3 | TrackingResult.NoTrend.ONE_CONFIGURATION
            14 | 2 BD Fuze, 5 BD Fuze, 14 BC Fin          | 3 | TrackingResult.NoTrend.ONE_CONFIGURATION
            14 | 2 BD Fuze, 3 fix Fuze, 5 BD Fuze         | 2 | TrackingResult.NoTrend.TOO_FEW_FAILED_TRIALS
            14 | 2 BC Fuze, 5 A Rail                      | 2 | TrackingResult.NoTrend.TOO_FEW_FAILED_TRIALS
            """)
    void withoutAChangeOrThreeFailedTrialsTheReliabilityIsSuccessesOverTrials(
            int trials, String rows, int failed, String obstacle) {
        office.log(1, trials, rows);
        assertThat(tracking().obstacle().key()).isEqualTo(obstacle);
        assertThat(tracking().failures()).isEqualTo(failed);
        assertThat(Examples.reliability(tracking().demonstrated().mtbf()))
                .isCloseTo(1 - (double) failed / trials, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"5 14|5", "0 7, 0 11, 3 14|3", "7 7, 7 14|14"})
    void countsThatNoTrendFitsStillGiveSuccessesOverTrials(String counts, int failed) {
        office.counts(1, counts);
        assertThat(tracking().trend()).isNull();
        assertThat(Examples.reliability(tracking().demonstrated().mtbf())).isCloseTo(1 - failed / 14.0, within(1e-12));
    }

    /** Every tenth trial fails, so there is no growth. */
    @Test
    void thousandsOfTrialsArePooledWithoutMovingTheFit() {
        office.log(1, 2001, repeated(200, 5, 10, i -> "-"));
        assertThat(tracking().trend().beta()).isCloseTo(1, within(0.01));
        assertThat(Examples.reliability(tracking().demonstrated().mtbf())).isCloseTo(0.9, within(0.002));
        assertThat(office.analysis(1).status()).isEqualTo(Status.TRACKING_ONLY);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 BD Fuze, 2 BD Fuze|0.7",
                "1 BD Fuze 0.9, 2 BD Fuze|0.9",
                "1 BD Fuze, 2 BD Fuze, 2 BD Fuze|0.7",
                "1 A Rail, 2 A Rail|0",
                "1 BD Fuze, 2 BD Fuze, 2 fix Fuze|0"
            })
    void onlyAFixThatHasNotBeenTestedIsCredited(String rows, double credited) {
        office.log(1, 3, rows);
        assertThat(projected()).isCloseTo(byHand(credited), within(1e-6));
        assertThat(ModeFindings.openFixes(office.analysis(1)).stream()
                        .mapToDouble(ModeFindings.OpenFix::buys)
                        .sum())
                .isCloseTo(byHand(credited) - byHand(0), within(1e-6));
    }

    @Test
    void theProjectionRestsOnTheLastPhaseAndEachPhaseKeepsItsOwn() {
        office.log(1, 3, "1 BD Fuze, 2 BD Fuze").log(2, 6, "4 BD Fuze, 5 BD Fuze");
        assertThat(projected()).isCloseTo(byHand(0), within(1e-6));
        assertThat(office.analysis(1).milestones().stream()
                        .mapToDouble(one -> Examples.reliability(one.projectedMtbf()))
                        .toArray())
                .containsExactly(new double[] {byHand(0.7), byHand(0)}, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"6,0.6", "5,0"})
    void aSecondFixIsCreditedOnlyAtThePhasesEnd(double trial, double credited) {
        office.log(1, 3, "1 BD Fuze").log(2, 6, "4 BD Fuze, 5 BD Fuze").edit(scoring -> {
            scoring.fixAgainAt(office.mode("fuze"), trial, "again");
            scoring.assessSecondFix(office.mode("fuze"), 0.6, "fef");
        });
        assertThat(projected()).isCloseTo(byHand(credited), within(1e-6));
    }

    @Test
    void aRunningPhasesCountsLeaveTheProjectionAlone() {
        office.log(1, 3, "1 BD Fuze, 2 BD Fuze").counts(2, "4 20").running(2);
        assertThat(projected()).isCloseTo(byHand(0.7), within(1e-6));
        assertThat(tracking().failures()).isEqualTo(6);
    }

    /** The second step is 0.8^(1 - 0.665 t/(n + t)) at t = 14, and n is 25.99 for 100 trials, or twice that for 200. */
    @Test
    void aLongerPlanLowersTheTargetAndTheEarlierOneIsRemembered() {
        Analysis analysis = office.log(1, 14, "1 BD Fuze, 2 BD Fuze")
                .save(1, Examples.oneShotPlan(14, 68, 200))
                .analysis(1);
        assertThat(Examples.reliability(analysis.targetBeforeReplanning().orElseThrow()))
                .isCloseTo(0.8427, within(1e-4));
        assertThat(Examples.reliability(analysis.position().orElseThrow().target()))
                .isCloseTo(0.8256, within(1e-4));
    }

    @Test
    void aFailureWithoutAModeIsAModeOfItsOwnThatGetsNoFix() {
        office.log(1, 14, "1 BD Fuze, 2 BD Fuze, 5 A Rail, 9 A Fin");
        double withTwoAModes = projected();
        office.log(1, 14, "1 BD Fuze, 2 BD Fuze, 5, 9");
        assertThat(projected()).isCloseTo(withTwoAModes, within(1e-12));
    }

    @Test
    void aMetricCountsOnlyTheTrialsThatFailedWithItsSeverities() {
        Analysis losses = office.metric("Losses", "Loss")
                .log(1, 14, "2 BD Fuze - Loss, 2 BD Fin - Loss, 5 BD Fuze - Minor, 9 A Rail - Loss")
                .analysis(2);
        assertThat(tracking().failures()).isEqualTo(3);
        assertThat(Examples.reliability(
                        losses.latest().orElseThrow().demonstrated().mtbf()))
                .isCloseTo(12.0 / 14, within(1e-12));
    }
}
