package org.growthline.program.commands.modes;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.growthline.program.commands.modes.MergeModes.Side;
import org.growthline.program.record.modes.ModeEdit;
import org.growthline.program.record.modes.ModeEdits;
import org.growthline.program.record.modes.ModeEntry;
import org.growthline.program.record.modes.ModePart;
import org.growthline.program.scoring.ScoredProgram;

/**
 * Undoes one merge, or puts it back. What a merge brings depends on the merges beside it and within it, so the others are worked out again as if they
 * had been made alone.
 */
public final class Remerge {
    private final ScoredProgram before;

    /** Given a merged mode's values, whether a part must be worked out again although the change leaves it as it was. */
    private final BiPredicate<ModePart, ModeEdit> inDoubt;

    private Remerge(ScoredProgram before, BiPredicate<ModePart, ModeEdit> inDoubt) {
        this.before = before;
        this.inDoubt = inDoubt;
    }

    /** The edits with a mode on its own again. A value that it shares with the merged mode may have come from it. */
    public static ModeEdits separating(ScoredProgram program, String key) {
        ModeEdits edits = program.modeEdits();
        ModeEdit leaving = valuesAlone(program, edits, key);
        return new Remerge(program, (part, held) -> part.isSetIn(held) && part.alike(held, leaving))
                .rework(edits.separating(key), edits.mergedInto(key));
    }

    /** The edits with a withdrawn merge made again. If {@code into} is itself merged into other modes, those gain the values that they lack. */
    public static ModeEdits puttingBack(ScoredProgram program, String into, ModeEntry.Merge merge) {
        ModeEdits edits = program.modeEdits();
        ModeEdit returning = Side.of(program, merge.mode(), "").values();
        return new Remerge(program, (part, held) -> !part.isSetIn(held) && part.isSetIn(returning))
                .rework(edits.with(into, entry -> entry.with(merge)), edits.mergedInto(into));
    }

    /** A merge as it must be kept once it is withdrawn. Putting it back makes it the last, so it has to bring the values that held before. */
    public static ModeEntry.Merge withdrawn(ScoredProgram before, String into, ModeEntry.Merge merge, ModeEntry left) {
        if (left.merges().isEmpty()) {
            return merge;
        }
        ModeEdits edits = before.modeEdits();
        ModeEdit held = valuesAlone(before, edits, into).under(edits.of(into));
        ModeEdit brought = merge.brought();
        for (ModePart part : ModePart.values()) {
            if (part.isSetIn(brought) || !part.same(edits.of(into), left.edit())) {
                brought = part.copy(held, brought);
            }
        }
        return merge.bringing(brought);
    }

    private ModeEdits rework(ModeEdits changed, List<String> innermostFirst) {
        ModeEdits edits = changed;
        for (String key : innermostFirst) {
            edits = edits.entry(key).merges().isEmpty() ? edits : edits.withEntries(Map.of(key, reworked(edits, key)));
        }
        return edits;
    }

    /** Only the parts that the change bears on are touched, so a value that was cleared since the merge stays cleared. */
    private ModeEntry reworked(ModeEdits edits, String key) {
        ModeEdit held = valuesAlone(before, before.modeEdits(), key);
        ModeEdit left = valuesAlone(before, edits, key);
        Set<ModePart> parts = EnumSet.noneOf(ModePart.class);
        Stream.of(ModePart.values())
                .filter(part -> !part.alike(held, left) || inDoubt.test(part, held))
                .forEach(parts::add);
        // Only a BD mode has a fix, so the fix depends on the class.
        if (parts.contains(ModePart.CLASS)) {
            parts.add(ModePart.FIX);
        }
        ModeEntry entry = edits.entry(key);
        List<ModeEntry.Merge> fresh = mergedAfresh(edits, key, List.of(held, left));
        List<ModeEntry.Merge> merges = new ArrayList<>();
        for (ModeEntry.Merge merge : entry.merges()) {
            ModeEdit brought = merge.brought();
            for (ModePart part : parts) {
                brought = part.copy(fresh.get(merges.size()).brought(), brought);
            }
            merges.add(merge.bringing(brought));
        }
        return entry.withMerges(merges);
    }

    /** A mode's merges if they were made now. A clash goes to the first of the {@code preferred} values that one of the modes has. */
    private List<ModeEntry.Merge> mergedAfresh(ModeEdits edits, String key, List<ModeEdit> preferred) {
        ScoredProgram apart = before.with(edits.separating(key).with(key, entry -> entry.withMerges(List.of())));
        List<Side> sides = Stream.concat(
                        Stream.of(key), edits.entry(key).merges().stream().map(ModeEntry.Merge::mode))
                .map(mode -> Side.of(apart, mode, ""))
                .toList();
        Map<ModePart, String> kept = new EnumMap<>(ModePart.class);
        for (MergeModes.Clash clash : new MergeModes(sides, Map.of()).clashes()) {
            preferred.stream()
                    .flatMap(values ->
                            clash.sides().stream().filter(side -> clash.part().alike(values, side.values())))
                    .findFirst()
                    .ifPresent(side -> kept.put(clash.part(), side.key()));
        }
        return new MergeModes(sides, kept).in(apart).entry(key).merges();
    }

    /** A mode's values as they would be if it were merged into no other. */
    private static ModeEdit valuesAlone(ScoredProgram program, ModeEdits edits, String key) {
        ModeEdits alone = edits.separating(key);
        return Side.of(alone.equals(program.modeEdits()) ? program : program.with(alone), key, "")
                .values();
    }
}
