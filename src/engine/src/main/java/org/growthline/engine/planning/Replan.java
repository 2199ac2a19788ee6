package org.growthline.engine.planning;

import org.apache.commons.math3.special.Gamma;
import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Turns an updated curve into a Crow Extended plan (Crow 2015, example 2). */
public final class Replan {
    private Replan() {}

    /**
     * The plan whose nominal curve is the given one from {@code fromTime} on.
     *
     * <p>The data determine λ and β, but not the B-modes' initial intensity. That is found from Crow's relation λ = (r_B Γ(1+1/β))^β, and then kept
     * within what the growth potential allows.
     */
    public static Plan of(
            DiscoveryCurve curve, double fromTime, double goalMtbf, Timeline timeline, @Nullable String unit) {
        if (!(curve.discovery() instanceof PowerLawDiscovery law) || law.beta() > 0.999) {
            throw new InvalidInputException(
                    "discoveryBeta",
                    "Discovery of new modes is not slowing, so the data give no growth curve to plan on. Edit the plan by hand, or replan after the next phase.");
        }
        if (curve.growthPotentialMtbf() <= goalMtbf) {
            throw new InvalidInputException(
                    "goalMtbf",
                    "The growth potential of " + Figures.of(curve.growthPotentialMtbf())
                            + " does not clear the goal of " + Figures.of(goalMtbf)
                            + ", so no test time reaches it. The potential rises with more modes fixed, or with better fixes; otherwise the goal must come down.");
        }
        double effectiveness = curve.fixEffectiveness();
        double usual = Math.exp(Math.log(law.lambda()) / law.beta() - Gamma.logGamma(1 + 1 / law.beta()));
        double most = curve.growthPotentialIntensity() / (1 - effectiveness);
        if (law.rate(fromTime) > most) {
            throw new InvalidInputException(
                    "fixEffectiveness",
                    "New modes still appear too fast for these data to be written as a plan. Edit the plan by hand, or replan after the next phase.");
        }
        double rate = Math.min(most, Math.max(usual, law.rate(fromTime)));
        double initial = curve.growthPotentialIntensity() + effectiveness * rate;
        return Plan.solve(PlanInput.of(PlanModel.CROW_EXTENDED)
                .initialMtbf(1 / initial)
                .goalMtbf(goalMtbf)
                .managementStrategy(Math.min(1, rate / initial))
                .fixEffectiveness(effectiveness)
                .discoveryBeta(law.beta())
                .discoveryLambda(law.lambda())
                .phases(timeline.phases())
                .unit(unit)
                .build());
    }
}
