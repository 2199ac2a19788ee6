package org.growthline.web.report;

import org.growthline.program.Words;

/** The glossary, whose texts are in {@code words/terms.properties}. Each meaning opens beside its term on the pages. Reviews store these names. */
public enum Term {
    MTBF,
    RELIABILITY,
    REQUIREMENT,
    GOAL,
    INITIAL_MTBF,
    GROWTH_POTENTIAL,
    PLANNED_POTENTIAL,
    DESIGN_MARGIN,
    MANAGEMENT_STRATEGY,
    FIX_EFFECTIVENESS,
    DISCOVERY_BETA,
    DISCOVERY_LAMBDA,
    SCALE,
    SHAPE,
    GROWTH_RATE,
    FIX_DELAY,
    STEP,
    TIME_TO_GOAL,
    MODE_CLASS,
    DEMONSTRATED,
    PROJECTED,
    END_OF_TEST,
    BETA,
    CONFIDENCE,
    BIAS_CORRECTION,
    DEGRADATION,
    CONSUMER_RISK,
    PRODUCER_RISK,
    ACTIVATION_ENERGY,
    FORECAST;

    public String label(Measure measure) {
        return measure.words("terms.label." + name());
    }

    public String meaning(Measure measure) {
        return measure.words("terms.meaning." + name());
    }

    /** Empty where there is no usual range. */
    public String typical(Measure measure) {
        String key = "terms.typical." + name();
        return Words.has(key) ? measure.words(key) : "";
    }
}
