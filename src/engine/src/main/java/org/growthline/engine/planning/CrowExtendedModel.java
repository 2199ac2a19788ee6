package org.growthline.engine.planning;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.planning.ModelParameter.Role;

/** Crow's planning model, in which new B-modes appear by a power law. */
final class CrowExtendedModel extends DiscoveryModel {
    private static final ModelParameter BETA = new ModelParameter(
            "discoveryBeta",
            "Discovery beta",
            Role.REQUIRED,
            Realism.TYPICAL_DISCOVERY_BETA,
            (checks, field, value) -> checks.require(
                    field,
                    "Discovery beta",
                    value,
                    v -> v >= 0.01 && v <= 0.999,
                    "between 0 and 1 (0.01 to 0.999), such as 0.7"));
    private static final ModelParameter LAMBDA = new ModelParameter(
            "discoveryLambda",
            "Discovery lambda",
            Role.FROM_DATA,
            null,
            (checks, field, value) -> checks.positive(field, "Discovery lambda", value));

    CrowExtendedModel() {
        super(BETA, LAMBDA);
    }

    @Override
    Discovery discovery(PlanInput input, Timeline timeline, double initialRate, double goalRate) {
        double beta = requireNonNull(input.discoveryBeta());
        if (input.discoveryLambda() != null) {
            return new PowerLawDiscovery(1, input.discoveryLambda(), beta, initialRate);
        }
        PowerLawDiscovery discovery = PowerLawDiscovery.planned(initialRate, beta);
        Phase first = timeline.phases().get(0);
        if (first.laggedEnd() <= discovery.initializationTime()) {
            throw new InvalidInputException(
                    first.fixDelay() > 0 ? "phases[0].fixDelay" : "phases[0].endTime",
                    "Growth starts only after " + Figures.of(discovery.initializationTime())
                            + " of testing plus the fix delay, so " + first.name() + " must end after "
                            + Figures.of(discovery.initializationTime() + first.fixDelay())
                            + ". Lengthen it, or shorten its fix delay.");
        }
        return discovery;
    }

    /** A λ that came from data keeps its ratio to the λ that the model would have derived. */
    @Override
    PowerLawDiscovery variedDiscovery(Plan plan, double initialRate, Variation variation) {
        PowerLawDiscovery law = (PowerLawDiscovery) discoveryOf(plan);
        double beta = variation.parameters().applyAsDouble(BETA);
        PowerLawDiscovery derived = PowerLawDiscovery.planned(initialRate, beta);
        double ratio = law.modes(1 / law.initialRate())
                / PowerLawDiscovery.planned(law.initialRate(), law.beta()).anchorModes();
        return new PowerLawDiscovery(derived.anchorTime(), derived.anchorModes() * ratio, beta, initialRate);
    }

    @Override
    public PlanInput.Builder variedInput(Plan plan, Variation variation) {
        PowerLawDiscovery law = (PowerLawDiscovery) varied(plan, variation).discovery();
        return super.variedInput(plan, variation)
                .discoveryBeta(law.beta())
                .discoveryLambda(plan.input().discoveryLambda() == null ? null : law.lambda());
    }

    @Override
    public String describePace(PlanInput input) {
        return "A discovery beta of " + Figures.of(input.discoveryBeta()) + ".";
    }

    @Override
    public Optional<Formula> discoveryFormula(Plan plan) {
        PowerLawDiscovery law = (PowerLawDiscovery) discoveryOf(plan);
        return Optional.of(new Formula(
                "h(t) = λβ t^(β − 1), at most r_B = MS / M_I"
                        + (plan.input().discoveryLambda() == null ? ", with λ = (r_B Γ(1 + 1/β))^β" : ""),
                "h(t) = # × # × t^(#), at most #",
                List.of(law.lambda(), law.beta(), law.beta() - 1, law.initialRate())));
    }
}
