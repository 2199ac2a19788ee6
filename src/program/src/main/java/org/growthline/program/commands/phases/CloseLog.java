package org.growthline.program.commands.phases;

import static java.util.Objects.requireNonNull;

import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.Magnitudes;
import org.growthline.program.Faults;
import org.growthline.program.Words;
import org.growthline.program.record.logs.Annotations;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.logs.PhaseLog;
import org.growthline.program.record.logs.Row;
import org.growthline.program.record.modes.ModeEdits;
import org.growthline.program.scoring.PhaseData;
import org.growthline.program.scoring.ScoredProgram;
import org.jspecify.annotations.Nullable;

/** Closes a running phase that has a plain log, or changes a closed one's end and the fixes that went in then. */
public record CloseLog(int phase, double endTime, FixAnswer fixes) {
    /** {@code moved} is the stored log with its new end; null if it keeps the one that it has. */
    public record Closed(Annotations annotations, @Nullable FailureLog moved, FixAnswer.Overruled overruled) {}

    /** Throws {@link InvalidInputException} with these faults and any recorded before. */
    public Closed in(ScoredProgram program, Faults faults) {
        PhaseData present = program.phase(phase);
        PhaseLog stored = requireNonNull(present.stored());
        FailureLog log = present.data().log();
        // A row's time before its correction counts too, since the correction can be undone.
        double earliest = !present.data().timed()
                ? log.endTime()
                : Stream.concat(log.rows().stream(), stored.log().startingAt(present.startTime()).rows().stream())
                        .filter(Row::counts)
                        .mapToDouble(Row::time)
                        .max()
                        .orElse(Math.nextUp(log.startTime()));
        if (endTime < earliest || endTime < Magnitudes.SMALLEST || endTime > Magnitudes.LARGEST) {
            faults.fail("endTime", Words.of("phaseLogs.endsBeforeItsData", Figures.exact(earliest)));
        }
        if (!present.data().endCanMove() && endTime != log.endTime()) {
            faults.fail("endTime", Words.of("phaseLogs.endsWithLastTrial", Figures.exact(log.endTime())));
        }
        faults.done();
        ModeEdits edits = program.modeEdits();
        return new Closed(
                stored.annotations().closed(fixes.over(present.fixes(), edits)),
                Figures.plain(endTime).equals(Figures.plain(log.endTime()))
                        ? null
                        : stored.log().endingAt(endTime - present.shift()),
                fixes.overrule(program, edits, phase, log.startTime()));
    }
}
