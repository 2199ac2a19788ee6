package org.growthline.web.uploads;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.growthline.engine.InvalidInputException;
import org.growthline.logs.FileKind;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.ReadOptionsBuilder;
import org.growthline.logs.RememberedOptions;
import org.growthline.logs.attempt.Attempt;
import org.growthline.logs.dated.DatedFile;
import org.growthline.logs.plain.LogFile;
import org.growthline.logs.plain.PhaseContext;
import org.growthline.logs.plain.PhaseContextBuilder;
import org.growthline.logs.plain.ReadLog;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.record.plans.MetricKind;
import org.growthline.program.scoring.PhaseData;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.account.Visitor;
import org.growthline.web.database.Documents;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.http.Form;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Request;
import org.growthline.web.reading.ReadingForm;
import org.growthline.web.store.AcceleratedLevel;
import org.growthline.web.store.Change;
import org.growthline.web.store.Program;
import org.growthline.web.store.Programs;
import org.growthline.web.store.StoredFile;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** An upload's three steps: drop the file, see how it was read, confirm. The target is a {@code phase}, or a {@code level} of an accelerated test. */
@Path("/programs/{id}/uploads")
public class UploadPages {
    private final Request request;
    private final Visitor visitor;
    private final Programs programs;

    UploadPages(Request request, Visitor visitor, Programs programs) {
        this.request = request;
        this.visitor = visitor;
        this.programs = programs;
    }

