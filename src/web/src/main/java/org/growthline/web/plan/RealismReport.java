package org.growthline.web.plan;

import static org.growthline.web.report.Cell.figure;
import static org.growthline.web.report.Cell.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.growthline.engine.Figures;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.planning.PlanModel;
import org.growthline.engine.planning.PlanResult;
import org.growthline.engine.planning.Realism;
import org.growthline.engine.planning.RestOfPlan;
import org.growthline.program.Finding;
import org.growthline.program.Tone;
import org.growthline.program.analysis.PlannedCourse;
import org.growthline.program.findings.plans.PlanRealism;
import org.growthline.program.findings.plans.PlanRisks;
import org.growthline.program.record.Settings;
import org.growthline.program.record.plans.Risk;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Chart;
import org.growthline.web.report.Measure;
import org.growthline.web.report.MethodNote;
import org.growthline.web.report.Section;
import org.growthline.web.report.Series;
import org.growthline.web.report.Table;
import org.growthline.web.report.Wording;
import org.jspecify.annotations.Nullable;

/** Whether a plan is realistic, in the views of Crow, Li and AMSAA side by side. */
public final class RealismReport {

    private final PlannedCourse course;
    private final Plan plan;
    private final Measure measure;

    public RealismReport(PlannedCourse course, Measure measure) {
        this.course = course;
        this.plan = course.plan();
        this.measure = measure;
    }

    public Section realism() {
        PlanRealism.Time time = PlanRealism.time(course);
        Section.Builder section = measure.section(
                        "realism", measure.oneShot() ? "Are there enough trials?" : "Is there enough time?")
                .badge(measure.say(time.allowance()), time.allowance().tone())
                .lead(time)
                .table(course.rest()
                        .map(rest -> implications(rest, time))
                        .orElseGet(() -> implications(Realism.of(plan), time)));
        PlanParts.of(course, measure).addRealismNotes(section, time);
        return section.build();
    }

    private Table.Builder implications(RestOfPlan rest, PlanRealism.Time time) {
        return Table.of("What the rest of the plan implies", "Measure", "Value", "Finding")
                .row(
                        text("Planned time left"),
                        time(rest.plannedTime()),
                        text("Up to the last phase's end less its fix delay."))
                .row(
                        text("Crow's further time"),
                        time(rest.crowTime()),
                        time.planned() > 0 ? said(PlanRealism.crow(time)) : text(""))
                .row(
                        text("B-modes still expected"),
                        figure(rest.expectedBModes()),
                        text("The team must yet find, analyse and fix about this many modes."));
    }

    private Table.Builder implications(Realism realism, PlanRealism.Time time) {
        Table.Builder table = Table.of("What the plan implies", "Measure", "Value", "Finding")
                .row(
                        text(measure.oneShot() ? "Planned trials" : "Planned time"),
                        time(realism.plannedTime()),
                        text("The last phase's end less its fix delay: modes seen later are not fixed in time."))
                .row(
                        text(measure.oneShot() ? "At Crow's pace" : "Crow's time"),
                        time(realism.crowTime()),
                        said(PlanRealism.crow(time)));
        PlanParts.of(course, measure).addImplications(table, realism);
        Double jump = realism.firstJumpShare();
        if (jump != null) {
            table.row(text("First jump"), Cell.percent(jump), said(PlanRealism.firstJump(jump)));
        }
        return table.row(
                text("Largest A-mode share"),
                Cell.percent(Math.floor(100 * Math.max(0, realism.largestAModeShare()) + 1e-9) / 100),
                said(new PlanRealism.AModeRoom(realism.largestAModeShare() >= 0)));
    }

    static void addExpectedModes(Table.Builder table, @Nullable Double modes) {
        if (modes != null) {
            table.row(
                    text("Expected B-modes"),
                    figure(modes),
                    text("The team must find, analyse and fix about this many modes."));
        }
    }

    public Section risks(Settings settings) {
        PlanRisks risks = PlanRisks.of(course, settings);
        Table.Builder table = Table.of("Risks", "Item", "Risk", "Finding", "Low", "High");
        for (PlanRisks.Item item : risks.items()) {
            DoubleFunction<String> shown = item.risk() == Risk.GOAL_TO_INITIAL ? Figures::exact : Wording::finePercent;
            table.row(
                    text(measure.named(item.risk().label())),
                    Cell.badge(
                            item.tone() == Tone.GOOD ? "Low" : item.tone() == Tone.WARN ? "Medium" : "High",
                            item.tone()),
                    said(item),
                    text((item.risk().lowIncluded() ? "≤\u00A0" : "<\u00A0")
                            + shown.apply(item.band().low())),
                    text(">\u00A0" + shown.apply(item.band().high())));
        }
        return measure.section("risks", "Risks")
                .lead(risks)
                .table(table)
                .remark(MethodNote.BANDS)
                .build();
    }

    public Section models() {
        double end = plan.timeline().last().endTime();
        List<Series> curves = new ArrayList<>();
        Table.Builder table = Table.of(
                "Each model's answer",
                "Model",
                measure.heading("Final MTBF"),
                measure.heading("Time to goal"),
                "Where its pace comes from");
        for (PlanModel model : PlanModel.values()) {
            Plan other = Realism.alternative(plan, model);
            PlanResult result = other == null ? null : other.result();
            if (other != null) {
                curves.add(Series.curve(
                                model.label(), Series.Style.LINE, 0, end, other::actualMtbf, GrowthChart.corners(other))
                        .shaded(List.of(PlanModel.values()).indexOf(model)));
            }
            table.row(
                    text(model.label() + (model == plan.model() ? " (this plan)" : "")),
                    figure(result == null ? null : result.finalActualMtbf()),
                    figure(result == null ? null : result.nominalTimeToGoal()),
                    text(
                            other == null
                                    ? "It does not cover these inputs."
                                    : model.definition().describePace(other.input())));
        }
        curves.add(Series.level("Goal", Series.Style.POTENTIAL, plan.goalMtbf(), 0, end));
        return measure.section("models", "The models side by side")
                .chart(Chart.of(
                        measure.named("The same initial MTBF, goal and phases in each model"),
                        measure.timeAxis(end),
                        measure.levelAxis(),
                        curves))
                .table(table)
                .build();
    }

    private Cell time(@Nullable Double value) {
        return Cell.number(measure.of(value), value);
    }

    private Cell said(Finding finding) {
        return text(measure.say(finding));
    }
}
