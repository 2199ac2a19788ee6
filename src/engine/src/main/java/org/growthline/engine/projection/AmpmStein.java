package org.growthline.engine.projection;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.growthline.engine.internal.Roots;
import org.jspecify.annotations.Nullable;

/**
 * AMPM-Stein, as a secondary source gives it. It is for fixes that are all delayed, and uses how often the m B-modes failed, N times in all, but not when.
 *
 * <pre>
 * N ln(1+y) = m y      θ = y/(1+y)      r = (N_A + θ Σ (1-d_i) N_i + (1-θ) N)/T
 * </pre>
 *
 * @param shrinkage θ, the share of the B intensity that lies in the modes seen
 */
public record AmpmStein(double shrinkage, double projectedMtbf) {
    /** Null if a fix went in before the end, or unless a B-mode has failed twice. */
    static @Nullable AmpmStein fit(Evidence evidence) {
        List<Mode> modes = evidence.bModes();
        int failures = modes.stream().mapToInt(Mode::failures).sum();
        if (failures == modes.size() || !modes.stream().allMatch(mode -> mode.openAt(evidence.endTime()))) {
            return null;
        }
        double root = requireNonNull(Roots.near(y -> failures * Math.log1p(y) / y - modes.size(), 1, 1));
        double shrinkage = root / (1 + root);
        double left = modes.stream()
                .mapToDouble(mode -> (1 - mode.fixEffectiveness()) * mode.failures())
                .sum();
        return new AmpmStein(
                shrinkage,
                evidence.endTime() / (evidence.failuresNeverFixed() + shrinkage * left + (1 - shrinkage) * failures));
    }
}
