package org.growthline.web.overview;

import static org.growthline.web.report.Cell.exact;
import static org.growthline.web.report.Cell.figure;
import static org.growthline.web.report.Cell.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.program.Finding;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.Calendar;
import org.growthline.program.analysis.Milestone;
import org.growthline.program.analysis.TrackingResult;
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
import org.growthline.web.projection.ResultReports;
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
        ResultReports reports = ResultReports.of(analysis);
        reports.missingForecast().ifPresent(section::note);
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
        reports.addToStatus(section);
        MethodNote.ofThePast(analysis).forEach(section::remark);
        Double requirement = analysis.metric().plan().requirement();
        return section.fact(
                Term.GOAL,
                measure.level(analysis.plan().goalMtbf()),
                requirement == null
                        ? ""
                        : "requirement: "
                                + (measure.notation().levelsHaveUnit()
                                        ? Figures.exact(requirement)
                                        : measure.level(requirement)));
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
                    .filter(m -> m.phaseEnd() && m.tracking().time() == phase.endTime())
                    .findFirst();
            table.row(
                    text(phase.name()),
                    text(
                            phase.running() && log != null
                                    ? "Running, at " + Figures.exact(Math.rint(10 * log.endTime()) / 10)
                                    : phase.label()),
                    calendar.map(days -> endsOn(days, phase)).orElse(text("")),
                    Cell.time(phase.endTime()),
                    log == null ? figure(null) : exact(phase.data().failures()),
                    measure.cell(analysis.course().step(phase.number() - 1)),
                    measure.cell(analysis.updatedStep(phase.number() - 1)),
                    measure.cell(
                            log == null
                                    ? null
                                    : phase.data()
                                            .average(analysis.settings().confidence())
                                            .mtbf()),
                    measure.cell(
                            end.map(m -> m.tracking().demonstrated().mtbf()).orElse(null)),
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
}
