package org.growthline.web.overview;

import java.util.Comparator;
import java.util.List;
import org.growthline.engine.projection.Standing;
import org.growthline.engine.projection.Status;
import org.growthline.web.program.Analysis;
import org.growthline.web.program.Calendar;
import org.growthline.web.program.Tracked;
import org.growthline.web.report.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A program's line in the list.
 *
 * @param latest the projected MTBF, or without one the demonstrated
 * @param planned what the plan has at that point
 */
public record Summary(
        long id,
        long revision,
        String name,
        Unit unit,
        boolean archived,
        Verdict verdict,
        @Nullable Double latest,
        boolean projected,
        @Nullable Double planned,
        double goal,
        String milestone) {
    private static final List<Status> BY_URGENCY = List.of(
            Status.OUT_OF_REACH,
            Status.AT_RISK,
            Status.TOO_CLOSE,
            Status.GOAL_MISSED,
            Status.TRACKING_ONLY,
            Status.ON_TRACK,
            Status.TOO_EARLY,
            Status.GOAL_MET);
    static final Comparator<Summary> NEEDIEST_FIRST = Comparator.<Summary>comparingInt(
                    s -> BY_URGENCY.indexOf(s.verdict.status()))
            .thenComparing(Summary::name, String.CASE_INSENSITIVE_ORDER);

    public String latestText() {
        return unit.of(latest);
    }

    public String plannedText() {
        return unit.of(planned);
    }

    static Summary of(Analysis analysis) {
        Standing standing = analysis.standing();
        Tracked tracked = analysis.tracked();
        Calendar calendar = Calendar.of(analysis.state().plan().paces(), analysis.timeline());
        String milestone = analysis.phases().stream()
                .filter(phase -> !phase.closed())
                .findFirst()
                .map(phase -> phase.name() + " ends at " + analysis.unit().exact(phase.endTime())
                        + (calendar == null || !calendar.dated()
                                ? ""
                                : ", " + calendar.describe(calendar.day(phase.endTime(), false))))
                .orElse("Test complete");
        Double latest = standing != null
                ? Double.valueOf(standing.now().mtbf())
                : tracked == null ? null : tracked.demonstrated().mtbf();
        Double planned = standing != null
                ? Double.valueOf(standing.now().target())
                : tracked == null
                        ? null
                        : Double.valueOf(analysis.plan().step(analysis.counted().size() - 1));
        return new Summary(
                analysis.id(),
                analysis.state().revision(),
                analysis.state().details().name(),
                analysis.unit(),
                analysis.state().archived(),
                Verdict.of(analysis),
                latest,
                standing != null,
                planned,
                analysis.plan().goalMtbf(),
                milestone);
    }
}
