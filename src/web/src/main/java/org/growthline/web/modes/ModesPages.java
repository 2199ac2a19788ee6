package org.growthline.web.modes;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.growthline.logs.plain.ModeTable;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.findings.fits.ModeFindings;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.frame.ConferenceForm;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.frame.ResultFiles;
import org.growthline.web.http.ConflictException;
import org.growthline.web.http.Form;
import org.growthline.web.http.Heavy;
import org.growthline.web.http.MenuItem;
import org.growthline.web.http.Pager;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Request;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Note;
import org.growthline.web.report.Section;
import org.growthline.web.report.Sheet;
import org.growthline.web.store.Programs;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The Failure modes page. */
@Path("/programs/{id}/modes")
public class ModesPages {
    private final Request request;
    private final Programs programs;
    private final Clock clock;

    private final ResultFiles files;

    ModesPages(Request request, Programs programs, Clock clock, ResultFiles files) {
        this.files = files;
        this.clock = clock;
        this.request = request;
        this.programs = programs;
    }

    @CheckedTemplate(basePath = "modes")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance modes(
                ProgramHeader program,
                Section summary,
                @Nullable Section fixes,
                List<Section> breakdowns,
                List<Note> notes,
                Editor editor,
                String empty);
    }

    /** One page of modes, with their inputs in {@code form} as CLASS.0, FEF.0 and so on. */
    public record Editor(
            List<ScoredMode> modes,
            Form form,
            Form query,
            Pager pager,
            String defaultEffectiveness,
            OpenQuestions questions) {
        public List<MenuItem> classes() {
            return MenuItem.CLASSES;
        }

        public String effectivenessHint(ScoredMode mode) {
            return mode.fixable() ? defaultEffectiveness : "";
        }

        public String fixHint(ScoredMode mode) {
            return mode.delayed()
                    ? Words.of("modeScoring.notIn")
                    : mode.fixable() ? Words.of("modeEditor.fixedAtFailure") : "";
        }

        public boolean secondFixes() {
            return modes.stream().anyMatch(ScoredMode::refixable);
        }

        public List<String> fields() {
            return Stream.of(ModeField.values()).map(ModeField::name).toList();
        }
    }

    @GET
    @Allow(Access.VIEWER)
    public Response show(@RestPath long id) {
        return Pages.show(page(
                programs.analysis(id),
                ConferenceForm.blank(programs.program(id).state().decisions(), LocalDate.now(clock))));
    }

    @POST
    @Allow(Access.EDITOR)
    public Response save(@RestPath long id) {
        Form form = request.form();
        OpenQuestions questions = new OpenQuestions();
        return Pages.submit(form, () -> saved(id, form, questions), () -> page(programs.analysis(id), form, questions));
    }

    private Response saved(long id, Form form, OpenQuestions questions) {
        Analysis after = programs.shown(
                programs.change(id, change -> new ModeForms(change, form, questions).edit(request.htmx())));
        // The other changes are stored by now, so one bad cell costs only itself.
        if (!questions.heldCells().isEmpty()) {
            throw new ConflictException(Words.of("modeEditor.saveAgain"));
        }
        form.done();
        return request.htmx()
                ? Pages.show(page(after, new Form()))
                : Pages.redirect(pager(Integer.MAX_VALUE / 2).here() + "#editor", Words.of("modeEditor.saved"));
    }

    @POST
    @Path("import")
    @Allow(Access.EDITOR)
    public Response importTable(@RestPath long id) {
        Form form = new Form();
        return Pages.submit(form, () -> tableImported(id, form), () -> page(programs.analysis(id), form));
    }

    private Response tableImported(long id, Form form) {
        Request.Attachment file = request.file("file");
        if (file == null) {
            throw new InvalidInputException("file", Words.of("modeEditor.chooseTable"));
        }
        List<ModeTable.Item> items = ModeTable.read(file.content());
        List<String> unknown =
                programs.changed(id, change -> new ModeForms(change, form, new OpenQuestions()).importTable(items));
        return Pages.redirect(ProgramHeader.Tab.MODES.of(request), imported(items.size(), unknown));
    }

    private static String imported(int rows, List<String> unknown) {
        String read = Figures.count(rows - unknown.size(), "mode");
        String named = unknown.stream().limit(10).collect(Collectors.joining(", "));
        if (unknown.isEmpty()) {
            return Words.of("modeEditor.imported", read);
        }
        return unknown.size() > 10
                ? Words.of("modeEditor.importedButMany", read, named, unknown.size() - 10)
                : Words.of("modeEditor.importedButSome", read, named);
    }

    @GET
    @Path("results.{format}")
    @Heavy(Heavy.DOCUMENT)
    @Allow(Access.VIEWER)
    public Response download(@RestPath long id, @RestPath String format) {
        Analysis analysis = programs.analysis(id);
        ModesReport report = new ModesReport(analysis, ScoredMode::name);
        List<Section> sections = new ArrayList<>(List.of(report.summary()));
        sections.addAll(breakdowns(analysis));
        report.fixes().ifPresent(sections::add);
        Sheet modes = ModeList.sheet(analysis, request.query().value("q"));
        return files.download(analysis, Words.of("modeEditor.fileSubject"), format, sections, modes);
    }

    private Pager pager(int total) {
        return Pager.of(total, request.query(), ProgramHeader.Tab.MODES.of(request), "q");
    }

    private TemplateInstance page(Analysis analysis, Form typed) {
        return page(analysis, typed, new OpenQuestions());
    }

    /** The page as stored, with whatever was typed in a refused form laid over it. */
    private TemplateInstance page(Analysis analysis, Form typed, OpenQuestions questions) {
        Form query = request.query();
        List<ScoredMode> found = ModeList.found(analysis, query.value("q"));
        Pager pager = pager(found.size());
        List<ScoredMode> shown = pager.slice(found);
        Form sent = typed.copy();
        Map<String, Integer> rows = IntStream.range(0, Pager.SIZE)
                .boxed()
                .filter(i -> sent.has("key." + i))
                .collect(Collectors.toMap(i -> sent.value("key." + i), i -> i, (a, b) -> a));
        for (int i = 0; i < shown.size(); i++) {
            for (ModeField field : ModeField.values()) {
                String old = field + "." + rows.get(shown.get(i).key());
                boolean changed = sent.has(old) && !sent.value(old).equals(sent.value("was." + old));
                typed.set("was." + field + "." + i, field.of(shown.get(i)))
                        .set(field + "." + i, changed ? sent.value(old) : field.of(shown.get(i)));
            }
        }
        ModesReport report = new ModesReport(analysis, ScoredMode::name);
        return Templates.modes(
                ProgramHeader.of(analysis, ProgramHeader.Tab.MODES),
                report.summary(),
                report.fixes().orElse(null),
                breakdowns(analysis),
                notes(analysis),
                new Editor(shown, typed, query, pager, Figures.exact(analysis.defaultFixEffectiveness()), questions),
                empty(analysis));
    }

    private static List<Section> breakdowns(Analysis analysis) {
        return Stream.concat(BreakdownReport.subsystems(analysis).stream(), BreakdownReport.units(analysis).stream())
                .toList();
    }

    private static List<Note> notes(Analysis analysis) {
        Measure measure = Measure.of(analysis);
        int unclassified = ModeFindings.unclassified(analysis.ledger());
        return Stream.concat(
                        unclassified == 0
                                ? Stream.empty()
                                : Stream.of(Note.plain(measure.say(new ModeFindings.ToClassify(unclassified)))),
                        analysis.ledger().notes().stream().map(measure::say).map(Note::warning))
                .toList();
    }

    /** Why there is nothing to show; empty if there is something. */
    private static String empty(Analysis analysis) {
        return !analysis.ledger().modes().isEmpty()
                ? ""
                : analysis.counted().isEmpty()
                        ? Words.of("modeEditor.emptyWithoutLog")
                        : analysis.data().onlyCounts()
                                ? Measure.of(analysis).words("modeEditor.emptyWithCounts")
                                : Words.of("modeEditor.emptyWithoutNames");
    }
}
