package org.growthline.program.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.growthline.engine.oneshot.OneShotProjection;
import org.growthline.engine.oneshot.OneShotStanding;
import org.growthline.engine.oneshot.Reliabilities;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.projection.Standing;
import org.growthline.program.Lazy;
import org.growthline.program.scoring.FailureLedger;
import org.growthline.program.scoring.PhaseData;
import org.growthline.program.scoring.ScoredMode;
import org.jspecify.annotations.Nullable;

/** Hall and Mosleh's projection from one closed phase's trials, against the plan's next step or, after the last phase, its goal. */
public record TrialProjection(PhaseData phase, List<Failed> modes, OneShotStanding standing) {
    /**
     * A mode that failed in the phase.
     *
     * @param mode null for a failure that names none, which is a mode of its own
     * @param effectiveness of a fix that has not been tested; 0 without one
     */
    public record Failed(@Nullable ScoredMode mode, int trials, double effectiveness) {
        boolean putIn() {
            return mode != null && mode.fixes().any();
        }
    }

    static TrialProjection of(FailureLedger ledger, PhaseData phase, Plan plan, double usualEffectiveness) {
        Map<String, Set<Double>> trials = new LinkedHashMap<>();
        List<Failed> modes = new ArrayList<>();
        for (FailureLedger.Failure failure :
                Lazy.filtered(ledger.failuresUpTo(phase.endTime()), one -> one.time() > phase.startTime())) {
            if (failure.mode() == null) {
                modes.add(new Failed(null, 1, 0));
            } else {
                trials.computeIfAbsent(failure.mode(), key -> new HashSet<>()).add(failure.time());
            }
        }
        trials.forEach((key, failed) -> {
            ScoredMode mode = requireNonNull(ledger.mode(key));
            modes.add(new Failed(mode, failed.size(), credit(mode, phase.endTime(), usualEffectiveness)));
        });
        return new TrialProjection(phase, modes, standing(phase, modes, plan));
    }

    public OneShotStanding against(Plan other) {
        return standing(phase, modes, other);
    }

    /** With only the fixes that were really put in. */
    public OneShotStanding actual(Plan plan) {
        return standing(
                phase,
                modes.stream()
                        .map(one -> one.putIn() ? one : new Failed(one.mode, one.trials, 0))
                        .toList(),
                plan);
    }

    /** On the scale of MTBF; empty without a projection. */
    Optional<Standing.Check> check() {
        return Optional.ofNullable(standing.projected())
                .map(projected -> new Standing.Check(
                        Reliabilities.mtbf(projected),
                        Reliabilities.mtbf(standing.upper()),
                        Reliabilities.mtbf(standing.target())));
    }

    /** The reliability that the projection would lose if one fix did nothing. */
    public double boughtBy(Failed one) {
        OneShotProjection projection = requireNonNull(standing.projection());
        double chance = projection.shrinkage() * one.trials / projection.trials();
        return projection.projectedReliability() * one.effectiveness * chance / (1 - (1 - one.effectiveness) * chance);
    }

    /** A fix that has been tested already shows in the trials, and earns no more. */
    private static double credit(ScoredMode mode, double end, double usual) {
        if (mode.delayed() && !mode.fixes().fixedBefore(end)) {
            return requireNonNullElse(mode.fixEffectiveness(), usual);
        }
        return mode.fixes()
                .second()
                .filter(fix -> fix.time() == end)
                .map(fix -> requireNonNullElse(fix.effectiveness(), usual))
                .orElse(0.0);
    }

    private static OneShotStanding standing(PhaseData phase, List<Failed> modes, Plan plan) {
        boolean finished = phase.number() >= plan.timeline().phases().size();
        return OneShotStanding.of(
                (int) (phase.endTime() - phase.startTime()),
                phase.data().log().failedTrials(),
                modes.stream()
                        .map(one -> new OneShotProjection.Seen(null, (double) one.trials, one.effectiveness))
                        .toList(),
                Reliabilities.of(finished ? plan.goalMtbf() : plan.step(phase.number())),
                finished);
    }
}
