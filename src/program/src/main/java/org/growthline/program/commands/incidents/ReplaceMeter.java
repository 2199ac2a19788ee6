package org.growthline.program.commands.incidents;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.stream.Stream;
import org.growthline.engine.InvalidInputException;
import org.growthline.program.Faults;
import org.growthline.program.Limits;
import org.growthline.program.Words;
import org.growthline.program.record.decisions.Decisions;
import org.growthline.program.record.decisions.DecisionsBuilder;
import org.growthline.program.record.incidents.MeterChange;
import org.growthline.program.record.incidents.MeterReading;
import org.growthline.program.scoring.ScoredProgram;
import org.jspecify.annotations.Nullable;

/** Declares that a unit's meter was replaced, so that its readings may fall on that day. */
public record ReplaceMeter(MeterChange change) {
    /** Throws if any field is at fault. A missing number is NaN. */
    public static ReplaceMeter checked(
            @Nullable String unit, @Nullable LocalDate date, double oldMeter, double newMeter, Faults faults) {
        String name = faults.text("unit", Words.of("dated.unitField"), unit, Limits.NAME);
        if (date == null) {
            faults.failOnce("date", Words.of("dated.meterDateMissing"));
        }
        if (!MeterReading.possible(oldMeter)) {
            faults.failOnce("oldMeter", Words.of("dated.oldMeterMissing"));
        }
        if (!MeterReading.possible(newMeter)) {
            faults.failOnce("newMeter", Words.of("dated.newMeterMissing"));
        }
        faults.done();
        return new ReplaceMeter(new MeterChange(name, requireNonNull(date), oldMeter, newMeter));
    }

    /** It takes the place of any declared for that unit and day. The unit may be one that a file is still to bring. */
    public Decisions in(ScoredProgram program) {
        if (change.unit().isEmpty()
                && program.meters().name("") == null
                && !program.meters().units().isEmpty()) {
            throw new InvalidInputException("unit", Words.of("dated.meterUnitMissing"));
        }
        Decisions others = withdraw(program.decisions(), change.slot());
        return DecisionsBuilder.builder(others)
                .meterChanges(Stream.concat(others.meterChanges().stream(), Stream.of(change))
                        .sorted(Comparator.comparing(MeterChange::date))
                        .toList())
                .build();
    }

    public static Decisions withdraw(Decisions decisions, MeterReading.Slot slot) {
        return DecisionsBuilder.builder(decisions)
                .meterChanges(decisions.meterChanges().stream()
                        .filter(one -> !one.slot().equals(slot))
                        .toList())
                .build();
    }
}
