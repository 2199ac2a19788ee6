package org.growthline.program.findings.forecast;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.engine.forecast.Distribution;
import org.growthline.engine.forecast.Fix;
import org.growthline.engine.forecast.Recoveries;
import org.growthline.engine.forecast.Recovery;
import org.growthline.engine.planning.Acceptance;
import org.growthline.engine.planning.Demonstration;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.CrowExtended;
import org.growthline.engine.projection.Mode;
import org.growthline.program.ByName;
import org.growthline.program.Digits;
import org.growthline.program.Finding;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.program.record.plans.RecoveryActions;
import org.jspecify.annotations.Nullable;

/** The ways in which one metric could recover, and what each would do. An instance is for one thread. */
public final class RecoveryStudy {
    public static final int SIDE_BY_SIDE = 3;

    /** An operational test is not proposed at more than this many times its planned length. */
    private static final double LONGEST_TEST = 3;

    private final GoalForecast goalForecast;
    private final Analysis analysis;
    private final PlanDocument plan;
    private final double fixEffectiveness;
    private final Recoveries ways;

    /**
     * One set of actions, worked out.
     *
     * @param crow the end of Crow's updated curve; null without one
     * @param requirementChance null without a requirement, as {@code passChance} is without an operational test
     */
    @ByName
    public record Outcome(
            RecoveryActions actions,
            double goal,
            Distribution mtbf,
            @Nullable Double crow,
            double goalChance,
            @Nullable Double requirementChance,
            @Nullable Double passChance) {}

    /** What the proposals come to; {@code early} until a fix has been tested. */
    public record Proposed(double chance, double best, boolean onlyByALowerGoal, boolean early) implements Finding {
        public boolean needless() {
            return chance >= GoalForecast.WANTED;
        }

        public boolean reached() {
            return best >= GoalForecast.WANTED;
        }
    }

    /** The fixes that the plan in force proposes, and that a saved option replaces. */
    public record Pending(int fixes) implements Finding {}

    public record BelowRequirement(double goal, double requirement) implements Finding {}

    public RecoveryStudy(GoalForecast goalForecast, double fixEffectiveness) {
        this.goalForecast = goalForecast;
        this.analysis = goalForecast.analysis();
        this.plan = analysis.document();
        this.fixEffectiveness = fixEffectiveness;
        this.ways = goalForecast.recoveries(fixEffectiveness);
    }

    public GoalForecast goalForecast() {
        return goalForecast;
    }

    public Recoveries ways() {
        return ways;
    }

    public RecoveryActions actions(Recovery recovery, @Nullable Double testTime, @Nullable Double goal) {
        return new RecoveryActions(
                recovery.withExtraTime(plan.kind().runnable(recovery.extraTime())), fixEffectiveness, testTime, goal);
    }

    /** Throws {@link InvalidInputException} if its operational test is not valid. */
    public Outcome outcome(RecoveryActions actions) {
        Distribution mtbf = ways.outcome(actions.recovery());
        Demonstration.Input input = test(actions);
        Acceptance test = input == null ? null : plan.kind().test(input);
        double goal = goal(actions);
        return OutcomeBuilder.builder()
                .actions(actions)
                .goal(goal)
                .mtbf(mtbf)
                .crow(crow(actions)
                        .map(fit -> Figures.finite(fit.curve().mtbf(crowsEnd(actions.recovery()))))
                        .orElse(null))
                .goalChance(mtbf.chanceOfAtLeast(goal))
                .requirementChance(plan.requirement() == null ? null : mtbf.chanceOfAtLeast(plan.requirement()))
                .passChance(test == null ? null : mtbf.chanceOfPassing(test))
                .build();
    }

    /** The time at which Crow's curve is read. */
    private double crowsEnd(Recovery recovery) {
        return recovery.extraTime() == 0 && !recovery.finalFixes()
                ? analysis.crow().orElseThrow().standing().finalTime()
                : ways.horizon(recovery);
    }

