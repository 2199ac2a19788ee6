package org.growthline.engine.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.growthline.engine.projection.Event.failure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.growthline.engine.Examples;
import org.growthline.engine.projection.AssessmentInput;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.Event;
import org.growthline.engine.projection.Evidence;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForecastTest {
    private static Forecast node() {
        return Forecast.of(Evidence.of(Examples.nodeLog()));
    }

    /** Twenty modes that each failed twice and were fixed at 50, and then failed this many times more by 100. */
    private static Forecast fixedHalfWay(int recurrences) {
        List<Event> events = new ArrayList<>();
        for (int i = 1; i <= 20; i++) {
            events.addAll(List.of(
                    failure(i, Classification.BD, "m" + i),
                    failure(25 + i, Classification.BD, "m" + i),
                    Event.fix(50, "m" + i)));
            events.addAll(Collections.nCopies(recurrences, failure(60 + i, Classification.BD, "m" + i)));
        }
        return Forecast.of(Evidence.of(AssessmentInput.of(100, events, Map.of())));
    }

    @Tag("simulation")
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void beatsCrowsProjectionAndCoversOnSimulatedPrograms(int phase) {
        // The limits allow for 200 programs; docs/reference/accuracy.md has the full run.
        ForecastTrial.Result result = ForecastTrial.run(ForecastTrial.USUAL, SimulatedProgram.EVEN, 200, phase);
        assertThat(result.failuresInBand()).isBetween(73.0, 92.0);
        assertThat(result.forecast().error()).isLessThan(0.85 * result.crow().error());
        assertThat(result.forecast().coverage()).isBetween(0.72, 0.92);
    }

    @Test
    void theSameDataGiveTheSameAnswerInAnyOrderAndUnit() {
        List<Event> events = new ArrayList<>(Examples.nodeLog().events().stream()
                .map(e -> new Event(8 * e.time(), e.event(), e.classification(), e.mode()))
                .toList());
        Collections.shuffle(events, new Random(1));
        assertThat(Forecast.of(Evidence.of(AssessmentInput.of(
                                3200, events, Examples.nodeLog().fixEffectiveness())))
                        .at(8000)
                        .quantile(0.3))
                .isEqualTo(8 * node().at(1000).quantile(0.3));
    }

    @Test
    void onlyTestedFixesMoveTheShortfall() {
        Forecast untested = Forecast.of(Evidence.of(AssessmentInput.of(
                100,
                List.of(
                        failure(5, Classification.BD, "a"),
                        failure(9, Classification.BD, "b"),
                        failure(30, Classification.BD, "c")),
                Map.of())));
        assertThat(untested.shortfalls())
                .allSatisfy(shortfall -> assertThat(shortfall.posterior()).isCloseTo(shortfall.prior(), within(1e-9)));
        assertThat(fixedHalfWay(0).shortfalls().get(0).posterior()).isGreaterThan(0.4);
        assertThat(fixedHalfWay(2).shortfalls().get(4).posterior()).isGreaterThan(0.9);
        // A fix cannot make a mode worse, so at worst its failures are spread over the whole test.
        assertThat(fixedHalfWay(2000).at(100).quantile(0.5)).isCloseTo(100.0 / 40_000, withinPercentage(2));
    }

    @Test
    void theTimeForAChanceGivesThatChance() {
        Forecast forecast = node();
        assertThat(forecast.at(forecast.timeFor(11.5, 0.8)).chanceOfAtLeast(11.5))
                .isCloseTo(0.8, within(0.01));
        assertThat(forecast.timeFor(5, 0.8)).isEqualTo(400);
        assertThat(forecast.timeFor(40, 0.8)).isNull();
        assertThat(forecast.at(1).quantile(0.5)).isEqualTo(forecast.at(400).quantile(0.5));
    }

    @Test
    void unclassifiedFailuresCountAndTwoModesAreTooFew() {
        List<Event> events = new ArrayList<>(Examples.nodeLog().events());
        events.addAll(Collections.nCopies(400, failure(100, null, null)));
        ForecastResult result = ForecastResult.of(Evidence.of(AssessmentInput.of(400, events, Map.of())));
        // One more failure an hour, on top of about 0.09.
        assertThat(result.horizons().get(0).median()).isCloseTo(1 / 1.09, within(0.02));
        assertThat(result.notes()).singleElement().asString().contains("400");
        assertThat(ForecastResult.of(Evidence.of(Examples.nodeLog().asOf(16))).horizons())
                .isNull();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1, 7.5})
    void theGammaSamplerHasTheRightDistribution(double shape) {
        Sampler random = new Sampler(1);
        double[] sample =
                DoubleStream.generate(() -> random.gamma(shape)).limit(50_000).toArray();
        assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(new GammaDistribution(shape, 1), sample))
                .isLessThan(1.63 / Math.sqrt(50_000));
    }
}
