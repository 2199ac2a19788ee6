package org.growthline.engine.forecast;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.growthline.engine.projection.AssessmentInput;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.Event;
import org.growthline.engine.projection.Evidence;

/**
 * A three-phase program whose true final MTBF is known. It has a finite set of modes, with rates from families that the forecast does not assume.
 *
 * <p>Phases end at 1, 2.5 and 5. Every B-mode seen is fixed, so the truth is the MTBF once all those seen by 5 are.
 */
record SimulatedProgram(List<Event> events, Map<String, Double> assessed, double trueFinalMtbf) {
    static final double[] ENDS = {1, 2.5, 5};

    /**
     * How fixes behave.
     *
     * @param leastHope with {@code mostHope}, the range from which a program draws by how much all its assessed FEFs are too hopeful
     * @param midPhase the share of BD modes fixed soon after they are seen, and not at a phase's end
     * @param immediate the share of B-modes that are BC
     * @param useless the share of fixes that do nothing, unknown to the assessors
     */
    record Scenario(
            String name, double leastHope, double mostHope, double midPhase, double immediate, double useless) {}

    static SimulatedProgram of(Scenario scenario, int seed) {
        RandomGenerator random = new Well19937c(new int[] {seed, 7919});
        double firstPhaseFailures = 20 * Math.pow(10, random.nextDouble());
        double strategy = 0.85 + 0.12 * random.nextDouble();
        double hope = scenario.leastHope() + (scenario.mostHope() - scenario.leastHope()) * random.nextDouble();
        double[] rates = rates(random, seed % 4, (int) (50 * Math.pow(20, random.nextDouble())));
        double scale = strategy * firstPhaseFailures / DoubleStream.of(rates).sum();
        List<Event> events = new ArrayList<>();
        Map<String, Double> assessed = new HashMap<>();
        double intensity = (1 - strategy) * firstPhaseFailures;
        failures(random, intensity, 0, ENDS[2], time -> events.add(Event.failure(time, Classification.A, null)));
        for (int i = 0; i < rates.length; i++) {
            double rate = rates[i] * scale;
            double first = -Math.log(1 - random.nextDouble()) / rate;
            if (first > ENDS[2]) {
                intensity += rate;
                continue;
            }
            String name = "m" + i;
            double effectiveness = 0.55 + 0.05 * random.nextInt(7);
            double mean = effectiveness - hope;
            double left = random.nextDouble() < scenario.useless()
                    ? 1
                    : new BetaDistribution(random, 10 * (1 - mean), 10 * mean).sample();
            Classification classification =
                    random.nextDouble() < scenario.immediate() ? Classification.BC : Classification.BD;
            double phaseEnd = DoubleStream.of(ENDS)
                    .filter(end -> end >= first)
                    .findFirst()
                    .orElseThrow();
            double fix = classification == Classification.BC
                    ? first
                    : random.nextDouble() < scenario.midPhase()
                            ? Math.min(phaseEnd, first + 0.1 + 0.3 * random.nextDouble())
                            : phaseEnd;
            DoubleConsumer fail = time -> events.add(Event.failure(time, classification, name));
            fail.accept(first);
            failures(random, rate, first, fix, fail);
            failures(random, rate * left, fix, ENDS[2], fail);
            if (classification == Classification.BD) {
                events.add(Event.fix(fix, name));
            }
            assessed.put(name, effectiveness);
            intensity += rate * left;
        }
        return new SimulatedProgram(events, assessed, 1 / intensity);
    }

    /** What is known after a phase, counted from 1. */
    Evidence after(int phase) {
        return Evidence.of(AssessmentInput.of(ENDS[2], events, assessed).asOf(ENDS[phase - 1]));
    }

    /** Gamma, lognormal, Weibull or Zipf, each with a spread drawn at random. */
    private static double[] rates(RandomGenerator random, int family, int modes) {
        double spread = random.nextDouble();
        GammaDistribution gamma = new GammaDistribution(random, 0.2 + 0.8 * spread, 1);
        return IntStream.rangeClosed(1, modes)
                .mapToDouble(rank -> switch (family) {
                    case 0 -> gamma.sample();
                    case 1 -> Math.exp((1 + spread) * random.nextGaussian());
                    case 2 -> Math.pow(-Math.log(1 - random.nextDouble()), 1 / (0.4 + 0.4 * spread));
                    default -> Math.pow(rank, -(0.7 + 0.6 * spread));
                })
                .toArray();
    }

    private static void failures(RandomGenerator random, double rate, double from, double to, DoubleConsumer at) {
        for (double time = from - Math.log(1 - random.nextDouble()) / rate;
                time < to;
                time -= Math.log(1 - random.nextDouble()) / rate) {
            at.accept(time);
        }
    }
}
