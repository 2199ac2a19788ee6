package org.growthline.web.plan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.growthline.web.report.Cell.figure;
import static org.growthline.web.report.Cell.text;

import org.growthline.engine.Figures;
import org.growthline.engine.planning.Acceptance;
import org.growthline.engine.planning.Demonstration;
import org.growthline.engine.planning.DiscoveryCurve;
import org.growthline.engine.planning.Formula;
import org.growthline.engine.planning.HandbookCurve;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.planning.PlanResult;
import org.growthline.engine.planning.Realism;
import org.growthline.program.analysis.PlannedCourse;
import org.growthline.program.findings.plans.PlanRealism;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Measure;
import org.growthline.web.report.MethodNote;
import org.growthline.web.report.Section;
import org.growthline.web.report.Table;
import org.growthline.web.report.Working;
import org.jspecify.annotations.Nullable;

/** A plan in time or distance, by any of the planning models. */
record TimePlanParts(PlannedCourse course, Measure measure) implements PlanParts {
    @Override
    public @Nullable Double expectedFailures(PlanResult.PhaseResult phase) {
        return phase.expectedFailures();
    }

    @Override
    public @Nullable Double expectedNewBModes(Plan plan, PlanResult.PhaseResult phase) {
        return phase.expectedNewBModes();
    }

    @Override
    public void addWorkings(Section.Builder section) {
        Plan plan = course.plan();
        PlanResult result = plan.result();
        double lagged = plan.lag().last().laggedEnd();
        if (plan.curve() instanceof HandbookCurve curve) {
            section.working(
                    "planReport.handbookLevelWorking",
                    plan.initialMtbf(),
                    lagged,
                    curve.firstPhaseEnd(),
                    curve.growthRate(),
                    curve.growthRate(),
                    result.finalActualMtbf());
            return;
        }
        DiscoveryCurve curve = (DiscoveryCurve) plan.curve();
        double strategy = requireNonNull(plan.managementStrategy());

        section.working(
                "planReport.growthPotentialWorking",
                plan.initialMtbf(),
                strategy,
                plan.fixEffectiveness(),
                curve.growthPotentialMtbf());
        Formula discovery = plan.model().definition().discoveryFormula(plan).orElseThrow();
        double[] numbers =
                discovery.numbers().stream().mapToDouble(Double::doubleValue).toArray();
        section.working(Working.of(
                measure.words("planReport.rateOfNewBModes"), discovery.symbols(), discovery.pattern(), numbers));
        section.working(
                        "planReport.finalLevelWorking",
                        lagged,
                        curve.growthPotentialMtbf(),
                        plan.fixEffectiveness(),
                        curve.discovery().rate(lagged),
                        result.finalActualMtbf())
                .working(
                        "planReport.timeToGoalWorking",
                        (1 / plan.goalMtbf() - curve.growthPotentialIntensity()) / plan.fixEffectiveness(),
                        requireNonNullElse(result.nominalTimeToGoal(), Double.NaN));
    }

    @Override
    public void addRealismNotes(Section.Builder section, PlanRealism.Time time) {
        Plan plan = course.plan();
        PlanRealism.ownPace(plan, time).ifPresent(section::note);
        if (plan.model().definition().fitsAnyTime(plan.input())) {
            section.note(MethodNote.FITS_ANY_TIME);
        }
        section.remark(course.rest().isPresent() ? MethodNote.REST_OF_PLAN : MethodNote.THREE_VIEWS);
        if (plan.managementStrategy() == null) {
            section.remark(MethodNote.HANDBOOK_STRATEGY);
        }
    }

    @Override
    public void addImplications(Table.Builder table, Realism realism) {
        table.row(
                measure.text("realism.liTime"),
                Cell.number(measure.of(realism.liTime()), realism.liTime()),
                text(measure.say(PlanRealism.li(realism))));
        Double rate = realism.impliedGrowthRate();
        if (rate != null) {
            table.row(
                    measure.text("realism.impliedGrowthRate"),
                    figure(rate),
                    text(measure.say(PlanRealism.growth(rate))));
        }
        RealismReport.addExpectedModes(table, measure, realism.expectedBModes());
        Double intensity = realism.meanModeIntensity();
        if (intensity != null) {
            table.row(
                    measure.text("realism.theirMeanIntensity"),
                    Cell.number(measure.words("realism.intensity", Figures.of(intensity)), intensity),
                    text(measure.say(new PlanRealism.ModeSize(1 / intensity))));
        }
    }

    @Override
    public double endOfPassingCurve(double mtbf) {
        return 1.5 * mtbf;
    }

    @Override
    public void addTestWorkings(Section.Builder section, Demonstration.Input input) {
        Acceptance test = Demonstration.of(input);
        double required = requireNonNull(course.document().requirement());
        section.working(
                        "operationalTest.allowedFailuresWorking",
                        test.testTime(),
                        required,
                        2 * test.testTime() / required,
                        test.allowedFailures())
                .working(
                        "operationalTest.developmentGoalWorking",
                        test.testTime(),
                        2 * test.testTime() / test.operationalGoalMtbf(),
                        test.degradation(),
                        test.goalMtbf())
                .working(
                        "operationalTest.consumersRiskWorking",
                        test.allowedFailures(),
                        test.testTime() / required,
                        test.consumerRisk());
    }
}
