package org.growthline.web.projection;

import static org.growthline.web.report.Cell.figure;
import static org.growthline.web.report.Cell.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.findings.fits.AlternativeFit;
import org.growthline.program.record.decisions.Alternative;
import org.growthline.web.report.Measure;
import org.growthline.web.report.MethodNote;
import org.growthline.web.report.Section;
import org.growthline.web.report.Series;
import org.growthline.web.report.Table;

/** A gap and a change of slope, beside the usual fit. */
final class AlternativesReport {
    private final Measure measure;
    private final Map<Alternative, Optional<AlternativeFit>> fits = new LinkedHashMap<>();

    AlternativesReport(Analysis analysis) {
        measure = Measure.of(analysis);
        analysis.state().decisions().alternatives().forEach(one -> fits.put(one, AlternativeFit.of(analysis, one)));
    }

    void addTo(Section.Builder section) {
        Table.Builder table = measure.table("tracking.alternativeFitsTable");
        fits.forEach((one, fit) -> table.row(
                text(measure.say(AlternativeFit.Span.of(one))),
                figure(fit.map(AlternativeFit::beta).orElse(null)),
                figure(fit.map(AlternativeFit::mtbf).orElse(null)),
                text(fit.map(found -> measure.say(found.basis()))
                        .orElse(measure.words("tracking.tooFewFailureTimes")))));
        if (!fits.isEmpty()) {
            section.table(table).remark(MethodNote.ALTERNATIVE_FITS);
        }
    }

    List<Series> curves(double end) {
        return fits.entrySet().stream()
                .flatMap(one -> one.getValue().stream().map(fit -> {
                    boolean gap = one.getKey().kind() == Alternative.Kind.GAP;
                    String name =
                            gap ? measure.words("tracking.withGap") : measure.words("tracking.afterChangeOfSlope");
                    return Series.curve(name, Series.Style.LINE, fit.from(), end, fit.mtbfAt()::applyAsDouble)
                            .shaded(gap ? 1 : 3);
                }))
                .toList();
    }
}
