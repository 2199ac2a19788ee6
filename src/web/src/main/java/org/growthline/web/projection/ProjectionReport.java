package org.growthline.web.projection;

import static java.util.Objects.requireNonNull;
import static org.growthline.web.report.Cell.bounds;
import static org.growthline.web.report.Cell.exact;
import static org.growthline.web.report.Cell.figure;
import static org.growthline.web.report.Cell.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.growthline.engine.projection.Ampm;
import org.growthline.engine.projection.Assessment;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.CrowExtended;
import org.growthline.engine.projection.Evaluation;
import org.growthline.engine.projection.Mode;
import org.growthline.engine.projection.Projection;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.CrowProjection;
import org.growthline.program.analysis.Milestone;
import org.growthline.program.analysis.TestData;
import org.growthline.program.analysis.TimeResults;
import org.growthline.program.findings.fits.FitFindings;
import org.growthline.program.findings.status.MetricStatus;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Chart;
import org.growthline.web.report.Measure;
import org.growthline.web.report.MethodNote;
import org.growthline.web.report.Section;
import org.growthline.web.report.Series;
import org.growthline.web.report.Table;
import org.growthline.web.report.Term;
import org.jspecify.annotations.Nullable;

/** Crow's projection, AMPM beside it, and how both have moved. */
final class ProjectionReport {

    private ProjectionReport() {}

