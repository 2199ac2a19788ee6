package org.growthline.web.recovery;

import static org.growthline.web.report.Cell.figure;
import static org.growthline.web.report.Cell.text;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.engine.forecast.Diagnosis;
import org.growthline.engine.projection.Estimate;
import org.growthline.program.Finding;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.findings.forecast.GapToPlan;
import org.growthline.program.findings.forecast.GoalForecast;
import org.growthline.program.record.plans.MetricKind;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.program.scoring.ValueCount;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Chart;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Section;
import org.growthline.web.report.Series;
import org.growthline.web.report.Series.Point;
import org.growthline.web.report.Table;
import org.growthline.web.report.Wording;

/** Why the goal will be missed: the gap to the plan, split among its causes. Where there is no forecast to split, the plan's parameters beside their estimates. */
public final class GapReport {
    private GapReport() {}

    /** Empty before any data count. {@code subsystems} says whether those may be named. */
    public static Optional<Section> of(Analysis analysis, Function<ScoredMode, String> names, boolean subsystems) {
        Optional<GoalForecast> prospects = GoalForecast.of(analysis);
        return prospects
                .flatMap(GapToPlan::of)
                .map(gap -> section(gap, names, subsystems))
                .or(() -> AssumptionsReport.of(analysis, prospects.isPresent() ? new GapToPlan.NoCauses() : null));
    }

    private static Section section(GapToPlan gap, Function<ScoredMode, String> names, boolean subsystems) {
        Measure measure = Measure.of(gap.analysis());
        Table.Builder table = Table.of(
                "The four causes",
                "Cause",
                "Finding",
                measure.levelHeading("Effect"),
                "Measured by",
                "Planned",
                "Estimated",
                "80% interval");
        Table.Builder behind = Table.of("The failures behind them", "Cause", "Counted", "Modes", "Subsystems");
        boolean anyBehind = false;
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
                            : text(value(reason, estimate.lower(), measure).text() + " to "
                                    + value(reason, estimate.upper(), measure).text()));
            GapToPlan.Behind failures = gap.behind(part.cause(), names);
            if (EnumSet.of(GapToPlan.Weight.HARMS, GapToPlan.Weight.MAY_HARM).contains(gap.weight(part))
                    && !failures.modes().isEmpty()) {
                behind.row(
                        text(label(reason, measure)),
                        text(Wording.say(reason, "counted", measure)),
                        text(counted(failures.modes())),
                        text(subsystems ? counted(failures.subsystems()) : ""));
                anyBehind = true;
            }
        }
        Section.Builder section = measure.section("assumptions", "Why the forecast differs from the plan")
                .lead(Stream.<Finding>concat(Stream.of(gap.size()), gap.leading().stream())
                        .toList())
                .chart(waterfall(gap, measure))
                .table(table);
        return (anyBehind ? section.table(behind) : section)
                .remark(gap.size(), "record")
                .working(
                        "Final MTBF",
                        (measure.oneShot() ? "exp(−r_I (1 − MS d (1 − u)))" : "1 / (r_I (1 − MS d (1 − u)))")
                                + ", for the plan and for each of the forecast's draws. The logarithm of their ratio is split by Shapley's rule, averaged over the draws, and scaled to the gap",
                        "# planned, # forecast",
                        measure.kind().shown(gap.diagnosis().plannedMtbf()),
                        measure.kind().shown(gap.diagnosis().forecastMtbf()))
                .build();
    }

    /** Each cause's effect as a headline figure. */
    public static void effects(Section.Builder section, GapToPlan gap) {
        Measure measure = Measure.of(gap.analysis());
        gap.diagnosis()
                .causes()
                .forEach(part -> section.fact(
                        label(GapToPlan.Reason.of(part.cause()), measure),
                        (gap.effect(part) < 0 ? "−" : "+") + measure.change(Math.abs(gap.effect(part))),
                        measure.say(gap.weight(part))));
    }

    private static Chart waterfall(GapToPlan gap, Measure measure) {
        MetricKind metric = measure.kind();
        List<GapToPlan.Step> steps = gap.steps();

        double lowest = steps.stream()
                .mapToDouble(step -> Math.min(step.from(), step.to()))
                .min()
                .orElseThrow();
        double base = measure.notation().baseOfBars(lowest);
        List<String> rows = new ArrayList<>();
        List<List<Point>> kinds =
                Stream.<List<Point>>generate(ArrayList::new).limit(4).toList();
        interface Bars {
            void add(int kind, String label, double figure, double from, double to);
        }
        Bars bars = (kind, label, figure, from, to) -> {
            kinds.get(kind).add(Point.between(rows.size(), to, from, null));
            rows.add(label + ": " + (kind == 0 ? Figures.of(figure, metric.digits(figure)) : signed(figure, measure)));
        };
        double planned = metric.shown(gap.diagnosis().plannedMtbf());
        gap.planEndsShort().map(plan -> metric.shown(plan.goal())).ifPresent(goal -> {
            bars.add(0, "Goal", goal, base, goal);
            bars.add(1, "The plan ends short", planned - goal, goal, planned);
        });
        bars.add(0, gap.ofBaseline() ? "Baseline's end" : "Plan's end", planned, base, planned);
        for (GapToPlan.Step step : steps) {
            Diagnosis.Part part = step.part();
            bars.add(
                    part.estimate() == null ? 3 : part.effect() < 0 ? 1 : 2,
                    label(GapToPlan.Reason.of(part.cause()), measure),
                    gap.effect(part),
                    step.from(),
                    step.to());
        }
        double forecast = metric.shown(gap.diagnosis().forecastMtbf());
        bars.add(0, "Forecast", forecast, base, forecast);
        List<String> names = List.of(measure.named("Final MTBF"), "Takes off", "Adds", "Allowed for, not yet known");
        return Chart.of(
                "From the plan to the forecast",
                measure.levelAxis().from(base, null),
                Chart.Axis.rows(rows),
                IntStream.range(0, 4)
                        .mapToObj(kind -> Series.of(names.get(kind), Series.Style.BARS, kinds.get(kind))
                                .shaded(kind))
                        .toList());
    }

    private static Cell value(GapToPlan.Reason reason, double value, Measure measure) {
        return reason == GapToPlan.Reason.INITIAL
                ? measure.cell(value)
                : new Cell(Wording.finePercent(value), value, null);
    }

    private static String signed(double effect, Measure measure) {
        return (effect < 0 ? "−" : "+")
                + Figures.of(Math.abs(effect), measure.notation().digitsOfChange());
    }

    private static String label(GapToPlan.Reason reason, Measure measure) {
        return Wording.say(reason, "label", measure);
    }

    private static String counted(List<ValueCount> counts) {
        return counts.stream()
                .map(one -> one.value() + " (" + Figures.exact(one.count()) + ")")
                .collect(Collectors.joining(", "));
    }
}
