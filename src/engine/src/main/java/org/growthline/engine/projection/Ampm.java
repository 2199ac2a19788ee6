package org.growthline.engine.projection;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.growthline.engine.Figures;
import org.growthline.engine.internal.Roots;
import org.jspecify.annotations.Nullable;

/**
 * The AMSAA maturity projection model, PM2's partner, fitted to the m first occurrences x_j of B-modes.
 *
 * <pre>
 * m/b - mT/((1+bT) ln(1+bT)) - Σ x_j/(1+b x_j) = 0      r_B = mb/ln(1+bT)      r(t) = N_A/T + (1-d) r_B + d r_B/(1+bt)
 * </pre>
 *
 * @param growthPotentialMtbf null if nothing would be left to fail
 */
public record Ampm(
        double scale,
        double bIntensity,
        double aIntensity,
        double averageFixEffectiveness,
        double initialMtbf,
        double managementStrategy,
        double projectedMtbf,
        @Nullable Double growthPotentialMtbf) {

    /**
     * Null if there are fewer than two B-modes. Also null if their first failures fall, on average, in the second half of the test, since discovery is
     * then not slowing.
     */
    static @Nullable Ampm fit(Evidence evidence) {
        double end = evidence.endTime();
        List<Mode> modes = evidence.bModes();
        double[] firsts = modes.stream().mapToDouble(m -> m.firstTime() / end).toArray();
        DoubleUnaryOperator score = log -> score(firsts, Math.exp(log));
        // Below this bT the score is lost in rounding, and the curve is flat to five digits anyway.
        double lowest = Math.log(1e-5);
        double highest = 80;
        if (firsts.length < 2 || score.applyAsDouble(lowest) <= 0 || score.applyAsDouble(highest) >= 0) {
            return null;
        }
        double scaled = Math.exp(Roots.between(score, lowest, highest));
        double bIntensity = firsts.length * scaled / Math.log1p(scaled) / end;
        double aIntensity = evidence.failuresNeverFixed() / end;
        double effectiveness =
                modes.stream().mapToDouble(Mode::fixEffectiveness).average().orElseThrow();
        double potential = aIntensity + (1 - effectiveness) * bIntensity;
        return new Ampm(
                scaled / end,
                bIntensity,
                aIntensity,
                effectiveness,
                1 / (aIntensity + bIntensity),
                bIntensity / (aIntensity + bIntensity),
                1 / (potential + effectiveness * bIntensity / (1 + scaled)),
                Figures.finite(1 / potential));
    }

    /** The expected number of B-modes seen by a time. */
    public double modes(double time) {
        return bIntensity / scale * Math.log1p(scale * time);
    }

    /** The likelihood equation times b, with time in units of T. */
    private static double score(double[] firsts, double scale) {
        double sum = -firsts.length * scale / ((1 + scale) * Math.log1p(scale));
        for (double first : firsts) {
            sum += 1 / (1 + scale * first);
        }
        return sum;
    }
}
