package org.growthline.program.findings.reviews;

import static org.assertj.core.api.Assertions.assertThat;
import static org.growthline.program.Logs.repeated;
import static org.growthline.program.Office.day;

import java.util.List;
import java.util.Optional;
import org.growthline.engine.forecast.Fix;
import org.growthline.engine.forecast.Recovery;
import org.growthline.engine.planning.PlanModel;
import org.growthline.program.Examples;
import org.growthline.program.Office;
import org.growthline.program.findings.rescoring.Rescoring;
import org.growthline.program.findings.rescoring.ScoringComparison;
import org.growthline.program.record.plans.RecoveryActions;
import org.growthline.program.scoring.ScoredProgram;
import org.junit.jupiter.api.Test;

class BoardFindingsTest {
    private static Optional<BoardFindings.Proposal> proposal(Office office, boolean modeNames) {
        return BoardFindings.proposal(office.analysis(1), new Disclosure(modeNames, false).names(office.scored()));
    }

    private static Office proposing(Office office, Fix... fixes) {
        return office.save(
                1,
                office.analysis(1)
                        .metric()
                        .plan()
                        .withActions(new RecoveryActions(new Recovery(0, false, List.of(fixes)), 0.7, null, null)));
    }

    @Test
    void theBoardHearsOfNoRecoveryWhileNoneIsNeededOrCanBeForecast() {
        assertThat(proposal(Examples.node(), true)).isEmpty();
        assertThat(proposal(Examples.node().log(1, 400, "7 BD a, 20 BD b", repeated(60, 6.5, 6.5, i -> "A")), true))
                .isEmpty();
    }

    /** Wiper fails first, and m0 second. */
    @Test
    void theRecoveryIsTheForecastsUntilOneIsAdoptedAndHidesNamesLikeTheRest() {
        Office office = Examples.stillBehind();
        BoardFindings.Proposal forecast = proposal(office, true).orElseThrow();
        assertThat(List.of(forecast.adopted(), forecast.enough(), forecast.early(), forecast.behind()))
                .containsExactly(false, false, false, true);
        assertThat(forecast.first()).hasSize(4).contains(new RecoveryActions.FixAMode("Wiper"));
        proposing(
                office,
                new Fix(Fix.Kind.A_MODE, "Wiper"),
                new Fix(Fix.Kind.SECOND, "m0"),
                new Fix(Fix.Kind.SECOND, "Gone"));
        BoardFindings.Proposal adopted = proposal(office, false).orElseThrow();
        assertThat(adopted.adopted()).isTrue();
        assertThat(adopted.actions())
                .containsExactly(
                        new RecoveryActions.FixAMode("Mode 1"),
                        new RecoveryActions.FixAgain("Mode 2"),
                        new RecoveryActions.FixAgain("(no longer on record)"));
    }

    @Test
    void anAdoptedRecoveryWithNothingLeftToDoStandsOnlyWhileItSuffices() {
        assertThat(proposal(proposing(Examples.node()), true).orElseThrow())
                .extracting(BoardFindings.Proposal::adopted, BoardFindings.Proposal::enough)
                .containsExactly(true, true);
        assertThat(proposal(proposing(Examples.behind(PlanModel.PM2)), true).orElseThrow())
                .extracting(BoardFindings.Proposal::adopted, BoardFindings.Proposal::spent)
                .containsExactly(false, true);
    }

    @Test
    void theFrontPagesCountEveryRescoringWithTheCommonestKindFirst() {
        Office office = new Office(200).log(1, 200, "10 BD Pump 0.8, 20 BD Valve 0.8, 30 A Lamp");
        ScoredProgram before = office.scored();
        ScoringComparison changes = ScoringComparison.between(
                before, office.log(1, 200, "10 BD Pump 0.9, 20 BD Valve 0.9").scored(), new Disclosure(true, false));
        assertThat(BoardFindings.Rescored.of(day(9), changes, 0))
                .isEqualTo(new BoardFindings.Rescored(
                        day(9),
                        3,
                        List.of(
                                new BoardFindings.Tally(Rescoring.Kind.FEF, 2),
                                new BoardFindings.Tally(Rescoring.Kind.REMOVED, 1)),
                        0));
    }
}
