package org.growthline.program.findings.fits;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.growthline.engine.projection.Ampm;
import org.growthline.engine.projection.Assessment;
import org.growthline.engine.projection.CrowExtended;
import org.growthline.engine.projection.Evaluation;
import org.growthline.engine.projection.Evidence;
import org.growthline.engine.projection.Projection;
import org.growthline.engine.tracking.GroupedFit;
import org.growthline.engine.tracking.PowerLawFit;
import org.growthline.engine.tracking.Tracking;
import org.growthline.program.Finding;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.CrowProjection;
import org.growthline.program.analysis.TrackingResult;
import org.growthline.program.findings.status.StatusWarnings;
import org.jspecify.annotations.Nullable;

/** What the standard fits say: the trend, its checks, and Crow's projection with AMPM beside it. */
public final class FitFindings {
    /** The ratio between two models' projections past which a reader needs to be told why. */
    private static final double FAR_APART = 1.5;

    private FitFindings() {}

    /** Which way the failures are going, at a one-sided 5%. */
    public enum Direction implements Finding {
        WORSE,
        GROWING,
        FLAT
    }

    public record NoTrend(int failures, double time, Finding obstacle) implements Finding {}

    public record Trend(int failures, double time, Direction direction, double mtbf) implements Finding {}

    public record PlainAverage(@Nullable Double mtbf) implements Finding {}

    public record CramerVonMises(boolean rejected, double critical) implements Finding {}

    public record Laplace(Direction direction) implements Finding {}

    public record Duane(Tracking.@Nullable Duane line) implements Finding {}

    public record ChiSquare(boolean rejected, double chance, int degrees) implements Finding {
        public boolean tiny() {
            return chance < 0.001;
        }
    }

    public record Gain(int openFixes, @Nullable Double demonstrated, double projected, double potential)
            implements Finding {
        public static Gain of(CrowProjection crow) {
            Projection projection = crow.projection();
            return new Gain(
                    projection.openModes(),
                    crow.evaluation().demonstrated().mtbf(),
                    projection.projectedMtbf(),
                    projection.growthPotentialMtbf());
        }
    }

    public record AmpmApart(double ampm, double crow) implements Finding {}

    public record Unclassified(int failures) implements Finding {}

    /** Results stop at the last closed phase while a later one is running. */
    public record CutOff(double time) implements Finding {}

    public static Finding trend(TrackingResult tracking) {
        PowerLawFit fit = tracking.fit();
        return fit == null
                ? new NoTrend(tracking.failures(), tracking.time(), requireNonNull(tracking.obstacle()))
                : new Trend(
                        fit.failures(),
                        fit.endTime(),
                        direction(fit),
                        requireNonNull(fit.estimate().mtbf()));
    }

    public static Direction direction(PowerLawFit fit) {
        boolean improving = fit instanceof Tracking exact
                ? exact.improving()
                : fit.beta() + 1.645 * ((GroupedFit) fit).betaStandardError() < 1;
        return fit.worsening() ? Direction.WORSE : improving ? Direction.GROWING : Direction.FLAT;
    }

    public static Finding chiSquare(GroupedFit fit) {
        return fit.pValue() == null
                ? new EngineNote(fit.notes().get(0))
                : new ChiSquare(fit.fitsPoorly(), fit.pValue(), fit.degreesOfFreedom());
    }

    public static Optional<Finding> ampmApart(CrowProjection crow) {
        double projected = crow.projection().projectedMtbf();
        return Optional.ofNullable(crow.evaluation().assessment().ampm())
                .map(Ampm::projectedMtbf)
                .filter(ampm -> Math.abs(Math.log(ampm / projected)) > Math.log(FAR_APART))
                .map(ampm -> new AmpmApart(ampm, projected));
    }

    /** What qualifies a projection. */
    public static List<Finding> warnings(Evaluation evaluation) {
        Assessment result = evaluation.assessment();
        List<Finding> found = new ArrayList<>(EngineNote.warnings(result.constantRate() ? null : result.tracking()));
        CrowExtended fit = evaluation.nominal();
        if (fit != null && !fit.discoverySlows()) {
            found.add(new StatusWarnings.DiscoveryNotSlowing(fit.discovery().beta()));
        }
        unclassified(evaluation.evidence()).ifPresent(found::add);
        return found;
    }

    public static Optional<Finding> cutOff(Analysis analysis) {
        return analysis.runsOn() ? Optional.of(new CutOff(analysis.closedTime())) : Optional.empty();
    }

    public static Optional<Finding> unclassified(Evidence evidence) {
        int failures = evidence.unclassifiedFailures();
        return failures > 0 && failures < evidence.failures()
                ? Optional.of(new Unclassified(failures))
                : Optional.empty();
    }
}
