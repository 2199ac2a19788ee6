package org.growthline.program.commands.modes;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.Event;
import org.growthline.program.record.decisions.PhaseEnd;
import org.growthline.program.record.modes.ModeEdit;
import org.growthline.program.record.modes.ModeEdits;
import org.growthline.program.scoring.PhaseData;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.program.scoring.ScoredProgram;

/**
 * Closing a phase with its fixes in fixes the modes that were open at that moment. A mode may later gain a failure in that phase, or a file may turn it
 * from A to BD. The user was never asked about such a mode, so these edits keep its fix as it was.
 *
 * @param modes the names of the modes whose fixes are kept open
 */
public record KeepFixesOpen(ModeEdits edits, List<String> modes) {

    /** For the phases that were closed by date, whose ends list what they fixed. */
    public static KeepFixesOpen between(ScoredProgram before, ScoredProgram after) {
        return between(
                before,
                after,
                phase -> phase.dated() && before.phase(phase.number()).dated());
    }

    public static KeepFixesOpen between(ScoredProgram before, ScoredProgram after, Predicate<PhaseData> phases) {
        Map<String, ModeEdit> changed = new HashMap<>();
        List<String> names = new ArrayList<>();
        for (ScoredMode is : after.ledger().modes()) {
            ScoredMode was = before.ledger().mode(is.key());
            Integer number = is.delayed() ? after.phaseEndingAt(is.fixTime()) : null;
            if (was == null
                    || number == null
                    || number > before.phases().size()
                    || !before.phase(number).closed()
                    || !phases.test(after.phase(number))) {
                continue;
            }
            double fixedBefore = requireNonNullElse(was.fixTime(), Double.POSITIVE_INFINITY);
            boolean wasOpen = (was.delayed() || was.classification() == Classification.A)
                    && fixedBefore > before.phase(number).endTime();
            if (wasOpen && !asked(before, after, was, is, number)) {
                before.closedBy(Math.nextDown(fixedBefore))
                        .ifPresent(last -> changed.put(is.key(), is.edit().withFix(null, last.wellInside())));
                names.add(is.name());
            }
        }
        return new KeepFixesOpen(after.modeEdits().with(changed), names);
    }

    /** Whether a person or a file has said that the fix went in, or the change is to the mode or the phase's end itself. */
    private static boolean asked(ScoredProgram before, ScoredProgram after, ScoredMode was, ScoredMode is, int number) {
        PhaseEnd end = after.decisions().end(number);
        ModeEdits edits = after.modeEdits();
        List<String> members = edits.members(is.key());
        PhaseData phase = after.phase(number);
        return !Objects.equals(end, before.decisions().end(number))
                || (end != null && end.fixed().stream().anyMatch(members::contains))
                || is.edit().fixTime() != null
                || !edits.of(is.key()).equals(before.modeEdits().of(was.key()))
                || !members.equals(before.modeEdits().members(was.key()))
                || phase.data().log().rowsAt(phase.endTime()).stream()
                        .anyMatch(row -> row.event() == Event.Kind.I
                                && is.equals(after.ledger().named(row.modeKey())));
    }
}
