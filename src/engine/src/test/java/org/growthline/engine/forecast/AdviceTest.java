package org.growthline.engine.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.growthline.engine.Examples;
import org.growthline.engine.planning.Demonstration;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.planning.PlanInput;
import org.growthline.engine.planning.PlanModel;
import org.growthline.engine.planning.Realism;
import org.growthline.engine.projection.AssessmentInput;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.CrowExtended;
import org.growthline.engine.projection.Estimate;
import org.growthline.engine.projection.Evaluation;
import org.growthline.engine.projection.Event;
import org.growthline.engine.projection.Evidence;
import org.growthline.engine.projection.ModeTally;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The diagnosis and the recoveries. */
class AdviceTest {
    private static final Plan PLAN = Plan.solve(PlanInput.of(PlanModel.CROW_EXTENDED)
            .goalMtbf(11.5)
            .designMargin(1.25)
            .managementStrategy(0.95)
            .fixEffectiveness(0.7)
            .discoveryBeta(0.7)
            .phases(List.of(new Phase("", 400, 100), new Phase("", 1500, 100), new Phase("", 2700, 200)))
            .build());

    /** Ten modes that failed 20 times each before their fix at 50, and an A-mode with 100 failures. Mode m1 fails 20 times more. */
    private static Forecast behind() {
        List<Event> events = new ArrayList<>();
        for (int i = 1; i <= 10; i++) {
            events.addAll(Collections.nCopies(20, Event.failure(0.1 * i, Classification.BD, "m" + i)));
            events.add(Event.fix(50, "m" + i));
            events.addAll(Collections.nCopies(i == 1 ? 20 : 6, Event.failure(70, Classification.BD, "m" + i)));
        }
        events.addAll(Collections.nCopies(100, Event.failure(30, Classification.A, "Wiper")));
        return Forecast.of(Evidence.of(AssessmentInput.of(100, events, Map.of())));
    }

    @Test
    void aPlansFourCausesGiveItsFinalMtbf() {
        assertThat(1 / Causes.of(PLAN).finalIntensity()).isCloseTo(PLAN.actualMtbf(2700), within(1e-9));
    }

    @Test
    void theSplitIsTheMeanOverAll24Orders() {
        double[][] values = {{2, 0.95, 0.1, 0.7}, {2.6, 0.8, 0.35, 0.5}};
        IntToDoubleFunction log = changed -> {
            IntToDoubleFunction at = cause -> values[changed >> cause & 1][cause];
            return Math.log(
                    at.applyAsDouble(0) * (1 - at.applyAsDouble(1) * (1 - at.applyAsDouble(2)) * at.applyAsDouble(3)));
        };
        double[] expected = new double[4];
        for (int digits = 0; digits < 256; digits++) {
            int[] order = {digits & 3, digits >> 2 & 3, digits >> 4 & 3, digits >> 6};
            for (int i = 0, changed = 0;
                    i < 4 && IntStream.of(order).distinct().count() == 4;
                    changed |= 1 << order[i++]) {
                expected[order[i]] += (log.applyAsDouble(changed | 1 << order[i]) - log.applyAsDouble(changed)) / 24;
            }
        }
        assertThat(new Causes(2, 0.95, 0.1, 0.7).split(new Causes(2.6, 0.8, 0.35, 0.5)))
                .containsExactly(expected, within(1e-12));
    }

    @Test
    void theEffectsAddUpToTheGapAndTheCauseIsFound() {
        // 200 B failures in the first 50 and 100 A failures in 100 make r_I = 5 and MS = 0.8; 74 recurrences leave 37%
        // of the B intensity.
        Diagnosis diagnosis = Diagnosis.of(behind(), new Causes(5, 0.97, 0.001, 0.65), 200);
        assertThat(diagnosis.causes().stream()
                        .mapToDouble(Diagnosis.Part::effect)
                        .sum())
                .isCloseTo(diagnosis.forecastMtbf() - diagnosis.plannedMtbf(), within(1e-12));
        assertThat(diagnosis.forecastMtbf()).isCloseTo(1 / 2.48, withinPercentage(5));
        assertThat(diagnosis.leading().cause()).isEqualTo(Diagnosis.Cause.STRATEGY);
        assertThat(diagnosis.leading().clear()).isTrue();
        assertThat(diagnosis.leading().estimate().value()).isCloseTo(0.8, within(0.015));
    }

