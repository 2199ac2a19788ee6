package org.growthline.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.stream.Stream;
import org.growthline.engine.forecast.ForecastResult;
import org.growthline.engine.oneshot.OneShotDemonstration;
import org.growthline.engine.oneshot.OneShotPlan;
import org.growthline.engine.oneshot.OneShotProjection;
import org.growthline.engine.oneshot.OneShotTracking;
import org.growthline.engine.planning.Demonstration;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.planning.PlanInput;
import org.growthline.engine.projection.Accelerated;
import org.growthline.engine.projection.Assessment;
import org.growthline.engine.projection.AssessmentInput;
import org.growthline.engine.projection.CountsAssessment;
import org.growthline.engine.projection.CountsInput;
import org.growthline.engine.projection.Evidence;
import org.growthline.engine.tracking.GroupedFit;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ExamplesTest {
    @TestFactory
    Stream<DynamicTest> reproducesEveryExample() {
        return Stream.of("published", "computed")
                .flatMap(file -> Examples.read(file).stream())
                .map(example -> DynamicTest.dynamicTest(example.name(), () -> example.verify(calculate(example))));
    }

    @Test
    void aToleranceBeyondTheLastPrintedDigitHasItsReason() {
        assertThat(Examples.read("published").stream().flatMap(example -> example.figures().stream()))
                .filteredOn(figure -> figure.value() != null
                        && figure.tolerance()
                                > Math.min(
                                        1,
                                        BigDecimal.valueOf(figure.value()).ulp().doubleValue()
                                                * (figure.value() % 1 == 0 ? 10 : 1)))
                .isNotEmpty()
                .allSatisfy(
                        figure -> assertThat(figure.reason()).as(figure.field()).isNotBlank());
    }

    private static Object calculate(Examples.Example example) {
        return switch (example.calculator()) {
            case "plan" -> Plan.solve(example.input(PlanInput.class)).result();
            case "demonstration" -> Demonstration.of(example.input(Demonstration.Input.class));
            case "assess" -> Assessment.of(example.input(AssessmentInput.class));
            case "grouped" -> GroupedFit.of(example.input(GroupedFit.Input.class));
            case "counts" -> CountsAssessment.of(example.input(CountsInput.class));
            case "one-shot/plan" -> OneShotPlan.solve(example.input(OneShotPlan.Input.class));
            case "one-shot/demonstration" -> OneShotDemonstration.of(example.input(OneShotDemonstration.Input.class));
            case "one-shot/track" -> OneShotTracking.of(example.input(OneShotTracking.Input.class));
            case "one-shot/project" -> OneShotProjection.of(example.input(OneShotProjection.Input.class));
            case "accelerated" -> Accelerated.of(example.input(Accelerated.Input.class));
            case "forecast" -> ForecastResult.of(Evidence.of(example.input(AssessmentInput.class)));
            default -> throw new AssertionError(example.calculator());
        };
    }
}
