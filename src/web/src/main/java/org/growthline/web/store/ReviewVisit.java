package org.growthline.web.store;

import jakarta.persistence.Entity;
import java.util.List;
import org.growthline.web.database.Stored;

/** The last response to a review that one member has seen. */
@Entity
public class ReviewVisit extends Stored {
    long reviewId;
    long accountId;
    long lastResponseId;

    /** A review with responses that a member has not seen. */
    public record Unseen(long programId, long reviewId, String title, Long responses) {}

    /** Over all the member's programs, in one query. */
    public static List<Unseen> unseen(long accountId) {
        return select(
                        Unseen.class,
                        "select v.programId, v.id, v.title, count(*) from ReviewResponse r join Review v on v.id = r.reviewId"
                                + " join Membership m on m.programId = v.programId and m.accountId = ?1 left join ReviewVisit s on s.reviewId = v.id and s.accountId = ?1"
                                + " where r.id > coalesce(s.lastResponseId, 0) group by v.programId, v.id, v.title order by v.id desc",
                        accountId)
                .getResultList();
    }

    /** 0 before any. */
    public static long lastSeen(long reviewId, long accountId) {
        return ReviewVisit.<ReviewVisit>find("reviewId = ?1 and accountId = ?2", reviewId, accountId)
                .firstResultOptional()
                .map(visit -> visit.lastResponseId)
                .orElse(0L);
    }

    public static void saw(long reviewId, long accountId, long responseId) {
        if (update("lastResponseId = ?3 where reviewId = ?1 and accountId = ?2", reviewId, accountId, responseId)
                == 0) {
            ReviewVisit visit = new ReviewVisit();
            visit.reviewId = reviewId;
            visit.accountId = accountId;
            visit.lastResponseId = responseId;
            visit.persist();
        }
    }
}
