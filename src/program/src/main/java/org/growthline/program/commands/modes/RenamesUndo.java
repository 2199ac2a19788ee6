package org.growthline.program.commands.modes;

import java.util.HashMap;
import java.util.Map;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.modes.Aliases;
import org.growthline.program.record.modes.ModeEdits;
import org.growthline.program.record.modes.ModeEntry;
import org.growthline.program.scoring.ScoredProgram;

/**
 * What is needed to undo a file's renaming of modes while keeping whatever users have entered since.
 *
 * @param before the entries that it changed, as they were
 * @param after the same entries, as it left them
 * @param earlierNames what a renamed mode was called, by its new name's key
 */
public record RenamesUndo(ModeEdits before, ModeEdits after, Map<String, String> earlierNames) {
    public static final RenamesUndo NONE = new RenamesUndo(ModeEdits.NONE, ModeEdits.NONE, Map.of());

    static RenamesUndo between(ModeEdits before, ModeEdits after, Map<String, String> earlierNames) {
        Map<String, ModeEntry> changed = new HashMap<>(after.byKey());
        changed.entrySet().removeAll(before.byKey().entrySet());
        Map<String, ModeEntry> were = new HashMap<>(before.byKey());
        were.keySet().retainAll(changed.keySet());
        return new RenamesUndo(new ModeEdits(were), new ModeEdits(changed), earlierNames);
    }

    public ProgramState applyTo(ProgramState state) {
        ProgramState separated = state;
        for (String key : after.byKey().keySet()) {
            for (ModeEntry.Merge merge : after.entry(key).merges()) {
                boolean byTheFile = !before.entry(key).hasMerged(merge.mode());
                if (byTheFile && state.modeEdits().entry(key).hasMerged(merge.mode())) {
                    separated = separated.with(separating(separated, key, merge.mode()));
                }
            }
        }
        return withEarlierNames(separated);
    }

    /** Only a merge that was made since the file can depend on the file's, so without one the program need not be scored. */
    private ModeEdits separating(ProgramState state, String into, String key) {
        ModeEdits edits = state.modeEdits();
        boolean mergedSince = !edits.mergedInto(into).isEmpty()
                || edits.entry(into).merges().stream()
                        .anyMatch(merge -> !after.entry(into).hasMerged(merge.mode()));
        return mergedSince
                ? Remerge.separating(ScoredProgram.of(state), key)
                : edits.with(into, entry -> entry.withoutMerge(key));
    }

    private ProgramState withEarlierNames(ProgramState state) {
        Map<String, ModeEntry> entries = new HashMap<>();
        after.byKey().forEach((key, left) -> {
            ModeEntry was = before.entry(key);
            ModeEntry entry = state.modeEdits().entry(key);
            entry = entry.with(restored(entry.aliases(), was.aliases(), left.aliases(), key));
            entries.put(key, entry.own().equals(left.own()) ? entry.withOwn(was.own()) : entry);
        });
        // A name that a mode gets back is no other's, even if it was given to one since.
        Map<String, ModeEntry> all = new HashMap<>(state.modeEdits().byKey());
        all.putAll(entries);
        Map<String, String> owners = new HashMap<>();
        before.byKey().forEach((key, was) -> was.aliases().present().keySet().forEach(name -> owners.put(name, key)));
        all.replaceAll((key, entry) -> {
            Aliases aliases = entry.aliases();
            for (Map.Entry<String, String> name : entry.aliases().present().entrySet()) {
                aliases = owners.getOrDefault(name.getKey(), key).equals(key)
                        ? aliases
                        : aliases.without(name.getKey(), name.getValue());
            }
            return entry.with(aliases);
        });
        return state.with(ModeEdits.NONE.withEntries(all))
                .with(state.decisions().withRuledModes(earlierNames::get));
    }

    /** The aliases as they were before the file, together with any that a user has added since. */
    private static Aliases restored(Aliases now, Aliases was, Aliases left, String key) {
        Aliases aliases = was;
        for (Map.Entry<String, String> name : now.present().entrySet()) {
            if (!left.present().containsKey(name.getKey())) {
                String first = left.former().isEmpty()
                        ? name.getValue()
                        : left.former().get(0);
                aliases = aliases.spelt(key, first).with(name.getKey(), name.getValue());
            }
        }
        return aliases;
    }
}
