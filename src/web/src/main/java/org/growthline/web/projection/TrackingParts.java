package org.growthline.web.projection;

import static java.util.Objects.requireNonNullElse;
import static org.growthline.web.report.Cell.exact;
import static org.growthline.web.report.Cell.text;

import org.growthline.engine.Figures;
import org.growthline.engine.tracking.MtbfEstimate;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.scoring.PhaseData;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Section;
import org.growthline.web.report.Table;
import org.growthline.web.report.Term;
import org.jspecify.annotations.Nullable;

/** What the tracking of a test in time and of a test by trials have in common. */
record TrackingParts(Analysis analysis, Measure measure) {
    void addLowerBound(Section.Builder section, MtbfEstimate estimate) {
        section.fact(
                "tracking.lowerBoundFact",
                measure.level(estimate.oneSidedLower()),
                Figures.exact(100 * analysis.settings().confidence()));
    }

    void addBeta(Section.Builder section, double beta, @Nullable Double lambda) {
        section.fact(Term.BETA, Figures.of(beta), Words.of("tracking.lambda", Figures.of(lambda)));
    }

    /** Each phase's own average, beside its planned step. */
    Table.Builder phases() {
        Table.Builder table =
                measure.table("tracking.phasesTable", analysis.settings().boundsLabel());
        for (PhaseData phase : analysis.counted()) {
            MtbfEstimate average = phase.data().average(analysis.settings().confidence());
            table.row(
                    phase.running() ? text(Words.of("tracking.running", phase.name())) : text(phase.name()),
                    Cell.time(phase.data().length()),
                    exact(phase.data().failures()),
                    measure.cell(requireNonNullElse(average.mtbf(), Double.POSITIVE_INFINITY)),
                    measure.bounds(average.lower(), average.upper()),
                    measure.cell(analysis.course().step(phase.number() - 1)));
        }
        return table;
    }
}
