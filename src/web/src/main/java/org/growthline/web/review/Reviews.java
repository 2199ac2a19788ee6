package org.growthline.web.review;

import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.growthline.program.Words;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.program.commands.reviews.NewReview;
import org.growthline.program.record.ProgramState;
import org.growthline.web.account.Secrets;
import org.growthline.web.briefing.Briefings;
import org.growthline.web.database.Documents;
import org.growthline.web.format.StoredBasis;
import org.growthline.web.format.StoredBriefing;
import org.growthline.web.http.ConflictException;
import org.growthline.web.http.Request;
import org.growthline.web.report.Briefing;
import org.growthline.web.report.ReviewBasis;
import org.growthline.web.store.Programs;
import org.growthline.web.store.Review;
import org.growthline.web.store.ReviewResponse;
import org.jspecify.annotations.Nullable;

/** Freezes reviews, and manages their links. */
@ApplicationScoped
class Reviews {
    private final DataSource database;
    private final Programs programs;
    private final Briefings briefings;
    private final Request request;
    private final Clock clock;

    Reviews(DataSource database, Programs programs, Briefings briefings, Request request, Clock clock) {
        this.database = database;
        this.programs = programs;
        this.briefings = briefings;
        this.request = request;
        this.clock = clock;
    }

    /** {@code seen} is the {@link #fingerprint} that its preview was made at, if it had one. */
    Review create(long programId, NewReview asked, @Nullable String seen) {
        return programs.changed(programId, change -> {
            if (seen != null && !seen.equals(fingerprint(change.state()))) {
                throw new ConflictException(Words.of("reviewPages.changedSincePreview"));
            }
            Briefing briefing = briefings.review(change.before(), asked, change.author(), change.now());
            change.record(Words.of("history.reviewCreated", asked.title()));
            Review review = Review.add(
                    programId,
                    StoredBriefing.of(briefing),
                    StoredBasis.of(ReviewBasis.of(change.before())),
                    true,
                    expiry(asked.life()));
            review.linkResponds = asked.linkResponds();
            return review;
        });
    }

    Briefing draft(ProgramAnalysis program, NewReview asked, String author) {
        return briefings.review(program, asked, author, clock.instant());
    }

    /** Stands for what a preview depends on: the program's revision, and the open actions, which can be added without a new revision. */
    static String fingerprint(ProgramState state) {
        Stream<Long> actions = ReviewResponse.openActions(state.id()).stream().map(action -> action.id);
        return Documents.fingerprint(
                Stream.concat(Stream.of(state.revision()), actions).toList());
    }

    void letLinkRespond(long programId, long id, boolean allowed) {
        programs.administer(programId, change -> {
            Review review = Review.in(programId, id);
            Review.update("linkResponds = ?1 where id = ?2", allowed, id);
            change.record(
                    allowed
                            ? Words.of("history.linkOpened", review.title)
                            : Words.of("history.linkClosed", review.title));
        });
    }

    void revoke(long programId, long id) {
        setLink(programId, id, null, null);
    }

    /** Gives a review a new link, which ends the old one. */
    void replace(long programId, long id, @Nullable Duration life) {
        setLink(programId, id, Secrets.create(), expiry(life));
    }

    /** The review behind a link. Whether one is revoked, expired or unknown is not told. */
    Optional<Review> linked(String token) {
        return token.matches("[\\w-]{1,100}")
                ? Review.<Review>find("linkToken", token)
                        .firstResultOptional()
                        .filter(review -> review.opensAt(clock.instant()))
                : Optional.empty();
    }

    /** Outside a transaction, so that H2 does not write a block to the disk for each view. */
    void countView(Review review) {
        try (Connection connection = database.getConnection();
                PreparedStatement count =
                        connection.prepareStatement("update review set views = views + 1 where id = ?")) {
            count.setLong(1, review.id);
            count.executeUpdate();
        } catch (SQLException unwritable) {
            // A full disk must not keep a board from reading its review.
            Log.warn("A review's view could not be counted: " + unwritable.getMessage());
        }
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
            change.record(
                    token == null
                            ? Words.of("history.linkRevoked", review.title)
                            : Words.of("history.linkReplaced", review.title));
        });
    }

    private @Nullable Instant expiry(@Nullable Duration life) {
        return life == null ? null : clock.instant().plus(life);
    }
}
