package org.growthline.program.commands.phases;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.growthline.program.Faults;
import org.growthline.program.Words;
import org.growthline.program.record.Names;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.decisions.Decisions;
import org.growthline.program.record.decisions.FixesAtEnd;
import org.growthline.program.record.decisions.PhaseEnd;
import org.growthline.program.record.incidents.Batch;
import org.growthline.program.record.incidents.MeterReading;
import org.growthline.program.record.logs.PhaseLog;
import org.growthline.program.scoring.DataNotes;
import org.growthline.program.scoring.PhaseData;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.program.scoring.ScoredProgram;
import org.jspecify.annotations.Nullable;

/**
 * Ends a phase on a date, or gives a closed one another.
 *
 * @param readings each unit's meter on that day, where it is not what the record gives
 */
public record ClosePhase(int phase, LocalDate date, FixesAtEnd fixes, Map<String, Double> readings) {
    /** The readings to store, and the program with the phase closed. */
    public record Closed(Batch batch, ProgramState after) {}

    /** Throws if the date is missing, or any field checked before is at fault. */
    public static ClosePhase checked(
            int phase, @Nullable LocalDate date, FixesAtEnd fixes, Map<String, Double> readings, Faults faults) {
        if (date == null) {
            faults.failOnce("endDate", Words.of("phaseLogs.noEndDate"));
        }
        faults.done();
        return new ClosePhase(phase, requireNonNull(date), fixes, readings);
    }

    /** The program once these phases are closed too, each with every open fix in unless it was closed otherwise before. */
    public static ProgramState each(ProgramState state, Map<Integer, LocalDate> ends) {
        ProgramState after = state;
        for (Map.Entry<Integer, LocalDate> end : new TreeMap<>(ends).entrySet()) {
            ScoredProgram open = ScoredProgram.of(after);
            after = new ClosePhase(
                            end.getKey(),
                            end.getValue(),
                            open.phase(end.getKey()).fixes(),
                            Map.of())
                    .in(open)
                    .after();
        }
        return after;
    }

    /** For the program's history. */
    public String describe(ScoredProgram program) {
        return Words.of("phaseLogs.closedOn", program.phase(phase).name(), date, fixes.describe());
    }

    /** Throws {@link InvalidInputException} with whatever stands in the way. */
    public Closed in(ScoredProgram program) {
        Faults faults = new Faults();
        List<MeterReading> read = new ArrayList<>();
        readings.forEach((unit, meter) -> {
            String known = program.meters().name(unit);
            String field = "readings." + unit;
            if (known == null) {
                faults.fail(field, Words.of("phaseLogs.noSuchUnit", unit));
            } else if (!MeterReading.possible(meter)) {
                faults.fail(field, Words.of("phaseLogs.notAReading", Names.ofUnit(known)));
            } else {
                read.add(new MeterReading(known, date, meter));
            }
        });
        faults.done();
        Batch batch = Batch.ofReadings(read, List.of());
        List<String> known = program.decisions()
                .lastEnd(phase)
                .filter(earlier -> earlier.date().equals(date))
                .map(PhaseEnd::fixed)
                .orElse(List.of());
        ProgramState after = closedLog(program.state().with(batch))
                .with(program.decisions().with(new PhaseEnd(phase, date, fixes, known)));
        ScoredProgram closed = ScoredProgram.of(after);
        for (MeterReading one : read) {
            double highest = requireNonNull(closed.meters().meter(one.unit(), date));
            if (highest > one.meter() * (1 + 1e-9)) {
                faults.fail(
                        "readings." + one.unit(),
                        Words.of(
                                "phaseLogs.readingBelowIncident",
                                Names.ofUnit(one.unit()),
                                Figures.exact(highest),
                                Figures.exact(one.meter())));
            }
        }
        List<String> early = DataNotes.beforeAnyUse(closed.phase(phase));
        if (!early.isEmpty()) {
            faults.fail("endDate", Words.of("phaseLogs.noTestTime", early.get(0)));
        }
        faults.done();
        return new Closed(
                batch, after.with(after.decisions().with(new PhaseEnd(phase, date, fixes, fixed(closed, known)))));
    }

    /** The keys of the modes that this end fixes. Those that it fixed before stay listed while none of their incidents counts. */
    private List<String> fixed(ScoredProgram closed, List<String> known) {
        PhaseData ended = closed.phase(phase);
        return !ended.dated() || !fixes.made()
                ? List.of()
                : Stream.concat(
                                closed.ledger().modes().stream()
                                        .filter(mode ->
                                                mode.delayed() && mode.fixes().fixedAt(ended.endTime()))
                                        .map(ScoredMode::key),
                                known.stream().filter(key -> closed.ledger().mode(key) == null))
                        .toList();
    }

    /** Only the last phase that is closed by date can be reopened, since each starts from the one before. */
    public static Decisions reopen(ScoredProgram program, int phase) {
        if (program.phases().stream().skip(phase).anyMatch(later -> later.closed() || later.stored() != null)) {
            throw new InvalidInputException(
                    "phase",
                    Words.of("phaseLogs.laterPhaseClosed", program.phase(phase).name()));
        }
        return program.decisions().withoutEnd(phase);
    }

    private ProgramState closedLog(ProgramState state) {
        PhaseLog log = state.log(phase);
        return log == null
                ? state
                : state.withLogs(List.of(log.with(log.annotations().closed(fixes))));
    }
}
