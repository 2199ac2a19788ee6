package org.growthline.web.slides;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.poi.xddf.usermodel.XDDFFillProperties;
import org.apache.poi.xddf.usermodel.XDDFNoFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisCrosses;
import org.apache.poi.xddf.usermodel.chart.AxisOrientation;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickLabelPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickMark;
import org.apache.poi.xddf.usermodel.chart.BarDirection;
import org.apache.poi.xddf.usermodel.chart.BarGrouping;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.XDDFBarChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFCategoryAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFCategoryDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xslf.usermodel.XSLFChart;
import org.growthline.web.report.Chart;
import org.growthline.web.report.Series;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTCatAx;

/** Horizontal bars. Those that all start at one value grow from the axis; a waterfall's stand on an unseen series. */
final class BarChart {
    private BarChart() {}

    static void draw(XSLFChart drawn, Chart chart) {
        List<Series.Point> all = chart.series().stream()
                .flatMap(one -> one.points().stream())
                .filter(point -> point.y() != null)
                .toList();
        Set<Double> starts = all.stream().map(BarChart::start).collect(Collectors.toSet());
        boolean floating = starts.size() > 1;
        XDDFCategoryAxis rows = drawn.createCategoryAxis(AxisPosition.LEFT);
        rows.setOrientation(AxisOrientation.MAX_MIN);
        rows.setTickLabelPosition(AxisTickLabelPosition.LOW);
        rows.setMajorTickMark(AxisTickMark.NONE);
        XDDFValueAxis values = SlideCharts.axis(
                drawn,
                AxisPosition.BOTTOM,
                chart.x().title(),
                AxisRange.of(
                        chart.x(), all.stream().flatMapToDouble(point -> DoubleStream.of(start(point), end(point)))));
        values.setCrosses(AxisCrosses.MAX);
        values.setTickLabelPosition(AxisTickLabelPosition.NEXT_TO);
        values.setCrossBetween(AxisCrossBetween.BETWEEN);
        XDDFBarChartData data = (XDDFBarChartData) drawn.createData(ChartTypes.BAR, rows, values);
        data.setBarDirection(BarDirection.BAR);
        data.setBarGrouping(floating ? BarGrouping.STACKED : BarGrouping.CLUSTERED);
        data.setOverlap((byte) 100);
        data.setGapWidth(50);
        data.setVaryColors(false);
        ChartSheet sheet = new ChartSheet(drawn);
        XDDFCategoryDataSource names = sheet.names(chart.y().categories());
        interface Bars {
            void add(
                    String name,
                    List<Series.Point> points,
                    ToDoubleFunction<Series.Point> length,
                    XDDFFillProperties fill);
        }
        Bars bars = (name, points, length, fill) -> {
            List<@Nullable Double> lengths =
                    new ArrayList<>(Collections.nCopies(chart.y().categories().size(), null));
            points.stream()
                    .filter(point -> point.y() != null)
                    .forEach(point -> lengths.set((int) point.x(), length.applyAsDouble(point)));
            XDDFBarChartData.Series series =
                    (XDDFBarChartData.Series) data.addSeries(names, sheet.numbers(name, lengths));
            sheet.title(series, name);
            series.setInvertIfNegative(false);
            series.setFillProperties(fill);
        };
        // Stacked bars cannot pass below zero, as the waterfall in an older review can. Its page cuts them there too.
        ToDoubleFunction<Series.Point> low = point -> Math.max(0, Math.min(start(point), end(point)));
        ToDoubleFunction<Series.Point> high = point -> Math.max(0, Math.max(start(point), end(point)));
        if (floating) {
            // It goes without a name, since viewers differ on which legend entry an index removes.
            bars.add(" ", all, low, new XDDFNoFillProperties());

        } else {
            CTCatAx axis = drawn.getCTChart().getPlotArea().getCatAxArray(0);
            axis.unsetCrosses();
            axis.addNewCrossesAt().setVal(starts.stream().findFirst().orElse(0.0));
        }
        chart.series()
                .forEach(one -> bars.add(
                        one.name(),
                        one.points(),
                        point -> floating ? high.applyAsDouble(point) - low.applyAsDouble(point) : end(point),
                        SeriesLook.fill(SeriesLook.of(one).color())));
        drawn.plot(data);
    }

    private static double start(Series.Point point) {
        return requireNonNullElse(point.low(), 0.0);
    }

    private static double end(Series.Point point) {
        return requireNonNull(point.y());
    }
}