    @Test
    void untestedFixesAreNotKnownAndNeverLead() {
        List<Event> events = IntStream.range(0, 60)
                .mapToObj(i -> Event.failure(1 + i, Classification.BD, "m" + i % 6))
                .toList();
        Diagnosis diagnosis = Diagnosis.of(
                Forecast.of(Evidence.of(AssessmentInput.of(60, events, Map.of()))), new Causes(2, 0.9, 0.2, 0.99), 100);
        assertThat(diagnosis.causes().get(0))
                .extracting(Diagnosis.Part::cause, Diagnosis.Part::estimate, Diagnosis.Part::clear)
                .containsExactly(Diagnosis.Cause.FIXES, null, false);
        assertThat(diagnosis.leading()).isNull();
    }

    @Test
    void aProposedFixTakesItsShareOffItsModeAndProposalsHaveNothingToSpare() {
        Forecast forecast = behind();
        Recoveries ways = new Recoveries(forecast, 200, 20, 0.7);
        Fix wiper = new Fix(Fix.Kind.A_MODE, "Wiper");
        assertThat(ways.candidates()).startsWith(wiper, new Fix(Fix.Kind.SECOND, "m1"));
        // The A-mode's intensity is about 1, and fixes here remove between a half and the assessed 0.7.
        assertThat(ways.outcome(Recovery.NONE).mean(mtbf -> 1 / mtbf)
                        - ways.outcome(Recovery.NONE.with(wiper)).mean(mtbf -> 1 / mtbf))
                .isBetween(0.5, 0.7);
        assertThat(ways.outcome(Recovery.NONE).quantile(0.5))
                .isEqualTo(forecast.at(180).quantile(0.5));
        assertThat(ways.outcome(new Recovery(30, true, List.of())).quantile(0.5))
                .isEqualTo(forecast.at(230).quantile(0.5));
        assertThat(ways.propose(0.55, 0.8, 200)).isNotEmpty().allSatisfy(one -> {
            assertThat(ways.outcome(one).chanceOfAtLeast(0.55)).isGreaterThanOrEqualTo(0.8);
            assertThat(one.fixes())
                    .contains(wiper)
                    .allSatisfy(fix -> assertThat(ways.outcome(one.without(fix)).chanceOfAtLeast(0.55))
                            .isLessThan(0.8));
        });
        assertThat(ways.propose(0.2, 0.8, 200)).isEmpty();
        assertThat(ways.propose(5, 0.8, 200))
                .singleElement()
                .extracting(Recovery::extraTime, one -> one.fixes().size())
                .containsExactly(200.0, 11);
    }

