package org.growthline.engine.projection;

import java.util.function.Predicate;
import org.growthline.engine.internal.Roots;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.planning.PlanModel;
import org.jspecify.annotations.Nullable;

/**
 * A projection held against the plan, at the end of the last closed phase.
 *
 * @param now the projection against the plan's actual curve
 * @param atEnd the updated curve against the goal, at the last lagged time
 * @param extraTime the test time that would recover the goal; null if it is met, or if none would
 * @param neededFixEffectiveness the least mean FEF that passes both checks; null if they pass, or if none would
 * @param actualFallsShort whether the fixes really put in fail a check that the nominal result passes
 */
public record Standing(
        Status status,
        Check now,
        Check atEnd,
        double finalTime,
        @Nullable Double extraTime,
        @Nullable Double neededFixEffectiveness,
        boolean actualFallsShort) {
    /** The status always uses bounds at this confidence, so that a program's own setting cannot change it. */
    private static final double CONFIDENCE = 0.8;

    /** A plan made from the projection itself, with its inputs rounded to six digits, must not fail against it. */
    private static final double ROUNDING = 2e-5;

    /** A projected MTBF, its upper bound, and the target it should reach. */
    public record Check(double mtbf, double upper, double target) {
        public boolean passes() {
            return mtbf >= target * (1 - ROUNDING);
        }
    }

    public static Standing of(Plan plan, int closedPhases, CrowExtended nominal, @Nullable CrowExtended actual) {
        double end = nominal.endTime();
        boolean finished = closedPhases >= plan.timeline().phases().size();
        Phase last = plan.timeline().last();
        // Extra time is counted from the planned end, or from now if the test has run past that.
        double lastLagged = finished ? end : Math.max(end, last.endTime()) - last.fixDelay();
        double finalTime = Math.max(end, lastLagged);
        double target = plan.model() != PlanModel.HANDBOOK
                ? plan.actualMtbf(end)
                : finished ? plan.goalMtbf() : plan.step(closedPhases);
        Check now = check(nominal, end, target);
        Check atEnd = check(nominal, finalTime, plan.goalMtbf());
        Predicate<CrowExtended> passes = fit -> fit.curve().intensity(finalTime) <= 1 / plan.goalMtbf()
                && (finished || fit.curve().intensity(end) <= 1 / target);
        Double timeToGoal = nominal.timeTo(plan.goalMtbf());
        Double effectiveness = (atEnd.passes() && (finished || now.passes()))
                        || !passes.test(nominal.withFixEffectiveness(1))
                ? null
                : Roots.edge(d -> passes.test(nominal.withFixEffectiveness(d)), 1, nominal.fixEffectiveness(), 40);
        boolean fallsShort = actual != null
                && ((!finished && now.passes() && !check(actual, end, target).passes())
                        || (atEnd.passes()
                                && !check(actual, finalTime, plan.goalMtbf()).passes()));
        return new Standing(
                status(nominal, finished, now, atEnd),
                now,
                atEnd,
                finalTime,
                atEnd.passes() || timeToGoal == null ? null : timeToGoal - lastLagged,
                effectiveness,
                fallsShort);
    }

    /**
     * Whether the projection is likely to understate the fixes that went in just before a short last phase. They no longer get credit for their assessed
     * effectiveness, and there has been too little testing since to show it.
     */
    public static boolean understates(Evidence evidence, double lastPhaseStart) {
        return evidence.endTime() - lastPhaseStart < evidence.endTime() / 3
                && evidence.modes().stream()
                        .anyMatch(m -> m.classification() == Classification.BD
                                && m.fixTime() != null
                                && m.fixTime() == lastPhaseStart);
    }

    private static Check check(CrowExtended fit, double time, double target) {
        double intensity = fit.curve().intensity(time);
        return new Check(1 / intensity, fit.bounds(intensity, CONFIDENCE).upper(), target);
    }

    private static Status status(CrowExtended fit, boolean finished, Check now, Check atEnd) {
        if (finished) {
            return atEnd.passes() ? Status.GOAL_MET : Status.GOAL_MISSED;
        }
        if (now.passes() && atEnd.passes()) {
            return Status.ON_TRACK;
        }
        if (fit.bounds(fit.growthPotentialIntensity(), CONFIDENCE).upper() <= atEnd.target()) {
            return Status.OUT_OF_REACH;
        }
        return now.upper() >= now.target() && atEnd.upper() >= atEnd.target() ? Status.TOO_CLOSE : Status.AT_RISK;
    }
}
