package org.growthline.web.incidents;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import org.growthline.logs.FileKind;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.program.commands.incidents.CountedValues;
import org.growthline.program.commands.incidents.MergeReadings;
import org.growthline.program.commands.incidents.MergeResult;
import org.growthline.program.commands.incidents.WithLineNumber;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.incidents.Batch;
import org.growthline.program.record.incidents.MeterReading;
import org.growthline.program.record.logs.PhaseLog;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.account.Visitor;
import org.growthline.web.database.Documents;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.http.Form;
import org.growthline.web.http.Heavy;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Refusal;
import org.growthline.web.http.Request;
import org.growthline.web.reading.ReadingForm;
import org.growthline.web.store.DatedUpload;
import org.growthline.web.store.Programs;
import org.growthline.web.store.StoredFile;
import org.jboss.resteasy.reactive.RestPath;

/** A dated file's preview and confirmation, and the undoing of an upload. The drop itself is the same as a plain log's. */
@Path("/programs/{id}/files")
public class MergePages {

    private final Request request;
    private final Visitor visitor;
    private final Programs programs;
    private final Clock clock;

    MergePages(Request request, Visitor visitor, Programs programs, Clock clock) {
        this.request = request;
        this.visitor = visitor;
        this.programs = programs;
        this.clock = clock;
    }

    @CheckedTemplate(basePath = "incidents")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance preview(MergePreview preview);
    }

    @GET
    @Path("{file}")
    @Allow(Access.EDITOR)
    public Response preview(@RestPath long id, @RestPath long file) {
        return Pages.show(page(id, file, request.query()));
    }

    @POST
    @Path("{file}/preview")
    @Allow(Access.EDITOR)
    public Response reread(@RestPath long id, @RestPath long file) {
        Form form = ReadingForm.settled(request.form());
        // A cleared date would not survive in an address, which drops what is empty.
        String address =
                MergeForm.clearsAnEnd(form) ? null : ReadingForm.address(request.program() + "/files/" + file, form);
        return address != null && !request.htmx()
                ? Pages.seeOther(address).build()
                : Response.fromResponse(Pages.show(page(id, file, form)))
                        .header("HX-Replace-Url", address)
                        .build();
    }

    @POST
    @Path("{file}")
    @Allow(Access.EDITOR)
    public Response confirm(@RestPath long id, @RestPath long file) {
        Form form = ReadingForm.settled(request.form());
        return Pages.submit(
                form,
                () -> {
                    ProgramAnalysis after = programs.change(id, change -> {
                        change.requireUnchanged(form.value("seen"), seen(change.state()), "the test data");
                        new MergePreview(
                                        change.before(),
                                        change.analysis(),
                                        StoredFile.readable(id, file, visitor.username()),
                                        form.copy(),
                                        LocalDate.now(clock))
                                .confirm(change, form.value("previewed"));
                    });
                    boolean results = MergeForm.kind(form) == FileKind.INCIDENTS
                            && programs.shown(after).closedPhases() > 0;
                    return Pages.redirect(
                            (results ? ProgramHeader.Tab.OVERVIEW : ProgramHeader.Tab.DATA).of(request),
                            "The file is stored, and every page follows it. It can be undone under Test data.");
                },
                () -> page(id, file, form));
    }

    @POST
    @Path("undo/{batch}")
    @Heavy(Heavy.PIECES)
    @Allow(Access.EDITOR)
    public Response undo(@RestPath long id, @RestPath long batch) {
        programs.change(id, change -> change.undo(batch));
        return Pages.redirect(
                ProgramHeader.Tab.DATA.of(request),
                "The upload is undone. It stays in the list, where it can be read again or put back.");
    }

    /** Typed readings have no file to read again, so they are entered anew from what was stored. */
    @POST
    @Path("redo/{batch}")
    @Heavy(Heavy.PIECES)
    @Allow(Access.EDITOR)
    public Response redo(@RestPath long id, @RestPath long batch) {
        programs.change(id, change -> {
            DatedUpload upload = DatedUpload.of(id).stream()
                    .filter(one -> one.id == batch && one.kind == FileKind.METERS)
                    .findFirst()
                    .orElseThrow(Refusal::notFound);
            Batch typed = upload.storedBatch().working();
            MergeResult<MeterReading> merged = new MergeReadings(
                            typed.readings().stream()
                                    .map(one -> new WithLineNumber<>(0, one))
                                    .toList(),
                            typed.cleared(),
                            null)
                    .into(change.scored());
            if (change.addBatch(FileKind.METERS, () -> null, merged.batch(), merged.after(), upload.summary) != null) {
                change.record("Put back " + upload.summary + ".");
            }
        });
        return Pages.redirect(ProgramHeader.Tab.DATA.of(request), "The readings are on record again.");
    }

    /** What a preview depends on besides its file. */
    private static List<Object> seen(ProgramState state) {
        return List.of(
                DatedUpload.of(state.id()).stream()
                        .filter(one -> one.inUse)
                        .map(one -> one.id)
                        .toList(),
                state.logs().stream().map(PhaseLog::uploadId).toList(),
                CountedValues.of(state),
                state.decisions().phaseEnds());
    }

    /** A refused confirmation is previewed afresh, so that what it would do now stands beside the reason. */
    private TemplateInstance page(long id, long file, Form form) {
        ProgramAnalysis program = programs.program(id);
        Form shown = form.copy().set("seen", Documents.fingerprint(seen(program.state())));
        MergePreview preview = new MergePreview(
                program,
                programs.shown(program),
                StoredFile.readable(id, file, visitor.username()),
                shown,
                LocalDate.now(clock));
        if (shown.faults().isEmpty() && !preview.asking()) {
            shown.refuse(form.faults());
        }
        return Templates.preview(preview);
    }
}
