package org.growthline.program.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.growthline.engine.exposure.Excess;
import org.growthline.program.Finding;
import org.growthline.program.record.Names;
import org.growthline.program.record.logs.Row;
import org.growthline.program.scoring.Meters;
import org.growthline.program.scoring.PhaseData;
import org.growthline.program.scoring.ValueCount;
import org.jspecify.annotations.Nullable;

/** A metric's failures by subsystem and by test unit. */
public final class Breakdown {
    /** A unit is pointed out if alike units would give one as far out less often than this. */
    private static final double RARE = 0.05;

    private Breakdown() {}

    /** {@code mtbf} is over all the test time so far. */
    public record Subsystem(
            String name, int failures, @Nullable Double mtbf) {}

    /**
     * One unit, over the phases that have dates.
     *
     * @param expected its failures if it were like the others. Each phase is shared out apart, so that growth does not count against the units that ran early
     */
    public record TestUnit(String name, double time, int failures, double expected, double chance) {
        public @Nullable Double mtbf() {
            return failures == 0 || time == 0 ? null : time / failures;
        }

        public boolean standsOut() {
            return chance < RARE;
        }
    }

    public record UnitStandsOut(String unit, int failures, double expected) implements Finding {}

    public record UnitsAlike(int count) implements Finding {}

    public record WorstSubsystem(String name, int failures, int all) implements Finding {}

    /** The worst first; empty if no failure names one. */
    public static List<Subsystem> bySubsystem(Analysis analysis) {
        List<ValueCount> counts = ValueCount.of(analysis.ledger().failures().stream()
                .map(failure -> failure.row().particulars().subsystem()));
        double time = analysis.timeReported();
        return counts.stream().allMatch(ValueCount::blank) || analysis.data().onlyCounts()
                ? List.of()
                : counts.stream()
                        .map(one -> new Subsystem(
                                one.value(), one.count(), analysis.data().averageOfPart(one.count(), time)))
                        .toList();
    }

    /** Empty with fewer than two units. */
    public static List<TestUnit> byUnit(Analysis analysis) {
        Meters meters = analysis.program().meters();
        List<PhaseData> phases =
                analysis.counted().stream().filter(PhaseData::dated).toList();
        Map<String, Integer> failures = new HashMap<>();
        phases.stream()
                .flatMap(phase -> phase.data().log().rows().stream())
                .filter(Row::countsAsFailure)
                .forEach(row -> failures.merge(
                        requireNonNull(meters.name(row.particulars().unit())), 1, Integer::sum));
        int all = failures.values().stream().mapToInt(count -> count).sum();
        double[] rates = phases.stream()
                .mapToDouble(phase -> phase.data().failures() / phase.data().length())
                .toArray();
        List<String> names = meters.units();
        List<TestUnit> units = new ArrayList<>();
        for (String unit : phases.isEmpty() || names.size() < 2 ? List.<String>of() : names) {
            double time = 0;
            double expected = 0;
            for (int i = 0; i < rates.length; i++) {
                double run = meters.use(unit, phases.get(i).lastDay())
                        - meters.use(unit, phases.get(i).after());
                time += run;
                expected += run * rates[i];
            }
            int own = failures.getOrDefault(unit, 0);
            // Without test time on record, there is nothing to hold its failures against.
            units.add(new TestUnit(
                    Names.ofUnit(unit),
                    time,
                    own,
                    expected,
                    time == 0 ? 1 : Excess.chance(own, expected, all, names.size())));
        }
        return units;
    }

    public static List<Finding> findings(List<TestUnit> units) {
        List<Finding> found = units.stream()
                .filter(TestUnit::standsOut)
                .<Finding>map(unit -> new UnitStandsOut(unit.name, unit.failures, unit.expected))
                .toList();
        return found.isEmpty() ? List.of(new UnitsAlike(units.size())) : found;
    }

    public static Finding worst(List<Subsystem> subsystems) {
        return new WorstSubsystem(
                subsystems.get(0).name,
                subsystems.get(0).failures,
                subsystems.stream().mapToInt(Subsystem::failures).sum());
    }
}
