package org.growthline.web.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.growthline.engine.sensitivity.Lever;
import org.growthline.engine.sensitivity.WhatIf;
import org.growthline.program.findings.studies.StudyFindings;
import org.growthline.web.report.Chart;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Section;
import org.growthline.web.report.Series;
import org.growthline.web.report.Series.Point;

/** The time to goal for each pair of management strategy and fix effectiveness. */
final class FixMap {
    /** The map's colours part at these multiples of the planned test time. */
    private static final double[] BANDS = {0.5, 1, 2, 5, Double.POSITIVE_INFINITY};

    private FixMap() {}

    /** Empty for a model without fix effectiveness. */
    static Optional<Section> of(WhatIf whatIf, Measure measure) {
        if (!whatIf.levers().contains(Lever.FIX_EFFECTIVENESS)) {
            return Optional.empty();
        }
        double planned = whatIf.timeline().last().laggedEnd();
        List<List<Point>> cells = Stream.<List<Point>>generate(ArrayList::new)
                .limit(BANDS.length + 1)
                .toList();
        double leastStrategy = Math.min(0.5, Math.floor(20 * whatIf.value(Lever.MANAGEMENT_STRATEGY)) / 20);
        double leastEffectiveness = Math.min(0.4, Math.floor(20 * whatIf.value(Lever.FIX_EFFECTIVENESS)) / 20);
        for (long row = Math.max(1, Math.round(20 * leastStrategy)); row <= 20; row++) {
            for (long column = Math.max(1, Math.round(20 * leastEffectiveness)); column <= 20; column++) {
                WhatIf one =
                        whatIf.with(Lever.MANAGEMENT_STRATEGY, row / 20.0).with(Lever.FIX_EFFECTIVENESS, column / 20.0);
                Double time = one.timeToGoal();
                int band = time == null
                        ? BANDS.length
                        : (int) DoubleStream.of(BANDS)
                                .filter(limit -> time > limit * planned * (1 + 1e-9))
                                .count();
                if (one.finalMtbf() != null) {
                    String label = time == null ? measure.words("sensitivity.neverInline") : measure.of(time);
                    cells.get(band).add(Point.of(column / 20.0, row / 20.0).labelled(label));
                }
            }
        }
        List<Series> series =
                new ArrayList<>(Series.shades(measure.parts("sensitivity.bandsOfMap"), Series.Style.CELLS, cells::get));
        series.add(Series.marker(
                whatIf.fromTime() > 0
                        ? measure.words("sensitivity.thisProgram")
                        : measure.words("sensitivity.thisPlan"),
                whatIf.value(Lever.FIX_EFFECTIVENESS),
                whatIf.value(Lever.MANAGEMENT_STRATEGY)));
        Chart.Axis x =
                Chart.Axis.of(Levers.label(Lever.FIX_EFFECTIVENESS, measure)).from(leastEffectiveness - 0.025, 1.025);
        Chart.Axis y =
                Chart.Axis.of(Levers.label(Lever.MANAGEMENT_STRATEGY, measure)).from(leastStrategy - 0.025, 1.025);
        Chart chart = Chart.of(measure.words("sensitivity.timeToGoal"), x, y, series);
        return Optional.of(measure.titled("map", "sensitivity.mapTitle")
                .lead(new StudyFindings.Mapped(planned))
                .chart(chart.enlarged())
                .build());
    }
}
