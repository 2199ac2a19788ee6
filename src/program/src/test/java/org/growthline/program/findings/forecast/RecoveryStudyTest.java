package org.growthline.program.findings.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.growthline.engine.forecast.Fix;
import org.growthline.engine.forecast.Recovery;
import org.growthline.engine.planning.Demonstration;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.planning.PlanInput;
import org.growthline.engine.planning.PlanModel;
import org.growthline.program.Examples;
import org.growthline.program.Office;
import org.growthline.program.commands.plans.AdoptRecovery;
import org.growthline.program.record.plans.MetricKind;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.program.record.plans.PlanDocumentBuilder;
import org.growthline.program.record.plans.RecoveryActions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecoveryStudyTest {
    private static RecoveryStudy study(Office office) {
        return new RecoveryStudy(GoalForecast.of(office.analysis(1)).orElseThrow(), 0.7);
    }

    /** The plan with the goal that an operational test of its requirement gives. */
    private static PlanDocument withGoalFromTest(MetricKind kind, PlanInput input, double requirement, double length) {
        Demonstration.Input test = new Demonstration.Input(requirement, length, 0.8, 0.7, 0.0);
        return PlanDocumentBuilder.builder(PlanDocument.of(
                        kind,
                        input.toBuilder().goalMtbf(kind.test(test).goalMtbf()).build(),
                        requirement))
                .test(test)
                .goalFromTest(true)
                .build();
    }

    @Test
    void nothingIsProposedWhileTheGoalIsLikelyEnough() {
        RecoveryStudy study = study(Examples.node());
        assertThat(study.propose()).isEmpty();
        assertThat(((RecoveryStudy.Proposed) study.proposed(List.of())).needless())
                .isTrue();
    }

    @Test
    void aLowerGoalIsNotProposedBeforeAnyFixIsTested() {
        RecoveryStudy study = study(Examples.behind(PlanModel.CROW_EXTENDED));
        assertThat(study.propose()).isNotEmpty().allMatch(actions -> actions.goal() == null);
        assertThat((RecoveryStudy.Proposed) study.proposed(study.propose()))
                .extracting(
                        RecoveryStudy.Proposed::needless,
                        RecoveryStudy.Proposed::reached,
                        RecoveryStudy.Proposed::early)
                .containsExactly(false, false, true);
    }

    @Test
    void whereNothingElseWillDoTheBestComesWithTheGoalThatItWouldReach() {
        RecoveryStudy study = study(Examples.stillBehind()
                .planned(PlanDocument.of(Examples.nodePlan().build(), 11.0)));
        List<RecoveryActions> proposals = study.propose();
        assertThat(proposals)
                .extracting(one -> one.recovery().extraTime(), one -> one.goal() != null)
                .containsExactly(tuple(2700.0, false), tuple(2700.0, true), tuple(0.0, true));
        assertThat(((RecoveryStudy.Proposed) study.proposed(proposals)).onlyByALowerGoal())
                .isTrue();
        assertThat(study.belowRequirement(study.outcome(proposals.get(0)))).isEmpty();
        assertThat(proposals.subList(1, 3)).map(study::outcome).allSatisfy(outcome -> {
            assertThat(outcome.goalChance()).isBetween(0.8, 0.82);
            assertThat(outcome.requirementChance()).isLessThan(outcome.goalChance());
            assertThat(study.belowRequirement(outcome))
                    .hasValue(new RecoveryStudy.BelowRequirement(outcome.goal(), 11));
        });
    }

    /** A fix takes its effectiveness times its failures over 1,500 hours off the intensity. Wiper has 225, and m0 17 since its fix. */
    @ParameterizedTest
    @CsvSource({"A_MODE,Wiper,225", "SECOND,m0,17", "SECOND,Wiper,0"})
    void crowsCurveCreditsAProposedFixLikeAnUntestedOne(Fix.Kind kind, String mode, int failures) {
        RecoveryStudy study = study(Examples.stillBehind());
        double without = study.outcome(study.actions(Recovery.NONE, null, null)).crow();
        double with = study.outcome(study.actions(new Recovery(0, false, List.of(new Fix(kind, mode))), null, null))
                .crow();
        assertThat(1 / without - 1 / with).isCloseTo(0.7 * failures / 1500, within(1e-12));
    }

    /** The node's curve is 1/(0.07839 + 0.01799 (t/400)^-0.3945), read at 800 as planned, at 900 with a last round of fixes, and at 1,300 with 500 more. */
    @ParameterizedTest
    @CsvSource({"0,false,10.86", "0,true,10.93", "500,false,11.15"})
    void crowsCurveIsReadWhereTheLastFixesAreDecided(double extra, boolean finalFixes, double mtbf) {
        RecoveryStudy study = study(Examples.node()
                .planned(PlanDocument.of(
                        Examples.nodePlan()
                                .phases(List.of(new Phase("", 400, 100), new Phase("", 900, 100)))
                                .build(),
                        null)));
        assertThat(study.outcome(study.actions(new Recovery(extra, finalFixes, List.of()), null, null))
                        .crow())
                .isCloseTo(mtbf, within(0.01));
    }

    /** 80 hours allow 6 failures against a requirement of 8, and so ask for 160/χ²(0.3; 14) = 14.8, which the node is unlikely to reach. */
    @Test
    void aLongerOperationalTestIsProposedWhereItLowersTheGoalEnough() {
        PlanDocument plan =
                withGoalFromTest(MetricKind.TIME, Examples.nodePlan().build(), 8, 80);
        RecoveryStudy study = study(Examples.node().planned(plan));
        RecoveryActions longer = study.propose().stream()
                .filter(one -> one.testTime() != null)
                .findFirst()
                .orElseThrow();
        RecoveryStudy.Outcome outcome = study.outcome(longer);
        assertThat(longer.listed()).containsExactly(new RecoveryActions.LongerTest(longer.testTime()));
        assertThat(outcome.goal()).isLessThan(plan.input().goalMtbf());
        assertThat(outcome.goalChance()).isGreaterThanOrEqualTo(0.8);
        PlanDocument adopted = AdoptRecovery.of(study, longer).plan();
        assertThat(adopted.goalFromTest()).isTrue();
        assertThat(adopted.input().goalMtbf()).isEqualTo(adopted.demonstration().goalMtbf());
    }

    /** To show 0.6 at 80%, the binomial chances give 7 trials for one failure, 10 for two, 13 for three, 15 for four, 18 for five and 21 for six. */
    @Test
    void aLongerTestOfTrialsIsOneThatAllowsAnotherFailure() {
        PlanInput input = Examples.oneShotPlan(40, 80, 150).input().toBuilder()
                .initialMtbf(Examples.mtbf(0.7))
                .build();
        RecoveryStudy study =
                study(Examples.missile(withGoalFromTest(MetricKind.ONE_SHOT, input, Examples.mtbf(0.6), 7)));
        assertThat(study.propose())
                .allMatch(one -> one.recovery().extraTime() % 1 == 0)
                .filteredOn(one -> one.testTime() != null)
                .singleElement()
                .satisfies(longer -> {
                    assertThat(longer.testTime()).isIn(10.0, 13.0, 15.0, 18.0, 21.0);
                    assertThat(study.outcome(longer).goalChance()).isGreaterThanOrEqualTo(0.8);
                    assertThat(study.outcome(longer).crow()).isNull();
                });
    }
}
