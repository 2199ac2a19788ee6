package org.growthline.program.findings.studies;

import java.util.List;
import java.util.Optional;
import org.growthline.engine.sensitivity.Lever;
import org.growthline.engine.sensitivity.WhatIf;
import org.growthline.program.Finding;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.logs.Row;
import org.growthline.program.record.plans.MetricDefinition;
import org.jspecify.annotations.Nullable;

/** What a what-if or an accelerated test comes to. */
public final class StudyFindings {
    private StudyFindings() {}

    /** A lever and the value that it was moved to. */
    public record Moved(Lever lever, double value) implements Finding {
        public boolean ofLevel() {
            return lever.isLevel();
        }
    }

    public record Outcome(List<Moved> moved, double mtbf, double goal) implements Finding {}

    public record Swings(Lever most, Lever least) implements Finding {}

    /** What a study holds still: the test up to a time, or with 0 the system. */
    public record Held(double upTo) implements Finding {}

    public record Swept(Lever lever) implements Finding {}

    /** No value of the lever reaches the goal within ten times the planned test. */
    public record OutOfReach(Lever lever) implements Finding {}

    /** {@code planned} is the test time before the last fix delay. */
    public record Mapped(double planned) implements Finding {}

    public record TooFewLevels(int levels) implements Finding {}

    /** How many of an accelerated test's failures a metric counts. The {@code unrated} ones have no severity, and are among them. */
    public record Counted(String metric, List<String> severities, long kept, long all, long unrated)
            implements Finding {}

    public record AtUse(
            String temperature,
            @Nullable Double tested,
            @Nullable Double fixed) implements Finding {}

    public record AtLevel(String temperature, Finding warning) implements Finding {}

    public static List<Moved> moved(WhatIf base, WhatIf moved) {
        return base.levers().stream()
                .filter(lever -> base.value(lever) != moved.value(lever))
                .map(lever -> new Moved(lever, moved.value(lever)))
                .toList();
    }

    /** Empty unless the logs give severities and the metric chooses among them. */
    public static Optional<Finding> counted(MetricDefinition metric, List<FailureLog> logs) {
        List<String> severities = logs.stream()
                .flatMap(log -> log.rows().stream())
                .filter(Row::countsAsFailure)
                .map(row -> row.particulars().severity())
                .toList();
        return metric.countsAll() || severities.stream().allMatch(String::isEmpty)
                ? Optional.empty()
                : Optional.of(new Counted(
                        metric.name(),
                        metric.severities(),
                        severities.stream().filter(metric::counts).count(),
                        severities.size(),
                        severities.stream().filter(String::isEmpty).count()));
    }
}
