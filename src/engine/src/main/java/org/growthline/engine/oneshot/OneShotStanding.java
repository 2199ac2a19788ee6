package org.growthline.engine.oneshot;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.growthline.engine.projection.Status;
import org.jspecify.annotations.Nullable;

/**
 * A phase's trials held against a target. All are reliabilities.
 *
 * <p>The bounds are the exact 80% ones that the phase's trials would give had they shown the projected reliability. Without a projection they are the
 * phase's own, and must clear the target, since a few flawless trials prove little.
 *
 * @param projection null unless some mode failed twice and some trial succeeded. If every trial failed, the modes seen may be hiding others
 */
public record OneShotStanding(
        Status status,
        int trials,
        int failed,
        @Nullable OneShotProjection projection,
        double lower,
        double upper,
        double target) {
    private static final double TAIL = 0.1;

    /** {@code failed} counts a trial once, whatever its modes. */
    public static OneShotStanding of(
            int trials, int failed, List<OneShotProjection.Seen> modes, double target, boolean finished) {
        OneShotProjection projection =
                failed < trials && modes.stream().anyMatch(mode -> requireNonNull(mode.failures()) > 1)
                        ? OneShotProjection.of(new OneShotProjection.Input((double) trials, modes))
                        : null;
        double expected = projection == null ? failed : trials * (1 - projection.projectedReliability());
        double lower = Reliabilities.lower(trials, trials - expected, TAIL);
        double upper = 1 - Reliabilities.lower(trials, expected, TAIL);
        Status status;
        // Failures and their untested fixes must not meet a goal that as many flawless trials would not.
        boolean enough = !finished || Reliabilities.lower(trials, trials, TAIL) >= target;
        if (enough && (projection == null ? lower : projection.projectedReliability()) >= target) {
            status = finished ? Status.GOAL_MET : Status.ON_TRACK;
        } else {
            status = upper >= target ? Status.TOO_CLOSE : finished ? Status.GOAL_MISSED : Status.AT_RISK;
        }
        return new OneShotStanding(status, trials, failed, projection, lower, upper, target);
    }

    public @Nullable Double projected() {
        return projection == null ? null : projection.projectedReliability();
    }
}
