package org.growthline.web.projection;

import java.util.Optional;
import org.growthline.program.Finding;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.TimeResults;
import org.growthline.program.analysis.TrialResults;
import org.growthline.web.report.Section;

/** The parts of pages and reviews that a test in time and a test by trials each write in their own way. */
public sealed interface ResultReports permits TimeReports, TrialReports {
    static ResultReports of(Analysis analysis) {
        return analysis.results() instanceof TrialResults trials
                ? new TrialReports(analysis, trials)
                : new TimeReports(analysis, (TimeResults) analysis.results());
    }

    Section projection();

    /** Empty before any data count. */
    Optional<Section> tracking(boolean logarithmic);

    /** Whether the tracking charts can be drawn on log-log axes. */
    boolean offersLogAxes();

    /** What the status must say of a forecast that is missing. */
    Optional<Finding> missingForecast();

    /** Adds the projection's figures to the status, with their working. */
    void addToStatus(Section.Builder status);

    /** How the demonstrated level was found, for a review's table of methods. */
    String trackingMethod();

    /** How the projection and the status were found; empty without a projection. */
    Optional<ProjectionMethod> projectionMethod();

    record ProjectionMethod(String projection, String status) {}
}
