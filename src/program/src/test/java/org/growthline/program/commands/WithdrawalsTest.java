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
import org.growthline.program.record.decisions.Conference;
import org.growthline.program.record.decisions.Withdrawn;
import org.growthline.program.record.incidents.MeterChange;
import org.growthline.program.scoring.ScoredProgram;
import org.junit.jupiter.api.Test;

class WithdrawalsTest {
    private final Office office = new Office(200, 500)
            .meters("A", 0, 0, 10, 100, 20, 200)
            .incidents("1 1 A 10 Abort - BD Pump", "2 2 A 20 Abort - BD Valve", "3 3 A 30 Abort - BD Seal");

    /** Makes a change as the application does, and returns what it withdrew. */
    private List<String> change(Runnable work) {
        ScoredProgram before = office.scored();
        work.run();
        Withdrawals.Recorded recorded = Withdrawals.between(before, office.state, "bob", Office.NOW);
        office.state = office.state.with(recorded.decisions());
        return recorded.added().stream().map(Withdrawn::what).toList();
    }

    private void putAllBack() {
        office.state
                .decisions()
                .withdrawn()
                .forEach(one -> change(() -> office.state = new PutBack(one.entry()).in(office.scored())));
    }

    @Test
    void aReopenedPhaseRemembersItsEndAndTheFixesLeftOpen() {
        office.closeBut(1, 10, "pump");
        assertThat(change(() -> office.state = office.state.with(ClosePhase.reopen(office.scored(), 1))))
                .containsExactly("the end of Phase 1 on 2026-01-11, with the fix of Pump left open");
        assertThat(office.mode("valve").fixTime()).isNull();
        change(() -> office.state = new ClosePhase(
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
        assertThat(change(() -> {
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
        assertThat(change(() -> office.rule("SC 1", 20, Conference.Field.SEVERITY, "None", "2")))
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
        change(() -> office.edit(scoring -> scoring.reset(office.mode("pump"))));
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
}
