package org.growthline.web.slides;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFNoFillProperties;
import org.apache.poi.xddf.usermodel.XDDFShapeProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.LayoutMode;
import org.apache.poi.xddf.usermodel.chart.LayoutTarget;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.apache.poi.xddf.usermodel.chart.ScatterStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFManualLayout;
import org.apache.poi.xddf.usermodel.chart.XDDFNumericalDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFScatterChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xslf.usermodel.XSLFChart;
import org.growthline.program.Words;
import org.growthline.web.report.Chart;
import org.growthline.web.report.OfficeText;
import org.growthline.web.report.Series;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTDLbl;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTDLbls;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTErrBars;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTLegendEntry;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTNumDataSource;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTNumRef;
import org.openxmlformats.schemas.drawingml.x2006.chart.STDLblPos;
import org.openxmlformats.schemas.drawingml.x2006.chart.STErrBarType;
import org.openxmlformats.schemas.drawingml.x2006.chart.STErrDir;
import org.openxmlformats.schemas.drawingml.x2006.chart.STErrValType;
import org.openxmlformats.schemas.drawingml.x2006.main.CTRegularTextRun;
import org.openxmlformats.schemas.drawingml.x2006.main.CTTextBody;
import org.openxmlformats.schemas.drawingml.x2006.main.CTTextCharacterProperties;
import org.openxmlformats.schemas.drawingml.x2006.main.STTextWrappingType;

/** Lines and points, as a scatter chart. Its labels ride on an unseen series, so that each can be given a free place. */
final class LineChart {
    private static final double LEFT = 66;
    private static final double RIGHT = 28;
    private static final double TOP = 6;
    private static final double AXIS = 46;
    private static final double LEGEND_ROW = 17;

    private final XSLFChart drawn;
    private final Chart chart;
    private final AxisRange x;
    private final AxisRange y;
    private final ChartSheet sheet;
    private final XDDFScatterChartData data;

    LineChart(XSLFChart drawn, Chart chart) {
        this.drawn = drawn;
        this.chart = chart;
        List<Series.Point> all =
                chart.series().stream().flatMap(one -> one.points().stream()).toList();
        x = AxisRange.of(chart.x(), all.stream().mapToDouble(Series.Point::x));
        y = AxisRange.of(
                chart.y(),
                all.stream().flatMap(point -> Stream.ofNullable(point.y())).mapToDouble(value -> value));
        sheet = new ChartSheet(drawn);
        XDDFValueAxis across =
                SlideCharts.axis(drawn, AxisPosition.BOTTOM, chart.x().title(), x);
        XDDFValueAxis up = SlideCharts.axis(drawn, AxisPosition.LEFT, chart.y().title(), y);
        across.setCrossBetween(AxisCrossBetween.MIDPOINT_CATEGORY);
        up.setCrossBetween(AxisCrossBetween.MIDPOINT_CATEGORY);
        data = (XDDFScatterChartData) drawn.createData(ChartTypes.SCATTER, across, up);
        data.setStyle(ScatterStyle.LINE_MARKER);
        data.setVaryColors(false);
    }

    void draw(double width, double height) {
        double plotWidth = width - LEFT - RIGHT;
        double plotHeight = height - TOP - AXIS - legendHeight(width);
        XDDFManualLayout layout = drawn.getOrAddManualLayout();
        layout.setTarget(LayoutTarget.INNER);
        layout.setXMode(LayoutMode.EDGE);
        layout.setYMode(LayoutMode.EDGE);
        layout.setX(LEFT / width);
        layout.setY(TOP / height);
        layout.setWidthRatio(plotWidth / width);
        layout.setHeightRatio(plotHeight / height);
        List<Series> shown = chart.series().stream()
                .map(one -> one.style() == Series.Style.PAUSES ? onTheAxis(one, plotWidth, plotHeight) : one)
                .toList();
        List<ChartLabels.Placed> labels = chart.y().scale() == Chart.Scale.ODDS
                ? List.of()
                : ChartLabels.place(shown, x, y, plotWidth, plotHeight);
        int length = Math.max(
                labels.size(),
                shown.stream().mapToInt(one -> one.points().size()).max().orElse(0));
        shown.forEach(one -> add(one, length));
        if (!labels.isEmpty()) {
            addLabels(labels, length);
        }
        if (!labels.isEmpty() && drawn.getCTChart().isSetLegend()) {
            CTLegendEntry entry = drawn.getCTChart().getLegend().addNewLegendEntry();
            entry.addNewIdx().setVal(shown.size());
            entry.addNewDelete().setVal(true);
        }
        drawn.plot(data);
    }

    /** Viewers set a legend in columns as wide as its longest entry. */
    private double legendHeight(double width) {
        double entry = 45
                + chart.series().stream()
                        .mapToDouble(one -> TextStyle.SMALL.width(one.name()))
                        .max()
                        .orElse(0);
        return chart.series().size() < 2
                ? 0
                : 10 + LEGEND_ROW * Math.ceil(chart.series().size() / Math.max(1, Math.floor(width / entry)));
    }

