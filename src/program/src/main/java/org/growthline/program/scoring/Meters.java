package org.growthline.program.scoring;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.engine.exposure.Fleet;
import org.growthline.engine.exposure.Reading;
import org.growthline.engine.exposure.Replacement;
import org.growthline.program.Lazy;
import org.growthline.program.Limits;
import org.growthline.program.TooLargeException;
import org.growthline.program.Words;
import org.growthline.program.record.Names;
import org.growthline.program.record.incidents.DatedRecord;
import org.growthline.program.record.incidents.Incident;
import org.growthline.program.record.incidents.MeterChange;
import org.growthline.program.record.incidents.MeterReading;
import org.jspecify.annotations.Nullable;

/** The fleet that a program's readings make, its incidents' own among them, in dates and in the units' names. */
public final class Meters {
    private final Map<String, String> keys = new HashMap<>();
    private final Map<String, String> names = new HashMap<>();
    /** The date of each unit's last reading that is no incident's. */
    private final Map<String, LocalDate> reported = new TreeMap<>();

    private final Fleet fleet;
    private final long[] days;

    public Meters(DatedRecord dated, List<MeterChange> changes) {
        List<MeterReading> given = dated.readings();
        given.forEach(one -> reported.merge(enter(one.unit()), one.date(), (a, b) -> a.isAfter(b) ? a : b));
        dated.incidents().forEach(one -> enter(one.unit()));
        List<Reading> readings = Lazy.joined(List.of(
                Lazy.mapped(
                        given, one -> new Reading(key(one.unit()), one.date().toEpochDay(), one.meter())),
                Lazy.mapped(
                        Lazy.filtered(dated.incidents(), one -> one.meter() != null),
                        one -> new Reading(key(one.unit()), one.date().toEpochDay(), requireNonNull(one.meter())))));
        List<Replacement> replacements = changes.stream()
                .map(one -> new Replacement(enter(one.unit()), one.date().toEpochDay(), one.oldMeter(), one.newMeter()))
                .toList();
        if (names.size() > Limits.TEST_UNITS) {
            throw new TooLargeException(Words.of("scored.tooManyUnits", Figures.exact(Limits.TEST_UNITS)));
        }
        fleet = Fleet.of(readings, replacements);
        days = fleet.days();
    }

    /** A unit's meter that is lower on a later date. */
    public record Fall(MeterReading earlier, MeterReading later) {
        public String message() {
            return Words.of(
                    "scored.meterFalls",
                    Names.ofUnit(later.unit()),
                    Figures.exact(earlier.meter()),
                    earlier.date(),
                    Figures.exact(later.meter()),
                    later.date());
        }
    }

    /** A unit's use between two of its readings. */
    public record Run(String unit, LocalDate from, LocalDate to, double use) {
        double perDay() {
            return use / (double) (to.toEpochDay() - from.toEpochDay());
        }
    }

    /** Every stretch between two readings in which a unit ran. */
    Stream<Run> runs() {
        return fleet.units().stream()
                .flatMap(unit -> {
                    long[] read = fleet.days(unit);
                    return IntStream.range(1, read.length)
                            .mapToObj(i -> new Run(
                                    Names.ofUnit(requireNonNull(names.get(unit))),
                                    LocalDate.ofEpochDay(read[i - 1]),
                                    LocalDate.ofEpochDay(read[i]),
                                    fleet.use(unit, read[i]) - fleet.use(unit, read[i - 1])));
                })
                .filter(run -> run.use > 0);
    }

    /** What the units may have run since the last meter report, beyond what their incidents show. */
    public record Unread(LocalDate since, double use) {}

    /** At each unit's average pace. The report is the last that covers half of the units, and one that it leaves out has left the test. */
    Optional<Unread> unread(LocalDate until) {
        List<LocalDate> reports = reported.values().stream().sorted().toList();
        if (reports.isEmpty()) {
            return Optional.empty();
        }
        LocalDate since = reports.get(reports.size() / 2);
        double use = 0;
        for (String unit : reported.keySet()) {
            long[] read = fleet.days(unit);
            long last = read[read.length - 1];
            if (last >= since.toEpochDay() && last > read[0] && last < until.toEpochDay()) {
                use += fleet.use(unit, last) * (double) (until.toEpochDay() - last) / (double) (last - read[0]);
            }
        }
        return Optional.of(new Unread(since, use));
    }

    public List<Fall> falls() {
        return fleet.falls().stream()
                .map(fall -> new Fall(named(fall.earlier()), named(fall.later())))
                .toList();
    }

    /** Every unit under its first spelling, in alphabetical order. */
    public List<String> units() {
        return names.values().stream().sorted(String.CASE_INSENSITIVE_ORDER).toList();
    }

    /** The first spelling of a unit's name; null if there is no such unit. */
    public @Nullable String name(String unit) {
        return names.get(key(unit));
    }

    /** The units whose only readings, if any, are those of their own incidents. */
    public List<String> unreported() {
        return units().stream().filter(unit -> !reported.containsKey(key(unit))).toList();
    }

    /** The days on which anything was read, ascending. */
    public List<LocalDate> dates() {
        return LongStream.of(days).mapToObj(LocalDate::ofEpochDay).toList();
    }

    public @Nullable LocalDate lastDate() {
        return days.length == 0 ? null : LocalDate.ofEpochDay(days[days.length - 1]);
    }

    /** All units' use by the end of a day; 0 for null, which is before the first. */
    public double total(@Nullable LocalDate date) {
        return date == null ? 0 : fleet.total(date.toEpochDay());
    }

    public double use(String unit, @Nullable LocalDate date) {
        return date == null || !read(unit) ? 0 : fleet.use(key(unit), date.toEpochDay());
    }

    /** Null if the unit had not been read by then. */
    public @Nullable LocalDate lastRead(String unit, LocalDate date) {
        return !read(unit)
                ? null
                : fleet.lastRead(key(unit), date.toEpochDay()).stream()
                        .mapToObj(LocalDate::ofEpochDay)
                        .findFirst()
                        .orElse(null);
    }

    /** What a unit's meter showed at the end of a day; null before it joined. */
    public @Nullable Double meter(String unit, LocalDate date) {
        return lastRead(unit, date) == null ? null : fleet.meter(key(unit), date.toEpochDay());
    }

    /** All units' use when an incident happened. */
    public double place(Incident incident) {
        return incident.meter() == null
                ? total(incident.date())
                : fleet.place(new Reading(key(incident.unit()), incident.date().toEpochDay(), incident.meter()));
    }

    private boolean read(String unit) {
        return fleet.units().contains(key(unit));
    }

    private MeterReading named(Reading reading) {
        return new MeterReading(
                requireNonNull(names.get(reading.unit())), LocalDate.ofEpochDay(reading.day()), reading.meter());
    }

    private String key(String unit) {
        String known = keys.get(unit);
        return known != null ? known : Names.unitKey(unit);
    }

    private String enter(String unit) {
        String key = keys.computeIfAbsent(unit, Names::unitKey);
        names.putIfAbsent(key, unit);
        return key;
    }
}
