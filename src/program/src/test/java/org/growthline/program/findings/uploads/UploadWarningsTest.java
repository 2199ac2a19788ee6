package org.growthline.program.findings.uploads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.growthline.program.Office.day;

import java.util.List;
import org.growthline.program.Finding;
import org.growthline.program.Office;
import org.growthline.program.scoring.DataNotes;
import org.growthline.program.scoring.ScoredProgram;
import org.junit.jupiter.api.Test;

/** The first phase closed on day 10, at 100. Today is day 30. */
class UploadWarningsTest {
    private final Office office = new Office(200, 500)
            .meters("A", 0, 0, 10, 100, 20, 200)
            .incidents("1 1 A 10 - - BD Pump")
            .close(1, 10);
    private final ScoredProgram before = office.scored();

    private List<Finding> warnings() {
        return UploadWarnings.of(before, office.scored(), day(30));
    }

    @Test
    void aRoutineWeekAndAProgramsFirstFileGiveNone() {
        office.meters("A", 10, 100.4, 31, 300).incidents("2 25 A 250 - - BD Valve");
        assertThat(warnings()).isEmpty();
        assertThat(UploadWarnings.of(
                        new Office(200).scored(),
                        new Office(200).meters("A", 0, 0).scored(),
                        day(30)))
                .isEmpty();
    }

    @Test
    void aNewUnitAClosedPhaseThatMovesAndADateToComeArePointedOut() {
        office.meters("N1", 0, 0, 10, 50).meters("A", 32, 400);
        assertThat(warnings())
                .containsExactly(
                        new UploadWarnings.NewUnits(new DataNotes.Some(List.of("N1"), 0)),
                        new UploadWarnings.ClosedPhaseMoves("Phase 1", 100, 150),
                        new UploadWarnings.FutureDate(day(32)));
    }

    @Test
    void closingAPhaseAgainSaysWhatChanged() {
        assertThat(UploadWarnings.closedAgain(
                        before.phase(1), office.close(1, 10).scored().phase(1)))
                .isEmpty();
        assertThat(UploadWarnings.closedAgain(
                        before.phase(1), office.closeBut(1, 12, "pump").scored().phase(1)))
                .containsExactly(
                        new UploadWarnings.EndMoved("Phase 1", day(10), day(12)),
                        new UploadWarnings.FixesChanged("Phase 1", "every open fix", "all but 1 of the open fixes"));
        assertThat(UploadWarnings.closedAgain(
                        before.phase(2), office.close(2, 15).scored().phase(2)))
                .isEmpty();
    }
}
