package org.growthline.program.findings.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.growthline.engine.Figures;
import org.growthline.engine.planning.Plan;
import org.growthline.program.record.plans.PlanDocument;
import org.jspecify.annotations.Nullable;

/** Says what differs between two plans, for a version saved without a reason. */
public final class PlanChanges {
    private PlanChanges() {}

    public static String between(PlanDocument before, PlanDocument after, String metric) {
        List<String> changed = new ArrayList<>();
        BiConsumer<String, Function<PlanDocument, @Nullable Object>> compare = (name, part) -> {
            if (!Objects.equals(part.apply(before), part.apply(after))) {
                changed.add(name);
            }
        };
        compare.accept("model", plan -> plan.input().model());
        compare.accept("requirement", PlanDocument::requirement);
        compare.accept("goal", plan -> plan.input().goalMtbf());
        compare.accept("initial " + metric, plan -> plan.input().initialMtbf());
        compare.accept("design margin", plan -> plan.input().designMargin());
        compare.accept("management strategy", plan -> plan.input().managementStrategy());
        compare.accept("fix effectiveness", plan -> plan.input().fixEffectiveness());
        compare.accept("pace of growth", plan -> plan.input().allParameters());
        compare.accept("modes' default FEF", PlanDocument::defaultEffectiveness);
        compare.accept("phases", plan -> Plan.solve(plan.input()).timeline().phases());
        compare.accept("operational test", PlanDocument::test);
        compare.accept("source of the goal", PlanDocument::goalFromTest);
        compare.accept("schedule", PlanDocument::paces);
        compare.accept("recovery's actions", PlanDocument::actions);
        return changed.isEmpty() ? "Saved unchanged" : "Changed the " + Figures.listed(changed);
    }
}
