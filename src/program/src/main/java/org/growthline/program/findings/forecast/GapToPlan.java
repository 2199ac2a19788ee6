package org.growthline.program.findings.forecast;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.growthline.engine.forecast.Causes;
import org.growthline.engine.forecast.Diagnosis;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.projection.Classification;
import org.growthline.program.Finding;
import org.growthline.program.Lazy;
import org.growthline.program.Tone;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.scoring.FailureLedger;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.program.scoring.ValueCount;
import org.jspecify.annotations.Nullable;

/**
 * Why a metric will end short of its plan, and the failures behind each cause.
 *
 * @param ofBaseline whether it is held against the baseline, since the plan in force was made from the data
 * @param inDoubt whether the goal is, so that a cause is worth naming even if others make up for it
 */
public record GapToPlan(Analysis analysis, Diagnosis diagnosis, boolean ofBaseline, boolean inDoubt) {
    /** A gap of under 2% would not show in the plan's own digits. */
    private static final double SLACK = 0.02;

    private static final int NAMED = 3;

    /** The causes, to be worded. */
    public enum Reason implements Finding {
        INITIAL,
        STRATEGY,
        DISCOVERY,
        FIXES;

        public static Reason of(Diagnosis.Cause cause) {
            return valueOf(cause.name());
        }
    }

    /** How the data bear on one cause. */
    public enum Weight implements Finding {
        UNKNOWN(Tone.PLAIN),
        HARMS(Tone.BAD),
        MAY_HARM(Tone.WARN),
        NONE(Tone.GOOD),
        MAY_HELP(Tone.PLAIN),
        HELPS(Tone.GOOD);

        public final Tone tone;

        Weight(Tone tone) {
            this.tone = tone;
        }
    }

    /** {@code added} is how much longer the test now is than the baseline's. */
    public record Size(double planned, double forecast, boolean ofBaseline, double added) implements Finding {}

    /** {@code cost} is what it takes off the final level as that is shown, and {@code offset} whether other causes give some of that back. */
    public record Leading(
            Reason reason,
            double planned,
            double estimated,
            double cost,
            boolean under,
            boolean offset,
            boolean ofBaseline)
            implements Finding {}

    /** {@code likeliest} is null if no cause that the data speak of is harmful, and {@code certain} unless a lesser one clearly is. */
    public record CannotTell(
            @Nullable Reason likeliest, @Nullable Reason certain, boolean fixesUntested) implements Finding {}

    /** The fifth cause. */
    public record PlanEndsShort(double planned, double goal) implements Finding {}

    public record NoCauses() implements Finding {}

    /** The commonest modes and subsystems among the failures that speak for a cause. */
    public record Behind(List<ValueCount> modes, List<ValueCount> subsystems) {}

    /** Empty for a handbook plan, which has no such parts. */
    public static Optional<GapToPlan> of(GoalForecast goalForecast) {
        Analysis analysis = goalForecast.analysis();
        boolean ofBaseline = analysis.metric().replanned();
        return Optional.ofNullable(Causes.of(analysis.assumed()))
                .map(planned -> new GapToPlan(
                        analysis,
                        Diagnosis.of(goalForecast.forecast(), planned, goalForecast.finalTime()),
                        ofBaseline,
                        goalForecast.goalChance() < GoalForecast.WANTED));
    }

    public Finding size() {
        List<Phase> planned = analysis.metric().baseline().input().phases();
        double added = ofBaseline
                ? analysis.timeline().last().endTime()
                        - planned.get(planned.size() - 1).endTime()
                : 0;
        return new Size(diagnosis.plannedMtbf(), diagnosis.forecastMtbf(), ofBaseline, added);
    }

    public Optional<PlanEndsShort> planEndsShort() {
        return Optional.of(new PlanEndsShort(
                        diagnosis.plannedMtbf(), analysis.plan().goalMtbf()))
                .filter(plan -> plan.planned < plan.goal * (1 - SLACK / 4));
    }

    /** The leading cause of ending short, or that the data cannot tell; empty if the forecast meets both the plan and the goal. */
    public Optional<Finding> leading() {
        Diagnosis.Part part = diagnosis.leading();
        boolean under = diagnosis.forecastMtbf() < diagnosis.plannedMtbf() * (1 - SLACK);
        Optional<PlanEndsShort> plan = planEndsShort()
                .filter(one -> diagnosis.forecastMtbf() < one.goal
                        && (!under || part == null || one.goal - one.planned > -part.effect()));
        if (plan.isPresent() || !(under || (inDoubt && part != null && part.clear()))) {
            return plan.map(Finding.class::cast);
        }
        return Optional.of(part != null && part.clear() ? blame(part) : cannotTell(part));
    }

