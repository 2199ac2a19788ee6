package org.growthline.engine.oneshot;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.apache.commons.math3.special.Beta;
import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.internal.Checks;
import org.growthline.engine.internal.Roots;
import org.jspecify.annotations.Nullable;

/**
 * The goal that a pass or fail operational test implies. It is a sawtooth in the number of trials, falling only where one more failure is allowed.
 *
 * @param allowedFailures the most failures that pass the test, chosen so that a system of just the required reliability passes with a chance of at
 *     most 1 - confidence
 * @param operationalGoalReliability the true reliability that passes with the chosen probability
 * @param goalReliability the development goal: the operational one to the power of 1 - degradation
 * @param consumerRisk the chance of passing with just the required reliability
 */
public record OneShotDemonstration(
        int trials,
        int allowedFailures,
        double operationalGoalReliability,
        double goalReliability,
        double consumerRisk,
        double producerRisk,
        double degradation,
        List<String> notes) {
    /** A chance that equals its limit, such as 0.5² at 75%, must not miss it by rounding. */
    static final double SLACK = 1e-12;

    /**
     * An operational test as entered.
     *
     * @param confidence one-sided; 0.8 if absent
     * @param degradation 0 if absent
     */
    public record Input(
            @Nullable Double requiredReliability,
            @Nullable Double trials,
            @Nullable Double confidence,
            @Nullable Double passProbability,
            @Nullable Double degradation) {}

    /** Throws {@link InvalidInputException} listing what is wrong with it. */
    public static OneShotDemonstration of(Input input) {
        Checks checks = new Checks();
        double required =
                checks.openShare("requiredReliability", "The required reliability", input.requiredReliability());
        int trials = checks.whole("trials", "The number of trials", input.trials(), 1);
        double risk =
                1 - checks.openShare("confidence", "Confidence", requireNonNullElse(input.confidence(), 0.8)) + SLACK;
        double pass = checks.openShare("passProbability", "The chance of passing", input.passProbability());
        double degradation = checks.require(
                "degradation",
                "Degradation",
                requireNonNullElse(input.degradation(), 0.0),
                v -> v >= 0 && v < 1,
                "from 0 to below 1, such as 0.1");
        checks.done();
        if (passing(trials, 0, required) > risk) {
            throw new InvalidInputException(
                    "trials",
                    "The operational test has too few trials: even with no failure it cannot show the requirement at this confidence. Give it at least "
                            + Figures.exact(Math.ceil(Math.log(risk) / Math.log(required)))
                            + ", or lower the confidence.");
        }
        int allowed = (int) Roots.edge(c -> passing(trials, (int) c, required) <= risk, 0, trials, 30);
        double operational = Roots.edge(reliability -> passing(trials, allowed, reliability) >= pass, 1, 0, 52);
        return new OneShotDemonstration(
                trials,
                allowed,
                operational,
                Math.pow(operational, 1 - degradation),
                passing(trials, allowed, required),
                1 - pass,
                degradation,
                List.of());
    }

    /** The operating characteristic curve: the chance of passing with a true operational reliability. */
    public double passProbability(double operationalReliability) {
        return passing(trials, allowedFailures, operationalReliability);
    }

    /** The binomial chance of at most so many failures. */
    static double passing(int trials, int allowed, double reliability) {
        return Beta.regularizedBeta(reliability, trials - allowed, allowed + 1.0);
    }
}
