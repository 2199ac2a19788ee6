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
        MetricStatus status = MetricStatus.of(analysis);
        Optional<Finding> next = GoalForecast.of(analysis)
                .<Finding>map(GoalForecast::beside)
                .or(() -> Optional.ofNullable(status.remedy()));
        return Stream.concat(Stream.of(status.headline()), next.stream()).toList();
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
        Section.Builder section = measure.titled("status", "overview.statusTitle")
                .badge(analysis.status().label(), MetricStatus.tone(analysis.status()))
                .lead(statusAndOdds(analysis));
        cause(analysis).ifPresent(section::note);
        GoalForecast.of(analysis).flatMap(GoalForecast::withProposed).ifPresent(section::note);
        PhaseWatch.running(analysis).filter(phase -> !phase.outside()).ifPresent(section::note);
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
                        shown -> section.estimate(
                                Term.DEMONSTRATED, analysis.settings(), shown.mtbf(), shown.lower(), shown.upper()),
                        () -> section.fact(
                                Term.INITIAL_MTBF,
                                measure.level(analysis.plan().initialMtbf()),
                                measure.words("overview.planned")));
        reports.addToStatus(section);
        MethodNote.ofThePast(analysis).forEach(section::remark);
        Double requirement = analysis.metric().plan().requirement();
        String goal = measure.level(analysis.plan().goalMtbf());
        if (requirement == null) {
            return section.fact(Term.GOAL, goal, "");
        }
        String required = measure.notation().levelsHaveUnit() ? Figures.exact(requirement) : measure.level(requirement);
        return section.fact(Term.GOAL, goal, measure.words("overview.requirement", required));
    }

    public static Section phases(Analysis analysis) {
        Measure measure = Measure.of(analysis);
        Optional<Calendar> calendar = analysis.calendar();
        Table.Builder table = measure.table("overview.phasesTable", measure.say(ReviewBasis.Figure.FAILURES));
        for (PhaseData phase : analysis.phases()) {
            FailureLog log = phase.log();
            Optional<Milestone> end = analysis.milestones().stream()
                    .filter(m -> m.phaseEnd() && m.tracking().time() == phase.endTime())
                    .findFirst();
            Double average = log == null
                    ? null
                    : phase.data().average(analysis.settings().confidence()).mtbf();
            String state = phase.running() && log != null
                    ? measure.words("overview.runningAt", Figures.exact(Math.rint(10 * log.endTime()) / 10))
                    : phase.label();
            table.row(
                    text(phase.name()),
                    text(state),
                    calendar.map(days -> endsOn(days, phase)).orElse(text("")),
                    Cell.time(phase.endTime()),
                    log == null ? figure(null) : exact(phase.data().failures()),
                    measure.cell(analysis.course().step(phase.number() - 1)),
                    measure.cell(analysis.updatedStep(phase.number() - 1)),
                    measure.cell(average),
                    measure.cell(
                            end.map(m -> m.tracking().demonstrated().mtbf()).orElse(null)),
                    measure.cell(end.map(Milestone::projectedMtbf).orElse(null)));
        }
        Section.Builder section =
                measure.titled("phases", "overview.phasesTitle").table(table);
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
