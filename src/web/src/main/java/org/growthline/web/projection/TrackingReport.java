package org.growthline.web.projection;

import static java.util.Objects.requireNonNull;
import static org.growthline.web.report.Cell.exact;
import static org.growthline.web.report.Cell.figure;
import static org.growthline.web.report.Cell.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.growthline.engine.Figures;
import org.growthline.engine.tracking.GroupedFit;
import org.growthline.engine.tracking.MtbfEstimate;
import org.growthline.engine.tracking.PowerLawFit;
import org.growthline.engine.tracking.Tracking;
import org.growthline.program.Finding;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.TestData;
import org.growthline.program.analysis.TrackingResult;
import org.growthline.program.findings.fits.EngineNote;
import org.growthline.program.findings.fits.FitFindings;
import org.growthline.program.record.Settings;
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
        Section.Builder section = measure.titled("tracking", "tracking.title")
                .lead(FitFindings.trend(latest))
                .estimate(
                        fit == null ? measure.words("tracking.average") : measure.words("tracking.byTrend"),
                        null,
                        settings,
                        estimate.mtbf(),
                        estimate.lower(),
                        estimate.upper());
        TrackingParts parts = new TrackingParts(analysis, measure);
        parts.addLowerBound(section, estimate);
        EngineNote.warnings(fit).forEach(section::warning);
        if (fit != null) {
            parts.addBeta(section, fit.beta(), fit.lambda());
            section.fact(Term.GROWTH_RATE, Figures.of(1 - fit.beta()), measure.words("tracking.oneLessBeta"))
                    .table(checks(fit));
            workings(section, fit);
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
        return section.table(parts.phases())
                .remark(new MethodNote.UnderSettings(settings.describe()))
                .build();
    }

    private void workings(Section.Builder section, PowerLawFit fit) {
        int failures = fit.failures();
        double end = fit.endTime();
        double mtbf = requireNonNull(fit.estimate().mtbf());
        if (fit instanceof Tracking) {
            section.working(
                            analysis.settings().biasCorrection()
                                    ? "tracking.correctedBetaWorking"
                                    : "tracking.betaWorking",
                            failures,
                            end,
                            fit.beta())
                    .working("tracking.mtbfWorking", end, failures, fit.beta(), mtbf);
        } else {
            section.working("tracking.betaOfCountsWorking", failures, end, fit.beta())
                    .working("tracking.mtbfOfCountsWorking", end, failures, fit.beta(), mtbf);
        }
    }

    private Table.Builder checks(PowerLawFit fit) {
        Table.Builder table = measure.table("tracking.checksOfModelTable");
        if (fit instanceof Tracking exact) {
            Tracking.Duane duane = exact.duane();
            check(
                    table,
                    "tracking.cramerVonMises",
                    exact.cramerVonMises(),
                    new FitFindings.CramerVonMises(exact.fitsPoorly(), exact.cramerVonMisesCritical()));
            check(
                    table,
                    "tracking.laplaceTrendTest",
                    exact.laplace(),
                    new FitFindings.Laplace(FitFindings.direction(exact)));
            check(
                    table,
                    "tracking.duanesGrowthRate",
                    duane == null ? null : duane.growthRate(),
                    new FitFindings.Duane(duane));
        } else {
            GroupedFit grouped = (GroupedFit) fit;
            check(table, "tracking.chiSquare", grouped.chiSquare(), FitFindings.chiSquare(grouped));
        }
        return table;
    }

    private void check(Table.Builder table, String key, @Nullable Double value, Finding finding) {
        table.row(measure.text(key), figure(value), text(measure.say(finding)));
    }

    private Series observed() {
        String name = measure.words("tracking.observed");
        if (analysis.data() instanceof TestData.Counts grouped) {
            return Series.running(name, grouped.intervals());
        }
        DoubleStream times = analysis.counted().stream()
                .flatMapToDouble(
                        phase -> DoubleStream.of(requireNonNull(phase.log()).failureTimes()));
        return Series.cumulative(name, times.toArray());
    }

    private void charts(Section.Builder section, @Nullable PowerLawFit fit, Chart.Scale scale) {
        Series observed = observed();
        List<Point> counts = observed.points();
        List<Series> failures = new ArrayList<>(List.of(observed));
        List<Series> mtbfs = new ArrayList<>(List.of(Series.of(
                measure.words("tracking.observedCumulative"),
                Series.Style.OBSERVED,
                counts.stream()
                        .map(p -> Point.of(p.x(), p.x() / requireNonNull(p.y())))
                        .toList())));
        if (fit != null) {
            BiFunction<String, DoubleFunction<@Nullable Double>, Series> fitted = (key, value) -> Series.curve(
                    measure.words(key), Series.Style.LINE, counts.get(0).x(), fit.endTime(), value);
            failures.add(fitted.apply("tracking.crowAmsaa", fit::expectedFailures));
            mtbfs.add(fitted.apply("tracking.fittedCumulative", time -> time / fit.expectedFailures(time)));
            mtbfs.add(fitted.apply("tracking.fittedInstantaneous", fit::mtbfAt).shaded(2));
        }
        mtbfs.addAll(alternatives.curves(latest.time()));
        Chart.Axis time = measure.timeAxis(latest.time()).scaled(scale);
        String counted = measure.words("tracking.failures");
        Chart.Axis count = scale == Chart.Scale.LOG ? Chart.Axis.of(counted).scaled(scale) : Chart.Axis.count(counted);
        section.chart(Chart.of(measure.words("tracking.cumulativeFailures"), time, count, failures))
                .chart(Chart.of(
                        measure.metric(),
                        time,
                        measure.levelAxis().from(0.0, null).scaled(scale),
                        mtbfs));
    }
}
