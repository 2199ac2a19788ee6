package org.growthline.program.analysis;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.projection.CrowExtended;
import org.growthline.engine.projection.Evaluation;
import org.growthline.engine.projection.Evidence;
import org.growthline.engine.projection.Projection;
import org.growthline.engine.projection.Standing;

/**
 * Crow's projection at the last closed phase, and where it stands against the plan.
 *
 * @param fit whose curve is held level if discovery is not slowing
 */
public record CrowProjection(Evaluation evaluation, CrowExtended fit, Projection projection, Standing standing) {
    /** Empty if the evaluation has no projection. */
    static Optional<CrowProjection> of(Evaluation evaluation, Plan plan, int closedPhases) {
        return Optional.ofNullable(evaluation.nominal())
                .map(fit -> new CrowProjection(
                        evaluation,
                        fit.notFalling(),
                        requireNonNull(evaluation.assessment().projection()),
                        standing(evaluation, plan, closedPhases)));
    }

    /** The figures are those of the held curve. The status takes a falling curve as it is, since the level may then not last. */
    static Standing standing(Evaluation evaluation, Plan plan, int closedPhases) {
        CrowExtended fit = requireNonNull(evaluation.nominal());
        Standing fitted = Standing.of(plan, closedPhases, fit, evaluation.actual());
        if (fit.discoverySlows()) {
            return fitted;
        }
        Standing held = Standing.of(plan, closedPhases, fit.notFalling(), null);
        return new Standing(
                fitted.status(),
                held.now(),
                held.atEnd(),
                held.finalTime(),
                null,
                held.neededFixEffectiveness(),
                fitted.actualFallsShort());
    }

    public Evidence evidence() {
        return evaluation.evidence();
    }
}
