package org.growthline.engine.planning;

import static java.util.Objects.requireNonNull;

import org.growthline.engine.Figures;
import org.growthline.engine.planning.ModelParameter.Role;

/** The gamma exponential order statistic model, in which the planner chooses the shape. */
final class GammaEosModel extends GammaFamilyModel {
    /** The typical value lies midway between PM2 and the family's power-law limit. */
    private static final ModelParameter SHAPE = new ModelParameter(
            "shape",
            "Shape",
            Role.REQUIRED,
            -1.5,
            (checks, field, value) -> checks.require(
                    field, "The shape", value, v -> v > -2 && v <= 1000, "above -2 and at most 1,000 (-1 is PM2)"));

    GammaEosModel() {
        super(SHAPE, SCALE);
    }

    @Override
    Discovery discovery(PlanInput input, Timeline timeline, double initialRate, double goalRate) {
        return withShape(requireNonNull(input.shape()), input, timeline, initialRate, goalRate);
    }

    @Override
    public String describePace(PlanInput input) {
        return "A family that includes PM2, here with a shape of " + Figures.of(input.shape()) + "; its scale is "
                + describeScale(input) + ".";
    }
}
