package org.growthline.web.phases;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.growthline.engine.Figures;
import org.growthline.engine.projection.Event;
import org.growthline.program.Lazy;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.record.logs.Annotations;
import org.growthline.program.record.logs.CountLine;
import org.growthline.program.record.logs.Row;
import org.growthline.program.scoring.PhaseData;
import org.growthline.program.scoring.PhaseSource;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.web.http.Form;
import org.growthline.web.http.MenuItem;
import org.growthline.web.http.Pager;
import org.growthline.web.report.Measure;
import org.jspecify.annotations.Nullable;

/** One page of a log's rows, as a search finds them. */
public record Listing(Form query, Pager pager, List<Shown> rows) {
    /** A row with its mode as the program scores it, and what was done to it on the page. */
    public record Shown(Row row, String event, String classification, String mode, String remark, boolean edited) {
        /** Whether it has a line in the file, and was not added on the page. */
        public boolean inTheFile() {
            return row.line() > 0 && row.line() < CountLine.OF_INTERVALS;
        }
    }

    static Listing of(Analysis analysis, PhaseData phase, Form query, IntFunction<Pager> pages) {
        PhaseSource.PlainLog source = phase.plainLog().orElseThrow();
        List<CountLine> lines = source.lines();
        String search = query.value("q").toLowerCase(Locale.ROOT);
        Map<Integer, Annotations.RowEdit> edits = source.stored().annotations().rowEdits().stream()
                .collect(Collectors.toMap(edit -> edit.row().line(), edit -> edit));
        Function<CountLine, Shown> show =
                line -> shown(analysis, source, line, edits.get(line.row().line()));
        List<CountLine> found =
                search.isEmpty() ? lines : Lazy.filtered(lines, line -> matches(show.apply(line), search));
        Pager pager = pages.apply(found.size());
        return new Listing(query, pager, pager.slice(found).stream().map(show).toList());
    }

    public List<MenuItem> events() {
        return List.of(
                new MenuItem("F", Words.of("phasePages.failure")), new MenuItem("I", Words.of("phasePages.fixPutIn")));
    }

    public List<MenuItem> classes() {
        return MenuItem.CLASSES;
    }

    private static Shown shown(
            Analysis analysis, PhaseSource source, CountLine line, Annotations.@Nullable RowEdit edit) {
        Row row = line.row();
        ScoredMode mode = analysis.program().ledger().named(row.modeKey());
        String done = edit != null
                ? Words.of(
                        !row.counts()
                                ? "phasePages.excludedBy"
                                : row.line() < 0 ? "phasePages.addedBy" : "phasePages.correctedBy",
                        edit.author(),
                        edit.reason())
                : row.excluded() != null ? Words.of("phasePages.excluded", row.excluded()) : "";
        String note = requireNonNullElse(row.fullNote(), "");
        String remark =
                done.isEmpty() || note.isEmpty() ? done + note : done.contains(note) ? done : note + " · " + done;
        return new Shown(
                row,
                event(Measure.of(analysis), source, line),
                mode != null
                        ? mode.classLabel()
                        : row.classification() == null
                                ? ""
                                : row.classification().name(),
                mode != null ? mode.name() : requireNonNullElse(row.mode(), ""),
                remark,
                edit != null);
    }

    private static String event(Measure measure, PhaseSource source, CountLine line) {
        Row row = line.row();
        if (row.event() == Event.Kind.I) {
            return Words.of("phasePages.fix");
        }
        if (row.counts()) {
            return source.timed() ? Words.of("phasePages.failure") : Figures.count(line.failures(), "failure");
        }
        return row.time() == 0 ? measure.words("phasePages.rowWithoutTime") : Words.of("phasePages.failure");
    }

    private static boolean matches(Shown shown, String search) {
        return shown.classification.equalsIgnoreCase(search)
                || (search.equals("fix") && shown.row.event() == Event.Kind.I)
                || (!search.equals("a")
                        && (shown.mode + " " + shown.remark)
                                .toLowerCase(Locale.ROOT)
                                .contains(search))
                || (Character.isDigit(search.charAt(0))
                        && Figures.plain(shown.row.time()).startsWith(search.replace(",", "")));
    }
}
