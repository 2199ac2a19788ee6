package org.growthline.web.sensitivity;

import static org.growthline.web.report.Cell.figure;
import static org.growthline.web.report.Cell.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.planning.PlanResult;
import org.growthline.engine.sensitivity.Lever;
import org.growthline.engine.sensitivity.Sensitivity;
import org.growthline.engine.sensitivity.WhatIf;
import org.growthline.program.findings.studies.StudyFindings;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Chart;
import org.growthline.web.report.Measure;
import org.growthline.web.report.MethodNote;
import org.growthline.web.report.Section;
import org.growthline.web.report.Series;
import org.growthline.web.report.Series.Point;
import org.growthline.web.report.Table;
import org.jspecify.annotations.Nullable;

/** A study that sweeps one input over its range: a family of curves, and the outcome against the input. */
final class SweepReport {

    private final WhatIf whatIf;
    private final Measure measure;

    SweepReport(WhatIf whatIf, Measure measure) {
        this.whatIf = whatIf;
        this.measure = measure;
    }

    /** Whether AMSAA's other scenario, with the scale solved again, applies. */
    boolean canHoldTime() {
        return measure.kind().choosesModel()
                && whatIf.levers().containsAll(List.of(Lever.INITIAL_MTBF, Lever.FIX_EFFECTIVENESS));
    }

    Section family(Lever lever, boolean holdTime) {
        List<Series> curves = new ArrayList<>();
        Table.Builder table = measure.table("sensitivity.eachCurveTable", Levers.label(lever, measure));
        double end = 0;
        for (double value : values(lever)) {
            WhatIf one = whatIf.with(lever, value);
            Plan solved = holdTime ? one.holdingTestTime() : null;
            String shown = Levers.show(lever, value, measure);
            String name = value == whatIf.value(lever) ? measure.words("sensitivity.presentValue", shown) : shown;
            end = Math.max(end, one.value(Lever.TEST_TIME));
            if (!holdTime) {
                curves.add(SensitivityReport.curve(name, Series.Style.LINE, one).shaded(curves.size()));
                Cell level = measure.cell(one.finalMtbf());
                table.row(text(name), level, Levers.timeToGoal(one, measure), figure(null), figure(null));
            } else if (solved != null) {
                PlanResult result = solved.result();
                curves.add(Series.curve(name, Series.Style.LINE, 0, one.value(Lever.TEST_TIME), solved::actualMtbf)
                        .shaded(curves.size()));
                table.row(
                        text(name),
                        figure(result.finalActualMtbf()),
                        figure(result.nominalTimeToGoal()),
                        figure(result.scale()),
                        figure(result.expectedBModes()));
            } else {
                table.row(text(name), figure(null), measure.text("sensitivity.infeasible"), figure(null), figure(null));
            }
        }
        curves.add(Series.level(
                measure.words("sensitivity.goal"), Series.Style.POTENTIAL, whatIf.goalMtbf(), whatIf.fromTime(), end));
        String title = measure.words("sensitivity.growthForEach", Levers.name(lever, measure));
        Chart growth = measure.chart(title, measure.timeAxis(0).from(whatIf.fromTime(), end), curves);
        Section.Builder section = measure.titled("family", "sensitivity.familyTitle")
                .chart(growth.enlarged())
                .table(table);
        if (holdTime) {
            return section.lead(MethodNote.CROWS_OBJECTION)
                    .note(MethodNote.AMSAAS_ANSWER)
                    .chart(modesAgainstRatio())
                    .build();
        }
        Chart time = sweep(
                measure.words("sensitivity.timeToGoal"),
                Chart.Axis.fromZero(measure.words("sensitivity.timeAxis")),
                lever,
                one -> one.timeToGoal() == null || one.timeToGoal() > 10 * whatIf.value(Lever.TEST_TIME)
                        ? null
                        : one.timeToGoal());
        Chart level = sweep(
                measure.words("sensitivity.finalLevel"),
                measure.levelAxis(),
                lever,
                one -> Levers.finalLevel(one, measure));
        section.lead(new StudyFindings.Swept(lever)).chart(level);
        return (time.blank() ? section.note(new StudyFindings.OutOfReach(lever)) : section.chart(time)).build();
    }

    /** The present value, and two on each side where the lever has room. */
    private double[] values(Lever lever) {
        double now = whatIf.value(lever);
        double step = switch (lever) {
            case TEST_TIME -> (now - whatIf.fromTime()) / 4;
            case FIX_DELAY -> whatIf.range(lever).most() / 4;
            default -> lever.isShare() ? 0.05 : now / 10;
        };
        WhatIf.Range limits = Sensitivity.limits(whatIf, lever);
        return IntStream.rangeClosed(-2, 2)
                .mapToDouble(i -> i == 0 ? now : Levers.runnable(lever, Levers.rounded(now + i * step, 3), measure))
                .filter(value -> limits.clamp(value) == value)
                .distinct()
                .toArray();
    }

    private Chart sweep(String title, Chart.Axis y, Lever lever, Function<WhatIf, @Nullable Double> outcome) {
        WhatIf.Range range = whatIf.range(lever);
        List<Point> points = IntStream.rangeClosed(0, 60)
                .mapToDouble(i -> range.at(i / 60.0))
                .mapToObj(value ->
                        Point.of(Levers.shown(lever, value, measure), outcome.apply(whatIf.with(lever, value))))
                .toList();
        Chart.Axis x = Chart.Axis.of(Levers.heading(lever, measure))
                .scaled(lever.isLevel() ? measure.levelAxis().scale() : Chart.Scale.LINEAR)
                .from(Levers.shown(lever, range.least(), measure), Levers.shown(lever, range.most(), measure));
        double now = Levers.shown(lever, whatIf.value(lever), measure);
        List<Series> series = List.of(
                Series.of(title, Series.Style.LINE, points),
                Series.marker(measure.words("sensitivity.now"), now, outcome.apply(whatIf)));
        return Chart.of(measure.words("sensitivity.against", title, Levers.name(lever, measure)), x, y, series);
    }

    /** AMSAA TR-2013-42, section 6: the count rises and then falls again as the initial MTBF nears the goal. */
    private Chart modesAgainstRatio() {
        double least = 1 - whatIf.value(Lever.MANAGEMENT_STRATEGY) * whatIf.value(Lever.FIX_EFFECTIVENESS);
        DoubleFunction<@Nullable Double> modes = ratio -> {
            Plan plan =
                    whatIf.with(Lever.INITIAL_MTBF, ratio * whatIf.goalMtbf()).holdingTestTime();
            return plan == null ? null : plan.result().expectedBModes();
        };
        double now = whatIf.value(Lever.INITIAL_MTBF) / whatIf.goalMtbf();
        String name = measure.words("sensitivity.withTestTimeHeld");
        Series curve = Series.curve(name, Series.Style.LINE, least + 0.001 * (1 - least), 0.999, modes);
        return Chart.of(
                measure.words("sensitivity.modesAgainstRatio"),
                Chart.Axis.of(measure.words("sensitivity.ratioAxis")).from(least, 1.0),
                Chart.Axis.fromZero(measure.words("sensitivity.expectedBModes")),
                List.of(curve, Series.marker(measure.words("sensitivity.now"), now, modes.apply(now))));
    }
}
