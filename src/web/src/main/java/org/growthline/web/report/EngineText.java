package org.growthline.web.report;

/**
 * Puts a metric's own words into the engine's notes and refusals. Those sentences are released API and always say "MTBF" and "test time", so
 * they cannot come from the bundles. Never pass a user's text, or one that has the metric's name already.
 */
public final class EngineText {
    private static final String MTBF = "MTBF";

    private EngineText() {}

    public static String inTermsOf(Measure measure, String sentence) {
        String timed = sentence.replace("Test time", measure.words("units.TestTime"))
                .replace("test time", measure.words("units.testTime"))
                .replace("Time to goal", measure.words("units.TimeToGoal"))
                .replace("time to goal", measure.words("units.timeToGoal"));
        return timed.startsWith(MTBF)
                ? measure.metric() + timed.substring(MTBF.length()).replace(MTBF, measure.noun())
                : timed.replace(MTBF, measure.noun());
    }
}
