package org.growthline.program.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.growthline.program.Office.day;

import java.util.List;
import java.util.Map;
import org.growthline.engine.forecast.Fix;
import org.growthline.engine.forecast.Recovery;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.Evidence;
import org.growthline.engine.projection.Mode;
import org.growthline.program.Faults;
import org.growthline.program.Office;
import org.growthline.program.commands.modes.ModeScoring;
import org.growthline.program.commands.phases.ClosePhase;
import org.growthline.program.findings.rescoring.ScoringComparison;
import org.growthline.program.findings.reviews.Disclosure;
import org.growthline.program.record.decisions.Conference;
import org.growthline.program.record.decisions.FixesAtEnd;
import org.growthline.program.record.plans.RecoveryActions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A fix on record, as incidents, modes and phases change around it. */
class RecordedFixesTest {
    private final Office office = new Office(200, 500, 900);

    /** Both fixes went in at 100, so only the third mode is open at the second phase's end, even when the metric first sees Pump at that very end. */
    @ParameterizedTest
    @ValueSource(strings = {"4 15 A 150 Abort - BD Pump", "4 20 A 200 Abort - BD Pump"})
    void aFixBelongsToTheModeAndEarnsAMetricNoSecondCredit(String late) {
        office.metric("MMBSA", "Abort")
                .meters("A", 0, 0, 10, 100, 20, 200)
                .incidents("1 1 A 10 Minor - BD Pump", "2 2 A 20 Abort - BD Valve", "3 12 A 120 Abort - BD Seal", late)
                .close(1, 10)
                .close(2, 20);
        Evidence evidence = office.evaluation(2).evidence();
        assertThat(evidence.modes().stream().filter(mode -> mode.openAt(200)))
                .extracting(Mode::name)
                .containsExactly("Seal");
        assertThat(evidence.mode("pump").fixTime())
                .isEqualTo(evidence.mode("pump").firstTime());
        assertThat(office.analysis(2).ledger().mode("pump"))
                .extracting(ScoredMode::fixTime, ScoredMode::failures, ScoredMode::recurrences)
                .containsExactly(100.0, 1, 1);
    }

    @Test
    void aRecordedFixStaysWhenTheIncidentThatFoundItsModeIsExcluded() {
        office.meters("A", 0, 0, 10, 100, 20, 200)
                .incidents(
                        "1 1 A 10 - - BD Pump",
                        "2 2 A 20 - - BD Valve",
                        "3 12 A 120 - - BD Seal",
                        "4 15 A 150 - - BD Pump")
                .close(1, 10)
                .close(2, 20)
                .rule("SC 1", 21, Conference.Field.EXCLUDED, "", "1");
        assertThat(office.close(1, 10).scored().ledger().mode("pump"))
                .extracting(ScoredMode::fixTime, ScoredMode::failures, ScoredMode::recurrences)
                .containsExactly(100.0, 1, 1);
        assertThat(office.evaluation(1).evidence().modes().stream().filter(mode -> mode.openAt(200)))
                .extracting(Mode::name)
                .containsExactly("Seal");
        // Ended a day before Valve failed, the phase cannot have fixed it.
        assertThat(office.close(1, 1).scored().ledger().mode("valve").fixTime()).isEqualTo(200);
    }

    /** The phase ends a third of the way from 100 to 200. */
    @ParameterizedTest
    @CsvSource({"133.3,true", "133.33,true", "133,true", "133.2,false", "132,false"})
    void aFixTypedAsThePhasesEndIsShownIsAtThatEnd(double typed, boolean untested) {
        ScoredProgram program = office.meters("A", 0, 0, 10, 100, 13, 200)
                .incidents("1 1 A 10 - - BD Pump")
                .close(1, 11)
                .scored();
        ModeScoring scoring = new ModeScoring(program, new Faults());
        scoring.fixAt(program.ledger().mode("pump"), typed, "fix");
        assertThat(scoring.edits().of("pump").fixTime())
                .isEqualTo(untested ? program.phase(1).endTime() : typed);
    }

