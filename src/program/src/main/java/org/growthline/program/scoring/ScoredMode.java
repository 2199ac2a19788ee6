package org.growthline.program.scoring;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.growthline.engine.projection.Classification;
import org.growthline.program.ByName;
import org.growthline.program.record.modes.ModeEdit;
import org.jspecify.annotations.Nullable;

/**
 * A failure mode as the program scores it: what its files say, overruled by its edit.
 *
 * @param fixes from the logs, a phase's end or the edit
 * @param number what a review with hidden names calls it, for life
 * @param otherNames those that it has had, and those of the modes merged into it
 * @param merged the names of the modes merged into it, by key
 */
@ByName
public record ScoredMode(
        String key,
        int number,
        List<String> otherNames,
        String fileName,
        @Nullable Classification fileClassification,
        @Nullable Double fileFixEffectiveness,
        ModeEdit edit,
        int failures,
        double firstTime,
        FixHistory fixes,
        int recurrences,
        Map<String, String> merged) {

    public String name() {
        return edit.name() != null ? edit.name() : new ModeAliases.Spelling(fileClassification, fileName).shown();
    }

    /** Every name that it has or had, the present one first. */
    public List<String> names() {
        return Stream.of(List.of(name(), fileName), merged.values(), otherNames)
                .flatMap(Collection::stream)
                .distinct()
                .toList();
    }

    public @Nullable Classification classification() {
        return edit.classification() != null ? edit.classification() : fileClassification;
    }

    /** Null while it is on the plan's default. */
    public @Nullable Double fixEffectiveness() {
        return edit.fixEffectiveness() != null ? edit.fixEffectiveness() : fileFixEffectiveness;
    }

    /** When its first fix went in; null if none has. */
    public @Nullable Double fixTime() {
        return fixes.first().map(FixHistory.Installed::time).orElse(null);
    }

    public @Nullable Double secondFixTime() {
        return fixes.second().map(FixHistory.Installed::time).orElse(null);
    }

    /** Whether a second fix is on record or in question. */
    public boolean refixable() {
        return recurrences > 0 || edit.secondFixTime() != null;
    }

    public boolean delayed() {
        return classification() == Classification.BD;
    }

    public boolean fixable() {
        return delayed() || classification() == Classification.BC;
    }

    public String classLabel() {
        return classification() == null ? "" : classification().name();
    }

    /** The mode as a scope sees it that holds only these of its failures, in order. */
    ScoredMode failingAt(List<Double> times) {
        return ScoredModeBuilder.builder(this)
                .failures(times.size())
                .firstTime(times.get(0))
                .recurrences((int) times.stream().filter(fixes::fixedBefore).count())
                .build();
    }
}
