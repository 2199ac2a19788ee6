package org.growthline.program.findings.status;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.growthline.engine.projection.Evaluation;
import org.growthline.engine.projection.Mode;
import org.growthline.engine.projection.Projection;
import org.growthline.engine.projection.Standing;
import org.growthline.engine.projection.Status;
import org.growthline.program.Finding;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.CrowProjection;
import org.growthline.program.analysis.TestData;
import org.growthline.program.analysis.TimeResults;
import org.growthline.program.analysis.TrackingResult;
import org.growthline.program.findings.fits.EngineNote;
import org.growthline.program.findings.fits.ModeFindings;
import org.growthline.program.findings.forecast.AssumptionChecks;
import org.growthline.program.scoring.ScoredMode;

/** What Crow's projection says of a test in time. */
record TimeResultFindings(Analysis analysis, TimeResults results) implements ResultFindings {
    private static final int FEW_MODES = 5;
    private static final int FEW_INTERVALS = 12;

    @Override
    public Optional<Finding> headline() {
        return results.crow().map(this::projected);
    }

    @Override
    public Optional<Finding> obstacle() {
        return results.evaluation().map(Evaluation::obstacle).map(EngineNote::new);
    }

    @Override
    public List<Finding> warnings() {
        List<Finding> found = new ArrayList<>(
                EngineNote.warnings(results.latest().map(TrackingResult::fit).orElse(null)));
        results.crow().map(this::ofProjection).ifPresent(found::addAll);
        return found;
    }

    @Override
    public List<ModeFindings.OpenFix> openFixes() {
        List<ModeFindings.OpenFix> open = new ArrayList<>();
        results.crow().ifPresent(crow -> {
            for (ScoredMode scored : analysis.ledger().modes()) {
                Mode mode = crow.evidence().mode(scored.key());
                if (mode != null && mode.openAt(crow.fit().endTime())) {
                    open.add(new ModeFindings.OpenFix(
                            scored,
                            mode.failures(),
                            mode.fixEffectiveness(),
                            crow.fit().mtbfBoughtBy(mode.failures(), mode.fixEffectiveness())));
                }
            }
        });
        return open;
    }

    @Override
    public Optional<AssumptionChecks> assumptions() {
        return AssumptionChecks.of(analysis, results);
    }

    private Finding projected(CrowProjection crow) {
        Projection projection = crow.projection();
        Standing standing = crow.standing();
        double goal = analysis.plan().goalMtbf();
        Double time = projection.timeToGoal();
        return switch (standing.status()) {
            case GOAL_MET, GOAL_MISSED ->
                new MetricStatus.Finished(
                        projection.projectedMtbf(),
                        goal,
                        crow.evaluation().demonstrated(),
                        analysis.settings().confidence());
            case ON_TRACK ->
                time == null || time <= analysis.closedTime()
                        ? new MetricStatus.GoalReached(projection.projectedMtbf(), goal)
                        : new MetricStatus.OnCourse(
                                goal, time, analysis.timeline().last());
            case OUT_OF_REACH -> new MetricStatus.OutOfReach(projection.growthPotentialMtbf(), goal);
            default ->
                standing.now().passes() && standing.atEnd().passes()
                        ? new MetricStatus.MayNotLast(projection.projectedMtbf(), goal)
                        : new MetricStatus.Behind(
                                standing.now(), standing.atEnd(), standing.status() == Status.TOO_CLOSE);
        };
    }

    private List<Finding> ofProjection(CrowProjection crow) {
        List<Finding> found = new ArrayList<>();
        Projection actual = crow.evaluation().assessment().actualProjection();
        double target = crow.standing().now().target();
        if (crow.standing().actualFallsShort() && actual != null) {
            found.add(new StatusWarnings.FixesNotIn(
                    actual.projectedMtbf(), analysis.finished() || actual.projectedMtbf() >= target ? null : target));
        }
        StatusWarnings.overrun(analysis).ifPresent(found::add);
        if (!crow.fit().discoverySlows()) {
            found.add(new StatusWarnings.DiscoveryNotSlowing(
                    crow.fit().discovery().beta()));
        }
        if (Standing.understates(
                crow.evidence(), analysis.phase(analysis.closedPhases()).startTime())) {
            found.add(new StatusWarnings.Understated());
        }
        if (results.closedData() instanceof TestData.Counts counts
                && counts.intervals().size() < FEW_INTERVALS) {
            found.add(new StatusWarnings.FewIntervals(counts.intervals().size()));
        }
        if (crow.projection().bdModes() < FEW_MODES) {
            found.add(new StatusWarnings.FewModes(crow.projection().bdModes()));
        }
        return found;
    }
}
