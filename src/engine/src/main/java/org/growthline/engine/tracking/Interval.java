package org.growthline.engine.tracking;

import java.util.ArrayList;
import java.util.List;

/** The number of failures between the previous interval's end and this one's. */
public record Interval(double endTime, int failures) {

    /** Cuts a span with exact, ascending failure times into equal intervals of about five failures. */
    public static List<Interval> cut(double[] times, double startTime, double endTime) {
        int groups = Math.max(1, Math.round(times.length / 5f));
        List<Interval> intervals = new ArrayList<>();
        int next = 0;
        for (int i = 1; i <= groups; i++) {
            double end = i == groups ? endTime : startTime + (endTime - startTime) * i / groups;
            int first = next;
            while (next < times.length && times[next] <= end) {
                next++;
            }
            intervals.add(new Interval(end, next - first));
        }
        return intervals;
    }
}
