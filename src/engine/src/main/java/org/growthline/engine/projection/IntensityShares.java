package org.growthline.engine.projection;

/**
 * Where the demonstrated failure intensity sits. The parts add up to it.
 *
 * <p>A-modes and open modes count at their average rate, and the unseen modes at h(T). What is left belongs to the modes already fixed.
 * The first three can overshoot, since a mode is seen partly by luck; they are then scaled down together.
 */
public record IntensityShares(double neverFixed, double open, double unseen, double fixed) {

    public static IntensityShares of(Evidence evidence, CrowExtended fit) {
        double neverFixed = evidence.failuresNeverFixed() / fit.endTime();
        double unseen = fit.discovery().rate(fit.endTime());
        // Crow's correction: the open modes' observed rates include their share p of the unseen intensity.
        double open = Math.max(0, fit.openIntensity() - fit.openShare() * unseen);
        double scale = Math.min(1, fit.demonstratedIntensity() / (neverFixed + open + unseen));
        return new IntensityShares(
                neverFixed * scale,
                open * scale,
                unseen * scale,
                Math.max(0, fit.demonstratedIntensity() - (neverFixed + open + unseen)));
    }
}
