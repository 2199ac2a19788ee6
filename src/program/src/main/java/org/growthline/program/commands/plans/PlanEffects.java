package org.growthline.program.commands.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.projection.Status;
import org.growthline.program.Finding;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.PlannedCourse;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.program.record.plans.PlanDocument;
import org.jspecify.annotations.Nullable;

/** What saving a plan would do beside changing that plan, to be said before it is saved. */
public final class PlanEffects {
    private PlanEffects() {}

    public record CannotBeSaved(String reason) implements Finding {}

    public record PhasesRemoved(List<String> names) implements Finding {}

    public record DefaultKept(double effectiveness) implements Finding {}

    /** A level, or the end of the test, before and after. */
    public record Move(double was, double now) {
        static @Nullable Move of(double was, double now) {
            return Math.abs(now / was - 1) > Analysis.UNSEEN_CHANGE ? new Move(was, now) : null;
        }
    }

    public record StepMoves(String phase, Move move) implements Finding {}

    /**
     * Another metric that gets a version. What does not change for it is null.
     *
     * @param step the first of its steps that moves
     * @param reached the level at which its plan ends
     */
    public record Follows(
            String metric,
            @Nullable Move end,
            @Nullable StepMoves step,
            @Nullable Move reached,
            Status was,
            Status now) implements Finding {
        public boolean statusMoves() {
            return was != now;
        }
    }

    /** Empty if there is nothing to add. If the plan cannot be made or saved, there is only a {@link CannotBeSaved}. */
    public static List<Finding> of(ProgramAnalysis program, Analysis analysis, Supplier<PlanDocument> made) {
        try {
            PlanDocument plan = made.get();
            List<SavePlan> all = SavePlan.withFollowers(analysis, plan, "");
            SavePlan own = all.get(0);
            List<Finding> found = new ArrayList<>();
            if (!own.removedPhases().isEmpty()) {
                found.add(new PhasesRemoved(own.removedPhases()));
            }
            if (!own.plan().equals(plan)) {
                found.add(new DefaultKept(own.plan().defaultEffectiveness()));
            }
            all.stream()
                    .skip(1)
                    .map(other -> follows(program.metric(other.metric().id()).orElseThrow(), other.plan()))
                    .forEach(found::add);
            return found;
        } catch (InvalidInputException refused) {
            return List.of(new CannotBeSaved(String.valueOf(refused.getMessage())));
        }
    }

    private static Follows follows(Analysis other, PlanDocument next) {
        PlannedCourse course = other.courseWith(next);
        Plan was = other.plan();
        Plan now = course.plan();
        int shared =
                Math.min(was.timeline().phases().size(), now.timeline().phases().size());
        StepMoves step = null;
        for (int i = 0; i < shared && step == null; i++) {
            Move move = Move.of(other.course().step(i), course.step(i));
            step = move == null
                    ? null
                    : new StepMoves(now.timeline().phases().get(i).name(), move);
        }
        return new Follows(
                other.metric().name(),
                Move.of(was.timeline().last().endTime(), now.timeline().last().endTime()),
                step,
                Move.of(was.result().finalActualMtbf(), now.result().finalActualMtbf()),
                other.status(),
                other.results().statusAgainst(now).orElse(other.status()));
    }
}
