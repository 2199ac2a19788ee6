package org.growthline.program.analysis;

import org.growthline.engine.projection.Projection;
import org.jspecify.annotations.Nullable;

/**
 * The results as they stood at a phase's end or an analysis point.
 *
 * @param phase the name of the phase that ended then; null for an analysis point
 * @param projection Crow's, which a one-shot system does not have
 * @param projectedMtbf by whichever model applies
 */
public record Milestone(
        @Nullable String phase,
        TrackingResult tracking,
        @Nullable Projection projection,
        @Nullable Double projectedMtbf) {
    public boolean phaseEnd() {
        return phase != null;
    }
}
