package org.growthline.engine.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.growthline.engine.Examples.refused;

import java.util.List;
import java.util.Random;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.growthline.engine.projection.Evaluation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrackingTest {
    /** A power-law process with N(t) = t^β, from its unit-rate arrivals. */
    private static double[] simulate(Random random, double beta, DoublePredicate goesOn, int most) {
        return DoubleStream.iterate(-Math.log(random.nextDouble()), a -> a - Math.log(random.nextDouble()))
                .map(a -> Math.pow(a, 1 / beta))
                .takeWhile(goesOn)
                .limit(most)
                .toArray();
    }

    @Test
    void failureTerminatedBoundsCoverExactly() {
        Random random = new Random(1);
        // The multipliers depend on N alone, so each is computed once.
        double lower = CrowBounds.lower(10, 0.1, Termination.FAILURE);
        double upper = CrowBounds.upper(10, 0.1, Termination.FAILURE);
        int below = 0;
        int above = 0;
        for (int run = 0; run < 20_000; run++) {
            double[] times = simulate(random, 0.6, t -> true, 10);
            double estimate = times[9]
                    * DoubleStream.of(times).map(t -> Math.log(times[9] / t)).sum()
                    / 100;
            double truth = Math.pow(times[9], 0.4) / 0.6;
            below += truth < estimate * lower ? 1 : 0;
            above += truth > estimate * upper ? 1 : 0;
        }
        assertThat(below / 20_000.0).isCloseTo(0.1, within(0.007));
        assertThat(above / 20_000.0).isCloseTo(0.1, within(0.007));
    }

    @Test
    void timeTerminatedBoundsCoverAtLeastAsStatedAndTheFitTestHoldsItsLevel() {
        Random random = new Random(2);
        double end = Math.pow(40, 1 / 0.6);
        double truth = Math.pow(end, 0.4) / 0.6;
        List<Tracking> fits = Stream.generate(() ->
                        Tracking.fit(simulate(random, 0.6, t -> t <= end, 1000), end, Termination.TIME, true, 0.8))
                .limit(4000)
                .toList();
        // N is discrete, which makes these bounds a little conservative.
        assertThat(fits.stream()
                                .filter(f -> f.mtbfLower() <= truth && truth <= f.mtbfUpper())
                                .count()
                        / 4000.0)
                .isBetween(0.8, 0.87);
        assertThat(fits.stream().filter(f -> f.mtbfOneSidedLower() <= truth).count() / 4000.0)
                .isBetween(0.8, 0.86);
        assertThat(fits.stream().filter(Tracking::fitsPoorly).count() / 4000.0).isCloseTo(0.1, within(0.015));
    }

    @Test
    void theLargeSampleFormOfFailureTerminatedBoundsJoinsTheIntegral() {
        assertThat(Math.log(CrowBounds.lower(5000, 0.05, Termination.FAILURE)) * Math.sqrt(5000))
                .isCloseTo(Math.log(CrowBounds.lower(4999, 0.05, Termination.FAILURE)) * Math.sqrt(4999), within(2e-5));
        // ln of the multiplier tends to -z√(2/N).
        assertThat(CrowBounds.lower(1_000_000, 0.1, Termination.TIME))
                .isCloseTo(Math.exp(-1.28155 * Math.sqrt(2e-6)), within(1e-5));
    }

    @Test
    void trendTestsMatchAHandDerivation() {
        // t = i² makes N = √t exactly, so Duane's slope is 1/2 and the MTBF at 25 is 2√25.
        double[] times = {1, 4, 9, 16};
        Tracking fit = Tracking.fit(times, 25, Termination.TIME, true, 0.8);
        assertThat(fit.duane().growthRate()).isCloseTo(0.5, within(1e-12));
        assertThat(fit.duane().mtbf()).isCloseTo(10, within(1e-9));
        assertThat(fit.laplace()).isCloseTo((7.5 - 12.5) / (25 * Math.sqrt(1 / 48.0)), within(1e-12));
        assertThat(fit.cramerVonMisesCritical()).isCloseTo(0.157, within(1e-9));
        assertThat(fit.expectedFailures(25)).isEqualTo(4);
        assertThat(fit.mtbfAt(25)).isCloseTo(fit.mtbf(), within(1e-12));
        assertThat(fit.improving() || fit.worsening()).isFalse();

        Tracking stopped = Tracking.fit(times, 16, Termination.FAILURE, true, 0.8);
        assertThat(stopped.beta()).isCloseTo(2 / Math.log(16 * 4 * 16 / 9.0), within(1e-12));
        assertThat(stopped.laplace()).isCloseTo((14 / 3.0 - 8) / (16 * Math.sqrt(1 / 36.0)), within(1e-12));
        assertThat(Tracking.fit(times, 1000, Termination.TIME, true, 0.8).improving())
                .isTrue();
        assertThat(Tracking.fit(new double[] {90, 95, 97, 99}, 100, Termination.TIME, true, 0.8)
                        .worsening())
                .isTrue();
    }

    @Test
    void theShortCutsForLongLogsAgreeWithThePlainFormulas() {
        double[] times = simulate(new Random(4), 0.7, t -> true, 40_000);
        double end = 1.001 * times[39_999];
        Tracking fit = Tracking.fit(times, end, Termination.TIME, true, 0.8);
        SimpleRegression duane = new SimpleRegression();
        IntStream.range(0, 40_000).forEach(i -> duane.addData(Math.log(times[i]), Math.log(times[i] / (i + 1))));
        assertThat(fit.duane().growthRate()).isCloseTo(duane.getSlope(), within(1e-11));
        assertThat(fit.cramerVonMises())
                .isCloseTo(
                        1 / 480_000.0
                                + IntStream.range(0, 40_000)
                                        .mapToDouble(i ->
                                                Math.pow(Math.pow(times[i] / end, fit.beta()) - (i + 0.5) / 40_000, 2))
                                        .sum(),
                        within(1e-12));
    }

    @Test
    void thinOrDegenerateDataGiveNoFit() {
        assertThat(Tracking.fit(new double[] {1, 2}, 10, Termination.TIME, true, 0.8))
                .isNull();
        assertThat(Tracking.fit(new double[] {10, 10, 10}, 10, Termination.TIME, true, 0.8))
                .isNull();
        assertThat(Tracking.fit(new double[] {5, 5, 5}, 10, Termination.TIME, true, 0.8)
                        .duane())
                .isNull();
        assertThat(Tracking.fit(new double[] {999.9, 999.9, 1000}, 1000, Termination.TIME, true, 0.8)
                        .lambda())
                .isNull();
    }

    @Test
    void constantRateBoundsMatchChiSquareTables() {
        // χ²(0.9; 6) = 10.645, χ²(0.1; 4) = 1.0636, χ²(0.8; 6) = 8.558, χ²(0.9; 4) = 7.779.
        MtbfEstimate estimate = MtbfEstimate.constantRate(2, 500, 0.8, Termination.TIME);
        assertThat(estimate.mtbf()).isEqualTo(250);
        assertThat(estimate.lower()).isCloseTo(1000 / 10.645, within(0.01));
        assertThat(estimate.upper()).isCloseTo(1000 / 1.0636, within(0.1));
        assertThat(estimate.oneSidedLower()).isCloseTo(1000 / 8.558, within(0.01));
        assertThat(MtbfEstimate.constantRate(2, 500, 0.8, Termination.FAILURE).lower())
                .isCloseTo(1000 / 7.779, within(0.01));
    }

    private static GroupedFit counts(int... failures) {
        return GroupedFit.of(new GroupedFit.Input(
                IntStream.range(0, failures.length)
                        .mapToObj(i -> new Interval(100.0 * (i + 1), failures[i]))
                        .toList(),
                null));
    }

    @Test
    void groupedFitRecoversExactPowerLaws() {
        GroupedFit square = counts(10, 30, 50, 70);
        assertThat(square.beta()).isCloseTo(2, within(1e-9));
        assertThat(square.mtbf()).isCloseTo(1.25, within(1e-9));
        assertThat(square.chiSquare()).isCloseTo(0, within(1e-9));
        assertThat(square.degreesOfFreedom()).isEqualTo(2);
        assertThat(square.worsening()).isTrue();
        assertThat(square.fitsPoorly()).isFalse();
        assertThat(counts(20, 20, 20).worsening()).isFalse();
        assertThat(counts(40, 2, 40, 2).fitsPoorly()).isTrue();
        assertThat(counts(2, 2, 2).pValue()).isNull();
    }

    @Test
    void groupedFitTestMatchesAHandDerivation() {
        // With ends at 1/4, 1/2 and 1 of T and x = 2^-β, the shares are x², x - x² and 1 - x. Counts of 30, 10 and 40
        // give x = 70/120.
        GroupedFit fit = GroupedFit.of(
                new GroupedFit.Input(List.of(new Interval(25, 30), new Interval(50, 10), new Interval(100, 40)), null));
        double x = 7 / 12.0;
        double statistic = 900 / (80 * x * x) + 100 / (80 * (x - x * x)) + 1600 / (80 * (1 - x)) - 80;
        assertThat(Math.pow(2, -fit.beta())).isCloseTo(x, within(1e-10));
        assertThat(fit.chiSquare()).isCloseTo(statistic, within(1e-8));
        assertThat(fit.pValue())
                .isCloseTo(2 * new NormalDistribution().cumulativeProbability(-Math.sqrt(statistic)), within(1e-9));
        assertThat(fit.expectedFailures(50)).isCloseTo(80 * x, within(1e-8));
        assertThat(fit.estimate().mtbf()).isCloseTo(100 / (80 * fit.beta()), within(1e-12));
        assertThat(fit.notes()).isEmpty();
        assertThat(Evaluation.warnings(fit)).singleElement().asString().contains("fits these failures poorly");
        // The last interval expects under five, and is pooled with the one before.
        assertThat(counts(3, 3, 3, 3, 3, 3, 3).chiSquare()).isCloseTo(0, within(1e-12));
        assertThat(counts(3, 3, 3, 3, 3, 3, 3).degreesOfFreedom()).isEqualTo(1);
        assertThat(List.of(counts(18, 20, 22).worsening(), counts(12, 20, 28).worsening()))
                .containsExactly(false, true);
    }

    @ParameterizedTest
    @CsvSource({"3,0.154", "5,0.160", "10,0.167", "11,0.168", "12,0.169", "500,0.173"})
    void criticalValuesFollowTheTable(int failures, double critical) {
        assertThat(Tracking.fit(
                                IntStream.rangeClosed(1, failures)
                                        .asDoubleStream()
                                        .toArray(),
                                1000,
                                Termination.TIME,
                                true,
                                0.8)
                        .cramerVonMisesCritical())
                .isCloseTo(critical, within(1e-12));
    }

    @Test
    void nearbyValuesAreExactToRounding() {
        NearbyLogs logs = new NearbyLogs();
        NearbyPowers powers = new NearbyPowers(7.5);
        for (double value = 0.9; value < 0.91; value += 7e-6) {
            assertThat(logs.of(value)).isCloseTo(Math.log(value), within(1e-15));
            assertThat(powers.of(value)).isCloseTo(Math.pow(value, 7.5), within(2e-15));
        }
    }

    @Test
    void groupedBoundsCoverAboutAsStated() {
        Random random = new Random(3);
        double end = Math.pow(80, 1 / 0.7);
        double truth = Math.pow(end, 0.3) / 0.7;
        List<GroupedFit> fits = Stream.generate(() -> GroupedFit.of(new GroupedFit.Input(
                        Interval.cut(simulate(random, 0.7, t -> t <= end, 1000), 0, end), 0.8)))
                .limit(3000)
                .toList();
        assertThat(fits.stream()
                                .filter(f -> f.mtbfLower() <= truth && truth <= f.mtbfUpper())
                                .count()
                        / 3000.0)
                .isCloseTo(0.8, within(0.025));
        assertThat(fits.stream().filter(f -> f.mtbfOneSidedLower() <= truth).count() / 3000.0)
                .isCloseTo(0.8, within(0.03));
    }

    @Test
    void cutsExactTimesIntoEqualIntervals() {
        assertThat(Interval.cut(new double[] {101, 102, 103, 104, 105, 106, 150, 151, 160, 200}, 100, 200))
                .containsExactly(new Interval(150, 7), new Interval(200, 3));
        assertThat(Interval.cut(new double[0], 100, 200)).containsExactly(new Interval(200, 0));
    }

    @Test
    void refusesCountsThatFixNoTrend() {
        for (int[] failures : new int[][] {{5, 5}, {1, 0, 1}, {9, 0, 0}, {0, 0, 9}}) {
            assertThat(refused(() -> counts(failures))).containsExactly("intervals");
        }
        assertThat(refused(() -> GroupedFit.of(new GroupedFit.Input(
                        List.of(new Interval(5, 3), new Interval(5, 4), new Interval(9, -1)), null))))
                .containsExactly("intervals[1].endTime", "intervals[2].failures");
    }

    /** By hand, for one failure on each side of a change at 10 h: β2 = 1 / (ln(100/10) + ln e). */
    @Test
    void afterAChangeOfSlopeTheMtbfFollowsTheLaterOne() {
        ChangeOfSlope fit = ChangeOfSlope.fit(new double[] {10 / Math.E, 100 / Math.E}, 100, 10);
        double beta = 1 / (Math.log(10) + 1);
        assertThat(fit.mtbfAt(200)).isCloseTo(100 / (2 * beta) * Math.pow(2, 1 - beta), within(1e-9));
        assertThat(ChangeOfSlope.fit(new double[] {2, 5}, 100, 10)).isNull();
    }

    @Test
    void failuresThatCrowdAtTheEndGiveNoTrendBesideAGap() {
        assertThat(GapFit.fit(new double[] {99.7, 99.8, 99.9}, 100, 0, 10)).isNull();
    }
}
