package org.growthline.program.findings.fits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.growthline.program.Logs.repeated;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.engine.tracking.GroupedFit;
import org.growthline.program.Examples;
import org.growthline.program.Finding;
import org.growthline.program.Office;
import org.growthline.program.analysis.CrowProjection;
import org.growthline.program.analysis.TrackingResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitFindingsTest {
    private final Office office = Examples.planned(Examples.nodePlan());

    private TrackingResult tracking() {
        return office.analysis(1).latest().orElseThrow();
    }

    /** The expected failures by a time grow as its power beta, so the i-th of 40 comes at 400 (i/41)^(1/β). */
    @ParameterizedTest
    @CsvSource({"0.4,GROWING", "1,FLAT", "2.5,WORSE"})
    void timesAndCountsTellTheSameDirection(double beta, FitFindings.Direction direction) {
        double[] times = IntStream.rangeClosed(1, 40)
                .mapToDouble(i -> 400 * Math.pow(i / 41.0, 1 / beta))
                .toArray();
        office.log(1, 400, DoubleStream.of(times).mapToObj(Double::toString).toArray(String[]::new));
        assertThat(((FitFindings.Trend) FitFindings.trend(tracking())).direction())
                .isEqualTo(direction);
        office.counts(
                1,
                IntStream.rangeClosed(1, 4)
                        .mapToObj(i -> DoubleStream.of(times)
                                        .filter(time -> Math.ceil(time / 100) == i)
                                        .count() + " " + 100 * i)
                        .toArray(String[]::new));
        assertThat(((FitFindings.Trend) FitFindings.trend(tracking())).direction())
                .isEqualTo(direction);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"5, 9|TrackingResult.TooFewFailures", "400, 400, 400|TrackingResult.NoTrend.ALL_AT_THE_END"})
    void aTrendTakesThreeFailuresThatAreNotAllAtTheEnd(String rows, String obstacle) {
        office.log(1, 400, rows);
        assertThat(((FitFindings.NoTrend) FitFindings.trend(tracking()))
                        .obstacle()
                        .key())
                .isEqualTo(obstacle);
    }

    /** Four intervals leave two degrees of freedom to a fit of two parameters. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"20 100, 20 200, 20 300, 20 400|false", "40 100, 5 200, 60 300, 5 400|true"})
    void countsThatNoPowerLawGivesAreRejected(String counts, boolean rejected) {
        office.counts(1, counts);
        assertThat((FitFindings.ChiSquare)
                        FitFindings.chiSquare((GroupedFit) tracking().fit()))
                .extracting(
                        FitFindings.ChiSquare::rejected, FitFindings.ChiSquare::tiny, FitFindings.ChiSquare::degrees)
                .containsExactly(rejected, rejected, 2);
    }

    /** One mode fails 100 times, which AMPM cannot see in the first failures. */
    @Test
    void anAmpmFarFromCrowsProjectionIsExplained() {
        office.log(1, 400, "1 BD Valve, 2 BD Seal, 390 BD Hose", repeated(100, 60, 3, i -> "BD Pump"));
        CrowProjection crow = office.analysis(1).crow().orElseThrow();
        assertThat(FitFindings.ampmApart(crow)).isPresent();
        assertThat(FitFindings.Gain.of(crow).openFixes()).isEqualTo(4);
        assertThat(FitFindings.ampmApart(Examples.node().analysis(1).crow().orElseThrow()))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "5 BD a, 9 BD b|",
                "5 BD a, 9 BD b, 20, 30 - c|FitFindings.Unclassified",
                "300 BD a, 350 BD b|StatusWarnings.DiscoveryNotSlowing"
            })
    void aProjectionSaysWhatItTakesOnTrust(String rows, String warning) {
        CrowProjection crow = office.log(1, 400, rows).analysis(1).crow().orElseThrow();
        assertThat(FitFindings.warnings(crow.evaluation()))
                .extracting(Finding::key)
                .isEqualTo(Stream.ofNullable(warning).toList());
    }
}
