package org.growthline.web.plan;

import static java.util.Objects.requireNonNull;

import org.growthline.engine.oneshot.Reliabilities;
import org.growthline.engine.planning.Demonstration;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.planning.PlanResult;
import org.growthline.engine.planning.Realism;
import org.growthline.program.analysis.PlannedCourse;
import org.growthline.program.findings.plans.PlanRealism;
import org.growthline.web.report.Measure;
import org.growthline.web.report.MethodNote;
import org.growthline.web.report.Section;
import org.growthline.web.report.Table;

/** A one-shot plan, by PM2-Discrete. */
record TrialPlanParts(PlannedCourse course, Measure measure) implements PlanParts {
    @Override
    public Double expectedFailures(PlanResult.PhaseResult phase) {
        return (phase.endTime() - phase.startTime()) * (1 - Reliabilities.of(phase.plannedMtbf()));
    }

    @Override
    public Double expectedNewBModes(Plan plan, PlanResult.PhaseResult phase) {
        return Reliabilities.expectedBModes(plan, phase.endTime())
                - Reliabilities.expectedBModes(plan, phase.startTime());
    }

    @Override
    public void addWorkings(Section.Builder section) {
        Plan plan = course.plan();
        PlanResult result = plan.result();
        double strategy = requireNonNull(plan.managementStrategy());
        double initial = Reliabilities.of(plan.initialMtbf());
        double lagged = plan.lag().last().laggedEnd();
        section.working(
                "planReport.reliabilityPotentialWorking",
                initial,
                strategy,
                plan.fixEffectiveness(),
                Reliabilities.of(requireNonNull(plan.growthPotentialMtbf())));
        Double scale = result.scale();
        if (scale != null) {
            section.working(
                    "planReport.finalReliabilityWorking",
                    initial,
                    strategy,
                    plan.fixEffectiveness(),
                    lagged,
                    1 / scale,
                    lagged,
                    Reliabilities.of(result.finalActualMtbf()));
        }
    }

    @Override
    public void addRealismNotes(Section.Builder section, PlanRealism.Time time) {
        section.note(MethodNote.FITS_ANY_TRIALS).remark(MethodNote.PACE_OF_TRIALS);
    }

    @Override
    public void addImplications(Table.Builder table, Realism realism) {
        Plan plan = course.plan();
        if (realism.expectedBModes() != null) {
            double end = plan.timeline().last().endTime();
            RealismReport.addExpectedModes(table, measure, Reliabilities.expectedBModes(plan, end));
        }
    }

    @Override
    public double endOfPassingCurve(double mtbf) {
        return 1;
    }

    @Override
    public void addTestWorkings(Section.Builder section, Demonstration.Input input) {
        TrialTestReport.addTo(section, input, measure);
    }
}
