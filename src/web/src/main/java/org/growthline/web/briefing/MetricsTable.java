package org.growthline.web.briefing;

import static org.growthline.web.report.Cell.text;

import java.util.Optional;
import org.growthline.engine.Figures;
import org.growthline.engine.planning.Acceptance;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.projection.Standing;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.program.findings.forecast.GoalForecast;
import org.growthline.program.findings.plans.PlanRating;
import org.growthline.program.findings.status.MetricStatus;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Odds;
import org.growthline.web.report.Table;

/** A line for each metric, which is all that grows with their number on the front pages. */
final class MetricsTable {
    private MetricsTable() {}

    static Table.Builder inTest(ProgramAnalysis program) {
        Measure first = Measure.of(program.metrics().get(0));
        Table.Builder table = first.table("briefing.statusTable");
        for (Analysis one : program.metrics()) {
            Optional<GoalForecast> forecast = GoalForecast.of(one);
            Double requirement = one.metric().plan().requirement();
            Acceptance test = one.metric().plan().demonstration();
            table.row(
                    text(one.metric().name()),
                    Cell.badge(one.status().label(), MetricStatus.tone(one.status())),
                    plan(one),
                    first.cell(one.latest()
                            .map(latest -> latest.demonstrated().mtbf())
                            .orElse(null)),
                    first.cell(one.position().map(Standing.Check::mtbf).orElse(null)),
                    first.cell(one.plan().goalMtbf()),
                    first.cell(requirement),
                    odds(forecast.map(GoalForecast::goalChance)),
                    odds(forecast.map(
                            odds -> requirement == null ? null : odds.atEnd().chanceOfAtLeast(requirement))),
                    odds(forecast.map(odds -> test == null ? null : odds.atEnd().chanceOfPassing(test))));
        }
        return table;
    }

    static Table.Builder planned(ProgramAnalysis program) {
        Measure first = Measure.of(program.metrics().get(0));
        Table.Builder table = first.table("briefing.planTable");
        for (Analysis one : program.metrics()) {
            Plan plan = one.plan();
            Acceptance test = one.metric().plan().demonstration();
            table.row(
                    text(one.metric().name()),
                    plan(one),
                    text(one.metric().plan().modelLabel(plan)),
                    first.cell(plan.initialMtbf()),
                    first.cell(plan.goalMtbf()),
                    first.cell(one.metric().plan().requirement()),
                    first.cell(plan.growthPotentialMtbf()),
                    Cell.percent(
                            test == null
                                    ? null
                                    : test.passProbabilityAfterDevelopment(Math.min(
                                            plan.goalMtbf(), plan.result().finalActualMtbf()))));
        }
        return table;
    }

    private static Cell plan(Analysis one) {
        PlanRating.Grade grade = PlanRating.of(one).grade();
        return Cell.badge(Measure.of(one).say(grade), grade.tone);
    }

    private static Cell odds(Optional<Double> chance) {
        return text(chance.map(Odds::of).orElse(Figures.ABSENT));
    }
}
