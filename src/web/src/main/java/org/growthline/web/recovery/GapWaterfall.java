package org.growthline.web.recovery;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.engine.forecast.Diagnosis;
import org.growthline.program.findings.forecast.GapToPlan;
import org.growthline.program.record.plans.MetricKind;
import org.growthline.web.report.Chart;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Series;
import org.growthline.web.report.Series.Point;

/** The chart that steps from the plan's final level to the forecast's, one cause at a time. */
final class GapWaterfall {
    /** In the order of their names in the bundle. */
    private enum Bar {
        LEVEL,
        LOSS,
        GAIN,
        UNKNOWN
    }

    private final Measure measure;
    private final double base;
    private final List<String> rows = new ArrayList<>();
    private final Map<Bar, List<Point>> bars = new EnumMap<>(Bar.class);

    private GapWaterfall(Measure measure, double base) {
        this.measure = measure;
        this.base = base;
        Stream.of(Bar.values()).forEach(bar -> bars.put(bar, new ArrayList<>()));
    }

    static Chart of(GapToPlan gap, Measure measure) {
        MetricKind kind = measure.kind();
        List<GapToPlan.Step> steps = gap.steps();
        double lowest = steps.stream()
                .mapToDouble(step -> Math.min(step.from(), step.to()))
                .min()
                .orElseThrow();
        GapWaterfall chart = new GapWaterfall(measure, measure.notation().baseOfBars(lowest));
        double planned = kind.shown(gap.diagnosis().plannedMtbf());
        gap.planEndsShort().map(plan -> kind.shown(plan.goal())).ifPresent(goal -> {
            chart.level(measure.words("causes.goal"), goal);
            chart.change(Bar.LOSS, measure.words("causes.planEndsShort"), planned - goal, goal, planned);
        });
        chart.level(
                gap.ofBaseline() ? measure.words("causes.baselinesEnd") : measure.words("causes.plansEnd"), planned);
        for (GapToPlan.Step step : steps) {
            Diagnosis.Part part = step.part();
            Bar bar = part.estimate() == null ? Bar.UNKNOWN : part.effect() < 0 ? Bar.LOSS : Bar.GAIN;
            String cause = GapReport.label(GapToPlan.Reason.of(part.cause()), measure);
            chart.change(bar, cause, gap.effect(part), step.from(), step.to());
        }
        chart.level(measure.words("causes.forecast"), kind.shown(gap.diagnosis().forecastMtbf()));
        return Chart.of(
                measure.words("causes.fromPlanToForecast"),
                measure.levelAxis().from(chart.base, null),
                Chart.Axis.rows(chart.rows),
                Series.shades(
                        measure.parts("causes.kindsOfBar"), Series.Style.BARS, List.copyOf(chart.bars.values())::get));
    }

    private void level(String name, double level) {
        add(Bar.LEVEL, name + ": " + Figures.of(level, measure.kind().digits(level)), base, level);
    }

    private void change(Bar bar, String name, double effect, double from, double to) {
        add(bar, name + ": " + GapReport.signed(effect, measure), from, to);
    }

    private void add(Bar bar, String row, double from, double to) {
        requireNonNull(bars.get(bar)).add(Point.between(rows.size(), to, from, null));
        rows.add(row);
    }
}
