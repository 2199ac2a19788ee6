package org.growthline.engine.tracking;

/** Whether a test stopped at a chosen time or at a failure. */
public enum Termination {
    TIME,
    FAILURE
}
