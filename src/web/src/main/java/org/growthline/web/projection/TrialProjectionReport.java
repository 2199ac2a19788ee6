package org.growthline.web.projection;

import java.util.Comparator;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.growthline.engine.Figures;
import org.growthline.engine.oneshot.OneShotProjection;
import org.growthline.engine.oneshot.OneShotStanding;
import org.growthline.engine.oneshot.Reliabilities;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.TrialProjection;
import org.growthline.program.analysis.TrialResults;
import org.growthline.program.findings.fits.FitFindings;
import org.growthline.program.findings.fits.TrialFindings;
import org.growthline.program.findings.status.MetricStatus;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Measure;
import org.growthline.web.report.MethodNote;
import org.growthline.web.report.Section;
import org.growthline.web.report.Table;
import org.growthline.web.report.Term;

/** Hall and Mosleh's projection for a one-shot system, from its last closed phase. */
final class TrialProjectionReport {
    private static final int MOST_MODES = 20;

    private TrialProjectionReport() {}

    /** What the status shows of it. */
    static void inStatus(Section.Builder section, Analysis analysis, TrialProjection outlook) {
        Measure measure = Measure.of(analysis);
        analysis.position()
                .ifPresent(now -> section.fact(
                        Term.PROJECTED,
                        measure.level(now.mtbf()),
                        analysis.finished()
                                ? "with the last fixes in"
                                : "next step: "
                                        + measure.replanned(
                                                analysis.targetBeforeReplanning()
                                                        .orElse(null),
                                                now.target())));
        FitFindings.cutOff(analysis).ifPresent(cutOff -> section.remark(cutOff, "status"));
        workings(section, outlook.standing());
    }

    /** Modes are left unnamed, since a review may have to hide them. */
    static Section section(Analysis analysis, TrialResults results) {
        Measure measure = Measure.of(analysis);
        Section.Builder section = measure.section("projection", "Projection");
        TrialProjection outlook = results.projection().orElse(null);
        if (outlook == null) {
            return section.lead(MetricStatus.obstacle(analysis)).build();
        }
        OneShotStanding standing = outlook.standing();
        section.lead(TrialFindings.headline(analysis, outlook))
                .fact(
                        "Last closed phase, as tested",
                        measure.level(Reliabilities.mtbf(1 - (double) standing.failed() / standing.trials())),
                        standing.failed() + " of " + measure.exact(standing.trials()) + " failed");
        OneShotProjection projection = standing.projection();
        if (projection != null) {
            section.fact(
                            Term.PROJECTED,
                            measure.level(Reliabilities.mtbf(projection.projectedReliability())),
                            "approximate 80% bounds "
                                    + measure.bounds(
                                                    Reliabilities.mtbf(standing.lower()),
                                                    Reliabilities.mtbf(standing.upper()))
                                            .text())
                    .fact(
                            "Share in the modes seen",
                            Figures.percent(projection.shrinkage()),
                            "of the chance of failure")
                    .table(credits(outlook))
                    .remark(MethodNote.HALL_AND_MOSLEH);
        }
        FitFindings.cutOff(analysis).ifPresent(section::note);
        TrialFindings.warnings(analysis, results).stream()
                .filter(one -> !(one instanceof TrialFindings.Falling))
                .forEach(section::warning);
        workings(section, standing);
        return section.build();
    }

    private static Table.Builder credits(TrialProjection outlook) {
        record Alike(int trials, double effectiveness) {}
        Table.Builder table =
                Table.of("What it credits", "Number of modes", "Trials that each failed", "Fix effectiveness");
        outlook.modes().stream()
                .collect(Collectors.groupingBy(
                        one -> new Alike(one.trials(), one.effectiveness()),
                        () -> new TreeMap<>(Comparator.comparingInt(Alike::trials)
                                .thenComparingDouble(Alike::effectiveness)
                                .reversed()),
                        Collectors.counting()))
                .entrySet()
                .stream()
                .limit(MOST_MODES)
                .forEach(group -> table.row(
                        Cell.exact((double) group.getValue()),
                        Cell.exact(group.getKey().trials),
                        group.getKey().effectiveness == 0
                                ? Cell.text("No open fix")
                                : Cell.figure(group.getKey().effectiveness)));
        return table;
    }

    private static void workings(Section.Builder section, OneShotStanding standing) {
        OneShotProjection projection = standing.projection();
        if (projection != null) {
            section.working(
                    "Projected MTBF",
                    "Π [1 − (1 − d_i) θ N_i / T] × exp(−(1 − θ) N / T), over the modes of the last closed phase; θ is fitted to how often they repeat",
                    "T = #, θ = #, R = #",
                    standing.trials(),
                    projection.shrinkage(),
                    projection.projectedReliability());
        }
        section.working(
                "Status",
                projection == null
                        ? "the phase's exact 80% bounds against the plan; too close to call if it lies between them"
                        : "the projection against the plan; a miss is too close to call within the exact 80% bounds that these trials would give had they shown it",
                "# to # against #",
                standing.lower(),
                standing.upper(),
                standing.target());
    }
}
