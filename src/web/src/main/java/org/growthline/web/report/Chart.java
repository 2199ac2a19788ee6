package org.growthline.web.report;

import static org.growthline.web.report.Cell.text;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.growthline.engine.Figures;
import org.growthline.program.record.plans.MetricKind;
import org.growthline.web.database.Documents;
import org.jspecify.annotations.Nullable;

/**
 * A chart as the server describes it. Every number is computed here, so that no formula exists in JavaScript.
 *
 * @param box the items of a box under the plot; empty for none
 */
public record Chart(String title, Axis x, Axis y, List<Series> series, boolean large, List<String> box) {
    private static final int TABLE_ROWS = 12;
    private static final Set<Series.Style> LISTED_WHOLE =
            EnumSet.of(Series.Style.STEPS, Series.Style.DEMONSTRATED, Series.Style.PROJECTED, Series.Style.CELLS);

    /**
     * An axis.
     *
     * @param categories the labels of a bar chart's rows
     */
    public record Axis(
            String title,
            Scale scale,
            @Nullable Double min,
            @Nullable Double max,
            List<String> categories) {
        public static Axis of(String title) {
            return new Axis(title, Scale.LINEAR, null, null, List.of());
        }

        public static Axis fromZero(String title) {
            return of(title).from(0.0, null);
        }

        public static Axis count(String title) {
            return fromZero(title).scaled(Scale.COUNT);
        }

        public static Axis rows(List<String> categories) {
            return new Axis("", Scale.LINEAR, null, null, categories);
        }

        public Axis from(@Nullable Double least, @Nullable Double most) {
            return new Axis(title, scale, least, most, categories);
        }

        public Axis scaled(Scale other) {
            return new Axis(title, other, other == Scale.LOG ? null : min, other == Scale.LOG ? null : max, categories);
        }

        Cell cell(@Nullable Double value) {
            if (value == null) {
                return text("");
            }
            return switch (scale) {
                case DATE -> Cell.date(LocalDate.ofEpochDay(Math.round(value)));
                case PERCENT -> Cell.percent(value);
                case ODDS -> text(Odds.of(value));
                case RELIABILITY -> Cell.number(Figures.of(value, MetricKind.ONE_SHOT.digits(value)), value);
                case LINEAR, COUNT, LOG -> value == Math.rint(value) ? Cell.exact(value) : Cell.figure(value);
            };
        }
    }

    /** Dates are days since 1970. Odds are percentages that are written in steps of 5. */
    public enum Scale {
        LINEAR,
        COUNT,
        LOG,
        DATE,
        PERCENT,
        ODDS,
        RELIABILITY
    }

    public static Chart of(String title, Axis x, Axis y, List<Series> series) {
        return new Chart(
                title, x, y, series.stream().filter(s -> !s.points().isEmpty()).toList(), false, List.of());
    }

    /** The same chart across the page's whole width. */
    public Chart enlarged() {
        return new Chart(title, x, y, series, true, box);
    }

    public Chart boxed(List<String> items) {
        return new Chart(title, x, y, series, large, items);
    }

    /** Whether it has too few values to draw a line. */
    public boolean blank() {
        return series.stream()
                .allMatch(one ->
                        one.points().stream().filter(point -> point.y() != null).count() < 2);
    }

    public String json() {
        return Documents.write(this);
    }

    /** The chart's numbers, with a dozen points standing for each curve. */
    public Table table() {
        boolean bars = !y.categories().isEmpty();
        Table.Builder table = bars
                ? Measure.NONE.table("reports.barsTable", title, x.title())
                : Measure.NONE.table("reports.pointsTable", title, x.title(), y.title());
        for (Series one : series) {
            listed(one, bars)
                    .mapToObj(one.points()::get)
                    .filter(point -> point.y() != null || point.low() != null)
                    .forEach(point -> table.row(bars ? barRow(one, point) : pointRow(one, point)));
        }
        return table.build();
    }

    /** The indexes of the points that the table lists. */
    private static IntStream listed(Series one, boolean bars) {
        int size = one.points().size();
        return size <= TABLE_ROWS || bars || LISTED_WHOLE.contains(one.style())
                ? IntStream.range(0, size)
                : IntStream.range(0, TABLE_ROWS).map(i -> i * (size - 1) / (TABLE_ROWS - 1));
    }

    private List<Cell> barRow(Series one, Series.Point point) {
        String row = y.categories().get((int) point.x()) + (point.label() == null ? "" : ": " + point.label());
        return List.of(text(one.name()), text(row), x.cell(point.low()), x.cell(point.y()), text(""), text(""));
    }

    private List<Cell> pointRow(Series one, Series.Point point) {
        // Odds are worded when the chart is made, so that a frozen review keeps its words.
        boolean odds = y.scale() == Scale.ODDS;
        Cell label = text(odds ? "" : point.label());
        Cell value = odds && point.label() != null ? text(point.label()) : y.cell(point.y());
        return List.of(text(one.name()), label, x.cell(point.x()), value, y.cell(point.low()), y.cell(point.high()));
    }
}
