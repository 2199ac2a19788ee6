package org.growthline.engine.internal;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;

/** Root finding with one tolerance for the whole engine. */
public final class Roots {
    private Roots() {}

    /** The root of a function that changes sign between the two ends. */
    public static double between(DoubleUnaryOperator function, double low, double high) {
        return new BrentSolver(1e-13, 1e-13 * (high - low), 0).solve(1000, function::applyAsDouble, low, high);
    }

    /** The root of a monotone function of a positive variable, searched outwards from a guess; null if there is none within a factor of e^64. */
    public static @Nullable Double near(DoubleUnaryOperator function, double guess, double firstStep) {
        DoubleUnaryOperator inLogs = x -> function.applyAsDouble(guess * Math.exp(x));
        for (double step = firstStep; step < 128; step *= 2) {
            if (Math.signum(inLogs.applyAsDouble(-step)) * Math.signum(inLogs.applyAsDouble(step)) <= 0) {
                return guess * Math.exp(between(inLogs, -step, step));
            }
        }
        return null;
    }

    /** The point nearest to {@code failing} at which a condition still holds, given that it holds at {@code passing}. */
    public static double edge(DoublePredicate holds, double passing, double failing, int halvings) {
        for (int i = 0; i < halvings; i++) {
            double middle = (passing + failing) / 2;
            if (holds.test(middle)) {
                passing = middle;
            } else {
                failing = middle;
            }
        }
        return passing;
    }
}
