package org.growthline.web.report;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.growthline.engine.Figures;
import org.growthline.engine.projection.Standing;
import org.growthline.program.Finding;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.CrowProjection;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.program.analysis.TrackingResult;
import org.growthline.program.record.ProgramState;

/**
 * What a review was computed from. The next review is compared with this; its link never shows it.
 *
 * @param figures each metric's headline figures as they were worded, by the metric's id
 */
public record ReviewBasis(ProgramState state, Map<Integer, Map<Figure, String>> figures) {
    /** The figures that reviews compare. */
    public enum Figure implements Finding {
        STATUS,
        TEST_TIME,
        FAILURES,
        DEMONSTRATED,
        PROJECTED,
        GROWTH_POTENTIAL,
        END_OF_TEST,
        GOAL
    }

    public static ReviewBasis of(ProgramAnalysis program) {
        return new ReviewBasis(
                program.state(),
                program.metrics().stream()
                        .collect(Collectors.toMap(one -> one.metric().id(), ReviewBasis::figuresOf)));
    }

    public static Map<Figure, String> figuresOf(Analysis analysis) {
        Measure measure = Measure.of(analysis);
        Optional<TrackingResult> latest = analysis.latest();
        Optional<CrowProjection> crow = analysis.crow();
        Optional<Double> demonstrated = latest.map(one -> one.demonstrated().mtbf());
        Optional<Double> projected = analysis.position().map(Standing.Check::mtbf);
        Optional<Double> potential = crow.map(one -> one.projection().growthPotentialMtbf());
        Optional<Double> atEnd = crow.map(one -> one.standing().atEnd().mtbf());
        int failures = latest.map(TrackingResult::failures).orElse(0);
        return new EnumMap<>(Map.of(
                Figure.STATUS, analysis.status().label(),
                Figure.TEST_TIME, measure.exact(analysis.timeSoFar()),
                Figure.FAILURES, Figures.exact(failures),
                Figure.DEMONSTRATED, measure.level(demonstrated.orElse(null)),
                Figure.PROJECTED, measure.level(projected.orElse(null)),
                Figure.GROWTH_POTENTIAL, measure.level(potential.orElse(null)),
                Figure.END_OF_TEST, measure.level(atEnd.orElse(null)),
                Figure.GOAL, measure.level(analysis.plan().goalMtbf())));
    }

    /** Empty for a metric that the program did not have then. */
    public Map<Figure, String> figures(int metric) {
        return figures.getOrDefault(metric, Map.of());
    }
}
