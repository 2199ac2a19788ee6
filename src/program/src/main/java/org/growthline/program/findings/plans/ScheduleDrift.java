package org.growthline.program.findings.plans;

import java.util.List;
import java.util.Optional;
import org.growthline.engine.planning.Timeline;
import org.growthline.program.ByName;
import org.growthline.program.Finding;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.Calendar;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.program.scoring.PhaseData;

/**
 * What a phase that ended early or late does to those after it.
 *
 * @param next the phase that takes up the difference, since later ones keep their planned ends
 * @param nextLength how long that now is
 */
@ByName
public record ScheduleDrift(
        String phase, double ended, double plannedEnd, String next, double nextLength, double nextPlannedLength)
        implements Finding {
    /** A smaller share of the phase's length is not worth a new plan. */
    private static final double NOTICED = 0.005;

    /** The day on which the test now ends, against the schedule's. */
    public record Slip(String expected, String scheduled, int days, boolean later) implements Finding {}

    /** Empty if the last closed phase ended as planned, or none follows it. */
    public static Optional<ScheduleDrift> of(Analysis analysis) {
        int closed = analysis.closedPhases();
        Timeline planned = analysis.plan().timeline();
        if (closed == 0 || analysis.finished()) {
            return Optional.empty();
        }
        double plannedEnd = planned.start(closed);
        PhaseData next = analysis.phase(closed + 1);
        return Math.abs(analysis.closedTime() - plannedEnd) < NOTICED * (plannedEnd - planned.start(closed - 1))
                ? Optional.empty()
                : Optional.of(ScheduleDriftBuilder.builder()
                        .phase(analysis.phase(closed).name())
                        .ended(analysis.closedTime())
                        .plannedEnd(plannedEnd)
                        .next(next.name())
                        .nextLength(planned.phases().get(closed).endTime() - next.startTime())
                        .nextPlannedLength(planned.phases().get(closed).endTime() - plannedEnd)
                        .build());
    }

    /** Empty without a dated schedule, or within a week of it. */
    public static Optional<Finding> slip(Analysis analysis) {
        int last = analysis.phases().size();
        return Calendar.of(analysis.document().paces(), analysis.plan().timeline())
                .filter(planned -> planned.dated() && !analysis.finished())
                .flatMap(planned -> analysis.calendar().flatMap(real -> {
                    int days = (int) (Math.round(
                                    real.spans().get(last - 1).end().day())
                            - Math.round(planned.spans().get(last - 1).end().day()));
                    return Math.abs(days) < 7
                            ? Optional.empty()
                            : Optional.of(new Slip(real.end(last), planned.end(last), Math.abs(days), days > 0));
                }));
    }

    /** The plan with the closed phases' real ends, and the later ones at their planned lengths. */
    public static PlanDocument keepingLengths(Analysis analysis) {
        Timeline planned = analysis.plan().timeline();
        int closed = analysis.closedPhases();
        double shift = analysis.closedTime() - planned.start(closed);
        List<Double> ends = analysis.phases().stream()
                .map(phase -> FailureLog.tidy(
                        phase.number() <= closed
                                ? phase.endTime()
                                : planned.phases().get(phase.number() - 1).endTime() + shift))
                .toList();
        return analysis.document().withPhases(planned.withRealEnds(ends).phases());
    }

    public boolean early() {
        return ended < plannedEnd;
    }

    public double gap() {
        return Math.abs(ended - plannedEnd);
    }

    /** Whether the next phase's planned end has passed, so that it is given its planned length. */
    public boolean overtaken() {
        return ended >= plannedEnd + nextPlannedLength;
    }
}
