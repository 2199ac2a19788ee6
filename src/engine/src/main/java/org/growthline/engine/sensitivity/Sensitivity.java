package org.growthline.engine.sensitivity;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import org.growthline.engine.internal.Roots;
import org.jspecify.annotations.Nullable;

/** Studies that move one lever at a time. */
public final class Sensitivity {
    /** The share of its value by which a tornado moves each lever. */
    private static final double SWING = 0.1;

    private Sensitivity() {}

    /** One lever moved down and up. */
    public record Swing(Lever lever, WhatIf low, WhatIf high) {
        double span() {
            return Math.abs(requireNonNullElse(high.finalMtbf(), 0.0) - requireNonNullElse(low.finalMtbf(), 0.0));
        }
    }

    /** Each lever moved by a tenth either way, the one that moves the final MTBF most first. */
    public static List<Swing> tornado(WhatIf base) {
        return base.levers().stream()
                .filter(lever -> base.value(lever) > 0)
                .map(lever -> new Swing(lever, moved(base, lever, 1 - SWING), moved(base, lever, 1 + SWING)))
                .sorted(Comparator.comparingDouble(Swing::span).reversed())
                .toList();
    }

    /** The worst value of a lever that still meets the goal, or null if even its best does not. */
    public static @Nullable Double breakEven(WhatIf base, Lever lever) {
        WhatIf.Range limits = limits(base, lever);
        double best = lever.moreIsBetter() ? limits.most() : limits.least();
        double worst = lever.moreIsBetter() ? limits.least() : limits.most();
        DoublePredicate meets = value -> base.with(lever, value).meetsGoal();
        if (!meets.test(best)) {
            return null;
        }
        return meets.test(worst) ? worst : Roots.edge(meets, best, worst, 60);
    }

    /** The values that a lever can take at all. */
    public static WhatIf.Range limits(WhatIf base, Lever lever) {
        double value = base.value(lever);
        return switch (lever) {
            case MANAGEMENT_STRATEGY, FIX_EFFECTIVENESS -> new WhatIf.Range(Math.min(value, 0.001), 1);
            case DISCOVERY_BETA, GROWTH_RATE -> new WhatIf.Range(Math.min(value, 0.01), Math.max(value, 0.99));
            case INITIAL_MTBF, DEMONSTRATED_MTBF ->
                new WhatIf.Range(value / 1000, Math.max(value, base.goalMtbf()) * 10);
            case TEST_TIME -> new WhatIf.Range(Math.max(base.fromTime(), value / 1000), value * 1000);
            case FIX_DELAY -> new WhatIf.Range(0, Math.max(value, base.value(Lever.TEST_TIME) - base.fromTime()));
        };
    }

    private static WhatIf moved(WhatIf base, Lever lever, double factor) {
        return base.with(lever, limits(base, lever).clamp(base.value(lever) * factor));
    }
}
