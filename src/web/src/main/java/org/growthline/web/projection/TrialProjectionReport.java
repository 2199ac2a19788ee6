package org.growthline.web.projection;

import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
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

    /** Adds the projection to the status, with its working. */
    static void inStatus(Section.Builder section, Analysis analysis, TrialProjection projected) {
        Measure measure = Measure.of(analysis);
        Double before = analysis.targetBeforeReplanning().orElse(null);
        analysis.position()
                .ifPresent(now -> section.fact(
                        Term.PROJECTED,
                        measure.level(now.mtbf()),
                        analysis.finished()
                                ? measure.words("projection.lastFixesIn")
                                : measure.words("projection.nextStep", measure.replanned(before, now.target()))));
        FitFindings.cutOff(analysis).ifPresent(cutOff -> section.remark(cutOff, "status"));
        workings(section, projected.standing());
    }

    /** Modes are left unnamed, since a review may have to hide them. */
    static Section section(Analysis analysis, TrialResults results) {
        Measure measure = Measure.of(analysis);
        Section.Builder section = measure.titled("projection", "projection.title");
        TrialProjection projected = results.projection().orElse(null);
        if (projected == null) {
            return section.lead(MetricStatus.obstacle(analysis)).build();
        }
        OneShotStanding standing = projected.standing();
        section.lead(TrialFindings.headline(analysis, projected))
                .fact(
                        "projection.lastPhaseFact",
                        measure.level(Reliabilities.mtbf(1 - (double) standing.failed() / standing.trials())),
                        standing.failed(),
                        measure.exact(standing.trials()));
        OneShotProjection projection = standing.projection();
        if (projection != null) {
            Cell bounds = measure.bounds(Reliabilities.mtbf(standing.lower()), Reliabilities.mtbf(standing.upper()));
            section.fact(
                            Term.PROJECTED,
                            measure.level(Reliabilities.mtbf(projection.projectedReliability())),
                            measure.words("projection.approximateBounds", bounds.text()))
                    .fact("projection.shareInModesSeenFact", Figures.percent(projection.shrinkage()))
                    .table(credits(projected, measure))
                    .remark(MethodNote.HALL_AND_MOSLEH);
        }
        FitFindings.cutOff(analysis).ifPresent(section::note);
        TrialFindings.warnings(analysis, results).stream()
                .filter(one -> !(one instanceof TrialFindings.Falling))
                .forEach(section::warning);
        workings(section, standing);
        return section.build();
    }

    private static Table.Builder credits(TrialProjection projected, Measure measure) {
        record Alike(int trials, double effectiveness) {}
        Table.Builder table = measure.table("projection.whatItCreditsTable");
        Map<Alike, Integer> groups = new TreeMap<>(Comparator.comparingInt(Alike::trials)
                .thenComparingDouble(Alike::effectiveness)
                .reversed());
        projected.modes().forEach(one -> groups.merge(new Alike(one.trials(), one.effectiveness()), 1, Integer::sum));
        groups.entrySet().stream().limit(MOST_MODES).forEach(group -> {
            Alike alike = group.getKey();
            Cell fix =
                    alike.effectiveness == 0 ? measure.text("projection.noOpenFix") : Cell.figure(alike.effectiveness);
            table.row(Cell.exact(group.getValue()), Cell.exact(alike.trials), fix);
        });
        return table;
    }

    private static void workings(Section.Builder section, OneShotStanding standing) {
        OneShotProjection projection = standing.projection();
        if (projection != null) {
            section.working(
                    "projection.projectedReliabilityWorking",
                    standing.trials(),
                    projection.shrinkage(),
                    projection.projectedReliability());
        }
        section.working(
                projection == null ? "projection.statusByBoundsWorking" : "projection.statusByProjectionWorking",
                standing.lower(),
                standing.upper(),
                standing.target());
    }
}
