package org.growthline.web.plan;

import org.growthline.engine.planning.Demonstration;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.planning.PlanResult;
import org.growthline.engine.planning.Realism;
import org.growthline.program.analysis.PlannedCourse;
import org.growthline.program.findings.plans.PlanRealism;
import org.growthline.program.record.plans.MetricKind;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Section;
import org.growthline.web.report.Table;
import org.jspecify.annotations.Nullable;

/** The parts of a plan's reports that a test in time and a test by trials each work out in their own way. */
sealed interface PlanParts permits TimePlanParts, TrialPlanParts {
    static PlanParts of(PlannedCourse course, Measure measure) {
        return measure.kind() == MetricKind.ONE_SHOT
                ? new TrialPlanParts(course, measure)
                : new TimePlanParts(course, measure);
    }

    @Nullable
    Double expectedFailures(PlanResult.PhaseResult phase);

    /** {@code plan} is the version that speaks for the phase. */
    @Nullable
    Double expectedNewBModes(Plan plan, PlanResult.PhaseResult phase);

    /** Adds the steps from the plan's inputs to its final level. */
    void addWorkings(Section.Builder summary);

    /** Adds what qualifies the finding on the planned time. */
    void addRealismNotes(Section.Builder realism, PlanRealism.Time time);

    /** Adds the rows on the pace of growth, and on the modes that it takes. */
    void addImplications(Table.Builder table, Realism realism);

    /** The level, as it is shown, up to which the chance of passing is drawn, if it must take in this MTBF. */
    double endOfPassingCurve(double mtbf);

    /** Adds how the operational test's allowed failures and goal were found. */
    void addTestWorkings(Section.Builder section, Demonstration.Input input);
}
