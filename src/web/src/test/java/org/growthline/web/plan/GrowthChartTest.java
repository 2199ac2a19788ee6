package org.growthline.web.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.growthline.engine.planning.Demonstration;
import org.growthline.engine.planning.Phase;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.program.record.plans.PlanDocumentBuilder;
import org.growthline.web.InMemory;
import org.growthline.web.report.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Phases of 100 h at 100 h a week, each followed by three weeks for fixes. */
class GrowthChartTest {
    private static ProgramState program(int phases) {
        return InMemory.program(
                "MTBF",
                PlanDocumentBuilder.builder(PlanDocument.of(
                                InMemory.node()
                                        .phases(IntStream.rangeClosed(1, phases)
                                                .mapToObj(i -> new Phase("", 100.0 * i, 0))
                                                .toList())
                                        .build(),
                                null))
                        .paces(Collections.nCopies(phases, new PlanDocument.Pace(null, 1, 100, null, 3)))
                        .build());
    }

    private static List<Series.Point> points(ProgramState program, Series.Style style) {
        return GrowthChart.of(InMemory.analysis(program)).build(true).series().stream()
                .filter(one -> one.style() == style)
                .findFirst()
                .orElseThrow()
                .points()
                .stream()
                .filter(point -> point.y() != null)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 12, 13, 50})
    void stepsStandInTheSameWeeksWithOrWithoutLabels(int phases) {
        assertThat(points(program(phases), Series.Style.STEPS))
                .extracting(Series.Point::x)
                .startsWith(0.0, 1.0, 4.0, 5.0, 8.0, 9.0)
                .hasSize(2 * phases);
    }

    @Test
    void anOverrunKeepsThePausesAndTheCurveIsFlatThroughThem() {
        ProgramState late = InMemory.logged(program(3), 150, "Time / 20");
        assertThat(points(late, Series.Style.STEPS))
                .extracting(Series.Point::x)
                .containsExactly(0.0, 1.5, 4.5, 5.0, 8.0, 9.0);
        assertThat(points(late, Series.Style.ACTUAL).stream()
                        .filter(point -> point.x() >= 1.5 && point.x() <= 4.5)
                        .map(Series.Point::y))
                .hasSizeGreaterThan(1)
                .satisfies(values -> assertThat(Set.copyOf(values)).hasSize(1));
    }

    /** 500 h at 100 h a week, three weeks after the third phase ends in week 9, at 0.9 of the goal. */
    @Test
    void theOperationalTestIsAStepAfterTheLastCorrectiveActionPeriod() {
        ProgramState program = InMemory.program(
                "MTBF",
                PlanDocumentBuilder.builder(program(3).metrics().get(0).plan())
                        .requirement(8.0)
                        .test(new Demonstration.Input(8.0, 500.0, 0.8, 0.7, 0.1))
                        .build());
        assertThat(points(program, Series.Style.TEST))
                .extracting(point -> List.of(point.x(), point.y()))
                .containsExactly(List.of(12.0, 10.35), List.of(17.0, 10.35));
        assertThat(GrowthChart.of(InMemory.analysis(program)).build(true).series().stream()
                        .filter(one -> one.style() == Series.Style.PAUSES)
                        .flatMap(one -> one.points().stream())
                        .map(Series.Point::x))
                .containsExactly(1.0, 4.0, 5.0, 8.0, 9.0, 12.0);
    }
}
