package org.growthline.web.format;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.growthline.program.commands.incidents.CountedValues;
import org.growthline.program.commands.modes.RenamesUndo;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.decisions.PhaseEnd;
import org.jspecify.annotations.Nullable;

/**
 * What undoing an upload puts back, beside its batch. Since version 2.
 *
 * @param chargeable as it was before; null if the upload left it alone
 * @param severities as they were before, for the metrics whose lists it changed
 * @param ended the phases that it gave an end date
 * @param renames null unless the work on some modes followed its names
 */
public record StoredUndo(
        @Nullable Map<String, Boolean> chargeable,
        Map<Integer, List<String>> severities,
        List<Integer> ended,
        @Nullable Renames renames) {

    public record Renames(StoredModeEdits before, StoredModeEdits after, Map<String, String> earlierNames) {}

    public static StoredUndo between(ProgramState before, ProgramState after, RenamesUndo renames) {
        CountedValues was = CountedValues.of(before);
        CountedValues is = CountedValues.of(after);
        Map<Integer, List<String>> severities = new HashMap<>(was.severities());
        severities.entrySet().removeAll(is.severities().entrySet());
        return new StoredUndo(
                was.chargeable().equals(is.chargeable()) ? null : was.chargeable(),
                severities,
                after.decisions().phaseEnds().stream()
                        .map(PhaseEnd::phase)
                        .filter(phase -> before.decisions().end(phase) == null)
                        .toList(),
                renames.equals(RenamesUndo.NONE)
                        ? null
                        : new Renames(
                                StoredModeEdits.of(renames.before()),
                                StoredModeEdits.of(renames.after()),
                                renames.earlierNames()));
    }

    public boolean changesNothing() {
        return chargeable == null && severities.isEmpty() && ended.isEmpty();
    }

    public ProgramState applyTo(ProgramState state) {
        ProgramState restored = new CountedValues(
                        requireNonNullElse(chargeable, state.decisions().chargeable()), severities)
                .applyTo(state);
        for (int phase : ended) {
            restored = restored.with(restored.decisions().withoutEnd(phase));
        }
        return renames == null
                ? restored
                : new RenamesUndo(renames.before.working(), renames.after.working(), renames.earlierNames)
                        .applyTo(restored);
    }
}
