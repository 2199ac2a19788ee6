package org.growthline.program.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.growthline.program.Office.day;
import static org.growthline.program.Office.faults;

import java.util.List;
import java.util.Map;
import org.growthline.program.Finding;
import org.growthline.program.Office;
import org.growthline.program.analysis.Omission;
import org.growthline.program.commands.incidents.MergeIncidents;
import org.growthline.program.commands.incidents.MergeIncidentsBuilder;
import org.growthline.program.commands.phases.ClosePhase;
import org.growthline.program.record.decisions.FixesAtEnd;
import org.growthline.program.record.logs.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Incidents onto one timeline and into phases. The times are derived by hand. */
class DatedPhasesTest {
    private final Office office = new Office(200, 500, 900);

    private Office twoUnits() {
        return office.meters("A", 0, 0, 40, 260)
                .meters("B", 5, 1000, 35, 1180)
                .incidents("1 10 A 100", "2 25 B 1080", "3 30 A 160");
    }

    @Test
    void aPhaseRunsUntilItIsClosedAndTheNextStartsFromItsEnd() {
        assertThat(twoUnits().times(1)).containsExactly(120.0, 225.0, 290.0);
        assertThat(office.scored().phases())
                .extracting(PhaseData::label)
                .containsExactly("Running", "Planned", "Planned");
        assertThat(office.close(1, 25).scored().phases())
                .extracting(
                        PhaseData::label,
                        PhaseData::startTime,
                        phase -> phase.log() == null ? -1 : phase.log().failures())
                .containsExactly(tuple("Closed", 0.0, 2), tuple("Running", 225.0, 1), tuple("Planned", 500.0, -1));
        assertThat(office.scored().timeSoFar()).isEqualTo(440);
    }

    @Test
    void aUnitWithoutAFailureAddsItsTimeAndAnUnchargeableIncidentIsAReading() {
        office.meters("A", 0, 0, 20, 100).meters("C", 0, 0, 20, 40);
        office.merge(office.export(
                Map.of("chargeable", List.of("HW")), "1 10 A 90 - Crew", "2 15 C 30 - HW", "3 15 A - - HW"));
        // A stood at 95 on day 15, halfway from the crew incident's 90 to 100. The incident without a meter takes its
        // day's.
        assertThat(office.times(1)).containsExactly(125.0, 125.0);
        assertThat(office.scored().phase(1).log().rows().get(0))
                .extracting(row -> row.particulars().report(), Row::excluded)
                .containsExactly("1", "Not chargeable: Crew");
    }

    @Test
    void theDateDecidesThePhaseEvenIfTheMetersHadNotMoved() {
        office.meters("A", 0, 0, 10, 100, 20, 200)
                .incidents("1 10 A 100", "2 11 A 100")
                .close(1, 10);
        assertThat(office.evaluation(1).assessment().failures()).isEqualTo(1);
        assertThat(office.scored().phase(2).log().failures()).isEqualTo(1);
    }

    private ClosePhase.Closed closeOnDay20(Map<String, Double> readings) {
        return new ClosePhase(1, day(20), FixesAtEnd.ALL, readings).in(office.scored());
    }

    @Test
    void closingTakesReadingsAndRefusesThoseThatCannotBe() {
        twoUnits();

        // A was at 150 and not at the 130 between its readings; B is at 60.
        assertThat(ScoredProgram.of(closeOnDay20(Map.of("a", 150.0)).after())
                        .phase(1)
                        .endTime())
                .isEqualTo(210);
        assertThat(faults(() -> closeOnDay20(Map.of("A", 170.0)))).containsExactly("readings");
        assertThat(faults(() -> closeOnDay20(Map.of("Z", 1.0)))).containsExactly("readings.Z");
        assertThat(faults(() -> new ClosePhase(1, day(30), FixesAtEnd.ALL, Map.of("A", 150.0)).in(office.scored())))
                .containsExactly("readings.A");
        assertThatThrownBy(() -> office.close(2, 30)).hasMessageContaining("phase before it is closed");
        assertThatThrownBy(() -> office.close(1, -3)).hasMessageContaining("no test time");
        assertThatThrownBy(() -> office.close(1, 20).close(2, 20)).hasMessageContaining("must end after Phase 1");
        assertThat(faults(() -> ClosePhase.reopen(office.close(2, 30).scored(), 1)))
                .containsExactly("phase");
    }

    @Test
    void plainLogsGoOnAsExportsWithoutCountingAnythingTwice() {
        office.log(1, 150, "30 BD Pump", "90 A Lamp");
        MergeIncidents export =
                office.export(Map.of(), "1 3 A 530 - - BD Pump", "2 10 A 600 - - A Lamp", "3 20 A 680 - - BD Pump");
        assertThat(faults(() -> office.merge(export))).containsExactly("logsEndDate");
        office.merge(MergeIncidentsBuilder.builder(export).logsEndDate(day(10)).build());
        assertThat(office.meters("A", 30, 750).times(1)).containsExactly(30.0, 90.0, 230.0);
        assertThat(office.scored().timeSoFar()).isEqualTo(300);
        assertThat(office.scored().ledger().mode("pump").recurrences()).isEqualTo(1);
        assertThat(office.analysis(1).omission(office.scored().incidents().get(0)))
                .hasValue(Omission.IN_PLAIN_LOG);
    }

