package org.growthline.program.commands.modes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import org.growthline.program.Office;
import org.growthline.program.commands.PutBack;
import org.growthline.program.record.decisions.Conference;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.program.scoring.ScoredProgram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A wrong file is replaced, and then purged. */
class ForgetNamesTest {
    private final Office office = new Office(200, 500).log(1, 200, "5 BD Secret, 9 BD Valve");

    private String keptAfterPurging(String rows) {
        ScoredProgram before = office.scored();
        office.state = before.state();
        office.state = FollowRenames.of(before, office.log(1, 200, rows).state, field -> "")
                .after();
        office.state = ForgetNames.in(office.scored());
        return office.state.modeEdits().toString();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"5 BD Pump, 9 BD Valve|1", "6 BD Pump, 9 BD Valve|3"})
    void aNameThatNoFileUsesGoesAndEveryModeKeepsItsNumber(String rows, int pumpsNumber) {
        assertThat(keptAfterPurging(rows)).doesNotContainIgnoringCase("secret");
        assertThat(office.scored().ledger().modes())
                .extracting(ScoredMode::name, ScoredMode::number)
                .containsExactly(tuple("Pump", pumpsNumber), tuple("Valve", 2));
    }

    @Test
    void theWorkOnAModeWaitsForItsFailuresToComeBack() {
        office.edit(scoring -> scoring.note(office.mode("secret"), "Leaks", "note"));
        keptAfterPurging("9 BD Valve");
        assertThat(office.log(1, 200, "5 BD Secret").mode("secret").edit().note())
                .isEqualTo("Leaks");
    }

    @Test
    void whatWasWithdrawnCanStillBePutBack() {
        office.edit(scoring -> {
            scoring.note(office.mode("secret"), "Leaks", "note");
            scoring.mergeAndRename(List.of(office.mode("secret"), office.mode("valve")), "", Map.of());
        });
        office.change(() -> office.edit(scoring -> scoring.reset(office.mode("secret"))));
        keptAfterPurging("7 BD Pump");
        office.log(1, 200, "5 BD Secret, 9 BD Valve")
                .state
                .decisions()
                .withdrawn()
                .forEach(one -> office.state = new PutBack(one.entry()).in(office.scored()));
        assertThat(office.mode("valve"))
                .extracting(ScoredMode::number, mode -> mode.edit().note())
                .containsExactly(1, "Leaks");
    }

    @Test
    void aFixOnRecordStaysWithItsModeWhenItsFirstNameGoes() {
        Office dated = new Office(200, 500)
                .meters("A", 0, 0, 10, 100, 20, 200)
                .incidents("1 1 A 10 - - BD Secret", "2 15 A 150 - - BD Secret")
                .close(1, 10);
        dated.rename("", "1 1 A 10 - - BD Pump", "2 15 A 150 - - BD Pump");
        dated.state = ForgetNames.in(dated.scored());
        assertThat(dated.state.decisions().toString()).doesNotContainIgnoringCase("secret");
        assertThat(dated.rule("SC 1", 21, Conference.Field.EXCLUDED, "", "1")
                        .mode("pump")
                        .fixTime())
                .isEqualTo(100);
    }
}
