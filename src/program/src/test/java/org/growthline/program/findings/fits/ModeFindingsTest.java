package org.growthline.program.findings.fits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Optional;
import org.growthline.engine.planning.PlanModel;
import org.growthline.program.Examples;
import org.growthline.program.Finding;
import org.growthline.program.Office;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.scoring.ScoredMode;
import org.junit.jupiter.api.Test;

class ModeFindingsTest {
    private final Office office = new Office(400, 1500)
            .log(
                    1,
                    400,
                    "10 BD Pump 0.8, 50 BD Valve, 90 A Lamp, 200 BD Pump, 300 BD Seal, 310 fix Seal, 350 BD Seal, 380 BD Pump");

    @Test
    void theThreeCommonestModesAreGivenWithTheirShare() {
        assertThat(ModeFindings.concentration(office.scored().ledger()))
                .isEqualTo(new ModeFindings.Concentration(3, 4, 6.0 / 7, 7));
        assertThat(ModeFindings.cameBack(office.scored().ledger()))
                .extracting(ScoredMode::name)
                .containsExactly("Seal");
    }

    @Test
    void onlyUntestedFixesAreOpenAndTheOneThatBuysMostComesFirst() {
        assertThat(ModeFindings.openFixes(office.analysis(1)))
                .extracting(
                        fix -> fix.mode().name(), ModeFindings.OpenFix::failures, ModeFindings.OpenFix::effectiveness)
                .containsExactly(tuple("Pump", 3, 0.8), tuple("Valve", 1, 0.7));
    }

    @Test
    void anAModeIsPointedOutFromThreeFailuresAnd15Percent() {
        assertThat(largestAMode(office)).isEmpty();
        assertThat(largestAMode(Examples.node())).as("4 of 50").isEmpty();
        ModeFindings.LargeAMode wiper = (ModeFindings.LargeAMode)
                largestAMode(Examples.behind(PlanModel.PM2)).orElseThrow();
        assertThat(List.of(wiper.name(), wiper.share(), wiper.proposed())).containsExactly("Wiper", 60.0 / 132, false);
        assertThat(wiper.gain()).isPositive();
    }

    private static Optional<Finding> largestAMode(Office office) {
        Analysis analysis = office.analysis(1);
        return ModeFindings.largestAMode(analysis, analysis.crow().orElseThrow(), ScoredMode::name);
    }
}
