package org.growthline.program.findings.forecast;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.growthline.engine.planning.DiscoveryCurve;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.planning.PlanModel;
import org.growthline.engine.projection.Estimate;
import org.growthline.engine.projection.Mode;
import org.growthline.engine.projection.Projection;
import org.growthline.engine.tracking.MtbfEstimate;
import org.growthline.engine.tracking.Termination;
import org.growthline.engine.tracking.Tracking;
import org.growthline.program.Finding;
import org.growthline.program.Tone;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.CrowProjection;
import org.growthline.program.analysis.TestData;
import org.growthline.program.analysis.TimeResults;
import org.growthline.program.record.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The plan's parameters beside those that the data give, to show which assumption is failing where there is no {@link GapToPlan} to say so.
 *
 * @param ofBaseline whether the planned values are the baseline's: a plan that was made from the data holds no assumptions
 */
public record AssumptionChecks(List<Compared> compared, boolean ofBaseline) implements Finding {
    /** A gap of under 2% would not show in the plan's own digits. */
    private static final double SLACK = 0.02;

    /** What a plan assumes. */
    public enum Parameter implements Finding {
        INITIAL_MTBF,
        MANAGEMENT_STRATEGY,
        DISCOVERY_BETA,
        TIME_BETWEEN_NEW_MODES,
        FIX_EFFECTIVENESS,
        GROWTH_POTENTIAL
    }

    /** How the data bear on one assumption. */
    public enum Judgement implements Finding {
        UNKNOWN,
        NOT_PLANNED,
        ASSESSED_LOWER,
        ASSESSED_HIGHER,
        WORSE,
        WORSE_WITHIN_BOUNDS,
        AS_PLANNED,
        BETTER_WITHIN_BOUNDS,
        BETTER;

        /** Null where nothing was judged. */
        public @Nullable Tone tone() {
            return switch (this) {
                case UNKNOWN, NOT_PLANNED -> null;
                case ASSESSED_HIGHER -> Tone.PLAIN;
                case ASSESSED_LOWER, WORSE_WITHIN_BOUNDS -> Tone.WARN;
                case WORSE -> Tone.BAD;
                case AS_PLANNED, BETTER_WITHIN_BOUNDS, BETTER -> Tone.GOOD;
            };
        }
    }

    /** One parameter. An estimate without width is an assessment. */
    public record Compared(
            Parameter parameter,
            @Nullable Double planned,
            @Nullable Estimate estimate) {
        public Judgement judgement() {
            if (estimate == null || planned == null) {
                return estimate == null ? Judgement.UNKNOWN : Judgement.NOT_PLANNED;
            }
            double sign = parameter == Parameter.DISCOVERY_BETA ? -1 : 1;
            double best = sign > 0 ? estimate.upper() : estimate.lower();
            double worst = sign > 0 ? estimate.lower() : estimate.upper();
            double gain = sign * (estimate.value() - planned);
            if (Math.abs(gain) <= SLACK * planned) {
                return Judgement.AS_PLANNED;
            }
            if (best == worst) {
                // An assessment is no measurement, so it cannot contradict the plan.
                return best < planned ? Judgement.ASSESSED_LOWER : Judgement.ASSESSED_HIGHER;
            }
            if (gain < 0) {
                return sign * (planned - best) > 0 ? Judgement.WORSE : Judgement.WORSE_WITHIN_BOUNDS;
            }
            return sign * (worst - planned) > 0 ? Judgement.BETTER : Judgement.BETTER_WITHIN_BOUNDS;
        }
    }

    /** Empty before any data count. */
    public static Optional<AssumptionChecks> of(Analysis analysis, TimeResults results) {
        if (analysis.counted().isEmpty()) {
            return Optional.empty();
        }
        Plan plan = analysis.assumed();
        Optional<Projection> projection = analysis.crow().map(CrowProjection::projection);
        Optional<Estimate> effectiveness =
                projection.map(Projection::averageFixEffectiveness).map(mean -> new Estimate(mean, mean, mean));
        Optional<Estimate> potential = projection.map(one -> new Estimate(
                one.growthPotentialMtbf(), one.growthPotentialMtbfLower(), one.growthPotentialMtbfUpper()));
        Estimate strategy = analysis.managementStrategy().orElse(null);
        boolean timed = analysis.data() instanceof TestData.Times;
        List<Compared> compared = Stream.of(
                        new Compared(Parameter.INITIAL_MTBF, plan.initialMtbf(), initial(analysis)),
                        new Compared(Parameter.MANAGEMENT_STRATEGY, plan.managementStrategy(), strategy),
                        discoveryBeta(analysis, results, plan),
                        newModes(analysis, results, plan),
                        new Compared(Parameter.FIX_EFFECTIVENESS, plan.fixEffectiveness(), effectiveness.orElse(null)),
                        new Compared(Parameter.GROWTH_POTENTIAL, plan.growthPotentialMtbf(), potential.orElse(null)))
                // Counts give no bounds on discovery, so it will never be judged.
                .filter(one -> timed
                        || one.estimate != null
                        || (one.parameter != Parameter.DISCOVERY_BETA
                                && one.parameter != Parameter.TIME_BETWEEN_NEW_MODES))
                .toList();
        return Optional.of(new AssumptionChecks(compared, analysis.metric().replanned()));
    }

    public List<Parameter> failing() {
        return judged(Judgement.WORSE);
    }

    public List<Parameter> doubtful() {
        return judged(Judgement.WORSE_WITHIN_BOUNDS);
    }

    private List<Parameter> judged(Judgement wanted) {
        return compared.stream()
                .filter(one -> one.judgement() == wanted)
                .map(Compared::parameter)
                .toList();
    }

    private static @Nullable Estimate initial(Analysis analysis) {
        MtbfEstimate average =
                analysis.counted().get(0).data().average(analysis.settings().confidence());
        return average.mtbf() == null
                ? null
                : new Estimate(average.mtbf(), average.lower(), requireNonNull(average.upper()));
    }

    private static Compared discoveryBeta(Analysis analysis, TimeResults results, Plan plan) {
        Settings settings = analysis.settings();
        Double planned = plan.model() == PlanModel.CROW_EXTENDED ? plan.input().discoveryBeta() : null;
        Optional<Estimate> estimate = analysis.crow()
                .map(CrowProjection::projection)
                .filter(any -> results.closedData() instanceof TestData.Times)
                .map(one -> Estimate.beta(
                        one.discoveryBeta(), one.bdModes(), settings.biasCorrection(), settings.confidence()));
        return new Compared(Parameter.DISCOVERY_BETA, planned, estimate.orElse(null));
    }

    private static Compared newModes(Analysis analysis, TimeResults results, Plan plan) {
        double[] firsts = results.evaluation().filter(any -> results.closedData() instanceof TestData.Times).stream()
                .flatMap(closed -> closed.evidence().bModes().stream())
                .mapToDouble(Mode::firstTime)
                .toArray();
        Tracking discovery = Tracking.fit(
                firsts,
                analysis.closedTime(),
                Termination.TIME,
                analysis.settings().biasCorrection(),
                analysis.settings().confidence());
        return new Compared(
                Parameter.TIME_BETWEEN_NEW_MODES,
                plan.curve() instanceof DiscoveryCurve curve && discovery != null
                        ? 1 / curve.discovery().rate(analysis.closedTime())
                        : null,
                discovery == null
                        ? null
                        : new Estimate(discovery.mtbf(), discovery.mtbfLower(), discovery.mtbfUpper()));
    }
}
