package org.growthline.engine.projection;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.growthline.engine.Figures;
import org.growthline.engine.Magnitudes;
import org.growthline.engine.internal.Checks;
import org.growthline.engine.tracking.ChangeOfSlope;
import org.growthline.engine.tracking.GapFit;
import org.jspecify.annotations.Nullable;

/** The fit with a gap and the fit with a change of slope, where they were asked for. They stand beside the usual fit, and change nothing else. */
record Alternatives(@Nullable GapFit gap, @Nullable ChangeOfSlope change, List<String> notes) {
    static void check(AssessmentInput input, double endTime, Checks checks) {
        GapFit.Gap gap = input.gap();
        if (gap != null && !Double.isNaN(endTime)) {
            double start = checks.require(
                    "gap.start",
                    "The gap's start",
                    gap.start(),
                    v -> v >= 0 && v < endTime,
                    "from 0 to below the end time");
            checks.require(
                    "gap.end",
                    "The gap's end",
                    gap.end(),
                    v -> !(v <= start) && v <= endTime,
                    "after its start and at most the end time");
        }
        if (input.changeAt() != null && !Double.isNaN(endTime)) {
            checks.require(
                    "changeAt",
                    "The time of the change",
                    input.changeAt(),
                    v -> v >= Magnitudes.SMALLEST && v < endTime,
                    "between 0 and the end time");
        }
    }

    /** For input that was checked. */
    static Alternatives of(AssessmentInput input, double[] times, double endTime) {
        GapFit gap = input.gap() == null
                ? null
                : GapFit.fit(
                        times,
                        endTime,
                        requireNonNull(input.gap().start()),
                        requireNonNull(input.gap().end()));
        ChangeOfSlope change = input.changeAt() == null ? null : ChangeOfSlope.fit(times, endTime, input.changeAt());
        List<String> notes = new ArrayList<>();
        if (input.gap() != null) {
            notes.add(
                    gap == null
                            ? "The fit with a gap needs at least 3 failures outside it, spread enough to show a trend."
                            : "The fit with a gap leaves out " + Figures.count(gap.dropped(), "failure")
                                    + ", and has no bounds or bias correction. The other results count them.");
        }
        if (input.changeAt() != null) {
            notes.add(
                    change == null
                            ? "A change of slope needs failures both before and after it."
                            : "The MTBF after the change of slope rests on "
                                    + Figures.count(change.failuresAfter(), "failure")
                                    + ", and has no bounds or bias correction.");
        }
        return new Alternatives(gap, change, notes);
    }
}
