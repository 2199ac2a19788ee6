package org.growthline.web.uploads;

import org.growthline.engine.Figures;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.containers.Grid;
import org.growthline.logs.plain.LogFile;
import org.growthline.logs.plain.PhaseContext;
import org.growthline.program.Faults;
import org.growthline.program.Words;
import org.growthline.program.commands.modes.FollowRenames;
import org.growthline.program.commands.phases.FixAnswer;
import org.growthline.program.commands.phases.UploadLog;
import org.growthline.program.record.decisions.FixesAtEnd;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.plans.MetricKind;
import org.growthline.program.scoring.PhaseData;
import org.growthline.program.scoring.ScoredProgram;
import org.growthline.web.http.Refusal;
import org.growthline.web.http.Request;
import org.growthline.web.report.Measure;
import org.growthline.web.store.Change;
import org.growthline.web.store.StoredFile;
import org.growthline.web.store.Upload;
import org.jspecify.annotations.Nullable;

/** Stores uploaded files, and what an {@link UploadLog} makes of a plain log. The pages, the API and the samples all come through here. */
public final class Uploads {

    private Uploads() {}

    /** The phase with a number from 1, with every severity's rows, or a refusal with 404. */
    public static PhaseData phase(ScoredProgram program, int number) {
        return Refusal.unlessFound(number >= 1 && number <= program.phases().size() ? program.phase(number) : null);
    }

    /** The phase's answer on its fixes, also while its log is out of use. */
    public static FixesAtEnd fixes(ScoredProgram program, int number) {
        PhaseData phase = phase(program, number);
        return phase.log() != null
                ? phase.fixes()
                : Upload.latestFixes(program.state().id(), number).orElse(phase.fixes());
    }

    /** What the reader must know of the phases before this one. Throws if the phase takes no plain log. */
    static PhaseContext context(ScoredProgram program, int number, @Nullable Double endTime) {
        UploadLog.requireNoIncidents(phase(program, number));
        return PhaseContext.of(program, number, endTime);
    }

    /** The name under which a file from the API is kept. */
    public static String name(@Nullable String given, String usual, byte[] content) {
        Faults faults = new Faults();
        String name = faults.text("fileName", Words.of("drafts.fileName"), given, 200);
        faults.done();
        return !name.isEmpty() ? name : usual + Grid.extension(content);
    }

    /** Stores a file, as a draft until an upload refers to it. */
    public static StoredFile keep(Change change, Request.Attachment file) {
        return StoredFile.add(change.id(), file.name(), file.content(), change.now(), change.author());
    }

    /** What the command would do. Nothing is stored. */
    public static UploadLog.Uploaded tried(ScoredProgram program, UploadLog command) {
        return command.in(program, number -> fixes(program, number));
    }

    /** Reads a file that needs no choices, and closes its phase with it. */
    public static void put(Change change, int phase, Request.Attachment file, @Nullable Double endTime) {
        FailureLog log = LogFile.read(file.content(), ReadOptions.AUTOMATIC, context(change.scored(), phase, endTime))
                .log();
        store(change, keep(change, file), tried(change.scored(), UploadLog.closing(phase, log)));
    }

    static void store(Change change, StoredFile file, UploadLog.Uploaded uploaded) {
        StoredFile.Kept kept = file.keep();
        uploaded.parts().forEach(part -> use(change, kept, part));
        follow(change, uploaded.followed());
        overrule(change, uploaded.overruled());
    }

    /** Puts a log in use for its phase. The upload that it replaces is kept. */
    public static void use(Change change, StoredFile.Kept file, UploadLog.Part part) {
        boolean replaces =
                Upload.update("inUse = false where programId = ?1 and phase = ?2 and inUse", change.id(), part.phase())
                        > 0;
        Upload upload = Upload.of(file, part.log(), part.annotations(), change.author(), change.now());
        upload.phase = part.phase();
        upload.persistAndForget();
        MetricKind kind = change.state().kind();
        String failures = Figures.count(part.failures(kind), Measure.usual(kind).words("logUploads.failure"));
        String extent = part.annotations().running()
                ? Words.of("logUploads.asOf", failures, Figures.exact(upload.endTime))
                : Words.of("logUploads.toTheEnd", failures, Figures.exact(upload.endTime));
        change.record(
                replaces
                        ? Words.of("logUploads.replaced", part.phase(), file.name(), extent)
                        : Words.of("logUploads.uploaded", part.phase(), file.name(), extent));
    }

    /** Stores what has followed a file's new names. */
    public static void follow(Change change, FollowRenames.Followed followed) {
        if (!followed.settled().isEmpty()) {
            change.decide(followed.after());
            followed.noteworthy().forEach(one -> change.record(Measure.NONE.say(one)));
        }
    }

    /** Stores what the answer on a phase's fixes has changed about the modes. */
    public static void overrule(Change change, FixAnswer.Overruled overruled) {
        change.setModeEdits(overruled.edits());
        overruled.history().forEach(change::record);
    }
}
