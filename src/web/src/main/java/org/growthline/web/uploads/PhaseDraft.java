package org.growthline.web.uploads;

import static java.util.Objects.requireNonNull;

import io.quarkus.qute.TemplateInstance;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.logs.attempt.Attempt;
import org.growthline.logs.plain.LogFile;
import org.growthline.logs.plain.PhaseContext;
import org.growthline.logs.plain.ReadLog;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.program.commands.phases.UploadLog;
import org.growthline.program.commands.phases.UploadLogBuilder;
import org.growthline.program.record.decisions.FixesAtEnd;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.scoring.PhaseData;
import org.growthline.web.database.Documents;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.http.Form;
import org.growthline.web.http.Pages;
import org.growthline.web.reading.Preview;
import org.growthline.web.reading.ReadingForm;
import org.growthline.web.reading.ReadingOptions;
import org.growthline.web.reading.RenameForm;
import org.growthline.web.report.Measure;
import org.growthline.web.store.StoredFile;
import org.jspecify.annotations.Nullable;

/** The draft of a plain log for a phase, which may be split across the next phases too. */
public sealed class PhaseDraft extends LogDraft permits TrialDraft {
    public final PhaseData phase;
    /** Null unless confirming would close a phase. */
    public FixList fixes;
    /** The query that splits the file at its own marks of phase ends; empty if it has none. */
    public String splitAtMarkers = "";

    /** A form that names no phase is for the first one that is not closed. */
    PhaseDraft(Analysis analysis, Form form, List<ReadingOptions.Selector> selectors) {
        super(analysis, Measure.of(analysis), form, ProgramHeader.Tab.DATA, selectors);
        fixes = FixList.carried(form);
        if (!form.has("phase")) {
            int open = Math.min(analysis.closedPhases() + 1, analysis.phases().size());
            form.set("phase", Integer.toString(open));
        }
        phase = Uploads.phase(analysis.program(), form.integer("phase", 0));
    }

    /** The logs in use, and what has been said about them and about fixes. */
    @Override
    public Object dependsOn() {
        return Stream.concat(
                        analysis.state().logs().stream()
                                .map(log -> log.uploadId() + Documents.fingerprint(log.annotations())),
                        Stream.of(FixList.seen(analysis.state())))
                .toList();
    }

    /** A closed phase keeps its end, unless the file gives one of its own. */
    @Override
    public Form start(byte[] content) {
        Form start = super.start(content);
        boolean endKnown = keepsEnd()
                && phase.closed()
                && !phase.dated()
                && form.value("endTime").isEmpty();
        return endKnown
                        && LogFile.reader(content, context(null))
                                        .attempt(ReadingForm.options(start))
                                        .result()
                                == null
                ? start.set("endTime", phase.endTime())
                : start;
    }

    /** A log in use that is read again, with nothing said yet, starts from what is known of its phases. */
    @Override
    public Attempt<ReadLog> read(StoredFile file) {
        List<PhaseData> covered = analysis.phases().stream()
                .skip(phase.number() - 1L)
                .takeWhile(one -> one.stored() != null && one.stored().fileId() == file.id)
                .toList();
        if (!covered.isEmpty() && Set.of("phase", "kind").containsAll(form.names())) {
            recall(file.content).forEachParameter(form::setAll);
            form.set("running", covered.get(covered.size() - 1).running());
            if (covered.size() > 1 || keepsEnd()) {
                covered.forEach(one ->
                        form.set(endOf(one.number()), requireNonNull(one.log()).endTime()));
            }
        }
        return super.read(file);
    }

    @Override
    public Outcome outcome(StoredFile file, Attempt<ReadLog> read) {
        ReadLog reading = read.orRefuse();
        UploadLog command = UploadLogBuilder.builder()
                .phase(phase.number())
                .log(reading.log())
                .splitAt(splitAt())
                .running(form.ticked("running"))
                .keepRowEdits(!form.ticked("dropEdits"))
                .fixes(FixList.read(form))
                .renames(RenameForm.answers(form))
                .build();
        Object choices = List.of(
                phase.number(),
                String.valueOf(endTime()),
                command.splitAt(),
                command.running(),
                command.keepRowEdits());
        UploadLog.Uploaded uploaded = Uploads.tried(analysis.program(), command);
        Analysis after = ProgramAnalysis.of(uploaded.followed().after())
                .metric(analysis.metric().id())
                .orElseThrow();
        UploadLog.Part last = uploaded.last();
        FailureLog log = last.log();
        FixesAtEnd answer = last.annotations().fixes();
        fixes = command.running()
                ? FixList.carried(form)
                : FixList.of(after.program(), log.startTime(), log.endTime(), answer, form);
        splitAtMarkers = split() ? "" : splitQuery(reading.phaseEnds());
        LogChanges changes = new LogChanges(analysis, after, uploaded, measure);
        return new Outcome(
                choices, uploaded.followed(), () -> changes.sections(failures(reading), reading.log()), change -> {
                    Uploads.store(change, file, uploaded);
                    remember(change, read);
                    return Pages.redirect(ProgramHeader.Tab.OVERVIEW.of(analysis), Words.of("logUploads.stored"));
                });
    }

    @Override
    public TemplateInstance page(Preview preview) {
        return Templates.phase(preview, this);
    }

    public String endHint() {
        return measure.words("logUploads.endHint", Figures.exact(phase.startTime()), Figures.exact(phase.endTime()));
    }

    public List<PhaseData> later() {
        return analysis.phases().subList(phase.number(), analysis.phases().size());
    }

    public boolean split() {
        return lastPhase() > phase.number();
    }

    public boolean hasRowEdits() {
        return phase.stored() != null
                && !phase.stored().annotations().rowEdits().isEmpty();
    }

    /** Whether the phase's present end is offered again for a new reading of its log. */
    boolean keepsEnd() {
        return true;
    }

    @Override
    PhaseContext context(@Nullable Double endTime) {
        return Uploads.context(analysis.program(), phase.number(), endTime);
    }

    @Override
    @Nullable
    Double endTime() {
        if (!split()) {
            return super.endTime();
        }
        return Collections.max(splitAt());
    }

    private int lastPhase() {
        return later().stream()
                .mapToInt(PhaseData::number)
                .filter(number -> !form.value(endOf(number)).isEmpty())
                .max()
                .orElse(phase.number());
    }

    private List<Double> splitAt() {
        Form typed = form.copy();
        return split()
                ? UploadLog.checkedEnds(analysis.program(), phase.number(), lastPhase(), typed::number, typed.checks())
                : List.of();
    }

    private String endOf(int number) {
        return UploadLog.endField(phase.number(), number);
    }

    private String splitQuery(List<Double> ends) {
        if (ends.size() < 2 || ends.size() > later().size() + 1) {
            return "";
        }
        Form query = new Form().set("phase", form.value("phase")).set("seen", form.value("seen"));
        ReadingForm.options(form).forEachParameter(query::setAll);
        IntStream.range(0, ends.size()).forEach(i -> query.set(endOf(phase.number() + i), ends.get(i)));
        return query.toQuery();
    }
}
