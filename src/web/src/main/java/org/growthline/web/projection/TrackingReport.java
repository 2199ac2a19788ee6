package org.growthline.web.projection;

import static java.util.Objects.requireNonNull;
import static org.growthline.web.report.Cell.exact;
import static org.growthline.web.report.Cell.figure;
import static org.growthline.web.report.Cell.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.growthline.engine.Figures;
import org.growthline.engine.tracking.GroupedFit;
import org.growthline.engine.tracking.MtbfEstimate;
import org.growthline.engine.tracking.PowerLawFit;
import org.growthline.engine.tracking.Tracking;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.TestData;
import org.growthline.program.analysis.TrackingResult;
import org.growthline.program.findings.fits.EngineNote;
import org.growthline.program.findings.fits.FitFindings;
import org.growthline.program.record.Settings;
import org.growthline.program.scoring.PhaseData;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Chart;
import org.growthline.web.report.Measure;
import org.growthline.web.report.MethodNote;
import org.growthline.web.report.Section;
import org.growthline.web.report.Series;
import org.growthline.web.report.Series.Point;
import org.growthline.web.report.Table;
import org.growthline.web.report.Term;
import org.jspecify.annotations.Nullable;

/** The Crow-AMSAA fit over all the data, with the checks of its model. */
final class TrackingReport {
    private final Analysis analysis;
    private final TrackingResult latest;
    private final Measure measure;
    private final AlternativesReport alternatives;

    TrackingReport(Analysis analysis, TrackingResult latest) {
        this.analysis = analysis;
        this.latest = latest;
        this.measure = Measure.of(analysis);
        this.alternatives = new AlternativesReport(analysis);
    }

    Section section(boolean logarithmic) {
        Settings settings = analysis.settings();
        PowerLawFit fit = latest.fit();
        MtbfEstimate estimate = fit == null ? latest.demonstrated() : fit.estimate();
        Section.Builder section = measure.section("tracking", "Tracking")
                .lead(FitFindings.trend(latest))
                .fact(
                        fit == null ? "Average MTBF" : "MTBF by the trend",
                        estimate.mtbf() == null ? "No failure" : measure.of(estimate.mtbf()),
                        settings.boundsLabel() + " "
                                + Cell.bounds(estimate.lower(), estimate.upper())
                                        .text())
                .fact(
                        "One-sided lower bound",
                        measure.of(estimate.oneSidedLower()),
                        "at " + Figures.exact(100 * settings.confidence()) + "% confidence");
        EngineNote.warnings(fit).forEach(section::warning);
        if (fit != null) {
            section.fact(Term.BETA, Figures.of(fit.beta()), "lambda " + Figures.of(fit.lambda()))
                    .fact(Term.GROWTH_RATE, Figures.of(1 - fit.beta()), "1 less beta")
                    .table(checks(fit))
                    .working(
                            "Beta",
                            fit instanceof Tracking
                                    ? "β = N / Σ ln(T / t_i)"
                                            + (settings.biasCorrection() ? ", times (N − 1) / N for bias" : "")
                                    : "the root of Σ n_i Δ(u^β ln u) / Δ(u^β), with u = interval end / T",
                            "N = #, T = #, β = #",
                            fit.failures(),
                            fit.endTime(),
                            fit.beta())
                    .working(
                            "MTBF",
                            "T / (N β), with "
                                    + (fit instanceof Tracking
                                            ? "Crow's exact bounds about the uncorrected estimate"
                                            : "approximate bounds from the likelihood's curvature"),
                            "# / (# × #) = #",
                            fit.endTime(),
                            fit.failures(),
                            fit.beta(),
                            requireNonNull(estimate.mtbf()));
            if (latest.constantRate()) {
                section.note(new FitFindings.PlainAverage(latest.demonstrated().mtbf()));
            }
        }
        if (analysis.data() instanceof TestData.Counts) {
            section.note(MethodNote.GROUPED_FIT);
        }
        if (latest.failures() > 0) {
            charts(section, fit, logarithmic ? Chart.Scale.LOG : Chart.Scale.LINEAR);
        }
        alternatives.addTo(section);
        MethodNote.ofThePast(analysis).forEach(section::remark);
        return section.table(averages(settings))
                .remark(new MethodNote.UnderSettings(settings.describe()))
                .build();
    }

