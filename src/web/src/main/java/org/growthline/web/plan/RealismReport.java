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
        Section.Builder section = measure.titled("realism", "realism.title")
                .badge(measure.say(time.allowance()), time.allowance().tone())
                .lead(time)
                .table(course.rest()
                        .map(rest -> implications(rest, time))
                        .orElseGet(() -> implications(Realism.of(plan), time)));
        PlanParts.of(course, measure).addRealismNotes(section, time);
        return section.build();
    }

    private Table.Builder implications(RestOfPlan rest, PlanRealism.Time time) {
        Cell crowsView = time.planned() > 0 ? said(PlanRealism.crow(time)) : text("");
        Cell modes = figure(rest.expectedBModes());
        return measure.table("realism.restOfPlanTable")
                .row(
                        measure.text("realism.plannedTimeLeft"),
                        time(rest.plannedTime()),
                        measure.text("realism.timeLeftMeans"))
                .row(measure.text("realism.crowsFurtherTime"), time(rest.crowTime()), crowsView)
                .row(measure.text("realism.bModesStillExpected"), modes, measure.text("realism.modesLeftMeans"));
    }

    private Table.Builder implications(Realism realism, PlanRealism.Time time) {
        Cell planned = time(realism.plannedTime());
        Table.Builder table = measure.table("realism.impliedTable")
                .row(measure.text("realism.plannedTime"), planned, measure.text("realism.plannedTimeMeans"))
                .row(measure.text("realism.crowTime"), time(realism.crowTime()), said(PlanRealism.crow(time)));
        PlanParts.of(course, measure).addImplications(table, realism);
        Double jump = realism.firstJumpShare();
        if (jump != null) {
            table.row(measure.text("realism.firstJump"), Cell.percent(jump), said(PlanRealism.firstJump(jump)));
        }
        return table.row(
                measure.text("realism.largestAModeShare"),
                Cell.percent(Math.floor(100 * Math.max(0, realism.largestAModeShare()) + 1e-9) / 100),
                said(new PlanRealism.AModeRoom(realism.largestAModeShare() >= 0)));
    }

    static void addExpectedModes(Table.Builder table, Measure measure, @Nullable Double modes) {
        if (modes != null) {
            table.row(measure.text("realism.expectedBModes"), figure(modes), measure.text("realism.modesMeans"));
        }
    }

    public Section risks(Settings settings) {
        PlanRisks risks = PlanRisks.of(course, settings);
        Table.Builder table = measure.table("realism.risksTable");
        for (PlanRisks.Item item : risks.items()) {
            DoubleFunction<String> shown = item.risk() == Risk.GOAL_TO_INITIAL ? Figures::exact : Wording::finePercent;
            table.row(
                    measure.text(item.risk().labelKey()),
                    Cell.badge(measure.words("realism.risk." + item.tone()), item.tone()),
                    said(item),
                    text((item.risk().lowIncluded() ? "≤\u00A0" : "<\u00A0")
                            + shown.apply(item.band().low())),
                    text(">\u00A0" + shown.apply(item.band().high())));
        }
        return measure.titled("risks", "realism.risksTitle")
                .lead(risks)
                .table(table)
                .remark(MethodNote.BANDS)
                .build();
    }

    public Section models() {
        double end = plan.timeline().last().endTime();
        List<Series> curves = new ArrayList<>();
        Table.Builder table = measure.table("realism.modelsTable");
        for (PlanModel model : PlanModel.values()) {
            Plan other = Realism.alternative(plan, model);
            Cell name = model == plan.model() ? measure.text("realism.thisPlan", model.label()) : text(model.label());
            if (other == null) {
                table.row(name, figure(null), figure(null), measure.text("realism.notCovered"));
                continue;
            }
            Series curve = Series.curve(
                    model.label(), Series.Style.LINE, 0, end, other::actualMtbf, GrowthChart.corners(other));
            curves.add(curve.shaded(List.of(PlanModel.values()).indexOf(model)));
            PlanResult result = other.result();
            Cell pace = text(model.definition().describePace(other.input()));
            table.row(name, figure(result.finalActualMtbf()), figure(result.nominalTimeToGoal()), pace);
        }
        curves.add(Series.level(measure.words("realism.goal"), Series.Style.POTENTIAL, plan.goalMtbf(), 0, end));
        return measure.titled("models", "realism.modelsTitle")
                .chart(Chart.of(
                        measure.words("realism.modelsChart"), measure.timeAxis(end), measure.levelAxis(), curves))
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
