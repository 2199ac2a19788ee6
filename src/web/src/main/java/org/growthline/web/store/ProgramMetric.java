package org.growthline.web.store;

import jakarta.persistence.Entity;
import java.util.List;
import org.growthline.program.record.plans.Metric;
import org.growthline.web.database.Documents;
import org.growthline.web.database.Stored;
import org.growthline.web.format.StoredDefinition;
import org.growthline.web.http.Refusal;

/** One of a program's metrics, and which of its plan versions are in force and the baseline. */
@Entity
public class ProgramMetric extends Stored {
    long programId;
    int number;
    String definition;
    int currentVersion;
    int baselineVersion;
    boolean removed;

    /** The metrics that were taken out of a program, and can be put back. */
    public static List<Metric> removedFrom(long programId) {
        return ProgramMetric.<ProgramMetric>list("programId = ?1 and removed order by number", programId).stream()
                .map(one -> Metric.of(
                        one.number,
                        Documents.read(one.definition, StoredDefinition.class).working(),
                        PlanVersion.saved(programId, one.number),
                        one.baselineVersion))
                .toList();
    }

    static ProgramMetric of(long programId, int number) {
        return Refusal.unlessFound(
                find("programId = ?1 and number = ?2", programId, number).firstResult());
    }
}