    @Test
    void anEndHasNoNoiseOfBinarySums() {
        office.meters("A", 0, 0, 10, 0.1).meters("B", 0, 0, 10, 0.2).incidents("1 10 B 0.2");
        assertThat(office.scored().timeSoFar()).isEqualTo(0.3);
        assertThat(office.times(1)).containsExactly(0.3);
    }

    @Test
    void anExportThatOutrunsTheMeterReportIsPointedOut() {
        office.meters("Left", 0, 0, 2, 10)
                .meters("A", 0, 0, 10, 50)
                .meters("B", 0, 0, 10, 20)
                .incidents("1 9 A 45", "2 15 A 75");
        // B ran 2 a day, and has not been read for 5.
        assertThat(office.scored().notes())
                .containsExactly(new DataNotes.MetersStale(new Meters.Unread(day(10), 10), day(15)));
        assertThat(office.meters("A", 15, 75).meters("B", 15, 20).scored().notes())
                .isEmpty();
    }

    @Test
    void whatIsLeftOutOrTakenOnTrustIsSaid() {
        office.incidents("1 5 A 300", "2 9 A 380");
        assertThat(office.scored().notes())
                .extracting(Finding::key)
                .containsExactly("DataNotes.BeforeAnyUse", "DataNotes.UnitsUnread");
        assertThatThrownBy(() -> office.close(1, 9)).hasMessageContaining("before incident 1");
        assertThat(office.meters("A", 0, 200, 10, 390).scored().notes()).isEmpty();
        assertThat(office.meters("A", 90, 1500).scored().notes())
                .containsExactly(
                        new DataNotes.Quiet(day(9), 1120, day(90), true), new DataNotes.RunsPastPlan("Phase 1", 1300));
        // The export may be stale, so the estimate stops at its last incident and not at 1,300.
        assertThat(office.analysis(1).latest().orElseThrow().demonstrated().mtbf())
                .isEqualTo(180 / 2.0);
        assertThat(office.close(1, 5).close(2, 6).close(3, 7).scored().notes())
                .containsExactly(new DataNotes.AfterLastPhase(1, day(7)));
        assertThat(office.close(3, 99).scored().notes())
                .contains(new DataNotes.MetersStopShort("Phase 3", day(99), day(90)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 2 3", "Phase1 Phase2 Phase3", "CT DT1 DT2", "DT1 DT2 OT1"})
    void aPhaseColumnProposesEndsAndShowsConflicts(String names) {
        String[] label = names.split(" ", -1);
        office.meters("A", 0, 0, 8, 80, 14, 80, 40, 340)
                .incidents(
                        "1 2 A 20 - - - - " + label[0],
                        "2 5 A 50 - - - - " + label[0],
                        "3 16 A 100 - - - - " + label[1],
                        "4 17 A 110 - - - - " + label[1],
                        "5 18 A 120 - - - - " + label[0],
                        "6 19 A 130 - - - - " + label[1],
                        "7 30 A 240 - - - - " + label[2]);
        // The first phase ended as the meter stopped. Report 5 is mislabelled, and does not move that.
        assertThat(column().proposals(office.scored().meters()))
                .extracting(one -> one.phase().number(), PhaseColumn.Proposal::date)
                .containsExactly(tuple(1, day(8)), tuple(2, day(19)));
        assertThat(column().conflicts()).hasSize(4);
        office.close(1, 8).close(2, 19);
        assertThat(column().conflicts())
                .extracting(one -> one.incident().report())
                .containsExactly("5");
        assertThat(column().proposals(office.scored().meters())).isEmpty();
    }

    private PhaseColumn column() {
        return new PhaseColumn(office.scored().phases(), office.scored().incidents());
    }

    /** A runs 10 a day, until a slipped digit gives it 3,600 in 10 days. */
    @ParameterizedTest
    @CsvSource({"4000,true", "500,false"})
    void aMeterThatLeapsIsPointedOut(double last, boolean leaps) {
        office.meters("A", 0, 0, 10, 100, 20, 200, 30, 300, 40, 400, 50, last);
        assertThat(office.scored()
                        .notes()
                        .contains(new DataNotes.Leap(new Meters.Run("A", day(40), day(50), last - 400), 10)))
                .isEqualTo(leaps);
    }

    @Test
    void anExportOfWhichNothingCountsIsPointedOut() {
        office.meters("A", 0, 0, 2, 20).incidents("1 1 A 10 - No", "2 2 A 20 - No");
        assertThat(office.scored().notes()).containsExactly(new DataNotes.NothingChargeable(2));
    }

    @Test
    void incidentsWithoutAnyReadingAreInNoPhase() {
        assertThat(office.incidents("1 1 A -", "2 2 A -").scored().notes()).contains(new DataNotes.InNoPhase(2));
    }
}
