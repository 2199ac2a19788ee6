package org.growthline.engine.projection;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.growthline.engine.Figures;
import org.growthline.engine.internal.Checks;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.tracking.Termination;
import org.growthline.engine.tracking.Tracking;
import org.jspecify.annotations.Nullable;

/** Checked test results: the failure times in order, and each mode's history. Every estimate starts from here. */
public final class Evidence {
    private static final int MOST_HORIZONS = 200;

    private final AssessmentInput input;
    private final double endTime;
    private final double confidence;
    private final double[] times;
    private final int unclassified;
    private final Map<String, Mode> byKey = new HashMap<>();
    private final List<Mode> modes;

    private Evidence(AssessmentInput input, @Nullable ModeTally given) {
        Checks checks = new Checks();
        this.input = input;
        endTime = checks.positive("endTime", "The end time", input.endTime());
        confidence = checks.openShare("confidence", "Confidence", requireNonNullElse(input.confidence(), 0.8));
        double usual = checks.effectiveness(
                "defaultFixEffectiveness",
                requireNonNullElse(input.defaultFixEffectiveness(), Plan.TYPICAL_FIX_EFFECTIVENESS));
        Map<String, Double> assessed = new HashMap<>();
        input.fixEffectiveness().forEach((mode, value) -> {
            Double other = assessed.put(
                    ModeNames.key(Classification.BD, mode), checks.effectiveness("fixEffectiveness." + mode, value));
            if (other != null && !other.equals(value)) {
                checks.fail(
                        "fixEffectiveness." + mode,
                        "Mode " + mode + " has two fix effectiveness values under different spellings. Keep one.");
            }
        });
        if (input.goalMtbf() != null) {
            checks.positive("goalMtbf", "The goal MTBF", input.goalMtbf());
        }
        if (input.horizons().size() > MOST_HORIZONS) {
            checks.fail("horizons", "Give at most " + MOST_HORIZONS + " horizons.");
        }
        for (int i = 0; i < input.horizons().size(); i++) {
            checks.positive("horizons[" + i + "]", "A horizon", input.horizons().get(i));
        }
        if (input.nextPhaseEnd() != null
                && checks.positive("nextPhaseEnd", "The next phase's end", input.nextPhaseEnd()) <= endTime) {
            checks.fail(
                    "nextPhaseEnd",
                    "The next phase must end after " + Figures.exact(endTime)
                            + ". Its end is cumulative: add the test time so far.");
        }
        Alternatives.check(input, endTime, checks);
        ModeTally tally = given != null ? given : EventChecks.tally(input.events(), endTime, checks);
        times = tally.times();
        if (termination() == Termination.FAILURE
                && !Double.isNaN(endTime)
                && (times.length == 0 || times[times.length - 1] != endTime)) {
            checks.fail(
                    "termination",
                    "A test that stopped at a failure must have its last failure at the end time. Correct the end time, or use time termination.");
        }
        checks.done();
        tally.named().stream()
                .filter(mode -> assessed.containsKey(mode.key()))
                .forEach(mode -> mode.assess(assessed.get(mode.key())));
        List<Map.Entry<String, Mode>> histories = tally.histories(usual);
        histories.forEach(one -> byKey.put(one.getKey(), one.getValue()));
        modes = histories.stream().map(Map.Entry::getValue).toList();
        unclassified = tally.unclassified();
    }

    /** Checks the results, or throws {@link org.growthline.engine.InvalidInputException} listing what is wrong with them. */
    public static Evidence of(AssessmentInput input) {
        return new Evidence(input, null);
    }

    /** Takes the failures from a tally that the caller has checked, and ignores the input's events. No fix may precede its mode's first failure. */
    public static Evidence of(AssessmentInput options, ModeTally tally) {
        return new Evidence(options, tally);
    }

    public AssessmentInput input() {
        return input;
    }

    public double endTime() {
        return endTime;
    }

    public double confidence() {
        return confidence;
    }

    public int failures() {
        return times.length;
    }

    /** The named modes, and one for each nameless BC failure, in order of first failure. */
    public List<Mode> modes() {
        return modes;
    }

    /** The named mode with a {@link ModeNames#key}; null if it has not failed. */
    public @Nullable Mode mode(String key) {
        return byKey.get(key);
    }

    public List<Mode> bModes() {
        return modes.stream().filter(Mode::isB).toList();
    }

    List<Mode> delayedModes() {
        return modes.stream()
                .filter(m -> m.classification() == Classification.BD)
                .toList();
    }

    /** Failures of A-modes and unclassified ones: those that no fix will reduce. */
    public int failuresNeverFixed() {
        return failures() - bModes().stream().mapToInt(Mode::failures).sum();
    }

    public int unclassifiedFailures() {
        return unclassified;
    }

    public Termination termination() {
        return requireNonNullElse(input.termination(), Termination.TIME);
    }

    public boolean biasCorrection() {
        return requireNonNullElse(input.biasCorrection(), true);
    }

    /** The horizons asked for, none earlier than the end time. */
    public List<Double> horizons() {
        return input.horizons().stream().map(time -> Math.max(time, endTime)).toList();
    }

    Alternatives alternatives() {
        return Alternatives.of(input, times, endTime);
    }

    @Nullable
    Tracking track() {
        return Tracking.fit(times, endTime, termination(), biasCorrection(), confidence);
    }
}
