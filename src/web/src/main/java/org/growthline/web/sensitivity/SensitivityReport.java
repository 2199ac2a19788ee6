package org.growthline.web.sensitivity;

import static java.util.Objects.requireNonNullElse;
import static org.growthline.web.report.Cell.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.sensitivity.Lever;
import org.growthline.engine.sensitivity.Sensitivity;
import org.growthline.engine.sensitivity.WhatIf;
import org.growthline.program.Finding;
import org.growthline.program.Tone;
import org.growthline.program.findings.studies.BreakEven;
import org.growthline.program.findings.studies.StudyFindings;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Chart;
import org.growthline.web.report.Measure;
import org.growthline.web.report.MethodNote;
import org.growthline.web.report.Section;
import org.growthline.web.report.Series;
import org.growthline.web.report.Series.Point;
import org.growthline.web.report.Table;
import org.growthline.web.report.Term;
import org.jspecify.annotations.Nullable;

/** What moves the outcome: a what-if's own answer, the tornado, and the break-even values. */
public final class SensitivityReport {
    private final WhatIf base;
    private final WhatIf whatIf;
    private final Measure measure;

    /** With no lever moved. */
    public SensitivityReport(WhatIf base, Measure measure) {
        this(base, base, measure);
    }

    SensitivityReport(WhatIf base, WhatIf whatIf, Measure measure) {
        this.base = base;
        this.whatIf = whatIf;
        this.measure = measure;
    }

    static Series curve(String name, Series.Style style, WhatIf one) {
        DoubleStream corners = one.timeline().phases().stream()
                .mapToDouble(Phase::endTime)
                .flatMap(end -> DoubleStream.of(end, end * 1.00001));
        return Series.curve(
                name,
                style,
                one.fromTime(),
                one.value(Lever.TEST_TIME),
                one::mtbf,
                corners.limit(one.levers().contains(Lever.GROWTH_RATE) ? 2 : 0).toArray());
    }

    Section outcome(Finding... warnings) {
        String changes = Levers.changes(base, whatIf, measure);
        Double mtbf = whatIf.finalMtbf();
        double end = Math.max(base.value(Lever.TEST_TIME), whatIf.value(Lever.TEST_TIME));
        Section.Builder section = measure.section("outcome", "What if");
        Stream.of(warnings).forEach(section::warning);
        if (mtbf == null) {
            return section.lead(MethodNote.IMPOSSIBLE_VALUES).build();
        }
        List<Series> series = new ArrayList<>(List.of(
                curve(
                        base.fromTime() > 0 ? "Updated curve" : "Plan",
                        changes.isEmpty() ? Series.Style.ACTUAL : Series.Style.BASELINE,
                        base),
                Series.level("Goal", Series.Style.GOAL, base.goalMtbf(), base.fromTime(), end)));
        if (!changes.isEmpty()) {
            series.add(curve("What-if", Series.Style.ACTUAL, whatIf));
        }
        Function<Cell, String> was =
                cell -> changes.isEmpty() ? "" : "was " + (cell.value() == null ? "never" : cell.text());
        section.badge(
                        whatIf.meetsGoal() ? "Meets the goal" : "Misses the goal",
                        whatIf.meetsGoal() ? Tone.GOOD : Tone.BAD)
                .lead(new StudyFindings.Outcome(StudyFindings.moved(base, whatIf), mtbf, base.goalMtbf()))
                .fact("What-if final MTBF", measure.level(mtbf), was.apply(measure.cell(base.finalMtbf())))
                .fact(
                        "What-if time to goal",
                        Term.TIME_TO_GOAL,
                        whatIf.timeToGoal() == null ? "Never" : measure.of(whatIf.timeToGoal()),
                        was.apply(measure.span(base.timeToGoal())));
        if (whatIf.unlimited()) {
            section.warning(MethodNote.NO_CEILING);
        }
        if (whatIf.growthPotentialMtbf() != null) {
            section.fact(
                    "What-if growth potential",
                    Term.GROWTH_POTENTIAL,
                    measure.level(whatIf.growthPotentialMtbf()),
                    was.apply(measure.cell(base.growthPotentialMtbf())));
        }
        return section.chart(measure.chart("Growth curve", measure.timeAxis(0).from(base.fromTime(), end), series)
                        .enlarged())
                .remark(held())
                .build();
    }

