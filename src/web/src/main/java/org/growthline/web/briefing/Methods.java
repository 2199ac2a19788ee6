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
        Measure measure = Measure.of(analysis);
        ResultReports reports = ResultReports.of(analysis);
        long excluded = analysis.counted().stream()
                .flatMap(phase -> requireNonNull(phase.log()).rows().stream())
                .filter(row -> !row.counts())
                .count();
        long edited = analysis.ledger().modes().stream()
                .filter(mode -> mode.fileClassification() != null && mode.classification() != mode.fileClassification())
                .count();
        Table.Builder table = measure.table("methods.methodsTable")
                .row(
                        measure.text("methods.plan"),
                        measure.text(
                                "methods.planVersion",
                                metric.plan().modelLabel(analysis.plan()),
                                metric.version(),
                                metric.baselineVersion()));
        if (!metric.definition().countsAll()) {
            table.row(
                    measure.text("methods.severities"), text(metric.definition().describe() + "."));
        }
        if (analysis.counted().stream().anyMatch(PhaseData::dated)) {
            table.row(measure.text("methods.testTime"), measure.text("methods.timeFromMeters"));
        }
        if (analysis.latest().isPresent()) {
            table.row(measure.text("methods.tracking"), text(reports.trackingMethod()))
                    .row(
                            measure.text("methods.data"),
                            measure.text(
                                    "methods.dataEdits",
                                    Figures.count(excluded, "row"),
                                    Figures.count(edited, "mode")));
        }
        reports.projectionMethod()
                .ifPresent(method -> table.row(measure.text("methods.projection"), text(method.projection()))
                        .row(measure.text("methods.status"), text(method.status())));
        if (GoalForecast.of(analysis).isPresent()) {
            table.row(measure.text("methods.forecast"), measure.text("methods.ownModel"));
        }
        return measure.titled("methods", "methods.title").table(table).build();
    }
}
