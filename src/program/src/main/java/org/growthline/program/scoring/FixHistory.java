package org.growthline.program.scoring;

import java.util.List;
import java.util.Optional;
import org.growthline.engine.projection.ModeTally;
import org.growthline.program.record.modes.ModeEdit;
import org.jspecify.annotations.Nullable;

/** The fixes that have gone in for one mode, in order of time. The engine, the forecast and the pages all learn of them from here. */
public record FixHistory(List<Installed> fixes) {
    /** One fix. {@code effectiveness} is null while it is on the plan's default. */
    public record Installed(double time, @Nullable Double effectiveness) {}

    /** A second fix counts only if it comes after a first. */
    static FixHistory of(@Nullable Double firstTime, @Nullable Double effectiveness, ModeEdit edit) {
        if (firstTime == null) {
            return new FixHistory(List.of());
        }
        Installed first = new Installed(firstTime, effectiveness);
        Double again = edit.secondFixTime();
        return new FixHistory(
                again != null && again > firstTime
                        ? List.of(first, new Installed(again, edit.secondFixEffectiveness()))
                        : List.of(first));
    }

    public boolean any() {
        return !fixes.isEmpty();
    }

    public Optional<Installed> first() {
        return fixes.stream().findFirst();
    }

    public Optional<Installed> second() {
        return fixes.stream().skip(1).findFirst();
    }

    /** Whether the mode had a fix before a time. A failure at that time is then a recurrence, and the fix has been tested. */
    public boolean fixedBefore(double time) {
        return any() && fixes.get(0).time < time;
    }

    /** As {@link #fixedBefore}, with a fix that went in at that very time. */
    public boolean fixedBy(double time) {
        return any() && fixes.get(0).time <= time;
    }

    /** Whether its first fix went in at exactly a time, such as a phase's end. */
    public boolean fixedAt(double time) {
        return fixedBy(time) && !fixedBefore(time);
    }

    /** Tells the engine of the fixes up to a time. A scope may first see the mode after its fix, and it is then fixed from that failure on. */
    void enter(ModeTally.Count mode, double upTo) {
        first().filter(fix -> fix.time <= upTo).ifPresent(fix -> mode.fixAt(Math.max(fix.time, mode.firstTime())));
        second().filter(fix -> fix.time <= upTo).ifPresent(fix -> mode.fixAgainAt(fix.time, fix.effectiveness));
    }
}
