package org.growthline.program.record.logs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.Event;
import org.growthline.program.record.plans.MetricDefinition;
import org.junit.jupiter.api.Test;

class FailureLogTest {
    private static Row row(double time, Event.Kind kind, String mode, String severity) {
        return new Row(
                1,
                time,
                kind,
                Classification.BD,
                mode,
                null,
                ParticularsBuilder.builder(Particulars.NONE).severity(severity).build());
    }

    @Test
    void aMetricSeesAFixOnlyOnceItHasCountedItsMode() {
        List<Row> rows = List.of(
                row(1, Event.Kind.F, "Pump", "Minor"),
                row(2, Event.Kind.F, "Lamp", "Minor"),
                row(3, Event.Kind.I, "Pump", ""),
                row(4, Event.Kind.I, "Lamp", ""),
                row(5, Event.Kind.F, "Fan", ""),
                row(6, Event.Kind.F, "Pump", "abort"));
        FailureLog log = new FailureLog(0, 10, rows, List.of(), Map.of(), List.of(), false);
        assertThat(log.countedIn(new MetricDefinition("MTBSA", List.of("Abort")))
                        .events())
                .containsExactlyInAnyOrder(
                        Event.failure(5, Classification.BD, "Fan"),
                        Event.failure(6, Classification.BD, "Pump"),
                        Event.fix(6, "Pump"));
        assertThat(log.countedIn(MetricDefinition.MTBF).events()).isEqualTo(log.events());
    }
}
