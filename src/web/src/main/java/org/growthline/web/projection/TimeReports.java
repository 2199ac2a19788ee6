package org.growthline.web.projection;

import java.util.Optional;
import org.growthline.engine.Figures;
import org.growthline.engine.projection.Standing;
import org.growthline.program.Finding;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.CrowProjection;
import org.growthline.program.analysis.TestData;
import org.growthline.program.analysis.TimeResults;
import org.growthline.program.findings.fits.FitFindings;
import org.growthline.web.report.Measure;
import org.growthline.web.report.MethodNote;
import org.growthline.web.report.Section;
import org.growthline.web.report.Term;

/** Crow-AMSAA's tracking and Crow's projection. */
record TimeReports(Analysis analysis, TimeResults results) implements ResultReports {
    @Override
    public Section projection() {
        return ProjectionReport.section(analysis, results);
    }

    @Override
    public Optional<Section> tracking(boolean logarithmic) {
        return results.latest().map(latest -> new TrackingReport(analysis, latest).section(logarithmic));
    }

    @Override
    public boolean offersLogAxes() {
        return true;
    }

    /** Crow's updated curve already speaks of the end of test. */
    @Override
    public Optional<Finding> missingForecast() {
        return Optional.empty();
    }

    @Override
    public void addToStatus(Section.Builder status) {
        results.crow().ifPresent(crow -> addToStatus(status, crow));
    }

    @Override
    public String trackingMethod() {
        String settings = analysis.settings().describe();
        return results.data() instanceof TestData.Counts
                ? Words.of("methods.trackingOfCounts", settings)
                : Words.of("methods.trackingOfTimes", settings);
    }

    @Override
    public Optional<ProjectionMethod> projectionMethod() {
        return results.crow()
                .map(any -> new ProjectionMethod(
                        Words.of("methods.crowsProjection", Figures.exact(analysis.defaultFixEffectiveness()))
                                + (results.closedData() instanceof TestData.Counts
                                        ? " " + Words.of("methods.projectionOfCounts")
                                        : ""),
                        Words.of("methods.statusInTime")));
    }

    private void addToStatus(Section.Builder section, CrowProjection outlook) {
        Measure measure = Measure.of(analysis);
        Standing standing = outlook.standing();
        Double planned = analysis.plan().growthPotentialMtbf();
        section.fact(
                Term.PROJECTED,
                measure.of(outlook.projection().projectedMtbf()),
                "plan at this point: "
                        + measure.replanned(
                                analysis.targetBeforeReplanning().orElse(null),
                                standing.now().target()));
        if (analysis.finished()) {
            section.fact(
                    Term.GROWTH_POTENTIAL,
                    measure.of(outlook.projection().growthPotentialMtbf()),
                    planned == null ? "" : "planned: " + Figures.of(planned));
        } else {
            section.fact(
                    Term.END_OF_TEST,
                    measure.of(standing.atEnd().mtbf()),
                    "at " + measure.exact(analysis.timeline().last().endTime()));
        }
        FitFindings.cutOff(analysis).ifPresent(cutOff -> section.remark(cutOff, "status"));
        section.remark(MethodNote.STATUS_IS_A_PROMPT)
                .working(
                        "First check: " + (standing.now().passes() ? "passed" : "failed"),
                        "the projection against the plan's curve, with its fix delays, at the last closed phase",
                        "# (upper 80% bound #) against #",
                        standing.now().mtbf(),
                        standing.now().upper(),
                        standing.now().target())
                .working(
                        "Second check: " + (standing.atEnd().passes() ? "passed" : "failed"),
                        "the updated curve against the goal, at the last phase's end less its fix delay",
                        "M(#) = # (upper 80% bound #) against #",
                        standing.finalTime(),
                        standing.atEnd().mtbf(),
                        standing.atEnd().upper(),
                        standing.atEnd().target());
        ProjectionReport.workings(section, outlook);
    }
}
