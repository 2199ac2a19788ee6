package org.growthline.web.store;

import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.growthline.web.account.Secrets;
import org.growthline.web.database.Documents;
import org.growthline.web.database.Stored;
import org.growthline.web.format.Export;
import org.growthline.web.format.SharedRows;
import org.growthline.web.format.StoredBasis;
import org.growthline.web.format.StoredBriefing;
import org.growthline.web.http.Refusal;
import org.jspecify.annotations.Nullable;

/** A frozen review's title and link. What it says is in {@link ReviewContent}. */
@Entity
public class Review extends Stored {
    public long programId;
    public String title;
    public String author;
    public Instant createdAt;
    /** Null once revoked. Kept as it is, so that an editor can copy the link again. */
    public @Nullable String linkToken;

    public @Nullable Instant linkExpiresAt;
    public long views;
    /** Whether link holders may respond, and read what others said. */
    public boolean linkResponds;

    /** Stores a review, with a fresh link if it is to have one. */
    public static Review add(
            long programId, StoredBriefing briefing, StoredBasis basis, boolean linked, @Nullable Instant expiresAt) {
        Review review = new Review();
        review.programId = programId;
        review.title = briefing.title();
        review.author = briefing.author();
        review.createdAt = briefing.createdAt();
        review.linkToken = linked ? Secrets.create() : null;
        review.linkExpiresAt = expiresAt;
        review.persist();
        ReviewContent content = new ReviewContent();
        content.id = review.id;
        content.format = Export.VERSION;
        content.briefing = Documents.pack(briefing);
        content.basis = Documents.pack(basis);
        content.persistAndFlush();
        getEntityManager().detach(content);
        return review;
    }

    /** Newest first. */
    public static List<Review> of(long programId) {
        return list("programId = ?1 order by id desc", programId);
    }

    /** A part of {@link #of}. */
    public static List<Review> some(long programId, int from, int most) {
        return Review.<Review>find("programId = ?1 order by id desc", programId)
                .range(from, from + most - 1)
                .list();
    }

    public static Optional<Review> latest(long programId) {
        return some(programId, 0, 1).stream().findFirst();
    }

    public static Review in(long programId, long id) {
        return Refusal.unlessFound(
                find("programId = ?1 and id = ?2", programId, id).firstResult());
    }

    public boolean opensAt(Instant time) {
        return linkToken != null && (linkExpiresAt == null || linkExpiresAt.isAfter(time));
    }

    public StoredBriefing briefing() {
        return Documents.unpack(content("briefing", byte[].class), StoredBriefing.class);
    }

    public StoredBasis basis(SharedRows sharedRows) {
        byte[] packed = content("basis", byte[].class);
        return content("format", Integer.class) == 1
                ? Documents.unpack(packed, StoredBasis.Version1.class, sharedRows)
                        .stepUp()
                : Documents.unpack(packed, StoredBasis.class, sharedRows);
    }

    private <T> T content(String part, Class<T> type) {
        return select(type, "select c." + part + " from ReviewContent c where c.id = ?1", id)
                .getSingleResult();
    }
}
