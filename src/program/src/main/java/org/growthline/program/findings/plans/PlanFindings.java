package org.growthline.program.findings.plans;

import java.math.RoundingMode;
import java.util.Optional;
import org.growthline.engine.planning.Acceptance;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.planning.PlanResult;
import org.growthline.engine.sensitivity.Lever;
import org.growthline.engine.sensitivity.Sensitivity;
import org.growthline.engine.sensitivity.WhatIf;
import org.growthline.program.Digits;
import org.growthline.program.Finding;
import org.growthline.program.analysis.PlannedCourse;
import org.growthline.program.record.plans.PlanDocument;
import org.jspecify.annotations.Nullable;

/** What a plan says of itself. */
public final class PlanFindings {
    private PlanFindings() {}

    public record AlreadyMet(double initial, double goal) implements Finding {}

    public record Reaches(double initial, double goal, double time, double end) implements Finding {}

    /** A plan that takes over from an earlier one at the time {@code from}, where it stands at {@code start}. */
    public record Resumes(double from, double start, double goal, double time, double end) implements Finding {
        public boolean alreadyMet() {
            return time <= from;
        }
    }

    /** The closed phases, up to and including {@code last}, that keep the steps of earlier versions. */
    public record StepsKept(int phases, String last) implements Finding {
        public static Optional<StepsKept> of(PlannedCourse course) {
            int kept = course.latest().firstPhase();
            return kept == 0
                    ? Optional.empty()
                    : Optional.of(new StepsKept(
                            kept,
                            course.plan().timeline().phases().get(kept - 1).name()));
        }
    }

    /** A what-if on the plan draws its version's curve from the start, also before the time {@code from} at which that took over. */
    public record DrawnWhole(int version, double from) implements Finding {}

    /** {@code timeShort} is null if no time would do. */
    public record EndsShort(
            double reached, double goal, @Nullable Double timeShort) implements Finding {}

    public record GoalBelowRequirement(double requirement) implements Finding {}

    public record EnoughFrom(double initial, @Nullable Double margin) implements Finding {}

    public record StartsLate(String phase) implements Finding {}

    public record OperationalTest(double time, int allowed, double chance, double goal) implements Finding {
        public static OperationalTest of(Acceptance test) {
            return new OperationalTest(
                    test.testTime(), test.allowedFailures(), 1 - test.producerRisk(), test.goalMtbf());
        }
    }

    public static Finding outcome(PlannedCourse course) {
        Plan plan = course.plan();
        PlanResult result = plan.result();
        Double time = result.actualTimeToGoal();
        if (time == null) {
            return new EndsShort(result.finalActualMtbf(), plan.goalMtbf(), result.timeShort());
        }
        double end = plan.timeline().last().endTime();
        if (course.redrawn()) {
            double from = course.latest().start();
            return new Resumes(from, plan.actualMtbf(from), plan.goalMtbf(), time, end);
        }
        return time == 0
                ? new AlreadyMet(plan.initialMtbf(), plan.goalMtbf())
                : new Reaches(plan.initialMtbf(), plan.goalMtbf(), time, end);
    }

    public static Optional<Finding> belowRequirement(PlanDocument document, Plan plan) {
        return Optional.ofNullable(document.requirement())
                .filter(requirement -> requirement > plan.goalMtbf())
                .map(GoalBelowRequirement::new);
    }

    /** For phases that end too soon, the initial MTBF from which they would not. */
    public static Optional<Finding> enoughFrom(Plan plan) {
        PlanResult result = plan.result();
        Double margin = result.designMargin();
        return result.timeShort() == null || plan.input().discoveryLambda() != null
                ? Optional.empty()
                : Optional.ofNullable(Sensitivity.breakEven(WhatIf.onPlan(plan), Lever.INITIAL_MTBF))
                        .map(initial ->
                                new EnoughFrom(initial, margin == null ? null : margin * initial / plan.initialMtbf()));
    }

    /** The end that the last phase needs to reach the goal; null if it does already, or never will. */
    public static @Nullable Double extendedEnd(Plan plan) {
        Double timeShort = plan.result().timeShort();
        return timeShort == null ? null : roundedUp(plan.timeline().last().endTime() + timeShort);
    }

    /** A test time rounded up to three digits, as one would propose it. */
    public static double roundedUp(double time) {
        return Digits.rounded(time, 3, RoundingMode.CEILING);
    }
}
