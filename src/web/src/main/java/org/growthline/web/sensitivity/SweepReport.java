package org.growthline.web.sensitivity;

import static org.growthline.web.report.Cell.figure;
import static org.growthline.web.report.Cell.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.planning.PlanResult;
import org.growthline.engine.sensitivity.Lever;
import org.growthline.engine.sensitivity.Sensitivity;
import org.growthline.engine.sensitivity.WhatIf;
import org.growthline.program.findings.studies.StudyFindings;
import org.growthline.web.report.Chart;
import org.growthline.web.report.Measure;
import org.growthline.web.report.MethodNote;
import org.growthline.web.report.Section;
import org.growthline.web.report.Series;
import org.growthline.web.report.Series.Point;
import org.growthline.web.report.Table;
import org.jspecify.annotations.Nullable;

/** Studies that sweep an input over its range: families of curves, and the map of management strategy against fix effectiveness. */
final class SweepReport {
    /** The map's colours part at these multiples of the planned test time. */
    private static final double[] BANDS = {0.5, 1, 2, 5, Double.POSITIVE_INFINITY};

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
        Table.Builder table = Table.of(
                "Each curve",
                Levers.label(lever, measure),
                measure.levelHeading("Final MTBF"),
                measure.heading("Time to goal"),
                "Scale b",
                "Expected B-modes");
        double end = 0;
        for (double value : values(lever)) {
            WhatIf one = whatIf.with(lever, value);
            Plan solved = holdTime ? one.holdingTestTime() : null;
            PlanResult result = solved == null ? null : solved.result();
            String name = Levers.show(lever, value, measure) + (value == whatIf.value(lever) ? " (now)" : "");
            end = Math.max(end, one.value(Lever.TEST_TIME));
            if (!holdTime) {
                curves.add(SensitivityReport.curve(name, Series.Style.LINE, one).shaded(curves.size()));
                table.row(
                        text(name),
                        measure.cell(one.finalMtbf()),
                        one.timeToGoal() == null ? text("never") : measure.span(one.timeToGoal()),
                        figure(null),
                        figure(null));
            } else if (solved != null && result != null) {
                curves.add(Series.curve(name, Series.Style.LINE, 0, one.value(Lever.TEST_TIME), solved::actualMtbf)
                        .shaded(curves.size()));
                table.row(
                        text(name),
                        figure(result.finalActualMtbf()),
                        figure(result.nominalTimeToGoal()),
                        figure(result.scale()),
                        figure(result.expectedBModes()));
            } else {
                table.row(text(name), figure(null), text("infeasible"), figure(null), figure(null));
            }
        }
        curves.add(Series.level("Goal", Series.Style.POTENTIAL, whatIf.goalMtbf(), whatIf.fromTime(), end));
        Section.Builder section = measure.section("family", "A family of curves")
                .chart(measure.chart(
                                "Growth for each " + Levers.name(lever, measure),
                                measure.timeAxis(0).from(whatIf.fromTime(), end),
                                curves)
                        .enlarged())
                .table(table);
        if (holdTime) {
            return section.lead(MethodNote.CROWS_OBJECTION)
                    .note(MethodNote.AMSAAS_ANSWER)
                    .chart(modesAgainstRatio())
                    .build();
        }
        Chart time = sweep(
                measure.named("Time to goal"),
                Chart.Axis.fromZero(measure.oneShot() ? "Trials" : "Test time (" + measure.unit() + ")"),
                lever,
                one -> one.timeToGoal() == null || one.timeToGoal() > 10 * whatIf.value(Lever.TEST_TIME)
                        ? null
                        : one.timeToGoal());
        section.lead(new StudyFindings.Swept(lever))
                .chart(sweep(
                        measure.named("Final MTBF"),
                        measure.levelAxis(),
                        lever,
                        one -> Optional.ofNullable(one.finalMtbf())
                                .map(measure.kind()::shown)
                                .orElse(null)));
        return (time.blank() ? section.note(new StudyFindings.OutOfReach(lever)) : section.chart(time)).build();
    }

    Optional<Section> map() {
        if (!whatIf.levers().contains(Lever.FIX_EFFECTIVENESS)) {
            return Optional.empty();
        }
        double planned = whatIf.timeline().last().laggedEnd();
        List<List<Point>> cells = Stream.<List<Point>>generate(ArrayList::new)
                .limit(BANDS.length + 1)
                .toList();
        double leastStrategy = Math.min(0.5, Math.floor(20 * whatIf.value(Lever.MANAGEMENT_STRATEGY)) / 20);
        double leastEffectiveness = Math.min(0.4, Math.floor(20 * whatIf.value(Lever.FIX_EFFECTIVENESS)) / 20);
        for (long row = Math.max(1, Math.round(20 * leastStrategy)); row <= 20; row++) {
            for (long column = Math.max(1, Math.round(20 * leastEffectiveness)); column <= 20; column++) {
                WhatIf one =
                        whatIf.with(Lever.MANAGEMENT_STRATEGY, row / 20.0).with(Lever.FIX_EFFECTIVENESS, column / 20.0);
                Double time = one.timeToGoal();
                int band = time == null
                        ? BANDS.length
                        : (int) DoubleStream.of(BANDS)
                                .filter(limit -> time > limit * planned * (1 + 1e-9))
                                .count();
                if (one.finalMtbf() != null) {
                    cells.get(band)
                            .add(Point.of(column / 20.0, row / 20.0)
                                    .labelled(time == null ? "never" : measure.of(time)));
                }
            }
        }
        List<String> names = List.of(
                "Within half the planned test",
                "Within the planned test",
                "Up to twice",
                "Up to 5 times",
                "Longer",
                "Never (infeasible)");
        List<Series> series = new ArrayList<>(IntStream.range(0, names.size())
                .mapToObj(i -> Series.of(names.get(i), Series.Style.CELLS, cells.get(i))
                        .shaded(i))
                .toList());
        series.add(Series.of(
                whatIf.fromTime() > 0 ? "This program" : "This plan",
                Series.Style.HERE,
                List.of(Point.of(whatIf.value(Lever.FIX_EFFECTIVENESS), whatIf.value(Lever.MANAGEMENT_STRATEGY)))));
        return Optional.of(measure.section("map", "How many fixes, and how good")
                .lead(new StudyFindings.Mapped(planned))
                .chart(Chart.of(
                                measure.named("Time to goal"),
                                Chart.Axis.of("Fix effectiveness").from(leastEffectiveness - 0.025, 1.025),
                                Chart.Axis.of("Management strategy").from(leastStrategy - 0.025, 1.025),
                                series)
                        .enlarged())
                .build());
    }

    /** The present value, and two on each side where the lever has room. */
    private double[] values(Lever lever) {
        double now = whatIf.value(lever);
        double step = lever.isShare()
                ? 0.05
                : lever == Lever.TEST_TIME
                        ? (now - whatIf.fromTime()) / 4
                        : lever == Lever.FIX_DELAY ? whatIf.range(lever).most() / 4 : now / 10;
        WhatIf.Range limits = Sensitivity.limits(whatIf, lever);
        return IntStream.rangeClosed(-2, 2)
                .mapToDouble(i -> i == 0 ? now : Levers.runnable(lever, Levers.rounded(now + i * step, 3), measure))
                .filter(value -> limits.clamp(value) == value)
                .distinct()
                .toArray();
    }

    private Chart sweep(String title, Chart.Axis y, Lever lever, Function<WhatIf, @Nullable Double> outcome) {
        WhatIf.Range range = whatIf.range(lever);
        return Chart.of(
                title + " against " + Levers.name(lever, measure),
                Chart.Axis.of(Levers.heading(lever, measure))
                        .scaled(lever.isLevel() ? measure.levelAxis().scale() : Chart.Scale.LINEAR)
                        .from(Levers.shown(lever, range.least(), measure), Levers.shown(lever, range.most(), measure)),
                y,
                List.of(
                        Series.of(
                                title,
                                Series.Style.LINE,
                                IntStream.rangeClosed(0, 60)
                                        .mapToObj(i -> Point.of(
                                                Levers.shown(lever, range.at(i / 60.0), measure),
                                                outcome.apply(whatIf.with(lever, range.at(i / 60.0)))))
                                        .toList()),
                        Series.of(
                                "Now",
                                Series.Style.HERE,
                                List.of(Point.of(
                                        Levers.shown(lever, whatIf.value(lever), measure), outcome.apply(whatIf))))));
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
        return Chart.of(
                measure.named("Expected B-modes against initial / goal MTBF"),
                Chart.Axis.of(measure.named("Initial MTBF / goal")).from(least, 1.0),
                Chart.Axis.fromZero("Expected B-modes"),
                List.of(
                        Series.curve(
                                "With the test time held",
                                Series.Style.LINE,
                                least + 0.001 * (1 - least),
                                0.999,
                                modes),
                        Series.of("Now", Series.Style.HERE, List.of(Point.of(now, modes.apply(now))))));
    }
}
