package org.growthline.program.commands.modes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.growthline.program.Office.faults;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.growthline.engine.projection.Classification;
import org.growthline.program.Office;
import org.growthline.program.scoring.ScoredMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is set under Failure modes. The first phase ends at 400 with its fixes in. */
class ModeScoringTest {
    private final Office office =
            new Office(400, 1500, 2700).log(1, 400, "10 BD Pump 0.8, 50 BD Valve, 90 A Lamp, 200 BD Pump, 300 BD Seal");

    private List<String> minutes(Consumer<ModeScoring> change) {
        List<String> minutes = new ArrayList<>();
        office.edit(change.andThen(scoring -> scoring.minutes().forEach(minute -> minutes.add(minute.text()))));
        return minutes;
    }

    @ParameterizedTest
    @CsvSource({
        "pump,5,from its first failure at 10",
        "pump,401,the end of the data at 400",
        "pump,NaN,from its first failure",
        "lamp,100,only a BD mode"
    })
    void aFixIsOfABdModeAndBetweenItsFirstFailureAndTheEndOfTheData(String mode, double time, String words) {
        assertThatThrownBy(() -> office.edit(scoring -> scoring.fixAt(office.mode(mode), time, "fix")))
                .hasMessageContaining(words);
    }

    @Test
    void aFixTypedAsTheFirstFailureIsShownIsAtThatFailure() {
        office.log(1, 400, "10.04 BD Pump").edit(scoring -> scoring.fixAt(office.mode("pump"), 10.0, "fix"));
        assertThat(office.mode("pump").fixTime()).isEqualTo(10.04);
    }

    @Test
    void aFixTimeOverrulesThePhasesEndAndAnEmptyOneSaysThatTheFixIsNotIn() {
        assertThat(minutes(scoring -> {
                    scoring.fixAt(office.mode("pump"), 100.0, "fix");
                    scoring.fixAt(office.mode("valve"), null, "fix");
                }))
                .containsExactly(
                        "Set the fix time of mode Pump to 100 (was 400).",
                        "Set the fix time of mode Valve to not in (was 400).");
        assertThat(office.scored().ledger().modes())
                .filteredOn(ScoredMode::delayed)
                .extracting(ScoredMode::fixTime, ScoredMode::recurrences)
                .containsExactly(tuple(100.0, 1), tuple(null, 0), tuple(400.0, 0));
        assertThat(office.evaluation(1).assessment().projection().openModes()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"pump,400,after the first at 400", "pump,1501,the end of the data at 1,500", "lamp,900,needs a first"})
    void aSecondFixComesAfterTheFirstAndWithinTheData(String mode, double time, String words) {
        office.log(2, 1500);
        assertThatThrownBy(() -> office.edit(scoring -> scoring.fixAgainAt(office.mode(mode), time, "again")))
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.1, 1.1, 70})
    void anEffectivenessIsAShare(double typed) {
        assertThat(faults(() -> office.edit(scoring -> {
                    scoring.assess(office.mode("pump"), typed, "first");
                    scoring.assessSecondFix(office.mode("pump"), typed, "second");
                    scoring.note(office.mode("pump"), "x".repeat(501), "note");
                })))
                .containsExactly("first", "second", "note");
    }

    @Test
    void clearingEachValueGoesBackToTheFilesAndIsMinuted() {
        ScoredMode asWritten = office.log(2, 1500).mode("pump");
        office.edit(scoring -> {
            scoring.fixAgainAt(asWritten, 900.0, "again");
            scoring.assessSecondFix(asWritten, 0.6, "fef");
            scoring.assess(asWritten, 0.5, "fef");
            scoring.note(asWritten, "Leaks", "note");
            scoring.classify(asWritten, Classification.BC);
        });
        ScoredMode set = office.mode("pump");
        assertThat(minutes(scoring -> {
                    scoring.fixAgainAt(set, null, "again");
                    scoring.assessSecondFix(set, null, "fef");
                    scoring.assess(set, null, "fef");
                    scoring.note(set, "", "note");
                    scoring.classify(set, null);
                }))
                .containsExactly(
                        "Set the second fix's time of mode Pump to none (was 900).",
                        "Set the second fix's effectiveness of mode Pump to the default (was 0.6).",
                        "Set the fix effectiveness of mode Pump to the file's or the default (was 0.5).",
                        "Set the note of mode Pump to nothing (was Leaks).",
                        "Set the class of mode Pump to the file's or the default (was BC).");
        assertThat(office.mode("pump")).isEqualTo(asWritten);
    }

    @Test
    void whatChangesNothingIsNotMinuted() {
        assertThat(minutes(scoring -> {
                    scoring.classify(office.mode("pump"), Classification.BD);
                    scoring.reset(office.mode("valve"));
                    scoring.separate(office.mode("pump"), "seal");
                    scoring.mergeAndRename(List.of(office.mode("pump")), "Pump", Map.of());
                }))
                .isEmpty();
    }

    @Test
    void anAModeThatBecomesBdIsNotYetFixedEvenIfThePhasesEndMoves() {
        office.log(2, 1500, "500 A Lamp").edit(scoring -> scoring.classify(office.mode("lamp"), Classification.BD));
        assertThat(office.log(2, 1501, "500 A Lamp").mode("lamp"))
                .extracting(ScoredMode::classLabel, ScoredMode::fixTime)
                .containsExactly("BD", null);
        assertThat(office.log(3, 2700).mode("lamp").fixTime()).isEqualTo(2700);
    }

    @Test
    void aLaterLogMayUseTheNameThatMergedModesWereGiven() {
        assertThat(minutes(scoring -> scoring.mergeAndRename(
                        List.of(office.mode("valve"), office.mode("seal")), "Hydraulics", Map.of())))
                .containsExactly("Merged mode Seal into Valve.", "Renamed mode Valve to Hydraulics.");
        assertThat(office.log(2, 1500, "900 BD hydraulics").scored().ledger().modes())
                .extracting(ScoredMode::name, ScoredMode::failures)
                .containsExactly(tuple("Pump", 2), tuple("Hydraulics", 3), tuple("Lamp", 1));
    }

    @Test
    void aModeCannotTakeTheNameOfAnother() {
        assertThat(faults(() -> office.edit(
                        scoring -> scoring.mergeAndRename(List.of(office.mode("valve")), "PUMP", Map.of()))))
                .containsExactly("newName");
    }
}
