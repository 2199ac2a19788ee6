package org.growthline.web.overview;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.growthline.program.analysis.Analysis;
import org.growthline.web.forecast.Forecasts;
import org.growthline.web.http.Form;
import org.growthline.web.plan.GrowthChart;
import org.growthline.web.report.Chart;

/** The Overview's growth chart as its tick boxes have it, for the page and for its download. */
@ApplicationScoped
public class OverviewCharts {
    private final Forecasts forecasts;

    OverviewCharts(Forecasts forecasts) {
        this.forecasts = forecasts;
    }

    public Chart of(Analysis analysis, Form view) {
        return GrowthChart.of(analysis)
                .add(view.ticked("fan") ? forecasts.of(analysis).fan() : List.of())
                .boxed(view.ticked("box"))
                .build(view.ticked("calendar"));
    }
}
