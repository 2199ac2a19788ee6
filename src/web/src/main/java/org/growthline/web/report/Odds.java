package org.growthline.web.report;

import org.growthline.program.findings.forecast.GoalForecast;

/** A forecast's chances in steps of 5%, and never as certain: the model is not that good. */
public final class Odds {
    private Odds() {}

    public static String of(double chance) {
        long steps = Math.round(20 * chance);
        // Beside advice on how to reach the wanted chance, one that falls short must not read as it.
        if (chance < GoalForecast.WANTED && steps == Math.round(20 * GoalForecast.WANTED)) {
            return "nearly " + 5 * steps + "%";
        }
        return steps == 0 ? "under 5%" : steps == 20 ? "over 95%" : 5 * steps + "%";
    }
}
