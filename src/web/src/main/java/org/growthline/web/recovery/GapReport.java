package org.growthline.web.recovery;

import static org.growthline.web.report.Cell.figure;
import static org.growthline.web.report.Cell.text;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.engine.forecast.Diagnosis;
import org.growthline.engine.projection.Estimate;
import org.growthline.program.Finding;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.findings.forecast.GapToPlan;
import org.growthline.program.findings.forecast.GoalForecast;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.program.scoring.ValueCount;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Fact;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Section;
import org.growthline.web.report.Table;
import org.growthline.web.report.Wording;

/** Why the goal will be missed: the gap to the plan, split among its causes. Where there is no forecast to split, the plan's parameters beside their estimates. */
public final class GapReport {
    private GapReport() {}

    /** Empty before any data count. {@code subsystems} says whether those may be named. */
    public static Optional<Section> of(Analysis analysis, Function<ScoredMode, String> names, boolean subsystems) {
        Optional<GoalForecast> forecast = GoalForecast.of(analysis);
        return forecast.flatMap(GapToPlan::of)
                .map(gap -> section(gap, names, subsystems))
                .or(() -> AssumptionsReport.of(analysis, forecast.isPresent() ? new GapToPlan.NoCauses() : null));
    }

    private static Section section(GapToPlan gap, Function<ScoredMode, String> names, boolean subsystems) {
        Measure measure = Measure.of(gap.analysis());
        Table.Builder table = measure.table("causes.fourCausesTable");
        Table.Builder behind = measure.table("causes.failuresBehindThemTable");
        for (Diagnosis.Part part : gap.diagnosis().causes()) {
            GapToPlan.Reason reason = GapToPlan.Reason.of(part.cause());
            Estimate estimate = part.estimate();
            String by = Wording.say(reason, "measure", measure);
            table.row(
                    text(label(reason, measure)),
                    Cell.badge(measure.say(gap.weight(part)), gap.weight(part).tone),
                    new Cell(signed(gap.effect(part), measure), gap.effect(part), null),
                    text(reason == GapToPlan.Reason.INITIAL ? by + measure.words("units.inLevels") : by),
                    value(reason, part.planned(), measure),
                    estimate == null ? figure(null) : value(reason, estimate.value(), measure),
                    estimate == null
                            ? figure(null)
                            : measure.text(
                                    "causes.interval",
                                    value(reason, estimate.lower(), measure).text(),
                                    value(reason, estimate.upper(), measure).text()));
            GapToPlan.Behind failures = gap.behind(part.cause(), names);
            if (EnumSet.of(GapToPlan.Weight.HARMS, GapToPlan.Weight.MAY_HARM).contains(gap.weight(part))
                    && !failures.modes().isEmpty()) {
                behind.row(
                        text(label(reason, measure)),
                        text(Wording.say(reason, "counted", measure)),
                        text(counted(failures.modes())),
                        text(subsystems ? counted(failures.subsystems()) : ""));
            }
        }
        Section.Builder section = measure.titled("assumptions", "causes.title")
                .lead(Stream.<Finding>concat(Stream.of(gap.size()), gap.leading().stream())
                        .toList())
                .chart(GapWaterfall.of(gap, measure))
                .table(table);
        return (behind.isEmpty() ? section : section.table(behind))
                .remark(gap.size(), "record")
                .working(
                        "causes.finalLevelWorking",
                        List.of(measure.words("causes.finalLevelFormula")),
                        measure.kind().shown(gap.diagnosis().plannedMtbf()),
                        measure.kind().shown(gap.diagnosis().forecastMtbf()))
                .build();
    }

    /** Each cause's effect as a headline figure. */
    public static void effects(Section.Builder section, GapToPlan gap) {
        Measure measure = Measure.of(gap.analysis());
        for (Diagnosis.Part part : gap.diagnosis().causes()) {
            String effect = sign(gap.effect(part)) + measure.change(Math.abs(gap.effect(part)));
            section.fact(new Fact(
                    label(GapToPlan.Reason.of(part.cause()), measure), effect, measure.say(gap.weight(part)), null));
        }
    }

    private static Cell value(GapToPlan.Reason reason, double value, Measure measure) {
        return reason == GapToPlan.Reason.INITIAL
                ? measure.cell(value)
                : new Cell(Wording.finePercent(value), value, null);
    }

    static String signed(double effect, Measure measure) {
        return sign(effect) + Figures.of(Math.abs(effect), measure.notation().digitsOfChange());
    }

    private static String sign(double effect) {
        return effect < 0 ? "−" : "+";
    }

    static String label(GapToPlan.Reason reason, Measure measure) {
        return Wording.say(reason, "label", measure);
    }

    private static String counted(List<ValueCount> counts) {
        return counts.stream()
                .map(one -> one.value() + " (" + Figures.exact(one.count()) + ")")
                .collect(Collectors.joining(", "));
    }
}
