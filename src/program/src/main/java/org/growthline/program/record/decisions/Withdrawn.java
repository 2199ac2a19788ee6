package org.growthline.program.record.decisions;

import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.incidents.MeterChange;
import org.growthline.program.record.logs.Annotations;
import org.growthline.program.record.logs.PhaseLog;
import org.growthline.program.record.modes.ModeEdit;
import org.growthline.program.record.modes.ModeEntry;
import org.jspecify.annotations.Nullable;

/**
 * Something that a person entered and that no longer holds. It stays on record, so that it can be put back.
 *
 * @param what the entry in words, as it was when it was withdrawn
 */
public record Withdrawn(Entry entry, String what, String author, Instant at) {

    /** With its rulings on incidents changed, if it holds any. */
    Withdrawn withRulings(Function<Conference, List<Conference.IncidentRuling>> change) {
        if (!(entry instanceof Rulings was)) {
            return this;
        }
        return new Withdrawn(new Rulings(was.conference.withIncidents(change.apply(was.conference))), what, author, at);
    }

    /** What can be withdrawn. */
    public sealed interface Entry {
        /** Whether it holds in a state, so that there is nothing to put back. */
        boolean holdsIn(ProgramState state);
    }

    /** Some of one conference's rulings on incidents. */
    public record Rulings(Conference conference) implements Entry {
        @Override
        public boolean holdsIn(ProgramState state) {
            return state.decisions().lacking(conference).isEmpty();
        }
    }

    public record End(PhaseEnd end) implements Entry {
        @Override
        public boolean holdsIn(ProgramState state) {
            PhaseEnd now = state.decisions().end(end.phase());
            return now != null && now.date().equals(end.date()) && now.fixes().sameAs(end.fixes());
        }
    }

    public record Meter(MeterChange change) implements Entry {
        @Override
        public boolean holdsIn(ProgramState state) {
            return state.decisions().meterChanges().contains(change);
        }
    }

    public record Fit(Alternative alternative) implements Entry {
        @Override
        public boolean holdsIn(ProgramState state) {
            return state.decisions().alternatives().contains(alternative);
        }
    }

    /** Values that were set for a mode. */
    public record Values(String mode, ModeEdit values) implements Entry {
        @Override
        public boolean holdsIn(ProgramState state) {
            ModeEdit now = state.modeEdits().of(mode);
            return now.under(values).equals(now);
        }
    }

    public record Merge(String into, ModeEntry.Merge merge) implements Entry {
        @Override
        public boolean holdsIn(ProgramState state) {
            return state.modeEdits().entry(into).hasMerged(merge.mode());
        }
    }

    /** {@code fileTime} is that of the file's row for which the edit stood; null for a row that it added. */
    public record RowEdit(
            int phase, String fileName, @Nullable Double fileTime, Annotations.RowEdit edit) implements Entry {
        @Override
        public boolean holdsIn(ProgramState state) {
            PhaseLog log = state.log(phase);
            return log != null
                    && log.annotations().rowEdits().stream()
                            .anyMatch(one -> one.at().equals(edit.at())
                                    && one.reason().equals(edit.reason())
                                    && one.row().time() == edit.row().time());
        }
    }
}
