package org.growthline.web.phases;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.commands.phases.CloseLog;
import org.growthline.program.commands.phases.RowCorrection;
import org.growthline.program.commands.phases.UploadLog;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.decisions.Decisions;
import org.growthline.program.record.decisions.FixesAtEnd;
import org.growthline.program.record.decisions.PhaseEnd;
import org.growthline.program.record.logs.CountLine;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.logs.PhaseLog;
import org.growthline.program.scoring.PhaseData;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.database.Documents;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.http.Form;
import org.growthline.web.http.Heavy;
import org.growthline.web.http.Pager;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Refusal;
import org.growthline.web.http.Request;
import org.growthline.web.store.Change;
import org.growthline.web.store.Programs;
import org.growthline.web.store.Upload;
import org.growthline.web.uploads.FixList;
import org.growthline.web.uploads.Uploads;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** One phase's log: its rows, the fixes at its end, and its earlier uploads. */
@Path("/programs/{id}/data/{number:\\d+}")
public class PhasePages {

    private final Request request;
    private final Programs programs;

    PhasePages(Request request, Programs programs) {
        this.request = request;
        this.programs = programs;
    }

    @CheckedTemplate(basePath = "phases")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance phase(
                ProgramHeader program,
                PhaseData phase,
                Listing listing,
                Form row,
                Form closing,
                @Nullable FixList fixes,
                List<Upload> uploads);
    }

    @GET
    @Allow(Access.VIEWER)
    public Response show(@RestPath long id, @RestPath int number) {
        PhaseData phase = Uploads.phase(programs.program(id).scored(), number);
        return phase.dated() && !request.query().ticked("uploads")
                ? Pages.seeOther(request.program() + "/incidents?phase=" + number)
                        .build()
                : Pages.show(page(id, number, null, null));
    }

    @POST
    @Path("rows")
    @Allow(Access.EDITOR)
    public Response saveRow(@RestPath long id, @RestPath int number) {
        Form form = request.form();
        Consumer<Change> save = change -> saveRow(change, Uploads.phase(change.scored(), number), form);
        return Pages.submit(
                form,
                () -> changed(id, number, Words.of("phasePages.rowSaved"), save),
                () -> page(id, number, form, null));
    }

    @POST
    @Path("rows/{line}/undo")
    @Allow(Access.EDITOR)
    public Response undoRow(@RestPath long id, @RestPath int number, @RestPath int line) {
        return changed(id, number, Words.of("phasePages.editUndone"), change -> {
            PhaseLog stored =
                    Refusal.unlessFound(Uploads.phase(change.scored(), number).stored());
            Refusal.unlessFound(stored.annotations().editOf(line));
            Upload.annotate(stored, RowCorrection.undo(stored, line));
        });
    }

    /** Closes a running phase, or changes a closed one's end and the fixes made at it. */
    @POST
    @Path("close")
    @Allow(Access.EDITOR)
    public Response close(@RestPath long id, @RestPath int number) {
        Form form = request.form();
        Consumer<Change> close = change -> closeLog(change, Uploads.phase(change.scored(), number), form);
        return Pages.submit(
                form,
                () -> changed(id, number, Words.of("phasePages.closed"), close),
                () -> page(id, number, null, form));
    }

    /** Goes back to an earlier upload, or with upload 0 leaves the phase without a log. Nothing is deleted. */
    @POST
    @Path("use/{upload}")
    @Heavy(Heavy.PIECES)
    @Allow(Access.EDITOR)
    public Response use(@RestPath long id, @RestPath int number, @RestPath long upload) {
        String notice = upload == 0 ? Words.of("phasePages.noLogInUse") : Words.of("phasePages.inUseAgain");
        return changed(id, number, notice, change -> useUpload(change, number, upload));
    }

    private static void useUpload(Change change, int number, long upload) {
        String name = Uploads.phase(change.scored(), number).name();
        Upload chosen = upload == 0
                ? null
                : Refusal.unlessFound(
                        Upload.<Upload>find("id = ?1 and programId = ?2 and phase = ?3", upload, change.id(), number)
                                .firstResult());
        Upload.update("inUse = (id = ?3) where programId = ?1 and phase = ?2", change.id(), number, upload);
        if (chosen != null) {
            chosen.leaveOpen(Uploads.fixes(change.scored(), number));
            UploadLog closing = UploadLog.closing(number, chosen.failureLog());
            Uploads.follow(change, Uploads.tried(change.scored(), closing).followed());
            change.record(Words.of("phasePages.wentBack", chosen.fileName, name));
        } else {
            // Without its log or any meter, the phase has no test time to be closed on.
            if (change.state().dated().size() == 0) {
                change.setDecisions(change.state().decisions().withoutEnd(number));
            }
            change.record(Words.of("phasePages.tookOutOfUse", name));
        }
    }

    private static void saveRow(Change change, PhaseData phase, Form form) {
        PhaseLog stored = Refusal.unlessFound(phase.stored());
        RowCorrection correction = RowForm.read(form);
        change.requireUnchanged(
                form.value("seen"), RowForm.seen(stored, correction.line()), Words.of("phasePages.thisRow"));
        if (correction.line() != 0) {
            Refusal.unlessFound(RowCorrection.find(phase, correction.line()));
        }
        RowCorrection.Edited edited =
                correction.in(change.scored(), phase, change.author(), change.now(), form.checks());
        Upload.annotate(stored, edited.annotations());
        change.record(edited.description());
        change.keepOpen(correction.keptOpen(change.scored(), phase, edited));
    }

    /** A form that has no field for the date leaves the date as it is. */
    private static void closeLog(Change change, PhaseData phase, Form form) {
        change.requireUnchanged(
                form.value("seen"),
                seen(Refusal.unlessFound(phase.stored()), change.state()),
                Words.of("phasePages.phaseOrFixes"));
        CloseLog command = new CloseLog(
                phase.number(),
                form.requiredNumber("endTime", Words.of("phasePages.endTimeField")),
                FixList.read(form));
        LocalDate date = form.date("endDate");
        FixesAtEnd fixes = PhaseEnds.close(change, command, form.checks());
        if (form.has("endDate")) {
            Decisions decisions = change.state().decisions();
            change.setDecisions(
                    date == null
                            ? decisions.withoutEnd(phase.number())
                            : decisions.with(new PhaseEnd(phase.number(), date, fixes)));
        }
    }

    /** What the form that closes the phase depends on. */
    private static String seen(PhaseLog stored, ProgramState state) {
        return FixList.seen(state)
                + stored.uploadId()
                + Documents.write(stored.annotations().withRowEdits(List.of()));
    }

    private Response changed(long id, int number, String notice, Consumer<Change> work) {
        programs.change(id, work);
        return Pages.redirect(
                pager(number, 0).address() + "page=" + request.query().integer("page", 1), notice);
    }

    private Pager pager(int number, int total) {
        return Pager.of(total, request.query(), ProgramHeader.Tab.DATA.of(request) + "/" + number, "q");
    }

    private TemplateInstance page(long id, int number, @Nullable Form refusedRow, @Nullable Form refusedClosing) {
        Analysis analysis = programs.analysis(id);
        PhaseData phase = Uploads.phase(analysis.program(), number);
        PhaseLog stored = phase.stored();
        FailureLog log = phase.log();
        Form query = request.query();
        List<Upload> uploads = Upload.list("programId = ?1 and phase = ?2 order by id desc", id, number);
        ProgramHeader header = ProgramHeader.of(analysis, ProgramHeader.Tab.DATA);
        if (stored == null || log == null) {
            Listing empty = new Listing(query, pager(number, 0), List.of());
            Form row = requireNonNullElse(refusedRow, new Form());
            return Templates.phase(header, phase, empty, row, new Form(), null, uploads);
        }

        Listing listing = Listing.of(analysis, phase, query, total -> pager(number, total));
        CountLine editing = RowCorrection.find(phase, query.integer("edit", 0));
        int line = editing == null ? 0 : editing.row().line();
        Form row = refusedRow != null
                ? refusedRow
                : (editing == null ? new Form() : RowForm.of(editing))
                        .set("seen", Documents.fingerprint(RowForm.seen(stored, line)));
        Form closing = refusedClosing != null
                ? refusedClosing
                : new Form()
                        .set("endTime", log.endTime())
                        .set("endDate", Objects.toString(phase.lastDay(), null))
                        .set("seen", Documents.fingerprint(seen(stored, analysis.state())));
        FixList fixes = FixList.of(
                analysis.program(),
                log.startTime(),
                log.endTime(),
                FixList.read(closing).over(phase.fixes(), analysis.state().modeEdits()),
                closing);
        return Templates.phase(
                header, phase, listing, row, closing, fixes.items().isEmpty() ? null : fixes, uploads);
    }
}
