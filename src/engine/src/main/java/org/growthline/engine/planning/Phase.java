package org.growthline.engine.planning;

import static java.util.Objects.requireNonNullElse;

/**
 * A planned test phase.
 *
 * @param endTime cumulative test time at its end
 * @param fixDelay test time from seeing a mode to having its fix in
 */
public record Phase(String name, double endTime, double fixDelay) {
    public Phase {
        name = requireNonNullElse(name, "").strip();
    }

    /** Modes seen by this time are fixed when the phase ends. */
    public double laggedEnd() {
        return endTime - fixDelay;
    }
}
