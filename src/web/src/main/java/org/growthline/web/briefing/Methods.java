package org.growthline.web.briefing;

import static java.util.Objects.requireNonNull;
import static org.growthline.web.report.Cell.text;

import org.growthline.engine.Figures;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.findings.forecast.GoalForecast;
import org.growthline.program.record.plans.Metric;
import org.growthline.program.scoring.PhaseData;
import org.growthline.web.projection.ResultReports;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Section;
import org.growthline.web.report.Table;

/** How a metric's figures were made. */
final class Methods {
    private Methods() {}

    static Section of(Analysis analysis) {
        Metric metric = analysis.metric();
        ResultReports reports = ResultReports.of(analysis);
        long excluded = analysis.counted().stream()
                .flatMap(phase -> requireNonNull(phase.log()).rows().stream())
                .filter(row -> !row.counts())
                .count();
        long edited = analysis.ledger().modes().stream()
                .filter(mode -> mode.fileClassification() != null && mode.classification() != mode.fileClassification())
                .count();
        Table.Builder table = Table.of("Methods", "Part", "Method")
                .row(
                        text("Plan"),
                        text(metric.plan().modelLabel(analysis.plan()) + ", version " + metric.version()
                                + "; the baseline is version " + metric.baselineVersion() + "."));
        if (!metric.definition().countsAll()) {
            table.row(text("Severities"), text(metric.definition().describe() + "."));
        }
        if (analysis.counted().stream().anyMatch(PhaseData::dated)) {
            table.row(
                    text("Test time"),
                    text(
                            "The sum of every unit's use, linear in days between its meter readings. An incident sits at its own meter plus the other units' use at its date."));
        }
        if (analysis.latest().isPresent()) {
            table.row(text("Tracking"), text(reports.trackingMethod()))
                    .row(
                            text("Data"),
                            text(Figures.count(excluded, "row") + " excluded, and " + Figures.count(edited, "mode")
                                    + " classified otherwise than in the logs."));
        }
        reports.projectionMethod()
                .ifPresent(method -> table.row(text("Projection"), text(method.projection()))
                        .row(text("Status"), text(method.status())));
        if (GoalForecast.of(analysis).isPresent()) {
            table.row(
                    text("Forecast"),
                    text(
                            "Growthline's own Bayesian model on the gamma EOS family. It is not a standard, and does not decide the status."));
        }
        return Measure.of(analysis).section("methods", "Methods").table(table).build();
    }
}
