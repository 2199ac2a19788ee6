package org.growthline.web.uploads;

import static java.util.Objects.requireNonNull;
import static org.growthline.web.report.Cell.exact;
import static org.growthline.web.report.Cell.figure;
import static org.growthline.web.report.Cell.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.growthline.engine.projection.Standing;
import org.growthline.program.Finding;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.commands.phases.LogComparison;
import org.growthline.program.commands.phases.UploadLog;
import org.growthline.program.findings.uploads.UploadFindings;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.scoring.FailureLedger;
import org.growthline.program.scoring.PhaseData;
import org.growthline.program.scoring.PhaseSource;
import org.growthline.web.report.Measure;
import org.growthline.web.report.ReviewBasis;
import org.growthline.web.report.Section;
import org.growthline.web.report.Table;
import org.jspecify.annotations.Nullable;

/** What storing a phase's plain log would change. */
record LogChanges(Analysis before, Analysis after, UploadLog.Uploaded uploaded, Measure measure) {
    /** The section on the file's failures, if it has any, and the one on the changes. */
    List<Section> sections(Optional<Section.Builder> failures, FailureLog log) {
        return Stream.concat(failures.map(this::withPhasesAndModes).stream(), Stream.of(changes(log)))
                .toList();
    }

    private Section withPhasesAndModes(Section.Builder failures) {
        if (uploaded.parts().size() > 1) {
            failures.note(new UploadFindings.Split(uploaded.parts().stream()
                    .map(part -> new UploadFindings.Share(
                            before.phase(part.phase()).name(), part.log().failures()))
                    .toList()));
        }
        UploadFindings.newModes(before.program().ledger(), after.program().ledger())
                .ifPresent(failures::remark);
        return failures.build();
    }

    private Section changes(FailureLog log) {
        Section.Builder section = measure.section("changes", Words.of("drafts.changes"));
        Table.Builder table = measure.table("logUploads.changesTable");
        List<Finding> replaced = new ArrayList<>();
        for (UploadLog.Part part : uploaded.parts()) {
            PhaseData present = before.program().phase(part.phase());
            FailureLog was = present.log();
            PhaseSource next = after.program().phase(part.phase()).data();
            FailureLog will = next.log();
            table.row(
                    text(Words.of("logUploads.failuresIn", measure.say(ReviewBasis.Figure.FAILURES), present.name())),
                    was == null ? figure(null) : exact(present.data().failures()),
                    exact(next.failures()));
            table.row(
                    text(measure.words("logUploads.endOf", present.name())),
                    exact(was == null ? present.endTime() : was.endTime()),
                    exact(will.endTime()));
            if (was != null) {
                replaced.add(new UploadFindings.Replaces(
                        present.name(),
                        requireNonNull(present.stored()).fileName(),
                        LogComparison.missing(will, was),
                        LogComparison.missing(was, will)));
            }
        }
        figures(
                table,
                measure.words("logUploads.demonstrated"),
                a -> a.latest().map(latest -> latest.demonstrated().mtbf()).orElse(null));
        figures(
                table,
                measure.words("logUploads.projected"),
                a -> a.position().map(Standing.Check::mtbf).orElse(null));
        table.row(
                text(Words.of("logUploads.status")),
                text(before.status().label()),
                text(after.status().label()));
        if (!replaced.isEmpty()) {
            replaced.add(UploadFindings.Notice.EARLIER_KEPT);
        }
        section.lead(replaced).table(table);
        int carried = uploaded.parts().stream()
                .mapToInt(part -> part.annotations().rowEdits().size())
                .sum();
        if (carried > 0) {
            section.note(new UploadFindings.EditsCarried(carried));
        }
        if (uploaded.droppedEdits() > 0) {
            section.warning(new UploadFindings.EditsDropped(uploaded.droppedEdits()));
        }
        int last = uploaded.last().phase();
        if (!after.phase(last).counted()) {
            section.warning(UploadFindings.Notice.EARLIER_PHASE_MISSING);
        }
        after.phases().stream()
                .filter(phase -> phase.number() > last
                        && phase.shift() != before.phase(phase.number()).shift())
                .forEach(phase -> section.warning(new UploadFindings.MovesAlong(
                        phase.name(), requireNonNull(phase.log()).endTime())));
        FailureLedger modes = after.program().ledger();
        modes.notes().forEach(section::warning);
        UploadFindings.workWaits(before.program().ledger(), modes).ifPresent(section::warning);
        disagreements(section, LogComparison.disagreements(log, before.state().modeEdits(), modes.aliases()));
        UploadFindings.rescored(before.program().ledger(), modes).forEach(section::warning);
        return section.build();
    }

    private void figures(Table.Builder table, String name, Function<Analysis, @Nullable Double> value) {
        table.row(text(name), measure.cell(value.apply(before)), measure.cell(value.apply(after)));
    }

    private void disagreements(Section.Builder section, List<LogComparison.Disagreement> found) {
        if (!found.isEmpty()) {
            Table.Builder table = measure.table("logUploads.disagreementsTable");
            found.stream()
                    .limit(UploadFindings.LISTED)
                    .forEach(one -> table.row(
                            text(one.mode()), text(one.what()), text(one.onThePage()), text(one.inTheFile())));
            section.warning(new UploadFindings.Disagrees(found.size())).table(table);
        }
    }
}
