package org.growthline.program.record.plans;

import org.growthline.program.Finding;
import org.growthline.program.Tone;
import org.growthline.program.Words;

/** The items that a plan's risk is judged on, with their usual bands. Only the 80% of growth potential is from a paper, so programs can set their own. */
public enum Risk implements Finding {
    GOAL_TO_POTENTIAL("details.riskGoalToPotential", 0.7, 0.8, false),
    GOAL_TO_INITIAL("details.riskGoalToInitial", 2, 3, false),
    MANAGEMENT_STRATEGY("details.riskManagementStrategy", 0.9, 0.96, false),
    FIX_EFFECTIVENESS("details.riskFixEffectiveness", 0.7, 0.8, true),
    CONSUMER_RISK("details.riskConsumer", 0.2, 0.3, true),
    PRODUCER_RISK("details.riskProducer", 0.2, 0.3, true);

    /** Low risk lies below {@code low}, and high risk above {@code high}. */
    public record Band(double low, double high) {}

    private final String labelKey;
    private final double low;
    private final double high;
    private final boolean lowIncluded;

    Risk(String labelKey, double low, double high, boolean lowIncluded) {
        this.labelKey = labelKey;
        this.low = low;
        this.high = high;
        this.lowIncluded = lowIncluded;
    }

    /** For a page, which fills in its metric's name. */
    public String labelKey() {
        return labelKey;
    }

    /** For the settings, which hold for every metric. */
    public String label() {
        return Words.filled(Words.text(labelKey), place -> MetricDefinition.MTBF.name());
    }

    public Band usual() {
        return new Band(low, high);
    }

    /** Whether a value of exactly the low limit is still low risk. */
    public boolean lowIncluded() {
        return lowIncluded;
    }

    public Tone judge(double value, Band band) {
        // 1/1.25 must count as exactly 80%.
        double rounded = Math.rint(value * 1e9) / 1e9;
        return rounded > band.high
                ? Tone.BAD
                : rounded < band.low || (lowIncluded && rounded == band.low) ? Tone.GOOD : Tone.WARN;
    }
}
