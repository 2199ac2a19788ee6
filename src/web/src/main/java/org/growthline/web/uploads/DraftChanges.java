package org.growthline.web.uploads;

import static java.util.Objects.requireNonNull;
import static org.growthline.web.report.Cell.exact;
import static org.growthline.web.report.Cell.figure;
import static org.growthline.web.report.Cell.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.growthline.engine.Figures;
import org.growthline.engine.projection.Standing;
import org.growthline.program.Finding;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.findings.uploads.UploadFindings;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.logs.Row;
import org.growthline.program.record.modes.ModeEdit;
import org.growthline.program.record.modes.ModeEdits;
import org.growthline.program.scoring.PhaseData;
import org.growthline.web.report.Measure;
import org.growthline.web.report.ReviewBasis;
import org.growthline.web.report.Section;
import org.growthline.web.report.Table;
import org.jspecify.annotations.Nullable;

/** What storing a plain log would change. */
record DraftChanges(Analysis before, Draft draft, Measure measure) {
    Optional<Section> section() {
        if (draft.last().phase() == 0) {
            return Optional.empty();
        }
        Section.Builder section = measure.section("changes", "What would change");
        Table.Builder table = Table.of("What would change", "Figure", "Now", "After");
        List<Finding> replaced = new ArrayList<>();
        for (Uploads.Part part : draft.parts()) {
            PhaseData present = before.program().phase(part.phase());
            FailureLog was = present.log();
            PhaseData next = draft.after().program().phase(part.phase());
            FailureLog will = next.data().log();
            table.row(
                    text(measure.say(ReviewBasis.Figure.FAILURES) + " in " + present.name()),
                    was == null ? figure(null) : exact(present.data().failures()),
                    exact(next.data().failures()));
            table.row(
                    text(measure.withUnit("End of " + present.name())),
                    exact(was == null ? present.endTime() : was.endTime()),
                    exact(will.endTime()));
            if (was != null) {
                replaced.add(new UploadFindings.Replaces(
                        present.name(),
                        requireNonNull(present.stored()).fileName(),
                        missing(will, was),
                        missing(was, will)));
            }
        }
        figures(
                table,
                "Demonstrated MTBF",
                a -> a.latest().map(latest -> latest.demonstrated().mtbf()).orElse(null));
        figures(
                table,
                "Projected MTBF",
                a -> a.position().map(Standing.Check::mtbf).orElse(null));
        table.row(
                text("Status"),
                text(before.status().label()),
                text(draft.after().status().label()));
        if (!replaced.isEmpty()) {
            replaced.add(UploadFindings.Notice.EARLIER_KEPT);
        }
        section.lead(replaced).table(table);
        int carried = draft.parts().stream()
                .mapToInt(part -> part.annotations().rowEdits().size())
                .sum();
        if (carried > 0) {
            section.note(new UploadFindings.EditsCarried(carried));
        }
        if (draft.droppedEdits() > 0) {
            section.warning(new UploadFindings.EditsDropped(draft.droppedEdits()));
        }
        if (!draft.after().phase(draft.last().phase()).counted()) {
            section.warning(UploadFindings.Notice.EARLIER_PHASE_MISSING);
        }
        draft.after().phases().stream()
                .filter(phase -> phase.number() > draft.last().phase()
                        && phase.shift() != before.phase(phase.number()).shift())
                .forEach(phase -> section.warning(new UploadFindings.MovesAlong(
                        phase.name(), requireNonNull(phase.log()).endTime())));
        draft.after().program().ledger().notes().forEach(section::warning);
        UploadFindings.workWaits(
                        before.program().ledger(), draft.after().program().ledger())
                .ifPresent(section::warning);
        conflicts(section);
        UploadFindings.rescored(
                        before.program().ledger(), draft.after().program().ledger())
                .forEach(section::warning);
        return Optional.of(section.build());
    }

    private void figures(Table.Builder table, String name, Function<Analysis, @Nullable Double> value) {
        table.row(
                text(measure.levelHeading(name)),
                measure.cell(value.apply(before)),
                measure.cell(value.apply(draft.after())));
    }

    /** How many counted rows of one log the other lacks. */
    private static long missing(FailureLog from, FailureLog other) {
        Map<Row, Long> have = other.rows().stream()
                .filter(Row::counts)
                .collect(Collectors.groupingBy(Draft::identity, HashMap::new, Collectors.counting()));
        return from.rows().stream()
                .filter(row -> row.counts() && have.merge(Draft.identity(row), -1L, Long::sum) < 0)
                .count();
    }

    private void conflicts(Section.Builder section) {
        FailureLog log = draft.reading().log();
        ModeEdits edits = before.state().modeEdits();
        Table.Builder table =
                Table.of("Set on the page, and different in this file", "Mode", "What", "On the page", "In the file");
        Set<String> seen = new HashSet<>();
        int found = 0;
        for (Row row : edits.byKey().isEmpty() ? List.<Row>of() : log.rows()) {
            if (!row.counts() || row.mode() == null || !seen.add(requireNonNull(row.modeKey()))) {
                continue;
            }
            ModeEdit edit = edits.of(draft.after().program().ledger().aliases().resolve(requireNonNull(row.modeKey())));
            Double assessed = log.fixEffectiveness().get(row.mode());
            if (edit.classification() != null
                    && row.classification() != null
                    && edit.classification() != row.classification()
                    && found++ < UploadFindings.LISTED) {
                table.row(
                        text(row.mode()),
                        text("Class"),
                        text(edit.classification().name()),
                        text(row.classification().name()));
            }
            if (edit.fixEffectiveness() != null
                    && assessed != null
                    && !assessed.equals(edit.fixEffectiveness())
                    && found++ < UploadFindings.LISTED) {
                table.row(
                        text(row.mode()),
                        text("Fix effectiveness"),
                        text(Figures.exact(edit.fixEffectiveness())),
                        text(Figures.exact(assessed)));
            }
        }
        if (found > 0) {
            section.warning(new UploadFindings.Disagrees(found)).table(table);
        }
    }
}
