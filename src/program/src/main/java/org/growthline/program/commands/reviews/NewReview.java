package org.growthline.program.commands.reviews;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.growthline.program.ByName;
import org.growthline.program.Faults;
import org.growthline.program.Words;
import org.growthline.program.findings.reviews.Disclosure;
import org.growthline.program.findings.reviews.NameMask;
import org.jspecify.annotations.Nullable;

/**
 * A review to freeze.
 *
 * @param decisions what the board is asked to decide
 * @param calendar whether its growth charts are drawn against the calendar, and {@code box} whether they show the assumptions
 * @param life null for a link that does not expire
 */
@ByName
public record NewReview(
        String title,
        String summary,
        List<String> decisions,
        boolean modeNames,
        Set<Appendix> appendices,
        boolean calendar,
        boolean box,
        boolean linkResponds,
        @Nullable Duration life) {
    /** So many fit the front pages. */
    private static final int MOST_DECISIONS = 5;

    public Disclosure disclosure() {
        return new Disclosure(modeNames, appendices.contains(Appendix.EVENTS));
    }

    public NewReview masked(NameMask mask) {
        return NewReviewBuilder.builder(this)
                .title(mask.apply(title))
                .summary(mask.apply(summary))
                .decisions(decisions.stream().map(mask::apply).toList())
                .build();
    }

    /** The same with its texts tidied. It throws if anything is at fault, here or before. */
    public NewReview checked(Faults faults) {
        List<String> asked = decisions.stream()
                .map(one -> faults.text("decisions", Words.of("newReview.decisionField"), one, 200)
                        .replaceAll("\\s+", " "))
                .filter(one -> !one.isEmpty())
                .toList();
        if (asked.size() > MOST_DECISIONS) {
            faults.fail("decisions", Words.of("newReview.tooManyDecisions", MOST_DECISIONS));
        }
        NewReview tidy = NewReviewBuilder.builder(this)
                .title(faults.requiredText("title", Words.of("newReview.titleField"), title, 200))
                .summary(faults.text("summary", Words.of("newReview.summaryField"), summary, 10_000))
                .decisions(asked)
                .build();
        faults.done();
        return tidy;
    }

    /** Null for a link that does not expire. */
    public static @Nullable Duration life(@Nullable Double days, Faults faults) {
        if (days != null && !(days > 0 && days <= 3650)) {
            faults.fail("expiresInDays", Words.of("newReview.linkLife"));
            return null;
        }
        return days == null
                ? null
                : Duration.ofMillis(Math.round(days * Duration.ofDays(1).toMillis()));
    }
}
