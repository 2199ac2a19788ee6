package org.growthline.engine.oneshot;

import static java.util.Objects.requireNonNull;

import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.growthline.engine.Figures;
import org.growthline.engine.internal.Roots;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.tracking.MtbfEstimate;

/** A trial's reliability R as an MTBF in trials, M = -1/ln R. On that scale PM2-Discrete is PM2, and plans, what-ifs and forecasts need no second form. */
public final class Reliabilities {
    private Reliabilities() {}

    public static double mtbf(double reliability) {
        return reliability >= 1 ? Double.POSITIVE_INFINITY : -1 / Math.log(reliability);
    }

    public static double of(double mtbf) {
        return mtbf <= 0 ? 0 : Math.exp(-1 / mtbf);
    }

    /** Successes over trials with Clopper and Pearson's exact bounds, for a configuration that did not change. */
    public static MtbfEstimate constant(int trials, int failed, double confidence) {
        double tail = (1 - confidence) / 2;
        return new MtbfEstimate(
                Figures.finite(mtbf(1 - (double) failed / trials)),
                mtbf(lower(trials, trials - failed, tail)),
                Figures.finite(mtbf(1 - lower(trials, failed, tail))),
                mtbf(lower(trials, trials - failed, 1 - confidence)));
    }

    /** The B-modes that a PM2 plan expects in its first so many trials: -MS ln R_I Σ n/(n+j), with n = 1/b. */
    public static double expectedBModes(Plan plan, double trials) {
        double rate = requireNonNull(plan.managementStrategy()) / plan.initialMtbf();
        Double scale = plan.result().scale();
        return rate * (scale == null ? trials : (Gamma.digamma(1 / scale + trials) - Gamma.digamma(1 / scale)) / scale);
    }

    /**
     * Clopper and Pearson's lower bound on the chance of an outcome: the chance at which it would be seen this often or more with the probability
     * {@code tail}.
     */
    static double lower(int trials, double times, double tail) {
        return times == 0
                ? 0
                : Roots.edge(chance -> Beta.regularizedBeta(chance, times, trials - times + 1.0) <= tail, 0, 1, 52);
    }
}
