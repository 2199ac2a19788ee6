package org.growthline.engine.projection;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.internal.Checks;
import org.growthline.engine.tracking.Interval;
import org.jspecify.annotations.Nullable;

/**
 * Counts per interval as entered, each with the modes of as many of its failures as are known. Absent values take {@link AssessmentInput}'s defaults.
 */
public record CountsInput(
        List<Counted> intervals,
        @Nullable Double confidence,
        Map<String, Double> fixEffectiveness,
        @Nullable Double defaultFixEffectiveness,
        @Nullable Double goalMtbf,
        List<Double> horizons) {
    private static final int MOST_FAILURES = 1_000_000;

    public CountsInput {
        intervals = intervals == null ? List.of() : List.copyOf(intervals);
        fixEffectiveness = fixEffectiveness == null ? Map.of() : Map.copyOf(fixEffectiveness);
        horizons = horizons == null ? List.of() : List.copyOf(horizons);
    }

    /** An interval. The failures that its modes do not account for are unclassified. */
    public record Counted(double endTime, int failures, List<OfMode> modes) {
        public Counted {
            modes = modes == null ? List.of() : List.copyOf(modes);
        }
    }

    /** So many failures of one mode, or of a class alone. */
    public record OfMode(
            @Nullable Classification classification,
            @Nullable String mode,
            int failures) {
        public OfMode {
            mode = mode == null || mode.isBlank() ? null : mode;
        }
    }

    List<Interval> totals() {
        return intervals.stream()
                .map(one -> new Interval(one.endTime, one.failures))
                .toList();
    }

    /**
     * The evidence, with each failure placed at the end of its interval. The totals must have been checked. Throws {@link InvalidInputException} if the
     * counts by mode are wrong.
     */
    Evidence evidence() {
        Checks checks = new Checks();
        if (intervals.stream().mapToLong(Counted::failures).sum() > MOST_FAILURES) {
            throw new InvalidInputException("intervals", "With modes, give at most 1,000,000 failures.");
        }
        ModeTally tally = new ModeTally(0, UnaryOperator.identity());
        for (int i = 0; i < intervals.size(); i++) {
            Counted interval = intervals.get(i);
            String field = "intervals[" + i + "].modes";
            long named = interval.modes.stream().mapToLong(OfMode::failures).sum();
            if (named > interval.failures || interval.modes.stream().anyMatch(one -> one.failures < 0)) {
                checks.fail(
                        field,
                        "The modes' failures must each be 0 or more, and add up to at most the interval's "
                                + interval.failures + ".");
                continue;
            }
            interval.modes.stream()
                    .filter(one -> one.failures > 0)
                    .forEach(one -> enter(one, interval.endTime, tally, field, checks));
            enter(new OfMode(null, null, interval.failures - (int) named), interval.endTime, tally, field, checks);
        }
        checks.done();
        return Evidence.of(
                new AssessmentInput(
                        intervals.get(intervals.size() - 1).endTime,
                        List.of(),
                        fixEffectiveness,
                        defaultFixEffectiveness,
                        null,
                        false,
                        confidence,
                        goalMtbf,
                        horizons),
                tally);
    }

    private static void enter(OfMode counted, double time, ModeTally tally, String field, Checks checks) {
        if (counted.mode == null) {
            if (counted.classification == Classification.BD) {
                checks.fail(field, "BD failures need a mode, so that repeats can be told from new modes. Name it.");
            }
            IntStream.range(0, counted.failures).forEach(any -> tally.failUnnamed(time, counted.classification));
            return;
        }
        ModeTally.Count mode = tally.identify(counted.classification, counted.mode);
        if (mode.classification() != counted.classification) {
            checks.fail(
                    field,
                    "Mode " + counted.mode
                            + " has another class in an earlier count. Give it the same one throughout.");
        }
        IntStream.range(0, counted.failures).forEach(any -> tally.fail(time, mode));
    }
}