    @Test
    void anUntestedSecondFixTakesItsShareOfTheRecurrencesOffCrowsPotential() {
        DoubleFunction<CrowExtended> fit = again -> {
            ModeTally tally = new ModeTally(0, UnaryOperator.identity());
            DoubleStream.of(5, 20, 40).forEach(time -> tally.fail(time, tally.identify(Classification.BD, "m" + time)));
            ModeTally.Count back = tally.identify(Classification.BD, "m5.0");
            DoubleStream.of(60, 70, 80, 90).forEach(time -> tally.fail(time, back));
            back.fixAt(50);
            back.fixAgainAt(again, 0.5);
            return Evaluation.of(Evidence.of(AssessmentInput.endingAt(100), tally))
                    .nominal();
        };
        CrowExtended without = fit.apply(Double.POSITIVE_INFINITY);
        assertThat(without.growthPotentialIntensity() - fit.apply(100).growthPotentialIntensity())
                .isCloseTo(0.5 * 4 / 100, within(1e-12));
        assertThat(fit.apply(100).openShare()).isEqualTo(without.openShare());
        assertThat(List.of(fit.apply(95), fit.apply(50))).containsOnly(without);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.4, 12, 49, 51, 900})
    void thePoissonSamplerHasTheRightDistribution(double mean) {
        Sampler random = new Sampler(1);
        double[] sample =
                DoubleStream.generate(() -> random.poisson(mean)).limit(40_000).toArray();
        for (double share : new double[] {0.1, 0.5, 0.9}) {
            int count = new PoissonDistribution(mean).inverseCumulativeProbability(share);
            assertThat(DoubleStream.of(sample).filter(one -> one <= count).count() / 40_000.0)
                    .isCloseTo(new PoissonDistribution(mean).cumulativeProbability(count), within(0.008));
        }
    }

    /** The limits allow for the few programs; docs/reference/accuracy.md has the full run. */
    @Tag("simulation")
    @ParameterizedTest
    @EnumSource
    void aPlantedCauseIsRankedFirst(Diagnosis.Cause cause) {
        assertThat(AdviceTrial.diagnose(new SimulatedProgram.Planted(cause, 1.5), 40, 2)
                        .first())
                .isGreaterThan(82);
    }

    @Tag("simulation")
    @Test
    void proposedRecoveriesKeepTheirPromise() {
        List<AdviceTrial.Promise> promises = AdviceTrial.recover(ForecastTrial.USUAL, 200, 2);
        assertThat(AdviceTrial.share(promises, AdviceTrial.Promise::met))
                .isCloseTo(AdviceTrial.promised(promises), within(10.0));
    }

    @ParameterizedTest
    @CsvSource({"-1,0.99,true,false", "-1,0.6,false,false", "1,0.4,false,false", "1,0.01,false,true"})
    void aCauseIsClearOnlyWhenNearlyAllDrawsAgree(double effect, double chanceOfHarm, boolean harms, boolean helps) {
        Diagnosis.Part known =
                new Diagnosis.Part(Diagnosis.Cause.FIXES, 0.7, new Estimate(0.6, 0.5, 0.7), effect, chanceOfHarm);
        assertThat(List.of(known.clear(), known.clearlyHelps())).containsExactly(harms, helps);
        Diagnosis.Part untested = new Diagnosis.Part(Diagnosis.Cause.FIXES, 0.7, null, effect, chanceOfHarm);
        assertThat(List.of(untested.clear(), untested.clearlyHelps())).containsOnly(false);
    }

    @Test
    void theHandbookCurveHasNoCauses() {
        assertThat(Causes.of(Realism.alternative(PLAN, PlanModel.HANDBOOK))).isNull();
    }

    /** The goal is the forecast's median at 2,000 h, so a test that is planned to end at 500 h is 1,500 h short of an even chance. */
    @Test
    void timeAloneRecoversAGoalThatALongerTestReaches() {
        Forecast forecast = Forecast.of(Evidence.of(Examples.nodeLog()));
        double goal = forecast.at(2000).quantile(0.5);
        Recoveries ways = new Recoveries(forecast, 500, 0, 0.7);
        assertThat(ways.lateModes()).isFalse();
        assertThat(ways.timeFor(Recovery.NONE, goal, 0.5, 10_000)).isBetween(1400.0, 1600.0);
        assertThat(ways.timeFor(Recovery.NONE, goal, 0.5, 1000)).isNull();
        assertThat(ways.timeFor(Recovery.NONE, goal / 10, 0.5, 1000)).isZero();
        List<Recovery> proposed = ways.propose(goal, 0.5, 10_000);
        assertThat(proposed).anyMatch(one -> one.fixes().isEmpty() && one.extraTime() >= 1400 && one.actions() == 1);
        assertThat(proposed).extracting(Recovery::actions).isSorted();
        assertThat(proposed).allMatch(one -> ways.outcome(one).chanceOfAtLeast(goal) >= 0.5);
    }

    /** With all 1,500 h of delay made up, the modes seen by 2,000 h are fixed, which is more than the goal needs. */
    @Test
    void aLastPeriodOfFixesCountsAsOneAction() {
        Forecast forecast = Forecast.of(Evidence.of(Examples.nodeLog()));
        Recoveries ways = new Recoveries(forecast, 2000, 1500, 0.7);
        assertThat(ways.propose(forecast.at(1800).quantile(0.5), 0.5, 10_000))
                .contains(new Recovery(0, true, List.of()));
        assertThat(new Recovery(10, true, List.of(new Fix(Fix.Kind.A_MODE, "Wiper"))).actions())
                .isEqualTo(3);
    }

    /** A test of 100 h that allows no failure is passed with the chance exp(-100/M). */
    @Test
    void theChanceOfPassingIsTheMeanOverTheDraws() {
        Demonstration test = Demonstration.of(new Demonstration.Input(50.0, 100.0, 0.8, 0.5, null));
        assertThat(test.allowedFailures()).isZero();
        assertThat(new Distribution(new double[] {200, 100}).chanceOfPassing(test))
                .isCloseTo((Math.exp(-1) + Math.exp(-0.5)) / 2, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"1,false", "2,true", "9,true", "10,false"})
    void aBandHoldsItsOwnEnds(double count, boolean holds) {
        assertThat(new Forecast.Band(2, 5, 9).holds(count)).isEqualTo(holds);
    }
}
