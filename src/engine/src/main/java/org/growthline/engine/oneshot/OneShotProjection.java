package org.growthline.engine.oneshot;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.internal.Checks;
import org.growthline.engine.internal.Roots;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.projection.ModeNames;
import org.jspecify.annotations.Nullable;

/**
 * Hall and Mosleh's projection, as a secondary source gives it, for T trials of one configuration in which m modes fail N_i times, N in all.
 *
 * <pre>
 * n maximizes -m ln Σ_{j&lt;T} 1/(n+j) + Σ ln B(N_i, n+T-N_i)      θ = T/(n+T)      R = Π[1 - (1-d_i) θ N_i/T] exp(-(1-θ) N/T)
 * </pre>
 *
 * @param shrinkage θ, the share of the failure chance that lies in the modes seen
 */
public record OneShotProjection(int trials, double shrinkage, double projectedReliability, List<String> notes) {
    /** Results as entered. */
    public record Input(@Nullable Double trials, List<Seen> modes) {
        public Input {
            modes = modes == null ? List.of() : List.copyOf(modes);
        }
    }

    /** A mode, and in how many trials it failed. {@code fixEffectiveness} is 0 for an A-mode, and 0.7 if absent. */
    public record Seen(
            @Nullable String name,
            @Nullable Double failures,
            @Nullable Double fixEffectiveness) {}

    /** Throws {@link InvalidInputException} saying why there is no projection. */
    public static OneShotProjection of(Input input) {
        Checks checks = new Checks();
        int trials = checks.whole("trials", "The number of trials", input.trials(), 2);
        int[] failures = new int[input.modes().size()];
        double[] left = new double[failures.length];
        Set<String> names = new HashSet<>();
        for (int i = 0; i < failures.length; i++) {
            Seen mode = input.modes().get(i);
            String field = "modes[" + i + "].";
            failures[i] = checks.whole(field + "failures", "A mode's number of failures", mode.failures(), 1);
            left[i] = 1
                    - checks.effectiveness(
                            field + "fixEffectiveness",
                            requireNonNullElse(mode.fixEffectiveness(), Plan.TYPICAL_FIX_EFFECTIVENESS));
            if (trials > 0 && failures[i] > trials) {
                checks.fail(
                        field + "failures",
                        "A mode cannot fail in more trials than there were. Count it once in each.");
            }
            if (mode.name() != null && !mode.name().isBlank() && !names.add(ModeNames.key(null, mode.name()))) {
                checks.fail(field + "name", "Mode " + mode.name() + " is listed twice. Add its failures up.");
            }
        }
        checks.done();
        if (IntStream.of(failures).noneMatch(count -> count > 1)) {
            throw new InvalidInputException(
                    "modes",
                    "A projection needs a mode that has failed twice. Until then, nothing says how much is still unseen.");
        }
        // If every mode failed every time, the likelihood is greatest at n = 0.
        double scale = IntStream.of(failures).allMatch(count -> count == trials)
                ? 0
                : requireNonNull(Roots.near(n -> score(n, trials, failures), trials, 1));
        double shrinkage = trials / (scale + trials);
        double reliability = Math.exp(
                -(1 - shrinkage) * IntStream.of(failures).asDoubleStream().sum() / trials);
        for (int i = 0; i < failures.length; i++) {
            reliability *= 1 - left[i] * shrinkage * failures[i] / trials;
        }
        long unassessed = input.modes().stream()
                .filter(mode -> mode.fixEffectiveness() == null)
                .count();
        return new OneShotProjection(
                trials,
                shrinkage,
                reliability,
                unassessed == 0
                        ? List.of()
                        : List.of("A fix effectiveness of 0.7 is assumed for " + Figures.count(unassessed, "mode")
                                + ". Give 0 for one that gets no fix."));
    }

    /** The derivative in n. That of ln B(k, n+T-k) is minus the last k terms of Σ 1/(n+j). */
    private static double score(double scale, int trials, int[] failures) {
        double[] lastTerms = new double[trials + 1];
        double squares = 0;
        for (int k = 1; k <= trials; k++) {
            double term = 1 / (scale + (trials - k));
            lastTerms[k] = lastTerms[k - 1] + term;
            squares += term * term;
        }
        return failures.length * squares / lastTerms[trials]
                - IntStream.of(failures).mapToDouble(count -> lastTerms[count]).sum();
    }
}
