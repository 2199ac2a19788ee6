package org.growthline.program.commands.modes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.growthline.program.Office;
import org.growthline.program.commands.PutBack;
import org.growthline.program.commands.Withdrawals;
import org.growthline.program.commands.incidents.RescoreIncidents;
import org.growthline.program.commands.phases.ClosePhase;
import org.growthline.program.findings.rescoring.ScoringComparison;
import org.growthline.program.findings.reviews.Disclosure;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.ProgramStateBuilder;
import org.growthline.program.record.decisions.Conference;
import org.growthline.program.record.modes.ModePart;
import org.growthline.program.scoring.ScoredProgram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pump has an FEF, a note, a fix left open and an incident ruled into it. Valve was fixed at 100. */
class RenamesTest {
    private static final String BEFORE = "1 Pump 3 0.9 null Leaks, 2 Valve 1 null 100.0 null";

    private final Office office =
            new Office(200, 500).meters("A", 0, 0, 10, 100, 20, 200).incidents(named("Pump", "Pump", "Valve", "Lamp"));

    RenamesTest() {
        office.rule("SC 1", 11, Conference.Field.MODE, "Pump", "4")
                .closeBut(1, 10, "pump")
                .edit(scoring -> {
                    scoring.assess(office.mode("pump"), 0.9, "fef");
                    scoring.note(office.mode("pump"), "Leaks", "note");
                });
    }

    /** Incidents 1, 2 and so on, on those days, with these modes. */
    private static String[] named(String... modes) {
        return IntStream.rangeClosed(1, modes.length)
                .mapToObj(i -> i + " " + i + " A " + 10 * i + " - - BD " + modes[i - 1])
                .toArray(String[]::new);
    }

    /** Each mode's number, name, failures, FEF, fix time and note. */
    private String modes() {
        return String.join(
                ", ",
                office.scored().ledger().modes().stream()
                        .map(mode -> mode.number() + " " + mode.name() + " " + mode.failures() + " "
                                + mode.fixEffectiveness() + " " + mode.fixTime() + " "
                                + mode.edit().note())
                        .toList());
    }

