package org.growthline.web.plan;

import static org.growthline.web.report.Cell.exact;
import static org.growthline.web.report.Cell.figure;
import static org.growthline.web.report.Cell.percent;
import static org.growthline.web.report.Cell.text;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.growthline.engine.Figures;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.planning.PlanInput;
import org.growthline.engine.planning.PlanResult;
import org.growthline.program.analysis.Calendar;
import org.growthline.program.analysis.PlannedCourse;
import org.growthline.program.findings.fits.EngineNote;
import org.growthline.program.findings.plans.PlanFindings;
import org.growthline.program.findings.plans.PlanRating;
import org.growthline.program.record.Settings;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Measure;
import org.growthline.web.report.MethodNote;
import org.growthline.web.report.Section;
import org.growthline.web.report.Table;
import org.growthline.web.report.Term;
import org.jspecify.annotations.Nullable;

/** What a plan says: its answer, its phases and its assumptions. */
public final class PlanReport {
    private final PlannedCourse course;
    private final PlanDocument document;
    private final Plan plan;
    private final PlanResult result;
    private final Measure measure;
    private final PlanParts parts;

    public PlanReport(PlannedCourse course, Measure measure) {
        this.course = course;
        this.document = course.document();
        this.plan = course.plan();
        this.result = plan.result();
        this.measure = measure;
        this.parts = PlanParts.of(course, measure);
    }

    public Section.Builder summary(Settings settings) {
        PlanRating rating = PlanRating.of(course, settings);
        Section.Builder section = measure.titled("plan-summary", "planReport.summaryTitle", document.modelLabel(plan))
                .badge(measure.say(rating.grade()), rating.grade().tone)
                .lead(PlanFindings.outcome(course));
        PlanInput input = plan.input();
        double start = course.latest().start();
        if (course.rest().isPresent()) {
            section.fact("planReport.replannedFact", measure.level(plan.actualMtbf(start)), measure.exact(start));
        } else {
            section.fact(Term.INITIAL_MTBF, measure.level(plan.initialMtbf()), origin(input.initialMtbf()));
        }
        section.fact(
                Term.GOAL,
                measure.level(plan.goalMtbf()),
                document.goalFromTest() ? measure.words("planReport.fromOperationalTest") : origin(input.goalMtbf()));
        if (result.growthRate() != null) {
            section.fact(
                    "planReport.plannedGrowthRateFact",
                    Term.GROWTH_RATE,
                    Figures.of(result.growthRate()),
                    origin(input.growthRate()));
        } else {
            section.fact(
                    Term.PLANNED_POTENTIAL,
                    measure.level(result.growthPotentialMtbf()),
                    measure.words("planReport.designMargin", Figures.of(result.designMargin())));
        }
        Double time = result.nominalTimeToGoal();
        if (time != null && course.redrawn()) {
            time = Math.max(time, start);
        }
        section.fact("planReport.timeToGoalFact", Term.TIME_TO_GOAL, measure.of(time));
        rating.against().stream()
                .filter(one -> !(one instanceof PlanFindings.EndsShort))
                .limit(1)
                .forEach(section::warning);
        plan.model().definition().caveat().map(EngineNote::new).ifPresent(section::remark);
        if (input.discoveryLambda() != null) {
            section.remark(MethodNote.PLAN_FITTED);
        }
        PlanFindings.StepsKept.of(course).ifPresent(section::remark);
        PlanFindings.enoughFrom(plan).ifPresent(section::note);
        parts.addWorkings(section);
        return section;
    }

    private String origin(@Nullable Double input) {
        return input == null ? measure.words("planReport.solved") : measure.words("planReport.given");
    }

    public Section phases() {
        Optional<Calendar> schedule = Calendar.of(document.paces(), plan.timeline());
        Section.Builder section = measure.titled("plan-phases", "planReport.plannedPhasesTitle");
        Table.Builder table = measure.table("planReport.plannedPhasesTable");
        for (int i = 0; i < result.phases().size(); i++) {
            PlannedCourse.Stretch stretch = course.ofPhase(i);
            Plan then = stretch.plan();
            PlanResult.PhaseResult phase = then.result().phases().get(i);
            // A schedule that was typed only later still gives a closed phase its dates.
            Calendar calendar = Calendar.of(stretch.document().paces(), then.timeline())
                    .or(() -> schedule)
                    .orElse(null);

            table.row(
                    text(result.phases().get(i).name()),
                    day(calendar, i, Calendar.Span::start),
                    day(calendar, i, Calendar.Span::end),
                    exact(phase.endTime()),
                    exact(phase.fixDelay()),
                    measure.cell(phase.plannedMtbf()),
                    figure(parts.expectedFailures(phase)),
                    figure(parts.expectedNewBModes(then, phase)),
                    percent(phase.shareSurfaced()),
                    text(course.stretches().size() == 1 ? "" : measure.words("planReport.version", stretch.version())));
            if (calendar != null && calendar.spans().get(i).late()) {
                section.warning(new PlanFindings.StartsLate(phase.name()));
            }
        }
        if (!document.paces().isEmpty() && schedule.isEmpty()) {
            section.warning(MethodNote.NO_CALENDAR);
        }
        section.table(table).remark(MethodNote.STEPS);
        PlanFindings.StepsKept.of(course).ifPresent(section::remark);
        return section.build();
    }

    private static Cell day(@Nullable Calendar calendar, int phase, Function<Calendar.Span, Calendar.Moment> moment) {
        return calendar == null
                ? text("")
                : Cell.day(calendar, moment.apply(calendar.spans().get(phase)).day());
    }

    /** The inputs as a table, for a review. */
    public Table.Builder assumptions() {
        Table.Builder table = measure.table("planReport.assumptionsTable")
                .row(measure.text("planReport.model"), text(document.modelLabel(plan)));
        BiConsumer<String, @Nullable Double> row = (label, value) -> {
            if (value != null) {
                boolean rounded = Figures.plain(value).length() > 6 && value != Math.rint(value);
                table.row(text(label), text(rounded ? Figures.of(value, 4) : Figures.exact(value)));
            }
        };
        row.accept(
                measure.words("planReport.requirement"),
                document.requirement() == null ? null : measure.kind().shown(document.requirement()));
        row.accept(measure.words("planReport.goalLevel"), measure.kind().shown(plan.goalMtbf()));
        boolean fitted = course.rest().isPresent();
        row.accept(
                fitted ? measure.words("planReport.fittedInitialLevel") : measure.words("planReport.initialLevel"),
                measure.kind().shown(plan.initialMtbf()));
        row.accept(
                fitted
                        ? measure.words("planReport.fittedManagementStrategy")
                        : measure.words("planReport.managementStrategy"),
                plan.managementStrategy());
        row.accept(measure.words("planReport.fixEffectiveness"), plan.fixEffectiveness());
        plan.model()
                .definition()
                .assumptions(plan)
                .forEach(own -> row.accept(own.parameter().label(), own.value()));
        row.accept(
                measure.words("units.testTimeHeading"), plan.timeline().last().endTime());
        return table;
    }
}
