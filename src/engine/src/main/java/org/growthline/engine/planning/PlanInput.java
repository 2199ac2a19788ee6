package org.growthline.engine.planning;

import java.util.List;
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
        @Nullable String unit) {

    public PlanInput {
        phases = phases == null ? List.of() : List.copyOf(phases);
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
        private @Nullable Double discoveryBeta;
        private @Nullable Double discoveryLambda;
        private @Nullable Double shape;
        private @Nullable Double scale;
        private @Nullable Double growthRate;
        private List<Phase> phases;
        private @Nullable String unit;

        private Builder(PlanInput from) {
            model = from.model;
            initialMtbf = from.initialMtbf;
            goalMtbf = from.goalMtbf;
            designMargin = from.designMargin;
            managementStrategy = from.managementStrategy;
            fixEffectiveness = from.fixEffectiveness;
            discoveryBeta = from.discoveryBeta;
            discoveryLambda = from.discoveryLambda;
            shape = from.shape;
            scale = from.scale;
            growthRate = from.growthRate;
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
            discoveryBeta = value;
            return this;
        }

        public Builder discoveryLambda(@Nullable Double value) {
            discoveryLambda = value;
            return this;
        }

        public Builder shape(@Nullable Double value) {
            shape = value;
            return this;
        }

        public Builder scale(@Nullable Double value) {
            scale = value;
            return this;
        }

        public Builder growthRate(@Nullable Double value) {
            growthRate = value;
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
                    discoveryBeta,
                    discoveryLambda,
                    shape,
                    scale,
                    growthRate,
                    phases,
                    unit);
        }
    }
}
