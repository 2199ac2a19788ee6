package org.growthline.web.projection;

import static org.growthline.web.report.Cell.bounds;
import static org.growthline.web.report.Cell.exact;
import static org.growthline.web.report.Cell.figure;
import static org.growthline.web.report.Cell.text;

import java.util.List;
import org.growthline.engine.projection.Ampm;
import org.growthline.engine.projection.Assessment;
import org.growthline.engine.projection.CrowExtended;
import org.growthline.engine.projection.Projection;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.CrowProjection;
import org.growthline.program.analysis.Milestone;
import org.growthline.program.analysis.TestData;
import org.growthline.program.analysis.TimeResults;
import org.growthline.program.findings.fits.FitFindings;
import org.growthline.program.findings.status.MetricStatus;
import org.growthline.program.record.Settings;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Measure;
import org.growthline.web.report.MethodNote;
import org.growthline.web.report.Section;
import org.growthline.web.report.Table;
import org.growthline.web.report.Term;
import org.jspecify.annotations.Nullable;

/** Crow's projection, AMPM beside it, and how both have moved. */
final class ProjectionReport {

    private ProjectionReport() {}

    static Section section(Analysis analysis, TimeResults results) {
        Measure measure = Measure.of(analysis);
        Section.Builder section = measure.titled("projection", "projection.title");
        analysis.crow()
                .ifPresentOrElse(
                        crow -> describe(section, analysis, crow), () -> section.lead(MetricStatus.obstacle(analysis)));
        results.evaluation().ifPresent(evaluation -> {
            FitFindings.cutOff(analysis).ifPresent(section::note);
            FitFindings.warnings(evaluation).forEach(section::warning);
            Assessment result = evaluation.assessment();
            if (results.closedData() instanceof TestData.Counts) {
                section.remark(MethodNote.PROJECTED_FROM_COUNTS);
            } else if (result.ampm() == null) {
                section.remark(MethodNote.NO_AMPM);
            }
            if (result.projection() != null || result.ampm() != null || result.ampmStein() != null) {
                section.table(models(analysis, result));
            }
            if (analysis.milestones().size() > 1) {
                section.table(history(analysis)).remark(MethodNote.TODAYS_SCORING);
            }
        });
        return section.build();
    }

    private static void describe(Section.Builder section, Analysis analysis, CrowProjection crow) {
        Measure measure = Measure.of(analysis);
        Assessment result = crow.evaluation().assessment();
        Projection nominal = crow.projection();
        Settings settings = analysis.settings();
        String demonstrated = analysis.runsOn()
                ? measure.words("projection.demonstratedWhenClosed")
                : Term.DEMONSTRATED.label(measure);
        section.lead(FitFindings.Gain.of(crow))
                .estimate(
                        demonstrated,
                        Term.DEMONSTRATED,
                        settings,
                        result.demonstratedMtbf(),
                        result.demonstratedMtbfLower(),
                        result.demonstratedMtbfUpper())
                .estimate(
                        Term.PROJECTED,
                        settings,
                        nominal.projectedMtbf(),
                        nominal.projectedMtbfLower(),
                        nominal.projectedMtbfUpper())
                .estimate(
                        Term.GROWTH_POTENTIAL,
                        settings,
                        nominal.growthPotentialMtbf(),
                        nominal.growthPotentialMtbfLower(),
                        nominal.growthPotentialMtbfUpper());
        if (nominal.timeToGoal() != null) {
            String goal = measure.exact(analysis.plan().goalMtbf());
            section.fact(Term.TIME_TO_GOAL, measure.of(nominal.timeToGoal()), measure.words("projection.goalIs", goal));
        } else {
            String why = crow.fit().discoverySlows()
                    ? measure.words("projection.goalIsAbovePotential")
                    : measure.words("projection.discoveryIsNotSlowing");
            section.fact(Term.TIME_TO_GOAL, measure.words("projection.notReached"), why);
        }
        section.chart(ProjectionCharts.discovery(analysis, crow.evaluation())).remark(MethodNote.CROWS_BOUNDS);
        FitFindings.ampmApart(crow).ifPresent(section::note);
        if (analysis.milestones().stream().filter(m -> m.projection() != null).count() > 1) {
            section.chart(ProjectionCharts.drift(analysis));
        }
        workings(section, crow);
    }