    /** Sets that reach the wanted chance with no action to spare. If none does, the best there is, alone and with the goal that it would reach. The plan's own pending fixes come first. */
    public List<RecoveryActions> propose() {
        List<Recovery> found = ways.propose(analysis.plan().goalMtbf(), GoalForecast.WANTED, goalForecast.endTime());
        List<RecoveryActions> all = new ArrayList<>();
        goalForecast.pending().ifPresent(open -> all.add(actions(open.recovery(), null, null)));
        found.forEach(recovery -> all.add(actions(recovery, null, null)));
        Recovery best = found.isEmpty() ? null : found.get(0);
        if (best != null) {
            boolean reached = outcome(actions(best, null, null)).goalChance >= GoalForecast.WANTED;
            longerTest(reached ? Recovery.NONE : best).ifPresent(all::add);
            // Until a fix has been tested the chances rest on the prior, which is no ground for giving up the goal.
            if (!reached && goalForecast.forecast().fixTested()) {
                Stream.of(best, best.withExtraTime(0))
                        .map(recovery -> actions(recovery, null, goalReached(recovery)))
                        .forEach(all::add);
            }
        }
        Set<Set<Finding>> seen = new HashSet<>();
        return all.stream()
                .filter(one -> seen.add(Set.copyOf(one.listed())))
                .limit(SIDE_BY_SIDE)
                .toList();
    }

    public Finding proposed(List<RecoveryActions> proposals) {
        return new Proposed(
                goalForecast.goalChance(),
                proposals.stream()
                        .filter(one -> one.goal() == null)
                        .mapToDouble(one -> outcome(one).goalChance)
                        .max()
                        .orElse(0),
                proposals.stream().anyMatch(one -> one.goal() != null),
                !goalForecast.forecast().fixTested());
    }

    public Optional<Finding> belowRequirement(Outcome outcome) {
        return Optional.ofNullable(plan.requirement())
                .filter(requirement -> outcome.actions.goal() != null && outcome.goal < requirement)
                .map(requirement -> new BelowRequirement(outcome.goal, requirement));
    }

    /** The plan's operational test, at the actions' length; null if it has none. */
    public Demonstration.@Nullable Input test(RecoveryActions actions) {
        Demonstration.Input test = plan.test();
        return test == null || actions.testTime() == null ? test : PlanDocument.lasting(test, actions.testTime());
    }

    public double goal(RecoveryActions actions) {
        Demonstration.Input test = test(actions);
        return actions.goal() != null
                ? actions.goal()
                : test != null && actions.testTime() != null && plan.goalFromTest()
                        ? plan.kind().test(test).goalMtbf()
                        : analysis.plan().goalMtbf();
    }

    /** Crow's projection with the proposed fixes credited as untested ones; empty if there is none, or they would leave it nothing to fail. */
    public Optional<CrowExtended> crow(RecoveryActions actions) {
        return analysis.crow()
                .map(crow -> {
                    CrowExtended fit = crow.fit();
                    for (Mode mode : crow.evidence().modes()) {
                        boolean neverFixed = mode.classification() == Classification.A;
                        if (actions.recovery()
                                .fixes()
                                .contains(new Fix(neverFixed ? Fix.Kind.A_MODE : Fix.Kind.SECOND, mode.name()))) {
                            fit = fit.crediting(neverFixed ? mode.failures() : mode.recurrences(), fixEffectiveness);
                        }
                    }
                    return fit;
                })
                .filter(fit -> fit.growthPotentialIntensity() > 0);
    }

    /** Where the goal comes from the operational test, a longer one lowers it. */
    private Optional<RecoveryActions> longerTest(Recovery recovery) {
        Demonstration.Input test = plan.test();
        Distribution mtbf = ways.outcome(recovery);
        return test == null || !plan.goalFromTest()
                ? Optional.empty()
                : plan.kind()
                        .longerTests(test, LONGEST_TEST)
                        .mapToObj(length -> actions(recovery, length, null))
                        .filter(one -> mtbf.chanceOfAtLeast(goal(one)) >= GoalForecast.WANTED)
                        .findFirst();
    }

    private double goalReached(Recovery recovery) {
        double reached = plan.kind().shown(ways.outcome(recovery).quantile(1 - GoalForecast.WANTED));
        return plan.kind().mtbf(Digits.rounded(reached, plan.kind().digits(reached), RoundingMode.FLOOR));
    }
}
