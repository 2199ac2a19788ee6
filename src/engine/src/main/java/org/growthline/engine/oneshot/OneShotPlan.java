package org.growthline.engine.oneshot;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.growthline.engine.Figures;
import org.growthline.engine.internal.Checks;
import org.jspecify.annotations.Nullable;

/**
 * PM2-Discrete: PM2 with -ln R as the intensity, and the trials before trial t as the time. It follows a secondary source's account of
 * MIL-HDBK-189C, 5.6.
 *
 * <pre>
 * R(t) = R_I^(1 - MS d (t-1)/(n+t-1))      R_GP = R_I^(1 - MS d)
 * </pre>
 *
 * @param scale n, solved so that the goal is reached once the last phase's fixes are in
 * @param expectedBModes over all the trials
 */
public record OneShotPlan(
        double initialReliability,
        double goalReliability,
        double growthPotentialReliability,
        double scale,
        double finalReliability,
        double expectedBModes,
        List<Step> phases,
        List<String> notes) {
    private static final int MOST_PHASES = 50;

    /** A plan as entered. */
    public record Input(
            @Nullable Double initialReliability,
            @Nullable Double goalReliability,
            @Nullable Double managementStrategy,
            @Nullable Double fixEffectiveness,
            List<Trials> phases) {
        public Input {
            phases = phases == null ? List.of() : List.copyOf(phases);
        }
    }

    /** A phase as entered. Its end is cumulative, and modes first seen in its last {@code fixDelay} trials are not fixed for the next. */
    public record Trials(
            @Nullable String name,
            @Nullable Double endTrial,
            @Nullable Double fixDelay) {}

    /** A phase with the reliability planned for it. */
    public record Step(
            String name,
            int firstTrial,
            int endTrial,
            int fixDelay,
            double plannedReliability,
            double expectedFailures) {}

    /** Throws {@link InvalidInputException} listing what is wrong with it. */
    public static OneShotPlan solve(Input input) {
        Checks checks = new Checks();
        double initial = checks.openShare("initialReliability", "The initial reliability", input.initialReliability());
        double goal = checks.openShare("goalReliability", "The goal reliability", input.goalReliability());
        double strategy = checks.share("managementStrategy", "Management strategy", input.managementStrategy());
        double removed = strategy * checks.share("fixEffectiveness", "Fix effectiveness", input.fixEffectiveness());
        double potential = Math.pow(initial, 1 - removed);
        if (goal <= initial) {
            checks.fail("goalReliability", "The goal must be above the initial reliability, or no growth is needed.");
        } else if (goal >= potential) {
            checks.fail(
                    "goalReliability",
                    "The goal must be below the growth potential, " + Figures.of(potential, 6)
                            + ". Lower it, or raise the initial reliability, the management strategy or the fix effectiveness.");
        }
        List<Span> spans = spans(input.phases(), checks);
        checks.done();

        Span last = spans.get(spans.size() - 1);
        double seen = (1 - Math.log(goal) / Math.log(initial)) / removed;
        double scale = last.lagged() * (1 - seen) / seen;
        IntToDoubleFunction after = trials -> Math.pow(initial, 1 - removed * trials / (scale + trials));
        List<Step> steps = new ArrayList<>();
        Span before = Span.NONE;
        for (Span span : spans) {
            double planned = after.applyAsDouble(before.lagged());
            steps.add(new Step(
                    span.name, before.end + 1, span.end, span.delay, planned, (span.end - before.end) * (1 - planned)));
            before = span;
        }
        return new OneShotPlan(
                initial,
                goal,
                potential,
                scale,
                after.applyAsDouble(last.lagged()),
                -strategy
                        * Math.log(initial)
                        * IntStream.range(0, last.end)
                                .mapToDouble(j -> scale / (scale + j))
                                .sum(),
                List.copyOf(steps),
                List.of(
                        "PM2 reaches its goal in any number of trials that it is given, so this is no evidence that they are enough."));
    }

    private record Span(String name, int end, int delay) {
        static final Span NONE = new Span("", 0, 0);

        int lagged() {
            return end - delay;
        }
    }

    private static List<Span> spans(List<Trials> phases, Checks checks) {
        if (phases.isEmpty() || phases.size() > MOST_PHASES) {
            checks.fail("phases", "Give 1 to " + MOST_PHASES + " phases.");
        }
        List<Span> spans = new ArrayList<>();
        Span before = Span.NONE;
        for (Trials phase : phases) {
            String field = "phases[" + spans.size() + "].";
            Span span = new Span(
                    phase.name() == null || phase.name().isBlank()
                            ? "Phase " + (spans.size() + 1)
                            : phase.name().strip(),
                    checks.whole(field + "endTrial", "A phase's last trial", phase.endTrial(), 1),
                    checks.whole(field + "fixDelay", "A fix delay", requireNonNullElse(phase.fixDelay(), 0.0), 0));
            if (span.end > 0 && span.end <= before.end) {
                checks.fail(
                        field + "endTrial",
                        "This phase must end after trial " + before.end + ". Trials are counted over all phases.");
            } else if (span.end > 0 && span.lagged() <= before.lagged()) {
                checks.fail(
                        field + "fixDelay",
                        "With this delay no more modes are fixed than before the phase. Make it less than "
                                + (span.end - before.lagged()) + " trials.");
            }
            spans.add(span);
            before = span;
        }
        return spans;
    }
}
