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
        double fixEffectiveness,
        @Nullable SecondFix secondFix) {
    /** A fix of a mode that came back. {@code recurrences} are the failures after it, which are among the mode's. */
    public record SecondFix(double time, double fixEffectiveness, int recurrences) {}

    /** Without a second fix. */
    public Mode(
            String name,
            @Nullable Classification classification,
            int failures,
            double firstTime,
            @Nullable Double fixTime,
            int recurrences,
            double fixEffectiveness) {
        this(name, classification, failures, firstTime, fixTime, recurrences, fixEffectiveness, null);
    }

    /**
     * The failures since the first fix, if there is a second fix that has not been tested by this time; otherwise 0. A projection credits the second fix
     * with removing a share of them.
     */
    public int awaitingSecondFix(double time) {
        return secondFix != null && secondFix.time >= time ? recurrences : 0;
    }

    public boolean isB() {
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
