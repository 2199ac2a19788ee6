package org.growthline.web.testdata;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.growthline.engine.InvalidInputException;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.database.Documents;
import org.growthline.web.http.Form;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Request;
import org.growthline.web.logs.Choices;
import org.growthline.web.logs.Limits;
import org.growthline.web.logs.LogFile;
import org.growthline.web.program.AcceleratedLevel;
import org.growthline.web.program.Analysis;
import org.growthline.web.program.Change;
import org.growthline.web.program.ProgramHeader;
import org.growthline.web.program.Programs;
import org.growthline.web.program.RememberedChoices;
import org.growthline.web.program.StoredFile;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** An upload's three steps: drop the file, see how it was read, confirm. The target is a {@code phase}, or a {@code level} of an accelerated test. */
@Path("/programs/{id}/uploads")
public class UploadPages {
    private final Request request;
    private final Programs programs;

    UploadPages(Request request, Programs programs) {
        this.request = request;
        this.programs = programs;
    }

    @CheckedTemplate(basePath = "testdata")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance preview(Preview preview);
    }

    /** What a preview depends on besides its file: the logs in use, and what has been said about them. */
    private static List<String> logsInUse(Analysis analysis) {
        return analysis.state().logs().stream()
                .map(log -> log.uploadId() + Documents.write(log.annotations()))
                .toList();
    }

    @POST
    @Allow(Access.EDITOR)
    public Response drop(@RestPath long id) {
        Form form = request.form();
        Request.Attachment chosen = request.file("file", Limits.BYTES);
        if (chosen == null && form.value("paste").isEmpty()) {
            throw new InvalidInputException("file", "Choose a file, or paste some rows.");
        }
        Request.Attachment file = chosen != null
                ? chosen
                : new Request.Attachment(
                        "pasted rows.txt", form.asTyped("paste").getBytes(UTF_8));
        Analysis analysis = programs.analysis(id);
        Form next = new Form()
                .set("endTime", form.value("endTime"))
                .set("running", form.ticked("running"))
                .set("seen", Documents.fingerprint(logsInUse(analysis)));
        next.set(
                form.has("level") ? "level" : "phase",
                form.has("level")
                        ? Long.toString(AcceleratedLevel.in(id, form.integer("level", 0)).id)
                        : Integer.toString(
                                analysis.phase(form.integer("phase", 0)).number()));
        recall(analysis, file.content()).forEachParameter(next::set);
        if (!form.has("level") && form.value("endTime").isEmpty()) {
            next.set(
                    "endTime", knownEnd(analysis, form.integer("phase", 0), file.content(), Choices.from(next::value)));
        }
        AtomicLong kept = new AtomicLong();
        programs.change(id, change -> kept.set(Uploads.keep(change, file.name(), file.content()).id));
        String address = "/programs/" + id + "/uploads/" + kept.get() + "?" + next.toQuery();
        return request.htmx()
                ? Response.noContent().header("HX-Redirect", address).build()
                : Pages.seeOther(address).build();
    }

    @GET
    @Path("{file}")
    @Allow(Access.EDITOR)
    public Response preview(@RestPath long id, @RestPath long file) {
        Form form = request.query();
        return Pages.show(page(
                id,
                file,
                form.has("seen") ? form : form.set("seen", Documents.fingerprint(logsInUse(programs.analysis(id))))));
    }

    @POST
    @Path("{file}/preview")
    @Allow(Access.EDITOR)
    public Response reread(@RestPath long id, @RestPath long file) {
        Form form = request.form();
        Form address = form.copy();
        Stream.of("csrf-token", "offered", "fixed", "previewed").forEach(name -> address.set(name, false));
        return Response.fromResponse(Pages.show(page(id, file, form)))
                .header("HX-Replace-Url", "/programs/" + id + "/uploads/" + file + "?" + address.toQuery())
                .build();
    }

    @POST
    @Path("{file}")
    @Allow(Access.EDITOR)
    public Response confirm(@RestPath long id, @RestPath long file) {
        Form form = request.form();
        return Pages.submit(
                form,
                () -> {
                    if (!form.value("previewed").equals(Preview.fingerprint(form))) {
                        throw new InvalidInputException(
                                "previewed",
                                "Your last change was not in the preview yet. It is now: check it, and confirm again.");
                    }
                    programs.change(id, change -> store(change, StoredFile.in(id, file), form));
                    return form.has("level")
                            ? Pages.redirect(
                                    ProgramHeader.Tab.ACCELERATED.of(id) + "/"
                                            + AcceleratedLevel.in(id, form.integer("level", 0)).testId,
                                    "The log is stored.")
                            : Pages.redirect(
                                    ProgramHeader.Tab.OVERVIEW.of(id), "The log is stored, and every page follows it.");
                },
                () -> page(id, file, form));
    }

    @GET
    @Path("{file}/original")
    @Allow(Access.VIEWER)
    public Response original(@RestPath long id, @RestPath long file) {
        StoredFile stored = StoredFile.in(id, file);
        return Pages.download(stored.name, MediaType.APPLICATION_OCTET_STREAM, stored.content);
    }

    private static void store(Change change, StoredFile stored, Form form) {
        Analysis analysis = change.analysis();
        Choices choices = Choices.from(form::value);
        LogFile file = LogFile.open(stored.content, choices, analysis.unit().name());
        Draft draft = Draft.of(analysis, file, form.copy());
        if (form.has("level")) {
            AcceleratedLevel.in(change.id(), form.integer("level", 0))
                    .use(change, stored, draft.last().log());
        } else {
            change.requireUnchanged(form, logsInUse(analysis), "the test data");
            Uploads.store(change, stored, draft.parts());
            FixList.overrule(change, form, draft.last().log().startTime());
        }
        change.setChoices(new RememberedChoices(file.columnNames(), choices.remembered()));
    }

    /** The last upload's choices, if this file has the same headings under them. A file that no choice could open is refused here, before it is kept. */
    private static Choices recall(Analysis analysis, byte[] content) {
        RememberedChoices last = analysis.state().choices();
        try {
            if (LogFile.open(content, last.choices(), analysis.unit().name())
                    .columnNames()
                    .equals(last.headings())) {
                return last.choices();
            }
        } catch (InvalidInputException refused) {
            if (last.choices().encoding() == null
                    && refused.faults().stream().anyMatch(fault -> "file".equals(fault.field()))) {
                throw refused;
            }
        }
        return new Choices(
                null, null, null, Map.of(), null, null, null, last.choices().skipPq());
    }

    /** The end that a closed phase already has, unless the file gives one of its own. */
    private static @Nullable Double knownEnd(Analysis analysis, int phase, byte[] content, Choices choices) {
        if (!analysis.phase(phase).closed()) {
            return null;
        }
        try {
            LogFile.read(content, choices, Uploads.context(analysis, phase, null));
            return null;
        } catch (InvalidInputException noEnd) {
            return analysis.phase(phase).endTime();
        }
    }

    private TemplateInstance page(long id, long file, Form form) {
        return Templates.preview(Preview.of(programs.analysis(id), StoredFile.in(id, file), form));
    }
}
