package org.growthline.program.scoring;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.Magnitudes;
import org.growthline.program.Faults;
import org.growthline.program.Finding;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.decisions.Decisions;
import org.growthline.program.record.incidents.DatedRecord;
import org.growthline.program.record.modes.ModeEdits;
import org.jspecify.annotations.Nullable;

/** What a program's metrics share: its incidents as scored, on one timeline and in their phases, and its modes with their fixes. */
public record ScoredProgram(
        ProgramState state,
        Meters meters,
        List<ScoredIncident> incidents,
        List<PhaseData> phases,
        FailureLedger ledger,
        List<Finding> notes) {
    /** Throws {@link InvalidInputException} if the plan and the data do not fit together. */
    public static ScoredProgram of(ProgramState state) {

        Meters meters = new Meters(state.dated(), state.decisions().meterChanges());
        Faults faults = new Faults();
        meters.falls().stream().limit(20).forEach(fall -> faults.fail("readings", fall.message()));
        faults.done();
        List<ScoredIncident> incidents = ScoredIncident.all(state.dated(), state.decisions());
        List<PhaseData> phases = PhaseLayout.of(
                state, state.firstPlan().solve(state.details().unit()).timeline(), meters, incidents);
        state.requireOneKind();
        phases.stream()
                .filter(phase -> phase.source() != null)
                .forEach(phase -> phase.data().check(phase.name()));
        return scoring(state, meters, incidents, phases, DataNotes.of(phases, incidents, meters));
    }

    private static ScoredProgram scoring(
            ProgramState state,
            Meters meters,
            List<ScoredIncident> incidents,
            List<PhaseData> phases,
            List<Finding> notes) {
        ModeScorer.Scored modes = ModeScorer.score(
                phases.stream().filter(PhaseData::counted).toList(), state.modeEdits(), state.decisions());
        return new ScoredProgram(state.with(modes.edits()), meters, incidents, phases, modes.ledger(), notes);
    }

    public Decisions decisions() {
        return state.decisions();
    }

    public ModeEdits modeEdits() {
        return state.modeEdits();
    }

    public DatedRecord dated() {
        return state.dated();
    }

    public ModeAliases aliases() {
        return ledger.aliases();
    }

    private Stream<PhaseData> closed() {
        return phases.stream().filter(phase -> phase.counted() && phase.closed());
    }

    /** The same failures, with their modes scored otherwise. */
    public ScoredProgram with(ModeEdits edits) {
        return scoring(state.with(edits), meters, incidents, phases, notes);
    }

    /** The number of the closed phase that ends at a time; null if none does. */
    public @Nullable Integer phaseEndingAt(@Nullable Double time) {
        return closed().filter(phase -> Objects.equals(time, phase.endTime()))
                .map(PhaseData::number)
                .findFirst()
                .orElse(null);
    }

    /** The last phase that left a mode's fix open: a closed one, or one that was reopened and remembers it. */
    public Optional<PhaseData> leftOpenIn(String key) {
        ScoredMode mode = ledger.mode(key);
        return phases.stream()
                .filter(PhaseData::counted)
                .filter(phase -> (mode == null || !phase.closed())
                        ? phase.fixes().leftOpen().contains(key)
                        : (mode.delayed()
                                && mode.firstTime() <= phase.endTime()
                                && !mode.fixes().fixedBy(phase.endTime())))
                .reduce((earlier, later) -> later);
    }

    /** The last phase that is closed by a time. */
    public Optional<PhaseData> closedBy(double time) {
        return closed().filter(phase -> phase.endTime() <= time).reduce((earlier, later) -> later);
    }

    /** The test time at which the last closed phase ends; 0 if none is closed. */
    public double timeClosed() {
        return closedBy(Double.POSITIVE_INFINITY).map(PhaseData::endTime).orElse(0.0);
    }

    /** The phase with a number from 1. */
    public PhaseData phase(int number) {
        return phases.get(number - 1);
    }

    /** The phase whose dates hold a day; null if none does. */
    public @Nullable PhaseData phaseOn(LocalDate date) {
        return phases.stream().filter(phase -> phase.holds(date)).findFirst().orElse(null);
    }

    /** The test time that counts so far. */
    public double timeSoFar() {
        return phases.stream()
                .filter(PhaseData::counted)
                .mapToDouble(phase -> phase.data().log().endTime())
                .max()
                .orElse(0);
    }

    /** The same, short of any running time that the incidents on record plainly do not cover. Estimates stop here. */
    public double timeReported() {
        double held = notes.stream()
                .mapToDouble(note -> note instanceof DataNotes.Quiet quiet && quiet.held() ? quiet.time() : 0)
                .sum();
        if (held == 0) {
            return timeSoFar();
        }
        double lastFailure = ledger.failures().stream()
                .mapToDouble(FailureLedger.Failure::time)
                .max()
                .orElse(0);
        double reported = Math.max(timeSoFar() - held, Math.max(timeClosed(), lastFailure));
        return reported < Magnitudes.SMALLEST ? timeSoFar() : reported;
    }
}
