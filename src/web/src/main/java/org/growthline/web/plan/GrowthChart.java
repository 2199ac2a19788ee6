package org.growthline.web.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.engine.planning.HandbookCurve;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.planning.Timeline;
import org.growthline.engine.projection.CrowExtended;
import org.growthline.engine.sensitivity.WhatIf;
import org.growthline.engine.tracking.MtbfEstimate;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.Calendar;
import org.growthline.program.analysis.CrowProjection;
import org.growthline.program.analysis.Milestone;
import org.growthline.program.analysis.PlannedCourse;
import org.growthline.program.analysis.TrackingResult;
import org.growthline.program.record.plans.Metric;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.web.report.Chart;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Series;
import org.growthline.web.report.Series.Point;
import org.growthline.web.report.Series.Style;
import org.jspecify.annotations.Nullable;

/** The growth chart: the plan, and whatever the data have added to it. */
public final class GrowthChart {
    /** More labels than this crowd out the curve. The table of phases has every step. */
    private static final int MOST_LABELLED_STEPS = 12;

    private final PlannedCourse course;
    private final PlanDocument document;
    private final Plan plan;
    private final Measure measure;
    private final Timeline timeline;
    private final Supplier<Optional<Calendar>> calendar;
    private final List<Series> series = new ArrayList<>();
    private boolean boxed;

    /** The plan alone. */
    public GrowthChart(PlannedCourse course, Measure measure) {
        this(
                course,
                measure,
                course.plan().timeline(),
                () -> Calendar.of(course.document().paces(), course.plan().timeline()));
    }

    private GrowthChart(
            PlannedCourse course, Measure measure, Timeline timeline, Supplier<Optional<Calendar>> calendar) {
        this.calendar = calendar;
        this.course = course;
        this.document = course.document();
        this.plan = course.plan();
        this.measure = measure;
        this.timeline = timeline;
        if (course.stretches().stream()
                .flatMap(one -> one.plan().lag().phases().stream())
                .anyMatch(phase -> phase.fixDelay() > 0)) {
            series.add(Series.curve(
                    measure.words("growthChart.nominal"),
                    Style.NOMINAL,
                    0,
                    plan.timeline().last().endTime(),
                    time -> course.planAt(time).curve().mtbf(time),
                    corners(course)));
        }
        series.add(curve(measure.words("growthChart.plan"), Style.ACTUAL, course));
        series.add(steps());
        operationalTest().ifPresent(series::add);
        series.add(pauses());
        level("growthChart.goal", Style.GOAL, plan.goalMtbf());
        level("growthChart.requirement", Style.REQUIREMENT, document.requirement());
        level("growthChart.plannedPotential", Style.POTENTIAL, plan.growthPotentialMtbf());
    }

    /** The plan in force, the baseline where that differs, and the results. */
    public static GrowthChart of(Analysis analysis) {
        GrowthChart chart = new GrowthChart(
                        analysis.course(), Measure.of(analysis), analysis.timeline(), analysis::calendar)
                .baseline(analysis);
        chart.results(analysis);
        return chart;
    }

    /** Where a plan's curve bends. The handbook's jumps just after its first phase. */
    static double[] corners(Plan plan) {
        DoubleStream ends = plan.timeline().phases().stream().mapToDouble(Phase::endTime);
        return (plan.curve() instanceof HandbookCurve handbook
                        ? DoubleStream.concat(ends, DoubleStream.of(handbook.firstPhaseEnd() * 1.00001))
                        : ends)
                .toArray();
    }

    /** Where a course bends, and where it jumps from one version to the next. */
    private static double[] corners(PlannedCourse course) {
        return DoubleStream.concat(
                        course.stretches().stream().flatMapToDouble(one -> DoubleStream.of(corners(one.plan()))),
                        course.handovers().flatMap(time -> DoubleStream.of(time, time * 1.00001)))
                .toArray();
    }

    static Series curve(String name, Style style, PlannedCourse course) {
        return Series.curve(
                name, style, 0, course.plan().timeline().last().endTime(), course::actualMtbf, corners(course));
    }

