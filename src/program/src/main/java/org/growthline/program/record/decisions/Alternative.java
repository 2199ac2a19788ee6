package org.growthline.program.record.decisions;

/**
 * Another reading of the failure times, for every metric. It stands beside the usual fit, and never moves a status or a projection.
 *
 * @param end where a gap ends; for a change of slope, the same as {@code start}
 */
public record Alternative(Kind kind, double start, double end, Conference.Grounds grounds) {
    /** A program has at most one of each. */
    public enum Kind {
        GAP,
        CHANGE_OF_SLOPE
    }
}