    private Series onTheAxis(Series pauses, double width, double height) {
        List<Series.Point> points = new ArrayList<>();
        for (int i = 0; i + 1 < pauses.points().size(); i += 2) {
            double from = x.share(pauses.points().get(i).x());
            double to = x.share(pauses.points().get(i + 1).x());
            double more = Math.max(0, 10 / width - (to - from)) / 2;
            double level = y.at(4 / height);
            points.addAll(List.of(
                    Series.Point.of(x.at(from - more), level),
                    Series.Point.of(x.at(to + more), level),
                    Series.Point.of(x.at(to + more), null)));
        }
        return Series.of(pauses.name(), pauses.style(), points);
    }

    private void add(Series one, int length) {
        SeriesLook look = SeriesLook.of(one);
        List<Series.Point> points = padded(one.points(), length);
        XDDFScatterChartData.Series series = series(one.name(), points);
        series.setLineProperties(look.stroke());
        series.setMarkerStyle(look.marker());
        if (look.marked()) {
            series.setMarkerSize((short) look.width());
            XDDFShapeProperties marker =
                    new XDDFShapeProperties(series.getCTScatterSer().getMarker().addNewSpPr());
            marker.setFillProperties(SeriesLook.fill(look.color()));
            marker.setLineProperties(new XDDFLineProperties(SeriesLook.fill(look.color())));
        }
        if (look.marked() && points.stream().anyMatch(point -> point.low() != null)) {
            CTErrBars bars = series.getCTScatterSer().addNewErrBars();
            bars.addNewErrDir().setVal(STErrDir.Y);
            bars.addNewErrBarType().setVal(STErrBarType.BOTH);
            bars.addNewErrValType().setVal(STErrValType.CUST);
            bars.addNewNoEndCap().setVal(false);
            refer(bars.addNewPlus(), Words.of("deck.toUpperBound"), column(points, p -> distance(p.y(), p.high())));
            refer(bars.addNewMinus(), Words.of("deck.toLowerBound"), column(points, p -> distance(p.low(), p.y())));
            new XDDFShapeProperties(bars.addNewSpPr())
                    .setLineProperties(new XDDFLineProperties(SeriesLook.fill(look.color())));
        }
    }

    private void addLabels(List<ChartLabels.Placed> labels, int length) {
        List<Series.Point> places =
                labels.stream().map(one -> Series.Point.of(one.x(), one.y())).toList();
        XDDFScatterChartData.Series series = series(Words.of("deck.labelSeries"), padded(places, length));
        series.setLineProperties(new XDDFLineProperties(new XDDFNoFillProperties()));
        series.setMarkerStyle(MarkerStyle.NONE);
        CTDLbls all = series.getCTScatterSer().addNewDLbls();
        for (int i = 0; i < labels.size(); i++) {
            CTDLbl label = all.addNewDLbl();
            label.addNewIdx().setVal(i);
            CTTextBody body = label.addNewTx().addNewRich();
            body.addNewBodyPr().setWrap(STTextWrappingType.NONE);
            CTRegularTextRun run = body.addNewP().addNewR();
            CTTextCharacterProperties type = run.addNewRPr();
            type.setSz((int) (100 * ChartLabels.SIZE));
            type.setB(true);
            type.setSolidFill(SeriesLook.fill(labels.get(i).look().color()).getXmlObject());
            run.setT(OfficeText.line(labels.get(i).text()));
            label.addNewDLblPos().setVal(STDLblPos.CTR);
            label.addNewShowVal().setVal(true);
            Stream.of(
                            label.addNewShowLegendKey(),
                            label.addNewShowCatName(),
                            label.addNewShowSerName(),
                            label.addNewShowPercent(),
                            label.addNewShowBubbleSize())
                    .forEach(flag -> flag.setVal(false));
        }
        Stream.of(
                        all.addNewShowLegendKey(),
                        all.addNewShowVal(),
                        all.addNewShowCatName(),
                        all.addNewShowSerName(),
                        all.addNewShowPercent(),
                        all.addNewShowBubbleSize())
                .forEach(flag -> flag.setVal(false));
    }

    private XDDFScatterChartData.Series series(String name, List<Series.Point> points) {
        XDDFScatterChartData.Series series = (XDDFScatterChartData.Series) data.addSeries(
                sheet.numbers(chart.x().title(), column(points, point -> x.stored(point.x()))),
                sheet.numbers(name, column(points, Series.Point::y)));
        sheet.title(series, name);
        series.setSmooth(false);
        return series;
    }

    /** LibreOffice draws a series that is shorter than the longest on to the origin, so the rest of each is gaps. */
    private static List<Series.Point> padded(List<Series.Point> points, int length) {
        Series.Point gap = Series.Point.of(points.get(points.size() - 1).x(), null);
        return Stream.concat(points.stream(), Stream.generate(() -> gap))
                .limit(length)
                .toList();
    }

    private static List<@Nullable Double> column(
            List<Series.Point> points, Function<Series.Point, @Nullable Double> value) {
        List<@Nullable Double> values = new ArrayList<>();
        points.forEach(point -> values.add(value.apply(point)));
        return values;
    }

    private static @Nullable Double distance(@Nullable Double from, @Nullable Double to) {
        return from == null || to == null ? null : to - from;
    }

    private void refer(CTNumDataSource target, String heading, List<@Nullable Double> values) {
        XDDFNumericalDataSource<Double> source = sheet.numbers(heading, values);
        CTNumRef reference = target.addNewNumRef();
        reference.setF(source.getDataRangeReference());
        source.fillNumericalCache(reference.addNewNumCache());
    }
}
