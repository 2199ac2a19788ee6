package org.growthline.web.incidents;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.growthline.engine.InvalidInputException;
import org.growthline.logs.Choices.DateOrder;
import org.growthline.logs.RememberedOptions;
import org.growthline.logs.attempt.Attempt;
import org.growthline.logs.dated.DatedRows;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.program.commands.incidents.CountedValues;
import org.growthline.program.commands.incidents.LogsEnd;
import org.growthline.program.commands.incidents.MergeResult;
import org.growthline.program.commands.incidents.ValuePicker;
import org.growthline.program.commands.modes.FollowRenames;
import org.growthline.program.commands.modes.KeepFixesOpen;
import org.growthline.program.commands.phases.ClosePhase;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.logs.PhaseLog;
import org.growthline.program.scoring.PhaseColumn;
import org.growthline.program.scoring.PhaseData;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.http.Form;
import org.growthline.web.http.Pages;
import org.growthline.web.reading.Draft;
import org.growthline.web.reading.Preview;
import org.growthline.web.reading.ReadingForm;
import org.growthline.web.reading.ReadingOptions;
import org.growthline.web.reading.RenameForm;
import org.growthline.web.store.DatedUpload;
import org.growthline.web.store.Program;
import org.growthline.web.store.StoredFile;
import org.jspecify.annotations.Nullable;

/** The draft of a file that is merged into the dated record, with the questions that merging it asks. */
public final class DatedDraft<T> implements Draft<DatedRows<T>> {
    private static final String END = "end.";

    public List<Ticks> pickers = List.of();
    public List<PhaseColumn.Proposal> proposals = List.of();
    public Differences.@Nullable Listed differences;
    /** How many stored rows the file lacks. */
    public int gone;
    /** How many phases confirming would close. */
    public int closes;

    private final DatedKind<T> kind;
    private final ProgramAnalysis before;
    private final Analysis shown;
    private final Form form;
    private final Clock clock;

    /** One picker as shown. {@code open} says whether it still waits for an answer. */
    public record Ticks(ValuePicker picker, Set<String> ticked, boolean open) {
        /** Whether some values are known from earlier files, so that the new ones are worth marking. */
        public boolean mixed() {
            return !picker.values().stream().allMatch(ValuePicker.Value::isNew);
        }
    }

    public DatedDraft(DatedKind<T> kind, ProgramAnalysis before, Analysis shown, Form form, Clock clock) {
        this.kind = kind;
        this.before = before;
        this.shown = shown;
        this.form = form;
        this.clock = clock;
    }

