package org.growthline.web.reading;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.growthline.engine.Fault;
import org.growthline.engine.InvalidInputException;
import org.growthline.logs.FileKind;
import org.growthline.logs.attempt.Attempt;
import org.growthline.logs.attempt.TableView;
import org.growthline.logs.containers.Grid;
import org.growthline.program.TooLargeException;
import org.growthline.program.Words;
import org.growthline.web.database.Documents;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.http.Form;
import org.growthline.web.report.Section;
import org.growthline.web.store.Change;
import org.growthline.web.store.StoredFile;
import org.jspecify.annotations.Nullable;

/** The second step of any upload: how the file was read, and what storing it would do. It goes as far as the file and the answers let it. */
public final class Preview {
    private static final int LONGEST_TEXT = 60_000;

    public final ProgramHeader program;
    public final StoredFile file;
    public final Form form;
    /** Null if the file could not be read at all. */
    public @Nullable ReadingView reading;

    public RenameForm renames = RenameForm.NONE;
    public List<Section> sections = List.of();
    /** What else the file could be read as. */
    public List<FileKind> otherKinds = List.of();

    private final Draft<?> draft;
    private Draft.@Nullable Outcome outcome;

    /** Reads the file, and leaves whatever refuses it on the draft's form. */
    public <T> Preview(Draft<T> draft, StoredFile file, Form form) {
        this.program = draft.setting().header();
        this.draft = draft;
        this.file = file;
        this.form = form;
        try {
            Attempt<T> attempt = draft.read(file);
            reading = new ReadingView(attempt, draft.setting(), form);
            outcome = attempt.result() != null && attempt.questions().isEmpty() ? draft.outcome(file, attempt) : null;
        } catch (InvalidInputException refused) {
            form.refuse(refused.faults());
        } catch (TooLargeException refused) {
            form.refuse(List.of(Fault.inField("file", String.valueOf(refused.getMessage()))));
        }
        if (outcome != null) {
            renames = RenameForm.of(outcome.followed(), form);
        }
        Object choices = outcome == null
                ? ""
                : List.of(ReadingForm.options(form), outcome.choices(), RenameForm.settled(outcome.followed()));
        form.set("previewed", Documents.fingerprint(choices));
    }

    public TemplateInstance page(List<FileKind> possibleKinds) {
        if (!form.has("seen")) {
            form.set("seen", Documents.fingerprint(draft.dependsOn()));
        }
        sections = outcome == null ? List.of() : outcome.sections().get();
        otherKinds = possibleKinds.stream()
                .filter(kind -> kind != draft.setting().kind())
                .toList();
        return draft.page(this);
    }

    /** Stores the file, unless something is in the way or the form that was {@code sent} is not the one that its page previewed. */
    public Response confirm(Change change, Form sent) {
        change.requireUnchanged(sent.value("seen"), draft.dependsOn(), Words.of("drafts.theTestData"));
        form.done();
        if (!sent.value("previewed").equals(form.value("previewed"))) {
            throw new InvalidInputException("previewed", Words.of("drafts.notPreviewed"));
        }
        if (outcome == null || renames.open()) {
            throw new InvalidInputException("questions", Words.of("drafts.questionsOpen"));
        }
        return outcome.store().apply(change);
    }

    public boolean ready() {
        return outcome != null && !renames.open();
    }

    /** Whether a question is open, the reader's or the kind's own. */
    public boolean asking() {
        return reading != null
                && (!reading.questions.isEmpty()
                        || (outcome == null && form.faults().isEmpty()));
    }

    public String address() {
        return program.address() + "/uploads/" + file.id;
    }

    /** Where the form goes to have the file read again. */
    public String again() {
        return address() + "/preview";
    }

    /** Whether all that is in the way is a field to fill in, and nothing is wrong with the rows. */
    public boolean onlyFieldsAtFault() {
        return form.faults().stream()
                .allMatch(fault ->
                        fault.line() == null && !"file".equals(fault.field()) && !"seen".equals(fault.field()));
    }

    /** The file's rows, to correct on the page; null for a workbook or a long file. */
    public @Nullable String text() {
        TableView table = reading == null ? null : reading.table;
        return table == null || !table.text() || file.content.length > LONGEST_TEXT
                ? null
                : Grid.text(file.content, table.options());
    }
}
