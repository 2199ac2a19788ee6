package org.growthline.engine.planning;

import org.growthline.engine.internal.Checks;
import org.jspecify.annotations.Nullable;

/** A number that only some planning models read. Models that share a name must share the declaration, since a form has one field for it. */
public final class ModelParameter {
    /** Where a parameter's value comes from. */
    public enum Role {
        /** The planner must give it. */
        REQUIRED,
        /** It sets how fast the curve rises. If it is left out, it is solved so that the goal falls at the end of test. */
        PACE,
        /** A plan that was fitted to test results has it. Any other plan leaves it out, and the model derives it. */
        FROM_DATA
    }

    /** A parameter with the value that it has in one plan. */
    public record Value(ModelParameter parameter, double value) {}

    /** Records a fault under the field's name if the value is missing or out of range. */
    interface Check {
        void apply(Checks checks, String field, @Nullable Double value);
    }

    private final String name;
    private final String label;
    private final Role role;
    private final @Nullable Double typical;
    private final Check check;

    ModelParameter(String name, String label, Role role, @Nullable Double typical, Check check) {
        this.name = name;
        this.label = label;
        this.role = role;
        this.typical = typical;
        this.check = check;
    }

    /** Its name in a {@link PlanInput}, a form and a refusal. */
    public String name() {
        return name;
    }

    public String label() {
        return label;
    }

    public Role role() {
        return role;
    }

    /** The value that a new form starts with. A required parameter has one, so that the models can be compared. */
    public @Nullable Double typical() {
        return typical;
    }

    /** The value that an input gives it, or null if it was left out. */
    public @Nullable Double in(PlanInput input) {
        return input.allParameters().get(name);
    }

    void check(PlanInput input, Checks checks) {
        Double value = in(input);
        if (value != null || role == Role.REQUIRED) {
            check.apply(checks, name, value);
        }
    }
}
