package org.growthline.program.commands.incidents;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.growthline.engine.Fault;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.projection.ModeTally;
import org.growthline.program.ByName;
import org.growthline.program.Faults;
import org.growthline.program.Words;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.incidents.Batch;
import org.growthline.program.record.incidents.DatedRecord;
import org.growthline.program.record.incidents.Incident;
import org.growthline.program.record.incidents.MeterReading;
import org.growthline.program.scoring.ModeAliases;
import org.growthline.program.scoring.ScoredProgram;
import org.jspecify.annotations.Nullable;

/**
 * An export, to be merged by report number.
 *
 * @param rows with distinct report numbers
 * @param answers to the pickers, by field
 * @param removeGone whether to take out the stored incidents that the file lacks
 */
@ByName
public record MergeIncidents(
        List<WithLineNumber<Incident>> rows,
        List<ValuePicker> pickers,
        Map<String, List<String>> answers,
        @Nullable LocalDate logsEndDate,
        boolean removeGone) {
    /** Throws {@link InvalidInputException} with every open question and every row at fault. */
    public MergeResult<Incident> into(ScoredProgram program) {
        DatedRecord stored = program.dated();
        List<Incident> added = new ArrayList<>();
        List<MergeResult.Changed<Incident>> changed = new ArrayList<>();
        Set<Incident> matched = Collections.newSetFromMap(new IdentityHashMap<>(rows.size()));
        for (WithLineNumber<Incident> row : rows) {
            Incident was = stored.incident(row.value().report());
            if (was == null) {
                added.add(row.value());
            } else if (matched.add(was) && !was.equals(row.value())) {
                changed.add(new MergeResult.Changed<>(was, row.value()));
            }
        }
        // A file that has none of the stored incidents, such as one week's, says nothing about them.
        List<Incident> gone = matched.isEmpty() && !removeGone
                ? List.of()
                : stored.incidents().stream()
                        .filter(one -> !matched.contains(one))
                        .toList();
        Batch batch = Batch.ofIncidents(
                Stream.concat(added.stream(), changed.stream().map(MergeResult.Changed::is))
                        .toList(),
                removeGone ? gone.stream().map(Incident::report).toList() : List.of());
        Faults faults = new Faults();
        ProgramState after = CountedValues.answered(program, pickers, answers, faults)
                .applyTo(program.state())
                .with(batch);
        after = MergeChecks.afterPlainLogs(program, after, logsEndDate, faults);
        MergeChecks.refuseFalls(after, rows.stream().flatMap(MergeIncidents::reading), faults);
        refuseTwoClasses(after, faults);
        faults.done();
        return new MergeResult<>(batch, added, changed, rows.size() - added.size() - changed.size(), gone, after);
    }

    private static Stream<WithLineNumber<MeterReading>> reading(WithLineNumber<Incident> row) {
        Incident one = row.value();
        return Stream.ofNullable(one.meter())
                .map(meter -> new WithLineNumber<>(row.line(), new MeterReading(one.unit(), one.date(), meter)));
    }

    private void refuseTwoClasses(ProgramState after, Faults faults) {
        ModeTally modes = new ModeTally(0, UnaryOperator.identity());
        ModeAliases aliases = new ModeAliases(after.modeEdits());
        Map<ModeTally.Count, Integer> lines = new HashMap<>();
        Map<String, Boolean> charged = new HashMap<>();
        for (WithLineNumber<Incident> row : rows) {
            Incident one = row.value();
            if (one.mode().isEmpty()
                    || one.kind() == Incident.Kind.STRUCK_OUT
                    || !charged.computeIfAbsent(one.chargeability(), after.decisions()::charges)) {
                continue;
            }
            ModeTally.Count mode = modes.identify(one.classification(), one.mode());
            if (one.classification() != null && lines.putIfAbsent(mode, row.line()) == null) {
                mode.classify(one.classification());
            } else if (one.classification() != null
                    && one.classification() != mode.classification()
                    && after.modeEdits().of(aliases.resolve(mode.key())).classification() == null) {
                faults.add(Fault.onLine(
                        row.line(),
                        Words.of(
                                "dated.modeHasTwoClasses",
                                one.mode(),
                                one.classification(),
                                mode.classification(),
                                lines.get(mode))));
            }
        }
    }
}