    @CheckedTemplate(basePath = "uploads")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance preview(Preview preview);
    }

    /** What a preview depends on besides its file: the logs in use, and what has been said about them and about fixes. */
    private static List<String> logsInUse(Analysis analysis) {
        return Stream.concat(
                        analysis.state().logs().stream()
                                .map(log -> log.uploadId() + Documents.fingerprint(log.annotations())),
                        Stream.of(FixList.seen(analysis.state())))
                .toList();
    }

    /** Declared as a file, pasted rows wait for their turn on the disk and not in memory. */
    @POST
    @Allow(Access.EDITOR)
    public Response drop(@RestPath long id, @RestForm @Nullable FileUpload paste) {
        Form form = request.form();
        Request.Attachment chosen = request.file("file");
        Request.Attachment file = chosen != null ? chosen : pasted(paste, form);
        Analysis analysis = programs.analysis(id);
        // Dropped on a phase, a file is a plain log unless it plainly is not.
        FileKind kind = form.has("level")
                        || analysis.kind().oneShot()
                        || form.value("kind").equals(FileKind.LOG.id())
                ? FileKind.LOG
                : kindOf(
                        analysis,
                        file.content(),
                        !form.has("phase") && analysis.state().dated().size() > 0);
        if (kind != FileKind.LOG) {
            return redirect(request.program() + "/files/" + keep(id, file) + "?kind=" + kind.id());
        }
        if (!form.has("level") && !form.has("phase")) {
            form.set("phase", Integer.toString(nextPhase(analysis)));
        }
        Form next = new Form()
                .set("endTime", form.value("endTime"))
                .set("running", form.ticked("running"))
                .set("seen", Documents.fingerprint(logsInUse(analysis)));
        next.set(
                form.has("level") ? "level" : "phase",
                form.has("level")
                        ? Long.toString(AcceleratedLevel.in(id, form.integer("level", 0)).id)
                        : Integer.toString(Uploads.phase(analysis.program(), form.integer("phase", 0))
                                .number()));
        recall(analysis, file.content(), form.has("level") ? MetricKind.TIME : analysis.kind())
                .forEachParameter(next::setAll);
        if (!form.has("level")
                && !analysis.kind().oneShot()
                && form.value("endTime").isEmpty()) {
            next.set(
                    "endTime", knownEnd(analysis, form.integer("phase", 0), file.content(), ReadingForm.options(next)));
        }
        return redirect(request.program() + "/uploads/" + keep(id, file) + "?" + next.toQuery());
    }

    /** Only a multipart form brings them as a file. */
    private static Request.Attachment pasted(@Nullable FileUpload paste, Form form) {
        byte[] rows = paste == null ? form.asTyped("paste").getBytes(UTF_8) : Request.bytes(paste);
        if (new String(rows, UTF_8).isBlank()) {
            throw new InvalidInputException("file", "Choose a file, or paste some rows.");
        }
        return new Request.Attachment("pasted rows.txt", rows);
    }

    @GET
    @Path("{file}")
    @Allow(Access.EDITOR)
    public Response preview(@RestPath long id, @RestPath long file) {
        Form form = request.query();
        if (!form.has("level") && !form.has("phase")) {
            form.set("phase", Integer.toString(nextPhase(programs.analysis(id))));
        }
        // A stored log that is read again starts from what is known of its phase.
        if (!form.has("seen") && !form.has("level")) {
            recallPhase(programs.analysis(id), StoredFile.readable(id, file, visitor.username()), form);
        }
        return Pages.show(page(
                id,
                file,
                form.has("seen") ? form : form.set("seen", Documents.fingerprint(logsInUse(programs.analysis(id))))));
    }

    @POST
    @Path("{file}/preview")
    @Allow(Access.EDITOR)
    public Response reread(@RestPath long id, @RestPath long file) {
        Form form = ReadingForm.settled(request.form());
        String address = ReadingForm.address(request.program() + "/uploads/" + file, form, "offered", "fixed");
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
                    if (!form.value("previewed").equals(Preview.fingerprint(form))) {
                        throw new InvalidInputException(
                                "previewed",
                                "Your last change was not in the preview yet. It is now: check it, and confirm again.");
                    }
                    programs.change(
                            id, change -> store(change, StoredFile.readable(id, file, visitor.username()), form));
                    return form.has("level")
                            ? Pages.redirect(
                                    ProgramHeader.Tab.ACCELERATED.of(request) + "/"
                                            + AcceleratedLevel.in(id, form.integer("level", 0)).testId,
                                    "The log is stored.")
                            : Pages.redirect(
                                    ProgramHeader.Tab.OVERVIEW.of(request),
                                    "The log is stored, and every page follows it.");
                },
                () -> page(id, file, form));
    }

    /** For a draft of any kind. */
    @POST
    @Path("{file}/cancel")
    @Allow(Access.EDITOR)
    public Response cancel(@RestPath long id, @RestPath long file) {
        QuarkusTransaction.requiringNew().run(() -> StoredFile.cancel(id, file, visitor.username()));
        return Pages.redirect(
                (request.form().has("level") ? ProgramHeader.Tab.ACCELERATED : ProgramHeader.Tab.DATA).of(request),
                "Nothing was stored.");
    }

    @GET
    @Path("{file}/original")
    @Allow(Access.VIEWER)
    public Response original(@RestPath long id, @RestPath long file) {
        StoredFile stored = StoredFile.readable(id, file, visitor.username());
        return Pages.download(stored.name, MediaType.APPLICATION_OCTET_STREAM, stored.content);
    }

    private long keep(long id, Request.Attachment file) {
        return programs.changed(id, change -> Uploads.keep(change, file.name(), file.content()).id);
    }

    private Response redirect(String address) {
        return request.htmx()
                ? Response.noContent().header("HX-Redirect", address).build()
                : Pages.seeOther(address).build();
    }

    private static int nextPhase(Analysis analysis) {
        return Math.min(analysis.closedPhases() + 1, analysis.phases().size());
    }

    /** A file that cannot be opened as it is goes on as what the program mostly gets, whose preview says why. */
    private static FileKind kindOf(Analysis analysis, byte[] content, boolean goingByDate) {
        return DatedFile.kind(
                content,
                goingByDate ? Program.remembered(analysis.state().id(), FileKind.INCIDENTS) : RememberedOptions.NONE,
                analysis.state().details().unit(),
                goingByDate);
    }

    private static void store(Change change, StoredFile stored, Form form) {
        Analysis analysis = change.analysis();
        ReadOptions choices = ReadingForm.options(form);
        Attempt<ReadLog> attempt = LogFile.reader(stored.content, Draft.context(analysis, form.copy()))
                .attempt(choices);
        Draft draft = Draft.of(analysis, attempt.answered(), form.copy());
        if (form.has("level")) {
            AcceleratedLevel.in(change.id(), form.integer("level", 0))
                    .use(change, stored, draft.last().log());
        } else {
            change.requireUnchanged(form.value("seen"), logsInUse(analysis), "the test data");
            Uploads.store(change, stored.keep(), draft.parts());
            if (RenameForm.of(draft.followed(), form).open()) {
                throw new InvalidInputException(
                        "questions", "Say what becomes of the renamed modes, and confirm again.");
            }
            Uploads.follow(change, draft.followed());
            FixList.overrule(
                    change,
                    draft.followed().after(),
                    form,
                    draft.last().phase(),
                    draft.last().log().startTime());
        }
        change.remember(
                FileKind.LOG,
                new RememberedOptions(requireNonNull(attempt.view()).names(), choices.remembered()));
    }

    /** The last upload's choices, if this file has the same headings under them. A file that no choice could open is refused here, before it is kept. */
    private static ReadOptions recall(Analysis analysis, byte[] content, MetricKind kind) {
        RememberedOptions last = Program.remembered(analysis.state().id(), FileKind.LOG);
        Attempt<ReadLog> attempt = LogFile.reader(
                        content,
                        PhaseContextBuilder.builder(PhaseContext.firstPhase(null))
                                .kind(kind)
                                .build())
                .attempt(last.options());
        if (attempt.view() != null && attempt.view().names().equals(last.headings())) {
            // Whether trials repeat earlier phases is a fact of one file.
            return kind.oneShot()
                    ? ReadOptionsBuilder.builder(last.options()).times(null).build()
                    : last.options();
        }
        if (attempt.view() == null
                && last.options().encoding() == null
                && attempt.faults().stream().anyMatch(fault -> "file".equals(fault.field()))) {
            throw new InvalidInputException(attempt.faults());
        }
        return ReadOptionsBuilder.builder(ReadOptions.AUTOMATIC)
                .skipPq(last.options().skipPq())
                .build();
    }

    private static void recallPhase(Analysis analysis, StoredFile file, Form form) {
        PhaseData phase = Uploads.phase(analysis.program(), form.integer("phase", 0));
        if (phase.stored() == null
                || phase.stored().fileId() != file.id
                || form.names().size() > 1) {
            return;
        }
        recall(analysis, file.content, analysis.kind()).forEachParameter(form::setAll);
        form.set("running", phase.running());
        List<PhaseData> covered = analysis.phases().stream()
                .skip(phase.number() - 1L)
                .takeWhile(one -> one.stored() != null && one.stored().fileId() == file.id)
                .toList();
        if (covered.size() > 1 || !analysis.kind().oneShot()) {
            covered.forEach(one -> form.set(
                            one.number() == phase.number() ? "endTime" : "end" + one.number(),
                            requireNonNull(one.log()).endTime())
                    .set("running", one.running()));
        }
    }

    /** The end that a closed phase already has, unless the file gives one of its own. */
    private static @Nullable Double knownEnd(Analysis analysis, int phase, byte[] content, ReadOptions choices) {
        PhaseData present = Uploads.phase(analysis.program(), phase);
        return !present.closed()
                        || present.dated()
                        || LogFile.reader(content, Uploads.context(analysis.program(), phase, null))
                                        .attempt(choices)
                                        .result()
                                != null
                ? null
                : present.endTime();
    }

    private TemplateInstance page(long id, long file, Form form) {
        return Templates.preview(
                Preview.of(programs.analysis(id), StoredFile.readable(id, file, visitor.username()), form));
    }
}
