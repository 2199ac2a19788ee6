package org.growthline.web.briefing;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.growthline.program.findings.reviews.ModeNumbers;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.program.scoring.ScoredProgram;
import org.growthline.web.format.SharedRows;
import org.growthline.web.http.Admission;
import org.growthline.web.report.Briefing;
import org.growthline.web.report.Cell;
import org.growthline.web.store.Program;
import org.growthline.web.store.Review;

/** Which mode each number of a frozen review stands for. That is worked out from the review's basis, so it is no part of what a link opens. */
@ApplicationScoped
public class ReviewKeys {
    /** A review's modes, and whether it showed their numbers in place of their names. */
    record Frozen(ModeNumbers key, boolean hidden) {
        static Frozen of(Briefing briefing, ScoredProgram basis) {
            Boolean recorded = briefing.namesHidden();
            if (recorded != null) {
                return new Frozen(ModeNumbers.of(basis), recorded);
            }
            // Releases that did not record the choice show it by a "Mode 3" that is no mode's own name.
            Set<String> names =
                    basis.ledger().modes().stream().map(ScoredMode::name).collect(Collectors.toSet());
            return new Frozen(ModeNumbers.byFirstFailure(basis), !names.containsAll(numbersIn(briefing)));
        }

        /** Whether it showed numbers that stand for other modes in a later state. */
        boolean misleadsIn(ScoredProgram later) {
            return hidden && !key.holdsIn(later);
        }
    }

    private final Cache<Long, Frozen> cache =
            Caffeine.newBuilder().maximumSize(100).softValues().build();
    private final Admission admission;

    ReviewKeys(Admission admission) {
        this.admission = admission;
    }

    /** Like {@link #of}, it may wait for memory, so it must not be called within a transaction. */
    public boolean hidesNames(Review review, Briefing briefing) {
        Boolean recorded = briefing.namesHidden();
        return recorded != null ? recorded : !numbersIn(briefing).isEmpty() && admitted(review).hidden;
    }

    public ModeNumbers of(Review review) {
        return admitted(review).key;
    }

    /** For a request that already has the memory for a review's basis. */
    Frozen frozen(Review review) {
        return cache.get(
                review.id,
                any -> Frozen.of(
                        review.briefing().working(),
                        ScoredProgram.of(
                                review.basis(SharedRows.with(null)).working().state())));
    }

    private Frozen admitted(Review review) {
        return Optional.ofNullable(cache.getIfPresent(review.id)).orElseGet(() -> {
            admission.addWork(Program.memory(review.programId));
            return frozen(review);
        });
    }

    private static Set<String> numbersIn(Briefing briefing) {
        return briefing.sections().stream()
                .flatMap(section -> section.tables().stream())
                .flatMap(table -> table.rows().stream())
                .flatMap(row -> row.stream())
                .map(Cell::text)
                .filter(text -> text.startsWith("Mode ") && text.matches("Mode \\d+"))
                .collect(Collectors.toSet());
    }
}
