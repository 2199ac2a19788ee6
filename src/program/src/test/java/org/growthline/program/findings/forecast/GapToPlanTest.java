package org.growthline.program.findings.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.growthline.program.Logs.repeated;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.growthline.engine.forecast.Diagnosis;
import org.growthline.engine.planning.PlanModel;
import org.growthline.engine.projection.Estimate;
import org.growthline.program.Examples;
import org.growthline.program.Finding;
import org.growthline.program.Office;
import org.growthline.program.commands.plans.Replanning;
import org.growthline.program.scoring.ScoredMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GapToPlanTest {
    private static List<Double> levels(double... effects) {
        List<Diagnosis.Part> parts = IntStream.range(0, 4)
                .mapToObj(i ->
                        new Diagnosis.Part(List.of(Diagnosis.Cause.values()).get(i), 1, null, effects[i], 0.5))
                .toList();
        Diagnosis diagnosis = new Diagnosis(100, 100 + DoubleStream.of(effects).sum(), parts);
        return new GapToPlan(new Office(1000).analysis(1), diagnosis, false, true)
                .steps().stream().map(GapToPlan.Step::to).toList();
    }

    @Test
    void theWaterfallTakesTheMostHarmfulCauseFirst() {
        assertThat(levels(-50, -20, 5, 10)).containsExactly(50.0, 30.0, 35.0, 45.0);
    }

    @Test
    void aCauseLargerThanWhatIsLeftWaitsForThoseThatHelp() {
        assertThat(levels(-120, -20, 10, 40)).containsExactly(80.0, 90.0, 130.0, 10.0);
    }

    private static GapToPlan gap(Office office) {
        return GapToPlan.of(GoalForecast.of(office.analysis(1)).orElseThrow()).orElseThrow();
    }

    /** One cause that the data speak of, under a plan whose goal is 100. */
    private static GapToPlan withOneCause(
            double planned, double forecast, double effect, double chanceOfHarm, boolean inDoubt) {
        Diagnosis.Part part =
                new Diagnosis.Part(Diagnosis.Cause.STRATEGY, 0.95, new Estimate(0.8, 0.7, 0.9), effect, chanceOfHarm);
        return new GapToPlan(
                new Office(1000).analysis(1), new Diagnosis(planned, forecast, List.of(part)), false, inDoubt);
    }

    @ParameterizedTest
    @CsvSource({"-20,0.99,HARMS", "-20,0.9,MAY_HARM", "-1.9,0.99,NONE", "20,0.1,MAY_HELP", "20,0.01,HELPS"})
    void aCauseWeighsOnlyFrom2PercentAndIsClearOnlyInNearlyEveryDraw(
            double effect, double chanceOfHarm, GapToPlan.Weight weight) {
        GapToPlan gap = withOneCause(100, 100 + effect, effect, chanceOfHarm, true);
        assertThat(gap.weight(gap.diagnosis().causes().get(0))).isEqualTo(weight);
    }

    @ParameterizedTest
    @CsvSource({
        "100,80,-20,0.99,true,Leading",
        "100,80,-20,0.9,true,CannotTell",
        "100,80,5,0.3,true,CannotTell",
        "100,101,-20,0.99,true,Leading",
        "100,101,-20,0.99,false,",
        "100,101,-20,0.9,true,",
        "100,101,1,0.5,true,",
        "70,70,-5,0.99,true,PlanEndsShort",
        "70,60,-10,0.99,true,PlanEndsShort",
        "70,60,5,0.3,true,PlanEndsShort",
        "90,60,-30,0.99,true,Leading",
        "90,105,15,0.01,false,"
    })
    void theLeadingCauseIsNamedIfItIsClearAndCostsMoreThanThePlansOwnShortfall(
            double planned, double forecast, double effect, double chanceOfHarm, boolean inDoubt, String finding) {
        assertThat(withOneCause(planned, forecast, effect, chanceOfHarm, inDoubt)
                        .leading()
                        .map(Finding::key))
                .isEqualTo(Optional.ofNullable(finding).map("GapToPlan."::concat));
    }

    /** 72 of the 132 failures are of B-modes, and the plan has 0.95. */
    @Test
    void theCausesAddUpAndALargeAModeMakesTheStrategyLead() {
        GapToPlan gap = gap(Examples.behind(PlanModel.CROW_EXTENDED));
        Diagnosis diagnosis = gap.diagnosis();
        GapToPlan.Leading leading = (GapToPlan.Leading) gap.leading().orElseThrow();
        assertThat(diagnosis.causes().stream().mapToDouble(gap::effect).sum())
                .isCloseTo(diagnosis.forecastMtbf() - diagnosis.plannedMtbf(), within(1e-9));
        assertThat(diagnosis.causes())
                .extracting(Diagnosis.Part::cause)
                .startsWith(Diagnosis.Cause.STRATEGY, Diagnosis.Cause.INITIAL);
        assertThat(leading.reason()).isEqualTo(GapToPlan.Reason.STRATEGY);
        assertThat(leading.estimated()).isCloseTo(72.0 / 132, within(0.02));
        assertThat(diagnosis.causes())
                .filteredOn(part -> gap.weight(part) == GapToPlan.Weight.UNKNOWN)
                .extracting(Diagnosis.Part::cause)
                .containsExactly(Diagnosis.Cause.FIXES);
    }

    @Test
    void withEveryModeFixableTheFixesAreBlamedAndNotTheAModes() {
        Office office = Examples.node()
                .log(1, 400, repeated(84, 3, 4.7, i -> "BD m" + i % 12))
                .log(2, 1500, repeated(190, 403, 5.7, i -> "BD m" + i % 12));
        assertThat(((GapToPlan.Leading) gap(office).leading().orElseThrow()).reason())
                .isEqualTo(GapToPlan.Reason.FIXES);
    }

    @Test
    void aOneShotWaterfallRunsFromThePlannedReliabilityToTheForecastOne() {
        GapToPlan gap = gap(Examples.missile(Examples.oneShotPlan(40, 80, 150)));
        assertThat(gap.steps().get(0).from()).isCloseTo(0.9, within(1e-6));
        assertThat(gap.steps().get(3).to())
                .isCloseTo(Examples.reliability(gap.diagnosis().forecastMtbf()), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"INITIAL,Pump 2 Lamp 1 Valve 1", "STRATEGY,Lamp 2 Horn 1", "DISCOVERY,Hose 1", "FIXES,Valve 2"})
    void eachCauseNamesTheModesWhoseFailuresSpeakForIt(Diagnosis.Cause cause, String modes) {
        Office office = new Office(400, 1000, 2000)
                .log(1, 400, "10 BD Pump, 50 BD Valve, 90 A Lamp, 200 BD Pump")
                .log(2, 1000, "450 BD Valve, 600 A Lamp, 650, 700 BD Hose, 800 - Horn, 900 BD Valve");
        assertThat(gap(office).behind(cause, ScoredMode::name).modes().stream()
                        .map(one -> one.value() + " " + one.count())
                        .collect(Collectors.joining(" ")))
                .isEqualTo(modes);
    }

    @Test
    void aPlanThatWasMadeFromTheDataIsDiagnosedAgainstTheBaseline() {
        Office office = Examples.node();
        GapToPlan.Size size = (GapToPlan.Size) gap(office.save(1, Replanning.endingAt(office.analysis(1), 3000)))
                .size();
        assertThat(List.of(size.ofBaseline(), size.added())).containsExactly(true, 300.0);
        assertThat(size.planned()).isCloseTo(11.5, within(0.01));
    }

    @Test
    void theHandbookCurveHasNoCauses() {
        assertThat(GapToPlan.of(
                        GoalForecast.of(Examples.behind(PlanModel.HANDBOOK).analysis(1))
                                .orElseThrow()))
                .isEmpty();
    }
}
