package org.growthline.program.record;

import java.util.List;
import java.util.stream.Stream;
import org.growthline.engine.InvalidInputException;
import org.growthline.program.ByName;
import org.growthline.program.Words;
import org.growthline.program.record.decisions.Decisions;
import org.growthline.program.record.decisions.DecisionsBuilder;
import org.growthline.program.record.incidents.Batch;
import org.growthline.program.record.incidents.DatedRecord;
import org.growthline.program.record.logs.PhaseLog;
import org.growthline.program.record.modes.ModeEdits;
import org.growthline.program.record.plans.Metric;
import org.growthline.program.record.plans.MetricKind;
import org.growthline.program.record.plans.PlanDocument;
import org.jspecify.annotations.Nullable;

/** Everything stored that a program's results depend on, at one revision. Its metrics' plans all have the same phases. */
@ByName
public record ProgramState(
        long id,
        long revision,
        boolean archived,
        Details details,
        Settings settings,
        List<Metric> metrics,
        ModeEdits modeEdits,
        List<PhaseLog> logs,
        DatedRecord dated,
        Decisions decisions) {
    /** The first metric's plan in force, for what all metrics share. */
    public PlanDocument firstPlan() {
        return metrics.get(0).plan();
    }

    /** All of a program's metrics are of the same kind. */
    public MetricKind kind() {
        return firstPlan().kind();
    }

    public @Nullable PhaseLog log(int phase) {
        return logs.stream().filter(log -> log.phase() == phase).findFirst().orElse(null);
    }

    /** The state with the files as they were read: no row, incident or mode rescored on a page. */
    public ProgramState unedited() {
        return ProgramStateBuilder.builder(this)
                .logs(logs.stream()
                        .map(log -> log.with(log.annotations().withRowEdits(List.of())))
                        .toList())
                .modeEdits(modeEdits.unedited())
                .decisions(DecisionsBuilder.builder(decisions)
                        .conferences(List.of())
                        .alternatives(List.of())
                        .build())
                .build();
    }

    /** The state if these logs replaced those of their phases. Throws {@link TooLargeException} if the program would pass a limit. */
    public ProgramState withLogs(List<PhaseLog> replacing) {
        Stream<PhaseLog> kept =
                logs.stream().filter(log -> replacing.stream().noneMatch(other -> other.phase() == log.phase()));
        return grownTo(ProgramStateBuilder.builder(this)
                .logs(Stream.concat(replacing.stream(), kept).toList())
                .build());
    }

    public ProgramState with(Batch batch) {
        return grownTo(
                ProgramStateBuilder.builder(this).dated(dated.with(batch)).build());
    }

    public ProgramState with(Decisions other) {
        return ProgramStateBuilder.builder(this).decisions(other).build();
    }

    public ProgramState with(ModeEdits other) {
        return ProgramStateBuilder.builder(this).modeEdits(other).build();
    }

    public ProgramState grownTo(ProgramState after) {
        ProgramSize.of(after).requireRoom(ProgramSize.of(this));
        DistinctValues.requireRoom(this, after);
        return after;
    }

    /** Throws {@link InvalidInputException} if it holds a plan or data of another kind than its first metric's. */
    public void requireOneKind() {
        if (metrics.stream()
                .anyMatch(one -> one.plan().kind() != kind() || one.baseline().kind() != kind())) {
            throw new InvalidInputException("plan", Words.of("kinds.mixedMetrics"));
        }
        if (dated.size() > 0 && !kind().takesDatedFiles()) {
            throw new InvalidInputException("file", Words.of("kinds.datedTrials"));
        }
    }
}
