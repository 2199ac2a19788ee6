package org.growthline.web.testdata;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Consumer;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.database.Documents;
import org.growthline.web.http.Form;
import org.growthline.web.http.Pager;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Refusal;
import org.growthline.web.http.Request;
import org.growthline.web.logs.FailureLog;
import org.growthline.web.logs.Row;
import org.growthline.web.program.Analysis;
import org.growthline.web.program.Change;
import org.growthline.web.program.PhaseData;
import org.growthline.web.program.PhaseLog;
import org.growthline.web.program.ProgramHeader;
import org.growthline.web.program.Programs;
import org.growthline.web.program.Upload;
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

    @CheckedTemplate(basePath = "testdata")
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
        return Pages.show(page(id, number, null, null));
    }

    @POST
    @Path("rows")
    @Allow(Access.EDITOR)
    public Response saveRow(@RestPath long id, @RestPath int number) {
        Form form = request.form();
        return Pages.submit(
                form,
                () -> changed(
                        id,
                        number,
                        "The row is saved, and every page follows it.",
                        change -> RowEdits.save(change, change.analysis().phase(number), form)),
                () -> page(id, number, form, null));
    }

    @POST
    @Path("rows/{line}/undo")
    @Allow(Access.EDITOR)
    public Response undoRow(@RestPath long id, @RestPath int number, @RestPath int line) {
        return changed(
                id,
                number,
                "The edit is undone.",
                change -> RowEdits.undo(change, change.analysis().phase(number), line));
    }

    /** Closes a running phase, or changes a closed one's end and the fixes made at it. */
    @POST
    @Path("close")
    @Allow(Access.EDITOR)
    public Response close(@RestPath long id, @RestPath int number) {
        Form form = request.form();
        return Pages.submit(
                form,
                () -> changed(
                        id,
                        number,
                        "The phase is closed, and the projection follows it.",
                        change -> PhaseEnd.close(change, change.analysis().phase(number), form)),
                () -> page(id, number, null, form));
    }

    /** Goes back to an earlier upload, or with upload 0 leaves the phase without a log. Nothing is deleted. */
    @POST
    @Path("use/{upload}")
    @Allow(Access.EDITOR)
    public Response use(@RestPath long id, @RestPath int number, @RestPath long upload) {
        return changed(
                id,
                number,
                upload == 0
                        ? "The phase has no log in use. You can go back to any upload below."
                        : "That upload is in use again.",
                change -> {
                    String name = change.analysis().phase(number).name();
                    Upload chosen = upload == 0
                            ? null
                            : Refusal.unlessFound(
                                    Upload.<Upload>find("id = ?1 and programId = ?2 and phase = ?3", upload, id, number)
                                            .firstResult());
                    Upload.update("inUse = (id = ?3) where programId = ?1 and phase = ?2", id, number, upload);
                    change.record(
                            chosen == null
                                    ? "Took the log of " + name + " out of use."
                                    : "Went back to " + chosen.fileName + " for " + name + ".");
                });
    }

    private Response changed(long id, int number, String notice, Consumer<Change> work) {
        programs.change(id, work);
        return Pages.redirect(
                pager(id, number, 0).address() + "page=" + request.query().integer("page", 1), notice);
    }

    private Pager pager(long id, int number, int total) {
        return Pager.of(total, request.query(), ProgramHeader.Tab.DATA.of(id) + "/" + number, "q");
    }

    private TemplateInstance page(long id, int number, @Nullable Form refusedRow, @Nullable Form refusedClosing) {
        Analysis analysis = programs.analysis(id);
        PhaseData phase = analysis.phase(number);
        PhaseLog stored = phase.stored();
        FailureLog log = phase.log();
        Form query = request.query();
        List<Upload> uploads = Upload.list("programId = ?1 and phase = ?2 order by id desc", id, number);
        ProgramHeader header = ProgramHeader.of(analysis, ProgramHeader.Tab.DATA);
        if (stored == null || log == null) {
            return Templates.phase(
                    header,
                    phase,
                    new Listing(query, pager(id, number, 0), List.of(), List.of()),
                    requireNonNullElse(refusedRow, new Form()),
                    new Form(),
                    null,
                    uploads);
        }

        Listing listing = Listing.of(analysis, stored, log, query, total -> pager(id, number, total));
        Row editing = RowEdits.row(log, query.integer("edit", 0));
        Form row = refusedRow != null
                ? refusedRow
                : (editing == null ? new Form() : RowEdits.form(editing))
                        .set(
                                "seen",
                                Documents.fingerprint(RowEdits.seen(stored, editing == null ? 0 : editing.line())));
        Form closing = refusedClosing != null
                ? refusedClosing
                : new Form().set("endTime", log.endTime()).set("seen", Documents.fingerprint(PhaseEnd.seen(stored)));
        FixList fixes = FixList.of(analysis, log, FixList.read(closing, stored.annotations(), false));
        return Templates.phase(
                header, phase, listing, row, closing, fixes.items().isEmpty() ? null : fixes, uploads);
    }
}
