package org.growthline.web.sensitivity;

import static java.util.Objects.requireNonNullElse;
import static org.growthline.web.report.Cell.text;

import java.util.ArrayList;
import java.util.List;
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
        Section.Builder section = measure.titled("outcome", "sensitivity.whatIfTitle");
        Stream.of(warnings).forEach(section::warning);
        if (mtbf == null) {
            return section.lead(MethodNote.IMPOSSIBLE_VALUES).build();
        }
        double from = base.fromTime();
        String name = from > 0 ? measure.words("sensitivity.updatedCurve") : measure.words("sensitivity.plan");
        List<Series> series = new ArrayList<>(List.of(
                curve(name, changes.isEmpty() ? Series.Style.ACTUAL : Series.Style.BASELINE, base),
                Series.level(measure.words("sensitivity.goal"), Series.Style.GOAL, base.goalMtbf(), from, end)));
        if (!changes.isEmpty()) {
            series.add(curve(measure.words("sensitivity.whatIf"), Series.Style.ACTUAL, whatIf));
        }
        Function<Cell, String> was = cell -> changes.isEmpty()
                ? ""
                : measure.words(
                        "sensitivity.was",
                        cell.value() == null ? measure.words("sensitivity.neverInline") : cell.text());
        boolean meets = whatIf.meetsGoal();
        section.badge(
                        meets ? measure.words("sensitivity.meetsGoal") : measure.words("sensitivity.missesGoal"),
                        meets ? Tone.GOOD : Tone.BAD)
                .lead(new StudyFindings.Outcome(StudyFindings.moved(base, whatIf), mtbf, base.goalMtbf()))
                .fact("sensitivity.finalLevelFact", measure.level(mtbf), was.apply(measure.cell(base.finalMtbf())))
                .fact(
                        "sensitivity.whatIfTimeToGoalFact",
                        Term.TIME_TO_GOAL,
                        whatIf.timeToGoal() == null
                                ? measure.words("sensitivity.never")
                                : measure.of(whatIf.timeToGoal()),
                        was.apply(measure.span(base.timeToGoal())));
        if (whatIf.unlimited()) {
            section.warning(MethodNote.NO_CEILING);
        }
        if (whatIf.growthPotentialMtbf() != null) {
            section.fact(
                    "sensitivity.potentialFact",
                    Term.GROWTH_POTENTIAL,
                    measure.level(whatIf.growthPotentialMtbf()),
                    was.apply(measure.cell(base.growthPotentialMtbf())));
        }
        Chart chart = measure.chart(
                measure.words("sensitivity.growthCurve"), measure.timeAxis(0).from(from, end), series);
        return section.chart(chart.enlarged()).remark(held()).build();
    }

    public Section tornado() {
        List<Sensitivity.Swing> swings =
                Sensitivity.tornado(whatIf).stream().map(this::runnable).toList();
        Table.Builder table = measure.table("sensitivity.tornadoTable");
        swings.forEach(swing -> table.row(
                text(Levers.label(swing.lever(), measure)),
                Levers.cell(swing.lever(), swing.low().value(swing.lever()), measure),
                measure.cell(swing.low().finalMtbf()),
                Levers.timeToGoal(swing.low(), measure),
                Levers.cell(swing.lever(), swing.high().value(swing.lever()), measure),
                measure.cell(swing.high().finalMtbf()),
                Levers.timeToGoal(swing.high(), measure)));
        Section.Builder section = measure.titled("tornado", "sensitivity.tornadoTitle")
                .lead(new StudyFindings.Swings(
                        swings.get(0).lever(), swings.get(swings.size() - 1).lever()));
        if (whatIf.finalMtbf() != null) {
            String title = measure.words("sensitivity.finalLevel");
            section.chart(bars(title, measure.levelAxis(), swings, one -> Levers.finalLevel(one, measure)));
        }
        if (whatIf.timeToGoal() != null && whatIf.timeToGoal() > whatIf.fromTime()) {
            double most = 5 * whatIf.timeToGoal();
            List<Sensitivity.Swing> timed = swings.stream()
                    .filter(swing -> swing.lever() != Lever.TEST_TIME && swing.lever() != Lever.FIX_DELAY)
                    .toList();
            section.chart(bars(
                    measure.words("sensitivity.timeToGoal"),
                    Chart.Axis.of(measure.words("sensitivity.timeAxis")),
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
        Table.Builder table = measure.table("sensitivity.breakEvenTable");
        for (Lever lever : whatIf.levers()) {
            BreakEven edge =
                    BreakEven.of(whatIf, lever, measure.kind(), typed -> Levers.value(base, lever, typed, measure));
            table.row(
                    text(Levers.heading(lever, measure)),
                    compared(edge, edge.now()),
                    compared(edge, edge.anyValue() ? null : edge.value()),
                    text(measure.say(edge)));
        }
        return measure.titled("break-even", "sensitivity.breakEvenTitle")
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

    /** Widened to whole trials, where the lever counts them. */
    private Sensitivity.Swing runnable(Sensitivity.Swing swing) {
        Lever lever = swing.lever();
        if (!Levers.whole(lever, measure)) {
            return swing;
        }
        double low = Math.max(
                lever == Lever.TEST_TIME ? 1 : 0, Math.floor(swing.low().value(lever) + 1e-6));
        double high = measure.kind().runnable(swing.high().value(lever));
        return new Sensitivity.Swing(lever, whatIf.with(lever, low), whatIf.with(lever, high));
    }

    private Finding held() {
        return new StudyFindings.Held(whatIf.fromTime());
    }

    private Chart bars(
            String title, Chart.Axis axis, List<Sensitivity.Swing> swings, Function<WhatIf, @Nullable Double> outcome) {
        Double centre = outcome.apply(whatIf);
        BiFunction<String, Function<Sensitivity.Swing, WhatIf>, Series> side = (name, pick) -> Series.of(
                name,
                Series.Style.BARS,
                IntStream.range(0, swings.size())
                        .mapToObj(i -> {
                            Lever lever = swings.get(i).lever();
                            WhatIf moved = pick.apply(swings.get(i));
                            return Point.between(i, outcome.apply(moved), centre, null)
                                    .labelled(Levers.show(lever, moved.value(lever), measure));
                        })
                        .toList());
        List<String> rows = swings.stream()
                .map(swing -> Levers.label(swing.lever(), measure))
                .toList();
        Series lower = side.apply(measure.words("sensitivity.tenthLower"), Sensitivity.Swing::low);
        Series higher = side.apply(measure.words("sensitivity.tenthHigher"), Sensitivity.Swing::high);
        return Chart.of(title, axis, Chart.Axis.rows(rows), List.of(lower.shaded(1), higher));
    }
}
