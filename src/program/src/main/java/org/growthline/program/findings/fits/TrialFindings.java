package org.growthline.program.findings.fits;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.growthline.engine.Figures;
import org.growthline.engine.oneshot.OneShotStanding;
import org.growthline.engine.oneshot.Reliabilities;
import org.growthline.engine.oneshot.TrialAcceptance;
import org.growthline.engine.planning.Acceptance;
import org.growthline.engine.planning.Demonstration;
import org.growthline.engine.projection.Status;
import org.growthline.engine.tracking.Interval;
import org.growthline.program.Finding;
import org.growthline.program.Tone;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.TrackingResult;
import org.growthline.program.analysis.TrialProjection;
import org.growthline.program.analysis.TrialResults;
import org.growthline.program.findings.status.MetricStatus;
import org.growthline.program.findings.status.StatusWarnings;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.program.scoring.PhaseData;
import org.jspecify.annotations.Nullable;

/** What a one-shot system's trials say. Levels are on the scale of MTBF, like those of every finding. */
public final class TrialFindings {
    private TrialFindings() {}

    /** What a phase is held against: the step of the {@code next} one, or with null the goal. */
    public record Target(double mtbf, @Nullable String next) implements Finding {
        static Target of(Analysis analysis, OneShotStanding standing) {
            return new Target(
                    Reliabilities.mtbf(standing.target()),
                    analysis.finished()
                            ? null
                            : analysis.phase(analysis.closedPhases() + 1).name());
        }
    }

    public record Projected(double projected, Target target, boolean meets, boolean byChance, int trials)
            implements Finding {}

    /** {@code upper} is null if no trial failed. */
    public record Unprojected(
            String phase,
            int trials,
            int failed,
            double lower,
            @Nullable Double upper,
            Target target) implements Finding {
        public boolean hopeless() {
            return failed == trials;
        }
    }

    public record Trend(
            int trials,
            int failed,
            @Nullable Double demonstrated,
            @Nullable Finding obstacle) implements Finding {
        public static Trend of(TrackingResult latest) {
            return new Trend(
                    (int) latest.time(),
                    latest.failures(),
                    latest.demonstrated().mtbf(),
                    latest.obstacle());
        }
    }

    public record Falling(double beta) implements Finding {}

    public record FixedMeanwhile(String phase) implements Finding {}

    public record Untested(String phase, int trials, int failed) implements Finding {
        public boolean most() {
            return 2 * failed > trials;
        }
    }

    public record LatestWorse(int trials, int failed) implements Finding {}

    public record TooFewTrials(int trials, int modes, int needed) implements Finding {}

    /** The next number of trials that allows one more failure, and the fewest that allow as many as now. */
    public record WorthBuying(int fewest, double fewestGoal, boolean fewer, int more, int allowed, double nextGoal)
            implements Finding {
        /** Empty if the next lies past any test. */
        public static Optional<WorthBuying> of(Demonstration.Input input) {
            Acceptance test = TrialAcceptance.of(input);
            int fewest = requireNonNull(TrialAcceptance.fewestTrials(input, test.allowedFailures()));
            return Optional.ofNullable(TrialAcceptance.fewestTrials(input, test.allowedFailures() + 1))
                    .map(next -> new WorthBuying(
                            fewest,
                            lasting(input, fewest).goalMtbf(),
                            fewest < test.testTime(),
                            next - (int) test.testTime(),
                            test.allowedFailures() + 1,
                            lasting(input, next).goalMtbf()));
        }
    }

    /** The same operational test with another number of trials. */
    public static Acceptance lasting(Demonstration.Input input, int trials) {
        return TrialAcceptance.of(PlanDocument.lasting(input, trials));
    }

    public static Finding headline(Analysis analysis, TrialProjection projection) {
        OneShotStanding standing = projection.standing();
        Double projected = standing.projected();
        Target target = Target.of(analysis, standing);
        return projected == null
                ? new Unprojected(
                        projection.phase().name(),
                        standing.trials(),
                        standing.failed(),
                        Reliabilities.mtbf(standing.lower()),
                        Figures.finite(Reliabilities.mtbf(standing.upper())),
                        target)
                : new Projected(
                        Reliabilities.mtbf(projected),
                        target,
                        projected >= standing.target(),
                        standing.status() == Status.TOO_CLOSE,
                        standing.trials());
    }

    /** The last phase or configuration, if its 80% bounds lie wholly below those of the trials before. A pooled figure would hide that. */
    private static Optional<Finding> latestWorse(Analysis analysis) {
        if (analysis.counted().isEmpty()) {
            return Optional.empty();
        }
        List<FailureLog> logs =
                analysis.counted().stream().map(phase -> phase.data().log()).toList();
        FailureLog last = logs.get(logs.size() - 1);
        List<Interval> counts = last.hasCounts() ? last.totals() : List.of();
        int before = (int) (counts.size() > 1 ? counts.get(counts.size() - 2).endTime() : last.startTime());
        int trials = (int) last.endTime() - before;
        int failed = counts.isEmpty()
                ? last.failedTrials()
                : counts.get(counts.size() - 1).failures();
        if (before == 0 || failed == 0) {
            return Optional.empty();
        }
        int earlier = logs.stream().mapToInt(FailureLog::failedTrials).sum() - failed;
        return requireNonNull(Reliabilities.constant(trials, failed, 0.8).upper())
                        < Reliabilities.constant(before, earlier, 0.8).lower()
                ? Optional.of(new LatestWorse(trials, failed))
                : Optional.empty();
    }

    /** What qualifies the trend and the projection. */
    public static List<Finding> warnings(Analysis analysis, TrialResults results) {
        List<Finding> found = new ArrayList<>();
        latestWorse(analysis).ifPresent(found::add);
        analysis.latest()
                .map(TrackingResult::trend)
                .filter(trend -> trend.beta() > 1)
                .ifPresent(trend -> found.add(new Falling(trend.beta())));
        results.projection().ifPresent(projection -> {
            OneShotStanding nominal = projection.standing();
            Double actual = projection.actual(analysis.plan()).projected();
            if (actual != null
                    && actual < nominal.target()
                    && requireNonNull(nominal.projected()) >= nominal.target()) {
                found.add(new StatusWarnings.FixesNotIn(
                        Reliabilities.mtbf(actual), analysis.finished() ? null : Reliabilities.mtbf(nominal.target())));
            }
            PhaseData phase = projection.phase();
            Untested untested = new Untested(phase.name(), nominal.trials(), nominal.failed());
            if (actual != null
                    && MetricStatus.tone(nominal.status()) == Tone.GOOD
                    && (untested.most()
                            || (analysis.finished()
                                    && nominal.trials() - nominal.failed() < nominal.target() * nominal.trials()))) {
                found.add(untested);
            }
            if (analysis.ledger().modes().stream()
                    .anyMatch(mode -> mode.fixes().fixedBefore(phase.endTime())
                            && !mode.fixes().fixedBy(phase.startTime()))) {
                found.add(new FixedMeanwhile(phase.name()));
            }
        });
        return found;
    }
}