    private static Table.Builder models(Analysis analysis, Assessment result) {
        Measure measure = Measure.of(analysis);
        String label = analysis.settings().boundsLabel();
        Table.Builder table = measure.table("projection.modelsTable", measure.exact(result.endTime()), label);
        row(table, measure.parts("projection.nominalRow"), result.projection());
        row(table, measure.parts("projection.actualRow"), result.actualProjection());
        Ampm ampm = result.ampm();
        if (ampm != null) {
            table.row(
                    text("AMPM"),
                    figure(ampm.projectedMtbf()),
                    bounds(null, null),
                    figure(ampm.growthPotentialMtbf()),
                    bounds(null, null),
                    figure(ampm.averageFixEffectiveness()),
                    measure.text("projection.ampmCredits"));
        }
        if (result.ampmStein() != null) {
            table.row(
                    text("AMPM-Stein"),
                    figure(result.ampmStein().projectedMtbf()),
                    bounds(null, null),
                    figure(null),
                    bounds(null, null),
                    figure(null),
                    measure.text("projection.steinCredits"));
        }
        return table;
    }

    /** Adds the steps from the failures to the projection. */
    static void workings(Section.Builder section, CrowProjection crow) {
        CrowExtended fit = crow.fit();
        Assessment result = crow.evaluation().assessment();
        double end = fit.endTime();
        double rate = fit.discovery().rate(end);
        double intensity = fit.demonstratedIntensity();
        if (result.constantRate()) {
            section.working("projection.plainIntensityWorking", result.failures(), end, intensity);
        } else {
            double beta = intensity * end / result.failures();
            section.working("projection.demonstratedIntensityWorking", result.failures(), beta, end, intensity);
        }
        section.working(
                        "projection.rateOfNewBdModesWorking",
                        fit.discovery().anchorModes(),
                        fit.discovery().beta(),
                        end,
                        rate)
                .working(
                        "projection.growthPotentialWorking",
                        intensity,
                        fit.credit(),
                        fit.fixEffectiveness(),
                        fit.openShare(),
                        rate,
                        fit.curve().growthPotentialMtbf())
                .working(
                        "projection.projectedLevelWorking",
                        fit.growthPotentialIntensity(),
                        fit.fixEffectiveness(),
                        rate,
                        fit.curve().mtbf(end));
    }

    /** {@code words} are the model's name, and what it credits. */
    private static void row(Table.Builder table, List<String> words, @Nullable Projection one) {
        if (one != null) {
            table.row(
                    text(words.get(0)),
                    figure(one.projectedMtbf()),
                    bounds(one.projectedMtbfLower(), one.projectedMtbfUpper()),
                    figure(one.growthPotentialMtbf()),
                    bounds(one.growthPotentialMtbfLower(), one.growthPotentialMtbfUpper()),
                    figure(one.averageFixEffectiveness()),
                    text(words.get(1)));
        }
    }

    private static Table.Builder history(Analysis analysis) {
        Measure measure = Measure.of(analysis);
        Table.Builder table = measure.table("projection.historyTable");
        for (Milestone point : analysis.milestones()) {
            Projection then = point.projection();
            table.row(
                    point.phase() == null
                            ? measure.text("projection.analysisPoint")
                            : measure.text("projection.phaseEnd", point.phase()),
                    Cell.time(point.tracking().time()),
                    exact(point.tracking().failures()),
                    figure(point.tracking().demonstrated().mtbf()),
                    figure(then == null ? null : then.projectedMtbf()),
                    figure(then == null ? null : then.growthPotentialMtbf()),
                    figure(then == null ? null : then.discoveryBeta()));
        }
        return table;
    }
}
