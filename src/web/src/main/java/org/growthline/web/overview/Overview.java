package org.growthline.web.overview;

import java.util.List;
import java.util.stream.Stream;
import org.growthline.program.ByName;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.program.findings.forecast.GoalForecast;
import org.growthline.program.findings.status.MetricStatus;
import org.growthline.program.findings.status.NextStep;
import org.growthline.program.findings.status.RankedWarnings;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.report.Chart;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Note;
import org.growthline.web.report.Odds;
import org.growthline.web.report.Section;

/**
 * What a program's front page shows. It has room for the leading cause and the worst caveats, and folds the rest.
 *
 * @param metrics empty if there is only one
 * @param steps the most pressing first; never empty
 */
@ByName
public record Overview(
        List<MetricLine> metrics,
        Section status,
        Section phases,
        List<Note> chief,
        List<Note> lesser,
        List<Advice> steps,
        boolean scheduled,
        boolean forecast) {
    /** {@code odds} is empty without a forecast. */
    public record MetricLine(String name, String address, Note status, String odds) {
        static MetricLine of(Analysis one) {
            return new MetricLine(
                    one.metric().name(),
                    ProgramHeader.Tab.OVERVIEW.of(one),
                    new Note(MetricStatus.tone(one.status()), one.status().label()),
                    GoalForecast.of(one)
                            .map(forecast -> Odds.of(forecast.goalChance()))
                            .orElse(""));
        }
    }

    /** Something worth doing next, and the page on which it is done. {@code reads} says that it changes nothing, so a viewer can do it too. */
    public record Advice(String action, String address, String why, boolean reads) {
        static Advice of(NextStep step, Analysis analysis) {
            String address = switch (step.action()) {
                case DIAGNOSE -> ProgramHeader.Tab.RECOVERY.of(analysis);
                case RECOVER -> ProgramHeader.Tab.RECOVERY.of(analysis) + "#recovery";
                case CLASSIFY, ASSESS -> ProgramHeader.Tab.MODES.of(analysis);
                case KEEP_LENGTHS, CLOSE, UPLOAD -> ProgramHeader.Tab.DATA.of(analysis);
                case CHECK_PLAN -> ProgramHeader.Tab.PLAN.of(analysis) + "#realism";
                case REVIEW -> ProgramHeader.Tab.REVIEWS.of(analysis);
            };
            Measure measure = Measure.of(analysis);
            boolean reads = step.action() == NextStep.Action.DIAGNOSE;
            return new Advice(measure.say(step), address, measure.say(step.action()), reads);
        }
    }

    static Overview of(ProgramAnalysis program, Analysis analysis, Chart chart) {
        Section status = OverviewReport.status(analysis, true).chart(chart).build();
        Stream<Note> cause = OverviewReport.cause(analysis).map(Measure.of(analysis)::say).map(Note::plain).stream();
        // The headline rests on the data, so their worst warning stays in sight even if one about the plan ranks
        // higher.
        Stream<Note> worstOfData = RankedWarnings.of(analysis, true).stream()
                .filter(one -> !RankedWarnings.ofPlan(one))
                .limit(1)
                .map(Measure.of(analysis)::say)
                .map(Note::warning);
        List<Note> chief = Stream.concat(
                        cause,
                        Stream.concat(worstOfData, status.warnings().stream().limit(1)))
                .distinct()
                .toList();
        return OverviewBuilder.builder()
                .metrics(
                        program.metrics().size() == 1
                                ? List.of()
                                : program.metrics().stream().map(MetricLine::of).toList())
                .status(status)
                .phases(OverviewReport.phases(analysis))
                .chief(chief)
                .lesser(status.notes().stream()
                        .filter(note -> !chief.contains(note))
                        .toList())
                .steps(NextStep.of(analysis).stream()
                        .map(step -> Advice.of(step, analysis))
                        .toList())
                .scheduled(analysis.calendar().isPresent())
                .forecast(!analysis.finished() && GoalForecast.of(analysis).isPresent())
                .build();
    }
}
