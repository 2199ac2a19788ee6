package org.growthline.program.scoring;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.ModeNames;
import org.growthline.program.record.modes.Aliases;
import org.growthline.program.record.modes.ModeEdits;
import org.growthline.program.record.modes.ModeEntry;
import org.jspecify.annotations.Nullable;

/** Leads from a name in a file to its mode, and from a mode to the one that it was merged into. */
public final class ModeAliases {

    private final ModeEdits edits;
    private final Map<String, String> adopted = new HashMap<>();
    private final Map<String, String> owners = new HashMap<>();
    private final Map<String, String> mergedInto = new HashMap<>();

    /** A mode as a row names it. */
    public record Spelling(@Nullable Classification classification, String name) {
        public String key() {
            return ModeNames.key(classification, name);
        }

        /** A bare number means nothing without its class, so it is shown with it. */
        public String shown() {
            return classification != null && name.chars().allMatch(Character::isDigit) ? classification + name : name;
        }
    }

    public ModeAliases(ModeEdits edits) {
        this(List.of(), edits);
    }

    /** A number that some rows give a class and others do not is one mode, if that class is the only one. */
    public ModeAliases(Collection<Spelling> spellings, ModeEdits edits) {
        this.edits = edits;
        edits.byKey().forEach((key, entry) -> {
            entry.aliases().present().keySet().forEach(name -> owners.put(name, key));
            entry.merges().forEach(merge -> mergedInto.put(merge.mode(), key));
        });
        Map<String, Set<String>> classed = new HashMap<>();
        spellings.stream()
                .filter(spelling -> Character.isDigit(spelling.name.charAt(0)))
                .forEach(spelling -> classed.computeIfAbsent(
                                ModeNames.key(null, spelling.name), number -> new TreeSet<>())
                        .add(spelling.key()));
        classed.forEach((number, keys) -> {
            if (keys.remove(number) && keys.size() == 1) {
                String withClass = keys.iterator().next();
                // A mode that is already known by the bare number keeps its work and its number.
                boolean bare = worked(owner(number)) || (known(owner(number)) && !known(owner(withClass)));
                adopted.put(bare ? withClass : number, bare ? number : withClass);
            }
        });
    }

    /** The key of the mode that a name's key stands for, before any merge. */
    public String owner(String nameKey) {
        String key = adopted.getOrDefault(nameKey, nameKey);
        String owner = owners.get(key);
        while (owner == null && hasAliases(key)) {
            key += Aliases.AGAIN;
        }
        return owner != null ? owner : key;
    }

    /** A mode's key as it is now, since a bare number's changes with the class that it adopts. */
    String settled(String key) {
        return adopted.containsKey(key) && !hasAliases(key) ? owner(key) : key;
    }

    /** The key that a mode's failures count under, after any merges. */
    public String survivor(String key) {
        String survivor = settled(key);
        while (mergedInto.containsKey(survivor)) {
            survivor = mergedInto.get(survivor);
        }
        return survivor;
    }

    /** The key that the failures with a name count under. */
    public String resolve(String nameKey) {
        return survivor(owner(nameKey));
    }

    private boolean hasAliases(String key) {
        return !edits.entry(key).aliases().equals(Aliases.NONE);
    }

    private boolean worked(String key) {
        return edits.entry(key).worked() || mergedInto.containsKey(key);
    }

    private boolean known(String key) {
        return !edits.entry(key).equals(ModeEntry.NONE);
    }
}
