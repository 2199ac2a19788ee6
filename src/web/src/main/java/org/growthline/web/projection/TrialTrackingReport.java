package org.growthline.web.projection;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.growthline.engine.Figures;
import org.growthline.engine.oneshot.OneShotTracking;
import org.growthline.engine.oneshot.Reliabilities;
import org.growthline.engine.tracking.MtbfEstimate;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.TrackingResult;
import org.growthline.program.analysis.TrialData;
import org.growthline.program.analysis.TrialResults;
import org.growthline.program.findings.fits.TrialFindings;
import org.growthline.program.record.Settings;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.scoring.PhaseData;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Chart;
import org.growthline.web.report.Measure;
import org.growthline.web.report.MethodNote;
import org.growthline.web.report.Section;
import org.growthline.web.report.Series;
import org.growthline.web.report.Table;
import org.growthline.web.report.Term;
import org.jspecify.annotations.Nullable;

/** Crow's discrete model over all of a one-shot system's trials. */
final class TrialTrackingReport {
    private TrialTrackingReport() {}

    static Section section(Analysis analysis, TrialResults results, TrackingResult latest) {
        Measure measure = Measure.of(analysis);
        Settings settings = analysis.settings();
        MtbfEstimate shown = latest.demonstrated();
        OneShotTracking trend = latest.trend();
        Section.Builder section = measure.section("tracking", "Tracking")
                .lead(TrialFindings.Trend.of(latest))
                .fact(
                        Term.DEMONSTRATED,
                        shown.mtbf() == null ? "No failure" : measure.level(shown.mtbf()),
                        settings.boundsLabel() + " "
                                + measure.bounds(shown.lower(), shown.upper()).text())
                .fact(
                        "One-sided lower bound",
                        measure.level(shown.oneSidedLower()),
                        "at " + Figures.exact(100 * settings.confidence()) + "% confidence");
        if (trend == null) {
            section.working(
                    "Demonstrated MTBF",
                    "successes over trials, with Clopper and Pearson's exact bounds",
                    "(# − #) / # = #",
                    latest.time(),
                    latest.failures(),
                    latest.time(),
                    1 - latest.failures() / latest.time());
        } else {
            section.fact(Term.BETA, Figures.of(trend.beta()), "lambda " + Figures.of(trend.lambda()))
                    .working(
                            "Demonstrated MTBF",
                            "1 − λ (T^β − S^β) / (T − S) for the last configuration, from trial S to T, with λ and β of the greatest binomial likelihood and profile-likelihood bounds",
                            "T = #, S = #, β = #, R = #",
                            trend.trials(),
                            trend.trials()
                                    - trend.configurations()
                                            .get(trend.configurations().size() - 1)
                                            .trials(),
                            trend.beta(),
                            trend.reliability());
        }
        TrialFindings.warnings(analysis, results).stream()
                .filter(TrialFindings.Falling.class::isInstance)
                .forEach(section::warning);
        section.chart(reliability(analysis, latest, measure));
        if (latest.failures() > 0) {
            section.chart(failures(results.data(), latest, measure));
        }
        MethodNote.ofThePast(analysis).forEach(section::remark);
        return section.table(phases(analysis, measure)).build();
    }

    private static Chart reliability(Analysis analysis, TrackingResult latest, Measure measure) {
        List<Series> series = new ArrayList<>(List.of(Series.of(
                "Each phase alone, with " + analysis.settings().boundsLabel(),
                Series.Style.DEMONSTRATED,
                analysis.counted().stream()
                        .map(phase -> {
                            FailureLog log = requireNonNull(phase.log());
                            MtbfEstimate alone =
                                    phase.data().average(analysis.settings().confidence());
                            return Series.Point.between(
                                    (log.startTime() + 1 + log.endTime()) / 2,
                                    reliability(alone.mtbf()),
                                    reliability(alone.lower()),
                                    reliability(alone.upper()));
                        })
                        .toList())));
        series.add(fitted(latest, one -> 1 - one.failureProbability(), false));
        double lowest = series.stream()
                .flatMap(one -> one.points().stream())
                .mapToDouble(point -> requireNonNull(point.low() != null ? point.low() : point.y()))
                .min()
                .orElse(0);
        return Chart.of(
                measure.metric(),
                measure.timeAxis(latest.time()),
                measure.levelAxis().from(Math.floor(10 * lowest) / 10, 1.0),
                series);
    }

    private static Chart failures(TrialData data, TrackingResult latest, Measure measure) {
        return Chart.of(
                "Cumulative failed trials",
                measure.timeAxis(latest.time()),
                Chart.Axis.count("Failed trials"),
                List.of(
                        Series.running(
                                "Observed",
                                data.intervals().stream()
                                        .filter(one -> one.failures() > 0)
                                        .toList()),
                        fitted(latest, one -> one.trials() * one.failureProbability(), true)));
    }

    /** A sum stands at its configuration's end, and anything else in its middle. */
    private static Series fitted(
            TrackingResult latest, ToDoubleFunction<OneShotTracking.Fitted> value, boolean summed) {
        List<Series.Point> points = new ArrayList<>();
        double end = 0;
        double sum = 0;
        for (OneShotTracking.Fitted one : latest.trend() == null
                ? List.<OneShotTracking.Fitted>of()
                : latest.trend().configurations()) {
            end += one.trials();
            sum = (summed ? sum : 0) + value.applyAsDouble(one);
            points.add(Series.Point.of(summed ? end : end - (one.trials() - 1) / 2.0, sum));
        }
        return Series.of(
                "Crow's discrete model",
                Series.Style.LINE,
                Series.thinned(points.size()).mapToObj(points::get).toList());
    }

    private static Table.Builder phases(Analysis analysis, Measure measure) {
        Table.Builder table = Table.of(
                "Each phase alone",
                "Phase",
                "Trials",
                "Failed trials",
                "Phase average",
                analysis.settings().boundsLabel(),
                "Planned step");
        for (PhaseData phase : analysis.counted()) {
            MtbfEstimate alone = phase.data().average(analysis.settings().confidence());
            table.row(
                    Cell.text(phase.name() + (phase.running() ? " (running)" : "")),
                    Cell.exact(phase.data().length()),
                    Cell.exact(phase.data().failures()),
                    measure.cell(requireNonNullElse(alone.mtbf(), Double.POSITIVE_INFINITY)),
                    measure.bounds(alone.lower(), alone.upper()),
                    measure.cell(analysis.course().step(phase.number() - 1)));
        }
        return table;
    }

    private static double reliability(@Nullable Double mtbf) {
        return mtbf == null ? 1 : Reliabilities.of(mtbf);
    }
}
