package org.growthline.program.findings;

import java.util.List;
import org.growthline.engine.sensitivity.Lever;
import org.growthline.engine.sensitivity.Sensitivity;
import org.growthline.engine.sensitivity.WhatIf;
import org.growthline.program.Finding;
import org.jspecify.annotations.Nullable;

/** What a what-if or an accelerated test comes to. */
public final class StudyFindings {
    private StudyFindings() {}

    /** A lever and the value that it was moved to. */
    public record Moved(Lever lever, double value) implements Finding {
        public boolean ofLevel() {
            return lever.isLevel();
        }
    }

    /** {@code target} allows for rounding, so that a value that meets the goal is not printed to six digits. */
    public record Outcome(List<Moved> moved, double mtbf, double goal) implements Finding {
        public double target() {
            return goal * (1 - 1e-9);
        }
    }

    public record Swings(Lever most, Lever least) implements Finding {}

    /** {@code value} is null if none meets the goal. */
    public record BreakEven(Lever lever, @Nullable Double value, boolean anyValue, boolean metNow) implements Finding {}

    /** What a study holds still: the test up to a time, or with 0 the system. */
    public record Held(double upTo) implements Finding {}

    public record Swept(Lever lever) implements Finding {}

    /** No value of the lever reaches the goal within ten times the planned test. */
    public record OutOfReach(Lever lever) implements Finding {}

    /** {@code planned} is the test time before the last fix delay. */
    public record Mapped(double planned) implements Finding {}

    public record TooFewLevels(int levels) implements Finding {}

    public record AtUse(
            String temperature,
            @Nullable Double tested,
            @Nullable Double fixed) implements Finding {}

    public record AtLevel(String temperature, Finding warning) implements Finding {}

    public static List<Moved> moved(WhatIf base, WhatIf moved) {
        return base.levers().stream()
                .filter(lever -> base.value(lever) != moved.value(lever))
                .map(lever -> new Moved(lever, moved.value(lever)))
                .toList();
    }

    public static BreakEven breakEven(WhatIf whatIf, Lever lever) {
        Double edge = Sensitivity.breakEven(whatIf, lever);
        WhatIf.Range limits = Sensitivity.limits(whatIf, lever);
        return new BreakEven(
                lever,
                edge,
                edge != null && edge == (lever.moreIsBetter() ? limits.least() : limits.most()),
                whatIf.meetsGoal());
    }
}