    @Test
    void theWorkFollowsANewNameAndComesBackWithTheOld() {
        ScoredProgram before = office.scored();
        assertThat(modes()).isEqualTo(BEFORE);
        assertThat(office.rename("", named("Impeller", "Impeller", "Gate", "Lamp"))
                        .settled())
                .hasSize(2)
                .noneMatch(one -> one.question().doubtful());
        assertThat(modes()).isEqualTo("1 Impeller 3 0.9 null Leaks, 2 Gate 1 null 100.0 null");
        assertThat(office.mode("impeller").names()).containsExactly("Impeller", "Pump");
        assertThat(ScoringComparison.between(before, office.scored(), new Disclosure(true, false))
                        .listed())
                .isEmpty();
        office.rename("", named("Pump", "Pump", "Valve", "Lamp"));
        assertThat(modes()).isEqualTo(BEFORE);
        assertThat(office.scored().incidents().get(3).scored().mode()).isEqualTo("Pump");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Valve Valve Pump Lamp        |          | false | 1 Valve 3 0.9 null Leaks, 2 Pump 1 null 100.0 null
            Valve Valve Seal Lamp Pump   |          | true  | 1 Valve 3 0.9 null Leaks, 2 Seal 1 null 100.0 null, 3 Pump 1 null 100.0 null
            Pump Rotor Valve Lamp        |          | true  | 1 Pump 2 0.9 null Leaks, 3 Rotor 1 null null null, 2 Valve 1 null 100.0 null
            Pump Rotor Valve Lamp        | to:rotor | true  | 3 Pump 1 null null null, 1 Rotor 2 0.9 null Leaks, 2 Valve 1 null 100.0 null
            Pump Rotor Valve Lamp        | all      | true  | 1 Pump 3 0.9 null Leaks, 2 Valve 1 null 100.0 null
            Vane Rotor Valve Lamp        | all      | true  | 1 Vane 3 0.9 null Leaks, 2 Valve 1 null 100.0 null
            Pump Valve Valve Lamp        |          | false | 1 Pump 2 0.9 null Leaks, 2 Valve 2 null 100.0 null
            Valve Valve Valve Lamp       | into:valve | true | 2 Valve 4 0.9 100.0 Leaks
            Valve Valve Valve Lamp       | over:valve | true | 2 Valve 4 0.9 null Leaks
            Rotor Rotor Valve Lamp       | stay     | false | 3 Rotor 2 null null null, 2 Valve 1 null 100.0 null, 1 Pump 1 0.9 null Leaks
            """)
    void namesAreSwappedPartedAndJoinedAsChosenAndItCanBeUndone(
            String names, String answer, boolean asks, String expected) {
        ProgramState before = office.scored().state();
        FollowRenames.Followed followed = office.rename(answer == null ? "" : answer, named(names.split(" ")));
        assertThat(modes()).isEqualTo(expected);
        assertThat(followed.settled().stream().anyMatch(one -> one.question().doubtful()))
                .isEqualTo(asks);
        office.state = followed.undo()
                .applyTo(ProgramStateBuilder.builder(office.scored().state())
                        .dated(before.dated())
                        .build());
        assertThat(modes()).isEqualTo(BEFORE);
    }

    @ParameterizedTest
    @CsvSource({"Impeller,1", "Pump,0"})
    void theWorkFollowsANameThatComesAfterABlank(String name, int questions) {
        office.rename("", named("-", "-", "Valve", "Lamp"));
        office.rename("", "1 1 A 10 Minor - BD -");
        assertThat(office.rename("", named(name, name, "Valve", "Lamp")).settled())
                .hasSize(questions);
        assertThat(modes()).isEqualTo(BEFORE.replace("Pump", name));
    }

    @Test
    void aBlankedIncidentTakesNoWorkFromAModeThatKeepsItsName() {
        office.rename("", named("Pump", "-", "Valve", "Lamp"));
        assertThat(office.rename("", named("Pump", "Hose", "Valve", "Lamp")).settled())
                .isEmpty();
        assertThat(office.mode("pump").fixEffectiveness()).isEqualTo(0.9);
    }

    @Test
    void aMergedModeIsListedByItsPresentName() {
        office.edit(scoring -> scoring.mergeAndRename(
                List.of(office.mode("pump"), office.mode("valve")), "", Map.of(ModePart.FIX, "pump")));
        office.rename("", named("Pump", "Pump", "Gate", "Lamp"));
        assertThat(office.mode("pump").merged()).isEqualTo(Map.of("valve", "Gate"));
    }

    @Test
    void undoingAFilesMergeLeavesWhatALaterMergeGives() {
        office.incidents("5 15 A 150 - - BD Hose").edit(scoring -> scoring.assess(office.mode("hose"), 0.9, "fef"));
        ProgramState before = office.state;
        RenamesUndo undo = office.rename("into:valve", named("Valve", "Valve", "Valve", "Lamp"))
                .undo();
        office.edit(
                scoring -> scoring.mergeAndRename(List.of(office.mode("valve"), office.mode("hose")), "", Map.of()));
        office.state = undo.applyTo(
                ProgramStateBuilder.builder(office.state).dated(before.dated()).build());
        assertThat(modes()).isEqualTo("1 Pump 3 0.9 null Leaks, 2 Valve 2 0.9 100.0 null");
    }

    @Test
    void aNameThatNothingHangsOnIsFreeForAnotherMode() {
        office.rename("", named("Pump", "Pump", "Gate", "Lamp"));
        office.rename("", named("Pump", "Pump", "Gate", "Lamp", "Valve"));
        assertThat(modes()).isEqualTo("1 Pump 3 0.9 null Leaks, 2 Gate 1 null 100.0 null, 3 Valve 1 null 100.0 null");
    }

    @Test
    void anEarlierNameStaysAnAliasUnlessItIsGivenUp() {
        office.rename("", named("Rotor", "Rotor", "Valve", "Lamp"));
        ProgramState renamed = office.state;
        assertThat(office.rename("", named("Rotor", "Rotor", "Valve", "Lamp", "Pump"))
                        .settled())
                .singleElement()
                .matches(one -> one.question().doubtful());
        assertThat(office.mode("rotor").failures()).isEqualTo(4);
        office.state = renamed;
        office.rename("apart", named("Rotor", "Rotor", "Valve", "Lamp", "Pump"));
        assertThat(List.of(office.mode("rotor").failures(), office.mode("pump").failures()))
                .containsExactly(3, 1);
    }

    @Test
    void aPlainLogsRowsAreKnownByTheirTimes() {
        Office plain = new Office(200, 500).log(1, 100, "10 BD Pump", "10 BD Valve", "30 BD Pump");
        plain.edit(scoring -> scoring.assess(plain.mode("pump"), 0.9, "fef"));
        ScoredProgram before = plain.scored();
        plain.log(1, 100, "10 BD Valve", "10 BD Rotor", "20 BD Seal", "30 BD Rotor");
        plain.state = FollowRenames.of(before, plain.state, field -> "").after();
        assertThat(plain.mode("rotor").fixEffectiveness()).isEqualTo(0.9);
        assertThat(ScoringComparison.between(before, plain.scored(), new Disclosure(true, false))
                        .size())
                .isEqualTo(1);
    }

    /** Replaces a closed plain log, or goes back to an earlier one. */
    private static List<FollowRenames.Settled> replace(Office plain, String... rows) {
        ScoredProgram before = plain.scored();
        plain.state = before.state();
        FollowRenames.Followed followed = FollowRenames.of(before, plain.log(1, 100, rows).state, field -> "");
        plain.state = followed.after();
        return followed.settled();
    }

    @Test
    void rowsAtOneTimeAreMatchedByTheirCountsAndNeverByTheirOrder() {
        Office plain = new Office(200, 500)
                .log(1, 100, "50 BD Pump", "50 BD Pump", "50 BD Valve", "100 BD Lamp", "100 BD Hose");
        plain.edit(scoring ->
                List.of("pump", "valve", "lamp").forEach(name -> scoring.note(plain.mode(name), name, "note")));
        assertThat(replace(plain, "50 BD Gate", "50 BD Rotor", "50 BD Rotor", "100 BD Pipe", "100 BD Bulb"))
                .filteredOn(one -> one.question().doubtful())
                .singleElement()
                .extracting(one -> one.question().mode())
                .isEqualTo("Lamp");
        assertThat(plain.scored().ledger().modes())
                .extracting(mode -> mode.name() + " " + mode.edit().note())
                .containsExactly("Gate valve", "Rotor pump", "Pipe null", "Bulb null");
    }

    @Test
    void aPlainLogsModeHasTheNameInUseAfterAnyGoingBack() {
        Office plain = new Office(200, 500).log(1, 100, "10 BD Pump", "20 BD Valve");
        plain.edit(scoring -> scoring.assess(plain.mode("pump"), 0.9, "fef"));
        for (String names : List.of("Seal Valve", "Pump Valve", "Valve Pump", "Pump Valve", "Seal Valve")) {
            String[] two = names.split(" ", -1);
            replace(plain, "10 BD " + two[0], "20 BD " + two[1]);
            assertThat(plain.scored().ledger().modes())
                    .extracting(mode -> mode.number() + mode.name() + mode.fixEffectiveness())
                    .containsExactly("1" + two[0] + "0.9", "2" + two[1] + "null");
        }
    }

    @Test
    void failuresThatPartFromAnOpenModeStayOpenAfterSeparatingOrReopening() {
        ProgramState closed = office.state;
        office.rename("all", named("Pump", "Rotor", "Valve", "Lamp"));
        assertThat(office.edit(scoring -> scoring.separate(office.mode("pump"), "rotor"))
                        .mode("rotor")
                        .fixTime())
                .isNull();

        office.state = closed;
        ScoredProgram before = office.scored();
        office.state =
                closed.with(Withdrawals.between(before, closed.with(ClosePhase.reopen(before, 1)), "ann", Office.NOW)
                        .decisions());
        office.rename("", named("Pump", "Rotor", "Valve", "Lamp"));
        office.edit(
                scoring -> scoring.mergeAndRename(List.of(office.mode("valve"), office.mode("pump")), "", Map.of()));
        assertThat(office.closeBut(1, 10, "pump").scored().ledger().modes())
                .hasSize(2)
                .allMatch(mode -> mode.fixTime() == null);
    }

    @Test
    void workThatWasLeftUnderAnOldNameIsTakenUpByRenamingBack() {
        office.state = office.state.with(
                RescoreIncidents.withdraw(office.state.decisions(), "4", (conference, ruling) -> true));
        office.incidents(named("Rotor", "Rotor"));
        office.edit(
                scoring -> scoring.mergeAndRename(List.of(office.mode("rotor")), "Pump", Map.of(ModePart.FIX, "pump")));
        assertThat(modes()).contains("Pump 2 0.9 null Leaks");
    }

    @Test
    void undoingAnUploadKeepsANameThatWasGivenOnThePageSince() {
        ProgramState before = office.scored().state();
        FollowRenames.Followed followed = office.rename("", named("Impeller", "Impeller", "Gate", "Lamp"));
        assertThat(followed.noteworthy())
                .as("Nobody has worked on Valve")
                .extracting(one -> one.question().mode())
                .containsExactly("Pump");
        office.edit(scoring -> scoring.mergeAndRename(List.of(office.mode("gate")), "Sluice", Map.of()));
        office.state = followed.undo()
                .applyTo(ProgramStateBuilder.builder(office.state)
                        .dated(before.dated())
                        .build());
        assertThat(modes()).isEqualTo(BEFORE.replace("Valve", "Sluice"));
        assertThat(office.mode("sluice")).isEqualTo(office.mode("valve"));
    }

    @Test
    void aWithdrawnRulingFollowsItsModesNewName() {
        office.change(() -> office.state = office.state.with(
                RescoreIncidents.withdraw(office.state.decisions(), "4", (conference, ruling) -> true)));
        office.rename("", named("Impeller", "Impeller", "Valve", "Lamp"));
        office.state = new PutBack(office.state.decisions().withdrawn().get(0).entry()).in(office.scored());
        assertThat(office.scored().incidents().get(3).rulings())
                .extracting(one -> one.ruling().describe())
                .containsExactly("mode set to Pump, which is now Impeller");
    }
}
