package org.growthline.program.commands.incidents;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.growthline.engine.Fault;
import org.growthline.program.Faults;
import org.growthline.program.record.Names;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.decisions.PhaseEnd;
import org.growthline.program.record.incidents.MeterReading;
import org.growthline.program.scoring.Meters;
import org.growthline.program.scoring.PhaseData;
import org.growthline.program.scoring.ScoredProgram;
import org.jspecify.annotations.Nullable;

/** What both an export and a meter report must satisfy to join the record. */
final class MergeChecks {
    private MergeChecks() {}

    /** An export holds every incident so far, so the day on which plain logs leave off must be known, or their failures would count twice. */
    static ProgramState afterPlainLogs(
            ScoredProgram program, ProgramState state, @Nullable LocalDate given, Faults faults) {
        PhaseData last = LogsEnd.undated(program).orElse(null);
        if (last == null) {
            return state;
        }
        if (!last.closed() || !last.counted()) {
            faults.fail(
                    "file",
                    last.name() + " has a plain log that "
                            + (last.running()
                                    ? "is still running. Close the phase"
                                    : "waits for an earlier phase. Upload that phase's log")
                            + ", or take this log out of use, before going on with dated files.");
        } else if (given == null) {
            faults.fail(
                    LogsEnd.FIELD,
                    "Give the date on which " + last.name()
                            + " ended. Its log covers everything up to then, and dated files count from the day after.");
        } else {
            return state.with(state.decisions().with(new PhaseEnd(last.number(), given, last.fixes())));
        }
        return state;
    }

    /** Each fall is laid to the row that brought it. */
    static void refuseFalls(ProgramState after, Stream<WithLineNumber<MeterReading>> rows, Faults faults) {
        List<Meters.Fall> falls = new Meters(after.dated(), after.decisions().meterChanges()).falls();
        Map<MeterReading, Integer> lines = new HashMap<>();
        if (!falls.isEmpty()) {
            rows.forEach(row -> lines.putIfAbsent(keyed(row.value()), row.line()));
        }
        for (Meters.Fall fall : falls) {
            Integer line = lines.getOrDefault(keyed(fall.later()), lines.get(keyed(fall.earlier())));
            faults.add(new Fault("readings", line == null || line == 0 ? null : line, fall.message()));
        }
    }

    private static MeterReading keyed(MeterReading reading) {
        return new MeterReading(Names.unitKey(reading.unit()), reading.date(), reading.meter());
    }
}
