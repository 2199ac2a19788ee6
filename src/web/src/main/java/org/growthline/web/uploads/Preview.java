package org.growthline.web.uploads;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.engine.Fault;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.planning.Timeline;
import org.growthline.logs.FileKind;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.attempt.Attempt;
import org.growthline.logs.attempt.TableView;
import org.growthline.logs.containers.Grid;
import org.growthline.logs.plain.LogFile;
import org.growthline.logs.plain.PhaseContext;
import org.growthline.logs.plain.ReadLog;
import org.growthline.program.ByName;
import org.growthline.program.TooLargeException;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.commands.modes.ModeRenames;
import org.growthline.program.record.plans.MetricKind;
import org.growthline.program.scoring.PhaseData;
import org.growthline.web.database.Documents;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.http.Form;
import org.growthline.web.reading.ReadingForm;
import org.growthline.web.reading.ReadingView;
import org.growthline.web.report.Section;
import org.growthline.web.store.StoredFile;
import org.jspecify.annotations.Nullable;

/**
 * The second step of uploading a plain log: how it was read, and what storing it would do.
 *
 * @param phase null for a level of an accelerated test
 * @param reading null if the phase takes no plain log, or the file is too large
 * @param sections empty while anything is in the way
 * @param fixes null unless the upload closes a phase with open fixes
 * @param splitAtMarkers the query that splits the file at its own phase ends; empty if it has none
 * @param text the file's rows, to correct on the page; null for a workbook or a long file
 */
@ByName
public record Preview(
        ProgramHeader program,
        long fileId,
        String fileName,
        Form form,
        @Nullable PhaseData phase,
        List<PhaseData> later,
        @Nullable ReadingView reading,
        boolean ready,
        List<Section> sections,
        @Nullable FixList fixes,
        RenameForm renames,
        String splitAtMarkers,
        @Nullable String text) {
    private static final int LONGEST_TEXT = 60_000;

    /** Reads the file, and leaves whatever refuses it on the form. */
    static Preview of(Analysis analysis, StoredFile stored, Form form) {
        PhaseData phase = form.has("level") ? null : Uploads.phase(analysis.program(), form.integer("phase", 0));
        ReadingView reading = null;
        Draft draft = null;
        try {
            Attempt<ReadLog> attempt =
                    LogFile.reader(stored.content, context(analysis, form)).preview(ReadingForm.shown(form));
            reading = new ReadingView(
                    attempt, FileKind.LOG, LogFile.roles(phase == null ? MetricKind.TIME : analysis.kind()), form);
            draft = attempt.result() == null || !attempt.questions().isEmpty()
                    ? null
                    : Draft.of(analysis, attempt.result(), form.copy());
        } catch (InvalidInputException refused) {
            form.refuse(refused.faults());
        } catch (TooLargeException refused) {
            form.refuse(List.of(Fault.inField("file", String.valueOf(refused.getMessage()))));
        }
        RenameForm renames = draft == null ? RenameForm.NONE : RenameForm.of(draft.followed(), form);
        // The page will send the choices that it shows.
        form.names().stream().filter(name -> name.startsWith(ModeRenames.FIELD)).forEach(name -> form.set(name, false));
        renames.items().stream()
                .filter(item -> item.choices().size() > 1 && !item.chosen().isEmpty())
                .forEach(item -> form.set(item.field(), item.chosen()));
        form.set("previewed", fingerprint(form));
        FixList fixes =
                draft == null || phase == null || draft.last().annotations().running()
                        ? null
                        : FixList.of(
                                draft.after().program(),
                                draft.last().log().startTime(),
                                draft.last().log().endTime(),
                                draft.last().annotations().fixes(),
                                form);
        TableView table = reading == null ? null : reading.table;
        return PreviewBuilder.builder()
                .program(ProgramHeader.of(
                                analysis, phase == null ? ProgramHeader.Tab.ACCELERATED : ProgramHeader.Tab.DATA)
                        .measuring(Draft.measure(analysis, form)))
                .fileId(stored.id)
                .fileName(stored.name)
                .form(form)
                .phase(phase)
                .later(
                        phase == null
                                ? List.of()
                                : analysis.phases()
                                        .subList(
                                                phase.number(),
                                                analysis.phases().size()))
                .reading(reading)
                .ready(draft != null && !renames.open())
                .sections(
                        draft == null
                                ? List.of()
                                : new DraftReport(analysis, draft, Draft.measure(analysis, form)).sections())
                .fixes(fixes == null || fixes.items().isEmpty() ? null : fixes)
                .renames(renames)
                .splitAtMarkers(split(analysis, draft, form))
                .text(
                        table == null || !table.text() || stored.content.length > LONGEST_TEXT
                                ? null
                                : Grid.text(stored.content, table.options()))
                .build();
    }

    /** Changes with every field that changes how the file is read, so that only what was shown can be confirmed. */
    static String fingerprint(Form form) {
        Form read = new Form();
        ReadOptions.AUTOMATIC.forEachParameter((name, none) -> read.setAll(
                name, form.all(name).stream().map(String::strip).sorted().toList()));
        Stream.concat(
                        Stream.of("endTime", "running", "dropEdits"),
                        IntStream.rangeClosed(2, Timeline.MOST_PHASES).mapToObj(n -> "end" + n))
                .forEach(name -> read.set(name, form.value(name)));
        form.names().stream()
                .filter(name -> name.startsWith(ModeRenames.FIELD))
                .sorted()
                .forEach(name -> read.set(name, form.value(name)));
        return Documents.fingerprint(read.toQuery());
    }

    public boolean split() {
        return later.stream().anyMatch(one -> !form.value("end" + one.number()).isEmpty());
    }

    /** Whether all that stops the reading is a field to fill in, and nothing is wrong with the rows. */
    public boolean asking() {
        return form.faults().stream()
                .allMatch(fault ->
                        fault.line() == null && !"file".equals(fault.field()) && !"seen".equals(fault.field()));
    }

    public boolean hasRowEdits() {
        return phase != null
                && phase.stored() != null
                && !phase.stored().annotations().rowEdits().isEmpty();
    }

    /** A slip in an end time is marked, and the file is shown meanwhile as if none were given. */
    private static PhaseContext context(Analysis analysis, Form form) {
        try {
            return Draft.context(analysis, form.copy());
        } catch (InvalidInputException mistyped) {
            form.refuse(mistyped.faults());
            return Draft.context(
                    analysis,
                    form.has("level")
                            ? new Form().set("level", form.value("level"))
                            : new Form().set("phase", form.value("phase")));
        }
    }

    private static String split(Analysis analysis, @Nullable Draft draft, Form form) {
        int phase = form.integer("phase", 0);
        List<Double> ends = draft == null || draft.parts().size() > 1
                ? List.of()
                : draft.reading().phaseEnds();
        if (phase == 0
                || ends.size() < 2
                || phase + ends.size() - 1 > analysis.phases().size()) {
            return "";
        }
        Form query = new Form().set("phase", form.value("phase")).set("seen", form.value("seen"));
        ReadingForm.options(form).forEachParameter(query::setAll);
        IntStream.range(0, ends.size()).forEach(i -> query.set(i == 0 ? "endTime" : "end" + (phase + i), ends.get(i)));
        return query.toQuery();
    }
}
