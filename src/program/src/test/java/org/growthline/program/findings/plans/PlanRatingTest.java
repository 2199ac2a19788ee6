package org.growthline.program.findings.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.growthline.engine.planning.Demonstration;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.planning.PlanInput;
import org.growthline.engine.planning.PlanModel;
import org.growthline.program.Examples;
import org.growthline.program.Office;
import org.growthline.program.analysis.PlannedCourse;
import org.growthline.program.record.Settings;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.program.record.plans.PlanDocumentBuilder;
import org.growthline.program.record.plans.Risk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** At the pace of past programs the network node needs 2,672 hours (Crow 2015). Its goal is 80% of its growth potential. */
class PlanRatingTest {
    private static PlanInput.Builder lasting(PlanModel model, double hours) {
        return Examples.nodePlan(model).phases(List.of(new Phase("", 400, 0), new Phase("", hours, 0)));
    }

    private static PlannedCourse course(PlanInput.Builder plan) {
        return Examples.planned(plan).analysis(1).course();
    }

    @ParameterizedTest
    @CsvSource({
        "CROW_EXTENDED,2700,9,REALISTIC,0",
        "CROW_EXTENDED,2700,12,BELOW_REQUIREMENT,1",
        "CROW_EXTENDED,2000,,ENDS_SHORT,2",
        "PM2,2000,,TIGHT,1",
        "PM2,900,,TOO_LITTLE_TIME,1",
        "PM2,900,12,BELOW_REQUIREMENT,2"
    })
    void aPlanIsRatedByTheWorstThingAgainstIt(
            PlanModel model, double hours, Double requirement, PlanRating.Grade grade, int against) {
        PlanRating rating =
                PlanRating.of(new Office(PlanDocument.of(lasting(model, hours).build(), requirement)).analysis(1));
        assertThat(rating.grade()).isEqualTo(grade);
        assertThat(rating.against()).hasSize(against);
        assertThat(rating.time().needed()).isCloseTo(2672, within(0.5));
        assertThat(rating.time().planned()).isEqualTo(hours);
    }

    @Test
    void aGoalNearItsGrowthPotentialIsAHighRiskHoweverLongTheTest() {
        assertThat(PlanRating.of(course(lasting(PlanModel.PM2, 1e6).designMargin(1.2)), Settings.USUAL)
                        .grade())
                .isEqualTo(PlanRating.Grade.HIGH_RISK);
    }

    /** 148 hours are shown by at most 12 failures in 2,400, and the Poisson chance of that with the mean 2,400/148 is 17.9%. */
    @Test
    void anOperationalTestAddsItsTwoRisksAndTheHandbookCurveHasNoOthersButItsGrowth() {
        PlanDocument plan = PlanDocumentBuilder.builder(
                        PlanDocument.of(Examples.nodePlan(PlanModel.HANDBOOK).build(), null))
                .test(new Demonstration.Input(148.0, 2400.0, 0.8, 0.7, 0.1))
                .build();
        PlanRisks risks = PlanRisks.of(new Office(plan).analysis(1).course(), Settings.USUAL);
        assertThat(risks.items())
                .extracting(PlanRisks.Item::risk)
                .containsExactly(Risk.GOAL_TO_INITIAL, Risk.CONSUMER_RISK, Risk.PRODUCER_RISK);
        assertThat(risks.items().get(1).value()).isCloseTo(0.179, within(5e-4));
        assertThat(risks.high()).containsExactly(Risk.PRODUCER_RISK);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2000, 2100, 2200, 2300, 2400, 2500})
    void aPlanThatEndsShortIsToldWhatIsEnough(double hours) {
        PlannedCourse course = course(lasting(PlanModel.CROW_EXTENDED, hours));
        PlanFindings.EnoughFrom enough =
                (PlanFindings.EnoughFrom) PlanFindings.enoughFrom(course.plan()).orElseThrow();
        assertThat(((PlanFindings.EndsShort) PlanFindings.outcome(course)).timeShort())
                .isCloseTo(2672 - hours, within(0.5));
        assertThat(PlanFindings.extendedEnd(course.plan())).isEqualTo(2680);
        assertThat(course(lasting(PlanModel.CROW_EXTENDED, hours).designMargin(enough.margin()))
                        .plan()
                        .result()
                        .finalActualMtbf())
                .isCloseTo(11.5, within(1e-3));
        assertThat(enough.initial()).isCloseTo(enough.margin() * 11.5 * (1 - 0.95 * 0.7), within(1e-9));
    }

    @Test
    void aPlanThatReachesItsGoalNeedsNoAdvice() {
        PlannedCourse course = course(lasting(PlanModel.CROW_EXTENDED, 2700));
        assertThat(((PlanFindings.Reaches) PlanFindings.outcome(course)).time()).isCloseTo(2672, within(0.5));
        assertThat(PlanFindings.enoughFrom(course.plan())).isEmpty();
        assertThat(PlanFindings.extendedEnd(course.plan())).isNull();
        assertThat(PlanFindings.StepsKept.of(course)).isEmpty();
        assertThat(PlanFindings.outcome(
                        course(Examples.nodePlan().designMargin(null).initialMtbf(12.0))))
                .isEqualTo(new PlanFindings.AlreadyMet(12, 11.5));
    }

    @ParameterizedTest
    @CsvSource({"CROW_EXTENDED,false", "PM2,true", "GAMMA_EOS,true", "PM2_EXTENDED,false"})
    void aCurveThatIsSolvedFromItsPhasesIsNoEvidenceUntilItsPaceIsHeld(PlanModel model, boolean fitsAnyTime) {
        PlanDocument plan = PlanDocument.of(Examples.nodePlan(model).build(), null);
        assertThat(model.definition().fitsAnyTime(plan.input())).isEqualTo(fitsAnyTime);
        assertThat(model.definition().fitsAnyTime(plan.withPaceHeld().input())).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"0.4,USUAL", "0.41,HIGH", "0.5,HIGH", "0.51,UNSUSTAINED"})
    void growthRatesAboveAHalfHaveSeldomBeenSustained(double rate, PlanRealism.Growth growth) {
        assertThat(PlanRealism.growth(rate)).isEqualTo(growth);
    }

    @ParameterizedTest
    @CsvSource({"0.5,false,false", "0.6,true,false", "1,true,true"})
    void aFirstJumpOfMoreThanHalfTheGrowthIsHeavy(double share, boolean heavy, boolean whole) {
        assertThat(PlanRealism.firstJump(share)).isEqualTo(new PlanRealism.FirstJump(heavy, whole));
    }

    @ParameterizedTest
    @CsvSource({"1000,2,false", "500,4,true", "0,,false"})
    void aModelsTimeIsGivenAsAMultipleOfThePlannedOne(double planned, Double multiple, boolean manyTimes) {
        assertThat(((PlanRealism.Crow) PlanRealism.crow(new PlanRealism.Time(2000.0, planned, 0))).ratio())
                .extracting(PlanRealism.Ratio::value, PlanRealism.Ratio::manyTimes)
                .containsExactly(multiple, manyTimes);
    }
}
