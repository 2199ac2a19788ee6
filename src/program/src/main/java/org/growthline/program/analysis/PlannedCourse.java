package org.growthline.program.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.planning.PlanModel;
import org.growthline.engine.planning.RestOfPlan;
import org.growthline.engine.planning.Timeline;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.program.record.plans.SavedPlan;

/**
 * What was planned for each phase, as of one plan version. A version speaks for the phases that were open when it was saved, and the closed ones keep what earlier
 * versions planned. Read every step and planned level from here, and not from {@link #plan}, whose curve runs back to the start of the test.
 *
 * @param stretches in order of time. The last is the version's own, and has no phase if all were closed
 */
public record PlannedCourse(List<Stretch> stretches) {

    /**
     * The part of the test that one version speaks for.
     *
     * @param firstPhase counted from 0
     * @param start the real end of the phase before that
     */
    public record Stretch(int version, PlanDocument document, Plan plan, int firstPhase, double start) {}

    /** A plan that no other came before. */
    public static PlannedCourse of(PlanDocument document, Plan plan) {
        return new PlannedCourse(List.of(new Stretch(1, document, plan, 0, 0)));
    }

    /** As of the last of these versions, which {@code latest} is solved from. */
    static PlannedCourse of(List<SavedPlan> versions, Plan latest, List<Double> closedEnds) {
        Timeline real = latest.timeline().withRealEnds(closedEnds);
        List<Stretch> found = new ArrayList<>();
        int taken = Integer.MAX_VALUE;
        for (int i = versions.size() - 1; taken > 0; i--) {
            SavedPlan one = versions.get(i);
            int first = i == 0 ? 0 : Math.min(one.closedPhases(), Math.min(phases(one), phases(versions.get(i - 1))));
            if (first < taken) {
                Plan solved = found.isEmpty() ? latest : Plan.solve(one.plan().input());
                found.add(0, new Stretch(i + 1, one.plan(), solved, first, real.start(first)));
                taken = first;
            }
        }
        return new PlannedCourse(List.copyOf(found));
    }

    private static int phases(SavedPlan version) {
        return version.plan().input().phases().size();
    }

    public Stretch latest() {
        return stretches.get(stretches.size() - 1);
    }

    public PlanDocument document() {
        return latest().document;
    }

    public Plan plan() {
        return latest().plan;
    }

    /** The stretch that holds a phase, counted from 0. */
    public Stretch ofPhase(int phase) {
        return stretches.stream()
                .filter(one -> one.firstPhase <= phase)
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    /** The plan for a test time. A phase's end belongs to that phase. */
    public Plan planAt(double time) {
        return stretches.stream()
                .filter(one -> one.start < time)
                .reduce((earlier, later) -> later)
                .orElse(stretches.get(0))
                .plan;
    }

    /** The level planned for a phase, counted from 0. */
    public double step(int phase) {
        return ofPhase(phase).plan.step(phase);
    }

    public double actualMtbf(double time) {
        return planAt(time).actualMtbf(time);
    }

    /** The times at which one version takes over from another. */
    public DoubleStream handovers() {
        return stretches.stream().skip(1).mapToDouble(Stretch::start);
    }

    /** Whether some closed phase was planned on another curve than the latest. */
    public boolean redrawn() {
        return stretches.stream().anyMatch(one -> !one.plan.curve().equals(plan().curve()));
    }

    /** What is left of a curve that was fitted to the closed phases; empty for any other, which is judged whole. */
    public Optional<RestOfPlan> rest() {
        return latest().firstPhase == 0
                        || plan().input().discoveryLambda() == null
                        || plan().model() != PlanModel.CROW_EXTENDED
                ? Optional.empty()
                : Optional.of(RestOfPlan.of(plan(), latest().start));
    }
}
