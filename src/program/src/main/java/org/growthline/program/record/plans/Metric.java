package org.growthline.program.record.plans;

import java.util.List;
import java.util.stream.Stream;
import org.growthline.program.ByName;

/**
 * A named measure of reliability, with its own requirement and plan.
 *
 * @param id counted from 1 within its program
 * @param version of the plan in force
 * @param versions all of them, from the first; empty where only the plan in force and the baseline were kept, as in a review's basis
 */
@ByName
public record Metric(
        int id,
        MetricDefinition definition,
        int version,
        PlanDocument plan,
        int baselineVersion,
        PlanDocument baseline,
        List<SavedPlan> versions) {

    /** A metric with its first plan. */
    public static Metric first(int id, MetricDefinition definition, PlanDocument plan) {
        return of(id, definition, List.of(new SavedPlan(plan, 0)), 1);
    }

    /** The last version is in force. */
    public static Metric of(int id, MetricDefinition definition, List<SavedPlan> versions, int baselineVersion) {
        return MetricBuilder.builder()
                .id(id)
                .definition(definition)
                .version(versions.size())
                .plan(versions.get(versions.size() - 1).plan())
                .baselineVersion(baselineVersion)
                .baseline(versions.get(baselineVersion - 1).plan())
                .versions(versions)
                .build();
    }

    /** With one more version, which is then in force. */
    public Metric with(SavedPlan next) {
        return of(
                id,
                definition,
                Stream.concat(versions.stream(), Stream.of(next)).toList(),
                baselineVersion);
    }

    /** A version, after those that came before it. */
    public List<SavedPlan> upTo(int number) {
        return versions.isEmpty()
                ? List.of(new SavedPlan(number == version ? plan : baseline, 0))
                : versions.subList(0, number);
    }

    public String name() {
        return definition.name();
    }

    /** Whether the plan in force is a later one than the baseline, or an earlier. */
    public boolean leftBaseline() {
        return version != baselineVersion;
    }

    /** Whether the plan in force was made from the data, and so holds no assumptions to test against them. */
    public boolean replanned() {
        return plan.input().discoveryLambda() != null && leftBaseline();
    }
}
