package org.growthline.program.findings.forecast;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.growthline.engine.forecast.Distribution;
import org.growthline.engine.forecast.Fix;
import org.growthline.engine.forecast.Forecast;
import org.growthline.engine.forecast.Recoveries;
import org.growthline.engine.forecast.Recovery;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.projection.Evidence;
import org.growthline.engine.projection.Mode;
import org.growthline.engine.projection.Standing;
import org.growthline.program.Finding;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.findings.fits.FitFindings;
import org.growthline.program.findings.fits.TrialFindings;
import org.growthline.program.findings.status.MetricStatus;
import org.growthline.program.record.plans.RecoveryActions;
import org.jspecify.annotations.Nullable;

/**
 * What the forecast says of a metric's goal. It takes all the data, a running phase's too.
 *
 * @param endTime where the test is to end, and {@code fixDelay} its last phase's
 * @param atEnd the MTBF once the modes seen by {@link #finalTime} are fixed
 */
public record GoalForecast(Analysis analysis, Forecast forecast, double endTime, double fixDelay, Distribution atEnd) {
    public static final double WANTED = 0.8;

    /** More added time than this many times the planned test is no remedy. */
    static final double LONGEST = 20;

    /** {@code modes} is null without failure times. */
    public record TooFewModes(int fewest, @Nullable Integer modes) implements Finding {}

    /** {@code extra} is the test time that would bring the chance up, or null if none within reason would. */
    public record Chance(
            double goal,
            boolean finished,
            double chance,
            @Nullable Double extra) implements Finding {
        public boolean enough() {
            return chance >= WANTED;
        }
    }

    /** The odds, to follow the status. */
    public record Beside(double chance, boolean finished, boolean disagrees) implements Finding {}

    /** The odds with the fixes that the plan in force proposes, and that the data do not have yet. */
    public record WithProposed(int fixes, double chance) implements Finding {}

    public record Disagreement(double crow, boolean outside, boolean crowIsLower, boolean runsOn) implements Finding {}

    public record FixesUntested() implements Finding {}

    /** The chance that the assessed FEFs are too hopeful, before and after the data. */
    public record Recurrences(int recurrences, int fixedModes, double before, double after) implements Finding {}

    public static Optional<GoalForecast> of(Analysis analysis) {
        double now = analysis.timeReported();
        Phase last = analysis.timeline().last();
        double end = Math.max(now, last.endTime());
        double delay = analysis.finished() ? 0 : last.fixDelay();
        return analysis.forecast(now)
                .map(forecast -> new GoalForecast(analysis, forecast, end, delay, forecast.at(end - delay)));
    }

    /** Why there are none. */
    public static Finding obstacle(Analysis analysis) {
        Evidence evidence = evidence(analysis).orElse(null);
        if (evidence == null) {
            return new TooFewModes(Forecast.FEWEST_MODES, null);
        }
        int modes = evidence.bModes().size();
        return modes >= Forecast.FEWEST_MODES && !analysis.data().bearsForecast(evidence)
                ? new TrialFindings.TooFewTrials((int) evidence.endTime(), modes, Forecast.fewestTrials(evidence))
                : new TooFewModes(Forecast.FEWEST_MODES, modes);
    }

    public Evidence evidence() {
        return evidence(analysis).orElseThrow();
    }

    /** The last phase's end less its fix delay, or now if that has passed. */
    public double finalTime() {
        return Math.max(forecast.endTime(), endTime - fixDelay);
    }

    public Recoveries recoveries(double fixEffectiveness) {
        return new Recoveries(forecast, endTime, fixDelay, fixEffectiveness);
    }

    public double goalChance() {
        return atEnd.chanceOfAtLeast(analysis.plan().goalMtbf());
    }

    /** Whether the odds or the status call for a diagnosis. */
    public boolean inDoubt() {
        return goalChance() < WANTED || MetricStatus.needsAttention(analysis.status());
    }

    public Chance chance() {
        double goal = analysis.plan().goalMtbf();
        Recoveries ways = recoveries(analysis.defaultFixEffectiveness());
        // Within the planned length it is the very search that a proposal makes, so that the two agree.
        Double extra = ways.timeFor(Recovery.NONE, goal, WANTED, endTime);
        Double found = extra != null ? extra : ways.timeFor(Recovery.NONE, goal, WANTED, LONGEST * endTime);
        return new Chance(
                goal,
                analysis.finished(),
                goalChance(),
                found == null ? null : analysis.kind().runnable(found));
    }

    public Finding beside() {
        return new Beside(
                goalChance(),
                analysis.finished(),
                analysis.crow()
                        .filter(projection -> contradicts(projection.standing().atEnd()))
                        .isPresent());
    }

    /** The fixes of the plan's recovery that are not on record yet; empty if there are none. */
    public Optional<RecoveryActions> pending() {
        return analysis.adopted().flatMap(actions -> {
            List<Fix> open = actions.recovery().fixes().stream()
                    .filter(recoveries(actions.fixEffectiveness()).candidates()::contains)
                    .toList();
            return open.isEmpty()
                    ? Optional.empty()
                    : Optional.of(
                            new RecoveryActions(new Recovery(0, false, open), actions.fixEffectiveness(), null, null));
        });
    }

    public Optional<Finding> withProposed() {
        return pending()
                .map(open -> new WithProposed(
                        open.recovery().fixes().size(),
                        recoveries(open.fixEffectiveness())
                                .outcome(open.recovery())
                                .chanceOfAtLeast(analysis.plan().goalMtbf())));
    }

    public Optional<Finding> disagreement() {
        return analysis.crow().map(projection -> projection.standing().atEnd()).flatMap(crow -> {
            boolean outside = crow.mtbf() < atEnd.quantile(0.1) || crow.mtbf() > atEnd.quantile(0.9);
            return !outside && !contradicts(crow)
                    ? Optional.empty()
                    : Optional.of(new Disagreement(
                            crow.mtbf(), outside, crow.mtbf() < atEnd.quantile(0.5), analysis.runsOn()));
        });
    }

    public List<Finding> notes() {
        Evidence evidence = evidence();
        return Stream.of(withProposed(), Optional.of(recurrences(evidence)), FitFindings.unclassified(evidence))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Whether Crow's curve ends on one side of the goal, and the odds are at least 60 to 40 for the other. */
    private boolean contradicts(Standing.Check crow) {
        return crow.passes() ? goalChance() <= 0.4 : goalChance() >= 0.6;
    }

    private static Optional<Evidence> evidence(Analysis analysis) {
        double now = analysis.timeReported();
        return now > 0 ? analysis.data().evidence(now) : Optional.empty();
    }

    private Finding recurrences(Evidence evidence) {
        List<Mode> tested = evidence.bModes().stream()
                .filter(mode -> mode.fixedBefore(evidence.endTime()))
                .toList();
        List<Forecast.Shortfall> hopeful =
                forecast.shortfalls().stream().filter(one -> one.amount() > 0).toList();
        return tested.isEmpty()
                ? new FixesUntested()
                : new Recurrences(
                        tested.stream().mapToInt(Mode::recurrences).sum(),
                        tested.size(),
                        hopeful.stream().mapToDouble(Forecast.Shortfall::prior).sum(),
                        hopeful.stream()
                                .mapToDouble(Forecast.Shortfall::posterior)
                                .sum());
    }
}
