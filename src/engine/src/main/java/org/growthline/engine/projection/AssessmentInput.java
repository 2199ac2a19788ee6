package org.growthline.engine.projection;

import java.util.List;
import java.util.Map;
import org.growthline.engine.tracking.GapFit;
import org.growthline.engine.tracking.Termination;
import org.jspecify.annotations.Nullable;

/**
 * Test results as entered. Absent values take their defaults: time terminated, bias corrected, 80% two-sided confidence and a fix effectiveness of 0.7.
 *
 * @param fixEffectiveness by mode name
 * @param horizons test times to project to
 * @param nextPhaseEnd the time up to which a forecast is to give the failures and new modes
 * @param gap a stretch to leave out of an alternative fit
 * @param changeAt where another alternative fit changes its slope
 */
public record AssessmentInput(
        @Nullable Double endTime,
        List<Event> events,
        Map<String, Double> fixEffectiveness,
        @Nullable Double defaultFixEffectiveness,
        @Nullable Termination termination,
        @Nullable Boolean biasCorrection,
        @Nullable Double confidence,
        @Nullable Double goalMtbf,
        List<Double> horizons,
        @Nullable Double nextPhaseEnd,
        GapFit.@Nullable Gap gap,
        @Nullable Double changeAt) {
    /** Without a next phase, a gap or a change of slope. */
    public AssessmentInput(
            @Nullable Double endTime,
            List<Event> events,
            Map<String, Double> fixEffectiveness,
            @Nullable Double defaultFixEffectiveness,
            @Nullable Termination termination,
            @Nullable Boolean biasCorrection,
            @Nullable Double confidence,
            @Nullable Double goalMtbf,
            List<Double> horizons) {
        this(
                endTime,
                events,
                fixEffectiveness,
                defaultFixEffectiveness,
                termination,
                biasCorrection,
                confidence,
                goalMtbf,
                horizons,
                null,
                null,
                null);
    }

    public AssessmentInput {
        events = events == null ? List.of() : List.copyOf(events);
        fixEffectiveness = fixEffectiveness == null ? Map.of() : Map.copyOf(fixEffectiveness);
        horizons = horizons == null ? List.of() : List.copyOf(horizons);
    }

    public static AssessmentInput of(double endTime, List<Event> events, Map<String, Double> fixEffectiveness) {
        return new AssessmentInput(endTime, events, fixEffectiveness, null, null, null, null, null, List.of());
    }

    /** The same results as they stood at an earlier time, without the alternative fits. */
    public AssessmentInput asOf(double time) {
        return new AssessmentInput(
                time,
                events.stream().filter(e -> e.time() <= time).toList(),
                fixEffectiveness,
                defaultFixEffectiveness,
                Termination.TIME,
                biasCorrection,
                confidence,
                goalMtbf,
                horizons,
                nextPhaseEnd,
                null,
                null);
    }

    public AssessmentInput towards(double goal, List<Double> times) {
        return new AssessmentInput(
                endTime,
                events,
                fixEffectiveness,
                defaultFixEffectiveness,
                termination,
                biasCorrection,
                confidence,
                goal,
                times,
                nextPhaseEnd,
                gap,
                changeAt);
    }

    /** An input with the default options and no events, for a caller that keeps its failures in a {@link ModeTally}. */
    public static AssessmentInput endingAt(double endTime) {
        return of(endTime, List.of(), Map.of());
    }

    public AssessmentInput withDefaultFixEffectiveness(double value) {
        return new AssessmentInput(
                endTime,
                events,
                fixEffectiveness,
                value,
                termination,
                biasCorrection,
                confidence,
                goalMtbf,
                horizons,
                nextPhaseEnd,
                gap,
                changeAt);
    }

    public AssessmentInput withBiasCorrection(boolean value) {
        return new AssessmentInput(
                endTime,
                events,
                fixEffectiveness,
                defaultFixEffectiveness,
                termination,
                value,
                confidence,
                goalMtbf,
                horizons,
                nextPhaseEnd,
                gap,
                changeAt);
    }

    public AssessmentInput withConfidence(double value) {
        return new AssessmentInput(
                endTime,
                events,
                fixEffectiveness,
                defaultFixEffectiveness,
                termination,
                biasCorrection,
                value,
                goalMtbf,
                horizons,
                nextPhaseEnd,
                gap,
                changeAt);
    }
}
