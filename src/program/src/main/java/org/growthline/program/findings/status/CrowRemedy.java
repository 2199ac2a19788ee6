package org.growthline.program.findings.status;

import org.growthline.engine.projection.Standing;
import org.growthline.engine.projection.Status;
import org.growthline.program.Finding;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.CrowProjection;
import org.jspecify.annotations.Nullable;

/** What would, by Crow's projection, bring a metric back to its goal, or to its plan if the goal is still in reach. */
public final class CrowRemedy {
    /** More than this many times the planned test is no remedy. */
    private static final double LONGEST = 20;

    private CrowRemedy() {}

    /** What is to be regained. */
    public enum Aim implements Finding {
        PLAN,
        GOAL
    }

    /** {@code needed} is rounded up to a hundredth. */
    public record Effectiveness(double needed, double now) implements Finding {}

    public record MoreTime(Aim aim, double extra, @Nullable Effectiveness orFixes) implements Finding {}

    public record BetterFixes(Aim aim, Effectiveness fixes, boolean timeFallsShort) implements Finding {}

    public record GapStays() implements Finding {}

    public record NeitherAlone() implements Finding {}

    static Finding of(Analysis analysis, CrowProjection crow) {
        Standing standing = crow.standing();
        Aim aim = standing.atEnd().passes() ? Aim.PLAN : Aim.GOAL;
        Double extra = standing.extraTime();
        Double needed = standing.neededFixEffectiveness();
        Effectiveness fixes = needed == null
                ? null
                : new Effectiveness(Math.ceil(100 * needed) / 100, crow.fit().fixEffectiveness());
        if (extra != null && extra < LONGEST * analysis.timeline().last().endTime()) {
            return new MoreTime(aim, extra, fixes);
        }
        if (fixes != null) {
            return new BetterFixes(aim, fixes, aim == Aim.GOAL && standing.status() != Status.OUT_OF_REACH);
        }
        return aim == Aim.PLAN ? new GapStays() : new NeitherAlone();
    }
}
