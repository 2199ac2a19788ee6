package org.growthline.engine.oneshot;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.growthline.engine.internal.Roots;

/** The binomial likelihood of Crow's discrete model, in ln β and the last configuration's chance of failure. */
final class TrialLikelihood {
    /** β is sought from 0.0001 to about 150. */
    private static final double LOWEST = -9;

    private static final double HIGHEST = 5;

    private final int[] trials;
    private final int[] failures;

    /** ln(T_i/T) for each configuration, where T_i is its last trial and T the last of all. */
    private final double[] logEnds;

    TrialLikelihood(int[] trials, int[] failures) {
        this.trials = trials;
        this.failures = failures;
        double[] ends = IntStream.of(trials).asDoubleStream().toArray();
        Arrays.parallelPrefix(ends, Double::sum);
        logEnds = DoubleStream.of(ends)
                .map(end -> Math.log(end / ends[ends.length - 1]))
                .toArray();
    }

    /** A value of each parameter, and the logarithm of the likelihood there. */
    record Fit(double logBeta, double lastChance, double value) {}

    Fit best() {
        return atBestChance(peak(logBeta -> atBestChance(logBeta).value, LOWEST));
    }

    /**
     * The highest log-likelihood that any β gives, for one chance of failure in the last configuration. A β so small that the first configuration's
     * chance would pass 1 is not tried.
     */
    double profile(double lastChance) {
        DoublePredicate possible = logBeta -> lastChance * ratio(0, Math.exp(logBeta)) <= 1;
        double lowest = possible.test(LOWEST) ? LOWEST : Roots.edge(possible, 0, LOWEST, 50);
        DoubleUnaryOperator value = logBeta -> value(ratios(logBeta), lastChance);
        return value.applyAsDouble(peak(value, lowest));
    }

    /** Each configuration's chance of failure divided by the last one's. These ratios only fall or only rise. */
    double[] ratios(double logBeta) {
        double beta = Math.exp(logBeta);
        double last = share(trials.length - 1, beta);
        return IntStream.range(0, trials.length)
                .mapToDouble(i -> share(i, beta) / last)
                .toArray();
    }

    private double ratio(int i, double beta) {
        return share(i, beta) / share(trials.length - 1, beta);
    }

    /** The rise of (T_i/T)^β over a configuration, for each of its trials. This form loses no digits when the configuration is a single trial. */
    private double share(int i, double beta) {
        return Math.exp(beta * logEnds[i])
                * (i == 0 ? 1 : -Math.expm1(beta * (logEnds[i - 1] - logEnds[i])))
                / trials[i];
    }

    private Fit atBestChance(double logBeta) {
        double[] ratios = ratios(logBeta);
        int all = IntStream.of(failures).sum();
        DoublePredicate rising = chance -> all / chance
                > IntStream.range(0, ratios.length)
                        .mapToDouble(i -> (trials[i] - failures[i]) * ratios[i] / (1 - chance * ratios[i]))
                        .sum();
        double chance = Roots.edge(rising, 0, 1 / Math.max(ratios[0], 1), 48);
        return new Fit(logBeta, chance, value(ratios, chance));
    }

    private double value(double[] ratios, double lastChance) {
        double sum = 0;
        for (int i = 0; i < ratios.length; i++) {
            // At 0 or 1 the logarithm is infinite, and the search could not tell which way the likelihood rises.
            double chance = Math.max(Double.MIN_NORMAL, Math.min(Math.nextDown(1.0), lastChance * ratios[i]));
            sum += failures[i] * Math.log(chance) + (trials[i] - failures[i]) * Math.log1p(-chance);
        }
        return sum;
    }

    private static double peak(DoubleUnaryOperator function, double lowest) {
        return new BrentOptimizer(1e-10, 1e-10)
                .optimize(
                        new MaxEval(1000),
                        new UnivariateObjectiveFunction(function::applyAsDouble),
                        GoalType.MAXIMIZE,
                        new SearchInterval(lowest, HIGHEST))
                .getPoint();
    }
}
