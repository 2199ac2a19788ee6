package org.growthline.program.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.growthline.engine.projection.Event;
import org.growthline.program.record.logs.Row;
import org.growthline.program.record.plans.MetricDefinition;
import org.growthline.program.scoring.FailureLedger;
import org.growthline.program.scoring.PhaseData;
import org.growthline.program.scoring.ScoredProgram;

/** What one analysis covers: some failures, and the exposure in which they could happen. Every result is worked out from a scope, and not from the program. */
public record Scope(FailureLedger ledger, Exposure exposure) {
    /** The failures of a metric's severities, over all the test time. */
    public static Scope of(ScoredProgram program, MetricDefinition metric) {
        Scope whole = new Scope(
                program.ledger(), new Exposure(program.phases(), program.timeSoFar(), program.timeReported()));
        Map<String, Boolean> counts = new HashMap<>();
        return metric.countsAll()
                ? whole
                : whole.only(row -> counts.computeIfAbsent(row.particulars().severity(), metric::counts));
    }

    /** Some of its failures, over the same test time. Fixes stay, since they belong to their modes. */
    public Scope only(Predicate<Row> kept) {
        Predicate<Row> keptOrFix = row -> row.event() == Event.Kind.I || kept.test(row);
        List<PhaseData> phases =
                exposure.phases().stream().map(phase -> phase.only(keptOrFix)).toList();
        return new Scope(ledger.only(kept), new Exposure(phases, exposure.timeSoFar(), exposure.timeReported()));
    }

    /** Whether it has failures, and none of them has a class. */
    boolean unclassified() {
        return !ledger.failures().isEmpty()
                && ledger.failures().stream().allMatch(failure -> ledger.classification(failure) == null);
    }
}
