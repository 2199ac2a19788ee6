package org.growthline.program.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.forecast.Forecast;
import org.growthline.engine.oneshot.OneShotTracking;
import org.growthline.engine.oneshot.Reliabilities;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.Evaluation;
import org.growthline.engine.projection.Evidence;
import org.growthline.engine.tracking.Interval;
import org.growthline.engine.tracking.MtbfEstimate;
import org.growthline.engine.tracking.Tracking;
import org.growthline.program.scoring.FailureLedger;
import org.growthline.program.scoring.PhaseData;
import org.growthline.program.scoring.PhaseSource;
import org.jspecify.annotations.Nullable;

/** A one-shot system's trials: each with its modes, or counted for each configuration. It speaks only of the end of its last log. */
public record TrialData(List<PhaseData> phases, double confidence, TestData.Times modes) implements TestData {
    /** More are pooled, which moves the fit little and keeps it quick. */
    private static final int MOST_CONFIGURATIONS = 400;

    private static final double CERTAIN_FAILURE = 1e-3;

    @Override
    public TrackingResult tracking(double time) {
        int failed = sources().mapToInt(PhaseSource::failures).sum();
        var plain = TrackingResult.plain(time, failed, Reliabilities.constant((int) time, failed, confidence));
        if (!changedBefore(time)) {
            return plain.obstacle(TrackingResult.NoTrend.ONE_CONFIGURATION).build();
        }
        if (failed < Tracking.FEWEST_FAILURES) {
            return plain.obstacle(TrackingResult.NoTrend.TOO_FEW_FAILED_TRIALS).build();
        }
        try {
            List<OneShotTracking.Configuration> configurations = configurations();
            OneShotTracking trend = OneShotTracking.of(new OneShotTracking.Input(configurations, confidence));
            if (trend.reliability() < CERTAIN_FAILURE) {
                return plain.obstacle(TrackingResult.NoTrend.CERTAIN_FAILURE).build();
            }
            double alone = OneShotTracking.of(
                            new OneShotTracking.Input(configurations, Math.max(1e-6, 2 * confidence - 1)))
                    .reliabilityLower();
            return plain.trend(trend)
                    .constantRate(false)
                    .demonstrated(new MtbfEstimate(
                            Reliabilities.mtbf(Math.min(trend.reliability(), Math.nextDown(1.0))),
                            Reliabilities.mtbf(trend.reliabilityLower()),
                            Figures.finite(Reliabilities.mtbf(trend.reliabilityUpper())),
                            Reliabilities.mtbf(alone)))
                    .build();
        } catch (InvalidInputException thin) {
            return plain.obstacle(TrackingResult.Refused.by(thin)).build();
        }
    }

    @Override
    public Optional<Evaluation> evaluation(double time) {
        return Optional.empty();
    }

    @Override
    public Optional<Evidence> evidence(double time) {
        return sources().allMatch(PhaseSource::timed) ? modes.evidence(time) : Optional.empty();
    }

    @Override
    public boolean bearsForecast(Evidence evidence) {
        return evidence.endTime() >= Forecast.fewestTrials(evidence);
    }

    /** A projection rests on the last phase alone. */
    @Override
    public boolean onlyCounts() {
        return !phases.isEmpty() && !phases.get(phases.size() - 1).data().timed();
    }

    /** Each trial, or each configuration that was counted, with the trials that failed in it. */
    public List<Interval> intervals() {
        return sources().flatMap(source -> source.intervals().stream()).toList();
    }

    /** The same for some of the phases. */
    TrialData of(List<PhaseData> some) {
        return new TrialData(some, confidence, modes);
    }

    private Stream<PhaseSource> sources() {
        return phases.stream().map(PhaseData::data);
    }

    /** Without classes, nothing says that there was no fix. */
    private boolean changedBefore(double time) {
        FailureLedger ledger = modes.ledger();
        List<FailureLedger.Failure> failures = ledger.failuresUpTo(time);
        return !sources().allMatch(PhaseSource::timed)
                || failures.stream().allMatch(failure -> ledger.classification(failure) == null)
                || failures.stream()
                        .anyMatch(
                                failure -> failure.time() < time && ledger.classification(failure) == Classification.BC)
                || ledger.modes().stream().anyMatch(mode -> mode.fixes().fixedBefore(time));
    }

    private List<OneShotTracking.Configuration> configurations() {
        List<Interval> all = intervals();
        int pooled = (all.size() + MOST_CONFIGURATIONS - 1) / MOST_CONFIGURATIONS;
        return IntStream.iterate(0, from -> from < all.size(), from -> from + pooled)
                .mapToObj(from -> {
                    List<Interval> some = all.subList(from, Math.min(all.size(), from + pooled));
                    return new OneShotTracking.Configuration(
                            some.get(some.size() - 1).endTime()
                                    - (from == 0 ? 0 : all.get(from - 1).endTime()),
                            some.stream().mapToDouble(Interval::failures).sum());
                })
                .toList();
    }

    /** One trial can fail in several parts. */
    @Override
    public @Nullable Double averageOfPart(int failures, double time) {
        return null;
    }
}
