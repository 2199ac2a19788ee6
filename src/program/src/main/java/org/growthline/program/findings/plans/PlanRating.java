package org.growthline.program.findings.plans;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.growthline.program.Finding;
import org.growthline.program.Tone;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.PlannedCourse;
import org.growthline.program.record.Settings;

/**
 * A plan in one word, so that no page or review can call it sound by one test while another fails it.
 *
 * @param against whatever speaks against it, the worst first
 */
public record PlanRating(Grade grade, List<Finding> against, PlanRealism.Time time) {
    /** The worst first. */
    public enum Grade implements Finding {
        BELOW_REQUIREMENT(Tone.BAD),
        ENDS_SHORT(Tone.BAD),
        TOO_LITTLE_TIME(Tone.BAD),
        HIGH_RISK(Tone.WARN),
        TIGHT(Tone.WARN),
        REALISTIC(Tone.GOOD);

        public final Tone tone;

        Grade(Tone tone) {
            this.tone = tone;
        }
    }

    public static PlanRating of(Analysis analysis) {
        return of(analysis.course(), analysis.settings());
    }

    public static PlanRating of(PlannedCourse course, Settings settings) {
        Map<Grade, Finding> found = new EnumMap<>(Grade.class);
        PlanFindings.belowRequirement(course.document(), course.plan())
                .ifPresent(below -> found.put(Grade.BELOW_REQUIREMENT, below));
        if (PlanFindings.outcome(course) instanceof PlanFindings.EndsShort endsShort) {
            found.put(Grade.ENDS_SHORT, endsShort);
        }
        PlanRealism.Time time = PlanRealism.time(course);
        if (!time.enough()) {
            found.put(time.allowance() == PlanRealism.Allowance.TIGHT ? Grade.TIGHT : Grade.TOO_LITTLE_TIME, time);
        }
        PlanRisks risks = PlanRisks.of(course, settings);
        if (!risks.high().isEmpty()) {
            found.put(Grade.HIGH_RISK, risks);
        }
        return new PlanRating(
                found.keySet().stream().findFirst().orElse(Grade.REALISTIC), List.copyOf(found.values()), time);
    }
}
