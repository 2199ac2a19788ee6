package org.growthline.web.report;

/** A forecast's chances in steps of 5%, and never as certain: the model is not that good. */
public final class Odds {
    private Odds() {}

    public static String of(double chance) {
        long steps = Math.round(20 * chance);
        return steps == 0 ? "under 5%" : steps == 20 ? "over 95%" : 5 * steps + "%";
    }
}
