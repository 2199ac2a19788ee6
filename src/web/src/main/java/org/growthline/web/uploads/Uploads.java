package org.growthline.web.uploads;

import java.util.List;
import java.util.function.UnaryOperator;
import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.attempt.Attempt;
import org.growthline.logs.containers.Grid;
import org.growthline.logs.plain.LogFile;
import org.growthline.logs.plain.PhaseContext;
import org.growthline.logs.plain.ReadLog;
import org.growthline.program.Faults;
import org.growthline.program.commands.modes.FollowRenames;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.decisions.FixesAtEnd;
import org.growthline.program.record.logs.Annotations;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.logs.PhaseLogBuilder;
import org.growthline.program.scoring.PhaseData;
import org.growthline.program.scoring.ScoredProgram;
import org.growthline.web.http.Refusal;
import org.growthline.web.http.Request;
import org.growthline.web.report.Measure;
import org.growthline.web.store.Change;
import org.growthline.web.store.StoredFile;
import org.growthline.web.store.Upload;
import org.jspecify.annotations.Nullable;

/** Reads files in the setting of a program's phases, and stores what they hold. The pages, the API and the samples all come through here. */
public final class Uploads {

    private Uploads() {}

    /** A log for one phase, ready to store. */
    public record Part(int phase, FailureLog log, Annotations annotations) {}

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

    /** What the reader must know of the phases before this one. A phase that has incidents takes no plain log, which would hide them. */
    static PhaseContext context(ScoredProgram program, int number, @Nullable Double endTime) {
        PhaseData phase = phase(program, number);
        if (phase.dated()) {
            throw new InvalidInputException(
                    "phase",
                    phase.name()
                            + " takes its failures from the incidents dated within it, so it cannot have a plain log too. Upload an incident export, or undo the dated uploads first.");
        }
        return PhaseContext.of(program, number, endTime);
    }

    /** The name under which a file from the API is kept. */
    public static String name(@Nullable String given, String usual, byte[] content) {
        Faults faults = new Faults();
        String name = faults.text("fileName", "the file's name", given, 200);
        faults.done();
        return !name.isEmpty() ? name : usual + Grid.extension(content);
    }

    /** Stores a file, as a draft until an upload refers to it. */
    public static StoredFile keep(Change change, String name, byte[] content) {

        return StoredFile.add(change.id(), name, content, change.now(), change.author());
    }

    /** The program if these were stored. Throws {@link TooLargeException} if they do not fit in it. */
    public static ProgramState tried(ProgramState state, List<Part> parts) {
        return state.withLogs(parts.stream()
                .map(part -> PhaseLogBuilder.builder()
                        .uploadId(0)
                        .phase(part.phase())
                        .fileId(0)
                        .fileName("")
                        .log(part.log())
                        .annotations(part.annotations())
                        .build())
                .toList());
    }

    /** Puts each part in use for its phase. The uploads that they replace are kept. */
    public static void store(Change change, StoredFile.Kept file, List<Part> parts) {
        for (Part part : parts) {
            boolean replaces = Upload.update(
                            "inUse = false where programId = ?1 and phase = ?2 and inUse", change.id(), part.phase())
                    > 0;
            Upload upload = Upload.of(file, part.log(), part.annotations(), change.author(), change.now());
            upload.phase = part.phase();
            upload.persistAndForget();
            change.record((replaces
                            ? "Replaced the log of phase " + part.phase() + " with "
                            : "Uploaded for phase " + part.phase() + ": ")
                    + file.name() + ", "
                    + (change.state().kind().oneShot()
                            ? Figures.count(part.log().failedTrials(), "failed trial")
                            : Figures.count(upload.failures, "failure"))
                    + (part.annotations().running() ? " as of " : " to the end at ") + Figures.exact(upload.endTime)
                    + ".");
        }
    }

    /** A log that was stored with no preview, and what became of the modes that it renames. */
    public record Put(Attempt<ReadLog> reading, FollowRenames.Followed followed) {}

    /** Reads a file for one phase and stores it. The work on renamed modes goes the usual way. */
    public static Put put(
            Change change,
            int phase,
            Request.Attachment file,
            ReadOptions choices,
            @Nullable Double endTime,
            Annotations annotations) {
        return put(change, phase, file, choices, endTime, annotations, field -> "");
    }

    static Put put(
            Change change,
            int phase,
            Request.Attachment file,
            ReadOptions choices,
            @Nullable Double endTime,
            Annotations annotations,
            UnaryOperator<String> answers) {
        Attempt<ReadLog> reading = LogFile.reader(file.content(), context(change.scored(), phase, endTime))
                .read(choices);
        Part part = new Part(phase, reading.orRefuse().log(), annotations);
        FollowRenames.Followed followed =
                FollowRenames.of(change.scored(), tried(change.state(), List.of(part)), answers);
        store(change, keep(change, file.name(), file.content()).keep(), List.of(part));
        follow(change, followed);
        return new Put(reading, followed);
    }

    /** Stores what has followed a file's new names. */
    public static void follow(Change change, FollowRenames.Followed followed) {
        if (!followed.settled().isEmpty()) {
            change.decide(followed.after());
            followed.noteworthy().forEach(one -> change.record(Measure.NONE.say(one)));
        }
    }
}
