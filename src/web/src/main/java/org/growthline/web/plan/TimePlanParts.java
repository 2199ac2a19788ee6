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
                    "Final MTBF",
                    "M(t) = M_I (t / t1)^a / (1 − a)",
                    "# × (# / #)^# / (1 − #) = #",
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
                "Growth potential",
                "M_GP = M_I / (1 − MS × d)",
                "# / (1 − # × #) = #",
                plan.initialMtbf(),
                strategy,
                plan.fixEffectiveness(),
                curve.growthPotentialMtbf());
        Formula discovery = plan.model().definition().discoveryFormula(plan).orElseThrow();
        section.working(
                "Rate of new B-modes",
                discovery.symbols(),
                discovery.pattern(),
                discovery.numbers().stream().mapToDouble(Double::doubleValue).toArray());
        section.working(
                        "Final MTBF",
                        "M(t) = 1 / (1 / M_GP + d × h(t)), at the last end less its fix delay",
                        "M(#) = 1 / (1 / # + # × #) = #",
                        lagged,
                        curve.growthPotentialMtbf(),
                        plan.fixEffectiveness(),
                        curve.discovery().rate(lagged),
                        result.finalActualMtbf())
                .working(
                        "Time to goal",
                        "the t at which h(t) = (1 / M_G − 1 / M_GP) / d",
                        "h(t) = # at t = #",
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
                text("Li's time"),
                Cell.number(measure.of(realism.liTime()), realism.liTime()),
                text(measure.say(PlanRealism.li(realism))));
        Double rate = realism.impliedGrowthRate();
        if (rate != null) {
            table.row(text("Implied growth rate"), figure(rate), text(measure.say(PlanRealism.growth(rate))));
        }
        RealismReport.addExpectedModes(table, realism.expectedBModes());
        Double intensity = realism.meanModeIntensity();
        if (intensity != null) {
            table.row(
                    text("Their mean intensity"),
                    Cell.number(Figures.of(intensity) + " per " + measure.symbol(), intensity),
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
                        "Allowed failures",
                        "the largest c with χ²(C; 2c + 2) ≤ 2T / M_R",
                        "2 × # / # = #, so c = #",
                        test.testTime(),
                        required,
                        2 * test.testTime() / required,
                        test.allowedFailures())
                .working(
                        "Development goal",
                        "M_G = 2T / χ²(1 − P; 2c + 2) / (1 − degradation)",
                        "2 × # / # / (1 − #) = #",
                        test.testTime(),
                        2 * test.testTime() / test.operationalGoalMtbf(),
                        test.degradation(),
                        test.goalMtbf())
                .working(
                        "Consumer's risk",
                        "PoissonCDF(c; T / M_R)",
                        "PoissonCDF(#; #) = #",
                        test.allowedFailures(),
                        test.testTime() / required,
                        test.consumerRisk());
    }
}