    public GrowthChart baseline(Analysis analysis) {
        Metric metric = analysis.metric();
        if (!metric.baseline().input().equals(document.input()) && metric.leftBaseline()) {
            series.add(
                    0,
                    curve(
                            measure.words("growthChart.baselineVersion", metric.baselineVersion()),
                            Style.BASELINE,
                            analysis.course(metric.baselineVersion())));
        }
        return this;
    }

    public GrowthChart add(List<Series> more) {
        series.addAll(more);
        return this;
    }

    /** With the plan's assumptions in a box, for a test plan. */
    public GrowthChart boxed(boolean wanted) {
        boxed = wanted;
        return this;
    }

    /** Against the calendar if that is asked for and there is one, and otherwise against test time. */
    public Chart build(boolean byCalendar) {

        List<Series> series = measure.shown(this.series);
        List<Point> points =
                series.stream().flatMap(one -> one.points().stream()).toList();
        double end = points.stream().mapToDouble(Point::x).max().orElseThrow();
        double highest = values(points, Point::y).max().orElseThrow();
        // Bounds from a few failures can be many times the estimate, and would flatten everything else.
        double top = values(points, Point::high)
                .map(high -> Math.min(high, 1.3 * highest))
                .reduce(highest, Math::max);
        double lowest = values(points, point -> point.low() != null ? point.low() : point.y())
                .min()
                .orElseThrow();
        double margin = 0.1 * (top - lowest) + 0.01 * measure.notation().magnitude(lowest, top);
        Chart.Axis y = measure.levelAxis()
                .from(Math.max(0, lowest - margin), Math.min(measure.kind().highest(), top + 0.7 * margin));
        String title = measure.words("growthChart.title");
        List<PlanDocument.Pace> paces = document.paces();
        double lastPauseDays =
                paces.isEmpty() ? 0 : 7 * paces.get(paces.size() - 1).pauseWeeks();
        Optional<Calendar> dates = byCalendar ? calendar.get() : Optional.empty();
        Chart chart = dates.map(days -> new CalendarAxis(days, lastPauseDays))
                .map(days -> Chart.of(
                        title,
                        days.axis(end),
                        y,
                        series.stream().map(days::redrawn).toList()))
                .orElseGet(() -> Chart.of(title, measure.timeAxis(end), y, series));
        return chart.enlarged().boxed(boxed ? assumptions() : List.of());
    }

    private static DoubleStream values(List<Point> points, Function<Point, @Nullable Double> value) {
        return points.stream().map(value).filter(Objects::nonNull).mapToDouble(Double::doubleValue);
    }

    private List<String> assumptions() {
        return new PlanReport(course, measure)
                .assumptions().build().rows().stream()
                        .map(row -> row.get(0).text() + ": " + row.get(1).text())
                        .toList();
    }

    /** Where development ends, as planned or as it has gone. */
    private double end() {
        return Math.max(timeline.last().endTime(), plan.timeline().last().endTime());
    }

    /** It follows development, at the goal less the degradation. */
    private Optional<Series> operationalTest() {
        return Optional.ofNullable(document.demonstration()).map(test -> {
            double level = plan.goalMtbf() * (1 - test.degradation());
            String label = measure.words("growthChart.testLabel", figure(level));
            Point start = Point.of(end(), level).labelled(label);
            Point finish = Point.of(end() + test.testTime(), level);
            return Series.of(measure.words("growthChart.operationalTest"), Style.TEST, List.of(start, finish));
        });
    }

    /** Fixes go in between phases, unless the schedule leaves no time for them. */
    private Series pauses() {
        int phases = timeline.phases().size();
        List<PlanDocument.Pace> paces = document.paces();
        return Series.of(
                measure.words("growthChart.pause"),
                Style.PAUSES,
                IntStream.range(0, phases)
                        .filter(i -> paces.size() == phases
                                ? paces.get(i).pauseWeeks() > 0 && (i < phases - 1 || document.test() != null)
                                : i < phases - 1)
                        .mapToObj(i -> Point.of(timeline.phases().get(i).endTime(), null))
                        .flatMap(point -> Stream.of(point, point))
                        .toList());
    }

