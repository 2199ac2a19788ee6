package org.growthline.web.uploads;

import static java.util.Objects.requireNonNull;
import static org.growthline.web.reading.ReadingOptions.selector;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.growthline.engine.InvalidInputException;
import org.growthline.logs.Choices.Counts;
import org.growthline.logs.Choices.Layout;
import org.growthline.logs.Choices.TimeBase;
import org.growthline.logs.Choices.UnitEnds;
import org.growthline.logs.FileKind;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.ReadOptionsBuilder;
import org.growthline.logs.RememberedOptions;
import org.growthline.logs.attempt.Attempt;
import org.growthline.logs.plain.LogFile;
import org.growthline.logs.plain.PhaseContext;
import org.growthline.logs.plain.PhaseContextBuilder;
import org.growthline.logs.plain.ReadLog;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.findings.uploads.UploadFindings;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.http.Form;
import org.growthline.web.reading.Draft;
import org.growthline.web.reading.Preview;
import org.growthline.web.reading.ReadingForm;
import org.growthline.web.reading.ReadingOptions;
import org.growthline.web.report.Chart;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Section;
import org.growthline.web.report.Series;
import org.growthline.web.store.AcceleratedLevel;
import org.growthline.web.store.Change;
import org.growthline.web.store.Program;
import org.growthline.web.store.StoredFile;
import org.jspecify.annotations.Nullable;

/** What the drafts of all plain logs share, whether for a phase or for a level of an accelerated test. */
public abstract sealed class LogDraft implements Draft<ReadLog> permits PhaseDraft, LevelDraft {
    final Analysis analysis;
    final Measure measure;
    final Form form;
    private final Setting setting;

    LogDraft(
            Analysis analysis,
            Measure measure,
            Form form,
            ProgramHeader.Tab tab,
            List<ReadingOptions.Selector> selectors) {
        this.analysis = analysis;
        this.measure = measure;
        this.form = form;
        this.setting = new Setting(
                FileKind.LOG,
                ProgramHeader.of(analysis, tab).measuring(measure),
                LogFile.roles(measure.kind()),
                selectors);
    }

    @CheckedTemplate(basePath = "uploads")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance phase(Preview preview, PhaseDraft draft);

        static native TemplateInstance level(Preview preview);
    }

    public static LogDraft of(Analysis analysis, Form form) {
        if (form.has("level")) {
            return new LevelDraft(analysis, AcceleratedLevel.in(analysis.state().id(), form.integer("level", 0)), form);
        }
        return switch (analysis.kind()) {
            case TIME -> new PhaseDraft(analysis, form, selectors(TimeBase.values()));
            case ONE_SHOT -> new TrialDraft(analysis, form);
        };
    }

    /** What the reader must know beside the file. Throws if nothing can be stored there. */
    abstract PhaseContext context(@Nullable Double endTime);

    /** Where the form says that the file ends. Throws if that is mistyped. */
    @Nullable
    Double endTime() {
        Form typed = form.copy();
        Double end = typed.number("endTime");
        typed.done();
        return end;
    }

    @Override
    public Setting setting() {
        return setting;
    }

    static List<ReadingOptions.Selector> selectors(TimeBase... times) {
        return List.of(
                selector("times", times),
                selector("counts", Counts.values()),
                selector("layout", Layout.values()),
                selector("unitEnds", UnitEnds.values()));
    }

    @Override
    public Form start(byte[] content) {
        Form start = new Form();
        Stream.of("endTime", "running", "level", "phase").forEach(name -> start.set(name, form.value(name)));
        recall(content).forEachParameter(start::setAll);
        return start;
    }

    @Override
    public Form bookmark() {
        return form.copy();
    }

    /** A slip in an end time is marked, and the file is shown meanwhile as if none were given. */
    @Override
    public Attempt<ReadLog> read(StoredFile file) {
        Double end = null;
        try {
            end = endTime();
        } catch (InvalidInputException mistyped) {
            form.refuse(mistyped.faults());
        }
        return LogFile.reader(file.content, context(end)).preview(ReadingForm.shown(form));
    }

    /** The last upload's choices, if this file has the same headings under them. Throws if no choice could open the file. */
    ReadOptions recall(byte[] content) {
        RememberedOptions last = Program.remembered(analysis.state().id(), FileKind.LOG);
        PhaseContext anyPhase = PhaseContextBuilder.builder(PhaseContext.firstPhase(null))
                .kind(measure.kind())
                .build();
        Attempt<ReadLog> attempt = LogFile.reader(content, anyPhase).attempt(last.options());
        if (attempt.view() != null && attempt.view().names().equals(last.headings())) {
            return last.options();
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

    void remember(Change change, Attempt<ReadLog> read) {
        change.remember(
                FileKind.LOG,
                new RememberedOptions(
                        requireNonNull(read.view()).names(),
                        ReadingForm.options(form).remembered()));
    }

    /** The chart of the file's failures; empty if it has none. */
    Optional<Section.Builder> failures(ReadLog reading) {
        FailureLog log = reading.log();
        if (log.failures() == 0) {
            return Optional.empty();
        }
        String failures = Words.of("logUploads.failures");
        Section.Builder section = measure.section("failures", Words.of("logUploads.theFailures"));
        remarkOnTimes(reading, section);
        Series series = log.hasCounts()
                ? Series.running(failures, log.totals())
                : Series.cumulative(failures, failureTimes(log));
        Chart.Axis time = measure.timeAxis(0).from(log.startTime(), log.endTime());
        Chart chart = Chart.of(Words.of("logUploads.chart"), time, Chart.Axis.count(failures), List.of(series));
        return Optional.of(section.chart(chart));
    }

    double[] failureTimes(FailureLog log) {
        return log.failureTimes();
    }

    void remarkOnTimes(ReadLog reading, Section.Builder section) {
        UploadFindings.endsEarly(reading.log()).ifPresent(section::warning);
        section.remark(new UploadFindings.TimeBase(reading.times().label().toLowerCase(Locale.ROOT)));
    }
}
