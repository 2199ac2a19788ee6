package org.growthline.web.slides;

import java.awt.geom.Rectangle2D;
import org.apache.poi.util.Units;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrosses;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickLabelPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickMark;
import org.apache.poi.xddf.usermodel.chart.DisplayBlanks;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.XDDFChartLegend;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xslf.usermodel.XSLFChart;
import org.growthline.web.report.Chart;
import org.growthline.web.report.OfficeText;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTValAx;
import org.openxmlformats.schemas.drawingml.x2006.main.CTRegularTextRun;
import org.openxmlformats.schemas.drawingml.x2006.main.CTTextBody;
import org.openxmlformats.schemas.drawingml.x2006.main.CTTextCharacterProperties;

/** A chart as one of the slide's own. This has what both kinds share: the frame, the legend and the axes. */
final class SlideCharts {
    private static final double TEXT = 11;

    private SlideCharts() {}

    static void draw(Deck deck, Chart chart, Rectangle2D place) {
        XSLFChart drawn = deck.slide().getSlideShow().createChart();
        Rectangle2D frame = new Rectangle2D.Double(
                Units.toEMU(place.getX()),
                Units.toEMU(place.getY()),
                Units.toEMU(place.getWidth()),
                Units.toEMU(place.getHeight()));
        deck.slide().addChart(drawn, frame);
        drawn.setAutoTitleDeleted(true);
        drawn.displayBlanksAs(DisplayBlanks.GAP);
        drawn.getCTChartSpace().addNewRoundedCorners().setVal(false);
        CTTextBody text = drawn.getCTChartSpace().addNewTxPr();
        text.addNewBodyPr();
        CTTextCharacterProperties usual = text.addNewP().addNewPPr().addNewDefRPr();
        usual.setSz((int) (100 * TEXT));
        usual.addNewLatin().setTypeface(TextStyle.FONT);
        if (chart.series().size() > 1) {
            XDDFChartLegend legend = drawn.getOrAddLegend();
            legend.setPosition(LegendPosition.BOTTOM);
            legend.setOverlay(false);
        }
        if (chart.y().categories().isEmpty()) {
            new LineChart(drawn, chart).draw(place.getWidth(), place.getHeight());
        } else {
            BarChart.draw(drawn, chart);
        }
    }

    static XDDFValueAxis axis(XSLFChart chart, AxisPosition side, String title, AxisRange span) {
        XDDFValueAxis axis = chart.createValueAxis(side);
        axis.setTitle(OfficeText.line(title));
        axis.setMinimum(span.stored(span.min()));
        axis.setMaximum(span.stored(span.max()));
        if (span.scale() == Chart.Scale.LOG) {
            axis.setLogBase(10);
        } else {
            axis.setMajorUnit(span.step());
        }
        axis.setNumberFormat(span.format());
        axis.setCrosses(AxisCrosses.MIN);
        axis.setTickLabelPosition(AxisTickLabelPosition.LOW);
        axis.setMinorTickMark(AxisTickMark.NONE);
        axis.getOrAddMajorGridProperties().setLineProperties(new XDDFLineProperties(SeriesLook.fill(TextStyle.RULE)));
        // The library ties every format to the sheet's, and leaves a title's size to the viewer.
        CTValAx own = chart.getCTChart()
                .getPlotArea()
                .getValAxArray(chart.getCTChart().getPlotArea().sizeOfValAxArray() - 1);
        own.getNumFmt().setSourceLinked(false);
        CTRegularTextRun run = own.getTitle().getTx().getRich().getPArray(0).getRArray(0);
        CTTextCharacterProperties type = run.isSetRPr() ? run.getRPr() : run.addNewRPr();
        type.setSz((int) (100 * TEXT));
        type.setB(false);
        return axis;
    }
}
