package org.growthline.program.findings.studies;

import java.math.RoundingMode;
import java.util.function.DoubleUnaryOperator;
import org.growthline.engine.Figures;
import org.growthline.engine.sensitivity.Lever;
import org.growthline.engine.sensitivity.Sensitivity;
import org.growthline.engine.sensitivity.WhatIf;
import org.growthline.program.Finding;
import org.growthline.program.record.plans.MetricKind;
import org.jspecify.annotations.Nullable;

/**
 * The worst value of a lever that meets the goal, rounded so that it still does when it is typed in.
 *
 * @param now the lever's value as it is shown
 * @param value as it is shown; null if none meets the goal
 * @param digits of both, which are enough to show on which side of the break-even the lever stands
 */
public record BreakEven(Lever lever, double now, @Nullable Double value, int digits, boolean anyValue, boolean metNow)
        implements Finding {
    private static final int MOST_DIGITS = 10;

    /** {@code typed} gives the value that the lever takes when a figure is typed into its field. */
    public static BreakEven of(WhatIf whatIf, Lever lever, MetricKind kind, DoubleUnaryOperator typed) {
        DoubleUnaryOperator shown = value -> lever.isLevel() ? kind.shown(value) : value;
        double now = shown.applyAsDouble(whatIf.value(lever));
        int digits = lever.isLevel() ? kind.digits(now) : 3;
        boolean met = whatIf.meetsGoal();
        Double edge = Sensitivity.breakEven(whatIf, lever);
        WhatIf.Range limits = Sensitivity.limits(whatIf, lever);
        if (edge == null || edge == (lever.moreIsBetter() ? limits.least() : limits.most())) {
            return new BreakEven(lever, now, edge, digits, edge != null, met);
        }
        RoundingMode safe = lever.moreIsBetter() ? RoundingMode.CEILING : RoundingMode.FLOOR;
        if (kind.wholeTimes() && !lever.isLevel() && !lever.isShare()) {
            double trials = lever.moreIsBetter() ? Math.ceil(edge) : Math.floor(edge);
            return new BreakEven(lever, now, trials, digits, false, met);
        }
        // A plan that ends exactly on its goal allows no delay, though the search finds a speck.
        double exact =
                lever == Lever.FIX_DELAY && edge < 1e-6 * whatIf.value(Lever.TEST_TIME) ? 0 : shown.applyAsDouble(edge);
        for (digits = Math.max(digits, lever.isLevel() ? kind.digits(exact) : 3); ; digits++) {
            double value = Figures.rounded(exact, digits, safe);
            double slack =
                    (Figures.rounded(now, digits, RoundingMode.HALF_UP) - value) * (lever.moreIsBetter() ? 1 : -1);
            if (digits >= MOST_DIGITS
                    || (met == (slack >= 0)
                            && whatIf.with(lever, typed.applyAsDouble(value)).meetsGoal())) {
                return new BreakEven(lever, now, value, digits, false, met);
            }
        }
    }
}
