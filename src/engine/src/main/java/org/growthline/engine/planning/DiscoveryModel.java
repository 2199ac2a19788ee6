package org.growthline.engine.planning;

import static java.util.Objects.requireNonNull;

import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.internal.Checks;

/** A model in which the MTBF grows as B-modes are found and fixed. Such models differ only in their {@link Discovery} function. */
abstract class DiscoveryModel extends ModelDefinition {
    /** How closely three given values must agree: about what rounding them to three digits can do. */
    private static final double AGREEMENT = 0.005;

    DiscoveryModel(ModelParameter... parameters) {
        super(parameters);
    }

    /**
     * The discovery function for an input that has passed its checks.
     *
     * @param initialRate the intensity of all B-modes at the start of testing
     * @param goalRate how much of that intensity may still be unseen when the goal is reached
     */
    abstract Discovery discovery(PlanInput input, Timeline timeline, double initialRate, double goalRate);

    /** The plan's discovery function for another initial intensity of B-modes, as a sensitivity study needs it. */
    abstract Discovery variedDiscovery(Plan plan, double initialRate, Variation variation);

    static Discovery discoveryOf(Plan plan) {
        return ((DiscoveryCurve) plan.curve()).discovery();
    }

    @Override
    final Plan solve(PlanModel model, PlanInput input, Timeline timeline, Checks checks) {
        double strategy = checks.share("managementStrategy", "Management strategy", input.managementStrategy());
        double effectiveness = checks.share("fixEffectiveness", "Fix effectiveness", input.fixEffectiveness());
        double remaining = 1 - strategy * effectiveness;
        Double margin = input.designMargin();
        if (remaining <= 0) {
            checks.fail(
                    "fixEffectiveness",
                    "Management strategy and fix effectiveness cannot both be 1: no failure would be left. Lower one of them.");
        }
        if (margin != null) {
            checks.require(
                    "designMargin",
                    "The design margin",
                    margin,
                    v -> v > 1 && v <= 1000,
                    "above 1 (and at most 1,000), so that the goal lies below the growth potential");
        }
        requireTwo(input, margin, "design margin", checks);
        checkParameters(input, checks);
        checks.done();

        double initial = input.initialMtbf() != null
                ? input.initialMtbf()
                : requireNonNull(input.goalMtbf()) * requireNonNull(margin) * remaining;
        double potential = initial / remaining;
        double goal = input.goalMtbf() != null ? input.goalMtbf() : potential / requireNonNull(margin);
        if (goal >= potential * (1 - 1e-12)) {
            throw new InvalidInputException(
                    "goalMtbf",
                    "The goal of " + Figures.of(goal) + " is not below the growth potential of " + Figures.of(potential)
                            + ", so no amount of testing reaches it. Management strategy × fix effectiveness must exceed "
                            + Figures.of(1 - initial / goal) + " and is " + Figures.of(1 - remaining)
                            + ". Raise them or the initial MTBF, or lower the goal.");
        }
        if (margin != null && Math.abs(potential / goal / margin - 1) > AGREEMENT) {
            throw new InvalidInputException(
                    "designMargin",
                    "This initial MTBF and goal give a design margin of " + Figures.of(potential / goal) + ", not "
                            + Figures.exact(margin) + ". Leave one of the three out, and it is solved.");
        }
        Discovery discovery =
                discovery(input, timeline, strategy / initial, (1 / goal - 1 / potential) / effectiveness);
        return new Plan(
                input, model, initial, goal, new DiscoveryCurve(1 / potential, effectiveness, discovery), timeline);
    }

    @Override
    public final DiscoveryCurve varied(Plan plan, Variation variation) {
        double strategy = variation.managementStrategy();
        double effectiveness = variation.fixEffectiveness();
        return new DiscoveryCurve(
                (1 - strategy * effectiveness) / variation.initialMtbf(),
                effectiveness,
                variedDiscovery(plan, strategy / variation.initialMtbf(), variation));
    }

    /** The model's own assumptions stay as they were in the plan, even one that was solved there. */
    @Override
    public PlanInput.Builder variedInput(Plan plan, Variation variation) {
        PlanInput.Builder input = PlanInput.of(variedModel(plan))
                .initialMtbf(variation.initialMtbf())
                .managementStrategy(variation.managementStrategy())
                .fixEffectiveness(variation.fixEffectiveness());
        assumptions(plan).forEach(held -> input.parameter(held.parameter().name(), held.value()));
        return input;
    }

    /** The model of the plan that is made from a what-if. */
    PlanModel variedModel(Plan plan) {
        return plan.model();
    }
}
