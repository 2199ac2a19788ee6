package org.growthline.engine.exposure;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.RandomAccess;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Test units with their own meters, on one timeline (after Weibull++'s rule for systems with dates).
 *
 * <p>A unit's use counts from its lowest reading. Between readings it grows evenly by the day, and it is flat before the first and after the last. Of
 * several readings on one day, the highest counts. An incident's pooled time is its own unit's use plus every other unit's use at its date.
 */
public final class Fleet {
    /** Two readings of one unit, of which the later is the lower. */
    public record Fall(Reading earlier, Reading later) {}

    private final Map<String, UnitMeter> units = new LinkedHashMap<>();
    private final Map<Long, Double> totals = new ConcurrentHashMap<>();

    private Fleet(List<Reading> readings, List<Replacement> replacements) {
        // The readings are grouped by their index, so that a list which makes them on demand is never held whole.
        List<Reading> all = readings instanceof RandomAccess ? readings : List.copyOf(readings);
        Map<String, IntStream.Builder> byUnit = new TreeMap<>();
        replacements.forEach(one -> byUnit.put(one.unit(), IntStream.builder()));
        IntStream.range(0, all.size())
                .forEach(i -> byUnit.computeIfAbsent(all.get(i).unit(), unit -> IntStream.builder())
                        .add(i));
        Map<String, List<Replacement>> replaced =
                replacements.stream().collect(Collectors.groupingBy(Replacement::unit));
        byUnit.forEach((unit, own) ->
                units.put(unit, new UnitMeter(own.build().mapToObj(all::get), replaced.getOrDefault(unit, List.of()))));
    }

    /** For finite readings, in any order. The times mean nothing unless {@link #falls} is empty. */
    public static Fleet of(List<Reading> readings, List<Replacement> replacements) {
        return new Fleet(readings, replacements);
    }

    public List<Fall> falls() {
        return units.values().stream().flatMap(unit -> unit.falls().stream()).toList();
    }

    public Set<String> units() {
        return Collections.unmodifiableSet(units.keySet());
    }

    /** The days on which any unit was read, ascending. */
    public long[] days() {
        return units.values().stream()
                .flatMapToLong(UnitMeter::days)
                .distinct()
                .sorted()
                .toArray();
    }

    /** The days on which one unit was read, ascending. */
    public long[] days(String unit) {
        return meterOf(unit).days().toArray();
    }

    /** All units' use by the end of a day. */
    public double total(long day) {
        return totals.computeIfAbsent(
                day,
                key -> units.values().stream()
                        .mapToDouble(unit -> unit.use(day))
                        .sum());
    }

    /** One unit's use by the end of a day. */
    public double use(String unit, long day) {
        return meterOf(unit).use(day);
    }

    /** What a unit's meter showed at the end of a day. */
    public double meter(String unit, long day) {
        return meterOf(unit).shown(day);
    }

    /** The last day, up to the given one, on which a unit was read; empty if it had not joined. */
    public OptionalLong lastRead(String unit, long day) {
        return meterOf(unit).days().filter(read -> read <= day).max();
    }

    /** The pooled time of an incident, which must be one of the readings. */
    public double place(Reading incident) {
        UnitMeter unit = meterOf(incident.unit());
        return total(incident.day()) - (unit.use(incident.day()) - unit.useAt(incident));
    }

    private UnitMeter meterOf(String unit) {
        return requireNonNull(units.get(unit), unit);
    }
}
