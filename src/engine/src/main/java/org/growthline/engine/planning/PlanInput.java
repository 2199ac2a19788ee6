package org.growthline.engine.planning;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A plan as entered. {@link Plan#solve} checks it and fills in what was left out.
 *
 * <p>Give two of {@code initialMtbf}, {@code goalMtbf} and {@code designMargin}; for the handbook curve, at least two of the first two and {@code growthRate}.
 *
 * @param model a {@link PlanModel#id}
 * @param discoveryLambda Crow's λ, when it comes from data and not from the initial MTBF
 * @param scale PM2's or the gamma family's b, when it is held and the time is solved
 * @param unit the unit of test time, such as {@code hours}, where it is known
 * @param parameters by name, any {@link ModelParameter} that has no component above; null if there is none. An entry that does have a component replaces it
 */
public record PlanInput(
        @Nullable String model,
        @Nullable Double initialMtbf,
        @Nullable Double goalMtbf,
        @Nullable Double designMargin,
        @Nullable Double managementStrategy,
        @Nullable Double fixEffectiveness,
        @Nullable Double discoveryBeta,
        @Nullable Double discoveryLambda,
        @Nullable Double shape,
        @Nullable Double scale,
        @Nullable Double growthRate,
        List<Phase> phases,
        @Nullable String unit,
        @Nullable Map<String, Double> parameters) {

    public PlanInput {
        phases = phases == null ? List.of() : List.copyOf(phases);
        Map<String, Double> others = parameters == null ? new TreeMap<>() : new TreeMap<>(parameters);
        discoveryBeta = taken(others, "discoveryBeta", discoveryBeta);
        discoveryLambda = taken(others, "discoveryLambda", discoveryLambda);
        shape = taken(others, "shape", shape);
        scale = taken(others, "scale", scale);
        growthRate = taken(others, "growthRate", growthRate);
        parameters = others.isEmpty() ? null : Collections.unmodifiableMap(others);
    }

    /** An input with no other parameters than those that have a component. */
    public PlanInput(
            @Nullable String model,
            @Nullable Double initialMtbf,
            @Nullable Double goalMtbf,
            @Nullable Double designMargin,
            @Nullable Double managementStrategy,
            @Nullable Double fixEffectiveness,
            @Nullable Double discoveryBeta,
            @Nullable Double discoveryLambda,
            @Nullable Double shape,
            @Nullable Double scale,
            @Nullable Double growthRate,
            List<Phase> phases,
            @Nullable String unit) {
        this(
                model,
                initialMtbf,
                goalMtbf,
                designMargin,
                managementStrategy,
                fixEffectiveness,
                discoveryBeta,
                discoveryLambda,
                shape,
                scale,
                growthRate,
                phases,
                unit,
                null);
    }

    private static @Nullable Double taken(Map<String, Double> from, String name, @Nullable Double otherwise) {
        Double value = from.remove(name);
        return value == null ? otherwise : value;
    }

    /** Every {@link ModelParameter} that was given, by name, whether or not it has a component. */
    public Map<String, Double> allParameters() {
        Map<String, Double> all = parameters == null ? new HashMap<>() : new HashMap<>(parameters);
        all.compute("discoveryBeta", (name, none) -> discoveryBeta);
        all.compute("discoveryLambda", (name, none) -> discoveryLambda);
        all.compute("shape", (name, none) -> shape);
        all.compute("scale", (name, none) -> scale);
        all.compute("growthRate", (name, none) -> growthRate);
        return all;
    }

    public static Builder of(PlanModel model) {
        return new PlanInput(model.id(), null, null, null, null, null, null, null, null, null, null, List.of(), null)
                .toBuilder();
    }

    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Builds an input one named value at a time. Null leaves a value to be solved. */
    public static final class Builder {
        private final @Nullable String model;
        private @Nullable Double initialMtbf;
        private @Nullable Double goalMtbf;
        private @Nullable Double designMargin;
        private @Nullable Double managementStrategy;
        private @Nullable Double fixEffectiveness;
        private final Map<String, Double> parameters;
        private List<Phase> phases;
        private @Nullable String unit;

        private Builder(PlanInput from) {
            model = from.model;
            initialMtbf = from.initialMtbf;
            goalMtbf = from.goalMtbf;
            designMargin = from.designMargin;
            managementStrategy = from.managementStrategy;
            fixEffectiveness = from.fixEffectiveness;
            parameters = from.allParameters();
            phases = from.phases;
            unit = from.unit;
        }

        public Builder initialMtbf(@Nullable Double value) {
            initialMtbf = value;
            return this;
        }

        public Builder goalMtbf(@Nullable Double value) {
            goalMtbf = value;
            return this;
        }

        public Builder designMargin(@Nullable Double value) {
            designMargin = value;
            return this;
        }

        public Builder managementStrategy(@Nullable Double value) {
            managementStrategy = value;
            return this;
        }

        public Builder fixEffectiveness(@Nullable Double value) {
            fixEffectiveness = value;
            return this;
        }

        public Builder discoveryBeta(@Nullable Double value) {
            return parameter("discoveryBeta", value);
        }

        public Builder discoveryLambda(@Nullable Double value) {
            return parameter("discoveryLambda", value);
        }

        public Builder shape(@Nullable Double value) {
            return parameter("shape", value);
        }

        public Builder scale(@Nullable Double value) {
            return parameter("scale", value);
        }

        public Builder growthRate(@Nullable Double value) {
            return parameter("growthRate", value);
        }

        /** Sets any {@link ModelParameter} by its name. */
        public Builder parameter(String name, @Nullable Double value) {
            parameters.compute(name, (same, before) -> value);
            return this;
        }

        public Builder phases(List<Phase> value) {
            phases = value;
            return this;
        }

        public Builder unit(@Nullable String value) {
            unit = value;
            return this;
        }

        public PlanInput build() {
            return new PlanInput(
                    model,
                    initialMtbf,
                    goalMtbf,
                    designMargin,
                    managementStrategy,
                    fixEffectiveness,
                    null,
                    null,
                    null,
                    null,
                    null,
                    phases,
                    unit,
                    parameters);
        }
    }
}
