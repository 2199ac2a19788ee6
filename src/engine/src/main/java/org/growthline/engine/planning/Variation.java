package org.growthline.engine.planning;

import java.util.function.ToDoubleFunction;

/**
 * The assumptions that a sensitivity study puts in place of a plan's own. A model reads only those that it has.
 *
 * @param parameters gives the value of each of the model's own parameters that a study can move
 */
public record Variation(
        double initialMtbf,
        double managementStrategy,
        double fixEffectiveness,
        ToDoubleFunction<ModelParameter> parameters) {}
