package org.growthline.web.recovery;

import static org.growthline.web.report.Cell.figure;
import static org.growthline.web.report.Cell.text;

import java.util.Optional;
import java.util.Set;
import org.growthline.engine.projection.Estimate;
import org.growthline.program.Finding;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.findings.forecast.AssumptionChecks;
import org.growthline.program.findings.status.ResultFindings;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Measure;
import org.growthline.web.report.MethodNote;
import org.growthline.web.report.Section;
import org.growthline.web.report.Table;
import org.growthline.web.report.Wording;
import org.jspecify.annotations.Nullable;

/** The plan's parameters beside those that the data give. */
final class AssumptionsReport {
    private static final Set<AssumptionChecks.Parameter> TIMES = Set.of(
            AssumptionChecks.Parameter.INITIAL_MTBF,
            AssumptionChecks.Parameter.TIME_BETWEEN_NEW_MODES,
            AssumptionChecks.Parameter.GROWTH_POTENTIAL);

    private AssumptionsReport() {}

    /** {@code why} says why the gap is not split among its causes, unless there is simply no forecast. */
    static Optional<Section> of(Analysis analysis, @Nullable Finding why) {
        return ResultFindings.of(analysis)
                .assumptions()
                .map(assumptions -> section(analysis, assumptions))
                .map(section -> (why == null ? section : section.remark(why)).build());
    }

    private static Section.Builder section(Analysis analysis, AssumptionChecks assumptions) {
        Measure measure = Measure.of(analysis);
        Table.Builder table =
                measure.table("causes.assumptionsTable", analysis.settings().boundsLabel());
        for (AssumptionChecks.Compared one : assumptions.compared()) {
            String label = Wording.say(one.parameter(), "label", measure);
            Estimate estimate = one.estimate();
            table.row(
                    text(TIMES.contains(one.parameter()) ? label + measure.words("units.inTime") : label),
                    figure(one.planned()),
                    figure(estimate == null ? null : estimate.value()),
                    estimate == null || estimate.lower() == estimate.upper()
                            ? Cell.bounds(null, null)
                            : Cell.bounds(estimate.lower(), estimate.upper()),
                    new Cell(measure.say(one.judgement()), null, one.judgement().tone()),
                    text(Wording.say(one.parameter(), "source", measure)));
        }
        Section.Builder section = measure.titled("assumptions", "causes.assumptionsTitle")
                .lead(assumptions)
                .table(table);
        if (assumptions.ofBaseline()) {
            section.remark(MethodNote.PLANNED_IS_BASELINE);
        }
        return section;
    }
}
