package org.growthline.web.overview;

import java.util.Comparator;
import java.util.Optional;
import org.growthline.engine.projection.Standing;
import org.growthline.engine.projection.Status;
import org.growthline.program.ByName;
import org.growthline.program.Tone;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.Calendar;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.program.findings.status.MetricStatus;
import org.growthline.program.record.ProgramState;
import org.growthline.program.scoring.PhaseData;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.report.Measure;
import org.jspecify.annotations.Nullable;

/**
 * A program's line in the list, by its worst metric.
 *
 * @param address of that metric's overview
 * @param latest the projected MTBF, or without one the demonstrated
 * @param planned what the plan has at that point
 * @param plannedBefore what it had when the last phase closed; null unless a later version has moved it
 */
@ByName
public record ProgramListRow(
        long id,
        long revision,
        String name,
        String address,
        Measure measure,
        int metrics,
        boolean archived,
        Status status,
        @Nullable Double latest,
        boolean projected,
        @Nullable Double planned,
        @Nullable Double plannedBefore,
        double goal,
        String milestone) {
    static final Comparator<ProgramListRow> NEEDIEST_FIRST = Comparator.comparing(
                    ProgramListRow::status, MetricStatus.WORST_FIRST)
            .thenComparing(ProgramListRow::name, String.CASE_INSENSITIVE_ORDER);

    public Tone tone() {
        return MetricStatus.tone(status);
    }

    public String latestText() {
        return measure.level(latest);
    }

    public String plannedText() {
        return measure.replanned(plannedBefore, planned);
    }

    static ProgramListRow of(ProgramAnalysis program) {
        Analysis worst = MetricStatus.worst(program);
        Measure measure = Measure.of(worst);
        Optional<Standing.Check> now = worst.position();
        String milestone = worst.phases().stream()
                .filter(phase -> !phase.closed())
                .findFirst()
                .map(phase -> nextEnd(worst, phase))
                .orElse(measure.words("overview.testComplete"));
        Optional<Double> demonstrated =
                worst.latest().map(latest -> latest.demonstrated().mtbf());
        ProgramState state = program.state();
        return ProgramListRowBuilder.builder()
                .id(state.id())
                .revision(state.revision())
                .name(state.details().name())
                .address(ProgramHeader.Tab.OVERVIEW.of(worst))
                .measure(measure)
                .metrics(state.metrics().size())
                .archived(state.archived())
                .status(worst.status())
                .latest(now.map(Standing.Check::mtbf).or(() -> demonstrated).orElse(null))
                .projected(now.isPresent())
                .planned(now.map(Standing.Check::target)
                        .or(() -> worst.latest()
                                .map(latest ->
                                        worst.course().step(worst.counted().size() - 1)))
                        .orElse(null))
                .plannedBefore(worst.targetBeforeReplanning().orElse(null))
                .goal(worst.plan().goalMtbf())
                .milestone(milestone)
                .build();
    }

    private static String nextEnd(Analysis analysis, PhaseData phase) {
        String end = Measure.of(analysis).exact(phase.endTime());
        return analysis.calendar()
                .filter(Calendar::dated)
                .map(days -> Words.of("overview.phaseEndsOn", phase.name(), end, days.end(phase.number())))
                .orElseGet(() -> Words.of("overview.phaseEnds", phase.name(), end));
    }
}
