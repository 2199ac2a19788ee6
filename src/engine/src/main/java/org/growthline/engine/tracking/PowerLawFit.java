package org.growthline.engine.tracking;

import org.growthline.engine.Figures;
import org.jspecify.annotations.Nullable;

/** A fitted power law, N(t) = λt^β, whether from failure times or from counts. */
public sealed interface PowerLawFit permits Tracking, GroupedFit {
    int failures();

    double endTime();

    double beta();

    @Nullable
    Double lambda();

    /** The instantaneous MTBF at the end, with its bounds. */
    MtbfEstimate estimate();

    /** Whether the goodness-of-fit test rejects the power law at 10%. */
    boolean fitsPoorly();

    /** Whether failures come significantly closer together as the test goes on. */
    boolean worsening();

    default double expectedFailures(double time) {
        return failures() * Math.pow(time / endTime(), beta());
    }

    default double mtbfAt(double time) {
        return time / (beta() * expectedFailures(time));
    }

    /** λ = N/T^β, or null where that overflows. */
    static @Nullable Double lambda(int failures, double endTime, double beta) {
        double lambda = failures / Math.pow(endTime, beta);
        return lambda > 0 ? Figures.finite(lambda) : null;
    }
}
