package org.growthline.engine.projection;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.tracking.GroupedFit;
import org.growthline.engine.tracking.Interval;
import org.growthline.engine.tracking.MtbfEstimate;
import org.growthline.engine.tracking.Termination;
import org.jspecify.annotations.Nullable;

/**
 * What counts per interval say. With modes, Crow's projection takes its demonstrated intensity from the grouped fit once a fix has gone in, and its discovery
 * beta from the grouped fit of the intervals in which BD modes first appear. That is Growthline's own extension. What cannot be estimated is null.
 */
public record CountsAssessment(
        GroupedFit fit,
        @Nullable Projection projection,
        @Nullable AmpmStein ampmStein,
        List<String> notes) {
    /** Throws {@link InvalidInputException} listing what is wrong with the counts. */
    public static CountsAssessment of(CountsInput input) {
        GroupedFit fit = GroupedFit.of(new GroupedFit.Input(input.totals(), input.confidence()));
        if (input.intervals().stream().allMatch(one -> one.modes().isEmpty())) {
            return new CountsAssessment(fit, null, null, fit.notes());
        }
        Assessment result = evaluate(input.evidence(), input.totals()).assessment();
        return new CountsAssessment(
                fit,
                result.projection(),
                result.ampmStein(),
                Stream.concat(fit.notes().stream(), result.notes().stream()).toList());
    }

    /** The evidence must hold every failure of the intervals, at any time within its own interval. The result has no fit to exact times, and no AMPM. */
    public static Evaluation evaluate(Evidence evidence, List<Interval> intervals) {
        double end = evidence.endTime();
        // A BC mode is fixed when it fails, so the system has changed even if it failed in the last interval.
        boolean changed = evidence.unclassifiedFailures() == evidence.failures()
                || evidence.modes().stream()
                        .anyMatch(mode -> mode.fixedBefore(end) || mode.classification() == Classification.BC);
        GroupedFit trend = changed ? fitted(intervals, evidence.confidence()) : null;
        MtbfEstimate demonstrated = trend != null
                ? trend.estimate()
                : MtbfEstimate.constantRate(evidence.failures(), end, evidence.confidence(), Termination.TIME);
        GroupedFit discovery = fitted(firstFailures(intervals, evidence), evidence.confidence());
        Function<ToDoubleFunction<Mode>, @Nullable CrowExtended> fit = effectiveness -> discovery == null
                ? null
                : CrowExtended.fit(evidence, 1 / requireNonNull(demonstrated.mtbf()), effectiveness, discovery.beta());
        CrowExtended fitted = fit.apply(Mode::fixEffectiveness);
        CrowExtended nominal = Evaluation.usable(fitted);
        CrowExtended actual = nominal == null
                ? null
                : Evaluation.usable(fit.apply(mode -> mode.fixTime() == null ? 0 : mode.fixEffectiveness()));
        Projection projection = nominal == null ? null : Projection.of(nominal, evidence);
        String obstacle = fitted == null
                ? "A projection from counts needs at least 3 BD modes, in 3 or more intervals, which do not all first appear in the first interval, or all in the last."
                : nominal == null ? Evaluation.obstacle(evidence, fitted) : null;
        List<String> notes = new ArrayList<>(
                List.of(
                        requireNonNullElse(
                                obstacle,
                                "Counts do not say when in its interval a mode first failed. With only 4 to 8 intervals that can move the projection by a tenth.")));
        notes.addAll(Evaluation.cautions(evidence, projection));
        return new Evaluation(
                evidence,
                new Assessment(
                        end,
                        evidence.failures(),
                        evidence.confidence(),
                        demonstrated.mtbf(),
                        demonstrated.lower(),
                        demonstrated.upper(),
                        demonstrated.oneSidedLower(),
                        trend == null,
                        null,
                        projection,
                        actual == null ? null : Projection.of(actual, evidence),
                        null,
                        AmpmStein.fit(evidence),
                        null,
                        null,
                        List.copyOf(notes)),
                demonstrated,
                nominal,
                actual,
                obstacle);
    }

    private static List<Interval> firstFailures(List<Interval> intervals, Evidence evidence) {
        TreeMap<Double, Integer> found = new TreeMap<>();
        intervals.forEach(one -> found.put(one.endTime(), 0));
        evidence.delayedModes().forEach(mode -> found.merge(found.ceilingKey(mode.firstTime()), 1, Integer::sum));
        return found.entrySet().stream()
                .map(one -> new Interval(one.getKey(), one.getValue()))
                .toList();
    }

    private static @Nullable GroupedFit fitted(List<Interval> intervals, double confidence) {
        try {
            return GroupedFit.of(new GroupedFit.Input(intervals, confidence));
        } catch (InvalidInputException thin) {
            return null;
        }
    }
}
