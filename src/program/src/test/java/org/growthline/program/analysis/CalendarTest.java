package org.growthline.program.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.growthline.program.Office.day;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.growthline.engine.planning.Phase;
import org.growthline.program.Office;
import org.growthline.program.findings.plans.ScheduleDrift;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.program.record.plans.PlanDocumentBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    /** Half of the first phase is two weeks, and its end is followed by the pause. */
    @ParameterizedTest
    @CsvSource({"0,true,0", "140,false,14", "280,false,28", "280,true,42", "980,true,126"})
    void aTestTimeFallsOnItsDayAndAPhasesEndOnBothSidesOfThePause(double time, boolean leaving, int day) {
        Calendar calendar = scheduled().analysis(1).calendar().orElseThrow();
        assertThat(calendar.describe(calendar.day(time, leaving))).isEqualTo(day(day).toString());
    }

    /** It has run 140 in 28 days, and the other 140 take two weeks. */
    @ParameterizedTest
    @CsvSource({"70,14", "210,35"})
    void aRunningPhaseGoesAtItsRealPaceSoFarAndAtTheSchedulesFromThere(double time, int day) {
        Calendar calendar =
                scheduled().meters("A", 0, 0, 28, 140).analysis(1).calendar().orElseThrow();
        assertThat(calendar.describe(calendar.day(time, false))).isEqualTo(day(day).toString());
    }

    @Test
    void aScheduleWithoutADateCountsWeeksUntilAPhaseEndsOnOne() {
        office.planned(PlanDocumentBuilder.builder(Office.plan(280, 700, 980))
                .paces(Collections.nCopies(3, new PlanDocument.Pace(null, 1, 70, null, 2)))
                .build());
        assertThat(office.log(1, 280)
                        .log(2, 700)
                        .analysis(1)
                        .calendar()
                        .orElseThrow()
                        .end(3))
                .isEqualTo("week 18");
        assertThat(ScheduleDrift.slip(office.analysis(1))).isEmpty();
        office.close(2, 100);
        assertThat(days()).containsExactly(16L, 44L, 58L, 100L, 114L, 142L);
    }

    @Test
    void aPhaseThatEndedEarlierThanScheduledPullsThoseBeforeItForward() {
        scheduled().log(1, 280).log(2, 700).close(2, 60);
        assertThat(days()).containsExactly(-24L, 4L, 18L, 60L, 74L, 102L);
        assertThat(ScheduleDrift.slip(office.analysis(1)))
                .hasValue(new ScheduleDrift.Slip(day(102).toString(), day(126).toString(), 24, false));
    }

    @Test
    void aPhaseCannotStartOnItsDateWhileTheOneBeforeRuns() {
        PlanDocument.Pace fromDayZero = new PlanDocument.Pace(day(0), 1, 70, null, 0);
        Calendar calendar = Calendar.of(
                        List.of(fromDayZero, fromDayZero),
                        Office.plan(280, 700).solve("miles").timeline())
                .orElseThrow();
        assertThat(calendar.spans()).extracting(Calendar.Span::late).containsExactly(false, true);
        assertThat(calendar.end(2)).isEqualTo(day(70).toString());
    }

    @Test
    void aScheduleThatRunsPastAnyDateGivesNoCalendar() {
        assertThat(Calendar.of(
                        List.of(new PlanDocument.Pace(day(0), 1, 1e-6, null, 0)),
                        Office.plan(280).solve("miles").timeline()))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"200,true,80,false", "700,false,420,true"})
    void aPhaseThatEndsOffItsPlanSaysByHowMuchAndWhetherItPassedTheNext(
            double end, boolean early, double gap, boolean overtaken) {
        assertThat(ScheduleDrift.of(office.log(1, end).analysis(1)).orElseThrow())
                .extracting(ScheduleDrift::early, ScheduleDrift::gap, ScheduleDrift::overtaken)
                .containsExactly(early, gap, overtaken);
    }
}
