package org.growthline.web.incidents;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.growthline.engine.Figures;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.RememberedOptions;
import org.growthline.logs.attempt.Attempt;
import org.growthline.logs.dated.DatedRows;
import org.growthline.program.Lazy;
import org.growthline.program.Words;
import org.growthline.program.commands.incidents.MergeResult;
import org.growthline.program.commands.incidents.ValuePicker;
import org.growthline.program.commands.incidents.WithLineNumber;
import org.growthline.program.commands.modes.FollowRenames;
import org.growthline.program.commands.phases.ClosePhase;
import org.growthline.program.findings.uploads.UploadFindings;
import org.growthline.program.record.Names;
import org.growthline.program.record.plans.Metric;
import org.growthline.program.scoring.ScoredProgram;
import org.growthline.web.http.Request;
import org.growthline.web.reading.RenameForm;
import org.growthline.web.report.Measure;
import org.growthline.web.store.Change;
import org.growthline.web.store.DatedUpload;
import org.growthline.web.store.Program;
import org.growthline.web.store.StoredFile;
import org.growthline.web.uploads.Uploads;
import org.jspecify.annotations.Nullable;

/** An incident export or a meter report, read and ready to merge. The preview, the API and the sample all come through here. */
public final class Intake<T> {
    final DatedKind<T> kind;
    final ScoredProgram program;
    final DatedRows<T> read;
    final List<ValuePicker> pickers;
    private final List<String> report;

    /** Throws unless the file was read to its end. */
    Intake(DatedKind<T> kind, ScoredProgram program, Attempt<DatedRows<T>> attempt) {
        this.kind = kind;
        this.program = program;
        this.read = attempt.orRefuse();
        this.report = attempt.report();
        this.pickers = kind.pickers(program, values());
    }

    /** What a file did to the record. {@code upload} is null if it changed nothing. */
    @Schema(name = "MergedFile")
    public record Result(
            int added,
            int changed,
            int unchanged,
            int gone,
            @Nullable Long upload,
            List<String> notes) {}

    /** Reads a file and merges it, with no preview. */
    public static <T> Result put(
            Change change, DatedKind<T> kind, Request.Attachment file, ReadOptions options, Answers answers) {
        RememberedOptions earlier = Program.remembered(change.id(), kind.fileKind());
        Attempt<DatedRows<T>> attempt =
                kind.reader(change.state(), file.content(), earlier).read(options.over(earlier.container()));
        return new Intake<>(kind, change.scored(), attempt)
                .store(change, () -> Uploads.keep(change, file), file.name(), answers, Map.of());
    }

    /** The rows without their line numbers. */
    List<T> values() {
        return Lazy.mapped(read.rows(), WithLineNumber::value);
    }

    UploadFindings.Tally tally(MergeResult<T> merged) {
        return new UploadFindings.Tally(
                kind.noun(),
                merged.added().size(),
                merged.changed().size(),
                merged.unchanged(),
                merged.batch().removed().size());
    }

    Result store(Change change, Supplier<StoredFile> file, String name, Answers answers, Map<Integer, LocalDate> ends) {

        MergeResult<T> merged = kind.merge(this, answers);
        FollowRenames.Followed followed = kind.follow(program, merged.after(), answers);
        String summary = Measure.NONE.say(tally(merged));
        DatedUpload upload = change.addBatch(
                kind.fileKind(),
                file,
                merged.batch(),
                ClosePhase.each(followed.after(), ends),
                followed.undo(),
                summary);
        change.remember(kind.fileKind(), read.remembered());
        change.record(Words.of("datedUploads.uploaded", name, summary));
        followed.noteworthy().forEach(one -> change.record(Measure.NONE.say(one)));
        ends.forEach((phase, date) ->
                change.record(new ClosePhase(phase, date, program.phase(phase).fixes(), Map.of()).describe(program)));
        List<String> notes = new ArrayList<>(report);
        pickers.forEach(picker -> notes.addAll(defaults(picker, answers)));
        notes.addAll(RenameForm.notes(followed));
        kind.doubt(this, merged).map(Measure.NONE::say).ifPresent(notes::add);
        if (!merged.gone().isEmpty() && !answers.removeGone()) {
            notes.add(Words.of(
                    "datedUploads.goneAreKept",
                    Figures.count(merged.gone().size(), "stored incident"),
                    kind.columns().get(0).text(merged.gone().get(0))));
        }
        return new Result(
                merged.added().size(),
                merged.changed().size(),
                merged.unchanged(),
                merged.gone().size(),
                upload == null ? null : upload.id,
                notes);
    }

    /** What a preview would have shown of a picker: the values that were settled unasked, and given ones that the file lacks. */
    private static List<String> defaults(ValuePicker picker, Answers answers) {
        List<String> given = answers.values().get(picker.field());
        List<String> offered =
                picker.values().stream().map(ValuePicker.Value::name).toList();
        if (given != null) {
            return given.stream()
                    .filter(value -> !value.equals(ValuePicker.NONE) && !Names.among(value, offered))
                    .map(value -> Words.of("datedUploads.valueNotInFile", value, picker.field()))
                    .toList();
        }
        Metric metric = picker.metric();
        if (metric == null || picker.need() != ValuePicker.Need.ADVISED) {
            return List.of();
        }
        String counted = metric.definition().countsAll()
                ? Words.of("datedUploads.everySeverity")
                : String.join(", ", picker.counting());
        return List.of(Words.of(
                "datedUploads.severitiesCounted", String.join(", ", offered), metric.name(), counted, picker.field()));
    }
}