    private Table.Builder checks(PowerLawFit fit) {
        Table.Builder table = Table.of("Checks of the model", "Check", "Value", "Finding");
        if (fit instanceof Tracking exact) {
            Tracking.Duane duane = exact.duane();
            return table.row(
                            text("Cramér-von Mises"),
                            figure(exact.cramerVonMises()),
                            text(measure.say(new FitFindings.CramerVonMises(
                                    exact.fitsPoorly(), exact.cramerVonMisesCritical()))))
                    .row(
                            text("Laplace trend test"),
                            figure(exact.laplace()),
                            text(measure.say(new FitFindings.Laplace(FitFindings.direction(exact)))))
                    .row(
                            text("Duane's growth rate"),
                            figure(duane == null ? null : duane.growthRate()),
                            text(measure.say(new FitFindings.Duane(duane))));
        }
        GroupedFit grouped = (GroupedFit) fit;
        return table.row(
                text("Chi-square"), figure(grouped.chiSquare()), text(measure.say(FitFindings.chiSquare(grouped))));
    }

    private Table.Builder averages(Settings settings) {
        Table.Builder table = Table.of(
                "Each phase alone",
                "Phase",
                measure.heading("Test time"),
                "Failures",
                measure.heading("Average MTBF"),
                settings.boundsLabel(),
                measure.heading("Planned step"));
        for (PhaseData phase : analysis.counted()) {
            MtbfEstimate average = phase.data().average(settings.confidence());
            table.row(
                    text(phase.name() + (phase.running() ? " (running)" : "")),
                    Cell.time(phase.data().length()),
                    exact(phase.data().failures()),
                    figure(average.mtbf()),
                    Cell.bounds(average.lower(), average.upper()),
                    figure(analysis.course().step(phase.number() - 1)));
        }
        return table;
    }

    private void charts(Section.Builder section, @Nullable PowerLawFit fit, Chart.Scale scale) {
        List<Point> counts = analysis.data() instanceof TestData.Counts grouped
                ? Series.running("", grouped.intervals()).points()
                : Series.cumulative(
                                "",
                                analysis.counted().stream()
                                        .flatMapToDouble(phase -> DoubleStream.of(
                                                requireNonNull(phase.log()).failureTimes()))
                                        .toArray())
                        .points();
        List<Series> failures = new ArrayList<>(List.of(Series.of("Observed", Series.Style.OBSERVED, counts)));
        List<Series> mtbfs = new ArrayList<>(List.of(Series.of(
                "Observed, cumulative",
                Series.Style.OBSERVED,
                counts.stream()
                        .map(p -> Point.of(p.x(), p.x() / requireNonNull(p.y())))
                        .toList())));
        if (fit != null) {
            double first = counts.get(0).x();
            failures.add(Series.curve("Crow-AMSAA", Series.Style.LINE, first, fit.endTime(), fit::expectedFailures));
            mtbfs.add(Series.curve(
                    "Fitted, cumulative",
                    Series.Style.LINE,
                    first,
                    fit.endTime(),
                    time -> time / fit.expectedFailures(time)));
            mtbfs.add(Series.curve("Fitted, instantaneous", Series.Style.LINE, first, fit.endTime(), fit::mtbfAt)
                    .shaded(2));
        }
        mtbfs.addAll(alternatives.curves(latest.time()));
        Chart.Axis time = measure.timeAxis(latest.time()).scaled(scale);
        section.chart(Chart.of(
                        "Cumulative failures",
                        time,
                        scale == Chart.Scale.LOG
                                ? Chart.Axis.of("Failures").scaled(scale)
                                : Chart.Axis.count("Failures"),
                        failures))
                .chart(Chart.of(
                        measure.metric(),
                        time,
                        measure.levelAxis().from(0.0, null).scaled(scale),
                        mtbfs));
    }
}
