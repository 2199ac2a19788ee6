package org.growthline.web.briefing;

import static java.util.Objects.requireNonNull;
import static org.growthline.web.report.Cell.text;

import org.growthline.engine.Figures;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.TestData;
import org.growthline.program.findings.forecast.GoalForecast;
import org.growthline.program.record.plans.Metric;
import org.growthline.program.scoring.PhaseData;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Section;
import org.growthline.web.report.Table;

/** How a metric's figures were made. */
final class Methods {
    private Methods() {}

    static Section of(Analysis analysis) {
        Metric metric = analysis.metric();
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
            table.row(
                            text("Tracking"),
                            text((analysis.kind().oneShot()
                                            ? "Crow's discrete model with profile-likelihood bounds, or successes over trials with exact bounds while no fix has been tested"
                                            : analysis.data() instanceof TestData.Counts
                                                    ? "Crow-AMSAA on counts per interval, with approximate bounds"
                                                    : "Crow-AMSAA with Crow's exact bounds, or time over failures with chi-square bounds while no fix has been tested")
                                    + "; "
                                    + (analysis.kind().oneShot()
                                            ? "two-sided " + analysis.settings().boundsLabel()
                                            : analysis.settings().describe())
                                    + "."))
                    .row(
                            text("Data"),
                            text(Figures.count(excluded, "row") + " excluded, and " + Figures.count(edited, "mode")
                                    + " classified otherwise than in the logs."));
        }
        if (analysis.outlook().isPresent()) {
            table.row(
                            text("Projection"),
                            text(
                                    "Crow Extended continuous evaluation at the last closed phase, with the multi-phase projection of Crow (2015). It credits every open fix with its assessed effectiveness, or "
                                            + Figures.exact(analysis.defaultFixEffectiveness())
                                            + " by default. Its bounds are approximate, and not confirmed by a primary source."
                                            + (analysis.closedData() instanceof TestData.Counts
                                                    ? " Its use with counts is Growthline's own extension."
                                                    : "")))
                    .row(
                            text("Status"),
                            text(
                                    "On track if the projection meets the plan's curve now and the updated curve meets the goal. Too close to call if a miss is within the 80% bounds."));
        }
        if (analysis.trialOutlook().isPresent()) {
            table.row(
                            text("Projection"),
                            text(
                                    "Hall and Mosleh's, from the last closed phase, taken second-hand. It credits every open fix with its assessed effectiveness, or "
                                            + Figures.exact(analysis.defaultFixEffectiveness()) + " by default."))
                    .row(
                            text("Status"),
                            text(
                                    "On track if the projection meets the plan's next step. Too close to call if a miss is within the 80% bounds. If no mode failed twice, the phase's own bounds decide."));
        }
        if (GoalForecast.of(analysis).isPresent()) {
            table.row(
                    text("Forecast"),
                    text(
                            "Growthline's own Bayesian model on the gamma EOS family. It is not a standard, and does not decide the status."));
        }
        return Measure.of(analysis).section("methods", "Methods").table(table).build();
    }
}
