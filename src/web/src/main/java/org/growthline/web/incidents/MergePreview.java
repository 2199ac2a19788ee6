package org.growthline.web.incidents;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.growthline.engine.Fault;
import org.growthline.engine.InvalidInputException;
import org.growthline.logs.FileKind;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.RememberedOptions;
import org.growthline.logs.attempt.TableReader;
import org.growthline.logs.dated.IncidentExport;
import org.growthline.logs.dated.MeterReport;
import org.growthline.program.TooLargeException;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.program.commands.incidents.LogsEnd;
import org.growthline.program.commands.incidents.MergeResult;
import org.growthline.program.commands.modes.FollowRenames;
import org.growthline.program.commands.modes.KeepFixesOpen;
import org.growthline.program.record.ProgramState;
import org.growthline.program.scoring.PhaseColumn;
import org.growthline.program.scoring.PhaseData;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.http.Form;
import org.growthline.web.reading.ReadingForm;
import org.growthline.web.reading.ReadingView;
import org.growthline.web.report.Section;
import org.growthline.web.store.Change;
import org.growthline.web.store.Program;
import org.growthline.web.store.StoredFile;
import org.growthline.web.uploads.RenameForm;
import org.jspecify.annotations.Nullable;

/** The second step of uploading a dated file: its open questions, and what it would do. It goes as far as the file and the answers let it. */
public final class MergePreview {
    public final ProgramHeader program;
    public final StoredFile stored;
    public final Form form;
    public final FileKind kind;
    /** The phase whose end the user must date; null if there is none. */
    public final @Nullable PhaseData logsEnd;

    /** Null if the file is too large. */
    public @Nullable ReadingView reading;

    public List<MergeForm.Ticks> pickers = List.of();
    public List<PhaseColumn.Proposal> proposals = List.of();
    public List<Section> sections = List.of();
    public RenameForm renames = RenameForm.NONE;
    public Differences.@Nullable Listed differences;
    public int gone;
    public int closes;

    /** Stores what was shown; null while anything is in the way. */
    private @Nullable Consumer<Change> confirm;

    /** Reads the file, and leaves whatever refuses it on the form. */
    MergePreview(ProgramAnalysis before, Analysis shown, StoredFile stored, Form form, LocalDate today) {
        this.program = ProgramHeader.of(shown, ProgramHeader.Tab.DATA);
        this.stored = stored;
        this.form = form;
        this.kind = MergeForm.kind(form);
        this.logsEnd =
                LogsEnd.undated(before.scored()).filter(PhaseData::closed).orElse(null);
        try {
            // Once the form holds the remembered options it has the last word, so that one can be taken back.
            RememberedOptions earlier = form.ticked("recalled")
                    ? RememberedOptions.NONE
                    : Program.remembered(before.scored().state().id(), kind);
            Intake.Opened opened = Intake.open(
                    before.scored(), kind, stored.content, ReadingForm.shown(form), earlier, TableReader::preview);
            reading = new ReadingView(
                    opened.attempt(), kind, ofMeters() ? MeterReport.ROLES : IncidentExport.ROLES, form);
            form.set("recalled", form.ticked("recalled") || reading.table != null);
            if (opened.attempt().result() != null && reading.questions.isEmpty()) {
                merge(before, opened.intake().get(), ReadingForm.options(form), today);
            }
        } catch (InvalidInputException refused) {
            // An open picker is its own question.
            form.refuse(refused.faults().stream()
                    .filter(fault -> pickers.stream()
                            .noneMatch(one -> one.open() && one.picker().field().equals(fault.field())))
                    .toList());
        } catch (TooLargeException refused) {
            form.refuse(List.of(Fault.inField("file", String.valueOf(refused.getMessage()))));
        }
    }

    public boolean asking() {
        return pickers.stream().anyMatch(MergeForm.Ticks::open);
    }

    public boolean meterFalls() {
        return form.faults().stream().anyMatch(fault -> "readings".equals(fault.field()));
    }

    public boolean ready() {
        return confirm != null && !renames.open();
    }

    public boolean ofMeters() {
        return kind == FileKind.METERS;
    }

    /** Throws unless the form that confirms is the one that was previewed. */
    void confirm(Change change, String previewed) {
        form.done();
        if ((reading != null && !reading.questions.isEmpty()) || renames.open()) {
            throw new InvalidInputException("questions", "Answer the open questions, and confirm again.");
        }
        if (confirm == null || !previewed.equals(form.value("previewed"))) {
            throw new InvalidInputException(
                    "previewed",
                    "Your last change was not in the preview yet. It is now: check it, and confirm again.");
        }
        confirm.accept(change);
    }

    /** As storing it would leave the program. */
    private static ProgramAnalysis keepingOpen(ProgramAnalysis before, ProgramState state) {
        ProgramAnalysis after = ProgramAnalysis.of(state);
        KeepFixesOpen kept = KeepFixesOpen.between(before.scored(), after.scored());
        return kept.modes().isEmpty() ? after : ProgramAnalysis.of(state.with(kept.edits()));
    }

    private <T> void merge(ProgramAnalysis before, Intake<T> intake, ReadOptions options, LocalDate today) {
        pickers = intake.pickers.stream()
                .map(picker -> MergeForm.ticks(picker, form))
                .toList();
        Answers answers = MergeForm.answers(pickers, form);
        MergeResult<T> merged = intake.merge(answers);
        if (asking()) {
            return;
        }
        FollowRenames.Followed followed = intake.follow(before.scored(), merged, answers);
        renames = RenameForm.of(followed, form);
        ProgramAnalysis open = keepingOpen(before, followed.after());
        proposals = ofMeters()
                ? List.of()
                : new PhaseColumn(open.scored().phases(), open.scored().incidents())
                        .proposals(open.scored().meters());
        Map<Integer, LocalDate> ends = MergeForm.ends(proposals, form);
        gone = merged.gone().size();
        closes = ends.size();
        form.done();
        MergeReport<T> report = new MergeReport<>(
                intake,
                merged,
                before,
                ends.isEmpty() ? open : keepingOpen(before, Intake.closing(followed.after(), ends)),
                today);
        sections = report.sections();
        differences = report.differences().listed(form.integer("differences", 0));
        form.set("previewed", MergeForm.fingerprint(options, answers, RenameForm.answers(followed), ends));
        confirm = change -> intake.store(change, () -> stored, stored.name, answers, ends);
    }
}
