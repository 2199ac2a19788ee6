package org.growthline.engine.forecast;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.engine.internal.Roots;
import org.jspecify.annotations.Nullable;

/**
 * What a forecast says of each way to recover. A proposed fix leaves a random share of its mode's intensity. That share is drawn from the
 * prior, given how good the fixes are in the same draw of the forecast. So where fixes have disappointed, further ones are expected to.
 */
public final class Recoveries {
    /** A fix that takes less than this share off the final intensity is not worth proposing. */
    private static final double WORTHWHILE = 0.003;

    private final Forecast forecast;
    private final double endTime;
    private final double fixDelay;
    /** What each fix would take off each draw, the most useful fix first. */
    private final Map<Fix, double[]> gains = new LinkedHashMap<>();

    private final Map<Double, double[]> byHorizon = new HashMap<>();

    /**
     * An instance caches its results, and must be used by one thread only.
     *
     * @param endTime where the test is planned to end, and {@code fixDelay} its last phase's
     * @param fixEffectiveness as the proposed fixes would be assessed
     */
    public Recoveries(Forecast forecast, double endTime, double fixDelay, double fixEffectiveness) {
        this.forecast = forecast;
        this.endTime = endTime;
        this.fixDelay = fixDelay;
        Draws draws = forecast.draws;
        double[][] sums = new Priors().shareSums(fixEffectiveness);
        Sampler random = new Sampler(Draws.SEED - 2);
        draws.candidates.entrySet().stream()
                .map(candidate -> Map.entry(
                        candidate.getKey(),
                        IntStream.range(0, Draws.COUNT)
                                .mapToDouble(draw -> candidate.getValue()[draw]
                                        * (1
                                                - Priors.share(Priors.reaching(
                                                        sums[Priors.qualityOf(draws.cells[draw])], random.uniform()))))
                                .toArray()))
                .map(gain -> Map.entry(-DoubleStream.of(gain.getValue()).sum(), gain))
                .sorted(Map.Entry.comparingByKey())
                .forEachOrdered(ranked ->
                        gains.put(ranked.getValue().getKey(), ranked.getValue().getValue()));
    }

    /** The fixes to choose from, the most useful first. */
    public List<Fix> candidates() {
        return List.copyOf(gains.keySet());
    }

    /** Whether the plan leaves modes that are seen too late to be fixed, so that another corrective action period would do anything. */
    public boolean lateModes() {
        return fixDelay > 0;
    }

    /** The time by which a mode must be seen to be fixed. */
    public double horizon(Recovery recovery) {
        return Math.max(forecast.endTime(), endTime + recovery.extraTime() - (recovery.finalFixes() ? 0 : fixDelay));
    }

    /** The final MTBF after a recovery. A fix that is not among the {@link #candidates} does nothing. */
    public Distribution outcome(Recovery recovery) {
        return forecast.mtbfs(intensities(recovery));
    }

    /**
     * The least extra test time, rounded up to two digits, that brings a recovery's chance of the goal up to {@code chance}. Null if {@code most} is not
     * enough.
     */
    public @Nullable Double timeFor(Recovery recovery, double goal, double chance, double most) {
        DoublePredicate enough = time -> chance(recovery.withExtraTime(time), goal) >= chance;
        if (enough.test(0) || !enough.test(most)) {
            return enough.test(0) ? Double.valueOf(0) : null;
        }
        double time =
                roundedUp(most * Math.exp(Roots.edge(log -> enough.test(most * Math.exp(log)), 0, Math.log(1e-4), 11)));
        // The chance is sampled, so it can dip slightly as the time grows, and the rounded time may fall in a dip.
        while (time < most && !enough.test(time)) {
            time = roundedUp(1.01 * time);
        }
        return time;
    }

    /**
     * Sets that reach a chance, from none of which an action can be dropped: fixes alone, time alone and some of each, the smallest first. If none does with the
     * most time that is allowed, the best there is. Empty if the chance is reached already.
     */
    public List<Recovery> propose(double goal, double chance, double mostTime) {
        if (chance(Recovery.NONE, goal) >= chance) {
            return List.of();
        }
        double worthwhile =
                WORTHWHILE * DoubleStream.of(intensities(Recovery.NONE)).sum();
        List<Fix> useful = gains.entrySet().stream()
                .filter(gain -> DoubleStream.of(gain.getValue()).sum() >= worthwhile)
                .map(Map.Entry::getKey)
                .toList();
        Recovery all = new Recovery(0, lateModes(), useful);
        Recovery untimed = chance(all, goal) >= chance ? pruned(all, goal, chance) : null;
        List<Recovery> found = new ArrayList<>(Stream.ofNullable(untimed).toList());
        List<Fix> fixes = untimed != null ? untimed.fixes() : useful;
        Stream.of(Recovery.NONE, new Recovery(0, false, fixes.subList(0, (fixes.size() + 1) / 2)), all)
                .distinct()
                .forEach(start -> {
                    Double time = timeFor(start, goal, chance, mostTime);
                    if (time != null && time > 0) {
                        found.add(pruned(start.withExtraTime(time), goal, chance));
                    }
                });
        return found.isEmpty()
                ? List.of(all.withExtraTime(roundedUp(mostTime)))
                : found.stream()
                        .distinct()
                        .sorted(Comparator.comparingInt(Recovery::actions))
                        .toList();
    }

    /** Drops each action that the chance can do without, the least useful first. */
    private Recovery pruned(Recovery start, double goal, double chance) {
        Recovery kept = start;
        for (int i = start.fixes().size() - 1; i >= 0; i--) {
            Recovery fewer = kept.without(start.fixes().get(i));
            kept = chance(fewer, goal) >= chance ? fewer : kept;
        }
        return chance(kept.withFinalFixes(false), goal) >= chance ? kept.withFinalFixes(false) : kept;
    }

    private double chance(Recovery recovery, double goal) {
        return (double) DoubleStream.of(intensities(recovery))
                        .filter(intensity -> forecast.endTime() / intensity >= goal)
                        .count()
                / Draws.COUNT;
    }

    private double[] intensities(Recovery recovery) {
        double[] intensities = byHorizon
                .computeIfAbsent(horizon(recovery), time -> forecast.draws.intensities(forecast.later(time)))
                .clone();
        recovery.fixes().stream()
                .distinct()
                .map(gains::get)
                .filter(Objects::nonNull)
                .forEach(gain -> Arrays.setAll(intensities, draw -> intensities[draw] - gain[draw]));
        return intensities;
    }

    private static double roundedUp(double time) {
        return BigDecimal.valueOf(time)
                .round(new MathContext(2, RoundingMode.CEILING))
                .doubleValue();
    }
}
