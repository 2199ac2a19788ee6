package org.growthline.program.record.plans;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.oneshot.Reliabilities;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.planning.PlanInput;
import org.growthline.engine.planning.PlanModel;
import org.growthline.program.Faults;
import org.growthline.program.Words;

/** What a one-shot plan must satisfy. These come before the engine's checks, which would speak of MTBFs. */
final class OneShotPlanChecks {
    private OneShotPlanChecks() {}

    static void check(PlanInput input) {
        Faults faults = new Faults();
        if (!PlanModel.PM2.id().equals(input.model()) || input.initialMtbf() == null || input.goalMtbf() == null) {
            faults.fail("model", Words.of("kinds.oneShotModel"));
        }
        for (int i = 0; i < input.phases().size(); i++) {
            Phase phase = input.phases().get(i);
            if (phase.endTime() % 1 > 0 || phase.endTime() > MetricKind.MOST_TRIALS) {
                faults.fail("phases[" + i + "].endTime", Words.of("kinds.phaseEndsAtWholeTrial", i + 1));
            }
            if (phase.fixDelay() % 1 > 0) {
                faults.fail("phases[" + i + "].fixDelay", Words.of("kinds.wholeFixDelay", i + 1));
            }
        }
        faults.done();
        double removed =
                requireNonNullElse(input.managementStrategy(), 0.0) * requireNonNullElse(input.fixEffectiveness(), 0.0);
        if (removed > 0 && removed < 1) {
            requireInReach(requireNonNull(input.goalMtbf()), requireNonNull(input.initialMtbf()) / (1 - removed));
        }
    }

    static void requireInReach(double goalMtbf, double potentialMtbf) {
        if (goalMtbf >= potentialMtbf * (1 - 1e-12)) {
            throw new InvalidInputException(
                    "goalMtbf",
                    Words.of(
                            "kinds.goalPastPotential",
                            Figures.of(Reliabilities.of(goalMtbf), 4),
                            Figures.of(Reliabilities.of(potentialMtbf), 4)));
        }
    }
}
