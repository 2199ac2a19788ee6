package org.growthline.engine.projection;

import java.util.Locale;

/** Where a program stands against its plan. The first that fits applies. */
public enum Status {
    TRACKING_ONLY("Tracking only"),
    TOO_EARLY("Too early"),
    GOAL_MET("Goal met"),
    GOAL_MISSED("Goal missed"),
    ON_TRACK("On track"),
    OUT_OF_REACH("Out of reach"),
    TOO_CLOSE("Too close to call"),
    AT_RISK("At risk");

    private final String label;

    Status(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** The name in the API, such as {@code on-track}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
