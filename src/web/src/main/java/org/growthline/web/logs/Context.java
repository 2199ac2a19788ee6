package org.growthline.web.logs;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.growthline.engine.projection.Classification;
import org.jspecify.annotations.Nullable;

/**
 * What is known about the phase before its file is read.
 *
 * @param startTime the cumulative time at which the phase began
 * @param endTime its end as the user gave it, or null to take it from the file
 * @param unit the program's unit, or null if there is no program
 * @param earlierTimes the times of the rows stored for earlier phases, ascending
 * @param earlierFailures how many failures those phases hold; null if one of them has no log yet
 * @param earlierModes the modes of those phases, by key
 * @param reclassified the classes set on the page, by key, which overrule any file
 */
public record Context(
        double startTime,
        @Nullable Double endTime,
        @Nullable String unit,
        List<Double> earlierTimes,
        @Nullable Integer earlierFailures,
        Map<String, KnownMode> earlierModes,
        Map<String, Classification> reclassified) {

    /** A mode as an earlier file gave it. */
    public record KnownMode(String name, @Nullable Classification classification) {}

    public static Context firstPhase(@Nullable Double endTime) {
        return new Context(0, endTime, null, List.of(), 0, Map.of(), Map.of());
    }

    /** Whether an earlier phase has a row this near to a time. */
    boolean stores(double time, double within) {
        int at = Collections.binarySearch(earlierTimes, time * (1 - 1e-9) - within);
        int next = at < 0 ? -at - 1 : at;
        return next < earlierTimes.size() && earlierTimes.get(next) <= time * (1 + 1e-9) + within;
    }
}
