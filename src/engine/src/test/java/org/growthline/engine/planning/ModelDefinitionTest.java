package org.growthline.engine.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.growthline.engine.Examples.refused;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * What each model says of one system. By hand: the B intensity is 0.01 and the growth potential 200, so at the goal (1/125 - 1/200) / 0.5 = 0.006
 * is unseen. That is 1/(1 + b t) of it in PM2, so b = 1/1500 at t = 1000.
 */
class ModelDefinitionTest {
    private static PlanInput.Builder system(PlanModel model) {
        return PlanInput.of(model)
                .initialMtbf(100.0)
                .goalMtbf(125.0)
                .managementStrategy(1.0)
                .fixEffectiveness(0.5)
                .phases(List.of(new Phase("", 500, 0), new Phase("", 1000, 0)));
    }

    private static double[] formulaNumbers(PlanInput.Builder input) {
        Plan plan = Plan.solve(input.build());
        Formula formula = plan.model().definition().discoveryFormula(plan).orElseThrow();
        assertThat(formula.pattern().chars().filter(one -> one == '#')).hasSameSizeAs(formula.numbers());
        return formula.numbers().stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static String pace(PlanModel model, UnaryOperator<PlanInput.Builder> change) {
        return model.definition().describePace(change.apply(system(model)).build());
    }

    /** At a beta of 0.5, Crow's λ is √(0.01 Γ(3)). */
    @Test
    void theFormulaHasThePlansNumbers() {
        assertThat(formulaNumbers(system(PlanModel.PM2)))
                .containsExactly(new double[] {0.01, 1 / 1500.0, 1}, within(1e-12));
        assertThat(formulaNumbers(system(PlanModel.GAMMA_EOS).shape(1.0).scale(0.002)))
                .containsExactly(new double[] {0.01, 0.002, 3}, within(1e-12));
        assertThat(formulaNumbers(system(PlanModel.CROW_EXTENDED).discoveryBeta(0.5)))
                .containsExactly(new double[] {Math.sqrt(0.02), 0.5, -0.5, 0.01}, within(1e-12));
        assertThat(formulaNumbers(
                        system(PlanModel.CROW_EXTENDED).discoveryBeta(0.5).discoveryLambda(0.2)))
                .containsExactly(new double[] {0.2, 0.5, -0.5, 0.01}, within(1e-12));
    }

    @Test
    void aGivenPaceIsToldFromASolvedOne() {
        assertThat(pace(PlanModel.PM2, same -> same)).contains("solved");
        assertThat(pace(PlanModel.GAMMA_EOS, input -> input.shape(1.0).scale(0.002)))
                .contains("shape of 1.00", "scale is given");
        assertThat(pace(PlanModel.HANDBOOK, same -> same)).contains("solved");
        assertThat(pace(PlanModel.HANDBOOK, input -> input.growthRate(0.3))).contains("rate of 0.300");
        assertThat(Stream.of(PlanModel.PM2, PlanModel.CROW_EXTENDED, PlanModel.PM2_EXTENDED, PlanModel.HANDBOOK)
                        .filter(model ->
                                model.definition().fitsAnyTime(system(model).build())))
                .containsExactly(PlanModel.PM2);
    }

    @ParameterizedTest
    @EnumSource(names = {"PM2", "PM2_EXTENDED", "HANDBOOK"})
    void aFlatCurveHasNoPaceToHold(PlanModel model) {
        Plan plan = Plan.solve(system(model)
                .goalMtbf(90.0)
                .managementStrategy(0.9)
                .fixEffectiveness(0.7)
                .build());
        assertThat(model.definition().withPaceHeld(plan, pace -> 1)).isEqualTo(plan.input());
        assertThat(model.definition().assumptions(plan)).noneMatch(one -> one.value() > 0);
    }

    /** With 0.02 × 0.5 of B intensity and the scale held, half of it is unseen at 1,500 h: r = 0.02 × (1 - 0.5 × 0.8) + 0.8 × 0.005. */
    @Test
    void theSameSystemCanBeDrawnUnderOtherAssumptions() {
        assertThat(Plan.solve(system(PlanModel.PM2).build())
                        .curveFor(50, 0.5, 0.8, Double.NaN)
                        .intensity(1500))
                .isCloseTo(0.016, within(1e-12));
        Plan handbook = Plan.solve(system(PlanModel.HANDBOOK).build());
        assertThatThrownBy(() -> handbook.curveFor(50, 0.5, 0.8, 0.7)).isInstanceOf(IllegalStateException.class);
        assertThat(refused(() -> RestOfPlan.of(handbook, 500))).containsExactly("fromTime");
        assertThat(Realism.of(handbook).expectedBModes()).isNull();
    }

    @Test
    void aGoalThatNoPaceReachesIsRefused() {
        assertThat(refused(() ->
                        Plan.solve(system(PlanModel.HANDBOOK).goalMtbf(1e12).build())))
                .containsExactly("goalMtbf");
        assertThat(refused(() ->
                        Plan.solve(system(PlanModel.GAMMA_EOS).shape(-1.999).build())))
                .containsExactly("shape");
    }

    @Test
    void anInputKeepsEachParameterInOnePlace() {
        PlanInput input = system(PlanModel.GAMMA_EOS)
                .parameter("shape", 1.0)
                .parameter("other", 2.0)
                .build();
        assertThat(input.shape()).isEqualTo(1);
        assertThat(input.parameters()).isEqualTo(Map.of("other", 2.0));
        assertThat(input.toBuilder().build().allParameters()).isEqualTo(Map.of("shape", 1.0, "other", 2.0));
        assertThat(input.toBuilder().parameter("other", null).build().parameters())
                .isNull();
    }
}
