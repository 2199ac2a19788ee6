package org.growthline.program.record.modes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** What a program keeps about its modes. A mode's key is made from its first name, and stays whatever it is called later. */
public record ModeEdits(Map<String, ModeEntry> byKey) {
    public static final ModeEdits NONE = new ModeEdits(Map.of());

    public ModeEntry entry(String key) {
        return byKey.getOrDefault(key, ModeEntry.NONE);
    }

    /** The values that hold for a mode. */
    public ModeEdit of(String key) {
        return entry(key).edit();
    }

    /** A mode's key, and after it those of all that were merged into it. */
    public List<String> members(String key) {
        List<String> members = new ArrayList<>(List.of(key));
        for (int i = 0; i < members.size(); i++) {
            entry(members.get(i)).merges().forEach(merge -> members.add(merge.mode()));
        }
        return members;
    }

    /** The key of the mode that a mode was merged into, then that of the one that this was merged into, and so on. */
    public List<String> mergedInto(String key) {
        Map<String, String> into = new HashMap<>();
        byKey.forEach((mode, entry) -> entry.merges().forEach(merge -> into.put(merge.mode(), mode)));
        List<String> chain = new ArrayList<>();
        for (String next = into.get(key); next != null; next = into.get(next)) {
            chain.add(next);
        }
        return chain;
    }

    /** With each fix that was set at a closed phase's end where that end is now. */
    public ModeEdits following(List<Double> ends) {
        return each(entry -> entry.withEach(edit -> edit.following(ends)));
    }

    /** With the modes' numbers and aliases alone. */
    public ModeEdits unedited() {
        return each(entry -> new ModeEntry(entry.number(), entry.aliases(), ModeEdit.NONE, List.of()));
    }

    /** Those of the modes that have no number yet take the next ones, in this order. */
    public ModeEdits numbering(Collection<String> keys) {
        int last = byKey.values().stream().mapToInt(ModeEntry::number).max().orElse(0);
        Map<String, ModeEntry> numbered = new HashMap<>();
        for (String key : keys) {
            ModeEntry entry = entry(key);
            if (entry.number() == 0) {
                numbered.put(key, new ModeEntry(++last, entry.aliases(), entry.own(), entry.merges()));
            }
        }
        return withEntries(numbered);
    }

    public ModeEdits with(Map<String, ModeEdit> changed) {
        Map<String, ModeEntry> entries = new HashMap<>();
        changed.forEach((key, edit) -> entries.put(key, entry(key).edited(edit)));
        return withEntries(entries);
    }

    public ModeEdits with(String key, UnaryOperator<ModeEntry> change) {
        return withEntries(Map.of(key, change.apply(entry(key))));
    }

    public ModeEdits withEntries(Map<String, ModeEntry> changed) {
        Map<String, ModeEntry> all = new HashMap<>(byKey);
        all.putAll(changed);
        all.values().removeIf(ModeEntry.NONE::equals);
        return new ModeEdits(all);
    }

    /** With a mode on its own again, whichever it was merged into. */
    public ModeEdits separating(String key) {
        return each(entry -> entry.withoutMerge(key));
    }

    private ModeEdits each(UnaryOperator<ModeEntry> change) {
        Map<String, ModeEntry> all = new HashMap<>(byKey);
        all.replaceAll((key, entry) -> change.apply(entry));
        return NONE.withEntries(all);
    }
}
