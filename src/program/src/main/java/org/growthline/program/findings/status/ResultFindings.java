package org.growthline.program.findings.status;

import java.util.List;
import java.util.Optional;
import org.growthline.program.Finding;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.TimeResults;
import org.growthline.program.analysis.TrialResults;
import org.growthline.program.findings.fits.ModeFindings;
import org.growthline.program.findings.forecast.AssumptionChecks;

/** The findings that a test in time and a test by trials each make in their own way. */
public sealed interface ResultFindings permits TimeResultFindings, TrialResultFindings {
    static ResultFindings of(Analysis analysis) {
        return analysis.results() instanceof TrialResults trials
                ? new TrialResultFindings(analysis, trials)
                : new TimeResultFindings(analysis, (TimeResults) analysis.results());
    }

    /** What the projection says of the goal; empty without one. */
    Optional<Finding> headline();

    /** Why the closed phases give no projection, if the fit itself can say. */
    Optional<Finding> obstacle();

    /** What qualifies the trend and the projection. */
    List<Finding> warnings();

    /** The fixes that the projection credits, in any order. */
    List<ModeFindings.OpenFix> openFixes();

    /** The plan's assumptions against the data. It stands in for the diagnosis where there is no forecast. */
    Optional<AssumptionChecks> assumptions();
}
