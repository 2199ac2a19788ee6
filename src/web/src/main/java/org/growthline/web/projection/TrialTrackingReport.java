package org.growthline.web.projection;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.growthline.engine.oneshot.OneShotTracking;
import org.growthline.engine.oneshot.Reliabilities;
import org.growthline.engine.tracking.MtbfEstimate;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.TrackingResult;
import org.growthline.program.analysis.TrialData;
import org.growthline.program.analysis.TrialResults;
import org.growthline.program.findings.fits.TrialFindings;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.web.report.Chart;
import org.growthline.web.report.Measure;
import org.growthline.web.report.MethodNote;
import org.growthline.web.report.Section;
import org.growthline.web.report.Series;
import org.growthline.web.report.Term;
import org.jspecify.annotations.Nullable;

/** Crow's discrete model over all of a one-shot system's trials. */
final class TrialTrackingReport {
    private TrialTrackingReport() {}

    static Section section(Analysis analysis, TrialResults results, TrackingResult latest) {
        Measure measure = Measure.of(analysis);

        MtbfEstimate shown = latest.demonstrated();
        OneShotTracking trend = latest.trend();
        Section.Builder section = measure.titled("tracking", "tracking.title")
                .lead(TrialFindings.Trend.of(latest))
                .estimate(Term.DEMONSTRATED, analysis.settings(), shown.mtbf(), shown.lower(), shown.upper());
        TrackingParts parts = new TrackingParts(analysis, measure);
        parts.addLowerBound(section, shown);
        if (trend == null) {
            section.working(
                    "tracking.plainReliabilityWorking",
                    latest.time(),
                    latest.failures(),
                    latest.time(),
                    1 - latest.failures() / latest.time());
        } else {
            parts.addBeta(section, trend.beta(), trend.lambda());
            int lastTrials = trend.configurations()
                    .get(trend.configurations().size() - 1)
                    .trials();
            section.working(
                    "tracking.fittedReliabilityWorking",
                    trend.trials(),
                    trend.trials() - lastTrials,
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
        return section.table(parts.phases()).build();
    }

    private static Chart reliability(Analysis analysis, TrackingResult latest, Measure measure) {
        List<Series> series = new ArrayList<>(List.of(Series.of(
                measure.words("tracking.eachPhaseAlone", analysis.settings().boundsLabel()),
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
                measure.words("tracking.cumulativeFailedTrials"),
                measure.timeAxis(latest.time()),
                Chart.Axis.count(measure.words("tracking.failedTrials")),
                List.of(
                        Series.running(
                                measure.words("tracking.observed"),
                                data.intervals().stream()
                                        .filter(one -> one.failures() > 0)
                                        .toList()),
                        fitted(latest, one -> one.trials() * one.failureProbability(), true)));
    }

    /** A fitted value for each configuration. A running sum is drawn at the configuration's end, and a plain value in its middle. */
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
                Words.of("tracking.crowsDiscreteModel"),
                Series.Style.LINE,
                Series.thinned(points.size()).mapToObj(points::get).toList());
    }

    private static double reliability(@Nullable Double mtbf) {
        return mtbf == null ? 1 : Reliabilities.of(mtbf);
    }
}
