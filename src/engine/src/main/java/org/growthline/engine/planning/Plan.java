package org.growthline.engine.planning;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.engine.internal.Checks;
import org.jspecify.annotations.Nullable;

/**
 * A solved growth plan. Its nominal curve assumes that fixes take no time. Its actual curve allows for the fix delays, by reading the nominal one at the
 * lagged time of {@link Timeline}.
 */
public final class Plan {
    /** The historical mean of Crow's and AMSAA's studies, used where a plan has none of its own. */
    public static final double TYPICAL_FIX_EFFECTIVENESS = 0.7;

    private final PlanInput input;
    private final PlanModel model;
    private final double initialMtbf;
    private final double goalMtbf;
    private final GrowthCurve curve;
    private final Timeline timeline;
    private final Timeline lag;

    Plan(PlanInput input, PlanModel model, double initialMtbf, double goalMtbf, GrowthCurve curve, Timeline timeline) {
        this.input = input;
        this.model = model;
        this.initialMtbf = initialMtbf;
        this.goalMtbf = goalMtbf;
        this.curve = curve;
        this.timeline = timeline;
        // The handbook's growth rate already includes the time that fixes take.
        this.lag = curve instanceof HandbookCurve ? timeline.withoutDelays() : timeline;
    }

    /** Solves a plan, or throws {@link org.growthline.engine.InvalidInputException} listing what is wrong with it. */
    public static Plan solve(PlanInput input) {
        Checks checks = new Checks();
        Timeline timeline = Timeline.checked(input.phases(), checks);
        PlanModel model = PlanModel.withId(input.model()).orElse(null);
        if (model == null) {
            String ids = Stream.of(PlanModel.values()).map(PlanModel::id).collect(Collectors.joining(", "));
            checks.fail("model", "Choose a model: " + ids + ".");
        }
        if (input.initialMtbf() != null) {
            checks.positive("initialMtbf", "The initial MTBF", input.initialMtbf());
        }
        if (input.goalMtbf() != null) {
            checks.positive("goalMtbf", "The goal MTBF", input.goalMtbf());
        }
        if (model == null) {
            checks.done();
        }
        return requireNonNull(model).definition().solve(model, input, timeline, checks);
    }

    public PlanInput input() {
        return input;
    }

    public PlanModel model() {
        return model;
    }

    public double initialMtbf() {
        return initialMtbf;
    }

    public double goalMtbf() {
        return goalMtbf;
    }

    public GrowthCurve curve() {
        return curve;
    }

    public Timeline timeline() {
        return timeline;
    }

    /** The timeline by which the actual curve lags the nominal one. */
    public Timeline lag() {
        return lag;
    }

    public double fixEffectiveness() {
        return requireNonNullElse(input.fixEffectiveness(), TYPICAL_FIX_EFFECTIVENESS);
    }

    public @Nullable Double managementStrategy() {
        return curve instanceof DiscoveryCurve ? input.managementStrategy() : null;
    }

    public @Nullable Double growthPotentialMtbf() {
        return curve instanceof DiscoveryCurve d ? d.growthPotentialMtbf() : null;
    }

    public double actualMtbf(double time) {
        return curve.mtbf(lag.lagged(time));
    }

    /** The MTBF planned for a phase, counted from 0: the actual curve at its start, or the handbook's phase average. */
    public double step(int phase) {
        double start = timeline.start(phase);
        if (curve instanceof HandbookCurve handbook) {
            double end = timeline.phases().get(phase).endTime();
            return (end - start) / (handbook.expectedFailures(end) - handbook.expectedFailures(start));
        }
        return actualMtbf(start);
    }

    /**
     * The curve of the same system with other assumptions, as {@link ModelDefinition#varied} gives it. The handbook has none.
     *
     * @param discoveryBeta read by Crow's model only
     */
    public DiscoveryCurve curveFor(
            double initial, double managementStrategy, double fixEffectiveness, double discoveryBeta) {
        if (!(model.definition() instanceof DiscoveryModel definition)) {
            throw new IllegalStateException("The handbook curve has no discovery function");
        }
        return definition.varied(
                this, new Variation(initial, managementStrategy, fixEffectiveness, any -> discoveryBeta));
    }

    public PlanResult result() {
        return PlanResult.of(this);
    }
}
