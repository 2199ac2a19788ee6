package org.growthline.program.findings.reviews;

import java.util.Optional;
import java.util.function.Function;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.program.scoring.ScoredProgram;
import org.jspecify.annotations.Nullable;

/** What a review's author lets it show. Notes and reasons go with the names, since they often hold one. */
public record Disclosure(boolean modeNames, boolean events) {
    /** Each mode's name, or its number in this program. A mode as an earlier review saw it may have had another. */
    public Function<ScoredMode, String> names(ScoredProgram program) {
        return modeNames
                ? ScoredMode::name
                : mode -> Optional.ofNullable(program.ledger().mode(mode.key()))
                        .map(now -> ModeNumbers.label(now.number()))
                        .orElse("A mode that no longer counts");
    }

    public String reason(@Nullable String reason) {
        return modeNames && reason != null ? reason : "";
    }
}
