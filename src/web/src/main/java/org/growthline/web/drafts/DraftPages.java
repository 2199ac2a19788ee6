package org.growthline.web.drafts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.util.List;
import org.growthline.engine.InvalidInputException;
import org.growthline.logs.Answer;
import org.growthline.logs.FileKind;
import org.growthline.logs.RememberedOptions;
import org.growthline.logs.dated.DatedFile;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.program.record.ProgramState;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.account.Visitor;
import org.growthline.web.database.Documents;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.http.Form;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Request;
import org.growthline.web.incidents.DatedDraft;
import org.growthline.web.incidents.DatedKind;
import org.growthline.web.reading.Draft;
import org.growthline.web.reading.Preview;
import org.growthline.web.reading.ReadingForm;
import org.growthline.web.store.Program;
import org.growthline.web.store.Programs;
import org.growthline.web.store.StoredFile;
import org.growthline.web.uploads.LogDraft;
import org.growthline.web.uploads.Uploads;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The three steps of every upload: drop the file, see how it was read, confirm. What differs between kinds of file is their {@link Draft}. */
@Path("/programs/{id}/uploads")
public class DraftPages {
    private final Request request;
    private final Visitor visitor;
    private final Programs programs;
    private final Clock clock;

    DraftPages(Request request, Visitor visitor, Programs programs, Clock clock) {
        this.request = request;
        this.visitor = visitor;
        this.programs = programs;
        this.clock = clock;
    }

    /** Declared as a file, pasted rows wait for their turn on the disk and not in memory. */
    @POST
    @Allow(Access.EDITOR)
    public Response drop(@RestPath long id, @RestForm @Nullable FileUpload paste) {
        Form form = request.form();
        Request.Attachment chosen = request.file("file");
        Request.Attachment file = chosen != null ? chosen : pasted(paste, form);
        ProgramAnalysis program = programs.program(id);
        FileKind kind = likeliestKind(program.state(), form, file.content());
        Draft<?> draft = draft(program, form.set("kind", kind.id()));
        Form start = draft.start(file.content()).set("seen", Documents.fingerprint(draft.dependsOn()));
        long kept = programs.changed(id, change -> Uploads.keep(change, file).id);
        String address = request.program() + "/uploads/" + kept + "?" + start.toQuery();
        return (request.htmx() ? Response.noContent().header("HX-Redirect", address) : Pages.seeOther(address)).build();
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
        Form bookmark = draft(programs.program(id), form.copy()).bookmark();
        String address =
                bookmark == null ? null : ReadingForm.address(request.program() + "/uploads/" + file, bookmark);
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
                () -> programs.changed(
                        id, change -> read(change.before(), file, form).confirm(change, form)),
                () -> page(id, file, form));
    }

    @POST
    @Path("{file}/cancel")
    @Allow(Access.EDITOR)
    public Response cancel(@RestPath long id, @RestPath long file) {
        QuarkusTransaction.requiringNew().run(() -> StoredFile.cancel(id, file, visitor.username()));
        return Pages.redirect(
                (request.form().has("level") ? ProgramHeader.Tab.ACCELERATED : ProgramHeader.Tab.DATA).of(request),
                Words.of("drafts.cancelled"));
    }

    @GET
    @Path("{file}/original")
    @Allow(Access.VIEWER)
    public Response original(@RestPath long id, @RestPath long file) {
        StoredFile stored = StoredFile.readable(id, file, visitor.username());
        return Pages.download(stored.name, MediaType.APPLICATION_OCTET_STREAM, stored.content);
    }

    private Draft<?> draft(ProgramAnalysis program, Form form) {
        Analysis shown = programs.shown(program);
        FileKind usual = ReleasedAddresses.ofDatedFile(request) ? FileKind.INCIDENTS : FileKind.LOG;
        return switch (requireNonNullElse(Answer.parse("kind", form.value("kind"), FileKind.values()), usual)) {
            case LOG -> LogDraft.of(shown, form);
            case INCIDENTS -> new DatedDraft<>(DatedKind.export(), program, shown, form, clock);
            case METERS -> new DatedDraft<>(DatedKind.meters(), program, shown, form, clock);
        };
    }

    /** On a copy of the form, so that the faults of a refused confirmation do not stop the reading. */
    private Preview read(ProgramAnalysis program, long file, Form sent) {
        Form form = sent.copy();
        return new Preview(
                draft(program, form), StoredFile.readable(program.state().id(), file, visitor.username()), form);
    }

    private TemplateInstance page(long id, long file, Form form) {
        ProgramAnalysis program = programs.program(id);
        Preview preview = read(program, file, form);
        preview.form.refuse(form.faults());
        return preview.page(possibleKinds(program.state(), form));
    }

    private static List<FileKind> possibleKinds(ProgramState state, Form form) {
        return form.has("level") || !state.kind().takesDatedFiles()
                ? List.of(FileKind.LOG)
                : List.of(FileKind.values());
    }

    /** Dropped on a phase, a file is a plain log unless it plainly is not. One that cannot be opened is taken for what the program mostly gets. */
    private static FileKind likeliestKind(ProgramState state, Form form, byte[] content) {
        if (possibleKinds(state, form).size() == 1 || form.value("kind").equals(FileKind.LOG.id())) {
            return FileKind.LOG;
        }
        boolean goingByDate = !form.has("phase") && state.dated().size() > 0;
        RememberedOptions earlier =
                goingByDate ? Program.remembered(state.id(), FileKind.INCIDENTS) : RememberedOptions.NONE;
        return DatedFile.kind(content, earlier, state.details().unit(), goingByDate);
    }

    /** Only a multipart form brings the rows as a file. */
    private static Request.Attachment pasted(@Nullable FileUpload paste, Form form) {
        byte[] rows = paste == null ? form.asTyped("paste").getBytes(UTF_8) : Request.bytes(paste);
        if (new String(rows, UTF_8).isBlank()) {
            throw new InvalidInputException("file", Words.of("drafts.noFile"));
        }
        return new Request.Attachment("pasted rows.txt", rows);
    }
}
