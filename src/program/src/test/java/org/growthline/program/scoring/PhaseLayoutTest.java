package org.growthline.program.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.growthline.program.Office.day;
import static org.growthline.program.Office.faults;

import org.growthline.program.Office;
import org.junit.jupiter.api.Test;

/** Plain logs along the plan's phases. */
class PhaseLayoutTest {
    private final Office office = new Office(200, 500, 900);

    @Test
    void aLogWaitsUntilThePhasesBeforeItHaveData() {
        ScoredProgram program = office.log(2, 500, "300 BD Pump").scored();
        assertThat(program.phases())
                .extracting(PhaseData::label)
                .containsExactly("Planned", "Waiting for an earlier phase", "Planned");
        assertThat(program.notes()).containsExactly(new DataNotes.LogWaiting("Phase 2"));
        assertThat(program.ledger().failures()).isEmpty();
        assertThat(office.log(1, 200, "10 BD Pump").times(1)).containsExactly(10.0, 300.0);
    }

    @Test
    void aPhaseWhosePlannedEndHasPassedIsGivenItsPlannedLength() {
        assertThat(office.log(1, 550).scored().phases())
                .extracting(PhaseData::endTime)
                .containsExactly(550.0, 850.0, 900.0);
    }

    @Test
    void aPhaseCannotRunWhileALaterOneHasALog() {
        assertThat(faults(office.log(1, 200).log(2, 500).running(1)::scored)).containsExactly("running");
    }

    @Test
    void aPhaseCannotEndAfterTheNextOnesFirstFailure() {
        assertThatThrownBy(office.log(2, 500, "300 BD Pump").log(1, 300)::scored)
                .hasMessageContaining("would then start at 300, but its log has data at 300");
    }

    @Test
    void aPlanKeepsEveryPhaseThatHasALogOrIsClosed() {
        assertThatThrownBy(office.log(1, 200).log(2, 500).planned(Office.plan(200))::scored)
                .hasMessageContaining("Phase 2 has a log");
        Office dated =
                new Office(200, 500).meters("A", 0, 0, 20, 400).close(1, 10).close(2, 20);
        assertThatThrownBy(dated.planned(Office.plan(200))::scored).hasMessageContaining("Phase 2 is closed");
    }

    @Test
    void closingAPhaseWithALogEndsItsRunAndPutsInItsFixes() {
        office.log(1, 150, "10 BD Pump, 20 BD Valve").running(1).closeBut(1, 10, "valve");
        assertThat(office.scored().phase(1))
                .extracting(PhaseData::label, PhaseData::lastDay)
                .containsExactly("Closed", day(10));
        assertThat(office.scored().ledger().modes())
                .extracting(ScoredMode::fixTime)
                .containsExactly(150.0, null);
    }

    @Test
    void datedFilesCannotFollowALogThatStillRunsOrWaits() {
        assertThatThrownBy(() -> office.log(1, 150).running(1).meters("A", 0, 0))
                .hasMessageContaining("is still running");
        assertThatThrownBy(() -> new Office(200, 500).log(2, 500).meters("A", 0, 0))
                .hasMessageContaining("waits for an earlier phase");
    }
}