    private Finding blame(Diagnosis.Part part) {
        double gap = diagnosis.plannedMtbf() - diagnosis.forecastMtbf();
        double estimated = requireNonNull(part.estimate()).value();
        return new Leading(
                Reason.of(part.cause()),
                part.planned(),
                estimated,
                -effect(part),
                gap > 0,
                -part.effect() > gap,
                ofBaseline);
    }

    private Finding cannotTell(Diagnosis.@Nullable Part likeliest) {
        Reason certain = diagnosis.causes().stream()
                .filter(one -> weight(one) == Weight.HARMS)
                .map(one -> Reason.of(one.cause()))
                .findFirst()
                .orElse(null);
        boolean fixesUntested = diagnosis.causes().stream().anyMatch(one -> one.estimate() == null);
        return new CannotTell(likeliest == null ? null : Reason.of(likeliest.cause()), certain, fixesUntested);
    }

    /** A cause's effect as it is shown. Those on a reliability keep their proportions, and add up to its gap. */
    public double effect(Diagnosis.Part part) {
        double from = diagnosis.plannedMtbf();
        double to = Math.abs(diagnosis.forecastMtbf() / from - 1) < 1e-6 ? from * (1 + 1e-6) : diagnosis.forecastMtbf();
        return part.effect() * ((analysis.kind().shown(to) - analysis.kind().shown(from)) / (to - from));
    }

    /** One cause's bar in the waterfall, between two levels as they are shown. */
    public record Step(Diagnosis.Part part, double from, double to) {}

    /**
     * From the plan's end to the forecast, the most harmful cause first. Effects that offset each other can each be larger than the plan's
     * level, so one waits its turn until it leads to a level that can exist. If no order allows that, its bar is cut short.
     */
    public List<Step> steps() {
        DoubleUnaryOperator possible =
                level -> Math.max(0, Math.min(analysis.kind().highest(), level));
        List<Diagnosis.Part> left = new ArrayList<>(diagnosis.causes());
        List<Step> steps = new ArrayList<>();
        double level = analysis.kind().shown(diagnosis.plannedMtbf());
        while (!left.isEmpty()) {
            double from = level;
            Diagnosis.Part next = left.stream()
                    .filter(part -> possible.applyAsDouble(from + effect(part)) == from + effect(part))
                    .findFirst()
                    .orElse(left.get(0));
            left.remove(next);
            level += effect(next);
            steps.add(new Step(next, possible.applyAsDouble(from), possible.applyAsDouble(level)));
        }
        return steps;
    }

    public Weight weight(Diagnosis.Part part) {
        return part.estimate() == null
                ? Weight.UNKNOWN
                : Math.abs(part.effect()) < SLACK * diagnosis.plannedMtbf()
                        ? Weight.NONE
                        : part.clear()
                                ? Weight.HARMS
                                : part.effect() < 0
                                        ? Weight.MAY_HARM
                                        : part.clearlyHelps() ? Weight.HELPS : Weight.MAY_HELP;
    }

    /** In the first phase; never to be fixed; the first of their modes, in the later half of the test; or after their modes' fixes. */
    public Behind behind(Diagnosis.Cause cause, Function<ScoredMode, String> names) {
        FailureLedger ledger = analysis.ledger();
        double now = analysis.timeReported();
        List<FailureLedger.Failure> failures = Lazy.filtered(ledger.failures(), failure -> {
            double time = failure.time();
            ScoredMode mode = ledger.mode(failure.mode());
            return time <= now
                    && switch (cause) {
                        case INITIAL -> time <= analysis.phase(1).endTime();
                        case STRATEGY ->
                            ledger.classification(failure) == null
                                    || ledger.classification(failure) == Classification.A;
                        case DISCOVERY -> mode != null && mode.fixable() && mode.firstTime() > now / 2;
                        case FIXES -> mode != null && mode.fixes().fixedBefore(time);
                    };
        });
        return new Behind(
                commonest(failures.stream()
                        .map(failure -> ledger.mode(failure.mode()))
                        .filter(Objects::nonNull)
                        .map(names)),
                commonest(failures.stream()
                        .map(failure -> failure.row().particulars().subsystem())
                        .filter(name -> !name.isEmpty())));
    }

    private static List<ValueCount> commonest(Stream<String> names) {
        return ValueCount.of(names).stream().limit(NAMED).toList();
    }
}
