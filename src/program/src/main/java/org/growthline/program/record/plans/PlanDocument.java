package org.growthline.program.record.plans;

import static java.util.Objects.requireNonNullElse;

import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.growthline.engine.planning.Acceptance;
import org.growthline.engine.planning.Demonstration;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.planning.PlanInput;
import org.growthline.program.ByName;
import org.growthline.program.Digits;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a plan version holds.
 *
 * @param goalFromTest whether the goal in {@code input} was derived from the operational test
 * @param paces for each phase, how fast it runs; empty without a schedule
 * @param defaultFixEffectiveness for modes without one of their own; null if it is the plan's. A plan made from the data keeps the earlier one, or it would rescore them
 * @param actions those of the recovery that it was made from, or that an earlier version was
 */
@ByName
public record PlanDocument(
        MetricKind kind,
        PlanInput input,
        @Nullable Double requirement,
        Demonstration.@Nullable Input test,
        boolean goalFromTest,
        List<Pace> paces,
        @Nullable Double defaultFixEffectiveness,
        @Nullable RecoveryActions actions) {

    /**
     * A phase's place in the calendar.
     *
     * @param perWeek the test time that each unit runs in a week
     * @param delayWeeks set if the fix delay was typed in weeks
     * @param pauseWeeks the corrective action period that follows the phase
     */
    @ByName
    public record Pace(
            @Nullable LocalDate startDate,
            double units,
            double perWeek,
            @Nullable Double delayWeeks,
            double pauseWeeks) {
        public double weeklyTime() {
            return units * perWeek;
        }
    }

    public Plan solve(String unit) {
        kind.check(input);
        return Plan.solve(input.toBuilder().unit(unit).build());
    }

    public @Nullable Acceptance demonstration() {
        return test == null ? null : kind.test(test);
    }

    /** The same operational test at another length. */
    public static Demonstration.Input lasting(Demonstration.Input test, double time) {
        return new Demonstration.Input(
                test.requiredMtbf(), time, test.confidence(), test.passProbability(), test.degradation());
    }

    /** A plan with nothing but its curve and a requirement. */
    public static PlanDocument of(PlanInput input, @Nullable Double requirement) {
        return of(MetricKind.TIME, input, requirement);
    }

    public static PlanDocument of(MetricKind kind, PlanInput input, @Nullable Double requirement) {
        return PlanDocumentBuilder.builder()
                .kind(kind)
                .input(input)
                .requirement(requirement)
                .test(null)
                .goalFromTest(false)
                .paces(List.of())
                .defaultFixEffectiveness(null)
                .actions(null)
                .build();
    }

    public String modelLabel(Plan solved) {
        return kind.modelLabel(solved);
    }

    public double defaultEffectiveness() {
        return requireNonNullElse(
                defaultFixEffectiveness, requireNonNullElse(input.fixEffectiveness(), Plan.TYPICAL_FIX_EFFECTIVENESS));
    }

    /** The same requirement, test and schedule around another curve. */
    public PlanDocument with(PlanInput other) {
        List<Pace> kept = IntStream.range(
                        0, paces.isEmpty() ? 0 : other.phases().size())
                .mapToObj(i -> {
                    int like = Math.min(i, paces.size() - 1);
                    Pace pace = paces.get(like);
                    boolean sameDelay = input.phases().get(like).fixDelay()
                            == other.phases().get(i).fixDelay();
                    return PaceBuilder.builder(pace)
                            .startDate(like == i ? pace.startDate : null)
                            .delayWeeks(sameDelay ? pace.delayWeeks : null)
                            .build();
                })
                .toList();
        return PlanDocumentBuilder.builder(this)
                .input(other)
                .paces(kept)
                .defaultFixEffectiveness(
                        other.discoveryLambda() == null
                                ? defaultFixEffectiveness
                                : Double.valueOf(defaultEffectiveness()))
                .build();
    }

    public PlanDocument withPhases(List<Phase> phases) {
        return PlanDocumentBuilder.builder(with(input.toBuilder().phases(phases).build()))
                .defaultFixEffectiveness(defaultFixEffectiveness)
                .build();
    }

    /** This plan over the phases and the schedule of another metric's. */
    public PlanDocument following(PlanDocument leader) {
        return PlanDocumentBuilder.builder(this)
                .input(input.toBuilder().phases(leader.input.phases()).build())
                .paces(leader.paces)
                .build();
    }

    /** The same curve with its pace given, where that was solved from the phases, so that other phases no longer redraw it. */
    public PlanDocument withPaceHeld() {
        Plan solved = Plan.solve(input);
        // To the six digits that a form shows, and upwards so that the curve still reaches its goal in time.
        PlanInput held =
                solved.model().definition().withPaceHeld(solved, pace -> Digits.rounded(pace, 6, RoundingMode.CEILING));
        return PlanDocumentBuilder.builder(this).input(held).build();
    }

    public PlanDocument withActions(@Nullable RecoveryActions other) {
        return PlanDocumentBuilder.builder(this).actions(other).build();
    }
}
