package org.growthline.program.record.modes;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What a program keeps about one mode, whatever its files call it, and also while none of its failures counts.
 *
 * @param number what a review with hidden names calls it, for life; 0 until it has one
 * @param own what was set for it on the page
 * @param merges those into it, oldest first
 */
public record ModeEntry(int number, Aliases aliases, ModeEdit own, List<Merge> merges) {
    public static final ModeEntry NONE = new ModeEntry(0, Aliases.NONE, ModeEdit.NONE, List.of());

    /**
     * Another mode, whose failures count as this one's. It keeps its own entry, so undoing the merge restores both.
     *
     * @param name the other mode's at the time; empty if that is not known
     * @param brought the values that stand in for this mode's own while the merge lasts
     */
    public record Merge(String mode, String name, ModeEdit brought) {
        public Merge bringing(ModeEdit values) {
            return new Merge(mode, name, values);
        }
    }

    /** The values that hold for the mode: its own, except where a merge brought another. */
    public ModeEdit edit() {
        ModeEdit edit = own;
        for (Merge merge : merges) {
            edit = edit.under(merge.brought);
        }
        return edit;
    }

    /** Whether anyone has set a value for it, or merged a mode into it. */
    public boolean worked() {
        return !own.equals(ModeEdit.NONE) || !merges.isEmpty();
    }

    public boolean hasMerged(String mode) {
        return merges.stream().anyMatch(merge -> merge.mode.equals(mode));
    }

    /** A value that is changed becomes its own, in place of any that a merge brought. */
    public ModeEntry edited(ModeEdit wanted) {
        ModeEntry entry = this;
        for (ModePart part : ModePart.values()) {
            if (!part.same(wanted, edit())) {
                entry = entry.withEach(edit -> part.copy(ModeEdit.NONE, edit));
                entry = entry.withOwn(part.copy(wanted, entry.own));
            }
        }
        return entry;
    }

    public ModeEntry withOwn(ModeEdit other) {
        return new ModeEntry(number, aliases, other, merges);
    }

    public ModeEntry with(Aliases other) {
        return new ModeEntry(number, other, own, merges);
    }

    public ModeEntry with(Merge merge) {
        return withMerges(Stream.concat(merges.stream(), Stream.of(merge)).toList());
    }

    public ModeEntry withoutMerge(String mode) {
        return withMerges(
                merges.stream().filter(merge -> !merge.mode.equals(mode)).toList());
    }

    public ModeEntry withMerges(List<Merge> others) {
        return new ModeEntry(number, aliases, own, others);
    }

    ModeEntry withEach(UnaryOperator<ModeEdit> change) {
        return new ModeEntry(
                number,
                aliases,
                change.apply(own),
                merges.stream()
                        .map(merge -> merge.bringing(change.apply(merge.brought)))
                        .toList());
    }
}