    private Series steps() {
        List<Point> points = new ArrayList<>();
        List<Phase> phases = plan.timeline().phases();
        for (int i = 0; i < phases.size(); i++) {
            Timeline planned = course.ofPhase(i).plan().timeline();
            double step = course.step(i);
            Point start = Point.of(planned.start(i), step);
            String label = phases.get(i).name() + ": " + figure(step);
            points.add(phases.size() > MOST_LABELLED_STEPS ? start : start.labelled(label));
            points.add(Point.of(planned.start(i + 1), step));
            points.add(Point.of(planned.start(i + 1), null));
        }
        return Series.of(measure.words("growthChart.phaseSteps"), Style.STEPS, points);
    }

    private void level(String key, Style style, @Nullable Double value) {
        if (value != null) {
            String name = measure.words(key);
            Point left = Point.of(0, value);
            double testTime =
                    document.test() == null ? 0 : requireNonNull(document.test().testTime());
            Point right = Point.of(end() + testTime, value);
            String label = name + " " + figure(value);
            // The curves cross the requirement on the left, and meet the goal on the right.
            series.add(Series.of(
                    name,
                    style,
                    style == Style.REQUIREMENT && value < 0.9 * plan.goalMtbf()
                            ? List.of(left, right.labelled(label))
                            : List.of(left.labelled(label), right)));
        }
    }

    private void results(Analysis analysis) {
        List<TrackingResult> shown = new ArrayList<>(analysis.milestones().stream()
                .filter(Milestone::phaseEnd)
                .map(Milestone::tracking)
                .toList());
        analysis.latest()
                .filter(latest -> latest.time() > analysis.closedTime())
                .ifPresent(shown::add);
        List<Point> projected = analysis.milestones().stream()
                .filter(m -> m.phaseEnd() && m.projectedMtbf() != null)
                .map(m -> Point.of(m.tracking().time(), m.projectedMtbf()))
                .toList();
        CrowExtended fit = analysis.crow().map(CrowProjection::fit).orElse(null);
        if (fit != null && !analysis.finished()) {
            WhatIf updated = analysis.updated().orElseThrow();
            double end = timeline.last().endTime();
            series.add(Series.curve(
                    measure.words("growthChart.updatedCurve"),
                    Style.UPDATED,
                    fit.endTime(),
                    end,
                    updated::mtbf,
                    timeline.phases().stream().mapToDouble(Phase::endTime).toArray()));
            double potential = fit.curve().growthPotentialMtbf();
            if (potential < 3 * plan.goalMtbf()) {
                String name = measure.words("growthChart.growthPotential");
                Point right = Point.of(end, potential).labelled(name + " " + Figures.of(potential));
                series.add(Series.of(name, Style.POTENTIAL, List.of(Point.of(fit.endTime(), potential), right))
                        .shaded(1));
            }
        }
        List<Point> demonstrated = shown.stream().map(GrowthChart::withBounds).toList();
        String bounds = analysis.settings().boundsLabel();
        series.add(Series.of(
                measure.words("growthChart.demonstratedWithBounds", bounds),
                Style.DEMONSTRATED,
                lastLabelled(measure.words("growthChart.demonstrated"), demonstrated)));
        String name = measure.words("growthChart.projected");
        series.add(Series.of(name, Style.PROJECTED, lastLabelled(name, projected)));
    }

    private static Point withBounds(TrackingResult result) {
        MtbfEstimate estimate = result.demonstrated();
        return Point.between(result.time(), estimate.mtbf(), estimate.lower(), estimate.upper());
    }

    private List<Point> lastLabelled(String name, List<Point> points) {
        List<Point> labelled = new ArrayList<>(points);
        int last = points.size() - 1;
        if (last >= 0 && points.get(last).y() != null) {
            labelled.set(
                    last,
                    points.get(last)
                            .labelled(name + " " + figure(points.get(last).y())));
        }
        return List.copyOf(labelled);
    }

    private String figure(@Nullable Double level) {
        return measure.cell(level).text();
    }
}
