package org.growthline.web.incidents;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.growthline.logs.FileKind;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.commands.incidents.LogsEnd;
import org.growthline.program.commands.incidents.MergeReadings;
import org.growthline.program.commands.incidents.MergeResult;
import org.growthline.program.commands.incidents.ReplaceMeter;
import org.growthline.program.record.Names;
import org.growthline.program.record.incidents.MeterChange;
import org.growthline.program.record.incidents.MeterReading;
import org.growthline.program.scoring.DataNotes;
import org.growthline.program.scoring.Meters;
import org.growthline.program.scoring.PhaseData;
import org.growthline.program.scoring.ScoredProgram;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.database.Documents;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.http.ConflictException;
import org.growthline.web.http.Form;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Request;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Note;
import org.growthline.web.store.Change;
import org.growthline.web.store.Programs;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Meter readings typed in a grid, and replaced meters. */
@Path("/programs/{id}/meters")
public class MeterPages {
    private final Request request;
    private final Programs programs;

    MeterPages(Request request, Programs programs) {
        this.request = request;
        this.programs = programs;
    }

    @CheckedTemplate(basePath = "incidents")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance meters(
                ProgramHeader program,
                MeterGrid grid,
                @Nullable PhaseData logsEnd,
                List<MeterChange> changes,
                List<String> units,
                Form replacement,
                List<Note> notes);
    }

    /** Stores readings that come from no file. {@code history} is recorded if they change anything. */
    static void enter(Change change, MergeReadings typed, String summary, String history) {
        MergeResult<MeterReading> merged = typed.into(change.scored());
        if (change.addBatch(FileKind.METERS, () -> null, merged.batch(), merged.after(), summary) != null) {
            change.record(history);
        }
    }

    static void replace(Change change, ReplaceMeter command) {
        MeterChange meter = command.change();
        change.setDecisions(command.in(change.scored()));
        change.record(Words.of(
                "incidentPages.meterReplaced",
                Names.ofUnit(meter.unit()),
                meter.date(),
                Figures.exact(meter.oldMeter()),
                Figures.exact(meter.newMeter())));
    }

    @GET
    @Allow(Access.VIEWER)
    public Response show(@RestPath long id) {
        Form query = request.query();
        Form replacement = new Form().set("file", query.value("file")).set("kind", query.value("kind"));
        return Pages.show(page(id, new Form(), replacement));
    }

    @POST
    @Allow(Access.EDITOR)
    public Response save(@RestPath long id) {
        Form form = request.form();
        return Pages.submit(
                form,
                () -> {
                    String summary = programs.changed(id, change -> save(change, form));
                    return Pages.redirect(address(), Words.of("incidentPages.metersFollowed", summary));
                },
                () -> page(id, form, new Form()));
    }

    /** Returns what was typed, in brief. */
    private static String save(Change change, Form form) {
        MeterGrid.Typed typed = MeterGrid.read(form, change.state().dated());
        form.done();
        List<String> unseen = typed.replaced().stream()
                .filter(one -> !one.shown())
                .map(MeterGrid.Replaced::words)
                .toList();
        if (!unseen.isEmpty() && !form.value("seen").equals(Documents.fingerprint(unseen))) {
            throw new ConflictException(
                    Words.of("incidentPages.readMeanwhile", Measure.NONE.say(DataNotes.Some.of(unseen))),
                    Documents.fingerprint(unseen));
        }
        String readings = Figures.count(typed.readings().rows().size(), "reading");
        int cleared = typed.readings().cleared().size();
        String summary = cleared == 0
                ? Words.of("incidentPages.typed", readings)
                : Words.of("incidentPages.typedAndCleared", readings, cleared);
        List<String> replaced =
                typed.replaced().stream().map(MeterGrid.Replaced::words).toList();
        String history = replaced.isEmpty()
                ? Words.of("incidentPages.metersSaved", summary)
                : Words.of("incidentPages.metersSavedOver", summary, Measure.NONE.say(DataNotes.Some.of(replaced)));
        enter(change, typed.readings(), summary, history);
        return summary;
    }

    @POST
    @Path("replacements")
    @Allow(Access.EDITOR)
    public Response declare(@RestPath long id) {
        Form form = request.form();
        return Pages.submit(form, () -> declared(id, form), () -> page(id, new Form(), form));
    }

    private Response declared(long id, Form form) {
        ReplaceMeter command = ReplaceMeter.checked(
                form.value("unit"),
                form.date("date"),
                requireNonNullElse(form.number("oldMeter"), Double.NaN),
                requireNonNullElse(form.number("newMeter"), Double.NaN),
                form.checks());
        // It may have been a refused file that led here, and only such a file can bring a unit that is not on record.
        int file = form.integer("file", 0);
        FileKind refused = form.value("kind").equals(FileKind.METERS.id()) ? FileKind.METERS : FileKind.INCIDENTS;
        programs.change(id, change -> {
            Meters meters = change.scored().meters();
            if (file == 0
                    && !meters.units().isEmpty()
                    && meters.name(command.change().unit()) == null) {
                throw new InvalidInputException("unit", Words.of("incidentPages.noSuchUnit"));
            }
            replace(change, command);
        });
        return Pages.redirect(
                file > 0 ? request.program() + "/uploads/" + file + "?kind=" + refused.id() : address(),
                Words.of("incidentPages.replacementSaved"));
    }

    @POST
    @Path("replacements/withdraw")
    @Allow(Access.EDITOR)
    public Response withdraw(@RestPath long id) {
        Form form = request.form();
        LocalDate date = form.date("date");
        if (date == null) {
            throw new InvalidInputException("date", Words.of("incidentPages.whichReplacement"));
        }
        programs.change(id, change -> {
            change.setDecisions(ReplaceMeter.withdraw(
                    change.state().decisions(), new MeterReading(form.value("unit"), date, 0).slot()));
        });
        return Pages.redirect(address(), Words.of("incidentPages.replacementWithdrawn"));
    }

    private String address() {
        return request.program() + "/meters";
    }

    private TemplateInstance page(long id, Form typed, Form replacement) {
        Analysis analysis = programs.analysis(id);
        ScoredProgram program = analysis.program();
        return Templates.meters(
                ProgramHeader.of(analysis, ProgramHeader.Tab.DATA),
                MeterGrid.of(program, request.query(), address(), typed),
                LogsEnd.undated(program).filter(PhaseData::closed).orElse(null),
                program.state().decisions().meterChanges(),
                program.meters().units(),
                replacement,
                Measure.of(analysis).warnings(program.notes()));
    }
}
