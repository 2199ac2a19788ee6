package org.growthline.program.findings.plans;

import java.util.Optional;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.planning.Realism;
import org.growthline.program.Finding;
import org.growthline.program.Tone;
import org.growthline.program.analysis.PlannedCourse;
import org.jspecify.annotations.Nullable;

/** Whether a plan is realistic, in the views of Crow, Li and AMSAA. */
public final class PlanRealism {
    /** Growth rates above this have seldom been sustained. */
    private static final double FAST_GROWTH = 0.5;

    private static final double USUAL_GROWTH = 0.4;

    private PlanRealism() {}

    /** The planned test time against Crow's, the only one that rests on both the plan's MTBFs and the record of past programs. */
    public enum Allowance implements Finding {
        ENOUGH(Tone.GOOD),
        TIGHT(Tone.WARN),
        TOO_LITTLE(Tone.BAD);

        private final Tone tone;

        Allowance(Tone tone) {
            this.tone = tone;
        }

        public Tone tone() {
            return tone;
        }
    }

    /** Both times count from {@code from}. {@code needed} is null if a typical program would never reach the goal. */
    public record Time(@Nullable Double needed, double planned, double from) implements Finding {
        public Allowance allowance() {
            return needed == null || needed > 1.5 * planned
                    ? Allowance.TOO_LITTLE
                    : needed > planned * 1.001 ? Allowance.TIGHT : Allowance.ENOUGH;
        }

        public boolean enough() {
            return allowance() == Allowance.ENOUGH;
        }
    }

    /** A model's time over the planned one; null if none is planned. */
    public record Ratio(@Nullable Double value) implements Finding {
        static @Nullable Ratio of(@Nullable Double time, double planned) {
            return time == null ? null : new Ratio(planned <= 0 ? null : time / planned);
        }

        public boolean manyTimes() {
            return value != null && value > 2;
        }
    }

    public record Crow(@Nullable Ratio ratio) implements Finding {}

    public record Li(@Nullable Ratio ratio) implements Finding {}

    /** The handbook growth rate that a plan implies. */
    public enum Growth implements Finding {
        USUAL,
        HIGH,
        UNSUSTAINED
    }

    public record ModeSize(double timeBetween) implements Finding {}

    public record FirstJump(boolean heavy, boolean whole) implements Finding {}

    public record AModeRoom(boolean any) implements Finding {}

    public static Time time(PlannedCourse course) {
        return course.rest()
                .map(rest -> new Time(
                        rest.crowTime(), rest.plannedTime(), course.latest().start()))
                .orElseGet(() -> {
                    Realism realism = Realism.of(course.plan());
                    return new Time(realism.crowTime(), realism.plannedTime(), 0);
                });
    }

    public static Finding crow(Time time) {
        return new Crow(Ratio.of(time.needed, time.planned));
    }

    public static Finding li(Realism realism) {
        return new Li(Ratio.of(realism.liTime(), realism.plannedTime()));
    }

    public static Growth growth(double rate) {
        return rate > FAST_GROWTH ? Growth.UNSUSTAINED : rate > USUAL_GROWTH ? Growth.HIGH : Growth.USUAL;
    }

    public static Finding firstJump(double share) {
        return new FirstJump(share > 0.5, share >= 1);
    }

    public record OwnPace() implements Finding {}

    /** Qualifies a shortage of time at past programs' pace, where the plan was made from the data. */
    public static Optional<Finding> ownPace(Plan plan, Time time) {
        return !time.enough() && plan.input().discoveryLambda() != null ? Optional.of(new OwnPace()) : Optional.empty();
    }
}
