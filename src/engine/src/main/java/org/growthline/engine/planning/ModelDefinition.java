package org.growthline.engine.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.growthline.engine.internal.Checks;
import org.growthline.engine.planning.ModelParameter.Role;
import org.jspecify.annotations.Nullable;

/**
 * All that is particular to one planning model: its parameters, its curve, and what a sensitivity study holds still.
 *
 * <p>A new model extends {@link DiscoveryModel} and gets a constant in {@link PlanModel}. A method that takes a plan expects one of this model.
 */
public abstract class ModelDefinition {
    private final List<ModelParameter> parameters;

    ModelDefinition(ModelParameter... parameters) {
        this.parameters = List.of(parameters);
    }

    /** What the model reads beside the MTBFs, the design margin, the management strategy, the fix effectiveness and the phases. */
    public final List<ModelParameter> parameters() {
        return parameters;
    }

    /** Adds the model's own faults to those found so far, and solves the plan if there are none. */
    abstract Plan solve(PlanModel model, PlanInput input, Timeline timeline, Checks checks);

    /** The plan's curve under other assumptions, with everything else about the system held. */
    public abstract GrowthCurve varied(Plan plan, Variation variation);

    /** An input that is solved as the {@link #varied} curve, once it has been given a goal and phases. */
    public abstract PlanInput.Builder variedInput(Plan plan, Variation variation);

    /** A sentence that says what decides how fast the curve rises. */
    public abstract String describePace(PlanInput input);

    /** The rate at which new B-modes appear, if the model has one. */
    public abstract Optional<Formula> discoveryFormula(Plan plan);

    /** What a reader of any plan of this model should be told about it. */
    public Optional<String> caveat() {
        return Optional.empty();
    }

    /** Whether the curve was stretched to reach its goal in whatever time it was given, and so is no evidence that the time is enough. */
    public boolean fitsAnyTime(PlanInput input) {
        return paceParameter().filter(pace -> pace.in(input) == null).isPresent();
    }

    /** The parameter that is solved from the phases when it is left out, if the model has one. */
    public final Optional<ModelParameter> paceParameter() {
        return parameters.stream().filter(one -> one.role() == Role.PACE).findFirst();
    }

    /** The value of the {@link #paceParameter}, whether given or solved; null if the plan needs none. */
    @Nullable
    Double pace(Plan plan) {
        return null;
    }

    /** The model's own assumptions in a plan, whether given or solved. What was fitted to data is no assumption. */
    public List<ModelParameter.Value> assumptions(Plan plan) {
        List<ModelParameter.Value> values = new ArrayList<>();
        for (ModelParameter parameter : parameters) {
            Double value = switch (parameter.role()) {
                case REQUIRED -> parameter.in(plan.input());
                case PACE -> pace(plan);
                case FROM_DATA -> null;
            };
            if (value != null) {
                values.add(new ModelParameter.Value(parameter, value));
            }
        }
        return List.copyOf(values);
    }

    /** The plan's input with its pace given, after rounding, so that other phases no longer redraw the curve. */
    public PlanInput withPaceHeld(Plan plan, DoubleUnaryOperator rounding) {
        Double pace = pace(plan);
        Optional<ModelParameter> parameter = paceParameter();
        return pace == null || parameter.isEmpty()
                ? plan.input()
                : plan.input().toBuilder()
                        .parameter(parameter.get().name(), rounding.applyAsDouble(pace))
                        .build();
    }

    final void checkParameters(PlanInput input, Checks checks) {
        parameters.forEach(parameter -> parameter.check(input, checks));
        if (input.parameters() != null) {
            input.parameters().keySet().stream()
                    .filter(name ->
                            parameters.stream().noneMatch(one -> one.name().equals(name)))
                    .forEach(name -> checks.fail(
                            "parameters",
                            "This model has no parameter “" + name + "”. Correct the name, or leave it out."));
        }
    }

    /** The initial MTBF, the goal and a third value determine one another, so two of them must be given. */
    static void requireTwo(PlanInput input, @Nullable Double third, String thirdName, Checks checks) {
        if (Stream.of(input.initialMtbf(), input.goalMtbf(), third)
                        .filter(Objects::nonNull)
                        .count()
                < 2) {
            checks.fail(
                    input.goalMtbf() == null ? "goalMtbf" : "initialMtbf",
                    "Give two of initial MTBF, goal MTBF and " + thirdName + "; the third is solved.");
        }
    }
}