    public Section tornado() {
        List<Sensitivity.Swing> swings =
                Sensitivity.tornado(whatIf).stream().map(this::runnable).toList();
        Table.Builder table = Table.of(
                "Each input moved by a tenth",
                "Input",
                "Lower",
                measure.named("Final MTBF"),
                measure.named("Time to goal"),
                "Higher",
                measure.named("Final MTBF"),
                measure.named("Time to goal"));
        swings.forEach(swing -> table.row(
                text(Levers.label(swing.lever(), measure)),
                Levers.cell(swing.lever(), swing.low().value(swing.lever()), measure),
                measure.cell(swing.low().finalMtbf()),
                time(swing.low()),
                Levers.cell(swing.lever(), swing.high().value(swing.lever()), measure),
                measure.cell(swing.high().finalMtbf()),
                time(swing.high())));
        Section.Builder section = measure.section("tornado", "What moves the outcome")
                .lead(new StudyFindings.Swings(
                        swings.get(0).lever(), swings.get(swings.size() - 1).lever()));
        if (whatIf.finalMtbf() != null) {
            section.chart(bars(
                    measure.named("Final MTBF"),
                    measure.levelAxis(),
                    swings,
                    one -> Optional.ofNullable(one.finalMtbf())
                            .map(measure.kind()::shown)
                            .orElse(null)));
        }
        if (whatIf.timeToGoal() != null && whatIf.timeToGoal() > whatIf.fromTime()) {
            double most = 5 * whatIf.timeToGoal();
            List<Sensitivity.Swing> timed = swings.stream()
                    .filter(swing -> swing.lever() != Lever.TEST_TIME && swing.lever() != Lever.FIX_DELAY)
                    .toList();
            section.chart(bars(
                    measure.named("Time to goal"),
                    Chart.Axis.of(measure.oneShot() ? "Trials" : "Test time (" + measure.unit() + ")"),
                    timed,
                    one -> Math.min(most, requireNonNullElse(one.timeToGoal(), most))));
            if (timed.stream()
                    .flatMap(swing -> Stream.of(swing.low(), swing.high()))
                    .anyMatch(one -> requireNonNullElse(one.timeToGoal(), most) >= most)) {
                section.remark(MethodNote.BARS_CUT_OFF);
            }
        }
        return section.table(table).build();
    }

    public Section breakEven() {
        Table.Builder table = Table.of("Break-even values", "Input", "Now", "Break-even", "Finding");
        for (Lever lever : whatIf.levers()) {
            BreakEven edge =
                    BreakEven.of(whatIf, lever, measure.kind(), typed -> Levers.value(base, lever, typed, measure));
            table.row(
                    text(Levers.heading(lever, measure)),
                    compared(edge, edge.now()),
                    compared(edge, edge.anyValue() ? null : edge.value()),
                    text(measure.say(edge)));
        }
        return measure.section("break-even", "Break-even values")
                .lead(whatIf.meetsGoal() ? MethodNote.ROOM_TO_SLIP : MethodNote.NEEDED_ALONE)
                .table(table)
                .remark(held())
                .build();
    }

    private Cell compared(BreakEven edge, @Nullable Double value) {
        return Levers.whole(edge.lever(), measure)
                ? measure.span(value)
                : Cell.number(Figures.of(value, edge.digits()), value);
    }

    private Sensitivity.Swing runnable(Sensitivity.Swing swing) {
        Lever lever = swing.lever();
        return !Levers.whole(lever, measure)
                ? swing
                : new Sensitivity.Swing(
                        lever,
                        whatIf.with(
                                lever,
                                Math.max(
                                        lever == Lever.TEST_TIME ? 1 : 0,
                                        Math.floor(swing.low().value(lever) + 1e-6))),
                        whatIf.with(lever, measure.kind().runnable(swing.high().value(lever))));
    }

    private Finding held() {
        return new StudyFindings.Held(whatIf.fromTime());
    }

    private Cell time(WhatIf one) {
        return one.timeToGoal() == null ? text("never") : measure.span(one.timeToGoal());
    }

    private Chart bars(
            String title, Chart.Axis axis, List<Sensitivity.Swing> swings, Function<WhatIf, @Nullable Double> outcome) {
        Double centre = outcome.apply(whatIf);
        BiFunction<String, Function<Sensitivity.Swing, WhatIf>, Series> side = (name, pick) -> Series.of(
                name,
                Series.Style.BARS,
                IntStream.range(0, swings.size())
                        .mapToObj(i -> Point.between(i, outcome.apply(pick.apply(swings.get(i))), centre, null)
                                .labelled(Levers.show(
                                        swings.get(i).lever(),
                                        pick.apply(swings.get(i))
                                                .value(swings.get(i).lever()),
                                        measure)))
                        .toList());
        return Chart.of(
                title,
                axis,
                Chart.Axis.rows(swings.stream()
                        .map(swing -> Levers.label(swing.lever(), measure))
                        .toList()),
                List.of(
                        side.apply("Input a tenth lower", Sensitivity.Swing::low)
                                .shaded(1),
                        side.apply("Input a tenth higher", Sensitivity.Swing::high)));
    }
}
