package org.growthline.program.record.incidents;

import java.time.LocalDate;
import org.growthline.program.record.Names;

/** A meter that was taken out at one reading, for another that showed {@code newMeter}. */
public record MeterChange(String unit, LocalDate date, double oldMeter, double newMeter) {
    public MeterReading.Slot slot() {
        return new MeterReading.Slot(Names.unitKey(unit), date);
    }
}
