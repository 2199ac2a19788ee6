package org.growthline.program.analysis;

import java.util.Optional;
import org.growthline.engine.oneshot.Reliabilities;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.projection.Standing;
import org.growthline.engine.projection.Status;
import org.growthline.program.scoring.PhaseData;
import org.jspecify.annotations.Nullable;

/** The results of a one-shot system's trials: Crow's discrete tracking, and Hall and Mosleh's projection. */
public final class TrialResults implements Results {
    private final Scope scope;
    private final Plan plan;
    private final double usualEffectiveness;
    private final TrialData data;
    private final TrialData closedData;
    private final Optional<TrialProjection> projection;
    private final Optional<TrackingResult> latest;

    TrialResults(Scope scope, Plan plan, double confidence, TestData.Times times, double usualEffectiveness) {
        this.scope = scope;
        this.plan = plan;
        this.usualEffectiveness = usualEffectiveness;
        Exposure exposure = scope.exposure();
        data = new TrialData(exposure.counted(), confidence, times);
        closedData = data.of(exposure.closed());
        projection =
                exposure.closed().stream().reduce((earlier, later) -> later).flatMap(this::projectionFrom);
        latest = exposure.counted().isEmpty() ? Optional.empty() : Optional.of(data.tracking(exposure.timeReported()));
    }

    /** It takes a row for each of the phase's trials, and some class for their modes. */
    private Optional<TrialProjection> projectionFrom(PhaseData phase) {
        return !phase.data().timed() || scope.unclassified()
                ? Optional.empty()
                : Optional.of(TrialProjection.of(scope.ledger(), phase, plan, usualEffectiveness));
    }

    /** From the last closed phase. */
    public Optional<TrialProjection> projection() {
        return projection;
    }

    @Override
    public TrialData data() {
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
        return closedData.phases().isEmpty()
                ? Optional.empty()
                : Optional.of(closedData.tracking(scope.exposure().closedTime()));
    }

    @Override
    public Optional<Standing.Check> position() {
        return projection.flatMap(TrialProjection::check);
    }

    @Override
    public Optional<Status> status() {
        return projection.map(known -> known.standing().status());
    }

    @Override
    public Optional<Status> statusAgainst(Plan other) {
        return projection.map(known -> known.against(other).status());
    }

    @Override
    public Optional<Double> targetOf(Plan other) {
        return projection.map(known -> Reliabilities.mtbf(known.against(other).target()));
    }

    @Override
    public Optional<CrowProjection> crow() {
        return Optional.empty();
    }

    @Override
    public Milestone milestone(double time, @Nullable PhaseData ended) {
        return new Milestone(
                ended == null ? null : ended.name(),
                latest.filter(now -> now.time() == time)
                        .orElseGet(() ->
                                data.of(scope.exposure().begunBefore(time)).tracking(time)),
                null,
                Optional.ofNullable(ended)
                        .flatMap(this::projectionFrom)
                        .flatMap(TrialProjection::check)
                        .map(Standing.Check::mtbf)
                        .orElse(null));
    }
}
