package org.growthline.program.commands.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.growthline.program.Logs.repeated;

import java.util.List;
import org.growthline.engine.forecast.Fix;
import org.growthline.engine.forecast.Recovery;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.planning.PlanModel;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.sensitivity.Lever;
import org.growthline.engine.sensitivity.WhatIf;
import org.growthline.program.Examples;
import org.growthline.program.Office;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.findings.fits.ModeFindings;
import org.growthline.program.findings.forecast.GoalForecast;
import org.growthline.program.findings.forecast.RecoveryStudy;
import org.growthline.program.record.plans.RecoveryActions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AdoptRecoveryTest {
    private static final Recovery LONGER = new Recovery(500, false, List.of());

    private static AdoptRecovery adopt(Office office, Recovery recovery, Double goal) {
        RecoveryStudy study =
                new RecoveryStudy(GoalForecast.of(office.analysis(1)).orElseThrow(), 0.3);
        AdoptRecovery adopted = AdoptRecovery.of(study, study.actions(recovery, null, goal));
        office.save(1, adopted.plan());
        return adopted;
    }

    @Test
    void theCurveIsRedrawnOnlyFromAFitThatIsCurrentAndForMoreThanATarget() {
        assertThat(adopt(Examples.node(), LONGER, null).fromData()).isTrue();
        assertThat(adopt(Examples.node(), Recovery.NONE, 11.0).fromData()).isFalse();
        assertThat(adopt(
                                Examples.node()
                                        .log(2, 1000, repeated(40, 405, 14, i -> "A 1"))
                                        .running(2),
                                LONGER,
                                null)
                        .fromData())
                .isFalse();
    }

    @ParameterizedTest
    @EnumSource
    void everyModelsPlanKeepsItsCurveWhenTheGoalIsOutOfReach(PlanModel model) {
        Office office = Examples.behind(model);
        double before = office.analysis(1).plan().curve().mtbf(2000);
        AdoptRecovery adopted = adopt(office, new Recovery(500, true, List.of()), null);
        assertThat(adopted.fromData()).isFalse();
        assertThat(adopted.plan().input().phases()).extracting(Phase::endTime).containsExactly(400.0, 1500.0, 3200.0);
        assertThat(adopted.plan().actions().listed())
                .containsExactly(new RecoveryActions.MoreTime(500), new RecoveryActions.FinalFixes());
        assertThat(office.analysis(1).plan().curve().mtbf(2000)).isCloseTo(before, withinPercentage(0.01));
    }

    @Test
    void itsFixesAreProposalsThatChangeNoDataAndComeFirstNextTime() {
        Office office = Examples.stillBehind();
        Analysis before = office.analysis(1);
        List<Fix> fixes = List.of(new Fix(Fix.Kind.A_MODE, "Wiper"), new Fix(Fix.Kind.SECOND, "m0"));
        adopt(office, new Recovery(300, false, fixes), 6.0);
        Analysis after = office.analysis(1);
        assertThat(after.position().orElseThrow().mtbf())
                .isEqualTo(before.position().orElseThrow().mtbf());
        assertThat(after.ledger().modes())
                .containsExactlyElementsOf(before.ledger().modes());
        assertThat(after.adopted().orElseThrow().listed())
                .containsExactly(
                        new RecoveryActions.MoreTime(300),
                        new RecoveryActions.FixAMode("Wiper"),
                        new RecoveryActions.FixAgain("m0"),
                        new RecoveryActions.LowerGoal(6));
        assertThat(ModeFindings.proposed(after, office.mode("wiper"))).isTrue();
        GoalForecast forecast = GoalForecast.of(after).orElseThrow();
        RecoveryActions pending = new RecoveryActions(new Recovery(0, false, fixes), 0.3, null, null);
        assertThat(forecast.pending()).hasValue(pending);
        assertThat(new RecoveryStudy(forecast, 0.3).propose()).startsWith(pending);
    }

    @Test
    void aProposedFixThatHasGoneInIsNoLongerPending() {
        Office office = Examples.stillBehind();
        adopt(office, new Recovery(0, false, List.of(new Fix(Fix.Kind.A_MODE, "Wiper"))), null);
        assertThat(((GoalForecast.WithProposed) GoalForecast.of(office.analysis(1))
                                .orElseThrow()
                                .withProposed()
                                .orElseThrow())
                        .fixes())
                .isEqualTo(1);
        office.edit(scoring -> scoring.classify(office.mode("wiper"), Classification.BD));
        assertThat(GoalForecast.of(office.analysis(1)).orElseThrow().withProposed())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"500,2", "0,1"})
    void onlyMoreTimeAddsAPhaseToAFinishedTest(double extra, int phases) {
        Office finished = Examples.planned(Examples.nodePlan().phases(List.of(new Phase("", 400, 0))))
                .log(1, 400, Examples.NODE_LOG);
        assertThat(adopt(finished, new Recovery(extra, false, List.of()), 11.0)
                        .plan()
                        .input()
                        .phases())
                .hasSize(phases)
                .last()
                .extracting(Phase::endTime)
                .isEqualTo(400 + extra);
    }

    @Test
    void aOneShotRecoveryAndAWhatIfBecomePlansInWholeTrials() {
        Office missile = Examples.missile(Examples.oneShotPlan(40, 80, 150));
        adopt(missile, new Recovery(10.5, false, List.of()), Examples.mtbf(0.85));
        Analysis analysis = missile.analysis(1);
        assertThat(analysis.timeline().last().endTime()).isEqualTo(161);
        assertThat(Examples.reliability(analysis.plan().goalMtbf())).isCloseTo(0.85, within(1e-9));
        // 0.55^(1 - 0.95 × 0.7) = 0.8185.
        assertThatThrownBy(() -> AdoptWhatIf.of(
                        analysis, WhatIf.onPlan(analysis.plan()).with(Lever.INITIAL_MTBF, Examples.mtbf(0.55))))
                .hasMessageContaining("The goal of 0.8500 is not below the growth potential of 0.8185");
    }
}
