package org.growthline.program.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.growthline.program.Office.day;

import java.util.List;
import java.util.stream.Stream;
import org.growthline.engine.planning.Phase;
import org.growthline.program.Office;
import org.growthline.program.findings.plans.ScheduleDrift;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.program.record.plans.PlanDocumentBuilder;
import org.junit.jupiter.api.Test;

/** The schedule runs 70 a week from day 0, with two weeks for fixes after each phase. */
class CalendarTest {
    private final Office office = new Office(280, 700, 980);

    private Office scheduled() {
        return office.planned(PlanDocumentBuilder.builder(Office.plan(280, 700, 980))
                .paces(List.of(
                        new PlanDocument.Pace(day(0), 1, 70, null, 2),
                        new PlanDocument.Pace(null, 1, 70, null, 2),
                        new PlanDocument.Pace(null, 1, 70, null, 0)))
                .build());
    }

    private List<Long> days() {
        return office.analysis(1).calendar().orElseThrow().spans().stream()
                .flatMap(span -> Stream.of(span.start(), span.end()))
                .map(moment -> Math.round(moment.day()) - day(0).toEpochDay())
                .toList();
    }

    @Test
    void anOverrunMovesLaterPhasesAndKeepsTheirPauses() {
        scheduled();
        assertThat(days()).containsExactly(0L, 28L, 42L, 84L, 98L, 126L);
        office.log(1, 420);
        assertThat(days()).containsExactly(0L, 42L, 56L, 84L, 98L, 126L);
        assertThat(ScheduleDrift.of(office.analysis(1)))
                .hasValue(new ScheduleDrift("Phase 1", 420, 280, "Phase 2", 280, 420));
        PlanDocument kept = ScheduleDrift.keepingLengths(office.analysis(1));
        assertThat(kept.input().phases()).extracting(Phase::endTime).containsExactly(420.0, 840.0, 1120.0);
        assertThat(ScheduleDrift.of(office.planned(kept).analysis(1))).isEmpty();
        assertThat(days()).containsExactly(0L, 42L, 56L, 98L, 112L, 140L);
    }

    @Test
    void realDatesOverruleTheSchedule() {
        // The second phase starts when the meter moves again, and has 210 left to run.
        scheduled().meters("A", 3, 0, 50, 280, 80, 280, 90, 490).close(1, 50);
        assertThat(days()).containsExactly(3L, 50L, 80L, 111L, 125L, 153L);
        assertThat(ScheduleDrift.slip(office.analysis(1)))
                .hasValue(new ScheduleDrift.Slip(day(153).toString(), day(126).toString(), 27, true));
    }

    @Test
    void withoutAScheduleThePaceSoFarGoesOn() {
        assertThat(office.analysis(1).calendar()).isEmpty();
        office.meters("A", 0, 0, 14, 280).close(1, 14);
        assertThat(days()).containsExactly(0L, 14L, 14L, 35L, 35L, 49L);
    }
}
