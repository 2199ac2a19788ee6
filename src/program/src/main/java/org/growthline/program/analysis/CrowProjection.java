package org.growthline.program.analysis;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.projection.CrowExtended;
import org.growthline.engine.projection.Evaluation;
import org.growthline.engine.projection.Evidence;
import org.growthline.engine.projection.Projection;
import org.growthline.engine.projection.Standing;

/** Crow's projection at the last closed phase, and where it stands against the plan. */
public record CrowProjection(Evaluation evaluation, CrowExtended fit, Projection projection, Standing standing) {
    /** Empty if the evaluation has no projection. */
    static Optional<CrowProjection> of(Evaluation evaluation, Plan plan, int closedPhases) {
        return Optional.ofNullable(evaluation.nominal())
                .map(fit -> new CrowProjection(
                        evaluation,
                        fit,
                        requireNonNull(evaluation.assessment().projection()),
                        Standing.of(plan, closedPhases, fit, evaluation.actual())));
    }

    public Evidence evidence() {
        return evaluation.evidence();
    }
}
