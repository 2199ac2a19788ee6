package org.growthline.web.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.growthline.program.Words;
import org.growthline.program.analysis.Calendar;
import org.growthline.web.report.Chart;
import org.growthline.web.report.Series;
import org.growthline.web.report.Series.Point;
import org.jspecify.annotations.Nullable;

/**
 * Redraws series from test time onto a calendar: in days since 1970 if it has dates, and otherwise in weeks.
 *
 * @param lastPause the days between the last phase and an operational test, which is taken to run at that phase's pace
 */
record CalendarAxis(Calendar calendar, double lastPause) {
    Chart.Axis axis(double endTime) {
        Chart.Axis axis = Chart.Axis.of(
                        calendar.dated() ? Words.of("growthChart.date") : Words.of("growthChart.weeksFromStart"))
                .from(
                        scaled(calendar.day(0, true)),
                        scaled(Math.max(day(endTime, false), last().end().day())));
        return calendar.dated() ? axis.scaled(Chart.Scale.DATE) : axis;
    }

    Series redrawn(Series one) {
        List<Point> points = switch (one.style()) {
            case STEPS -> steps(one.points());
            case TEST, PAUSES ->
                IntStream.range(0, one.points().size())
                        .mapToObj(i -> on(
                                one.points().get(i),
                                day(one.points().get(i).x(), (i % 2 == 0) == (one.style() == Series.Style.TEST))))
                        .toList();
            case GOAL, REQUIREMENT, POTENTIAL ->
                one.points().stream()
                        .map(point -> on(point, day(point.x(), false)))
                        .toList();
            case DEMONSTRATED, PROJECTED ->
                one.points().stream()
                        .map(point -> on(point, calendar.day(point.x(), false)))
                        .toList();
            default -> curve(one.points());
        };
        return new Series(
                one.style() == Series.Style.TEST ? Words.of("growthChart.atLastPace", one.name()) : one.name(),
                one.style(),
                one.shade(),
                points);
    }

    /** As {@link Calendar#day}, and on past the last phase. */
    private double day(double time, boolean leaving) {
        boolean after = time > last().end().time() * (leaving ? 1 - Calendar.ROUNDING : 1 + Calendar.ROUNDING);
        return calendar.day(time, leaving) + (after ? lastPause : 0);
    }

    private Calendar.Span last() {
        return calendar.spans().get(calendar.spans().size() - 1);
    }

    /** A step spans its phase's days, wherever the phase now starts in test time. Each is three points: its start, its end and a gap. */
    private List<Point> steps(List<Point> points) {
        return IntStream.range(0, points.size())
                .mapToObj(i -> {
                    Calendar.Span span = calendar.spans().get(i / 3);
                    return on(points.get(i), (i % 3 == 0 ? span.start() : span.end()).day());
                })
                .toList();
    }

    /** A curve stays flat through each pause between phases. */
    private List<Point> curve(List<Point> points) {
        List<Point> drawn = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            Point next = points.get(Math.min(i + 1, points.size() - 1));
            drawn.add(on(point, calendar.day(point.x(), false)));
            for (int phase = 1; phase < calendar.spans().size(); phase++) {
                Calendar.Moment stop = calendar.spans().get(phase - 1).end();
                double resumes = calendar.spans().get(phase).start().day();
                if (resumes > stop.day()
                        && calendar.day(point.x(), false) < resumes
                        && calendar.day(next.x(), false) >= resumes) {
                    double share = Math.max(0, (stop.time() - point.x()) / (next.x() - point.x()));
                    Point held = new Point(
                            0,
                            between(point.y(), next.y(), share),
                            between(point.low(), next.low(), share),
                            between(point.high(), next.high(), share),
                            null);
                    drawn.addAll(List.of(on(held, stop.day()), on(held, resumes)));
                }
            }
        }
        return drawn;
    }

    private static @Nullable Double between(@Nullable Double from, @Nullable Double to, double share) {
        return from == null || to == null ? null : from + share * (to - from);
    }

    private Point on(Point point, double day) {
        return new Point(scaled(day), point.y(), point.low(), point.high(), point.label());
    }

    private double scaled(double day) {
        return calendar.dated() ? day : day / 7;
    }
}
