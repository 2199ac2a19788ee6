package org.growthline.program.record.incidents;

import java.time.LocalDate;
import org.growthline.engine.Magnitudes;
import org.growthline.program.record.Names;

/** A test unit's meter on a date. */
public record MeterReading(String unit, LocalDate date, double meter) {
    /** Readings merge by unit and date. */
    public record Slot(String unitKey, LocalDate date) {}

    /** Whether a meter can show a number. NaN is none. */
    public static boolean possible(double meter) {
        return meter >= 0 && meter <= Magnitudes.LARGEST;
    }

    public Slot slot() {
        return new Slot(Names.unitKey(unit), date);
    }
}
