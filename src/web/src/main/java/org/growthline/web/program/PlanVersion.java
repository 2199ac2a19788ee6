package org.growthline.web.program;

import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.List;
import org.growthline.web.database.Documents;
import org.growthline.web.database.Stored;
import org.growthline.web.http.Refusal;

/** A plan as it was saved. Versions are never changed; the latest is in force. */
@Entity
public class PlanVersion extends Stored {
    public long programId;
    public int number;
    public String reason;
    public String author;
    public Instant createdAt;
    public String document;

    public static List<PlanVersion> of(long programId) {
        return list("programId = ?1 order by number desc", programId);
    }

    public static PlanVersion numbered(long programId, int number) {
        return Refusal.unlessFound(PlanVersion.<PlanVersion>find("programId = ?1 and number = ?2", programId, number)
                .firstResult());
    }

    public PlanDocument plan() {
        return Documents.read(document, PlanDocument.class);
    }
}
