package org.growthline.web.projection;

import java.util.List;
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
        boolean counts = results.data() instanceof TestData.Counts;
        return counts ? Words.of("methods.trackingOfCounts", settings) : Words.of("methods.trackingOfTimes", settings);
    }

    @Override
    public Optional<ProjectionMethod> projectionMethod() {
        String method = Words.of("methods.crowsProjection", Figures.exact(analysis.defaultFixEffectiveness()));
        return results.crow()
                .map(any -> results.closedData() instanceof TestData.Counts
                        ? method + " " + Words.of("methods.projectionOfCounts")
                        : method)
                .map(projection -> new ProjectionMethod(projection, Words.of("methods.statusInTime")));
    }

    private void addToStatus(Section.Builder section, CrowProjection crow) {
        Measure measure = Measure.of(analysis);
        Standing.Check now = crow.standing().now();
        Standing.Check atEnd = crow.standing().atEnd();
        Double planned = analysis.plan().growthPotentialMtbf();
        String target = measure.replanned(analysis.targetBeforeReplanning().orElse(null), now.target());
        section.fact(
                Term.PROJECTED,
                measure.of(crow.projection().projectedMtbf()),
                measure.words("projection.planAtThisPoint", target));
        if (analysis.finished()) {
            section.fact(
                    Term.GROWTH_POTENTIAL,
                    measure.of(crow.projection().growthPotentialMtbf()),
                    planned == null ? "" : measure.words("projection.plannedPotential", Figures.of(planned)));
        } else {
            String end = measure.exact(analysis.timeline().last().endTime());
            section.fact(Term.END_OF_TEST, measure.of(atEnd.mtbf()), measure.words("projection.atTime", end));
        }
        FitFindings.cutOff(analysis).ifPresent(cutOff -> section.remark(cutOff, "status"));
        section.remark(MethodNote.STATUS_IS_A_PROMPT)
                .working("projection.firstCheckWorking", List.of(outcome(now)), now.mtbf(), now.upper(), now.target())
                .working(
                        "projection.secondCheckWorking",
                        List.of(outcome(atEnd)),
                        crow.standing().finalTime(),
                        atEnd.mtbf(),
                        atEnd.upper(),
                        atEnd.target());
        ProjectionReport.workings(section, crow);
    }

    private static String outcome(Standing.Check check) {
        return check.passes() ? Words.of("projection.passed") : Words.of("projection.failed");
    }
}
