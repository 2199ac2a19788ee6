package org.growthline.program.record.plans;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.growthline.program.Faults;
import org.growthline.program.Limits;
import org.growthline.program.Words;
import org.growthline.program.record.Names;
import org.jspecify.annotations.Nullable;

/**
 * What a metric is called, and which incidents it counts.
 *
 * @param severities empty to count every severity, also ones not seen yet
 */
public record MetricDefinition(String name, List<String> severities) {
    public static final MetricDefinition MTBF = new MetricDefinition("MTBF", List.of());

    /** A fault's field begins with the prefix. */
    public static MetricDefinition checked(
            @Nullable String name, @Nullable List<String> severities, String prefix, Faults faults) {
        Map<String, String> distinct = new LinkedHashMap<>();
        for (String given : requireNonNullElse(severities, List.<String>of())) {
            String severity = faults.requiredText(
                    prefix + "severities", Words.of("planVersions.severityField"), given, Limits.NAME);
            distinct.putIfAbsent(Names.key(severity), severity);
        }
        if (distinct.size() > Limits.VALUES) {
            faults.fail(prefix + "severities", Words.of("planVersions.tooManySeverities", Limits.VALUES));
        }
        return new MetricDefinition(
                faults.requiredText(prefix + "name", Words.of("planVersions.metricNameField"), name, 30),
                List.copyOf(distinct.values()));
    }

    public boolean countsAll() {
        return severities.isEmpty();
    }

    /** A plain log's row that gives no severity counts in every metric. An incident's empty severity is {@link Names#BLANK}. */
    public boolean counts(String severity) {
        return countsAll() || severity.isEmpty() || Names.among(severity, severities);
    }

    /** For the program's history. */
    public String describe() {
        return countsAll() ? Words.of("planVersions.everySeverity") : String.join(", ", severities);
    }
}
