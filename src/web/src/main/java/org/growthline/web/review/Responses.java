package org.growthline.web.review;

import io.quarkus.logging.Log;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.growthline.program.Faults;
import org.growthline.program.Words;
import org.growthline.program.commands.reviews.NewResponse;
import org.growthline.program.findings.reviews.ModeNumbers;
import org.growthline.program.findings.reviews.NameMask;
import org.growthline.program.record.ResponseKind;
import org.growthline.web.briefing.ReviewKeys;
import org.growthline.web.format.StoredResponse;
import org.growthline.web.format.StoredResponseBuilder;
import org.growthline.web.http.ConflictException;
import org.growthline.web.http.Form;
import org.growthline.web.http.TooOftenException;
import org.growthline.web.report.Briefing;
import org.growthline.web.report.Section;
import org.growthline.web.store.Program;
import org.growthline.web.store.Programs;
import org.growthline.web.store.Review;
import org.growthline.web.store.ReviewResponse;
import org.growthline.web.store.ReviewVisit;
import org.jspecify.annotations.Nullable;

/** Takes responses to reviews, within limits. They are counted in the database, so the limits hold across instances. */
@ApplicationScoped
class Responses {
    /** The limit holds for members and for link holders separately, so that link holders cannot crowd out the team. */
    private static final int MOST = 500;

    private static final int MOST_AT_ONCE = 40;
    private static final Duration WINDOW = Duration.ofMinutes(10);

    private final Programs programs;
    private final Clock clock;

    private final ReviewKeys keys;

    Responses(Programs programs, Clock clock, ReviewKeys keys) {
        this.programs = programs;
        this.clock = clock;
        this.keys = keys;
    }

    /** Who responds. {@code signer} stands for a link holder's browser, and a member has none. */
    record Author(String name, @Nullable String signer) {
        static Author member(String username) {
            return new Author(username, null);
        }
    }

    /** All of a review's responses, before they are narrowed to what one reader may see. */
    ResponseList list(Review review) {
        Briefing briefing = review.briefing().working();
        List<ReviewResponse> all = ReviewResponse.of(review.id);
        boolean hidden = keys.hidesNames(review, briefing);
        boolean unmasked = hidden && all.stream().anyMatch(one -> one.verified && one.maskedWords == null);
        return new ResponseList(
                briefing, all, hidden, unmasked ? keys.of(review).mask() : NameMask.NONE, true, Long.MAX_VALUE);
    }

    long add(Review review, Form form, Author author) {
        NewResponse.Sent sent = new NewResponse.Sent(
                form.value("kind"), form.value("section"), form.value("text"), form.value("owner"), form.value("due"));
        return add(review, sent, author, form.checks());
    }

    /** Returns its id. A member's text is masked now, so that no later name changes what was shown. */
    long add(Review review, NewResponse.Sent sent, Author author, Faults faults) {
        Briefing briefing = review.briefing().working();
        Set<String> sections = briefing.sections().stream().map(Section::id).collect(Collectors.toSet());
        NewResponse asked = NewResponse.checked(sent, sections, LocalDate.now(clock), faults);
        boolean verified = author.signer == null;
        NameMask mask = verified && keys.hidesNames(review, briefing)
                ? keys.of(review)
                        .mask()
                        .and(ModeNumbers.of(programs.program(review.programId).scored())
                                .mask())
                : null;
        return QuarkusTransaction.requiringNew().call(() -> {
            Review.findById(review.id, LockModeType.PESSIMISTIC_WRITE);
            if (Program.archived(review.programId)) {
                throw new ConflictException(Words.of("reviewPages.programArchived"));
            }
            Instant now = clock.instant();
            if (ReviewResponse.count("reviewId = ?1 and verified = ?2", review.id, verified) >= MOST) {
                throw new ConflictException(Words.of("reviewPages.tooManyResponses", MOST));
            }
            if (!verified
                    && ReviewResponse.count(
                                    "reviewId = ?1 and not verified and createdAt > ?2", review.id, now.minus(WINDOW))
                            >= MOST_AT_ONCE) {
                throw new TooOftenException(Words.of("reviewPages.tooManyAtOnce", MOST_AT_ONCE, WINDOW.toMinutes()));
            }
            StoredResponse response = StoredResponseBuilder.builder()
                    .kind(asked.kind())
                    .section(asked.section())
                    .text(asked.words())
                    .author(author.name)
                    .verified(verified)
                    .createdAt(now.truncatedTo(ChronoUnit.MILLIS))
                    .owner(asked.owner())
                    .due(asked.due())
                    .closedBy(null)
                    .closedAt(null)
                    .signer(author.signer)
                    .maskedText(mask == null ? null : mask.apply(asked.words()))
                    .maskedOwner(mask == null ? null : mask.apply(asked.owner()))
                    .build();
            return ReviewResponse.add(review.id, response).id;
        });
    }

    void setDone(long programId, long reviewId, long id, boolean done) {
        programs.change(programId, change -> {
            ReviewResponse action = ReviewResponse.in(Review.in(programId, reviewId), id);
            if (action.kind != ResponseKind.ACTION) {
                throw new ConflictException(Words.of("reviewPages.notAnAction"));
            }
            action.closedBy = done ? change.author() : null;
            action.closedAt = done ? change.now() : null;
            change.record(
                    done
                            ? Words.of("history.actionClosed", action.words)
                            : Words.of("history.actionReopened", action.words));
        });
    }

    /** Anyone with the link can write anything, so an editor can take it down. The fact that this was done stays in the review. */
    void remove(long programId, long reviewId, long id) {
        programs.administer(programId, change -> {
            Review review = Review.in(programId, reviewId);
            ReviewResponse one = ReviewResponse.in(review, id);
            if (one.verified || one.kind == ResponseKind.REMOVED) {
                throw new ConflictException(Words.of("reviewPages.cannotRemove"));
            }
            change.record(Words.of("history.responseRemoved", one.signature(), review.title, one.kind.label()));
            one.words = one.kind.label();
            one.kind = ResponseKind.REMOVED;
            one.author = "";
            one.owner = "";
            one.section = "";
            one.due = null;
            one.closedBy = change.author();
            one.closedAt = change.now();
        });
    }

    /** Returns the last response that the member had seen before. */
    long visit(Review review, long accountId, List<ReviewResponse> shown) {
        long before = ReviewVisit.lastSeen(review.id, accountId);
        long last = shown.isEmpty() ? 0 : shown.get(shown.size() - 1).id;
        if (last > before) {
            try {
                QuarkusTransaction.requiringNew().run(() -> ReviewVisit.saw(review.id, accountId, last));
            } catch (RuntimeException unwritable) {
                // Two tabs at once, or a full disk: the responses then stay new.
                Log.warn("A visit to a review could not be recorded: " + unwritable.getMessage());
            }
        }
        return before;
    }
}
