package org.growthline.web.slides;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.web.report.Series;

/** Finds each label a place on a slide's chart where it touches no series and no other label. One that has none is left out. */
final class ChartLabels {
    static final double SIZE = 10;
    private static final TextStyle TYPE = new TextStyle(SIZE, true, TextStyle.INK);
    private static final double HEIGHT = 12;

    private final AxisRange x;
    private final AxisRange y;
    private final Rectangle2D plot;
    private final List<Point2D> markers = new ArrayList<>();
    private final List<Line2D> lines = new ArrayList<>();
    private final List<Rectangle2D> boxes = new ArrayList<>();

    /** A text, and its centre in the chart's own units. */
    record Placed(String text, SeriesLook look, double x, double y) {}

    private ChartLabels(AxisRange x, AxisRange y, double width, double height) {
        this.x = x;
        this.y = y;
        this.plot = new Rectangle2D.Double(0, 0, width, height);
    }

    /** {@code width} and {@code height} are the plot's, in points. */
    static List<Placed> place(List<Series> all, AxisRange x, AxisRange y, double width, double height) {
        ChartLabels labels = new ChartLabels(x, y, width, height);
        all.forEach(labels::occupy);
        List<Placed> placed = new ArrayList<>();
        // A line's label can slide along it, so it chooses last.
        for (Series series : all.stream()
                .sorted(Comparator.comparing(one -> !SeriesLook.of(one).marked()))
                .toList()) {
            IntStream.range(0, series.points().size())
                    .forEach(i -> labels.label(series, i).ifPresent(placed::add));
        }
        return placed;
    }

    private void occupy(Series series) {
        SeriesLook look = SeriesLook.of(series);
        List<Series.Point> points = series.points();
        for (int i = 0; i < points.size(); i++) {
            Series.Point point = points.get(i);
            Series.Point next = points.get(Math.min(i + 1, points.size() - 1));
            double across = across(point.x());
            if (point.low() != null && point.high() != null) {
                boxes.add(new Rectangle2D.Double(across - 3, up(point.low()), 6, up(point.high()) - up(point.low())));
            }
            if (point.y() != null && look.marked()) {
                markers.add(new Point2D.Double(across, up(point.y())));
                boxes.add(new Rectangle2D.Double(
                        across - look.width() / 2, up(point.y()) - look.width() / 2, look.width(), look.width()));
            } else if (point.y() != null && next.y() != null) {
                lines.add(new Line2D.Double(across, up(point.y()), across(next.x()), up(next.y())));
            }
        }
    }

    private Optional<Placed> label(Series series, int index) {
        Series.Point point = series.points().get(index);
        String label = point.label();
        Double value = point.y();
        if (label == null || value == null) {
            return Optional.empty();
        }
        double from = across(point.x());
        double to =
                across(series.points().get((index + 1) % series.points().size()).x());
        boolean step = series.style() == Series.Style.STEPS || series.style() == Series.Style.TEST;
        // Where a name does not fit, its figure still may, but beside a level that would say nothing.
        for (String text : step || SeriesLook.of(series).marked()
                ? List.of(label, label.replaceFirst("^.* (?=[\\d.,]+$)", ""))
                : List.of(label)) {
            double width = TYPE.width(text);
            Stream<Rectangle2D> places = SeriesLook.of(series).marked()
                    ? Stream.of(-1, 1)
                            .flatMap(side -> DoubleStream.of(0, 9, -9, 14, -14)
                                    .mapToObj(rise -> box(from + side * (width / 2 + 9), up(value) + rise, width)))
                            // A reader gives a label to the nearest marker.
                            .filter(box -> markers.stream()
                                    .allMatch(other -> distance(box, other.getX(), other.getY())
                                            >= distance(box, from, up(value))))
                    : IntStream.rangeClosed(0, 40)
                            .mapToDouble(i -> step ? 0.5 + (i % 2 == 0 ? i : -i) / 80.0 : i / 40.0)
                            .boxed()
                            .flatMap(share -> DoubleStream.of(-11, 11)
                                    .mapToObj(rise -> box(from + share * (to - from), up(value) + rise, width)));
            Optional<Rectangle2D> free = places.filter(box -> plot.contains(box)
                            && lines.stream().noneMatch(box::intersectsLine)
                            && boxes.stream().noneMatch(box::intersects))
                    .findFirst();
            if (free.isPresent()) {
                boxes.add(free.get());
                return free.map(box -> new Placed(
                        text,
                        SeriesLook.of(series),
                        x.at(box.getCenterX() / plot.getWidth()),
                        y.at(box.getCenterY() / plot.getHeight())));
            }
        }
        return Optional.empty();
    }

    private static double distance(Rectangle2D box, double across, double up) {
        return Math.hypot(
                Math.max(0, Math.abs(across - box.getCenterX()) - box.getWidth() / 2),
                Math.max(0, Math.abs(up - box.getCenterY()) - box.getHeight() / 2));
    }

    private static Rectangle2D box(double centre, double middle, double width) {
        return new Rectangle2D.Double(centre - width / 2 - 3, middle - HEIGHT / 2 - 2, width + 6, HEIGHT + 4);
    }

    private double across(double value) {
        return x.share(value) * plot.getWidth();
    }

    private double up(double value) {
        return y.share(value) * plot.getHeight();
    }
}
