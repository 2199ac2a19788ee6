package org.growthline.engine.planning;

import java.util.ArrayList;
import java.util.List;
import org.growthline.engine.Figures;
import org.growthline.engine.internal.Checks;
import org.jspecify.annotations.Nullable;

/**
 * The phases of a plan, and how far the fixes lag behind the test. At any test time, the modes that are fixed are those that were seen by an earlier
 * time, called the lagged time. At a phase's end it is that end less the fix delay, and it runs in a straight line from one end to the next.
 */
public final class Timeline {
    public static final int MOST_PHASES = 50;

    private final List<Phase> phases;

    private Timeline(List<Phase> phases) {
        this.phases = List.copyOf(phases);
    }

    static Timeline checked(List<Phase> given, Checks checks) {
        if (given.isEmpty() || given.size() > MOST_PHASES) {
            checks.fail(
                    "phases", "A plan needs from 1 to " + MOST_PHASES + " phases, and this has " + given.size() + ".");
            return new Timeline(List.of());
        }
        List<Phase> named = new ArrayList<>();
        Phase before = new Phase("", 0, 0);
        for (Phase phase : given) {
            String field = "phases[" + named.size() + "].";
            String name = phase.name().isEmpty() ? "Phase " + (named.size() + 1) : phase.name();
            double end = checks.positive(field + "endTime", "The end of " + name, phase.endTime());
            double delay = checks.require(
                    field + "fixDelay", "The fix delay of " + name, phase.fixDelay(), v -> v >= 0, "0 or more");
            if (name.length() > 100) {
                checks.fail(field + "name", "Shorten the phase's name to 100 characters.");
            }
            if (end <= before.endTime()) {
                checks.fail(
                        field + "endTime",
                        name + " must end after " + Figures.exact(before.endTime())
                                + ". End times are cumulative: add the earlier phases' time.");
            } else if (end - delay < before.laggedEnd() - 1e-9 * end) {
                checks.fail(
                        field + "fixDelay",
                        "The fix delay of " + name + " can be at most " + Figures.exact(end - before.laggedEnd())
                                + (named.isEmpty() ? ", the phase's length." : ", or fixes already in would be undone.")
                                + " Shorten it, or lengthen the phase.");
            }
            before = new Phase(name, phase.endTime(), phase.fixDelay());
            named.add(before);
        }
        return new Timeline(named);
    }

    public List<Phase> phases() {
        return phases;
    }

    public Phase last() {
        return phases.get(phases.size() - 1);
    }

    public double start(int phase) {
        return phase == 0 ? 0 : phases.get(phase - 1).endTime();
    }

    /** The lagged time at a test time. Beyond the last phase, that phase's fix delay still applies. */
    public double lagged(double time) {
        for (int i = 0; i < phases.size(); i++) {
            Phase phase = phases.get(i);
            if (time <= phase.endTime()) {
                return laggedStart(i)
                        + (phase.laggedEnd() - laggedStart(i)) * (time - start(i)) / (phase.endTime() - start(i));
            }
        }
        return time - last().fixDelay();
    }

    /** When the lagged time reaches a value, or null if the phases end first. */
    @Nullable
    Double whenLaggedReaches(double lagged) {
        if (lagged <= 0) {
            return 0.0;
        }
        for (int i = 0; i < phases.size(); i++) {
            Phase phase = phases.get(i);
            // A time solved to land on a phase's end may pass it by rounding.
            if (lagged <= phase.laggedEnd() * (1 + 1e-9)) {
                double share = Math.min(1, (lagged - laggedStart(i)) / (phase.laggedEnd() - laggedStart(i)));
                return start(i) + share * (phase.endTime() - start(i));
            }
        }
        return null;
    }

    /** The same phases with another end and last delay. Phases past the new end are dropped, and earlier delays grow where they must. */
    public Timeline endingAt(double endTime, double fixDelay) {
        Phase end = new Phase(last().name(), endTime, Math.min(fixDelay, endTime));
        List<Phase> kept = new ArrayList<>();
        for (Phase phase : phases.subList(0, phases.size() - 1)) {
            if (phase.endTime() < endTime) {
                kept.add(new Phase(
                        phase.name(), phase.endTime(), Math.max(phase.fixDelay(), phase.endTime() - end.laggedEnd())));
            }
        }
        kept.add(end);
        return new Timeline(kept);
    }

    /** The same phases with the first ones ending when they really did. A planned phase that these overran is moved on, keeping its length. */
    public Timeline withRealEnds(List<Double> ends) {
        List<Phase> moved = new ArrayList<>();
        Phase before = new Phase("", 0, 0);
        for (int i = 0; i < phases.size(); i++) {
            Phase phase = phases.get(i);
            double end = i < ends.size()
                    ? ends.get(i)
                    : phase.endTime() > before.endTime()
                            ? phase.endTime()
                            : before.endTime() + phase.endTime() - start(i);
            before = new Phase(phase.name(), end, Math.min(phase.fixDelay(), end - before.laggedEnd()));
            moved.add(before);
        }
        return new Timeline(moved);
    }

    Timeline withoutDelays() {
        return new Timeline(
                phases.stream().map(p -> new Phase(p.name(), p.endTime(), 0)).toList());
    }

    private double laggedStart(int phase) {
        return phase == 0 ? 0 : phases.get(phase - 1).laggedEnd();
    }
}
