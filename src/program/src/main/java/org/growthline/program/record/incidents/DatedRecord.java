package org.growthline.program.record.incidents;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.growthline.program.record.Names;
import org.growthline.program.record.ProgramSize;
import org.jspecify.annotations.Nullable;

/** A program's incidents and meter readings, found by applying its batches in order. */
public final class DatedRecord {
    public static final DatedRecord EMPTY = new DatedRecord(new IncidentIndex(), Map.of(), Map.of());

    private final IncidentIndex index;
    private final List<Incident> incidents;
    private final Map<MeterReading.Slot, List<MeterReading>> readings;

    /** The incidents whose mode a later export left blank, as they last were with one, by their keys. */
    private final Map<String, Incident> blanked;

    private DatedRecord(
            IncidentIndex index, Map<MeterReading.Slot, List<MeterReading>> readings, Map<String, Incident> blanked) {
        this.blanked = blanked;
        this.index = index;
        this.incidents = index.list();
        this.readings = readings;
    }

    public DatedRecord with(Batch batch) {
        return with(List.of(batch));
    }

    /** Reads each batch only once, since the list may load them on demand. Throws {@link TooLargeException} as soon as the record passes a limit. */
    public DatedRecord with(List<Batch> batches) {
        if (batches.isEmpty()) {
            return this;
        }
        IncidentIndex byReport = new IncidentIndex(index);
        Map<MeterReading.Slot, List<MeterReading>> bySlot = new LinkedHashMap<>(readings);
        Map<String, Incident> lastNamed = new HashMap<>(blanked);
        for (Batch batch : batches) {
            batch.removed().forEach(byReport::remove);
            batch.removed().forEach(report -> lastNamed.remove(Names.key(report)));
            for (Incident incident : batch.incidents()) {
                Incident was = incident.mode().isEmpty() ? byReport.get(incident.report()) : null;
                if (was != null && !was.mode().isEmpty()) {
                    lastNamed.put(was.key(), was);
                } else if (was == null && !lastNamed.isEmpty()) {
                    lastNamed.remove(incident.key());
                }
                byReport.put(incident);
            }
            batch.cleared().forEach(reading -> bySlot.remove(reading.slot()));
            bySlot.putAll(bySlot(batch.readings()));
            ProgramSize.ofDated(byReport.size(), byReport.text(), bySlot.size()).requireRoom(ProgramSize.NOTHING);
        }
        return new DatedRecord(byReport, bySlot, lastNamed);
    }

    public static Map<MeterReading.Slot, List<MeterReading>> bySlot(List<MeterReading> readings) {
        return readings.stream()
                .collect(Collectors.groupingBy(MeterReading::slot, LinkedHashMap::new, Collectors.toList()));
    }

    public List<Incident> incidents() {
        return incidents;
    }

    public @Nullable Incident incident(String report) {
        return index.get(report);
    }

    /** An incident as it was before an export left its mode blank; null if none did, or if it has a mode again. */
    public @Nullable Incident beforeBlanking(String report) {
        return blanked.isEmpty() ? null : blanked.get(Names.key(report));
    }

    /** The readings that came from meter reports or were typed. Those that stand on incidents are not included. */
    public List<MeterReading> readings() {
        return readings.values().stream().flatMap(List::stream).toList();
    }

    public List<MeterReading> readings(MeterReading.Slot slot) {
        return readings.getOrDefault(slot, List.of());
    }

    public int size() {
        return incidents.size() + readings.size();
    }

    public ProgramSize measured() {
        return ProgramSize.ofDated(index.size(), index.text(), readings.size());
    }
}
