package org.growthline.program.record.decisions;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.growthline.program.Words;
import org.growthline.program.record.modes.ModeEdits;

/**
 * Which of the open BD modes were fixed when a phase ended.
 *
 * @param leftOpen the keys of the modes that were not, although the others were
 */
public record FixesAtEnd(boolean made, List<String> leftOpen) {
    public static final FixesAtEnd ALL = new FixesAtEnd(true, List.of());
    public static final FixesAtEnd NONE = new FixesAtEnd(false, List.of());

    /**
     * The answer after the user has been asked again about some modes. The earlier answer stands for the other modes, and an answer for a mode also
     * covers those merged into it. If nothing is ticked, no mode is fixed at all.
     */
    public FixesAtEnd answered(List<String> asked, Collection<String> ticked, ModeEdits edits) {
        Set<String> fixed = Set.copyOf(ticked);
        Set<String> open = new LinkedHashSet<>(leftOpen);
        for (String key : asked) {
            if (!fixed.contains(key) && !open.contains(key)) {
                open.addAll(edits.members(key));
            } else if (fixed.contains(key) && open.contains(key)) {
                edits.members(key).forEach(open::remove);
            }
        }
        return new FixesAtEnd(!fixed.isEmpty(), List.copyOf(open));
    }

    public boolean sameAs(FixesAtEnd other) {
        return made == other.made && (!made || Set.copyOf(leftOpen).equals(Set.copyOf(other.leftOpen)));
    }

    /** For the program's history. */
    public String describe() {
        return !made
                ? Words.of("modeScoring.noFixes")
                : leftOpen.isEmpty()
                        ? Words.of("modeScoring.everyOpenFix")
                        : Words.of("modeScoring.someOpenFixes", leftOpen.size());
    }
}
