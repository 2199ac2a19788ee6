package org.growthline.web.uploads;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.findings.uploads.UploadFindings;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.web.report.Chart;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Section;
import org.growthline.web.report.Series;

/** What a preview shows: the failures that a plain log gives, and what storing it would change. */
final class DraftReport {

    private final Analysis before;
    private final Draft draft;
    private final Measure measure;

    DraftReport(Analysis before, Draft draft, Measure measure) {
        this.before = before;
        this.draft = draft;
        this.measure = measure;
    }

    List<Section> sections() {
        return Stream.of(failures(), new DraftChanges(before, draft, measure).section())
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Section> failures() {
        FailureLog log = draft.reading().log();
        if (log.failures() == 0) {
            return Optional.empty();
        }
        Section.Builder section = measure.section("failures", "The failures");
        double[] times = log.failureTimes();
        if (!measure.oneShot()) {
            UploadFindings.endsEarly(log).ifPresent(section::warning);
        }
        if (draft.parts().size() > 1) {
            section.note(new UploadFindings.Split(draft.parts().stream()
                    .map(part -> new UploadFindings.Share(
                            before.phase(part.phase()).name(), part.log().failures()))
                    .toList()));
        }
        section.chart(Chart.of(
                "Cumulative failures in this file",
                measure.timeAxis(0).from(log.startTime(), log.endTime()),
                Chart.Axis.count("Failures"),
                List.of(
                        log.hasCounts()
                                ? Series.running("Failures", log.totals())
                                : Series.cumulative(
                                        "Failures",
                                        measure.oneShot()
                                                ? DoubleStream.of(times)
                                                        .distinct()
                                                        .toArray()
                                                : times))));
        if (!measure.oneShot()) {
            section.remark(
                    new UploadFindings.TimeBase(draft.reading().times().label().toLowerCase(Locale.ROOT)));
        }
        if (draft.last().phase() > 0) {
            UploadFindings.newModes(
                            before.program().ledger(), draft.after().program().ledger())
                    .ifPresent(section::remark);
        }
        return Optional.of(section.build());
    }
}
