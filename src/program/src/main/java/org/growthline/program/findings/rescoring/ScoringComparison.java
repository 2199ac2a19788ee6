package org.growthline.program.findings.rescoring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.growthline.program.findings.reviews.Disclosure;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.program.scoring.ScoredProgram;

/** Every way in which two states of a program are scored differently. One answer can rescore a million incidents, so all are counted and the first are kept. */
public final class ScoringComparison {
    public static final int LISTED = 2000;

    private final List<Rescoring> listed = new ArrayList<>();
    private final Map<Rescoring.Kind, Integer> counts = new EnumMap<>(Rescoring.Kind.class);

    private ScoringComparison() {}

    /** It compares the two programs' data, so a rescoring shows whether it was made on a page or came in a file. */
    public static ScoringComparison between(ScoredProgram before, ScoredProgram now, Disclosure disclosure) {
        Function<ScoredMode, String> names = disclosure.names(now);
        ScoringComparison found = new ScoringComparison();
        Rescoring.ofMetrics(before, now).forEach(found::add);
        new RowComparison(before, now, disclosure, names).each(found::add);
        new CountComparison(before, now, disclosure, names).each(found::add);
        new IncidentComparison(before, now, disclosure, names).each(found::add);
        new ModeComparison(before, now, disclosure, names).all().forEach(found::add);
        Rescoring.ofAlternatives(before.decisions(), now.decisions(), disclosure)
                .forEach(found::add);
        return found;
    }

    /** At most {@link #LISTED} of each kind, so that a flood of one hides no other. */
    public List<Rescoring> listed() {
        return Collections.unmodifiableList(listed);
    }

    public Map<Rescoring.Kind, Integer> counts() {
        return Collections.unmodifiableMap(counts);
    }

    public int size() {
        return counts.values().stream().mapToInt(count -> count).sum();
    }

    private void add(Rescoring one) {
        if (counts.merge(one.kind(), 1, Integer::sum) <= LISTED) {
            listed.add(one);
        }
    }
}
