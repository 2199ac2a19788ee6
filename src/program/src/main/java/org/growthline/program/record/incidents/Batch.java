package org.growthline.program.record.incidents;

import java.util.List;

/**
 * What one upload, or one save of typed readings, did to the record. Only the differences are kept, so a weekly export costs what is new in it.
 *
 * @param incidents new and changed ones
 * @param removed the report numbers that it took out
 * @param readings these replace all earlier ones of their unit and date
 * @param cleared readings that it took out
 */
public record Batch(
        List<Incident> incidents, List<String> removed, List<MeterReading> readings, List<MeterReading> cleared) {
    public static Batch ofIncidents(List<Incident> incidents, List<String> removed) {
        return new Batch(incidents, removed, List.of(), List.of());
    }

    public static Batch ofReadings(List<MeterReading> readings, List<MeterReading> cleared) {
        return new Batch(List.of(), List.of(), readings, cleared);
    }

    public int size() {
        return incidents.size() + removed.size() + readings.size() + cleared.size();
    }
}
