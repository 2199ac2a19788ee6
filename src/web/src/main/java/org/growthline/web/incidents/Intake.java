package org.growthline.web.incidents;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.growthline.engine.Figures;
import org.growthline.logs.FileKind;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.RememberedOptions;
import org.growthline.logs.attempt.Attempt;
import org.growthline.logs.attempt.TableReader;
import org.growthline.logs.dated.DatedRows;
import org.growthline.logs.dated.IncidentExport;
import org.growthline.logs.dated.MeterReport;
import org.growthline.program.Finding;
import org.growthline.program.commands.incidents.MergeIncidentsBuilder;
import org.growthline.program.commands.incidents.MergeReadings;
import org.growthline.program.commands.incidents.MergeResult;
import org.growthline.program.commands.incidents.ValuePicker;
import org.growthline.program.commands.incidents.WithLineNumber;
import org.growthline.program.commands.modes.FollowRenames;
import org.growthline.program.commands.phases.ClosePhase;
import org.growthline.program.findings.uploads.RedatedReadings;
import org.growthline.program.findings.uploads.UploadFindings;
import org.growthline.program.record.Names;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.incidents.Incident;
import org.growthline.program.record.incidents.MeterReading;
import org.growthline.program.record.plans.Metric;
import org.growthline.program.scoring.ScoredProgram;
import org.growthline.web.http.Request;
import org.growthline.web.report.Measure;
import org.growthline.web.store.Change;
import org.growthline.web.store.DatedUpload;
import org.growthline.web.store.Program;
import org.growthline.web.store.StoredFile;
import org.growthline.web.uploads.RenameForm;
import org.growthline.web.uploads.Uploads;
import org.jspecify.annotations.Nullable;

/** An incident export or a meter report, read and ready to merge. The preview, the API and the sample all come through here. */
public final class Intake<T> {
    final FileKind kind;
    final DatedRows<T> read;
    private final List<String> report;
    final List<ValuePicker> pickers;
    final List<Column<T>> columns;
    private final Function<Answers, MergeResult<T>> merge;
    private final Function<MergeResult<T>, Optional<Finding>> doubt;

    private Intake(
            FileKind kind,
            Attempt<DatedRows<T>> attempt,
            List<ValuePicker> pickers,
            List<Column<T>> columns,
            Function<Answers, MergeResult<T>> merge,
            Function<MergeResult<T>, Optional<Finding>> doubt) {
        this.doubt = doubt;
        this.kind = kind;
        this.read = attempt.orRefuse();
        this.report = attempt.report();
        this.pickers = pickers;
        this.columns = columns;
        this.merge = merge;
    }

    /** A file as far as it could be read. {@code intake} throws if that was not to its end. */
    record Opened(Attempt<?> attempt, Supplier<Intake<?>> intake) {}

    /** How the file is to be read: for a preview, or for a caller that cannot be asked. */
    interface Manner {
        <R> Attempt<R> read(TableReader<R> reader, ReadOptions options);
    }

    /** {@code earlier} fills in whatever the options leave open. */
    static Opened open(
            ScoredProgram program,
            FileKind kind,
            byte[] content,
            ReadOptions given,
            RememberedOptions earlier,
            Manner manner) {
        String unit = program.state().details().unit();
        ReadOptions options = given.over(earlier.container());
        if (kind == FileKind.METERS) {
            Attempt<DatedRows<MeterReading>> attempt = manner.read(MeterReport.reader(content, earlier, unit), options);
            return new Opened(
                    attempt,
                    () -> new Intake<>(
                            kind,
                            attempt,
                            List.of(),
                            Column.OF_READING,
                            answers -> new MergeReadings(attempt.orRefuse().rows(), List.of(), answers.logsEndDate())
                                    .into(program),
                            merged -> RedatedReadings.in(
                                    program.state().dated(),
                                    attempt.orRefuse().rows().stream()
                                            .map(WithLineNumber::value)
                                            .toList(),
                                    Stream.concat(
                                                    merged.added().stream(),
                                                    merged.changed().stream().map(MergeResult.Changed::is))
                                            .toList())));
        }
        Attempt<DatedRows<Incident>> attempt = manner.read(
                IncidentExport.reader(
                        content, earlier, unit, program.state().dated().incidents()),
                options);
        return new Opened(attempt, () -> ofIncidents(program, attempt));
    }

