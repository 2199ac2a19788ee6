package org.growthline.web.store;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.growthline.program.Words;
import org.growthline.program.record.ResponseKind;
import org.growthline.web.database.Stored;
import org.growthline.web.format.StoredResponse;
import org.growthline.web.format.StoredResponseBuilder;
import org.growthline.web.http.Refusal;
import org.jspecify.annotations.Nullable;

/** A decision, a comment or an action, kept beside a frozen review. */
@Entity
public class ReviewResponse extends Stored {
    public long reviewId;

    @Enumerated(EnumType.STRING)
    public ResponseKind kind;

    /** The id of the section that a comment is on; otherwise empty. */
    public String section;

    public String words;
    public String author;
    /** False for a name that a link holder typed. */
    public boolean verified;

    /** Stands for a link holder's browser. Null for a member, and in responses from before it was kept. */
    @Nullable
    String signer;

    /** Null unless a member wrote this on a review with hidden names, and in responses from before it was kept. */
    public @Nullable String maskedWords;

    public @Nullable String maskedOwner;

    public Instant createdAt;
    public String owner;
    public @Nullable LocalDate due;
    /** Who marked an action done, or removed a response. */
    public @Nullable String closedBy;

    public @Nullable Instant closedAt;

    public static ReviewResponse add(long reviewId, StoredResponse given) {
        ReviewResponse one = new ReviewResponse();
        one.reviewId = reviewId;
        one.kind = given.kind();
        one.section = given.section();
        one.words = given.text();
        one.author = given.author();
        one.verified = given.verified();
        one.createdAt = given.createdAt();
        one.owner = given.owner();
        one.due = given.due();
        one.closedBy = given.closedBy();
        one.closedAt = given.closedAt();
        one.signer = given.signer();
        one.maskedWords = given.maskedText();
        one.maskedOwner = given.maskedOwner();
        one.persist();
        return one;
    }

    /** Oldest first. */
    public static List<ReviewResponse> of(long reviewId) {
        return list("reviewId = ?1 order by id", reviewId);
    }

    public static ReviewResponse in(Review review, long id) {
        return Refusal.unlessFound(
                find("reviewId = ?1 and id = ?2", review.id, id).firstResult());
    }

    /** Of all a program's reviews, by their due dates. */
    public static List<ReviewResponse> openActions(long programId) {
        return list(
                "kind = ?2 and closedAt is null and reviewId in (select v.id from Review v where v.programId = ?1) order by due, id",
                programId,
                ResponseKind.ACTION);
    }

    /** Such as "2 concur", over each reviewer's latest decision. */
    public static List<String> tallies(long reviewId) {
        List<ReviewResponse> all = list(
                "reviewId = ?1 and kind in ?2",
                reviewId,
                ResponseKind.OFFERED.stream().filter(ResponseKind::decision).toList());
        return all.stream()
                .filter(one -> !one.replacedIn(all))
                .collect(Collectors.groupingBy(one -> one.kind, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(tally -> tally.getValue() + " " + tally.getKey().label().toLowerCase(Locale.ROOT))
                .toList();
    }

    /** A decision is never overwritten, and only its own author's later one takes its place. */
    public boolean replacedIn(List<ReviewResponse> all) {
        return all.stream()
                .anyMatch(later -> later.kind.decision()
                        && later.id > id
                        && later.verified == verified
                        && later.author.equalsIgnoreCase(author)
                        && Objects.equals(later.signer, signer));
    }

    public StoredResponse stored() {
        return StoredResponseBuilder.builder()
                .kind(kind)
                .section(section)
                .text(words)
                .author(author)
                .verified(verified)
                .createdAt(createdAt)
                .owner(owner)
                .due(due)
                .closedBy(closedBy)
                .closedAt(closedAt)
                .signer(signer)
                .maskedText(maskedWords)
                .maskedOwner(maskedOwner)
                .build();
    }

    public String signature() {
        return verified ? author : Words.of("reviewPages.unverified", author);
    }
}
