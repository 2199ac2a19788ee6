package org.growthline.web.slides;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.apache.poi.xslf.usermodel.XSLFChart;
import org.growthline.web.report.Chart;
import org.growthline.web.report.Series;
import org.junit.jupiter.api.Test;

class BarChartTest {
    /** Such a waterfall is frozen in reviews that version 2 made. */
    @Test
    void aBarThatPassesBelowZeroIsCutThere() throws IOException {
        Series steps = Series.of(
                "Steps",
                Series.Style.BARS,
                List.of(Series.Point.between(0, -3.0, 10.0, null), Series.Point.between(1, 4.0, -3.0, null)));
        try (XMLSlideShow show = new XMLSlideShow()) {
            XSLFChart drawn = show.createChart();
            BarChart.draw(
                    drawn,
                    Chart.of(
                            "Waterfall",
                            Chart.Axis.fromZero("MTBF"),
                            Chart.Axis.rows(List.of("Down", "Up")),
                            List.of(steps)));
            assertThat(drawn.getCTChart().getPlotArea().getBarChartArray(0).getSerList())
                    .flatMap(series -> series.getVal().getNumRef().getNumCache().getPtList().stream()
                            .map(point -> Double.valueOf(point.getV()))
                            .toList())
                    .containsExactly(0.0, 0.0, 10.0, 4.0);
        }
    }
}
