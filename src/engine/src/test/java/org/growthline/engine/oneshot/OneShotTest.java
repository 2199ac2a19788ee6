package org.growthline.engine.oneshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.growthline.engine.Examples.refused;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.growthline.engine.projection.Status;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OneShotTest {
    private static OneShotPlan plan(double goal, double... endsAndDelays) {
        return OneShotPlan.solve(new OneShotPlan.Input(
                0.81,
                goal,
                1.0,
                1.0,
                IntStream.range(0, endsAndDelays.length / 2)
                        .mapToObj(i -> new OneShotPlan.Trials(null, endsAndDelays[2 * i], endsAndDelays[2 * i + 1]))
                        .toList()));
    }

    private static OneShotDemonstration test(double required, double trials, double confidence, double degradation) {
        return OneShotDemonstration.of(new OneShotDemonstration.Input(required, trials, confidence, 0.7, degradation));
    }

    private static OneShotTracking track(double... trialsAndFailures) {
        return OneShotTracking.of(new OneShotTracking.Input(
                IntStream.range(0, trialsAndFailures.length / 2)
                        .mapToObj(i -> new OneShotTracking.Configuration(
                                trialsAndFailures[2 * i], trialsAndFailures[2 * i + 1]))
                        .toList(),
                null));
    }

    private static OneShotProjection project(double trials, double... failures) {
        return OneShotProjection.of(new OneShotProjection.Input(
                trials,
                DoubleStream.of(failures)
                        .mapToObj(count -> new OneShotProjection.Seen(null, count, 0.5))
                        .toList()));
    }

    /** By hand: 0.9 is 0.81 to the power of a half, so n equals the 30 trials whose modes are fixed. After 10 the power is 3/4. */
    @Test
    void aPlanStepsUpByTheTrialsWhoseModesAreFixed() {
        OneShotPlan plan = plan(0.9, 12, 2, 35, 5);
        assertThat(plan.scale()).isCloseTo(30, within(1e-9));
        assertThat(plan.phases().get(1).plannedReliability()).isCloseTo(Math.pow(0.9, 1.5), within(1e-12));
        assertThat(plan.phases().get(0).expectedFailures()).isCloseTo(12 * 0.19, within(1e-12));
        assertThat(refused(() -> plan(0.8, 12, 12, 11, 0, 20.5, -1)))
                .containsExactly(
                        "goalReliability",
                        "phases[0].fixDelay",
                        "phases[1].endTrial",
                        "phases[2].endTrial",
                        "phases[2].fixDelay");
    }

    /** By hand: 0.9^28 + 28 x 0.1 x 0.9^27 is 0.215, and with 29 trials 0.199. With no failure allowed the goal is 0.7^(1/N). */
    @Test
    void theTwentyNinthTrialBuysAFailure() {
        assertThat(test(0.9, 28, 0.8, 0).goalReliability()).isCloseTo(Math.pow(0.7, 1.0 / 28), within(1e-12));
        assertThat(test(0.9, 28, 0.8, 0.5).goalReliability()).isCloseTo(Math.pow(0.7, 1.0 / 56), within(1e-12));
        OneShotDemonstration longer = test(0.9, 29, 0.8, 0);
        assertThat(longer.allowedFailures()).isEqualTo(1);
        assertThat(longer.passProbability(0.95)).isCloseTo(Math.pow(0.95, 28) * (0.95 + 29 * 0.05), within(1e-12));
        assertThat(test(0.5, 2, 0.75, 0).allowedFailures()).isZero();
        assertThatThrownBy(() -> test(0.8, 10, 0.9, 0)).hasMessageContaining("at least 11,");
    }

    /** By hand: two configurations are fitted exactly, so 2^β = (6 + 3)/6. */
    @Test
    void twoConfigurationsAreFittedExactly() {
        OneShotTracking fit = track(20, 6, 20, 3);
        assertThat(fit.reliability()).isCloseTo(0.85, within(1e-7));
        assertThat(fit.beta()).isCloseTo(Math.log(1.5) / Math.log(2), within(1e-6));
        // The first is then free, and the bounds are the binomial's own: where 3 ln f + 17 ln(1-f) has fallen by
        // 1.2816²/2.
        DoubleUnaryOperator logLikelihood = reliability -> 3 * Math.log1p(-reliability) + 17 * Math.log(reliability);
        assertThat(DoubleStream.of(fit.reliabilityLower(), fit.reliabilityUpper())
                        .map(logLikelihood)
                        .boxed())
                .allSatisfy(value ->
                        assertThat(logLikelihood.applyAsDouble(0.85) - value).isCloseTo(0.82119, within(1e-4)));
        assertThat(fit.reliability()).isStrictlyBetween(fit.reliabilityLower(), fit.reliabilityUpper());
    }

    @Test
    void resultsWithoutATrendAreRefused() {
        for (double[] thin : new double[][] {{5, 2}, {5, 0, 5, 0}, {5, 5, 5, 5}, {5, 2, 5, 0}, {5, 0, 5, 2}}) {
            assertThat(refused(() -> track(thin))).containsExactly("configurations");
        }
        assertThat(refused(() -> track(5, 6, 0, 0.5)))
                .containsExactly(
                        "configurations[0].failures", "configurations[1].trials", "configurations[1].failures");
    }

    @Test
    void everyShortRunOfTrialsGivesChancesOrARefusal() {
        for (int pattern = 3; pattern < 127; pattern++) {
            int results = pattern;
            if (Integer.bitCount(results) > 1) {
                OneShotTracking fit = track(IntStream.range(0, 14)
                        .mapToDouble(i -> i % 2 == 0 ? 1 : (results >> (i / 2)) & 1)
                        .toArray());
                assertThat(List.of(0.0, fit.reliabilityLower(), fit.reliability(), fit.reliabilityUpper(), 1.0))
                        .as("%d", results)
                        .isSorted();
                assertThat(fit.configurations())
                        .allSatisfy(one -> assertThat(one.failureProbability()).isBetween(0.0, 1.0));
            }
        }
    }

    /** The standard error of a share of 1,000 is 0.013. */
    @Tag("simulation")
    @ParameterizedTest
    @CsvSource({"4, 17, 0.6, 0.78", "4, 100, 0.5, 0.7", "40, 1, 0.6, 0.8"})
    void theBoundsHoldTheTruthFourTimesInFive(int configurations, int each, double lambda, double beta) {
        Random random = new Random(18);
        double[] chances = IntStream.range(0, configurations)
                .mapToDouble(i -> lambda * (Math.pow(each * (i + 1), beta) - Math.pow(each * i, beta)) / each)
                .toArray();
        double truth = 1 - chances[configurations - 1];
        int held = 0;
        for (int run = 0; run < 1000; run++) {
            OneShotTracking fit = track(DoubleStream.of(chances)
                    .flatMap(chance -> DoubleStream.of(each, (double)
                            random.doubles(each).filter(draw -> draw < chance).count()))
                    .toArray());
            held += fit.reliabilityLower() <= truth && truth <= fit.reliabilityUpper() ? 1 : 0;
        }

        assertThat(held).isBetween(760, 840);
    }

    /** By hand: in 2 trials, with one mode seen once and one twice, the likelihood is n/(2n+1)², greatest at n = 1/2. */
    @Test
    void aProjectionShrinksByTheLikeliestScale() {
        OneShotProjection projection = project(2, 1, 2);
        assertThat(projection.shrinkage()).isCloseTo(0.8, within(1e-9));
        assertThat(projection.projectedReliability()).isCloseTo(0.8 * 0.6 * Math.exp(-0.3), within(1e-9));
        assertThat(project(3, 3).projectedReliability()).isEqualTo(0.5);
        assertThat(refused(() -> project(9, 1, 1))).containsExactly("modes");
        assertThat(refused(() -> project(9, 10, 0))).containsExactly("modes[0].failures", "modes[1].failures");
    }

    /** With half of the intensity removed, a reliability of 0.64 can grow to its square root, 0.8. */
    @Test
    void aPlanNeedsPhasesAndAGoalBelowItsPotential() {
        assertThat(refused(() -> OneShotPlan.solve(new OneShotPlan.Input(0.64, 0.81, 1.0, 0.5, null))))
                .containsExactly("goalReliability", "phases");
        OneShotPlan plan = OneShotPlan.solve(
                new OneShotPlan.Input(0.64, 0.79, 1.0, 0.5, List.of(new OneShotPlan.Trials(" ", 10.0, null))));
        assertThat(plan.growthPotentialReliability()).isCloseTo(0.8, within(1e-12));
        assertThat(plan.phases().get(0).name()).isEqualTo("Phase 1");
    }

    @Test
    void aModeIsListedOnceAndAMissingEffectivenessIsPointedOut() {
        OneShotProjection.Seen fuze = new OneShotProjection.Seen("Fuze", 4.0, null);
        assertThat(refused(() -> OneShotProjection.of(new OneShotProjection.Input(
                        4.0, List.of(fuze, new OneShotProjection.Seen("fuze ", 1.0, 0.5))))))
                .containsExactly("modes[1].name");
        // A mode that fails every time hides nothing, so the reliability is the share that its fix removes.
        OneShotProjection projection = OneShotProjection.of(new OneShotProjection.Input(4.0, List.of(fuze)));
        assertThat(projection.projectedReliability()).isCloseTo(0.7, within(1e-12));
        assertThat(projection.notes()).singleElement().asString().contains("0.7 is assumed for 1 mode");
    }

    @Test
    void withoutOneSuccessThereIsNoProjection() {
        OneShotStanding standing =
                OneShotStanding.of(4, 4, List.of(new OneShotProjection.Seen("Fuze", 4.0, 0.9)), 0.8, false);
        assertThat(standing.projected()).isNull();
        // Four failures in a row have the chance 0.1 where (1 - R)^4 = 0.1.
        assertThat(standing.upper()).isCloseTo(1 - Math.pow(0.1, 0.25), within(1e-9));
        assertThat(standing.status()).isEqualTo(Status.AT_RISK);
    }
}
