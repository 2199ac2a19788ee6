package org.growthline.engine.planning;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.internal.Checks;
import org.growthline.engine.planning.ModelParameter.Role;

/** The idealized curve of MIL-HDBK-189, which has a growth rate and knows nothing of failure modes. */
final class HandbookModel extends ModelDefinition {
    private static final ModelParameter GROWTH_RATE = new ModelParameter(
            "growthRate",
            "Growth rate",
            Role.PACE,
            0.3,
            (checks, field, value) -> checks.openShare(field, "The growth rate", value));

    HandbookModel() {
        super(GROWTH_RATE);
    }

    @Override
    Plan solve(PlanModel model, PlanInput input, Timeline timeline, Checks checks) {
        Double given = input.growthRate();
        checkParameters(input, checks);
        if (input.fixEffectiveness() != null) {
            checks.share("fixEffectiveness", "Fix effectiveness", input.fixEffectiveness());
        }
        if (input.phases().size() == 1) {
            checks.fail("phases", "The handbook curve is flat over the first phase. Add a second phase to grow in.");
        }
        requireTwo(input, given, "growth rate", checks);
        checks.done();

        double first = timeline.phases().get(0).endTime();
        double end = timeline.last().endTime();
        double rate = given != null
                ? given
                : HandbookCurve.rateFor(
                        requireNonNull(input.goalMtbf()) / requireNonNull(input.initialMtbf()), end / first);
        if (rate > 1 - 1e-6) {
            throw new InvalidInputException(
                    "goalMtbf", "No growth rate reaches this goal from this initial MTBF. Lower the goal.");
        }
        double growth = new HandbookCurve(1, first, rate).mtbf(end);
        double initial = input.initialMtbf() != null ? input.initialMtbf() : requireNonNull(input.goalMtbf()) / growth;
        double goal = input.goalMtbf() != null ? input.goalMtbf() : initial * growth;
        return new Plan(input, model, initial, goal, new HandbookCurve(initial, first, rate), timeline);
    }

    @Override
    public GrowthCurve varied(Plan plan, Variation variation) {
        return new HandbookCurve(
                variation.initialMtbf(),
                curveOf(plan).firstPhaseEnd(),
                variation.parameters().applyAsDouble(GROWTH_RATE));
    }

    @Override
    public PlanInput.Builder variedInput(Plan plan, Variation variation) {
        return PlanInput.of(plan.model())
                .initialMtbf(variation.initialMtbf())
                .growthRate(variation.parameters().applyAsDouble(GROWTH_RATE))
                .fixEffectiveness(plan.input().fixEffectiveness());
    }

    @Override
    Double pace(Plan plan) {
        return curveOf(plan).growthRate();
    }

    /** An MTBF that was left out is solved from the phases too, so both MTBFs are held with the rate. */
    @Override
    public PlanInput withPaceHeld(Plan plan, DoubleUnaryOperator rounding) {
        return pace(plan) > 0
                ? super.withPaceHeld(plan, rounding).toBuilder()
                        .initialMtbf(plan.initialMtbf())
                        .goalMtbf(plan.goalMtbf())
                        .build()
                : plan.input();
    }

    /** A solved growth rate is still evidence, since it can be compared with the rates of past programs. */
    @Override
    public boolean fitsAnyTime(PlanInput input) {
        return false;
    }

    @Override
    public String describePace(PlanInput input) {
        return input.growthRate() == null
                ? "Its growth rate is solved to reach the goal at the end."
                : "A growth rate of " + Figures.of(input.growthRate()) + ".";
    }

    @Override
    public Optional<Formula> discoveryFormula(Plan plan) {
        return Optional.empty();
    }

    @Override
    public Optional<String> caveat() {
        return Optional.of(
                "The handbook curve has no growth potential or B-modes, and its growth rate already includes the fix delays.");
    }

    private static HandbookCurve curveOf(Plan plan) {
        return (HandbookCurve) plan.curve();
    }
}
