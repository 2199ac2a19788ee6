package org.growthline.web.briefing;

import static java.util.Objects.requireNonNull;
import static org.growthline.web.report.Cell.text;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.growthline.program.Finding;
import org.growthline.program.Tone;
import org.growthline.program.findings.reviews.Disclosure;
import org.growthline.program.findings.reviews.ModeNumbers;
import org.growthline.program.findings.reviews.NameMask;
import org.growthline.program.scoring.ScoredProgram;
import org.growthline.web.http.Clocks;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Section;
import org.growthline.web.report.Table;
import org.growthline.web.store.Review;
import org.growthline.web.store.ReviewResponse;

/** The actions of earlier reviews that are not done yet. {@code mask} is that of the review being made. */
record OpenActions(ScoredProgram program, Disclosure disclosure, NameMask mask, ReviewKeys keys) {
    Optional<Section> section(Measure measure, LocalDate today) {
        List<ReviewResponse> open = ReviewResponse.openActions(program.state().id());
        Table.Builder table = measure.table("briefing.openActionsTable");
        Map<Long, NameMask> masks = new HashMap<>();
        for (ReviewResponse one : open) {
            NameMask shown = maskFor(one, masks);
            table.row(
                    text((shown.apply(one.words) + " " + measure.say(changedNumbers(one))).strip()),
                    text(shown.apply(one.owner)),
                    text(String.valueOf(one.due)),
                    requireNonNull(one.due).isBefore(today)
                            ? Cell.badge(measure.words("briefing.overdue"), Tone.BAD)
                            : measure.text("briefing.open"),
                    text(one.signature()),
                    text(Clocks.day(one.createdAt).toString()));
        }
        return open.isEmpty()
                ? Optional.empty()
                : Optional.of(measure.titled("actions", "briefing.openActionsTitle")
                        .table(table)
                        .build());
    }

    /** {@code known} keeps each earlier review's mask, since an action can name a mode that has gone since it was raised. */
    private NameMask maskFor(ReviewResponse action, Map<Long, NameMask> known) {
        // A link holder could try names, and learn from the next review which are modes and what their numbers are.
        if (disclosure.modeNames() || (!action.verified && raisedOn(action).hidden())) {
            return NameMask.NONE;
        }
        NameMask both = known.computeIfAbsent(
                action.reviewId, any -> mask.and(raisedOn(action).key().mask()));
        return action.verified ? both : both.withoutNumbers();
    }

    /** Its writer's "Mode 16" is that of the review which they were reading. */
    private List<Finding> changedNumbers(ReviewResponse action) {
        return ModeNumbers.mentionsANumber(action.words) && raisedOn(action).hidden()
                ? raisedOn(action).key().explain(action.words, program, disclosure.names(program))
                : List.of();
    }

    private ReviewKeys.Frozen raisedOn(ReviewResponse action) {
        return keys.frozen(Review.in(program.state().id(), action.reviewId));
    }
}
