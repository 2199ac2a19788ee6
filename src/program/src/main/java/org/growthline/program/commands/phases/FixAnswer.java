package org.growthline.program.commands.phases;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.growthline.program.Words;
import org.growthline.program.record.decisions.FixesAtEnd;
import org.growthline.program.record.modes.ModeEdit;
import org.growthline.program.record.modes.ModeEdits;
import org.growthline.program.record.modes.ModePart;
import org.growthline.program.scoring.PhaseData;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.program.scoring.ScoredProgram;

/** What a user says of the fixes that went in when a phase ended. */
public sealed interface FixAnswer {
    /** Leaves the phase's earlier answer as it is. */
    static FixAnswer unasked() {
        return new Ticked(List.of(), Set.of());
    }

    /** The phase's answer once this one is laid over the one that it had. */
    FixesAtEnd over(FixesAtEnd earlier, ModeEdits edits);

    /** The modes' edits without those that this answer contradicts, for a phase that starts at {@code startTime}. */
    default Overruled overrule(ScoredProgram before, ModeEdits edits, int phase, double startTime) {
        return new Overruled(edits, List.of());
    }

    /** The modes' edits, and a line of the program's history for each that was changed. */
    record Overruled(ModeEdits edits, List<String> history) {}

    /** One answer for all the modes. */
    record Given(FixesAtEnd fixes) implements FixAnswer {
        @Override
        public FixesAtEnd over(FixesAtEnd earlier, ModeEdits edits) {
            return fixes;
        }
    }

    /** Every open fix went in, except those that were left open one by one before. */
    record AllButLeftOpen() implements FixAnswer {
        @Override
        public FixesAtEnd over(FixesAtEnd earlier, ModeEdits edits) {
            return earlier.made() ? earlier : FixesAtEnd.ALL;
        }
    }

    /** The keys of the modes that were asked about, and of those among them that were fixed. */
    record Ticked(List<String> offered, Set<String> fixed) implements FixAnswer {
        @Override
        public FixesAtEnd over(FixesAtEnd earlier, ModeEdits edits) {
            return offered.isEmpty() ? earlier : earlier.answered(offered, fixed, edits);
        }

        /** A tick overrules an edit that keeps the fix open. A missing tick overrules one that puts it in at this very end. */
        @Override
        public Overruled overrule(ScoredProgram before, ModeEdits edits, int phase, double startTime) {
            double openThrough =
                    before.closedBy(startTime).map(PhaseData::wellInside).orElse(startTime);
            Map<String, ModeEdit> changed = new HashMap<>();
            List<String> history = new ArrayList<>();
            for (String key : offered) {
                ModeEdit edit = edits.of(key);
                if (fixed.contains(key) ? edit.openAfter(startTime) : Objects.equals(edit.fixPhase(), phase)) {
                    changed.put(key, edit.withFix(null, openThrough));
                    ScoredMode mode = before.ledger().mode(key);
                    String name = mode == null ? key : mode.name();
                    history.add(
                            fixed.contains(key)
                                    ? Words.of("phaseLogs.fixPutIn", name, ModePart.FIX.text(edit))
                                    : Words.of("phaseLogs.fixLeftOpen", name, ModePart.FIX.text(edit)));
                }
            }
            return new Overruled(edits.with(changed), history);
        }
    }
}
