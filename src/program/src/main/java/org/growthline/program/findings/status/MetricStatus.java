package org.growthline.program.findings.status;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.projection.Standing;
import org.growthline.engine.projection.Status;
import org.growthline.engine.tracking.MtbfEstimate;
import org.growthline.program.Finding;
import org.growthline.program.Tone;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.program.analysis.TrackingResult;
import org.growthline.program.findings.forecast.GoalForecast;
import org.growthline.program.findings.plans.PlanFindings;
import org.growthline.program.findings.plans.PlanRating;
import org.jspecify.annotations.Nullable;

/**
 * A metric's status, and what it rests on.
 * @param remedy what Crow's projection would take to recover; null unless the metric is behind
 * @param warnings what a reader must know beside the headline
 */
public record MetricStatus(
        Status status, Finding headline, @Nullable Finding remedy, List<Finding> warnings) {
    /** The statuses, from the one that most needs attention. */
    public static final Comparator<Status> WORST_FIRST = Comparator.comparingInt(List.of(
            Status.OUT_OF_REACH,
            Status.AT_RISK,
            Status.TOO_CLOSE,
            Status.GOAL_MISSED,
            Status.TRACKING_ONLY,
            Status.ON_TRACK,
            Status.TOO_EARLY,
            Status.GOAL_MET)::indexOf);

    /** What a projection still needs. */
    public enum Obstacle implements Finding {
        COUNTS,
        UNCLASSIFIED,
        RUNNING
    }

    public record NoData(Finding plan) implements Finding {}

    public record NoFailure(double time, double lower, double confidence, Finding obstacle) implements Finding {}

    public record SoFar(double mtbf, double step, String phase, Finding obstacle) implements Finding {
        public boolean meetsStep() {
            return mtbf >= step;
        }
    }

    public record Finished(double projected, double goal, MtbfEstimate demonstrated, double confidence)
            implements Finding {}

    public record GoalReached(double projected, double goal) implements Finding {}

    public record OnCourse(double goal, double time, Phase last) implements Finding {}

    public record OutOfReach(double potential, double goal) implements Finding {}

    /** The projection meets the plan and the goal, but new modes are being found ever faster. */
    public record MayNotLast(double projected, double goal) implements Finding {}

    public record Behind(Standing.Check now, Standing.Check atEnd, boolean withinBounds) implements Finding {}

    public static MetricStatus of(Analysis analysis) {
        Finding headline = ResultFindings.of(analysis)
                .headline()
                .or(() -> analysis.latest().map(latest -> tracked(analysis, latest)))
                .orElseGet(() -> new NoData(PlanFindings.outcome(analysis.course())));
        return new MetricStatus(
                analysis.status(),
                headline,
                headline instanceof Behind || headline instanceof OutOfReach
                        ? CrowRemedy.of(analysis, analysis.crow().orElseThrow())
                        : null,
                StatusWarnings.of(analysis));
    }

    public static Tone tone(Status status) {
        return switch (status) {
            case ON_TRACK, GOAL_MET -> Tone.GOOD;
            case TOO_CLOSE -> Tone.WARN;
            case AT_RISK, OUT_OF_REACH, GOAL_MISSED -> Tone.BAD;
            case TRACKING_ONLY, TOO_EARLY -> Tone.PLAIN;
        };
    }

    public static boolean needsAttention(Status status) {
        return tone(status) == Tone.WARN || tone(status) == Tone.BAD;
    }

    /** The metrics from the one that most needs attention: by status, then by odds, then by plan. */
    public static List<Analysis> worstFirst(ProgramAnalysis program) {
        return program.metrics().stream().sorted(neediestFirst()).toList();
    }

    public static Analysis worst(ProgramAnalysis program) {
        return program.metrics().stream().min(neediestFirst()).orElseThrow();
    }

    /** Odds take a forecast, so they are worked out only to break a tie, and once. */
    private static Comparator<Analysis> neediestFirst() {
        Map<Integer, Double> odds = new HashMap<>();
        return Comparator.comparing(Analysis::status, WORST_FIRST)
                .thenComparing(one -> odds.computeIfAbsent(
                        one.metric().id(),
                        id -> GoalForecast.of(one).map(GoalForecast::goalChance).orElse(1.0)))
                .thenComparing(one -> PlanRating.of(one).grade());
    }

    /** Why there is no projection. */
    public static Finding obstacle(Analysis analysis) {
        if (analysis.onlyCounts()) {
            return Obstacle.COUNTS;
        }
        return analysis.status() == Status.TRACKING_ONLY
                ? Obstacle.UNCLASSIFIED
                : ResultFindings.of(analysis).obstacle().orElse(Obstacle.RUNNING);
    }

    private static Finding tracked(Analysis analysis, TrackingResult latest) {
        int phase = analysis.counted().size();
        Double mtbf = latest.demonstrated().mtbf();
        return mtbf == null
                ? new NoFailure(
                        latest.time(),
                        latest.demonstrated().oneSidedLower(),
                        analysis.settings().confidence(),
                        obstacle(analysis))
                : new SoFar(
                        mtbf,
                        analysis.course().step(phase - 1),
                        analysis.phase(phase).name(),
                        obstacle(analysis));
    }
}
