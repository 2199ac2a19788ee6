package org.growthline.engine.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.special.Gamma;
import org.growthline.engine.projection.AssessmentInput;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.Event;
import org.growthline.engine.projection.Evidence;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The posterior and the draws, against the model's formulas written out plainly. */
class PosteriorTest {
    /** Each mode's failures, those after its fix, and its fix time. */
    private static final double[][] MODES = {{3, 1, 0.3}, {1, 0, 0.6}, {4, 3, 0.2}, {2, 0, 1}, {1, 0, 1}};

    private static Evidence evidence(int copies) {
        List<Event> events = new ArrayList<>();
        for (int m = 0; m < MODES.length * copies; m++) {
            double[] mode = MODES[m % MODES.length];
            events.addAll(
                    Collections.nCopies((int) (mode[0] - mode[1]), Event.failure(0.1, Classification.BD, "m" + m)));
            events.addAll(Collections.nCopies((int) mode[1], Event.failure(0.9, Classification.BD, "m" + m)));
            events.add(Event.fix(mode[2], "m" + m));
        }
        return Evidence.of(AssessmentInput.of(1, events, Map.of()));
    }

    /** One cell: its log weight for one copy of the modes, and the expected intensity that the seen modes' fixes leave. */
    private record Cell(double sigma, double tau, int delta, double psi, double logLikelihood, double left) {
        static Cell of(int index) {
            double sigma = -2 + 2.9 * (index / 4 % 30 + 0.5) / 30;
            int row = index / 120;
            double tau = Math.pow(10, -3 + 4 * (row + 0.5) / 13);
            double effect = 0.8 - 0.1 * (index % 4);
            BetaDistribution prior = new BetaDistribution(null, 10 * (1 - effect), 10 * effect);
            double[] weights = IntStream.range(0, 40)
                    .mapToDouble(q -> prior.probability(q / 40.0, (q + 1) / 40.0))
                    .toArray();
            double psi = (Math.pow(tau + 1, sigma) - Math.pow(tau, sigma)) / sigma;
            double log = 0;
            double left = 0;
            for (double[] mode : MODES) {
                double sum = 0;
                double rate = 0;
                for (int i = 0; i < 40; i++) {
                    double q = (i + 0.5) / 40;
                    double exposure = tau + mode[2] + q * (1 - mode[2]);
                    double term = weights[i] * Math.pow(q, mode[1]) * Math.pow(exposure, sigma - mode[0]);
                    sum += term;
                    rate += term * q * (mode[0] - sigma) / exposure;
                }
                log += Math.log(Gamma.gamma(mode[0] - sigma) / Gamma.gamma(1 - sigma) * sum / psi);
                left += rate / sum;
            }
            return new Cell(sigma, tau, index % 4, psi, log, left);
        }
    }

    private static final List<Cell> CELLS =
            IntStream.range(0, 1560).mapToObj(Cell::of).toList();

    private static double[] probabilities(int copies) {
        double best = CELLS.stream().mapToDouble(Cell::logLikelihood).max().orElseThrow();
        double[] weights = CELLS.stream()
                .mapToDouble(cell -> new double[] {0.10, 0.45, 0.30, 0.15}[cell.delta()]
                        * Math.exp(copies * (cell.logLikelihood() - best)))
                .toArray();
        double total = DoubleStream.of(weights).sum();
        return DoubleStream.of(weights).map(weight -> weight / total).toArray();
    }

    /** 200 copies take the running products past underflow. */
    @ParameterizedTest
    @ValueSource(ints = {1, 200})
    void everyCellHasItsProbability(int copies) {
        Priors priors = new Priors();
        assertThat(Posterior.of(evidence(copies).bModes().stream()
                        .map(mode -> new ModeTerm(mode, 1, priors))
                        .toList()))
                .containsExactly(probabilities(copies), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 4})
    void theDrawsHaveTheExpectedIntensity(double time) {
        double[] probabilities = probabilities(3);
        double expected = IntStream.range(0, 1560)
                .mapToDouble(i -> {
                    Cell cell = CELLS.get(i);
                    DoubleUnaryOperator unseen = t -> 15 / cell.psi() * Math.pow(cell.tau() + t, cell.sigma() - 1);
                    return probabilities[i]
                            * (0.5
                                    + 3 * cell.left()
                                    + unseen.applyAsDouble(time)
                                    + (0.2 + 0.1 * cell.delta())
                                            * (unseen.applyAsDouble(1) - unseen.applyAsDouble(time)));
                })
                .sum();
        assertThat(Forecast.of(evidence(3)).at(time).mean(mtbf -> 1 / mtbf)).isCloseTo(expected, withinPercentage(1));
    }
}
