package org.growthline.program.record;

import java.util.Map;
import org.growthline.engine.Figures;
import org.growthline.engine.projection.AssessmentInput;
import org.growthline.program.Words;
import org.growthline.program.record.plans.Risk;

/**
 * How a program's data are analysed and its plan is judged.
 *
 * @param confidence two-sided
 */
public record Settings(boolean biasCorrection, double confidence, Map<Risk, Risk.Band> bands) {
    public static final Settings USUAL = new Settings(true, 0.8, Map.of());

    public Risk.Band band(Risk risk) {
        return bands.getOrDefault(risk, risk.usual());
    }

    public String describe() {
        return biasCorrection
                ? Words.of("details.boundsWithCorrection", Figures.exact(100 * confidence))
                : Words.of("details.boundsWithoutCorrection", Figures.exact(100 * confidence));
    }

    /** Such as "80% bounds". */
    public String boundsLabel() {
        return Words.of("details.bounds", Figures.exact(100 * confidence));
    }

    /** What the engine needs beside the failures, for a test that ends at a time. */
    public AssessmentInput options(double endTime, double defaultFixEffectiveness) {
        return AssessmentInput.endingAt(endTime)
                .withDefaultFixEffectiveness(defaultFixEffectiveness)
                .withBiasCorrection(biasCorrection)
                .withConfidence(confidence);
    }
}
