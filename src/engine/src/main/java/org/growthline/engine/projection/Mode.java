package org.growthline.engine.projection;

import org.jspecify.annotations.Nullable;

/**
 * The history of one failure mode.
 *
 * @param fixTime when its first fix went in, which for a BC mode is its first failure; null if none has
 * @param recurrences its failures after that fix
 * @param fixEffectiveness as assessed, or the default
 */
public record Mode(
        String name,
        @Nullable Classification classification,
        int failures,
        double firstTime,
        @Nullable Double fixTime,
        int recurrences,
        double fixEffectiveness) {

    boolean isB() {
        return classification == Classification.BC || classification == Classification.BD;
    }

    public boolean fixedBefore(double time) {
        return fixTime != null && fixTime < time;
    }

    /** Whether a projection at this time credits the mode's fix: a BD mode whose fix was not in before it. */
    public boolean openAt(double time) {
        return classification == Classification.BD && !fixedBefore(time);
    }
}
