package org.growthline.web.store;

import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.List;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.program.record.plans.SavedPlan;
import org.growthline.web.database.Documents;
import org.growthline.web.database.Stored;
import org.growthline.web.format.StoredPlan;
import org.growthline.web.http.Refusal;
import org.jspecify.annotations.Nullable;

/** A metric's plan as it was saved. Versions are never changed; the latest is in force. */
@Entity
@jakarta.persistence.Table(name = "metric_plan")
public class PlanVersion extends Stored {
    public long programId;
    public int metric;
    public int number;
    public String reason;
    public String author;
    public Instant createdAt;
    public String document;

    /** How many phases were closed when it was saved. Null only until {@link ClosedPhaseCounts} has seen a version that an earlier release stored. */
    public @Nullable Integer closedPhases;

    /** Newest first. */
    public static List<PlanVersion> of(long programId, int metric) {
        return list("programId = ?1 and metric = ?2 order by number desc", programId, metric);
    }

    public static PlanVersion numbered(long programId, int metric, int number) {
        return Refusal.unlessFound(find("programId = ?1 and metric = ?2 and number = ?3", programId, metric, number)
                .firstResult());
    }

    public PlanDocument plan() {
        return Documents.read(document, StoredPlan.class).working();
    }

    /** Oldest first. */
    static List<SavedPlan> saved(long programId, int metric) {
        List<PlanVersion> all = list("programId = ?1 and metric = ?2 order by number", programId, metric);
        return all.stream().map(one -> saved(one.document, one.closedPhases)).toList();
    }

    static SavedPlan saved(String document, @Nullable Integer closedPhases) {
        return new SavedPlan(
                Documents.read(document, StoredPlan.class).working(), closedPhases == null ? 0 : closedPhases);
    }
}
