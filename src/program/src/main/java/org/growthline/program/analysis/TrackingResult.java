package org.growthline.program.analysis;

import java.util.List;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.oneshot.OneShotTracking;
import org.growthline.engine.projection.Assessment;
import org.growthline.engine.projection.Evaluation;
import org.growthline.engine.tracking.GroupedFit;
import org.growthline.engine.tracking.Interval;
import org.growthline.engine.tracking.MtbfEstimate;
import org.growthline.engine.tracking.PowerLawFit;
import org.growthline.engine.tracking.Termination;
import org.growthline.engine.tracking.Tracking;
import org.growthline.program.ByName;
import org.growthline.program.Finding;
import org.jspecify.annotations.Nullable;

/**
 * What tracking alone says at a time, from exact times or from counts.
 *
 * @param failures of a one-shot system, the trials that failed
 * @param fit null if no trend can be fitted, and for trials, which have {@code trend}
 * @param constantRate whether the demonstrated MTBF is time over failures
 * @param obstacle why there is no fit; null if there is one
 */
@ByName
public record TrackingResult(
        double time,
        int failures,
        MtbfEstimate demonstrated,
        boolean constantRate,
        @Nullable PowerLawFit fit,
        @Nullable OneShotTracking trend,
        @Nullable Finding obstacle) {
    public enum NoTrend implements Finding {
        ALL_AT_THE_END,
        ONE_CONFIGURATION,
        TOO_FEW_FAILED_TRIALS,
        CERTAIN_FAILURE
    }

    public record TooFewFailures(int failures) implements Finding {}

    /** The engine would not fit the data, and says why in words that are part of its API. */
    public record Refused(String reason) implements Finding {
        static Refused by(InvalidInputException engine) {
            return new Refused(String.valueOf(engine.getMessage()));
        }
    }

    public static TrackingResult of(Evaluation evaluation) {
        Assessment result = evaluation.assessment();
        Finding obstacle = result.tracking() != null
                ? null
                : result.failures() < Tracking.FEWEST_FAILURES
                        ? new TooFewFailures(result.failures())
                        : NoTrend.ALL_AT_THE_END;
        return plain(result.endTime(), result.failures(), evaluation.demonstrated())
                .constantRate(result.constantRate())
                .fit(result.tracking())
                .obstacle(obstacle)
                .build();
    }

    static TrackingResult of(List<Interval> intervals, double confidence) {
        double time = intervals.get(intervals.size() - 1).endTime();
        int failures = intervals.stream().mapToInt(Interval::failures).sum();
        try {
            GroupedFit fit = GroupedFit.of(new GroupedFit.Input(intervals, confidence));
            return plain(time, failures, fit.estimate())
                    .constantRate(false)
                    .fit(fit)
                    .build();
        } catch (InvalidInputException thin) {
            MtbfEstimate average = MtbfEstimate.constantRate(failures, time, confidence, Termination.TIME);
            return plain(time, failures, average).obstacle(Refused.by(thin)).build();
        }
    }

    /** A result at a constant rate, to be given its fit or the reason why it has none. */
    static TrackingResultBuilder plain(double time, int failures, MtbfEstimate demonstrated) {
        return TrackingResultBuilder.builder(TrackingResultBuilder.builder()
                .time(time)
                .failures(failures)
                .demonstrated(demonstrated)
                .constantRate(true)
                .fit(null)
                .trend(null)
                .obstacle(null)
                .build());
    }
}
