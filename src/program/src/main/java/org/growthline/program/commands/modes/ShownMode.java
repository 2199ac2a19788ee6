package org.growthline.program.commands.modes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.growthline.program.Words;
import org.growthline.program.record.modes.ModePart;
import org.jspecify.annotations.Nullable;

/**
 * A mode as a page shows it. A change from that page goes ahead only if each mode that it touches still has the name and the merges that were shown, and
 * the values that it replaces.
 *
 * @param merged the keys of the modes merged into it
 * @param values as text. A part that is left out is not compared
 */
public record ShownMode(String key, String name, Set<String> merged, Map<ModePart, String> values) {

    /** A sentence for each thing that stands in a change's way. {@code now} is the mode that this one's failures count under, if any. */
    public List<String> changedSince(@Nullable ShownMode now, Collection<ModePart> replaced) {
        if (now == null) {
            return List.of(Words.of("modeScoring.goneSince", name));
        }
        if (!now.key.equals(key)) {
            return List.of(Words.of("modeScoring.mergedAwaySince", name, now.name));
        }
        List<String> changes = new ArrayList<>();
        if (differ(name, now.name)) {
            changes.add(Words.of("modeScoring.renamedSince", name, now.name));
        }
        if (!merged.equals(now.merged)) {
            changes.add(Words.of("modeScoring.mergesChangedSince", now.name));
        }
        for (ModePart part : replaced) {
            String value = now.values.getOrDefault(part, "");
            if (differ(values.getOrDefault(part, value), value)) {
                changes.add(Words.of("modeScoring.valueChangedSince", part.label(), now.name, value));
            }
        }
        return changes;
    }

    /** A browser rewrites the line breaks in what it sends back. */
    private static boolean differ(String shown, String now) {
        return !shown.strip().replaceAll("\\s+", " ").equals(now.strip().replaceAll("\\s+", " "));
    }
}
