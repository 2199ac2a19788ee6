package org.growthline.program.findings.uploads;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.growthline.program.Finding;
import org.growthline.program.record.Names;
import org.growthline.program.record.incidents.DatedRecord;
import org.growthline.program.record.incidents.MeterReading;

/** Readings merge by unit and date, so a report with corrected or misread dates would stand beside the stored one and not replace it. */
public final class RedatedReadings {
    private RedatedReadings() {}

    /** So many of a report's readings are on record under another date. The rest describe one of them. */
    public record Seen(int readings, String unit, double meter, LocalDate stored, LocalDate inFile)
            implements Finding {}

    private record Shown(String unitKey, double meter) {
        static Shown of(MeterReading reading) {
            return new Shown(Names.unitKey(reading.unit()), reading.meter());
        }
    }

    /**
     * A unit that stood still repeats its last reading, so one match says little. It takes half of the report's
     * differences, or two different readings of one unit.
     *
     * @param file every reading in the report
     * @param differing those that are new or changed
     */
    public static Optional<Finding> in(DatedRecord record, List<MeterReading> file, List<MeterReading> differing) {
        Set<Map.Entry<MeterReading.Slot, Double>> repeated =
                file.stream().map(one -> Map.entry(one.slot(), one.meter())).collect(Collectors.toSet());
        Map<Shown, LocalDate> left = new HashMap<>();
        record.readings().stream()
                .filter(one -> !repeated.contains(Map.entry(one.slot(), one.meter())))
                .forEach(one -> left.put(Shown.of(one), one.date()));
        List<MeterReading> matches = differing.stream()
                .filter(one -> left.containsKey(Shown.of(one)))
                .toList();
        List<Shown> distinct = matches.stream().map(Shown::of).distinct().toList();
        boolean twoOfOneUnit = distinct.stream().map(Shown::unitKey).distinct().count() < distinct.size();
        return matches.stream()
                .findFirst()
                .filter(first -> twoOfOneUnit || 2 * matches.size() >= differing.size())
                .map(first -> new Seen(
                        matches.size(),
                        Names.ofUnit(first.unit()),
                        first.meter(),
                        left.getOrDefault(Shown.of(first), first.date()),
                        first.date()));
    }
}
