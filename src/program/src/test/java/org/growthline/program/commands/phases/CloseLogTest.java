package org.growthline.program.commands.phases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.growthline.program.Office.faults;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.Event;
import org.growthline.program.Examples;
import org.growthline.program.Faults;
import org.growthline.program.Office;
import org.growthline.program.record.decisions.FixesAtEnd;
import org.growthline.program.record.logs.Annotations;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.scoring.PhaseData;
import org.growthline.program.scoring.ScoredProgram;
import org.junit.jupiter.api.Test;

/** Closing a phase that has a plain log, and the fixes that it asks about. Every expected value is read off the rows by hand. */
class CloseLogTest {
    private final Office office = new Office(400, 1500).log(1, 400, "10 BD Pump, 50 BD Valve, 90 A Lamp, 200 BD Pump");

    private CloseLog.Closed close(double end, String... fixed) {
        CloseLog.Closed closed = new CloseLog(1, end, new FixAnswer.Ticked(List.of("pump", "valve"), Set.of(fixed)))
                .in(office.scored(), new Faults());
        office.annotate(1, closed.annotations());
        office.state = office.state.with(closed.overruled().edits());
        return closed;
    }

    private List<String> asked(int phase, double end) {
        PhaseData present = office.scored().phase(phase);
        return OpenFix.at(office.scored(), present.startTime(), end, present.fixes()).stream()
                .map(one -> one.mode().name() + " " + one.mode().failures() + (one.putIn() ? " in" : " open"))
                .toList();
    }

    @Test
    void aRunningPhaseClosesWithTheTickedFixesAndKeepsItsRowEdits() {
        office.running(1).correct(1, 4, "90 A Lamp", 1, true);
        assertThat(close(400, "pump").moved()).isNull();
        assertThat(office.scored().phase(1).closed()).isTrue();
        assertThat(Stream.of("pump", "valve").map(name -> office.mode(name).fixTime()))
                .containsExactly(400.0, null);
        assertThat(office.times(1)).containsExactly(10.0, 50.0, 200.0);
    }

    @Test
    void theEndMovesBackAsFarAsTheLastRowEvenIfThatWasCorrected() {
        office.correct(1, 5, "150 BD Pump", 1, false);
        assertThat(faults(() -> close(199))).containsExactly("endTime");
        assertThat(close(200).moved().endTime()).isEqualTo(200);
    }

    @Test
    void countsCannotEndBeforeTheirLastIntervalNorAnEmptyLogAtItsStart() {
        office.counts(1, "2 100, 0 400");
        assertThat(faults(() -> close(399))).containsExactly("endTime");
        office.log(1, new FailureLog(0, 400, List.of(), List.of(), Map.of(), List.of(), false));
        assertThat(faults(() -> close(0))).containsExactly("endTime");
    }

    @Test
    void trialsEndWithTheLastOne() {
        ScoredProgram trials =
                new Office(Examples.oneShotPlan(40, 70)).log(1, 40, "3 BD Fin").scored();
        assertThat(new CloseLog(1, 40, FixAnswer.unasked())
                        .in(trials, new Faults())
                        .annotations())
                .isEqualTo(Annotations.CLOSED);
        assertThatThrownBy(() -> new CloseLog(1, 41, FixAnswer.unasked()).in(trials, new Faults()))
                .hasMessageContaining("last trial, 40");
    }

    @Test
    void theListHoldsTheBdModesThatHaveFailedByTheEndAndWereNotFixedBefore() {
        assertThat(asked(1, 400)).containsExactly("Pump 2 in", "Valve 1 in");
        assertThat(asked(1, 40)).containsExactly("Pump 1 in");
        office.fixesAtEnd(1, new FixesAtEnd(true, List.of("valve")));
        assertThat(asked(1, 400)).containsExactly("Pump 2 in", "Valve 1 open");
        office.log(2, 900, "500 BD Pump").running(2);
        assertThat(asked(2, 900)).containsExactly("Valve 1 open");
    }

    @Test
    void aTickOverrulesAnEditThatKeptTheFixOpen() {
        office.edit(scoring -> scoring.fixAt(office.mode("valve"), null, "fix"));
        assertThat(asked(1, 400)).containsExactly("Pump 2 in", "Valve 1 open");
        assertThat(close(400, "pump").overruled().history()).isEmpty();
        assertThat(close(400, "pump", "valve").overruled().history())
                .singleElement()
                .asString()
                .startsWith("Put in the fix of mode Valve");
        assertThat(office.mode("valve").fixTime()).isEqualTo(400);
    }

    @Test
    void aMissingTickOverrulesAFixTypedForThatEndButNotAnEarlierOne() {
        office.fixesAtEnd(1, FixesAtEnd.NONE).edit(scoring -> {
            scoring.fixAt(office.mode("valve"), 400.0, "fix");
            scoring.fixAt(office.mode("pump"), 100.0, "fix");
        });
        assertThat(asked(1, 400)).containsExactly("Valve 1 in");
        assertThat(close(400).overruled().history())
                .singleElement()
                .asString()
                .startsWith("Left open the fix of mode Valve");
        assertThat(Stream.of("pump", "valve").map(name -> office.mode(name).fixTime()))
                .containsExactly(100.0, null);
    }

    @Test
    void aRowAddedToAClosedPhasePutsInNoFixThatItWasNeverAskedAbout() {
        office.log(2, 900, "500 BD Fan").running(2);
        ScoredProgram program = office.scored();
        RowCorrection added = new RowCorrection(0, 300, Event.Kind.F, Classification.BD, "Fan", 1, false, "Found");
        RowCorrection.Edited edited = added.in(program, program.phase(1), "ann", Office.NOW, new Faults());
        office.annotate(1, edited.annotations());
        office.state = office.state.with(
                added.keptOpen(program, program.phase(1), edited).edits());
        assertThat(office.mode("fan").fixTime()).isNull();
    }
}
