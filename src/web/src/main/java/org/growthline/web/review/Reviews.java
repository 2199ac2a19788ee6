package org.growthline.web.review;

import static java.util.Objects.requireNonNull;

import io.quarkus.logging.Log;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.growthline.web.account.Secrets;
import org.growthline.web.http.Form;
import org.growthline.web.http.Refusal;
import org.growthline.web.http.Request;
import org.growthline.web.program.Analysis;
import org.growthline.web.program.Details;
import org.growthline.web.program.Programs;
import org.growthline.web.report.Section;
import org.jspecify.annotations.Nullable;

/** Freezes reviews, and manages their links. */
@ApplicationScoped
class Reviews {
    private final Programs programs;
    private final Briefings briefings;
    private final Request request;
    private final Clock clock;

    Reviews(Programs programs, Briefings briefings, Request request, Clock clock) {
        this.programs = programs;
        this.briefings = briefings;
        this.request = request;
        this.clock = clock;
    }

    /** From the fields title, summary, modeNames, events and expiresInDays. */
    Review create(long programId, Form form) {
        String title = form.requiredText("title", "the review's title", 200);
        String summary = form.text("summary", "the summary", 10_000);
        Instant expiry = expiry(form);
        AtomicReference<Review> created = new AtomicReference<>();
        programs.change(programId, change -> {
            Analysis analysis = change.analysis();
            Details details = analysis.state().details();
            List<Section> sections = briefings.sections(
                    analysis,
                    new Disclosure(form.ticked("modeNames"), form.ticked("events")),
                    Review.of(programId).stream().findFirst().orElse(null));
            created.set(Review.add(
                    programId,
                    new Briefing(
                            title,
                            summary,
                            details.name(),
                            details.marking(),
                            change.author(),
                            change.now(),
                            request.version(),
                            sections),
                    ReviewBasis.of(analysis),
                    true,
                    expiry));
            change.record("Created the review " + title + ".");
        });
        return requireNonNull(created.get());
    }

    void revoke(long programId, long id) {
        setLink(programId, id, null, null);
    }

    /** Gives a review a new link, which ends the old one. */
    void replace(long programId, long id, Form form) {
        setLink(programId, id, Secrets.create(), expiry(form));
    }

    /** The review behind a link. One that is revoked, expired or unknown gives the same refusal. */
    Briefing open(String token) {
        Review review = token.matches("[\\w-]{1,100}")
                ? Review.<Review>find("linkToken", token).firstResult()
                : null;
        Briefing briefing = Refusal.unlessFound(review != null && review.opensAt(clock.instant()) ? review : null)
                .briefing();
        try {
            QuarkusTransaction.requiringNew().run(() -> Review.update("views = views + 1 where linkToken = ?1", token));
        } catch (RuntimeException unwritable) {
            // A full disk must not keep a board from reading its review.
            Log.warn("A review's view could not be counted: " + unwritable.getMessage());
        }
        return briefing;
    }

    /** Empty unless the link opens. */
    String url(Review review) {
        return review.opensAt(clock.instant()) ? request.origin() + "/r/" + review.linkToken : "";
    }

    private void setLink(long programId, long id, @Nullable String token, @Nullable Instant expiry) {
        programs.administer(programId, change -> {
            Review review = Review.in(programId, id);
            // By statement, so that a view counted meanwhile is not written over.
            Review.update("linkToken = ?1, linkExpiresAt = ?2 where id = ?3", token, expiry, id);
            change.record((token == null ? "Revoked" : "Replaced") + " the link of the review " + review.title + ".");
        });
    }

    private @Nullable Instant expiry(Form form) {
        Double days = form.number("expiresInDays");
        if (days != null && !(days > 0 && days <= 3650)) {
            form.fail(
                    "expiresInDays",
                    "A link can last up to 3,650 days. Leave this empty for one that does not expire.");
        }
        form.done();
        return days == null
                ? null
                : clock.instant()
                        .plusMillis(Math.round(days * Duration.ofDays(1).toMillis()));
    }
}
