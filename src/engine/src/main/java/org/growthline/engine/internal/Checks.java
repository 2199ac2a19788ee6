package org.growthline.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.growthline.engine.Fault;
import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.Magnitudes;
import org.jspecify.annotations.Nullable;

/** Collects faults so that one refusal can name them all. A failed check returns NaN, which {@link #done} keeps from being used. */
public final class Checks {

    /** Keeps a huge, wholly wrong input from costing more to refuse than to accept. */
    private static final int MOST_FAULTS = 1000;

    private final List<Fault> faults = new ArrayList<>();

    public void fail(String field, String message) {
        if (faults.size() < MOST_FAULTS) {
            faults.add(Fault.inField(field, message));
        }
    }

    public double positive(String field, String label, @Nullable Double value) {
        if (value != null && (value > Magnitudes.LARGEST || (value > 0 && value < Magnitudes.SMALLEST))) {
            fail(field, label + " is too " + (value > 1 ? "large" : "small") + " to compute with. Use another unit.");
            return Double.NaN;
        }
        return require(field, label, value, v -> v > 0, "above 0");
    }

    /** Requires a share above 0 and at most 1. */
    public double share(String field, String label, @Nullable Double value) {
        return require(field, label, value, v -> v >= 1e-6 && v <= 1, "above 0 and at most 1, such as 0.7");
    }

    /** Requires a share above 0 and below 1. */
    public double openShare(String field, String label, @Nullable Double value) {
        return require(field, label, value, v -> v >= 1e-6 && v <= 1 - 1e-6, "between 0 and 1, such as 0.8");
    }

    public double require(String field, String label, @Nullable Double value, DoublePredicate allowed, String range) {
        if (value == null) {
            fail(field, label + " is missing. Give a number " + range + ".");
        } else if (!Double.isFinite(value) || !allowed.test(value)) {
            fail(
                    field,
                    label + " must be " + range + (Double.isFinite(value) ? ", not " + Figures.exact(value) : "")
                            + ".");
        } else {
            return value;
        }
        return Double.NaN;
    }

    /** Throws if any check has failed. */
    public void done() {
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
    }

    /** A count from a least value up to a million. */
    public int whole(String field, String label, @Nullable Double value, int least) {
        return (int) require(
                field,
                label,
                value,
                v -> v == Math.rint(v) && v >= least && v <= 1_000_000,
                "whole, from " + least + " to 1,000,000");
    }

    /** The assessed share of a mode's intensity that its fix removes. */
    public double effectiveness(String field, @Nullable Double value) {
        return require(field, "Fix effectiveness", value, v -> v >= 0 && v <= 1, "from 0 to 1, such as 0.7");
    }
}