    @CheckedTemplate(basePath = "incidents")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance draft(Preview preview, DatedDraft<?> draft);
    }

    @Override
    public Setting setting() {
        return new Setting(
                kind.fileKind(),
                ProgramHeader.of(shown, ProgramHeader.Tab.DATA),
                kind.roles(),
                List.of(ReadingOptions.selector("dates", DateOrder.values())));
    }

    @Override
    public Object dependsOn() {
        ProgramState state = before.state();
        return List.of(
                DatedUpload.of(state.id()).stream()
                        .filter(one -> one.inUse)
                        .map(one -> one.id)
                        .toList(),
                state.logs().stream().map(PhaseLog::uploadId).toList(),
                CountedValues.of(state),
                state.decisions().phaseEnds());
    }

    /** A proposed end that was cleared would not survive in an address, which drops what is empty. */
    @Override
    public @Nullable Form bookmark() {
        boolean cleared = form.names().stream()
                .anyMatch(name -> name.startsWith(END) && form.value(name).isEmpty());
        return cleared ? null : form.copy().set("kind", kind.fileKind().id());
    }

    @Override
    public Attempt<DatedRows<T>> read(StoredFile file) {
        // Each showing compares the file with the record afresh, so only a change after this one is a conflict.
        form.set("seen", false);
        // Once the form holds the remembered options it has the last word, so that one can be taken back.
        RememberedOptions earlier = form.ticked("recalled")
                ? RememberedOptions.NONE
                : Program.remembered(before.state().id(), kind.fileKind());
        Attempt<DatedRows<T>> attempt = kind.reader(before.state(), file.content, earlier)
                .preview(ReadingForm.shown(form).over(earlier.container()));
        form.set("recalled", form.ticked("recalled") || attempt.view() != null);
        return attempt;
    }

    @Override
    public @Nullable Outcome outcome(StoredFile file, Attempt<DatedRows<T>> read) {
        Intake<T> intake = new Intake<>(kind, before.scored(), read);
        pickers = intake.pickers.stream().map(this::ticks).toList();
        Answers answers = answers();
        MergeResult<T> merged;
        try {
            merged = kind.merge(intake, answers);
        } catch (InvalidInputException refused) {
            // An open picker is its own question.
            form.refuse(refused.faults().stream()
                    .filter(fault -> pickers.stream()
                            .noneMatch(one -> one.open && one.picker.field().equals(fault.field())))
                    .toList());
            return null;
        }
        if (asking()) {
            return null;
        }
        FollowRenames.Followed followed = kind.follow(before.scored(), merged.after(), answers);
        ProgramAnalysis unclosed = keepingFixesOpen(followed.after());
        proposals = kind.proposals(unclosed.scored());
        Map<Integer, LocalDate> ends = ends();
        gone = merged.gone().size();
        closes = ends.size();
        form.done();
        ProgramAnalysis after = ends.isEmpty() ? unclosed : keepingFixesOpen(ClosePhase.each(followed.after(), ends));
        MergeReport<T> report = new MergeReport<>(intake, merged, before, after, LocalDate.now(clock));
        differences = report.differences().listed(form.integer("differences", 0));
        Object choices =
                List.of(new Answers(answers.values(), answers.logsEndDate(), answers.removeGone(), Map.of()), ends);
        return new Outcome(choices, followed, report::sections, change -> {
            intake.store(change, () -> file, file.name, answers, ends);
            return Pages.redirect(
                    kind.next(after.metric(shown.metric().id()).orElseThrow()).of(shown),
                    Words.of("datedUploads.stored"));
        });
    }

    @Override
    public TemplateInstance page(Preview preview) {
        return Templates.draft(preview, this);
    }

    /** The phase whose end the user must date; null if there is none. */
    public @Nullable PhaseData logsEnd() {
        return LogsEnd.undated(before.scored()).filter(PhaseData::closed).orElse(null);
    }

    public boolean asking() {
        return pickers.stream().anyMatch(Ticks::open);
    }

    /** A picker is answered once the form that showed its every value has been sent with the button that says so. */
    private Ticks ticks(ValuePicker picker) {
        boolean offered = Set.copyOf(form.all("offered." + picker.field()))
                .equals(picker.values().stream().map(ValuePicker.Value::name).collect(Collectors.toSet()));
        return new Ticks(
                picker,
                Set.copyOf(offered ? form.all(picker.field()) : picker.counting()),
                picker.need() != ValuePicker.Need.SETTLED && !(offered && form.ticked("answered")));
    }

    private Answers answers() {
        return new Answers(
                pickers.stream()
                        .filter(one -> !one.open)
                        .collect(Collectors.toMap(
                                one -> one.picker.field(),
                                one -> one.picker.values().stream()
                                        .map(ValuePicker.Value::name)
                                        .filter(one.ticked::contains)
                                        .toList())),
                form.date(LogsEnd.FIELD),
                form.ticked("removeGone"),
                RenameForm.answers(form));
    }

    /** The ends that the user has accepted or corrected. A proposal that the form has not shown yet is filled in. */
    private Map<Integer, LocalDate> ends() {
        Map<Integer, LocalDate> ends = new TreeMap<>();
        for (PhaseColumn.Proposal proposal : proposals) {
            String field = END + proposal.phase().number();
            if (!form.has(field)) {
                form.set(field, proposal.date().toString());
            }
            Optional.ofNullable(form.date(field))
                    .ifPresent(date -> ends.put(proposal.phase().number(), date));
        }
        return ends;
    }

    /** The program as storing this state would leave it. */
    private ProgramAnalysis keepingFixesOpen(ProgramState state) {
        ProgramAnalysis after = ProgramAnalysis.of(state);
        KeepFixesOpen kept = KeepFixesOpen.between(before.scored(), after.scored());
        return kept.modes().isEmpty() ? after : ProgramAnalysis.of(state.with(kept.edits()));
    }
}
