package org.growthline.engine.forecast;

/** A fix that a recovery proposes: either of an A-mode, or a second fix of a mode that came back. */
public record Fix(Kind kind, String mode) {
    /** Whether it fixes an A-mode, or fixes a mode for the second time. */
    public enum Kind {
        A_MODE,
        SECOND
    }
}
