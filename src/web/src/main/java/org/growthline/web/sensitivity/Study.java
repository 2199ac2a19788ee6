package org.growthline.web.sensitivity;

import java.util.ArrayList;
import java.util.List;
import org.growthline.engine.sensitivity.Lever;
import org.growthline.engine.sensitivity.WhatIf;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.PlannedCourse;
import org.growthline.program.findings.plans.PlanFindings;
import org.growthline.web.http.Form;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Section;

/** The what-if that an address describes, and the studies around it. */
record Study(WhatIf base, WhatIf moved, Lever varied, boolean canHoldTime, List<Section> sections) {
    /** It also sets the form to the curve that is studied, and marks on it any value that could not be used. */
    static Study of(Analysis analysis, Form form) {
        Measure measure = Measure.of(analysis);
        WhatIf base = base(analysis, form);
        Form read = form.copy();
        WhatIf moved = Levers.read(base, read, measure);
        form.refuse(read.faults());
        SensitivityReport report = new SensitivityReport(base, moved, measure);
        SweepReport sweeps = new SweepReport(moved, measure);
        Lever varied = base.levers().stream()
                .filter(lever -> lever.id().equals(form.value("vary")))
                .findFirst()
                .orElse(base.levers().contains(Lever.FIX_EFFECTIVENESS) ? Lever.FIX_EFFECTIVENESS : Lever.GROWTH_RATE);
        PlannedCourse course = analysis.course();
        List<Section> sections = new ArrayList<>(List.of(
                base.fromTime() == 0 && course.redrawn()
                        ? report.outcome(new PlanFindings.DrawnWhole(
                                course.latest().version(), course.latest().start()))
                        : report.outcome(),
                report.tornado(),
                report.breakEven(),
                sweeps.family(varied, sweeps.canHoldTime() && form.value("hold").equals("time"))));
        FixMap.of(moved, measure).ifPresent(sections::add);
        return new Study(base, moved, varied, sweeps.canHoldTime(), sections);
    }

    /** The updated curve once there is one, unless the plan is asked for. */
    static WhatIf base(Analysis analysis, Form form) {
        WhatIf updated =
                form.value("on").equals("plan") ? null : analysis.updated().orElse(null);
        form.set("on", updated == null ? "plan" : "data");
        return updated != null ? updated : WhatIf.onPlan(analysis.plan());
    }

    String subject() {
        return base.fromTime() > 0 ? Words.of("sensitivity.ofUpdatedCurve") : Words.of("sensitivity.ofPlan");
    }
}
