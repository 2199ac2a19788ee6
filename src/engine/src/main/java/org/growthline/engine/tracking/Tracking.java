package org.growthline.engine.tracking;

import org.apache.commons.math3.special.Gamma;
import org.growthline.engine.Figures;
import org.jspecify.annotations.Nullable;

/**
 * The Crow-AMSAA fit to failure times, with checks of the model behind it.
 *
 * <p>β = N/Σ ln(T/t_i), λ = N/T^β, MTBF = T/(Nβ). Bias correction multiplies β by (N-1)/N, or (N-2)/N when the test stopped at a failure.
 *
 * @param lambda null if it overflows
 * @param cramerVonMisesCritical the value that a true power law exceeds one time in ten
 * @param laplace standard normal without a trend; negative when failures come further apart
 * @param duane null if all failures fell at one time
 */
public record Tracking(
        int failures,
        double endTime,
        double beta,
        @Nullable Double lambda,
        double mtbf,
        double mtbfLower,
        double mtbfUpper,
        double mtbfOneSidedLower,
        double cramerVonMises,
        double cramerVonMisesCritical,
        double laplace,
        @Nullable Duane duane)
        implements PowerLawFit {
    public static final int FEWEST_FAILURES = 3;
    /** The two-sided 10% point of the normal distribution. */
    private static final double TREND = 1.645;
    /** Pairs of a sample size M and the 10% critical value of the Cramér-von Mises statistic for it. */
    private static final double[][] CRITICAL = {
        {2, 0.162}, {3, 0.154}, {5, 0.160}, {10, 0.167}, {12, 0.169}, {30, 0.172}, {100, 0.173}
    };

    /** Duane's regression of ln cumulative MTBF on ln time, with the instantaneous MTBF it gives at the end (null for a slope of 1 or more). */
    public record Duane(double growthRate, @Nullable Double mtbf) {}

    /** Fits ascending times in (0, endTime]; null with fewer than three, or with all of them at the end. */
    public static @Nullable Tracking fit(
            double[] times, double endTime, Termination termination, boolean biasCorrection, double confidence) {
        int n = times.length;
        if (n < FEWEST_FAILURES || times[0] >= endTime) {
            return null;
        }
        NearbyLogs logs = new NearbyLogs();
        double logSum = 0;
        double timeSum = 0;
        for (double time : times) {
            logSum -= logs.of(time / endTime);
            timeSum += time;
        }
        int free = termination == Termination.TIME ? n : n - 1;
        double unbiased = (free - 1) / logSum;
        double beta = biasCorrection ? unbiased : n / logSum;
        double uncorrectedMtbf = endTime * logSum / n / n;
        double tail = (1 - confidence) / 2;
        double laplace = ((timeSum / endTime - (n - free)) / free - 0.5) * Math.sqrt(12.0 * free);
        return new Tracking(
                n,
                endTime,
                beta,
                PowerLawFit.lambda(n, endTime, beta),
                endTime / (n * beta),
                uncorrectedMtbf * CrowBounds.lower(n, tail, termination),
                uncorrectedMtbf * CrowBounds.upper(n, tail, termination),
                uncorrectedMtbf * CrowBounds.lower(n, 1 - confidence, termination),
                cramerVonMises(times, endTime, free, unbiased),
                critical(free),
                laplace,
                duane(times, endTime, -logSum / n));
    }

    @Override
    public boolean fitsPoorly() {
        return cramerVonMises > cramerVonMisesCritical;
    }

    @Override
    public boolean worsening() {
        return laplace > TREND;
    }

    public boolean improving() {
        return laplace < -TREND;
    }

    @Override
    public MtbfEstimate estimate() {
        return new MtbfEstimate(mtbf, mtbfLower, mtbfUpper, mtbfOneSidedLower);
    }

    private static double cramerVonMises(double[] times, double endTime, int count, double beta) {
        NearbyPowers powers = new NearbyPowers(beta);
        double sum = 1 / (12.0 * count);
        double spacing = 1.0 / count;
        for (int i = 0; i < count; i++) {
            double gap = powers.of(times[i] / endTime) - (i + 0.5) * spacing;
            sum += gap * gap;
        }
        return sum;
    }

    private static double critical(int count) {
        for (int i = 1; i < CRITICAL.length; i++) {
            double[] low = CRITICAL[i - 1];
            double[] high = CRITICAL[i];
            if (count <= high[0]) {
                return low[1] + (high[1] - low[1]) * (count - low[0]) / (high[0] - low[0]);
            }
        }
        return CRITICAL[CRITICAL.length - 1][1];
    }

    /** The cumulative MTBF at failure i is t/i, so Duane's slope is 1 minus the slope of ln i against ln t. */
    private static @Nullable Duane duane(double[] times, double endTime, double meanLog) {
        int n = times.length;
        if (times[0] == times[n - 1]) {
            return null;
        }
        NearbyLogs logs = new NearbyLogs();
        NearbyLogs ranks = new NearbyLogs();
        double spread = 0;
        double product = 0;
        for (int i = 0; i < n; i++) {
            double x = logs.of(times[i] / endTime) - meanLog;
            spread += x * x;
            product += x * ranks.of(i + 1.0);
        }
        double slope = product / spread;
        double logFailuresAtEnd = Gamma.logGamma(n + 1.0) / n - slope * meanLog;
        double mtbf = endTime / Math.exp(logFailuresAtEnd) / slope;
        return new Duane(1 - slope, mtbf > 0 ? Figures.finite(mtbf) : null);
    }
}
