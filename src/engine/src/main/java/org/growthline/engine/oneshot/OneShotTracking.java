package org.growthline.engine.oneshot;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.internal.Checks;
import org.growthline.engine.internal.Quantiles;
import org.growthline.engine.internal.Roots;
import org.jspecify.annotations.Nullable;

/**
 * Crow's discrete model. Configuration i has N_i trials, ends at trial T_i, and fails each with the chance λ(T_i^β - T_(i-1)^β)/N_i.
 *
 * <p>The bounds are by profile likelihood, since the handbook's chi-square ones hold the truth far less often than they say.
 *
 * @param lambda null if it overflows
 * @param reliability of the last configuration
 */
public record OneShotTracking(
        int trials,
        int failures,
        double beta,
        @Nullable Double lambda,
        double reliability,
        double reliabilityLower,
        double reliabilityUpper,
        double confidence,
        List<Fitted> configurations,
        List<String> notes) {
    private static final int MOST_CONFIGURATIONS = 2000;

    /**
     * Results as entered; {@code confidence} is two-sided, and 0.8 if absent. For results given trial by trial, each trial is a configuration of its
     * own.
     */
    public record Input(
            List<Configuration> configurations, @Nullable Double confidence) {
        public Input {
            configurations = configurations == null ? List.of() : List.copyOf(configurations);
        }
    }

    /** Trials between which nothing was changed. */
    public record Configuration(
            @Nullable Double trials, @Nullable Double failures) {}

    /** A configuration as the model sees it. */
    public record Fitted(int trials, int failures, double failureProbability) {}

    /** Throws {@link InvalidInputException} saying why the results cannot be fitted. */
    public static OneShotTracking of(Input input) {
        Checks checks = new Checks();
        double confidence = checks.openShare("confidence", "Confidence", requireNonNullElse(input.confidence(), 0.8));
        int count = input.configurations().size();
        int[] trials = new int[count];
        int[] failures = new int[count];
        for (int i = 0; i < count; i++) {
            String field = "configurations[" + i + "].";
            trials[i] = checks.whole(
                    field + "trials",
                    "The number of trials",
                    input.configurations().get(i).trials(),
                    1);
            failures[i] = checks.whole(
                    field + "failures",
                    "The number of failures",
                    input.configurations().get(i).failures(),
                    0);
            if (trials[i] > 0 && failures[i] > trials[i]) {
                checks.fail(
                        field + "failures",
                        "There are more failures than trials. Count a trial once, even if it failed in several modes.");
            }
        }
        if (count < 2 || count > MOST_CONFIGURATIONS) {
            checks.fail("configurations", "Give 2 to 2,000 configurations, or that many single trials.");
        }
        checks.done();
        int tried = IntStream.of(trials).sum();
        int failed = IntStream.of(failures).sum();
        if (failed == 0 || failed == tried) {
            throw new InvalidInputException(
                    "configurations",
                    "A trend needs both failures and successes, and " + (failed == 0 ? "no" : "every")
                            + " trial failed. Add later trials.");
        }
        if (failed == failures[0] || failed == failures[count - 1]) {
            throw new InvalidInputException(
                    "configurations",
                    "Every failure is in the first or in the last configuration, so no trend can be fitted. Give the trials one by one, or add later ones.");
        }

        TrialLikelihood likelihood = new TrialLikelihood(trials, failures);
        TrialLikelihood.Fit best = likelihood.best();
        double least = best.value() - Math.pow(Quantiles.normal((1 + confidence) / 2), 2) / 2;
        DoublePredicate plausible = chance -> likelihood.profile(chance) >= least;
        double[] ratios = likelihood.ratios(best.logBeta());
        List<Fitted> fitted = IntStream.range(0, count)
                .mapToObj(i -> new Fitted(trials[i], failures[i], best.lastChance() * ratios[i]))
                .toList();
        double beta = Math.exp(best.logBeta());
        double lambda = fitted.stream()
                        .mapToDouble(one -> one.trials * one.failureProbability)
                        .sum()
                / Math.pow(tried, beta);
        return new OneShotTracking(
                tried,
                failed,
                beta,
                lambda > 0 ? lambda : null,
                1 - best.lastChance(),
                1 - Roots.edge(plausible, best.lastChance(), 1, 32),
                1 - Roots.edge(plausible, best.lastChance(), 0, 32),
                confidence,
                fitted,
                beta > 1 ? List.of("The fitted reliability falls as the test goes on.") : List.of());
    }
}
