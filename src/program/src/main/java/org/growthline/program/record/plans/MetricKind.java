package org.growthline.program.record.plans;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.oneshot.Reliabilities;
import org.growthline.engine.oneshot.TrialAcceptance;
import org.growthline.engine.planning.Acceptance;
import org.growthline.engine.planning.Demonstration;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.planning.PlanInput;
import org.growthline.engine.planning.PlanModel;
import org.growthline.program.Faults;

/**
 * What a metric measures. Every level is held as an MTBF, and a one-shot system's is that of {@link Reliabilities}, with trials as its test time. Only
 * {@link #shown} values reach a reader. The names are stored.
 */
public enum MetricKind {
    TIME,
    ONE_SHOT;

    public static final int MOST_TRIALS = 1_000_000;

    public boolean oneShot() {
        return this == ONE_SHOT;
    }

    public MetricDefinition usualMetric() {
        return oneShot() ? new MetricDefinition("Reliability", List.of()) : MetricDefinition.MTBF;
    }

    /** An MTBF as users know it. */
    public double shown(double mtbf) {
        return oneShot() ? Reliabilities.of(mtbf) : mtbf;
    }

    /** The inverse of {@link #shown}. */
    public double mtbf(double shown) {
        return oneShot() ? Reliabilities.mtbf(shown) : shown;
    }

    /** The MTBF for a level as it was typed. NaN, with a fault, for a reliability that is none. */
    public double entered(double shown, String field, Faults faults) {
        if (oneShot() && (shown < 1e-6 || shown > 1 - 1e-6)) {
            faults.fail(
                    field,
                    "A reliability lies between 0 and 1, such as 0.9 or 90%, and " + Figures.exact(shown)
                            + " does not.");
            return Double.NaN;
        }
        return mtbf(shown);
    }

    /** The significant digits of a shown level. A reliability takes enough for two of its chance of failure. */
    public int digits(double shown) {
        return oneShot() && shown < 1
                ? (int) Math.min(8, Math.max(3, 1 + Math.ceil(-Math.log10(1 - shown) - 1e-9)))
                : 3;
    }

    /** A test time that can be run, and is no shorter. */
    public double runnable(double time) {
        return oneShot() ? Math.ceil(time - 1e-6) + 0.0 : time;
    }

    /** Throws {@link InvalidInputException} if the test is not valid. */
    public Acceptance test(Demonstration.Input input) {
        return oneShot() ? TrialAcceptance.of(input) : Demonstration.of(input);
    }

    /** Refuses a one-shot goal in its own terms, before the engine would in MTBFs. */
    public void requireInReach(double goalMtbf, double potentialMtbf) {
        if (oneShot() && goalMtbf >= potentialMtbf * (1 - 1e-12)) {
            throw new InvalidInputException(
                    "goalMtbf",
                    "The goal of " + Figures.of(shown(goalMtbf), 4) + " is not below the growth potential of "
                            + Figures.of(shown(potentialMtbf), 4)
                            + ", so no number of trials reaches it. Raise the initial reliability, the management strategy or the fix effectiveness, or lower the goal.");
        }
    }

    /** What a plan of this kind must satisfy beside the engine's own checks. */
    void check(PlanInput input) {
        if (!oneShot()) {
            return;
        }
        Faults faults = new Faults();
        if (!PlanModel.PM2.id().equals(input.model()) || input.initialMtbf() == null || input.goalMtbf() == null) {
            faults.fail("model", "A one-shot plan is PM2-Discrete, from an initial and a goal reliability.");
        }
        for (int i = 0; i < input.phases().size(); i++) {
            Phase phase = input.phases().get(i);
            if (phase.endTime() % 1 > 0 || phase.endTime() > MOST_TRIALS) {
                faults.fail(
                        "phases[" + i + "].endTime",
                        "Phase " + (i + 1) + " must end at a whole number of trials, up to 1,000,000.");
            }
            if (phase.fixDelay() % 1 > 0) {
                faults.fail(
                        "phases[" + i + "].fixDelay",
                        "The fix delay of phase " + (i + 1) + " must be a whole number of trials.");
            }
        }
        faults.done();
        double removed =
                requireNonNullElse(input.managementStrategy(), 0.0) * requireNonNullElse(input.fixEffectiveness(), 0.0);
        if (removed > 0 && removed < 1) {
            requireInReach(requireNonNull(input.goalMtbf()), requireNonNull(input.initialMtbf()) / (1 - removed));
        }
    }
}