    static Section section(Analysis analysis, TimeResults results) {
        Measure measure = Measure.of(analysis);
        Section.Builder section = measure.section("projection", "Projection");
        analysis.crow()
                .ifPresentOrElse(
                        outlook -> describe(section, analysis, outlook),
                        () -> section.lead(MetricStatus.obstacle(analysis)));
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

    private static void describe(Section.Builder section, Analysis analysis, CrowProjection outlook) {
        Measure measure = Measure.of(analysis);
        Assessment result = outlook.evaluation().assessment();
        Projection nominal = outlook.projection();
        String label = analysis.settings().boundsLabel() + " ";
        section.lead(FitFindings.Gain.of(outlook))
                .fact(
                        analysis.runsOn() ? "Demonstrated at the last closed phase" : Term.DEMONSTRATED.label(),
                        Term.DEMONSTRATED,
                        measure.of(result.demonstratedMtbf()),
                        label
                                + bounds(result.demonstratedMtbfLower(), result.demonstratedMtbfUpper())
                                        .text())
                .fact(
                        Term.PROJECTED,
                        measure.of(nominal.projectedMtbf()),
                        label
                                + bounds(nominal.projectedMtbfLower(), nominal.projectedMtbfUpper())
                                        .text())
                .fact(
                        Term.GROWTH_POTENTIAL,
                        measure.of(nominal.growthPotentialMtbf()),
                        label
                                + bounds(nominal.growthPotentialMtbfLower(), nominal.growthPotentialMtbfUpper())
                                        .text())
                .fact(
                        Term.TIME_TO_GOAL,
                        nominal.timeToGoal() == null ? "Not reached" : measure.of(nominal.timeToGoal()),
                        nominal.timeToGoal() != null
                                ? "goal: " + measure.exact(analysis.plan().goalMtbf())
                                : outlook.fit().discoverySlows()
                                        ? "the goal is above the potential"
                                        : "discovery is not slowing")
                .chart(discovery(analysis, outlook.evaluation()))
                .remark(MethodNote.CROWS_BOUNDS);
        FitFindings.ampmApart(outlook).ifPresent(section::note);
        if (analysis.milestones().stream().filter(m -> m.projection() != null).count() > 1) {
            section.chart(drift(analysis));
        }
        workings(section, outlook);
    }

    private static Table.Builder models(Analysis analysis, Assessment result) {
        Measure measure = Measure.of(analysis);
        String label = analysis.settings().boundsLabel();
        Table.Builder table = Table.of(
                "Projections at " + measure.exact(result.endTime()),
                "Model",
                measure.heading("Projected"),
                label,
                measure.heading("Growth potential"),
                label,
                "Mean FEF",
                "What it credits");
        row(table, "Crow, nominal", result.projection(), "Every open fix.");
        row(table, "Crow, actual", result.actualProjection(), "Only the fixes that went in at the end of the phase.");
        Ampm ampm = result.ampm();
        if (ampm != null) {
            table.row(
                    text("AMPM"),
                    figure(ampm.projectedMtbf()),
                    bounds(null, null),
                    figure(ampm.growthPotentialMtbf()),
                    bounds(null, null),
                    figure(ampm.averageFixEffectiveness()),
                    text("AMSAA's maturity projection: every B-mode seen, from first occurrences alone."));
        }
        if (result.ampmStein() != null) {
            table.row(
                    text("AMPM-Stein"),
                    figure(result.ampmStein().projectedMtbf()),
                    bounds(null, null),
                    figure(null),
                    bounds(null, null),
                    figure(null),
                    text("Every B-mode seen, from how often each failed and not when."));
        }
        return table;
    }

    /** Adds the steps from the failures to the projection. */
    static void workings(Section.Builder section, CrowProjection outlook) {
        CrowExtended fit = outlook.fit();
        Assessment result = outlook.evaluation().assessment();
        double end = fit.endTime();
        double rate = fit.discovery().rate(end);
        if (result.constantRate()) {
            section.working(
                    "Demonstrated intensity",
                    "r_D = N / T, as no fix went in before T or no trend can be fitted",
                    "# / # = #",
                    result.failures(),
                    end,
                    fit.demonstratedIntensity());
        } else {
            section.working(
                    "Demonstrated intensity",
                    "r_D = N β / T, with β from the Crow-AMSAA fit",
                    "# × # / # = #",
                    result.failures(),
                    fit.demonstratedIntensity() * end / result.failures(),
                    end,
                    fit.demonstratedIntensity());
        }
        section.working(
                        "Rate of new BD modes",
                        "h(T) = K β_D / T, with β_D fitted to the first failures of the K BD modes",
                        "# × # / # = #",
                        fit.discovery().anchorModes(),
                        fit.discovery().beta(),
                        end,
                        rate)
                .working(
                        "Growth potential",
                        "1 / r_GP, with r_GP = r_D − Σ d_i N_i / T − d (1 − p) h(T); the sum is over the open modes, and p is their share",
                        "1 / (# − # − # × (1 − #) × #) = #",
                        fit.demonstratedIntensity(),
                        fit.credit(),
                        fit.fixEffectiveness(),
                        fit.openShare(),
                        rate,
                        fit.curve().growthPotentialMtbf())
                .working(
                        "Projected MTBF",
                        "1 / (r_GP + d h(T)); the updated curve has h(t) in place of h(T)",
                        "1 / (# + # × #) = #",
                        fit.growthPotentialIntensity(),
                        fit.fixEffectiveness(),
                        rate,
                        fit.curve().mtbf(end));
    }

    private static void row(Table.Builder table, String model, @Nullable Projection one, String credits) {
        if (one != null) {
            table.row(
                    text(model),
                    figure(one.projectedMtbf()),
                    bounds(one.projectedMtbfLower(), one.projectedMtbfUpper()),
                    figure(one.growthPotentialMtbf()),
                    bounds(one.growthPotentialMtbfLower(), one.growthPotentialMtbfUpper()),
                    figure(one.averageFixEffectiveness()),
                    text(credits));
        }
    }

    private static Chart discovery(Analysis analysis, Evaluation evaluation) {
        double end = evaluation.evidence().endTime();
        List<Mode> modes = evaluation.evidence().bModes();
        double[] delayed = modes.stream()
                .filter(mode -> mode.classification() == Classification.BD)
                .mapToDouble(Mode::firstTime)
                .toArray();
        List<Series> series = new ArrayList<>(List.of(
                Series.cumulative("BD modes seen", delayed),
                Series.curve(
                        "Crow's discovery function",
                        Series.Style.LINE,
                        0,
                        end,
                        requireNonNull(evaluation.nominal()).discovery()::modes)));
        Ampm ampm = evaluation.assessment().ampm();
        if (ampm != null) {
            if (modes.size() > delayed.length) {
                series.add(Series.cumulative(
                                "BD and BC modes seen",
                                modes.stream().mapToDouble(Mode::firstTime).toArray())
                        .shaded(2));
            }
            series.add(
                    Series.curve("AMPM", Series.Style.LINE, 0, end, ampm::modes).shaded(2));
        }
        return Chart.of(
                "Discovery of new modes", Measure.of(analysis).timeAxis(end), Chart.Axis.count("Modes seen"), series);
    }

    private static Chart drift(Analysis analysis) {
        BiFunction<String, ToDoubleFunction<Projection>, Series> line = (name, value) -> Series.of(
                name,
                Series.Style.LINE,
                analysis.milestones().stream()
                        .filter(m -> m.projection() != null)
                        .map(m -> Series.Point.of(
                                m.tracking().time(), value.applyAsDouble(requireNonNull(m.projection()))))
                        .toList());
        return Chart.of(
                "How the result has moved",
                Measure.of(analysis).timeAxis(analysis.closedTime()),
                Measure.of(analysis).levelAxis(),
                List.of(
                        line.apply("Projected", Projection::projectedMtbf),
                        line.apply("Growth potential", Projection::growthPotentialMtbf)
                                .shaded(1),
                        Series.of(
                                        "Demonstrated",
                                        Series.Style.DOTS,
                                        analysis.milestones().stream()
                                                .filter(m -> m.tracking().time() <= analysis.closedTime())
                                                .map(m -> Series.Point.of(
                                                        m.tracking().time(),
                                                        m.tracking()
                                                                .demonstrated()
                                                                .mtbf()))
                                                .toList())
                                .shaded(3),
                        Series.level("Goal", Series.Style.GOAL, analysis.plan().goalMtbf(), 0, analysis.closedTime())));
    }

    private static Table.Builder history(Analysis analysis) {
        Measure measure = Measure.of(analysis);
        Table.Builder table = Table.of(
                "The result at each earlier point, with today's scoring",
                "Point",
                measure.heading("Time"),
                "Failures",
                measure.heading("Demonstrated"),
                measure.heading("Projected"),
                measure.heading("Growth potential"),
                "Discovery beta");
        for (Milestone point : analysis.milestones()) {
            Projection then = point.projection();
            table.row(
                    text(point.phaseEnd() ? "End of " + point.phase() : "Analysis point"),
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
