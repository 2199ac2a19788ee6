package org.growthline.engine.planning;

import java.util.List;
import java.util.Optional;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.planning.ModelParameter.Role;
import org.jspecify.annotations.Nullable;

/** What the models with a {@link GammaDiscovery} share. They differ in where its shape and its scale come from. */
abstract class GammaFamilyModel extends DiscoveryModel {
    static final ModelParameter SCALE = new ModelParameter(
            "scale", "Scale", Role.PACE, null, (checks, field, value) -> checks.positive(field, "The scale", value));

    GammaFamilyModel(ModelParameter... parameters) {
        super(parameters);
    }

    /** With the given scale, or else with the one that reaches the goal at the end of test. */
    static Discovery withShape(double shape, PlanInput input, Timeline timeline, double initialRate, double goalRate) {
        if (input.scale() != null) {
            return new GammaDiscovery(initialRate, input.scale(), shape);
        }
        if (timeline.last().laggedEnd() <= 0) {
            throw new InvalidInputException(
                    "phases[" + (timeline.phases().size() - 1) + "].fixDelay",
                    "With this fix delay no fix is in when the test ends. Shorten it.");
        }
        GammaDiscovery discovery =
                GammaDiscovery.through(initialRate, shape, timeline.last().laggedEnd(), goalRate);
        if (!(discovery.scale() * timeline.last().endTime() < 1e100)) {
            throw new InvalidInputException(
                    "shape", "With a shape this near -2, discovery is too slow to reach the goal. Raise the shape.");
        }
        return discovery;
    }

    /** The shape and the scale are held. */
    @Override
    final Discovery variedDiscovery(Plan plan, double initialRate, Variation variation) {
        GammaDiscovery gamma = gammaOf(plan);
        return new GammaDiscovery(initialRate, gamma.scale(), gamma.shape());
    }

    /** Null where the goal is met from the start, so that the curve is flat. */
    @Override
    final @Nullable Double pace(Plan plan) {
        double scale = gammaOf(plan).scale();
        return scale > 0 ? scale : null;
    }

    static String describeScale(PlanInput input) {
        return input.scale() == null ? "solved to reach the goal at the end" : "given";
    }

    @Override
    public final Optional<Formula> discoveryFormula(Plan plan) {
        GammaDiscovery gamma = gammaOf(plan);
        return Optional.of(new Formula(
                "h(t) = r_B / (1 + b t)^(α + 2), with r_B = MS / M_I",
                "h(t) = # / (1 + # t)^#",
                List.of(gamma.initialRate(), gamma.scale(), gamma.shape() + 2)));
    }

    private static GammaDiscovery gammaOf(Plan plan) {
        return (GammaDiscovery) discoveryOf(plan);
    }
}
