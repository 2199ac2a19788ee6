package org.growthline.web.program;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import org.growthline.web.database.Documents;
import org.growthline.web.http.ConflictException;
import org.growthline.web.http.Form;
import org.jspecify.annotations.Nullable;

/** One change to a program, made while its row is locked. */
public final class Change {
    private final Program program;
    private final @Nullable Analysis before;
    private final String author;
    private final Instant now;

    Change(Program program, @Nullable Analysis before, String author, Instant now) {
        this.program = program;
        this.before = before;
        this.author = author;
        this.now = now;
    }

    public long id() {
        return program.id;
    }

    /** The program before this change; a new program has none. */
    public Analysis analysis() {
        return requireNonNull(before);
    }

    public String author() {
        return author;
    }

    public Instant now() {
        return now;
    }

    /** Refuses if what a form was filled from has changed since. The form's field {@code seen} holds its fingerprint as shown. */
    public void requireUnchanged(Form form, Object current, String what) {
        String fingerprint = Documents.fingerprint(current);
        if (!form.value("seen").equals(fingerprint)) {
            HistoryEntry last = HistoryEntry.find("programId = ?1 order by id desc", program.id)
                    .firstResult();
            throw new ConflictException(
                    "Someone changed " + what + " while you had this page open."
                            + (last == null ? "" : " The latest change is by " + last.author + ": " + last.description)
                            + " What you typed is kept here. Send it again to replace their change, or reload the page to take theirs.",
                    fingerprint);
        }
    }

    /** Adds a line to the program's history. */
    public void record(String description) {
        HistoryEntry.add(program.id, author, now, description);
    }

    public void setDetails(Details details) {
        program.details = Documents.write(details);
    }

    public void setSettings(Settings settings) {
        program.settings = Documents.write(settings);
    }

    public void setModeEdits(ModeEdits edits) {
        program.modeEdits = Documents.write(edits);
    }

    public void setChoices(RememberedChoices choices) {
        program.logChoices = Documents.write(choices);
    }

    public void setArchived(boolean archived) {
        program.archived = archived;
    }

    public void setBaseline(int version) {
        program.baselineVersion = PlanVersion.numbered(program.id, version).number;
    }

    /** Puts a plan in force as the next version. */
    public void savePlan(PlanDocument plan, String reason) {
        addVersion(plan, reason, author, now);
        record("Saved plan version " + program.currentVersion + ": " + reason + (reason.endsWith(".") ? "" : "."));
    }

    public void addVersion(PlanDocument plan, String reason, String by, Instant at) {
        PlanVersion version = new PlanVersion();
        version.programId = program.id;
        version.number = ++program.currentVersion;
        version.reason = reason;
        version.author = by;
        version.createdAt = at;
        version.document = Documents.write(plan);
        version.persist();
    }
}
