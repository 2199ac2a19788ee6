package org.growthline.engine.oneshot;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.function.DoublePredicate;
import org.growthline.engine.Fault;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.internal.Roots;
import org.growthline.engine.planning.Acceptance;
import org.growthline.engine.planning.Demonstration;
import org.jspecify.annotations.Nullable;

/** A pass or fail operational test on the scale of {@link Reliabilities}. Its test time is its number of trials. */
public record TrialAcceptance(OneShotDemonstration test) implements Acceptance {
    private static final int MOST_TRIALS = 1_000_000;

    /** Throws {@link InvalidInputException} if the test cannot be used. Its faults name the fields of {@link Demonstration.Input}. */
    public static TrialAcceptance of(Demonstration.Input input) {
        try {
            return new TrialAcceptance(OneShotDemonstration.of(new OneShotDemonstration.Input(
                    input.requiredMtbf() == null ? null : Reliabilities.of(input.requiredMtbf()),
                    input.testTime(),
                    input.confidence(),
                    input.passProbability(),
                    input.degradation())));
        } catch (InvalidInputException refused) {
            Map<String, String> fields = Map.of("trials", "testTime", "requiredReliability", "requiredMtbf");
            throw new InvalidInputException(refused.faults().stream()
                    .map(fault -> new Fault(fields.getOrDefault(fault.field(), fault.field()), null, fault.message()))
                    .toList());
        }
    }

    /**
     * The fewest trials in which so many failures still pass the test. Of all tests that allow that many, it asks for the lowest goal. Null if it takes
     * over a million trials. The input must have been checked.
     */
    public static @Nullable Integer fewestTrials(Demonstration.Input input, int allowed) {
        double required = Reliabilities.of(requireNonNull(input.requiredMtbf()));
        double risk = 1 - requireNonNullElse(input.confidence(), 0.8) + OneShotDemonstration.SLACK;
        DoublePredicate enough = trials -> OneShotDemonstration.passing((int) trials, allowed, required) <= risk;
        return allowed < MOST_TRIALS && enough.test(MOST_TRIALS)
                ? (int) Roots.edge(enough, MOST_TRIALS, allowed + 1.0, 30)
                : null;
    }

    @Override
    public double testTime() {
        return test.trials();
    }

    @Override
    public int allowedFailures() {
        return test.allowedFailures();
    }

    @Override
    public double operationalGoalMtbf() {
        return Reliabilities.mtbf(test.operationalGoalReliability());
    }

    @Override
    public double goalMtbf() {
        return Reliabilities.mtbf(test.goalReliability());
    }

    @Override
    public double consumerRisk() {
        return test.consumerRisk();
    }

    @Override
    public double producerRisk() {
        return test.producerRisk();
    }

    @Override
    public double degradation() {
        return test.degradation();
    }

    @Override
    public double passProbability(double operationalMtbf) {
        return test.passProbability(Reliabilities.of(operationalMtbf));
    }
}
