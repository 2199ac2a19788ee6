package org.growthline.engine.projection;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.growthline.engine.internal.Quantiles;
import org.growthline.engine.planning.DiscoveryCurve;
import org.growthline.engine.planning.PowerLawDiscovery;
import org.jspecify.annotations.Nullable;

/**
 * Crow Extended continuous evaluation, and its multi-phase projection (Crow 2015).
 *
 * <pre>
 * r_GP = r_D - Σ_U d_i N_i/T - d (1-p) h(T)       r(t) = r_GP + d h(t)
 * </pre>
 *
 * U is the set of BD modes not fixed before T, p their share of the K BD modes, and h the power law fitted to the BD modes' first failures.
 *
 * @param demonstratedIntensity r_D
 * @param openIntensity Σ_U N_i/T
 * @param credit Σ_U d_i N_i/T
 * @param openShare p
 * @param fixEffectiveness d, the mean over U, or over all BD modes if U is empty
 */
public record CrowExtended(
        double endTime,
        double demonstratedIntensity,
        double openIntensity,
        double credit,
        double openShare,
        double fixEffectiveness,
        PowerLawDiscovery discovery) {

    /** Fits the model with each mode's fix as effective as the function says; null with fewer than two BD modes first seen before the end. */
    static @Nullable CrowExtended fit(
            Evidence evidence, double demonstratedIntensity, ToDoubleFunction<Mode> effectiveness) {
        List<Mode> delayed = evidence.delayedModes();
        double logSum = delayed.stream()
                .mapToDouble(m -> Math.log(evidence.endTime() / m.firstTime()))
                .sum();
        return delayed.size() < 2 || logSum <= 0
                ? null
                : fit(
                        evidence,
                        demonstratedIntensity,
                        effectiveness,
                        (delayed.size() - (evidence.biasCorrection() ? 1 : 0)) / logSum);
    }

    /** With a discovery beta that was fitted otherwise. */
    static CrowExtended fit(
            Evidence evidence, double demonstratedIntensity, ToDoubleFunction<Mode> effectiveness, double beta) {
        double end = evidence.endTime();
        List<Mode> delayed = evidence.delayedModes();
        List<Mode> open = delayed.stream().filter(m -> m.openAt(end)).toList();
        CrowExtended fit = new CrowExtended(
                end,
                demonstratedIntensity,
                open.stream().mapToDouble(Mode::failures).sum() / end,
                open.stream()
                                .mapToDouble(m -> effectiveness.applyAsDouble(m) * m.failures())
                                .sum()
                        / end,
                (double) open.size() / delayed.size(),
                (open.isEmpty() ? delayed : open)
                        .stream().mapToDouble(effectiveness).average().orElseThrow(),
                new PowerLawDiscovery(end, delayed.size(), beta, Double.MAX_VALUE));
        for (Mode mode : evidence.modes()) {
            if (mode.awaitingSecondFix(end) > 0) {
                fit = fit.crediting(
                        mode.awaitingSecondFix(end),
                        requireNonNull(mode.secondFix()).fixEffectiveness());
            }
        }
        return fit;
    }

    /** With one more untested fix, of a mode with so many failures. It takes d k/T off r_GP, and changes neither K nor p. This is Growthline's own rule. */
    public CrowExtended crediting(int failures, double effectiveness) {
        return new CrowExtended(
                endTime,
                demonstratedIntensity,
                openIntensity + failures / endTime,
                credit + effectiveness * failures / endTime,
                openShare,
                fixEffectiveness,
                discovery);
    }

    public double growthPotentialIntensity() {
        return demonstratedIntensity - credit - fixEffectiveness * (1 - openShare) * discovery.rate(endTime);
    }

    /** The updated planning curve. It has a meaning from the end time on, and only with a positive growth potential intensity. */
    public DiscoveryCurve curve() {
        return new DiscoveryCurve(growthPotentialIntensity(), fixEffectiveness, discovery);
    }

    /** With a discovery beta over 1 the updated curve falls for ever, and soon past any sense. This one stays at the projection. */
    public CrowExtended notFalling() {
        return new CrowExtended(
                endTime,
                demonstratedIntensity,
                openIntensity,
                credit,
                openShare,
                fixEffectiveness,
                discovery.notRising());
    }

    public boolean discoverySlows() {
        return discovery.beta() < 1;
    }

    /** When the updated curve reaches an MTBF, never before the end time; null if it does not, or if discovery is not slowing. */
    public @Nullable Double timeTo(double mtbf) {
        Double time = discoverySlows() ? curve().timeTo(mtbf) : null;
        return time == null ? null : Math.max(endTime, time);
    }

    /** By how much the projected MTBF would fall if one open mode's fix did nothing. */
    public double mtbfBoughtBy(int failures, double effectiveness) {
        double intensity = curve().intensity(endTime);
        return 1 / intensity - 1 / (intensity + effectiveness * (failures - discovery.beta()) / endTime);
    }

    /** The same data with another mean FEF. Each mode's FEF moves the same share of its way to 0 or to 1. */
    public CrowExtended withFixEffectiveness(double mean) {
        double moved = mean == fixEffectiveness
                ? credit
                : mean < fixEffectiveness
                        ? credit * mean / fixEffectiveness
                        : credit + (openIntensity - credit) * (mean - fixEffectiveness) / (1 - fixEffectiveness);
        return new CrowExtended(endTime, demonstratedIntensity, openIntensity, moved, openShare, mean, discovery);
    }

    /** Crow's approximate two-sided bounds, r + C²/2 ± √(rC² + C⁴/4) with C = z/√T, as MTBFs. */
    public Bounds bounds(double intensity, double confidence) {
        double square = Math.pow(Quantiles.normal((1 + confidence) / 2), 2) / endTime;
        double high = intensity + square / 2 + Math.sqrt(intensity * square + square * square / 4);
        // The two roots multiply to r², which gives the smaller one without cancellation.
        return new Bounds(1 / high, high / (intensity * intensity));
    }

    /** Bounds on an MTBF. */
    public record Bounds(double lower, double upper) {}
}
