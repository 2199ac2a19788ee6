package org.growthline.web.projection;

import java.util.Optional;
import org.growthline.engine.Figures;
import org.growthline.program.Finding;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.TrialResults;
import org.growthline.program.findings.forecast.GoalForecast;
import org.growthline.web.report.Section;

/** Crow's discrete tracking, and Hall and Mosleh's projection. */
record TrialReports(Analysis analysis, TrialResults results) implements ResultReports {
    @Override
    public Section projection() {
        return TrialProjectionReport.section(analysis, results);
    }

    @Override
    public Optional<Section> tracking(boolean logarithmic) {
        return results.latest().map(latest -> TrialTrackingReport.section(analysis, results, latest));
    }

    @Override
    public boolean offersLogAxes() {
        return false;
    }

    /** Only the forecast speaks of the end of test. */
    @Override
    public Optional<Finding> missingForecast() {
        return results.latest()
                .filter(any -> GoalForecast.of(analysis).isEmpty())
                .map(any -> GoalForecast.obstacle(analysis));
    }

    @Override
    public void addToStatus(Section.Builder status) {
        results.projection().ifPresent(projection -> TrialProjectionReport.inStatus(status, analysis, projection));
    }

    @Override
    public String trackingMethod() {
        return Words.of("methods.trackingOfTrials", analysis.settings().boundsLabel());
    }

    @Override
    public Optional<ProjectionMethod> projectionMethod() {
        return results.projection()
                .map(any -> new ProjectionMethod(
                        Words.of("methods.hallAndMosleh", Figures.exact(analysis.defaultFixEffectiveness())),
                        Words.of("methods.statusOfTrials")));
    }
}
