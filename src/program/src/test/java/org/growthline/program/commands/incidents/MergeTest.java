package org.growthline.program.commands.incidents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.growthline.program.Office.day;
import static org.growthline.program.Office.faults;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.engine.Fault;
import org.growthline.program.Faults;
import org.growthline.program.Office;
import org.growthline.program.commands.phases.ClosePhase;
import org.growthline.program.commands.plans.NewMetric;
import org.growthline.program.commands.plans.SavePlan;
import org.growthline.program.findings.uploads.RedatedReadings;
import org.growthline.program.record.decisions.FixesAtEnd;
import org.growthline.program.record.incidents.Incident;
import org.growthline.program.record.incidents.MeterChange;
import org.growthline.program.record.incidents.MeterReading;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.program.scoring.ScoredProgram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MergeTest {
    private static final Map<String, List<String>> HARDWARE = Map.of("chargeable", List.of("hw"));

    private final Office office = new Office(200, 500).meters("A", 0, 0, 50, 500);

    @Test
    void anExportMergesByReportNumberAndDeletesNothingUnasked() {
        office.incidents("IR-1 1 A 10", "IR-2 2 A 20", "IR-3 3 A 30");
        MergeIncidents later = office.export(Map.of(), "IR-4 4 A 40", "IR-2 2 A 25", "IR-1 1 A 10");
        MergeResult<Incident> merged = office.merge(later);
        assertThat(List.of(
                        merged.added().size(),
                        merged.changed().size(),
                        merged.unchanged(),
                        merged.batch().size()))
                .containsExactly(1, 1, 1, 2);
        assertThat(merged.gone()).extracting(Incident::report).containsExactly("IR-3");
        assertThat(office.times(1)).containsExactly(10.0, 25.0, 30.0, 40.0);
        office.merge(MergeIncidentsBuilder.builder(later).removeGone(true).build());
        assertThat(office.incidents("ir-1 1 A 10").times(1)).containsExactly(10.0, 25.0, 40.0);
    }

    @Test
    void chargeabilityIsOneQuestionWhoseAnswerIsRememberedUntilANewValueComes() {
        String[] first = {"1 1 A 10 - HW", "2 2 A 20 - Crew", "3 3 A 30 - crew"};
        assertThatThrownBy(() -> office.incidents(first)).hasMessageContaining("“Crew” (2), “HW” (1)");
        assertThat(faults(() -> office.merge(office.export(Map.of("chargeable", List.of("Hardwre")), first))))
                .containsExactly("chargeable");
        office.merge(office.export(HARDWARE, first));
        assertThat(office.incidents("4 4 A 40 - Crew", "5 5 A 50 - HW").times(1))
                .containsExactly(10.0, 50.0);
        assertThatThrownBy(() -> office.incidents("6 6 A 60 - GFE", "7 7 A 70 - -", "5 5 A 50 - HW"))
                .hasMessageContaining("“(blank)” (1), “GFE” (1), “HW” (1, counts)");
        office.merge(office.export(Map.of("chargeable", List.of("(blank)")), "6 6 A 60 - GFE", "7 7 A 70 - -"));
        assertThat(office.times(1)).containsExactly(10.0, 50.0, 70.0);
    }

    @Test
    void yesAndNoNeedNoQuestion() {
        assertThat(office.incidents("1 1 A 10 - Yes", "2 2 A 20 - No").times(1)).containsExactly(10.0);
    }

    @Test
    void aSeverityIsAskedAboutWhenItIsNewOrAMetricMatchesNone() {
        office.metric("MMBSA", "Abort");
        assertThat(faults(() -> office.incidents("1 1 A 10 SA", "2 2 A 20 Minor")))
                .containsExactly("severity.2");
        assertThat(faults(() -> office.incidents("1 1 A 10"))).containsExactly("severity.2");
        office.incidents("1 1 A 10 abort", "2 2 A 20 Minor");
        assertThat(faults(() -> office.incidents("3 3 A 30 Stranded"))).containsExactly("severity.2");
        office.merge(office.export(Map.of("severity.2", List.of("Stranded")), "3 3 A 30 Stranded"));
        assertThat(List.of(office.times(1), office.times(2)))
                .containsExactly(List.of(10.0, 20.0, 30.0), List.of(10.0, 30.0));
        office.merge(office.export(Map.of("severity.1", List.of("-")), "2 2 A 20 Minor"));
        assertThat(office.times(1)).containsExactly(10.0, 30.0);
    }

    @Test
    void everyFallAndEveryModeInTwoClassesIsRefusedByItsRow() {
        assertThat(faults(() -> office.incidents(
                        "1 10 A 100 - - BD Pump", "2 20 A 90", "3 30 A 300 - - A pump", "4 40 A 9000")))
                .containsExactlyInAnyOrder("3", "4", "5");
        assertThatThrownBy(() -> office.meters("a", 60, 40))
                .hasMessageContaining("falls from 500 on 2026-02-20 to 40 on 2026-03-02");
        office.state = office.state.with(new ReplaceMeter(new MeterChange("A", day(55), 550, 0)).in(office.scored()));
        assertThat(office.meters("a", 60, 40).scored().timeSoFar()).isEqualTo(590);
    }

    @Test
    void readingsMergeByUnitAndDate() {
        MergeResult<MeterReading> merged = new MergeReadings(
                        Stream.of(
                                        new MeterReading("a", day(0), 0),
                                        new MeterReading("A", day(50), 480),
                                        new MeterReading("B-1", day(50), 7),
                                        new MeterReading("b1", day(60), 9))
                                .map(one -> new WithLineNumber<>(2, one))
                                .toList(),
                        List.of(),
                        null)
                .into(office.scored());
        assertThat(List.of(merged.added().size(), merged.changed().size(), merged.unchanged()))
                .containsExactly(2, 1, 1);
        assertThat(ScoredProgram.of(merged.after()).timeSoFar()).isEqualTo(482);
    }

    @Test
    void aMetricTakesTheProgramsPhasesAndFollowsThem() {
        Faults faults = new Faults();
        assertThat(NewMetric.overPhasesOf(office.state, Office.plan().input(), faults)
                        .phases())
                .hasSize(2);
        assertThat(faults.list()).isEmpty();
        NewMetric.overPhasesOf(office.state, Office.plan(200, 600).input(), faults);
        assertThat(faults.list()).extracting(Fault::field).containsExactly("plan.phases");
        assertThat(faults(() -> office.metric("mtbf"))).containsExactly("name");
        office.metric("MMBSA", "Abort");
        assertThat(SavePlan.withFollowers(
                        office.analysis(2),
                        PlanDocument.of(Office.plan(200, 500).input(), 90.0),
                        "Same phases"))
                .hasSize(1);
        assertThat(SavePlan.withFollowers(office.analysis(2), Office.plan(200, 700), "Longer"))
                .extracting(
                        one -> one.metric().id(),
                        one -> one.plan().input().phases().get(1).endTime())
                .containsExactly(tuple(2, 700.0), tuple(1, 700.0));
    }

    @Test
    void theLimitsOnModesAndSeveritiesHoldForTheProgramAndNotForEachFile() {
        String[] export = IntStream.range(0, 10_000)
                .mapToObj(i -> "R" + i + " 5 A 50 S" + i % 100 + " - BD M" + i)
                .toArray(String[]::new);
        office.incidents(export);
        assertThatThrownBy(() -> office.incidents("X 6 A 60 S1 - BD Another"))
                .hasMessageContaining("10,001 failure modes");
        assertThatThrownBy(() -> office.incidents("X 6 A 60 Another - BD M1")).hasMessageContaining("101 severities");
        assertThat(office.incidents("X 6 A 60 s1 - BD m1").incidents(export).times(1))
                .hasSize(10_001);
    }

    @Test
    void aReportThatGivesStoredReadingsOtherDatesIsDoubted() {
        office.meters("B", 0, 5, 50, 400).meters("C", 0, 7, 50, 300);
        List<MeterReading> shifted = List.of(
                new MeterReading("A", day(57), 500),
                new MeterReading("B", day(57), 400),
                new MeterReading("C", day(57), 300));
        assertThat(RedatedReadings.in(office.state.dated(), shifted, shifted))
                .contains(new RedatedReadings.Seen(3, "A", 500, day(50), day(57)));
        List<MeterReading> oneIdle = List.of(
                new MeterReading("A", day(57), 500),
                new MeterReading("B", day(57), 450),
                new MeterReading("C", day(57), 350));
        assertThat(RedatedReadings.in(office.state.dated(), oneIdle, oneIdle)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        ",350,0,date",
        "2026-02-05,-1,0,oldMeter",
        "2026-02-05,350,NaN,newMeter",
        "2026-02-05,1e300,1e300,oldMeter newMeter"
    })
    void aReplacedMeterNeedsADateAndBothReadings(LocalDate date, double oldMeter, double newMeter, String fields) {
        assertThat(faults(() -> ReplaceMeter.checked("A", date, oldMeter, newMeter, new Faults())))
                .containsExactly(fields.split(" "));
    }

    @Test
    void aReplacedMeterNamesItsUnitUnlessTheProgramsOnlyUnitHasNoName() {
        ReplaceMeter unnamed = ReplaceMeter.checked(null, day(55), 550, 0, new Faults());
        assertThat(faults(() -> unnamed.in(office.scored()))).containsExactly("unit");
        assertThat(unnamed.in(new Office(200).meters("", 0, 0, 50, 500).scored())
                        .meterChanges())
                .containsExactly(new MeterChange("", day(55), 550, 0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, Double.NaN, 1e300})
    void aReadingIsANumberFromZeroUp(double meter) {
        assertThat(faults(() -> office.meters("A", 60, meter))).containsExactly("readings");
        assertThat(faults(() -> new ClosePhase(1, day(60), FixesAtEnd.ALL, Map.of("A", meter)).in(office.scored())))
                .containsExactly("readings.A");
    }

    @Test
    void oneWeeksFileSaysNothingOfTheIncidentsThatItLacks() {
        MergeResult<Incident> week =
                office.incidents("1 1 A 10", "2 2 A 20").merge(office.export(Map.of(), "3 9 A 90"));
        assertThat(week.gone()).isEmpty();
        assertThat(office.times(1)).containsExactly(10.0, 20.0, 90.0);
    }

    @Test
    void aColumnWithMoreThanAHundredValuesHoldsNoSeverities() {
        assertThat(faults(() -> office.incidents(IntStream.range(0, 101)
                        .mapToObj(i -> i + " 5 A 50 S" + i)
                        .toArray(String[]::new))))
                .containsExactly("severityColumn");
    }

    @Test
    void aMetricCountsAtLeastOneSeverity() {
        assertThatThrownBy(() -> office.merge(office.export(Map.of("severity.1", List.of("-")), "1 1 A 10 Minor")))
                .hasMessageContaining("must count at least one severity");
    }
}
