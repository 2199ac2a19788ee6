package org.growthline.program.commands;

import java.util.List;
import java.util.Objects;
import org.growthline.engine.InvalidInputException;
import org.growthline.program.Words;
import org.growthline.program.commands.incidents.ReplaceMeter;
import org.growthline.program.commands.modes.Remerge;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.decisions.Conference;
import org.growthline.program.record.decisions.Decisions;
import org.growthline.program.record.decisions.Withdrawn;
import org.growthline.program.record.logs.Annotations;
import org.growthline.program.record.logs.PhaseLog;
import org.growthline.program.record.logs.Row;
import org.growthline.program.record.logs.RowBuilder;
import org.growthline.program.record.modes.ModeEdits;
import org.growthline.program.scoring.ScoredProgram;

/** Makes a withdrawn entry hold again, in place of whatever was entered for the same thing since. */
public record PutBack(Withdrawn.Entry entry) {

    /** Throws {@link InvalidInputException} if the program has changed so that it no longer fits. */
    public ProgramState in(ScoredProgram program) {
        ProgramState state = program.state();
        Decisions decisions = state.decisions();
        if (entry instanceof Withdrawn.Rulings rulings) {
            Conference conference = rulings.conference();
            return state.with(new ConferenceAndReason(conference.name(), conference.date(), "")
                    .record(decisions, conference.incidents(), List.of()));
        } else if (entry instanceof Withdrawn.End end) {
            return state.with(decisions.with(end.end()));
        } else if (entry instanceof Withdrawn.Meter meter) {
            return state.with(new ReplaceMeter(meter.change()).in(program));
        } else if (entry instanceof Withdrawn.Fit fit) {
            return state.with(decisions.with(fit.alternative().kind(), fit.alternative()));
        } else if (entry instanceof Withdrawn.Values values) {
            return state.with(state.modeEdits()
                    .with(values.mode(), mode -> mode.edited(mode.edit().under(values.values()))));
        } else if (entry instanceof Withdrawn.Merge merge) {
            return state.with(merged(program, merge));
        }
        return edited(state, (Withdrawn.RowEdit) entry);
    }

    private static ModeEdits merged(ScoredProgram program, Withdrawn.Merge was) {
        ModeEdits edits = program.modeEdits();
        String mode = was.merge().mode();
        if (edits.members(mode).contains(was.into()) || !edits.mergedInto(mode).isEmpty()) {
            throw new InvalidInputException("entry", Words.of("withdrawals.mergedSince"));
        }
        return Remerge.puttingBack(program, was.into(), was.merge());
    }

    private static ProgramState edited(ProgramState state, Withdrawn.RowEdit was) {
        PhaseLog log = state.log(was.phase());
        Row row = was.edit().row();
        Row inFile = log == null ? null : log.log().row(row.line());
        if (log == null
                || !log.fileName().equals(was.fileName())
                || !Objects.equals(inFile == null ? null : inFile.time(), was.fileTime())
                || row.time() > log.log().endTime()) {
            throw new InvalidInputException("entry", Words.of("withdrawals.logReplacedSince", was.fileName()));
        }
        // Another added row may have taken its line.
        int line = row.line() > 0 ? row.line() : log.annotations().freeLine();
        Annotations.RowEdit edit =
                was.edit().with(RowBuilder.builder(row).line(line).build());
        return state.withLogs(List.of(log.with(log.annotations().with(edit))));
    }
}
