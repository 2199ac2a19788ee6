package org.growthline.web.overview;

import static org.growthline.web.report.Cell.exact;
import static org.growthline.web.report.Cell.figure;
import static org.growthline.web.report.Cell.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.engine.projection.Standing;
import org.growthline.program.Finding;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.Calendar;
import org.growthline.program.analysis.CrowProjection;
import org.growthline.program.analysis.Milestone;
import org.growthline.program.analysis.TrackingResult;
import org.growthline.program.findings.fits.FitFindings;
import org.growthline.program.findings.forecast.GapToPlan;
import org.growthline.program.findings.forecast.GoalForecast;
import org.growthline.program.findings.forecast.PhaseWatch;
import org.growthline.program.findings.plans.PlanFindings;
import org.growthline.program.findings.plans.PlanRating;
import org.growthline.program.findings.plans.ScheduleDrift;
import org.growthline.program.findings.status.MetricStatus;
import org.growthline.program.findings.status.RankedWarnings;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.scoring.PhaseData;
import org.growthline.web.projection.ProjectionReport;
import org.growthline.web.projection.TrialProjectionReport;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Measure;
import org.growthline.web.report.MethodNote;
import org.growthline.web.report.ReviewBasis;
import org.growthline.web.report.Section;
import org.growthline.web.report.Table;
import org.growthline.web.report.Term;

/** A metric's status, and its phases. */
public final class OverviewReport {
    private OverviewReport() {}

    /** The status and the odds, in one or two sentences. */
    public static String headline(Analysis analysis) {
        return Measure.of(analysis).say(statusAndOdds(analysis));
    }

    private static List<Finding> statusAndOdds(Analysis analysis) {
        MetricStatus verdict = MetricStatus.of(analysis);
        Optional<Finding> next = GoalForecast.of(analysis)
                .<Finding>map(GoalForecast::beside)
                .or(() -> Optional.ofNullable(verdict.remedy()));
        return Stream.concat(Stream.of(verdict.headline()), next.stream()).toList();
    }

    /** The leading cause, unless the goal is in no doubt. */
    public static Optional<Finding> cause(Analysis analysis) {
        return GoalForecast.of(analysis)
                .filter(GoalForecast::inDoubt)
                .flatMap(GapToPlan::of)
                .flatMap(GapToPlan::leading);
    }

    public static Section.Builder status(Analysis analysis, boolean modeNames) {
        Measure measure = Measure.of(analysis);
        Section.Builder section = measure.section("status", "Status")
                .badge(analysis.status().label(), MetricStatus.tone(analysis.status()))
                .lead(statusAndOdds(analysis));
        cause(analysis).ifPresent(section::note);
        GoalForecast.of(analysis).flatMap(GoalForecast::withProposed).ifPresent(section::note);
        PhaseWatch.running(analysis).filter(watch -> !watch.outside()).ifPresent(section::note);
        Optional.of(analysis)
                .filter(one -> one.kind().oneShot()
                        && one.latest().isPresent()
                        && GoalForecast.of(one).isEmpty())
                .map(GoalForecast::obstacle)
                .ifPresent(section::note);
        RankedWarnings.of(analysis, modeNames).forEach(section::warning);
        if (analysis.latest().isEmpty()) {
            PlanRating.of(analysis).against().stream()
                    .filter(one -> !(one instanceof PlanFindings.EndsShort))
                    .forEach(section::warning);
        }
        analysis.latest()
                .map(TrackingResult::demonstrated)
                .ifPresentOrElse(
                        shown -> section.fact(
                                Term.DEMONSTRATED,
                                shown.mtbf() == null ? "No failure" : measure.level(shown.mtbf()),
                                analysis.settings().boundsLabel() + " "
                                        + measure.bounds(shown.lower(), shown.upper())
                                                .text()),
                        () -> section.fact(
                                Term.INITIAL_MTBF, measure.level(analysis.plan().initialMtbf()), "planned"));
        analysis.outlook().ifPresent(outlook -> projection(section, analysis, outlook));
        analysis.trialOutlook().ifPresent(outlook -> TrialProjectionReport.inStatus(section, analysis, outlook));
        MethodNote.ofThePast(analysis).forEach(section::remark);
        Double requirement = analysis.metric().plan().requirement();
        return section.fact(
                Term.GOAL,
                measure.level(analysis.plan().goalMtbf()),
                requirement == null
                        ? ""
                        : "requirement: "
                                + (measure.oneShot() ? measure.level(requirement) : Figures.exact(requirement)));
    }

    public static Section phases(Analysis analysis) {
        Measure measure = Measure.of(analysis);
        Optional<Calendar> calendar = analysis.calendar();
        Table.Builder table = Table.of(
                "Phases",
                "Phase",
                "State",
                "Ends on",
                measure.heading("Ends at"),
                measure.say(ReviewBasis.Figure.FAILURES),
                measure.levelHeading("Planned step"),
                measure.levelHeading("Updated step"),
                measure.levelHeading("Phase average"),
                measure.levelHeading("Demonstrated"),
                measure.levelHeading("Projected"));
        for (PhaseData phase : analysis.phases()) {
            FailureLog log = phase.log();
            Optional<Milestone> end = analysis.milestones().stream()
                    .filter(m -> m.phaseEnd() && m.snapshot().time() == phase.endTime())
                    .findFirst();
            table.row(
                    text(phase.name()),
                    text(
                            phase.running() && log != null
                                    ? "Running, at " + Figures.exact(Math.rint(10 * log.endTime()) / 10)
                                    : phase.label()),
                    calendar.map(days -> endsOn(days, phase)).orElse(text("")),
                    Cell.time(phase.endTime()),
                    log == null ? figure(null) : exact(measure.failures(log)),
                    measure.cell(analysis.course().step(phase.number() - 1)),
                    measure.cell(analysis.updatedStep(phase.number() - 1)),
                    measure.cell(log == null ? null : average(log, measure)),
                    measure.cell(
                            end.map(m -> m.snapshot().demonstrated().mtbf()).orElse(null)),
                    measure.cell(end.map(Milestone::projectedMtbf).orElse(null)));
        }
        Section.Builder section = measure.section("phases", "Phases").table(table);
        ScheduleDrift.slip(analysis).ifPresent(section::remark);
        MethodNote.ofThePast(analysis).forEach(section::remark);
        if (calendar.isPresent() && analysis.metric().plan().paces().isEmpty() && !analysis.finished()) {
            section.remark(MethodNote.NO_SCHEDULE);
        }
        return section.build();
    }

    private static Cell endsOn(Calendar calendar, PhaseData phase) {
        Calendar.Span span = calendar.spans().get(phase.number() - 1);
        Cell day = Cell.day(calendar, span.end().day());
        return span.real() ? day : day.roughly();
    }

    private static double average(FailureLog log, Measure measure) {
        double length = log.endTime() - log.startTime();
        return measure.oneShot() ? measure.kind().mtbf(1 - log.failedTrials() / length) : length / log.failures();
    }

    private static void projection(Section.Builder section, Analysis analysis, CrowProjection outlook) {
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
