package org.growthline.engine.projection;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/** A failure, or a fix put in, at a cumulative test time. An absent kind means a failure. */
public record Event(
        double time,
        Kind event,
        @Nullable Classification classification,
        @Nullable String mode) {
    /** The codes of Crow's data sheets. */
    public enum Kind {
        /** A failure. */
        F,
        /** A fix put in. */
        I
    }

    public Event {
        event = requireNonNullElse(event, Kind.F);
        mode = mode == null || mode.isBlank() ? null : mode;
    }

    public static Event failure(double time, @Nullable Classification classification, @Nullable String mode) {
        return new Event(time, Kind.F, classification, mode);
    }

    public static Event fix(double time, String mode) {
        return new Event(time, Kind.I, Classification.BD, mode);
    }
}
