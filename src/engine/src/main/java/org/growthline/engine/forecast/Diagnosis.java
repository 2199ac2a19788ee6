package org.growthline.engine.forecast;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.growthline.engine.projection.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * The gap between a plan's final MTBF and the forecast's median, split among four causes. Their effects add up to it.
 *
 * @param causes the most harmful first
 */
public record Diagnosis(double plannedMtbf, double forecastMtbf, List<Part> causes) {
    /** A cause is clear once it is harmful in this share of the draws. With four causes, about one program in ten is then told of one that is not real. */
    private static final double CLEAR = 0.975;

    /** In the order of {@link Causes}. */
    public enum Cause {
        /** Measured by the initial MTBF. */
        INITIAL(causes -> 1 / causes.initialIntensity()),
        STRATEGY(Causes::managementStrategy),
        /** Measured by the share still unseen. */
        DISCOVERY(Causes::unseen),
        FIXES(Causes::fixEffectiveness);

        @SuppressWarnings("ImmutableEnumChecker") // A pure function.
        private final ToDoubleFunction<Causes> measure;

        Cause(ToDoubleFunction<Causes> measure) {
            this.measure = measure;
        }

        /** The name in the API. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One cause.
     *
     * @param estimate its median and 80% interval; null for the fixes until one has been tested, since the forecast then only repeats its prior
     * @param effect on the final MTBF, below zero if it is harmful
     * @param chanceOfHarm the share of the draws in which the cause is harmful
     */
    public record Part(
            Cause cause, double planned, @Nullable Estimate estimate, double effect, double chanceOfHarm) {
        public boolean clear() {
            return estimate != null && effect < 0 && chanceOfHarm >= CLEAR;
        }

        public boolean clearlyHelps() {
            return estimate != null && effect > 0 && chanceOfHarm <= 1 - CLEAR;
        }
    }

    /** {@code time} is the end of the test less the last fix delay: the modes seen by then are fixed. */
    public static Diagnosis of(Forecast forecast, Causes planned, double time) {
        Draws draws = forecast.draws;
        Draws.Later later = forecast.later(time);
        List<Causes> drawn = IntStream.range(0, Draws.COUNT)
                .mapToObj(draw -> {
                    double surfaced = draws.seen[draw] + later.found()[draw];
                    double fixable = surfaced + later.unseen()[draw];
                    double all = draws.neverFixed[draw] + fixable;
                    return new Causes(
                            all / forecast.endTime(),
                            fixable / all,
                            later.unseen()[draw] / fixable,
                            1 - (draws.left[draw] + draws.meanShare(draw) * later.found()[draw]) / surfaced);
                })
                .toList();
        List<double[]> splits = drawn.stream().map(planned::split).toList();
        double[] means = IntStream.range(0, 4)
                .mapToDouble(cause -> splits.stream()
                        .mapToDouble(parts -> parts[cause])
                        .average()
                        .orElseThrow())
                .toArray();
        double plan = 1 / planned.finalIntensity();
        double median = forecast.mtbfs(draws.intensities(later)).quantile(0.5);
        double gap = Math.log(plan / median);
        // In logarithms, the mean effects add up to the gap between the plan and the draws' geometric mean. The median
        // is a little different, and that rest is shared out in proportion to the effects. The weight, which is the
        // logarithmic mean of the plan and the median, then turns each effect into units of MTBF.
        double rest = (gap - DoubleStream.of(means).sum())
                / Math.max(1e-300, DoubleStream.of(means).map(Math::abs).sum());
        double weight = Math.abs(gap) < 1e-9 ? plan : (plan - median) / gap;
        Cause[] causes = Cause.values();
        return new Diagnosis(
                plan,
                median,
                IntStream.range(0, 4)
                        .mapToObj(i -> {
                            Distribution values = new Distribution(drawn.stream()
                                    .mapToDouble(causes[i].measure)
                                    .toArray());
                            return new Part(
                                    causes[i],
                                    causes[i].measure.applyAsDouble(planned),
                                    causes[i] == Cause.FIXES && !forecast.fixTested()
                                            ? null
                                            : new Estimate(
                                                    values.quantile(0.5), values.quantile(0.1), values.quantile(0.9)),
                                    -weight * (means[i] + rest * Math.abs(means[i])),
                                    (double) splits.stream()
                                                    .filter(parts -> parts[i] > 0)
                                                    .count()
                                            / Draws.COUNT);
                        })
                        .sorted(Comparator.comparingDouble(Part::effect))
                        .toList());
    }

    /** The most harmful of the causes that the data speak of; null if none of them is harmful. */
    public @Nullable Part leading() {
        return causes.stream()
                .filter(part -> part.estimate != null && part.effect < 0)
                .findFirst()
                .orElse(null);
    }
}
