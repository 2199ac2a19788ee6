package org.growthline.program.analysis;

import java.util.List;
import java.util.Optional;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.projection.Evaluation;
import org.growthline.engine.projection.Projection;
import org.growthline.engine.projection.Standing;
import org.growthline.engine.projection.Status;
import org.growthline.program.scoring.PhaseData;
import org.growthline.program.scoring.PhaseSource;
import org.jspecify.annotations.Nullable;

/** The results of a test in time or distance: Crow-AMSAA's tracking, and Crow's extended projection. */
public final class TimeResults implements Results {
    private final Exposure exposure;
    private final double confidence;
    private final TestData.Times times;
    private final TestData data;
    private final TestData closedData;
    private final Optional<Evaluation> evaluation;
    private final Optional<CrowProjection> crow;
    private final Optional<TrackingResult> latest;

    TimeResults(Scope scope, Plan plan, double confidence, TestData.Times times) {
        this.exposure = scope.exposure();
        this.confidence = confidence;
        this.times = times;
        data = dataOf(exposure.counted());
        closedData = dataOf(exposure.closed());
        evaluation = exposure.closed().isEmpty() ? Optional.empty() : closedData.evaluation(exposure.closedTime());
        crow = evaluation.flatMap(
                closed -> CrowProjection.of(closed, plan, exposure.closed().size()));
        double now = exposure.timeReported();
        latest = exposure.counted().isEmpty()
                ? Optional.empty()
                : Optional.of(tracking(data, now, evaluation.filter(any -> now == exposure.closedTime())));
    }

    private TestData dataOf(List<PhaseData> phases) {
        List<PhaseSource> sources = phases.stream().map(PhaseData::data).toList();
        return sources.stream().allMatch(PhaseSource::timed) ? times : TestData.Counts.of(sources, confidence, times);
    }

    /** An evaluation takes a pass over every failure, so one that is at hand is used again. */
    private static TrackingResult tracking(TestData data, double time, Optional<Evaluation> atHand) {
        return atHand.map(data::tracking).orElseGet(() -> data.tracking(time));
    }

    /** The fits over the closed phases; empty if there is none, or if the data give none. */
    public Optional<Evaluation> evaluation() {
        return evaluation;
    }

    @Override
    public TestData data() {
        return data;
    }

    @Override
    public TestData closedData() {
        return closedData;
    }

    @Override
    public Optional<TrackingResult> latest() {
        return latest;
    }

    @Override
    public Optional<TrackingResult> closed() {
        return exposure.closed().isEmpty()
                ? Optional.empty()
                : Optional.of(tracking(closedData, exposure.closedTime(), evaluation));
    }

    @Override
    public Optional<Standing.Check> position() {
        return crow.map(known -> known.standing().now());
    }

    @Override
    public Optional<Status> status() {
        return crow.map(known -> known.standing().status());
    }

    @Override
    public Optional<Status> statusAgainst(Plan other) {
        return against(other).map(Standing::status);
    }

    @Override
    public Optional<Double> targetOf(Plan other) {
        return against(other).map(standing -> standing.now().target());
    }

    private Optional<Standing> against(Plan other) {
        return crow.map(known -> CrowProjection.standing(
                known.evaluation(), other, exposure.closed().size()));
    }

    @Override
    public Optional<CrowProjection> crow() {
        return crow;
    }

    @Override
    public Milestone milestone(double time, @Nullable PhaseData ended) {
        TestData then = dataOf(exposure.begunBefore(time));
        Optional<Evaluation> found = time == exposure.closedTime() ? evaluation : then.evaluation(time);
        Projection projection = found.filter(any -> time <= exposure.closedTime())
                .map(one -> one.assessment().projection())
                .orElse(null);
        return new Milestone(
                ended == null ? null : ended.name(),
                latest.filter(now -> now.time() == time).orElseGet(() -> tracking(then, time, found)),
                projection,
                projection == null ? null : projection.projectedMtbf());
    }
}
