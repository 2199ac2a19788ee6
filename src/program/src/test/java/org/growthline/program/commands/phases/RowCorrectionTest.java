package org.growthline.program.commands.phases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.growthline.program.Office.faults;

import org.growthline.engine.projection.Classification;
import org.growthline.program.Office;
import org.growthline.program.scoring.ScoredMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The log's rows are on lines 2 to 5. */
class RowCorrectionTest {
    private final Office office = new Office(400, 1500).log(1, 400, "10 BD Pump, 50 BD 7, 90 A Lamp, 200 BD Pump");

    @ParameterizedTest
    @CsvSource({
        "0,0 BD Pump,time",
        "0,401 BD Pump,time",
        "0,20 BD,mode",
        "0,20 fix,mode",
        "0,20 fix Ghost,mode",
        "0,5 fix Pump,mode",
        "0,100 fix Lamp,mode classification",
        "0,20 A Pump,classification",
        "2,10 A Pump,classification"
    })
    void aRowLiesWithinItsPhaseAndAgreesWithItsMode(int line, String row, String fields) {
        assertThat(faults(() -> office.correct(1, line, row, 1, false))).containsExactly(fields.split(" "));
    }

    @Test
    void aModesOnlyFailureMayChangeItsClassUnlessThatWasSetOnThePage() {
        assertThat(office.correct(1, 4, "90 BC Lamp", 1, false).mode("lamp").classLabel())
                .isEqualTo("BC");
        office.edit(scoring -> scoring.classify(office.mode("lamp"), Classification.BD));
        assertThat(faults(() -> office.correct(1, 4, "90 A Lamp", 1, false))).containsExactly("classification");
    }

    @Test
    void anAddedRowJoinsTheModeThatItNamesUnderTheFilesSpelling() {
        office.correct(1, 0, "300 - PUMP", 1, false)
                .correct(1, 0, "310 - bd7", 1, false)
                .correct(1, 0, "60 fix 7", 1, false);
        assertThat(office.scored().ledger().modes())
                .extracting(ScoredMode::name, ScoredMode::failures, ScoredMode::fixTime)
                .containsExactly(tuple("Pump", 3, 400.0), tuple("BD7", 2, 60.0), tuple("Lamp", 1, null));
    }

    @Test
    void anEditStandsInFrontOfTheFilesRowAndIsUndoneAlone() {
        office.correct(1, 2, "15 BD Pump", 1, false)
                .correct(1, 2, "16 BD Pump", 1, false)
                .correct(1, 4, "90 A Lamp", 1, true);
        assertThat(office.times(1)).containsExactly(16.0, 50.0, 200.0);
        assertThat(office.annotate(1, RowCorrection.undo(office.state.log(1), 2))
                        .times(1))
                .containsExactly(10.0, 50.0, 200.0);
    }

    @ParameterizedTest
    @CsvSource({"150 BD Pump,1,time", "100 BD Pump,-1,failures", "100 BD Pump,10000001,failures"})
    void aCountBelongsToTheEndOfAnInterval(String row, int failures, String field) {
        office.counts(1, "3 100 BD Pump, 1 400 BD Belt");
        assertThat(faults(() -> office.correct(1, 2, row, failures, false))).containsExactly(field);
    }

    @Test
    void amongCountsAFixKeepsItsOwnTimeAndAnExcludedLineCountsNothing() {
        office.counts(1, "3 100 BD Pump, 2 100 A Lamp, 1 400 BD Pump")
                .correct(1, 0, "150 fix Pump", 1, false)
                .correct(1, 3, "100 A Lamp", 2, true);
        assertThat(office.scored().ledger().modes())
                .extracting(ScoredMode::name, ScoredMode::failures, ScoredMode::fixTime)
                .containsExactly(tuple("Pump", 4, 150.0));
    }

    @Test
    void aCountThatIsTooLargeToKeepByModeIsRefused() {
        assertThatThrownBy(() -> office.counts(1, "3 400 BD Pump").correct(1, 2, "400 BD Pump", 400_001, false))
                .hasMessageContaining("too many failures to keep by mode");
    }
}
