package org.growthline.program.findings.plans;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.growthline.engine.planning.Acceptance;
import org.growthline.engine.planning.DiscoveryCurve;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.planning.RestOfPlan;
import org.growthline.program.Finding;
import org.growthline.program.Tone;
import org.growthline.program.analysis.PlannedCourse;
import org.growthline.program.record.Settings;
import org.growthline.program.record.plans.Risk;

/** A plan's assumptions against the program's risk bands. */
public record PlanRisks(List<Item> items) implements Finding {
    /** One assumption. */
    public record Item(Risk risk, double value, Risk.Band band, boolean ofRest) implements Finding {
        public Tone tone() {
            return risk.judge(value, band);
        }
    }

    /** A fitted curve must grow from where it takes over, and its management strategy is no assumption. */
    public static PlanRisks of(PlannedCourse course, Settings settings) {
        Plan plan = course.plan();
        Optional<RestOfPlan> rest = course.rest();
        Map<Risk, Double> values = new EnumMap<>(Risk.class);
        values.put(
                Risk.GOAL_TO_INITIAL,
                plan.goalMtbf() / rest.map(RestOfPlan::startMtbf).orElse(plan.initialMtbf()));
        if (plan.curve() instanceof DiscoveryCurve curve) {
            values.put(Risk.GOAL_TO_POTENTIAL, plan.goalMtbf() / curve.growthPotentialMtbf());
            if (rest.isEmpty()) {
                values.put(Risk.MANAGEMENT_STRATEGY, requireNonNull(plan.managementStrategy()));
            }
            values.put(Risk.FIX_EFFECTIVENESS, plan.fixEffectiveness());
        }
        Acceptance test = course.document().demonstration();
        if (test != null) {
            values.put(Risk.CONSUMER_RISK, test.consumerRisk());
            values.put(Risk.PRODUCER_RISK, 1 - test.passProbabilityAfterDevelopment(plan.goalMtbf()));
        }
        return new PlanRisks(values.entrySet().stream()
                .map(one -> new Item(one.getKey(), one.getValue(), settings.band(one.getKey()), rest.isPresent()))
                .toList());
    }

    public List<Risk> high() {
        return items.stream()
                .filter(item -> item.tone() == Tone.BAD)
                .map(Item::risk)
                .toList();
    }
}
