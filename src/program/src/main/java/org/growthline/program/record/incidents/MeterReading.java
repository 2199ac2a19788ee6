package org.growthline.program.record.incidents;

import java.time.LocalDate;
import org.growthline.program.record.Names;

/** A test unit's meter on a date. */
public record MeterReading(String unit, LocalDate date, double meter) {
    /** Readings merge by unit and date. */
    public record Slot(String unitKey, LocalDate date) {}

    public Slot slot() {
        return new Slot(Names.unitKey(unit), date);
    }
}
