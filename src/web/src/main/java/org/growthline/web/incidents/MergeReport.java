package org.growthline.web.incidents;

import static org.growthline.web.report.Cell.exact;
import static org.growthline.web.report.Cell.figure;
import static org.growthline.web.report.Cell.text;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.program.commands.incidents.MergeResult;
import org.growthline.program.findings.uploads.UploadFindings;
import org.growthline.program.findings.uploads.UploadWarnings;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.scoring.DataNotes;
import org.growthline.program.scoring.PhaseColumn;
import org.growthline.program.scoring.PhaseData;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Measure;
import org.growthline.web.report.ReviewBasis;
import org.growthline.web.report.ReviewBasis.Figure;
import org.growthline.web.report.Section;
import org.growthline.web.report.Table;

/** What the preview of a dated file shows: what is new, changed and gone, and what storing it would do. */
record MergeReport<T>(
        Intake<T> intake, MergeResult<T> merged, ProgramAnalysis before, ProgramAnalysis after, LocalDate today) {
    static final int LISTED = 30;
    static final int NEW_LISTED = 8;

    List<Section> sections() {
        return Stream.of(Optional.of(account()), Optional.of(effect()), conflicts())
                .flatMap(Optional::stream)
                .toList();
    }

    Differences<T> differences() {
        return new Differences<>(
                intake.kind.columns(),
                merged,
                intake.kind.rulings(before.state().decisions()));
    }

    private Measure measure() {
        return Measure.of(after.metrics().get(0));
    }

    private Section account() {
        int gone = merged.gone().size();
        Section.Builder section = measure()
                .section("merge", Words.of("datedUploads.account"))
                .lead(new UploadFindings.Merging(intake.tally(merged)));
        UploadWarnings.of(before.scored(), after.scored(), today).forEach(section::warning);
        after.scored().notes().stream().filter(DataNotes.Leap.class::isInstance).forEach(section::warning);

        if (gone > 0 && merged.batch().removed().isEmpty()) {
            section.warning(new UploadFindings.Lacks(gone));
        }
        intake.kind.doubt(intake, merged).ifPresent(section::warning);
        if (!merged.changed().isEmpty()) {
            section.table(differences().grouped());
        }
        if (gone > 0) {
            section.table(first(LISTED, Words.of("datedUploads.goneRows"), merged.gone()));
        }
        if (!merged.added().isEmpty()) {
            section.table(first(NEW_LISTED, Words.of("datedUploads.newRows"), merged.added()));
        }
        return section.build();
    }

    private Table.Builder first(int listed, String what, List<T> rows) {
        return Column.table(
                caption(what, rows.size(), listed),
                intake.kind.columns(),
                rows.stream().limit(listed));
    }

    private Section effect() {
        Section.Builder section = measure().section("changes", Words.of("drafts.changes"));
        Table.Builder phases = measure().table("datedUploads.phasesTable");
        for (PhaseData phase : after.scored().phases()) {
            FailureLog log = phase.log();
            int incidents = (int) after.scored().incidents().stream()
                    .filter(one -> phase.holds(one.scored().date()))
                    .count();
            if (log != null && (phase.dated() || incidents > 0)) {
                phases.row(
                        text(phase.name()),
                        text(phase.dated() ? phase.label() : Words.of("datedUploads.logCountsInstead")),
                        text(String.valueOf(phase.lastDay())),
                        Cell.time(log.endTime() - log.startTime()),
                        exact(incidents),
                        phase.dated() ? exact(log.failures()) : figure(null));
            }
        }
        Table.Builder figures = measure().table("datedUploads.resultsTable");
        for (Analysis is : after.metrics()) {
            Map<Figure, String> now =
                    ReviewBasis.figuresOf(before.metric(is.metric().id()).orElseThrow());
            Map<Figure, String> then = ReviewBasis.figuresOf(is);
            for (Figure figure : List.of(Figure.FAILURES, Figure.DEMONSTRATED, Figure.PROJECTED, Figure.STATUS)) {
                String metric = figure == Figure.FAILURES ? is.metric().name() : "";
                String label = Measure.of(is).say(figure);
                figures.row(text(metric), text(label), text(now.get(figure)), text(then.get(figure)));
            }
        }
        after.scored().notes().stream()
                .filter(note -> !(note instanceof DataNotes.Leap))
                .forEach(section::warning);
        after.scored().ledger().notes().forEach(section::warning);
        UploadFindings.workWaits(before.scored().ledger(), after.scored().ledger())
                .ifPresent(section::warning);
        if (after.scored().phases().stream().anyMatch(PhaseData::dated)) {
            section.table(phases);
        }
        intake.kind.report(section, after.scored(), measure());
        return after.scored().incidents().isEmpty()
                ? section.build()
                : section.table(figures).build();
    }

    private Optional<Section> conflicts() {
        List<PhaseColumn.Conflict> conflicts =
                new PhaseColumn(after.scored().phases(), after.scored().incidents()).conflicts();
        if (conflicts.isEmpty()) {
            return Optional.empty();
        }
        String caption = caption(Words.of("datedUploads.conflicts"), conflicts.size(), LISTED);
        Table.Builder table = measure().table("datedUploads.conflictsTable", caption);
        conflicts.stream()
                .limit(LISTED)
                .forEach(one -> table.row(
                        text(one.incident().report()),
                        text(one.incident().date().toString()),
                        text(one.incident().phase()),
                        text(one.byDate().name())));
        Section.Builder section = measure().section("conflicts", Words.of("datedUploads.conflictsTitle"));
        return Optional.of(section.table(table).build());
    }

    static String caption(String what, int count, int listed) {
        return count > listed ? Words.of("datedUploads.firstOf", what, listed, Figures.exact(count)) : what;
    }
}
