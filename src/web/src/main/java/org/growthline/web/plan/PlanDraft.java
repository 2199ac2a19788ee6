package org.growthline.web.plan;

import org.growthline.engine.InvalidInputException;
import org.growthline.engine.planning.Plan;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.PlannedCourse;
import org.growthline.program.commands.plans.SavePlan;
import org.growthline.program.record.plans.Metric;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.web.http.Form;
import org.growthline.web.report.Measure;

/**
 * What the editor's form makes of a stored metric's plan.
 *
 * @param from the version that the form was filled from
 */
record PlanDraft(Analysis analysis, int from, PlanDocument document) {

    /** Throws {@link InvalidInputException} with every fault of the form. */
    static PlanDraft read(Analysis analysis, Form form) {
        Metric metric = analysis.metric();
        int from = Math.max(1, Math.min(metric.version(), form.integer("from", metric.version())));
        PlanDocument source = metric.versions().get(from - 1).plan();
        PlanDocument typed = PlanForm.read(form, Measure.of(analysis));
        return new PlanDraft(
                analysis,
                from,
                shows(typed, source, Measure.of(analysis)) ? source : typed.withActions(source.actions()));
    }

    /** A form fills in names and rounds some levels, so an untouched one is compared with what a fresh one would give. */
    private static boolean shows(PlanDocument typed, PlanDocument source, Measure measure) {
        try {
            return typed.equals(PlanForm.read(PlanForm.of(source, Plan.solve(source.input())), measure));
        } catch (InvalidInputException noLongerValid) {
            return false;
        }
    }

    boolean changes() {
        return SavePlan.changes(analysis, document);
    }

    boolean untouched() {
        return document.equals(analysis.metric().versions().get(from - 1).plan());
    }

    /** An untouched version as it stood, and any other plan as it would stand once saved. */
    PlannedCourse course() {
        return untouched() ? analysis.course(from) : analysis.courseWith(document);
    }
}
