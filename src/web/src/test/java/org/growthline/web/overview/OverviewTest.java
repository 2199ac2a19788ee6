package org.growthline.web.overview;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.program.record.ProgramStateBuilder;
import org.growthline.program.record.plans.Metric;
import org.growthline.program.record.plans.MetricDefinition;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.program.record.plans.SavedPlan;
import org.growthline.web.InMemory;
import org.growthline.web.plan.GrowthChart;
import org.growthline.web.report.Note;
import org.junit.jupiter.api.Test;

class OverviewTest {
    /** Three modes are few, and 30 failures that no fix touches hold the MTBF under 14 h, below the baseline's goal. */
    @Test
    void aCaveatOnThePlanDoesNotFoldAwayOneOnTheData() {
        PlanDocument eased = PlanDocument.of(InMemory.node().build(), null);
        PlanDocument baseline = PlanDocument.of(InMemory.node().goalMtbf(20.0).build(), null);
        ProgramAnalysis program = ProgramAnalysis.of(InMemory.logged(
                ProgramStateBuilder.builder(InMemory.program("MTBF", eased))
                        .metrics(List.of(
                                Metric.first(1, MetricDefinition.MTBF, baseline).with(new SavedPlan(eased, 0))))
                        .build(),
                400,
                "Time,Mode / 7,BD1 / 20,BD2 / 90,BD3"
                        + IntStream.rangeClosed(1, 30)
                                .mapToObj(i -> " / " + 13 * i + ",A")
                                .collect(Collectors.joining())));
        Analysis analysis = program.metrics().get(0);
        assertThat(Overview.of(program, analysis, GrowthChart.of(analysis).build(false))
                        .chief())
                .map(Note::text)
                .anyMatch(text -> text.contains("Against the baseline"))
                .anyMatch(text -> text.contains("only 3 BD modes"));
    }
}
