package org.growthline.program.scoring;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.growthline.engine.Magnitudes;
import org.growthline.engine.projection.Classification;
import org.growthline.program.Finding;
import org.growthline.program.Words;
import org.growthline.program.record.Names;
import org.jspecify.annotations.Nullable;

/** What a reader must know about data that the results leave out, or take on trust. */
public final class DataNotes {
    /** Why a row that would be at time zero is excluded. */
    public static final String BEFORE_ANY_USE = Words.of("scored.beforeAnyUse");

    private static final int NAMED = 5;

    /** The pace of incidents is that of the last few, since a growing system's slows. */
    private static final int RECENT = 10;
    /** At that pace, a stretch that should have held this many is empty by chance less than one time in twenty. */
    private static final double MISSED = 4;

    private DataNotes() {}

    /** A few names, and how many more there are. */
    public record Some(List<String> names, int more) implements Finding {
        public static Some of(List<String> all) {
            return new Some(all.subList(0, Math.min(NAMED, all.size())), Math.max(0, all.size() - NAMED));
        }

        public static Optional<Some> ifAny(List<String> all) {
            return all.isEmpty() ? Optional.empty() : Optional.of(of(all));
        }
    }

    public record LogWaiting(String phase) implements Finding {}

    public record AfterLastPhase(int incidents, LocalDate end) implements Finding {}

    public record InNoPhase(int incidents) implements Finding {}

    public record BeforeAnyUse(Some reports) implements Finding {}

    public record UnitsUnread(Some testUnits) implements Finding {}

    public record MetersStopShort(String phase, LocalDate ended, LocalDate lastRead) implements Finding {}

    /** Incidents run on {@code until} a date past the last meter report. */
    public record MetersStale(Meters.Unread unread, LocalDate until) implements Finding {}

    public record PhaseColumnDiffers(int incidents, Some reports) implements Finding {}

    /** Test time after the last incident, or with {@code lastIncident} null without any, that is too long to be chance. At twice that length it is {@code held} out of a running phase. */
    public record Quiet(@Nullable LocalDate lastIncident, double time, LocalDate until, boolean held)
            implements Finding {}

    public record Leap(Meters.Run run, double usual) implements Finding {}

    public record RunsPastPlan(String phase, double time) implements Finding {}

    public record NothingChargeable(int incidents) implements Finding {}

    public record TwoClasses(String mode, Classification kept, Classification other) implements Finding {}

    public record FixWithoutFailure(String mode, double time) implements Finding {}

    public record OpenFixGone(String phase, Some modes) implements Finding {}

    public record SecondFixOutside(String mode) implements Finding {}

    public record FixTimeOutside(String mode) implements Finding {}

    static List<Finding> of(List<PhaseData> phases, List<ScoredIncident> incidents, Meters meters) {
        List<Finding> notes = new ArrayList<>();
        phases.stream()
                .filter(phase -> phase.stored() != null && !phase.counted())
                .forEach(phase -> notes.add(new LogWaiting(phase.name())));
        int unplaced = (int) incidents.stream()
                .filter(one -> one.chargeableFailure() && phases.stream().noneMatch(phase -> phase.holds(one.date())))
                .count();
        PhaseData last = phases.get(phases.size() - 1);
        if (unplaced > 0) {
            notes.add(
                    last.closed() && last.lastDay() != null
                            ? new AfterLastPhase(unplaced, last.lastDay())
                            : new InNoPhase(unplaced));
        }
        Some.ifAny(beforeAnyUse(phases.get(0))).map(BeforeAnyUse::new).ifPresent(notes::add);
        Some.ifAny(meters.unreported().stream().map(Names::ofUnit).toList())
                .map(UnitsUnread::new)
                .ifPresent(notes::add);
        if (!incidents.isEmpty() && incidents.stream().noneMatch(ScoredIncident::chargeableFailure)) {
            notes.add(new NothingChargeable(incidents.size()));
        }
        leap(meters).ifPresent(notes::add);
        List<PhaseData> dated = phases.stream().filter(PhaseData::dated).toList();
        if (!dated.isEmpty()) {
            PhaseData latest = dated.get(dated.size() - 1);
            stale(latest, incidents, meters).ifPresent(notes::add);
            quiet(dated.get(0), latest, incidents, meters).ifPresent(notes::add);
        }
        dated.stream()
                .filter(phase -> phase.running()
                        && phase.number() < phases.size()
                        && phase.data().log().endTime() >= phase.endTime())
                .forEach(phase -> notes.add(new RunsPastPlan(phase.name(), phase.endTime())));
        LocalDate lastRead = meters.lastDate();
        dated.stream()
                .filter(phase -> requireNonNull(phase.lastDay()).isAfter(lastRead))
                .forEach(phase -> notes.add(
                        new MetersStopShort(phase.name(), requireNonNull(phase.lastDay()), requireNonNull(lastRead))));
        List<String> conflicts = new PhaseColumn(phases, incidents)
                .conflicts().stream().map(one -> one.incident().report()).toList();
        Some.ifAny(conflicts).ifPresent(some -> notes.add(new PhaseColumnDiffers(conflicts.size(), some)));
        return notes;
    }

