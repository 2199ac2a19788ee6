package org.growthline.program.commands.incidents;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.growthline.engine.InvalidInputException;
import org.growthline.program.Faults;
import org.growthline.program.Words;
import org.growthline.program.record.Names;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.incidents.Batch;
import org.growthline.program.record.incidents.DatedRecord;
import org.growthline.program.record.incidents.MeterReading;
import org.growthline.program.scoring.ScoredProgram;
import org.jspecify.annotations.Nullable;

/**
 * Meter readings, to be merged by unit and date.
 *
 * @param rows with line 0 for a typed one
 * @param cleared stored readings to take out
 */
public record MergeReadings(
        List<WithLineNumber<MeterReading>> rows,
        List<MeterReading> cleared,
        @Nullable LocalDate logsEndDate) {
    /** Throws {@link InvalidInputException} with every open question and every row at fault. */
    public MergeResult<MeterReading> into(ScoredProgram program) {
        List<MeterReading> added = new ArrayList<>();
        List<MergeResult.Changed<MeterReading>> changed = new ArrayList<>();
        List<MeterReading> toStore = new ArrayList<>();
        Faults faults = new Faults();
        List<MeterReading> given = rows.stream().map(WithLineNumber::value).toList();
        given.stream()
                .filter(one -> !MeterReading.possible(one.meter()))
                .forEach(one -> faults.fail(
                        "readings", Words.of("dated.readingNotANumber", Names.ofUnit(one.unit()), one.date())));
        faults.done();
        Map<MeterReading.Slot, List<MeterReading>> bySlot =
                DatedRecord.bySlot(given.stream().distinct().toList());
        bySlot.forEach((slot, is) -> {
            List<MeterReading> was = program.dated().readings(slot);
            if (was.isEmpty()) {
                added.add(highest(is));
            } else if (!meters(was).equals(meters(is))) {
                changed.add(new MergeResult.Changed<>(highest(was), highest(is)));
            } else {
                return;
            }
            toStore.addAll(is);
        });
        Batch batch = Batch.ofReadings(toStore, cleared);
        ProgramState after = MergeChecks.afterPlainLogs(program, program.state().with(batch), logsEndDate, faults);
        MergeChecks.refuseFalls(after, rows.stream(), faults);
        faults.done();
        return new MergeResult<>(batch, added, changed, bySlot.size() - added.size() - changed.size(), cleared, after);
    }

    private static MeterReading highest(List<MeterReading> readings) {
        return Collections.max(readings, Comparator.comparingDouble(MeterReading::meter));
    }

    private static Set<Double> meters(List<MeterReading> readings) {
        return readings.stream().map(MeterReading::meter).collect(Collectors.toSet());
    }
}