    private static Intake<Incident> ofIncidents(ScoredProgram program, Attempt<DatedRows<Incident>> attempt) {
        DatedRows<Incident> read = attempt.orRefuse();
        List<ValuePicker> pickers = ValuePicker.of(
                program, read.rows().stream().map(WithLineNumber::value).toList(), IncidentExport::obvious);
        return new Intake<>(
                FileKind.INCIDENTS,
                attempt,
                pickers,
                Column.OF_INCIDENT,
                answers -> MergeIncidentsBuilder.builder()
                        .rows(read.rows())
                        .pickers(pickers)
                        .answers(answers.values())
                        .logsEndDate(answers.logsEndDate())
                        .removeGone(answers.removeGone())
                        .build()
                        .into(program),
                merged -> UploadFindings.lacksRuled(program.state().decisions(), merged.gone()));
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
    public static Result put(
            Change change, FileKind kind, Request.Attachment file, ReadOptions options, Answers answers) {
        return open(
                        change.scored(),
                        kind,
                        file.content(),
                        options,
                        Program.remembered(change.id(), kind),
                        TableReader::read)
                .intake
                .get()
                .store(change, () -> Uploads.keep(change, file.name(), file.content()), file.name(), answers, Map.of());
    }

    MergeResult<T> merge(Answers answers) {
        return merge.apply(answers);
    }

    /** What a file of this kind may do by mistake. */
    Stream<Finding> doubts(MergeResult<T> merged) {
        return doubt.apply(merged).stream();
    }

    /** The program with the file in it, and the work on each mode under its new name. */
    FollowRenames.Followed follow(ScoredProgram before, MergeResult<T> merged, Answers answers) {
        return kind == FileKind.METERS || before.state().dated().incidents().isEmpty()
                ? FollowRenames.Followed.nothing(merged.after())
                : FollowRenames.of(
                        before, merged.after(), field -> answers.renames().getOrDefault(field, ""));
    }

    /** The program once some phases are closed too, each with every open fix in unless it was closed otherwise before. */
    static ProgramState closing(ProgramState state, Map<Integer, LocalDate> ends) {
        ProgramState after = state;
        for (Map.Entry<Integer, LocalDate> end : new TreeMap<>(ends).entrySet()) {
            ScoredProgram open = ScoredProgram.of(after);
            after = new ClosePhase(
                            end.getKey(),
                            end.getValue(),
                            open.phase(end.getKey()).fixes(),
                            Map.of())
                    .in(open)
                    .after();
        }
        return after;
    }

    String noun() {
        return kind == FileKind.METERS ? "reading" : "incident";
    }

    UploadFindings.Tally tally(MergeResult<T> merged) {
        return new UploadFindings.Tally(
                noun(),
                merged.added().size(),
                merged.changed().size(),
                merged.unchanged(),
                merged.batch().removed().size());
    }

    private String summary(MergeResult<T> merged) {
        return Measure.NONE.say(tally(merged));
    }

    Result store(Change change, Supplier<StoredFile> file, String name, Answers answers, Map<Integer, LocalDate> ends) {

        MergeResult<T> merged = merge(answers);
        FollowRenames.Followed followed = follow(change.scored(), merged, answers);
        DatedUpload upload = change.addBatch(
                kind, file, merged.batch(), closing(followed.after(), ends), followed.undo(), summary(merged));
        change.remember(kind, read.remembered());
        change.record("Uploaded " + name + ", with " + summary(merged) + ".");
        followed.noteworthy().forEach(one -> change.record(Measure.NONE.say(one)));
        new TreeMap<>(ends)
                .forEach((phase, date) ->
                        change.record("Closed " + change.scored().phase(phase).name() + " on " + date + ", with "
                                + change.scored().phase(phase).fixes().describe() + " put in at its end."));
        List<String> notes = new ArrayList<>(report);
        pickers.forEach(picker -> notes.addAll(defaults(picker, answers)));
        notes.addAll(RenameForm.notes(followed));
        doubts(merged).map(Measure.NONE::say).forEach(notes::add);
        if (!merged.gone().isEmpty() && !answers.removeGone()) {
            notes.add("The file lacks " + Figures.count(merged.gone().size(), "stored incident") + ", such as "
                    + columns.get(0).text(merged.gone().get(0)) + ". They are kept; removeGone=true takes them out.");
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
                    .map(value -> "No incident in the file has “" + value + "”, which was given as " + picker.field()
                            + ". Check its spelling.")
                    .toList();
        }
        Metric metric = picker.metric();
        return metric == null || picker.need() != ValuePicker.Need.ADVISED
                ? List.of()
                : List.of("Of the severities " + String.join(", ", offered) + ", " + metric.name() + " counts "
                        + (metric.definition().countsAll() ? "every one" : String.join(", ", picker.counting()))
                        + ". To choose, give " + picker.field() + "=VALUE for each that counts.");
    }
}
