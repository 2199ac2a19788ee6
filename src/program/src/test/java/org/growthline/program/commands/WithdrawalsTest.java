package org.growthline.program.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.growthline.program.Office.day;

import java.util.List;
import java.util.Map;
import org.growthline.program.Faults;
import org.growthline.program.Office;
import org.growthline.program.commands.incidents.ReplaceMeter;
import org.growthline.program.commands.incidents.RescoreIncidents;
import org.growthline.program.commands.modes.ModeScoring;
import org.growthline.program.commands.phases.ClosePhase;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.decisions.Alternative;
import org.growthline.program.record.decisions.Conference;
import org.growthline.program.record.incidents.MeterChange;
import org.growthline.program.record.logs.Annotations;
import org.growthline.program.scoring.ScoredProgram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WithdrawalsTest {
    private final Office office = new Office(200, 500)
            .meters("A", 0, 0, 10, 100, 20, 200)
            .incidents("1 1 A 10 Abort - BD Pump", "2 2 A 20 Abort - BD Valve", "3 3 A 30 Abort - BD Seal");

    private void putAllBack() {
        office.state
                .decisions()
                .withdrawn()
                .forEach(one -> office.change(() -> office.state = new PutBack(one.entry()).in(office.scored())));
    }

    @Test
    void aReopenedPhaseRemembersItsEndAndTheFixesLeftOpen() {
        office.closeBut(1, 10, "pump");
        assertThat(office.change(() -> office.state = office.state.with(ClosePhase.reopen(office.scored(), 1))))
                .containsExactly("the end of Phase 1 on 2026-01-11, with the fix of Pump left open");
        assertThat(office.mode("valve").fixTime()).isNull();
        office.change(() -> office.state = new ClosePhase(
                        1, day(10), office.scored().phase(1).fixes(), Map.of())
                .in(office.scored())
                .after());
        assertThat(office.mode("pump").fixTime()).isNull();
        assertThat(office.mode("valve").fixTime()).isEqualTo(100);
        assertThat(office.state.decisions().withdrawn()).isEmpty();
    }

    @Test
    void whateverIsTakenAwayIsNamedAndCanBePutBack() {
        office.rule("SC 1", 20, Conference.Field.SEVERITY, "Minor", "1").edit(scoring -> {
            scoring.assess(office.mode("pump"), 0.9, "fef");
            scoring.mergeAndRename(List.of(office.mode("pump"), office.mode("seal")), "", Map.of());
        });
        MeterChange meter = new MeterChange("A", day(25), 250, 0);
        office.state = office.state.with(new ReplaceMeter(meter).in(office.scored()));
        ScoredProgram before = office.scored();
        assertThat(office.change(() -> {
                    office.state = office.state.with(ReplaceMeter.withdraw(
                            RescoreIncidents.withdraw(office.state.decisions(), "1", (conference, ruling) -> true),
                            meter.slot()));
                    office.edit(scoring -> scoring.reset(office.mode("pump")));
                }))
                .containsExactly(
                        "the ruling of SC 1 of 2026-01-21 on 1 (severity set to Minor; reason: Because)",
                        "the replacement of the meter of A on 2026-01-26, at 250 for one at 0",
                        "the merge of mode Seal into Pump",
                        "the fix effectiveness “0.9” of mode Pump");
        putAllBack();
        assertThat(office.state.decisions()).isEqualTo(before.state().decisions());
        assertThat(office.state.modeEdits()).isEqualTo(before.state().modeEdits());
    }

    @Test
    void aRulingThatItsOwnConferenceReplacesIsKept() {
        office.rule("SC 1", 20, Conference.Field.SEVERITY, "Minor", "1", "2");
        assertThat(office.change(() -> office.rule("SC 1", 20, Conference.Field.SEVERITY, "None", "2")))
                .singleElement()
                .asString()
                .contains("on 2 (severity set to Minor");
    }

    @Test
    void aModesRulingHoldsOnlyWhileItsValueDoesAndCannotBeBackDated() {
        ruleOnPump(0.9, 30);
        Conference.ModeRuling ruling =
                office.state.decisions().conferences().get(0).modes().get(0);
        assertThatThrownBy(() -> ruleOnPump(0.5, 20)).hasMessageContaining("SC of 2026-01-31 ruled later");
        assertThat(ruling.holds(office.state.modeEdits())).isTrue();
        office.change(() -> office.edit(scoring -> scoring.reset(office.mode("pump"))));
        assertThat(ruling.holds(office.state.modeEdits())).isFalse();
        putAllBack();
        assertThat(ruling.holds(office.state.modeEdits())).isTrue();
    }

    private void ruleOnPump(double effectiveness, int day) {
        ModeScoring scoring = new ModeScoring(office.scored(), new Faults());
        scoring.assess(office.mode("pump"), effectiveness, "fef");
        office.state = office.state
                .with(scoring.ruled(new ConferenceAndReason("SC", day(day), "Tested"), 0, "ann", Office.NOW))
                .with(scoring.edits());
    }

    @Test
    void aPhaseThatIsPutBackClosesAsItHad() {
        ScoredProgram closed = office.close(1, 10).scored();
        assertThat(office.change(() -> office.state = office.state.with(ClosePhase.reopen(closed, 1))))
                .containsExactly("the end of Phase 1 on 2026-01-11, with every open fix put in");
        putAllBack();
        assertThat(office.state.decisions()).isEqualTo(closed.state().decisions());
    }

    @ParameterizedTest
    @CsvSource({"GAP,a gap from 40 to 60", "CHANGE_OF_SLOPE,a change of slope at 60"})
    void anAlternativeFitCanBePutBack(Alternative.Kind kind, String words) {
        Alternative fit = new Alternative(kind, 40, 60, new Conference.Grounds("Logger down", "ann", Office.NOW));
        office.state = office.state.with(office.state.decisions().with(kind, fit));
        assertThat(office.change(() -> office.state =
                        office.state.with(office.state.decisions().with(kind, null))))
                .containsExactly("the alternative fit with " + words + " (reason: Logger down)");
        putAllBack();
        assertThat(office.state.decisions().alternatives()).containsExactly(fit);
    }

    @Test
    void aMergeIsNotPutBackOverAnother() {
        office.edit(scoring -> scoring.mergeAndRename(List.of(office.mode("pump"), office.mode("seal")), "", Map.of()));
        office.change(() -> office.edit(scoring -> scoring.separate(office.mode("pump"), "seal")));
        ProgramState separated = office.state;
        for (List<String> since : List.of(List.of("valve", "seal"), List.of("seal", "pump"))) {
            office.state = separated;
            office.edit(scoring ->
                    scoring.mergeAndRename(since.stream().map(office::mode).toList(), "", Map.of()));
            assertThatThrownBy(this::putAllBack).hasMessageContaining("merged otherwise since");
        }
    }

    @ParameterizedTest
    @CsvSource({"2,25 BD Pump,false,correction", "2,20 BD Pump,true,exclusion", "0,70 BD Pump,false,addition"})
    void aRowsEditCanBePutBackUntilItsLogIsReplaced(int line, String row, boolean excluded, String kind) {
        Office plain =
                new Office(200, 500).log(1, 200, "20 BD Pump, 50 BD Valve").correct(1, line, row, 1, excluded);
        List<Double> edited = plain.times(1);
        assertThat(plain.change(() -> plain.annotate(1, Annotations.CLOSED)))
                .containsExactly("the " + kind + " of the BD failure of Pump at " + row.substring(0, 2)
                        + " in Phase 1 (reason: Slip)");
        PutBack putBack = new PutBack(plain.state.decisions().withdrawn().get(0).entry());
        plain.change(() -> plain.state = putBack.in(plain.scored()));
        assertThat(plain.times(1)).isEqualTo(edited);
        assertThat(plain.state.decisions().withdrawn()).isEmpty();
        assertThatThrownBy(() -> putBack.in(plain.log(1, 60, "21 BD Pump").scored()))
                .hasMessageContaining("replaced since");
    }
}
