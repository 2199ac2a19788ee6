package org.growthline.web.review;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.growthline.web.program.Analysis;
import org.growthline.web.program.ScoredMode;

/** What a review's author lets it show. Notes and reasons go with the names, since they often hold one. */
record Disclosure(boolean modeNames, boolean events) {

    /** Each mode's name, or its number in order of first failure. */
    Function<ScoredMode, String> names(Analysis analysis) {
        Map<String, String> numbered = new HashMap<>();
        analysis.ledger().modes().forEach(mode -> numbered.put(mode.key(), "Mode " + (numbered.size() + 1)));
        return modeNames ? ScoredMode::name : mode -> numbered.getOrDefault(mode.key(), "A mode that no longer counts");
    }
}
