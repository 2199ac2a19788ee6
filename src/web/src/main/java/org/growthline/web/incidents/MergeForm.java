package org.growthline.web.incidents;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.growthline.engine.planning.Timeline;
import org.growthline.logs.FileKind;
import org.growthline.logs.ReadOptions;
import org.growthline.program.commands.incidents.LogsEnd;
import org.growthline.program.commands.incidents.ValuePicker;
import org.growthline.program.scoring.PhaseColumn;
import org.growthline.web.database.Documents;
import org.growthline.web.http.Form;

/** The answers on a dated file's preview. */
final class MergeForm {
    private static final String END = "end.";

    private MergeForm() {}

    /** One picker as shown. {@code open} says whether it still waits for an answer. */
    public record Ticks(ValuePicker picker, Set<String> ticked, boolean open) {
        /** Whether some values are known from earlier files, so that the new ones are worth marking. */
        public boolean mixed() {
            return !picker.values().stream().allMatch(ValuePicker.Value::isNew);
        }
    }

    static FileKind kind(Form form) {
        return form.value("kind").equals(FileKind.METERS.id()) ? FileKind.METERS : FileKind.INCIDENTS;
    }

    /** Whether the user has cleared a proposed end. */
    static boolean clearsAnEnd(Form form) {
        return IntStream.rangeClosed(1, Timeline.MOST_PHASES)
                .anyMatch(phase ->
                        form.has(END + phase) && form.value(END + phase).isEmpty());
    }

    /** A picker is answered once the form that showed its every value has been sent with the button that says so. */
    static Ticks ticks(ValuePicker picker, Form form) {
        boolean shown = Set.copyOf(form.all("offered." + picker.field()))
                .equals(picker.values().stream().map(ValuePicker.Value::name).collect(Collectors.toSet()));
        return new Ticks(
                picker,
                Set.copyOf(shown ? form.all(picker.field()) : picker.counting()),
                picker.need() != ValuePicker.Need.SETTLED && !(shown && form.ticked("answered")));
    }

    /** Any fault is left on the form. */
    static Answers answers(List<Ticks> pickers, Form form) {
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
                Answers.renames(form));
    }

    /** The ends that the user has accepted or corrected. A proposal that the form has not shown yet is filled in. */
    static Map<Integer, LocalDate> ends(List<PhaseColumn.Proposal> proposals, Form form) {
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

    /** Changes with everything that changes what would be stored, so that only what was shown can be confirmed. */
    static String fingerprint(
            ReadOptions options, Answers answers, List<String> renames, Map<Integer, LocalDate> ends) {
        return Documents.fingerprint(List.of(
                options,
                new Answers(answers.values(), answers.logsEndDate(), answers.removeGone(), Map.of()),
                renames,
                ends));
    }
}
