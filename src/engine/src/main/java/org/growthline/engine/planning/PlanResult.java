package org.growthline.engine.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.growthline.engine.Figures;
import org.jspecify.annotations.Nullable;

/**
 * The figures of a plan. One that the model does not have is null.
 *
 * @param actualTimeToGoal null when the phases end too soon
 * @param timeShort by how much the last phase must be extended to reach the goal; null if it need not be
 */
public record PlanResult(
        String model,
        double initialMtbf,
        double goalMtbf,
        @Nullable Double designMargin,
        @Nullable Double growthPotentialMtbf,
        @Nullable Double discoveryLambda,
        @Nullable Double initializationTime,
        @Nullable Double actualInitializationTime,
        @Nullable Double scale,
        @Nullable Double growthRate,
        @Nullable Double nominalTimeToGoal,
        @Nullable Double actualTimeToGoal,
        @Nullable Double timeShort,
        double finalNominalMtbf,
        double finalActualMtbf,
        double expectedFailures,
        @Nullable Double expectedBModes,
        List<PhaseResult> phases,
        List<String> notes) {

    /**
     * The figures of one phase.
     *
     * @param expectedFailures the phase's length over its step
     * @param shareSurfaced the share of the initial B intensity seen by the phase's end
     */
    public record PhaseResult(
            String name,
            double startTime,
            double endTime,
            double fixDelay,
            double plannedMtbf,
            double expectedFailures,
            @Nullable Double expectedNewBModes,
            @Nullable Double shareSurfaced) {}

    static PlanResult of(Plan plan) {
        Discovery discovery = plan.curve() instanceof DiscoveryCurve curve ? curve.discovery() : null;
        PowerLawDiscovery law = discovery instanceof PowerLawDiscovery found ? found : null;
        Phase last = plan.lag().last();
        Double potential = plan.growthPotentialMtbf();
        Double nominal = plan.curve().timeTo(plan.goalMtbf());
        Double actual = nominal == null ? null : plan.lag().whenLaggedReaches(nominal);
        Double timeShort = nominal != null && actual == null ? nominal - last.laggedEnd() : null;
        List<PhaseResult> phases = IntStream.range(0, plan.timeline().phases().size())
                .mapToObj(i -> phase(plan, discovery, i))
                .toList();
        return new PlanResult(
                plan.model().id(),
                plan.initialMtbf(),
                plan.goalMtbf(),
                potential == null ? null : potential / plan.goalMtbf(),
                potential,
                law == null ? null : law.lambda(),
                law == null ? null : Figures.finite(law.initializationTime()),
                law == null ? null : plan.lag().whenLaggedReaches(law.initializationTime()),
                discovery instanceof GammaDiscovery gamma && gamma.scale() > 0 ? gamma.scale() : null,
                plan.curve() instanceof HandbookCurve handbook ? handbook.growthRate() : null,
                nominal,
                actual,
                timeShort,
                plan.curve().mtbf(last.endTime()),
                plan.actualMtbf(last.endTime()),
                phases.stream().mapToDouble(PhaseResult::expectedFailures).sum(),
                discovery == null ? null : discovery.modes(last.endTime()),
                phases,
                notes(plan, nominal, timeShort));
    }

    private static PhaseResult phase(Plan plan, @Nullable Discovery discovery, int index) {
        Phase phase = plan.timeline().phases().get(index);
        double start = plan.timeline().start(index);
        double step = plan.step(index);
        return new PhaseResult(
                phase.name(),
                start,
                phase.endTime(),
                phase.fixDelay(),
                step,
                (phase.endTime() - start) / step,
                discovery == null ? null : discovery.modes(phase.endTime()) - discovery.modes(start),
                discovery == null ? null : 1 - discovery.rate(phase.endTime()) / discovery.rate(0));
    }

    private static List<String> notes(Plan plan, @Nullable Double nominal, @Nullable Double timeShort) {
        List<String> notes = new ArrayList<>();
        if (nominal == null) {
            notes.add("Growth is too slow for the goal to be reached in any time that can be computed.");
        } else if (nominal == 0) {
            notes.add("The initial MTBF already meets the goal, so no growth is needed.");
        } else if (timeShort != null) {
            notes.add("The phases end before the goal is reached. The last one would have to run "
                    + Figures.of(timeShort) + " longer.");
        }
        plan.model().definition().caveat().ifPresent(notes::add);
        return List.copyOf(notes);
    }
}
