package org.growthline.program.commands.modes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.growthline.program.record.modes.ModeEdit;
import org.growthline.program.record.modes.ModeEdits;
import org.growthline.program.record.modes.ModeEntry;
import org.growthline.program.record.modes.ModePart;
import org.growthline.program.scoring.PhaseData;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.program.scoring.ScoredProgram;

/**
 * Merges modes into the first. A value that only one of them has is kept.
 *
 * @param kept for each part on which they clash, the key of the mode whose value holds
 */
public record MergeModes(List<Side> sides, Map<ModePart, String> kept) {

    /**
     * A mode that takes part.
     *
     * @param entered what was set for it on the page
     * @param values what holds for it, from the page, its files or a phase's end
     */
    public record Side(String key, String name, ModeEdit entered, ModeEdit values) {
        /** For any mode, also one that has no failure just now. */
        public static Side of(ScoredProgram program, String key, String name) {
            ModeEdit entered = program.modeEdits().of(key);
            ScoredMode mode = program.ledger().mode(key);
            ModeEdit values = mode == null
                    ? entered
                    : mode.edit()
                            .withClassification(mode.classification())
                            .withFixEffectiveness(mode.fixEffectiveness());
            Optional<PhaseData> leftOpen = program.leftOpenIn(key);
            if (mode != null && mode.delayed() && mode.fixTime() != null) {
                values = values.withFixAt(mode.fixTime(), program.phaseEndingAt(mode.fixTime()));
            } else if (leftOpen.isPresent()
                    && values.fixTime() == null
                    && !values.openAfter(leftOpen.get().startTime())) {
                values = values.withFix(null, leftOpen.get().wellInside());
            }
            return new Side(key, name, entered, values.withName(null));
        }
    }

    /** A part for which the modes have different values, with one mode for each value. */
    public record Clash(ModePart part, List<Side> sides) {
        public String value(Side side) {
            return part.text(side.values);
        }
    }

    public List<Clash> clashes() {
        return Stream.of(ModePart.values())
                .map(part -> new Clash(part, distinct(part)))
                .filter(clash -> clash.sides.size() > 1)
                .toList();
    }

    /** The clashes that are still to be settled. */
    public List<Clash> open() {
        return clashes().stream()
                .filter(clash -> clash.sides.stream().noneMatch(side -> side.key.equals(kept.get(clash.part))))
                .toList();
    }

    /** A clash that is not settled goes to the first mode that has a value. */
    public ModeEdits in(ScoredProgram program) {
        List<ModeEdit> brought =
                new ArrayList<>(sides.stream().map(side -> ModeEdit.NONE).toList());
        ScoredProgram merged = program.with(edits(program, brought));
        // The fix comes last, since only a BD mode has one.
        Stream.of(ModePart.values()).filter(part -> part != ModePart.FIX).forEach(part -> bring(part, merged, brought));
        bring(ModePart.FIX, program.with(edits(program, brought)), brought);
        return edits(program, brought);
    }

    /** The merge stores a value only if a user entered it or it would otherwise be lost. All other values go on following the files. */
    private void bring(ModePart part, ScoredProgram merged, List<ModeEdit> brought) {
        ModeEdit otherwise = Side.of(merged, sides.get(0).key, "").values;
        Optional<Side> chosen = distinct(part).stream()
                .filter(side -> side.key.equals(kept.get(part)))
                .findFirst()
                .or(() -> distinct(part).stream().findFirst());
        // Where no mode had a fix, a phase that has ended must not give the merged one any.
        Optional<PhaseData> lastClosed =
                merged.closedBy(Double.POSITIVE_INFINITY).filter(any -> otherwise.fixTime() != null);
        ModeEdit unfixed = ModeEdit.NONE.withFix(
                null, lastClosed.map(PhaseData::wellInside).orElse(null));
        ModeEdit wanted = chosen.map(Side::values).orElse(unfixed);
        int from = chosen.map(sides::indexOf).orElse(0);
        // Any merged mode may bring failures from a closed phase, so each merge records that the fix is not in.
        boolean notIn = part == ModePart.FIX && wanted.notFixedThrough() != null;
        if (notIn || !part.alike(wanted, otherwise) || (from > 0 && part.isSetIn(sides.get(from).entered))) {
            for (int i = 1; i < sides.size(); i++) {
                brought.set(i, notIn || from == 0 || from == i ? part.copy(wanted, brought.get(i)) : brought.get(i));
            }
        }
    }

    private ModeEdits edits(ScoredProgram program, List<ModeEdit> brought) {
        return program.modeEdits().with(sides.get(0).key, first -> {
            ModeEntry entry = first;
            for (int i = 1; i < sides.size(); i++) {
                entry = entry.with(new ModeEntry.Merge(sides.get(i).key, sides.get(i).name, brought.get(i)));
            }
            return entry;
        });
    }

    /** One mode for each value of a part. Of several with the same value, it is one that had it entered. */
    private List<Side> distinct(ModePart part) {
        Set<String> seen = new HashSet<>();
        List<Side> chosen = Stream.concat(sides.stream().filter(side -> part.isSetIn(side.entered)), sides.stream())
                .filter(side -> part.isSetIn(side.values) && seen.add(part.text(side.values)))
                .toList();
        return sides.stream().filter(chosen::contains).toList();
    }
}
