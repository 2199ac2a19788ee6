package org.growthline.web.briefing;

import static java.util.Objects.requireNonNull;
import static org.growthline.web.report.Cell.text;

import java.util.function.BiConsumer;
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
        Table.Builder table = measure.table("methods.methodsTable");
        BiConsumer<String, String> row = (key, method) -> table.row(measure.text(key), text(method));
        String model = metric.plan().modelLabel(analysis.plan());
        row.accept(
                "methods.plan",
                measure.words("methods.planVersion", model, metric.version(), metric.baselineVersion()));
        if (!metric.definition().countsAll()) {
            row.accept("methods.severities", metric.definition().describe() + ".");
        }
        if (analysis.counted().stream().anyMatch(PhaseData::dated)) {
            row.accept("methods.testTime", measure.words("methods.timeFromMeters"));
        }
        if (analysis.latest().isPresent()) {
            row.accept("methods.tracking", reports.trackingMethod());
            row.accept(
                    "methods.data",
                    measure.words("methods.dataEdits", Figures.count(excluded, "row"), Figures.count(edited, "mode")));
        }
        reports.projectionMethod().ifPresent(method -> {
            row.accept("methods.projection", method.projection());
            row.accept("methods.status", method.status());
        });
        if (GoalForecast.of(analysis).isPresent()) {
            row.accept("methods.forecast", measure.words("methods.ownModel"));
        }
        return measure.titled("methods", "methods.title").table(table).build();
    }
}
