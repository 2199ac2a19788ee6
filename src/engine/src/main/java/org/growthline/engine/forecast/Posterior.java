package org.growthline.engine.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.special.Gamma;

/**
 * The probability of each cell of the grid in {@link Priors}, given the data. It is proportional to prior · ψ^-M · Π Γ(n-σ)/Γ(1-σ) · E_q[q^k (τ +
 * E(q))^(σ-n)], where the product is over the M B-modes seen. {@link ModeTerm} explains the last factor.
 */
final class Posterior {
    private Posterior() {}

    /** ψ: the expected number of modes seen by the end of the test, divided by the scale C. */
    static double psi(double sigma, double tau) {
        return Math.pow(tau, sigma) * Math.expm1(sigma * Math.log1p(1 / tau)) / sigma;
    }

    /** Each cell's probability. */
    static double[] of(List<ModeTerm> modes) {
        double[] logs = new double[Priors.CELLS];
        addClosedForms(modes, logs);
        double[] products = new double[Priors.CELLS];
        Arrays.fill(products, 1);
        modes.stream().filter(ModeTerm::tested).forEach(mode -> multiply(mode, products, logs));
        Arrays.setAll(logs, cell -> logs[cell] + Math.log(products[cell]));
        double highest = DoubleStream.of(logs).max().orElseThrow();
        double[] weights =
                DoubleStream.of(logs).map(log -> Math.exp(log - highest)).toArray();
        double total = DoubleStream.of(weights).sum();
        return DoubleStream.of(weights).map(weight -> weight / total).toArray();
    }

    /** Fills in the logarithms of the factors that have a closed form. That leaves only the modes whose fix has been tested, which need a sum over q. */
    private static void addClosedForms(List<ModeTerm> modes, double[] logs) {
        Map<Integer, Long> byFailures = modes.stream()
                .collect(Collectors.groupingBy(mode -> mode.failures, TreeMap::new, Collectors.counting()));
        long untested = modes.stream().filter(mode -> !mode.tested()).count();
        long untestedFailures = modes.stream()
                .filter(mode -> !mode.tested())
                .mapToLong(mode -> mode.failures)
                .sum();
        for (int s = 0; s < Priors.SIGMAS; s++) {
            double sigma = Priors.sigma(s);
            double gammas = byFailures.entrySet().stream()
                    .mapToDouble(group -> (double) group.getValue()
                            * (Gamma.logGamma(group.getKey() - sigma) - Gamma.logGamma(1 - sigma)))
                    .sum();
            for (int t = 0; t < Priors.TAUS; t++) {
                double tau = Priors.tau(t);
                double shared = gammas
                        - modes.size() * Math.log(psi(sigma, tau))
                        + ((double) untested * sigma - (double) untestedFailures) * Math.log1p(tau);
                for (int quality = 0; quality < Priors.QUALITIES; quality++) {
                    logs[Priors.cell(t, s, quality)] = shared + Math.log(Priors.weight(quality));
                }
            }
        }
    }

    /** Multiplies every cell by one mode's expected factor. Logarithms are slow, so one is taken only when a product nears underflow or overflow. */
    private static void multiply(ModeTerm mode, double[] products, double[] logs) {
        double[] expectations = new double[Priors.QUALITIES];
        for (int t = 0; t < Priors.TAUS; t++) {
            mode.start(Priors.tau(t));
            for (int s = 0; s < Priors.SIGMAS; s++) {
                mode.expect(expectations);
                for (int quality = 0; quality < Priors.QUALITIES; quality++) {
                    int cell = Priors.cell(t, s, quality);
                    products[cell] *= expectations[quality];
                    logs[cell] += mode.logScale();
                    if (products[cell] < 1e-200 || products[cell] > 1e200) {
                        logs[cell] += Math.log(products[cell]);
                        products[cell] = 1;
                    }
                }
                mode.nextSigma();
            }
        }
    }
}
