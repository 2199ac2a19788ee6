package org.growthline.program.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.growthline.program.Logs.repeated;

import java.util.List;
import java.util.Map;
import org.growthline.engine.projection.Classification;
import org.growthline.program.Finding;
import org.growthline.program.Office;
import org.growthline.program.record.decisions.FixesAtEnd;
import org.growthline.program.record.incidents.Batch;
import org.growthline.program.record.incidents.Incident;
import org.growthline.program.record.incidents.IncidentBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a mode takes from its files. */
class ModeScorerTest {
    private final Office office = new Office(400, 1500, 2700);

    private List<Finding> notes() {
        return office.scored().ledger().notes();
    }

    @Test
    void aLaterLogsEffectivenessReplacesAnEarlierOnesButNotWhatWasSetOnThePage() {
        office.log(1, 400, "10 BD Pump 0.8, 50 BD Valve 0.6")
                .edit(scoring -> scoring.assess(office.mode("pump"), 0.5, "fef"));
        office.log(2, 1500, "500 BD Pump 0.9, 600 BD Valve 0.4");
        assertThat(office.scored().ledger().modes())
                .extracting(ScoredMode::fixEffectiveness)
                .containsExactly(0.5, 0.4);
        office.edit(scoring -> scoring.reset(office.mode("pump")));
        assertThat(office.mode("pump").fixEffectiveness()).isEqualTo(0.9);
    }

    @Test
    void aMergedModesEffectivenessDoesNotReplaceThatOfTheModeThatItJoined() {
        office.log(1, 400, "10 BD Seal, 50 BD Pump 0.8")
                .edit(scoring ->
                        scoring.mergeAndRename(List.of(office.mode("pump"), office.mode("seal")), "", Map.of()));
        assertThat(office.log(2, 1500, "500 BD Seal 0.1").mode("seal"))
                .extracting(ScoredMode::name, ScoredMode::fixEffectiveness)
                .containsExactly("Pump", 0.8);
    }

    @Test
    void laterFilesMayUseAModesNewNameOrGiveANumberItsClass() {
        office.log(1, 400, "20 - 1, 50 - 2, 90 - p, 200 - 1").fixesAtEnd(1, FixesAtEnd.NONE);
        office.change(() -> office.edit(scoring -> {
            scoring.classify(office.mode("1"), Classification.BD);
            scoring.classify(office.mode("p"), Classification.BD);
            scoring.mergeAndRename(List.of(office.mode("p")), "Pump seal", Map.of());
        }));
        office.log(2, 1500, "450 BD 1 0.4, 600 BD 2, 700 BD PumpSeal 0.1");
        assertThat(office.scored().ledger().modes())
                .extracting(
                        ScoredMode::number,
                        ScoredMode::name,
                        ScoredMode::classLabel,
                        ScoredMode::failures,
                        ScoredMode::fixEffectiveness)
                .containsExactly(
                        tuple(1, "BD1", "BD", 3, 0.4),
                        tuple(2, "BD2", "BD", 2, null),
                        tuple(3, "Pump seal", "BD", 2, 0.1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"10 - 1, 20 BD 1|2", "10 A 1, 20 BD 1|1 1", "10 - 1, 20 BD 1, 30 A 1|1 1 1"})
    void aBareNumberJoinsTheModeWithThatNumberOnlyIfThereIsJustOne(String rows, String failures) {
        assertThat(office.log(1, 400, rows).scored().ledger().modes())
                .extracting(mode -> Integer.toString(mode.failures()))
                .containsExactly(failures.split(" "));
    }

    @Test
    void aModeInTwoClassesKeepsTheFirstUntilSomeoneDecides() {
        office.log(1, 400, "10 BD Pump").log(2, 1500, "500 A Pump");
        assertThat(notes()).containsExactly(new DataNotes.TwoClasses("Pump", Classification.BD, Classification.A));
        office.edit(scoring -> scoring.classify(office.mode("pump"), Classification.A));
        assertThat(notes()).isEmpty();
    }

    @Test
    void aLogsFixCountsOnlyOnceItsModeHasFailed() {
        office.log(1, 400, "5 fix Valve, 10 BD Pump, 20 fix Ghost, 30 fix Pump, 50 BD Valve, 90 BD Pump");
        assertThat(office.scored().ledger().modes())
                .extracting(ScoredMode::fixTime, ScoredMode::recurrences)
                .containsExactly(tuple(30.0, 1), tuple(400.0, 0));
        assertThat(notes())
                .containsExactly(
                        new DataNotes.FixWithoutFailure("Valve", 5), new DataNotes.FixWithoutFailure("Ghost", 20));
    }

    @Test
    void noMoreThanFiveNotesOnModesAreGiven() {
        office.log(1, 400, repeated(9, 10, 10, i -> "fix m" + i));
        assertThat(notes()).hasSize(5);
    }

    @ParameterizedTest
    @CsvSource({"400,150 BD Pump", "90,10 BD Pump"})
    void aFixThatANewLogLeavesOutsideTheDataIsNotedAndLocksNobodyOut(double end, String rows) {
        office.log(1, 400, "10 BD Pump").edit(scoring -> scoring.fixAt(office.mode("pump"), 100.0, "fix"));
        office.edit(scoring -> scoring.fixAgainAt(office.mode("pump"), 300.0, "again"));
        assertThat(office.log(1, end, rows).mode("pump").fixTime()).isEqualTo(end);
        assertThat(notes())
                .containsExactly(new DataNotes.FixTimeOutside("Pump"), new DataNotes.SecondFixOutside("Pump"));
    }

    @Test
    void anExportGivesFixesAndEffectivenessAndMayStrikeAnIncidentOut() {
        office.meters("A", 0, 0, 10, 100);
        office.state = office.state.with(Batch.ofIncidents(
                List.of(
                        IncidentBuilder.builder(Office.incident("1 1 A 10 - - BD Pump"))
                                .fixEffectiveness(0.6)
                                .build(),
                        IncidentBuilder.builder(Office.incident("2 2 A 20 - - A Lamp"))
                                .fixEffectiveness(0.9)
                                .build(),
                        IncidentBuilder.builder(Office.incident("3 3 A 30 - - BD Pump"))
                                .kind(Incident.Kind.FIX)
                                .build(),
                        IncidentBuilder.builder(Office.incident("4 4 A 40 - - BD Pump"))
                                .kind(Incident.Kind.STRUCK_OUT)
                                .build()),
                List.of()));
        assertThat(office.scored().ledger().modes())
                .extracting(ScoredMode::name, ScoredMode::failures, ScoredMode::fixEffectiveness, ScoredMode::fixTime)
                .containsExactly(tuple("Pump", 1, 0.6, 30.0), tuple("Lamp", 1, null, null));
    }
}
