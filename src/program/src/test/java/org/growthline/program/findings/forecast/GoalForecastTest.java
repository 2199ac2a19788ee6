package org.growthline.program.findings.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.growthline.program.Logs.repeated;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.growthline.engine.forecast.Recovery;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.planning.PlanModel;
import org.growthline.engine.projection.Status;
import org.growthline.program.Examples;
import org.growthline.program.Office;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.findings.status.RankedWarnings;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.program.record.plans.RecoveryActions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoalForecastTest {
    private static GoalForecast forecast(Office office) {
        return GoalForecast.of(office.analysis(1)).orElseThrow();
    }

    private static Office nodeRunningTo1000(String... rows) {
        return Examples.node().log(2, 1000, rows).running(2);
    }

    @Test
    void aForecastTakesTheTimesOfThreeBModes() {
        Office office = new Office(200);
        assertThat(GoalForecast.obstacle(office.analysis(1))).isEqualTo(new GoalForecast.TooFewModes(3, null));
        assertThat(GoalForecast.obstacle(office.counts(1, "9 200").analysis(1)))
                .isEqualTo(new GoalForecast.TooFewModes(3, null));
        assertThat(GoalForecast.obstacle(
                        office.log(1, 200, "5 BD a, 9 BC b, 20 A c").analysis(1)))
                .isEqualTo(new GoalForecast.TooFewModes(3, 2));
        assertThat(GoalForecast.of(office.analysis(1))).isEmpty();
        assertThat(GoalForecast.of(office.log(1, 200, "5 BD a, 9 BC b, 20 BD c").analysis(1)))
                .isPresent();
    }

    /** The A-mode alone fails every 6.6 hours, so no time reaches 11.5. */
    @Test
    void aGoalThatAnAModeRulesOutHasNoChanceAndNoTimeWouldDo() {
        GoalForecast forecast = forecast(Examples.behind(PlanModel.PM2));
        assertThat(forecast.chance().chance()).isLessThan(0.001);
        assertThat(forecast.chance())
                .extracting(GoalForecast.Chance::enough, GoalForecast.Chance::extra)
                .containsExactly(false, null);
        assertThat(forecast.inDoubt()).isTrue();
        assertThat(forecast.notes()).containsExactly(new GoalForecast.FixesUntested());
        assertThat(((GoalForecast.Beside) forecast.beside()).disagrees()).isFalse();
    }

    @Test
    void theOverviewAndTheProposalAskForTheSameTimeAndItIsEnough() {
        GoalForecast forecast = forecast(Examples.node()
                .planned(PlanDocument.of(
                        Examples.nodePlan()
                                .phases(List.of(new Phase("", 400, 100), new Phase("", 900, 100)))
                                .build(),
                        null)));
        Recovery longer = Recovery.NONE.withExtraTime(forecast.chance().extra());
        assertThat(new RecoveryStudy(forecast, 0.7).propose())
                .extracting(RecoveryActions::recovery)
                .contains(longer);
        assertThat(forecast.goalChance()).isLessThan(0.8);
        assertThat(forecast.recoveries(0.7).outcome(longer).chanceOfAtLeast(11.5))
                .isBetween(0.8, 0.83);
    }

    /** All twelve modes were fixed at 400, and fail at their old rate since. */
    @Test
    void recurrencesRaiseTheChanceThatTheAssessedEffectivenessIsTooHopeful() {
        Office office = Examples.behind(PlanModel.PM2).log(2, 1500, repeated(190, 403, 5.7, i -> "BD m" + i % 12));
        assertThat(forecast(office).notes())
                .singleElement()
                .isInstanceOfSatisfying(GoalForecast.Recurrences.class, note -> {
                    assertThat(List.of(note.recurrences(), note.fixedModes())).containsExactly(190, 12);
                    assertThat(note.after()).isGreaterThan(note.before());
                });
    }

    /** An independent program gives 39 to 71 failures and 10 to 28 new modes by 1,000 hours, with every open fix in. */
    @ParameterizedTest
    @CsvSource({"40,15,", "125,15,more failures", "10,15,fewer failures", "20,35,more modes", "50,5,fewer modes"})
    void aRunningPhaseIsHeldAgainstTheBandsThatWereForecastWhenItBegan(int ofAMode, int newModes, String outside) {
        Analysis analysis = nodeRunningTo1000(
                        repeated(ofAMode, 405, 4, i -> "A 1"), repeated(newModes, 410, 15, i -> "BD new" + i))
                .analysis(1);
        PhaseWatch watch = PhaseWatch.running(analysis).orElseThrow();
        assertThat(List.of(watch.time(), watch.failures(), watch.newModes()))
                .containsExactly(600.0, ofAMode + newModes, newModes);
        assertThat(watch.expected().failures().lower()).isCloseTo(39, within(2.0));
        assertThat(watch.expected().failures().upper()).isCloseTo(71, within(3.0));
        Map<String, Boolean> sides = Map.of(
                "more failures",
                watch.moreFailures(),
                "fewer failures",
                watch.fewerFailures(),
                "more modes",
                watch.moreModes(),
                "fewer modes",
                watch.fewerModes());
        assertThat(sides.keySet())
                .filteredOn(sides::get)
                .containsExactlyElementsOf(Stream.ofNullable(outside).toList());
        assertThat(RankedWarnings.of(analysis, true).contains(watch)).isEqualTo(outside != null);
    }

    @Test
    void aBadRunningPhaseMovesTheOddsAndNotTheStatusAndTheDisagreementIsSaid() {
        GoalForecast before = forecast(Examples.node());
        GoalForecast after = forecast(nodeRunningTo1000(repeated(140, 405, 4, i -> "A 1")));
        assertThat(before.inDoubt()).isFalse();
        assertThat(after.goalChance()).isLessThan(before.goalChance() - 0.5);
        assertThat(after.analysis().status()).isEqualTo(Status.ON_TRACK);
        assertThat(((GoalForecast.Beside) after.beside()).disagrees()).isTrue();
        assertThat((GoalForecast.Disagreement) after.disagreement().orElseThrow())
                .extracting(
                        GoalForecast.Disagreement::outside,
                        GoalForecast.Disagreement::crowIsLower,
                        GoalForecast.Disagreement::runsOn)
                .containsExactly(true, false, true);
    }

    /** Crow's curve ends at 11.51, so it misses this goal that the forecast favours. */
    @Test
    void aForecastThatIsMoreHopefulThanCrowsCurveDisagreesToo() {
        GoalForecast forecast = forecast(Examples.node(4.815625, 11.6));
        assertThat(((GoalForecast.Beside) forecast.beside()).disagrees()).isTrue();
        assertThat(((GoalForecast.Disagreement) forecast.disagreement().orElseThrow()).crowIsLower())
                .isTrue();
        assertThat(forecast.inDoubt()).isTrue();
    }

    @Test
    void aPhaseThatHasClosedKeepsItsWatch() {
        Analysis closed =
                Examples.node().log(2, 1000, repeated(140, 405, 4, i -> "A 1")).analysis(1);
        assertThat(PhaseWatch.running(closed)).isEmpty();
        assertThat(PhaseWatch.all(closed))
                .extracting(
                        PhaseWatch::phase,
                        PhaseWatch::running,
                        PhaseWatch::time,
                        PhaseWatch::failures,
                        PhaseWatch::moreFailures)
                .containsExactly(tuple("Phase 2", false, 600.0, 140, true));
    }
}
