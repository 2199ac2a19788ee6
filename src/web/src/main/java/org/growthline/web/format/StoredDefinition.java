package org.growthline.web.format;

import java.util.List;
import org.growthline.program.record.plans.MetricDefinition;

/** {@link MetricDefinition}, since version 2. */
public record StoredDefinition(String name, List<String> severities) {
    /** The one metric of every program of version 1. */
    static final StoredDefinition OF_VERSION_1 = new StoredDefinition("MTBF", List.of());

    public static StoredDefinition of(MetricDefinition definition) {
        return new StoredDefinition(definition.name(), definition.severities());
    }

    public MetricDefinition working() {
        return new MetricDefinition(name, severities);
    }
}