    /** A slipped digit in a unit's last reading makes no meter fall. It shows as a run at over ten times the usual pace, and matters from a twentieth of the test. */
    private static Optional<Finding> leap(Meters meters) {
        double[] paces = meters.runs().mapToDouble(Meters.Run::perDay).sorted().toArray();
        double usual = paces.length < 5 ? Double.POSITIVE_INFINITY : paces[paces.length / 2];
        double total = meters.total(meters.lastDate());
        return meters.runs()
                .filter(run -> run.perDay() > 10 * usual && run.use() > total / 20)
                .max(Comparator.comparingDouble(Meters.Run::use))
                .map(run -> new Leap(run, usual));
    }

    /** After the last meter report, a unit's time stops at its last incident. That matters from a fiftieth of the test. */
    private static Optional<Finding> stale(PhaseData latest, List<ScoredIncident> incidents, Meters meters) {
        if (incidents.isEmpty()) {
            return Optional.empty();
        }
        LocalDate lastDay = requireNonNull(latest.lastDay());
        LocalDate lastIncident = incidents.get(incidents.size() - 1).date();
        LocalDate until = lastIncident.isBefore(lastDay) ? lastIncident : lastDay;
        return meters.unread(until)
                .filter(unread -> until.isAfter(unread.since()) && unread.use() > meters.total(until) / 50)
                .map(unread -> new MetersStale(unread, until));
    }

    /** An export that is older than the meter report would otherwise read as a long run without failures. */
    private static Optional<Finding> quiet(
            PhaseData first, PhaseData latest, List<ScoredIncident> incidents, Meters meters) {
        LocalDate until = requireNonNull(latest.lastDay());
        if (incidents.isEmpty()) {
            return Optional.of(new Quiet(null, meters.total(until) - meters.total(first.after()), until, false));
        }
        LocalDate last = incidents.get(incidents.size() - 1).date();
        int recent = Math.min(RECENT, incidents.size());
        LocalDate beforeRecent = recent == incidents.size()
                ? null
                : incidents.get(incidents.size() - 1 - recent).date();
        double span = meters.total(last) - meters.total(beforeRecent);
        double since = meters.total(until) - meters.total(last);
        return since > 0 && since * recent >= MISSED * span
                ? Optional.of(new Quiet(last, since, until, latest.running() && since * recent >= 2 * MISSED * span))
                : Optional.empty();
    }

    /** The numbers of the chargeable incidents that have no test time before them. */
    public static List<String> beforeAnyUse(PhaseData phase) {
        return !phase.dated()
                ? List.of()
                : phase.data().log().rows().stream()
                        .takeWhile(row -> row.time() < Magnitudes.SMALLEST)
                        .filter(row -> BEFORE_ANY_USE.equals(row.excluded()))
                        .map(row -> row.particulars().report())
                        .toList();
    }
}
