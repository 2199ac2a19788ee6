package org.growthline.web.projection;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.growthline.engine.projection.Ampm;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.Evaluation;
import org.growthline.engine.projection.Mode;
import org.growthline.engine.projection.Projection;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.Milestone;
import org.growthline.web.report.Chart;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Series;

/** The charts beside Crow's projection: how new modes have been found, and how the result has moved. */
final class ProjectionCharts {
    private ProjectionCharts() {}

    static Chart discovery(Analysis analysis, Evaluation evaluation) {
        double end = evaluation.evidence().endTime();
        List<Mode> modes = evaluation.evidence().bModes();
        double[] delayed = modes.stream()
                .filter(mode -> mode.classification() == Classification.BD)
                .mapToDouble(Mode::firstTime)
                .toArray();
        List<Series> series = new ArrayList<>(List.of(
                Series.cumulative(Words.of("projection.bdModesSeen"), delayed),
                Series.curve(
                        Words.of("projection.crowsDiscoveryFunction"),
                        Series.Style.LINE,
                        0,
                        end,
                        requireNonNull(evaluation.nominal()).discovery()::modes)));
        Ampm ampm = evaluation.assessment().ampm();
        if (ampm != null) {
            if (modes.size() > delayed.length) {
                double[] all = modes.stream().mapToDouble(Mode::firstTime).toArray();
                series.add(Series.cumulative(Words.of("projection.bdAndBcModesSeen"), all)
                        .shaded(2));
            }
            series.add(
                    Series.curve("AMPM", Series.Style.LINE, 0, end, ampm::modes).shaded(2));
        }
        return Chart.of(
                Words.of("projection.discoveryOfNewModes"),
                Measure.of(analysis).timeAxis(end),
                Chart.Axis.count(Words.of("projection.modesSeen")),
                series);
    }

    static Chart drift(Analysis analysis) {
        BiFunction<String, ToDoubleFunction<Projection>, Series> line = (name, value) -> Series.of(
                name,
                Series.Style.LINE,
                analysis.milestones().stream()
                        .filter(m -> m.projection() != null)
                        .map(m -> Series.Point.of(
                                m.tracking().time(), value.applyAsDouble(requireNonNull(m.projection()))))
                        .toList());
        List<Series.Point> demonstrated = analysis.milestones().stream()
                .map(Milestone::tracking)
                .filter(one -> one.time() <= analysis.closedTime())
                .map(one -> Series.Point.of(one.time(), one.demonstrated().mtbf()))
                .toList();
        Measure measure = Measure.of(analysis);
        double end = analysis.closedTime();
        double goal = analysis.plan().goalMtbf();
        Series projected = line.apply(measure.words("projection.projected"), Projection::projectedMtbf);
        Series potential = line.apply(measure.words("projection.growthPotential"), Projection::growthPotentialMtbf);
        Series dots = Series.of(measure.words("projection.demonstrated"), Series.Style.DOTS, demonstrated);
        Series level = Series.level(measure.words("projection.goal"), Series.Style.GOAL, goal, 0, end);
        return measure.chart(
                measure.words("projection.howResultHasMoved"),
                measure.timeAxis(end),
                List.of(projected, potential.shaded(1), dots.shaded(3), level));
    }
}
