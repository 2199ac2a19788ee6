package org.growthline.program.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.growthline.engine.projection.AssessmentInput;
import org.growthline.engine.projection.CountsAssessment;
import org.growthline.engine.projection.Evaluation;
import org.growthline.engine.projection.Evidence;
import org.growthline.engine.tracking.Interval;
import org.growthline.program.scoring.FailureLedger;
import org.growthline.program.scoring.PhaseSource;
import org.jspecify.annotations.Nullable;

/** The kind of data that a metric has, which decides what can be estimated. */
public sealed interface TestData permits TestData.Times, TestData.Counts, TrialData {
    /** What tracking alone says at a time. */
    TrackingResult tracking(double time);

    /** The same, for a caller that has the evaluation. */
    default TrackingResult tracking(Evaluation evaluation) {
        return tracking(evaluation.evidence().endTime());
    }

    /** The fits and Crow's projection at a time; empty if this kind of data gives none. */
    Optional<Evaluation> evaluation(double time);

    /** What a forecast rests on at a time; empty if this kind of data gives none. */
    Optional<Evidence> evidence(double time);

    /** Whether a forecast from this evidence can be trusted. */
    default boolean bearsForecast(Evidence evidence) {
        return true;
    }

    /** Whether it has counts that name no mode, which allow no projection. */
    boolean onlyCounts();

    /** The MTBF of a part of the failures, with nothing allowed for growth; null if these data give a part none. */
    default @Nullable Double averageOfPart(int failures, double time) {
        return time / failures;
    }

    /** Each failure's own time. */
    record Times(FailureLedger ledger, DoubleFunction<AssessmentInput> options) implements TestData {
        @Override
        public TrackingResult tracking(double time) {
            return TrackingResult.of(evaluation(time).orElseThrow());
        }

        @Override
        public TrackingResult tracking(Evaluation evaluation) {
            return TrackingResult.of(evaluation);
        }

        @Override
        public Optional<Evaluation> evaluation(double time) {
            return evidence(time).map(Evaluation::of);
        }

        @Override
        public Optional<Evidence> evidence(double time) {
            return Optional.of(Evidence.of(options.apply(time), ledger.tally(time)));
        }

        @Override
        public boolean onlyCounts() {
            return false;
        }
    }

    /**
     * Counts per interval, in at least one phase. The other phases' exact times are cut into intervals of about five failures.
     *
     * @param modes every failure under its mode, unless there are only counts
     */
    record Counts(List<Interval> intervals, double confidence, Times modes, boolean onlyCounts) implements TestData {
        static Counts of(List<PhaseSource> sources, double confidence, Times modes) {
            List<Interval> all = sources.stream()
                    .flatMap(source -> source.intervals().stream())
                    .toList();
            boolean unnamed = sources.stream().anyMatch(source -> source.log().hasBareCounts());
            boolean none = sources.stream().allMatch(source -> source.failures() == 0);
            return new Counts(all, confidence, modes, unnamed || none);
        }

        @Override
        public TrackingResult tracking(double time) {
            return evaluation(time).map(this::tracking).orElseGet(() -> TrackingResult.of(upTo(time), confidence));
        }

        @Override
        public TrackingResult tracking(Evaluation evaluation) {
            return TrackingResultBuilder.builder(
                            TrackingResult.of(upTo(evaluation.evidence().endTime()), confidence))
                    .demonstrated(evaluation.demonstrated())
                    .constantRate(evaluation.assessment().constantRate())
                    .build();
        }

        @Override
        public Optional<Evaluation> evaluation(double time) {
            return onlyCounts
                    ? Optional.empty()
                    : modes.evidence(time).map(evidence -> CountsAssessment.evaluate(evidence, upTo(time)));
        }

        @Override
        public Optional<Evidence> evidence(double time) {
            return Optional.empty();
        }

        private List<Interval> upTo(double time) {
            return intervals.stream()
                    .filter(interval -> interval.endTime() <= time)
                    .toList();
        }
    }
}