    @Test
    void fixesTypedAtAPhasesEndMoveWithItAndThatIsNoRescoring() {
        office.meters("A", 0, 0, 10, 100, 20, 200)
                .incidents("1 1 A 10 - - BD Pump", "2 12 A 120 - - BD Pump")
                .close(1, 10)
                .close(2, 20);
        office.edit(scoring -> scoring.fixAt(office.mode("pump"), 100.0, "fix"));
        office.edit(scoring -> scoring.fixAgainAt(office.mode("pump"), 200.0, "again"));
        ScoredProgram before = office.scored();
        office.meters("A", 10, 99, 20, 201);
        assertThat(office.mode("pump"))
                .extracting(ScoredMode::fixTime, ScoredMode::secondFixTime)
                .containsExactly(99.0, 201.0);
        assertThat(ScoringComparison.between(before, office.scored(), new Disclosure(true, false))
                        .listed())
                .isEmpty();
    }

    @Test
    void aSlipOfClassLosesNoRecordedFix() {
        office.meters("A", 0, 0, 10, 100).incidents("1 1 A 10 - - BD Pump").close(1, 10);
        office.edit(scoring -> scoring.classify(office.mode("pump"), Classification.A));
        office.edit(scoring -> scoring.classify(office.mode("pump"), Classification.BD));
        assertThat(office.mode("pump").fixTime()).isEqualTo(100);
    }

    @Test
    void aModeLeftOpenThatLosesItsWorkToAnotherNameIsPointedOut() {
        office.meters("A", 0, 0, 10, 100).incidents("1 1 A 10 - - BD Pump", "2 2 A 20 - - BD Valve");
        office.state = new ClosePhase(1, day(10), new FixesAtEnd(true, List.of("pump")), Map.of())
                .in(office.scored())
                .after();
        assertThat(office.scored().ledger().notes()).isEmpty();
        assertThat(office.incidents("1 1 A 10 - - BD Impeller")
                        .scored()
                        .ledger()
                        .notes())
                .containsExactly(new DataNotes.OpenFixGone("Phase 1", new DataNotes.Some(List.of("Impeller"), 0)));
    }

    @Test
    void aSavedRecoveryFollowsItsModesThroughRenamingAndMerging() {
        office.planned(Office.plan(200, 500)
                        .withActions(new RecoveryActions(
                                new Recovery(
                                        0,
                                        false,
                                        List.of(new Fix(Fix.Kind.A_MODE, "Lamp"), new Fix(Fix.Kind.A_MODE, "Bulb"))),
                                0.7,
                                null,
                                null)))
                .meters("A", 0, 0, 10, 100)
                .incidents("1 1 A 10 - - A Lamp", "2 2 A 20 - - A Bulb");
        office.edit(scoring ->
                scoring.mergeAndRename(List.of(office.mode("lamp"), office.mode("bulb")), "Lighting", Map.of()));
        assertThat(office.analysis(1).adopted().orElseThrow().modes(Fix.Kind.A_MODE))
                .containsExactly("Lighting");
    }

    @Test
    void aSavedRecoveryStaysWithItsModeWhenTwoSwapTheirNames() {
        office.meters("A", 0, 0, 10, 100)
                .incidents("1 1 A 10 - - A Lamp", "2 2 A 20 - - A Bulb")
                .rename("", "1 1 A 10 - - A Bulb", "2 2 A 20 - - A Lamp");
        office.planned(Office.plan(200, 500)
                .withActions(new RecoveryActions(
                                new Recovery(0, false, List.of(new Fix(Fix.Kind.A_MODE, "Lamp"))), 0.7, null, null)
                        .keyed(Map.of("Lamp", office.mode("lamp").key()))));
        office.rename("", "1 1 A 10 - - A Lamp", "2 2 A 20 - - A Bulb");
        assertThat(office.analysis(1).adopted().orElseThrow().modes(Fix.Kind.A_MODE))
                .containsExactly("Bulb");
    }
}
