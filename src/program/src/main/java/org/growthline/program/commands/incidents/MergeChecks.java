package org.growthline.program.commands.incidents;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.growthline.engine.Fault;
import org.growthline.program.Faults;
import org.growthline.program.Words;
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
                    last.running()
                            ? Words.of("dated.logStillRunning", last.name())
                            : Words.of("dated.logWaiting", last.name()));
        } else if (given == null) {
            faults.fail(LogsEnd.FIELD, Words.of("dated.logsEndDateMissing", last.name()));
        } else {
            return state.with(state.decisions().with(new PhaseEnd(last.number(), given, last.fixes())));
        }
        return state;
    }

    /** Refuses meter readings that go down, naming the file's line that causes each fall. */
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
