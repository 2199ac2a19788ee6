package org.growthline.program.findings.rescoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.growthline.program.Office.day;
import static org.growthline.program.Office.faults;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.growthline.engine.Fault;
import org.growthline.engine.projection.Classification;
import org.growthline.program.Faults;
import org.growthline.program.Office;
import org.growthline.program.commands.ConferenceAndReason;
import org.growthline.program.commands.incidents.MergeIncidentsBuilder;
import org.growthline.program.commands.incidents.RescoreIncidents;
import org.growthline.program.commands.modes.ModeScoring;
import org.growthline.program.findings.reviews.Disclosure;
import org.growthline.program.record.ProgramStateBuilder;
import org.growthline.program.record.decisions.Conference;
import org.growthline.program.record.decisions.Conference.Field;
import org.growthline.program.record.logs.Row;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.program.scoring.ScoredProgram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RescoringTest {
    private static final String[] ROWS = {
        "1 1 A 10 Abort HW BD Pump", "2 2 A 20 Abort HW BD Valve", "3 3 A 30 Minor HW A Lamp", "4 4 A 40 Abort Crew"
    };

    private final Office office = new Office(200, 500).metric("MMBSA", "Abort").meters("A", 0, 0, 10, 100);

    RescoringTest() {
        office.merge(office.export(Map.of("chargeable", List.of("HW")), ROWS));
        office.close(1, 10);
    }

    private List<Rescoring> since(ScoredProgram before) {
        return ScoringComparison.between(before, office.scored(), new Disclosure(true, false))
                .listed();
    }

    @Test
    void rulingsSurviveLaterFilesAndTheLaterConferenceHolds() {
        office.rule("SC 2", 30, Field.SEVERITY, "Abort", "3")
                .rule("SC 1", 20, Field.SEVERITY, "Minor", "1", "3")
                .rule("sc 1", 20, Field.CHARGEABILITY, "HW", "4")
                .rule("SC 2", 30, Field.EXCLUDED, "", "2")
                .incidents(ROWS);
        assertThat(office.times(2)).containsExactly(30.0, 40.0);
        assertThat(office.state.decisions().conferences())
                .extracting(Conference::name, Conference::size)
                .containsExactly(tuple("SC 1", 3), tuple("SC 2", 2));
        assertThat(office.scored().phase(1).log().rows().get(1))
                .extracting(row -> row.particulars().report(), Row::excluded)
                .containsExactly("2", "Because");
        office.state = office.state.with(
                RescoreIncidents.withdraw(office.state.decisions(), "2", (conference, ruling) -> true));
        assertThat(office.times(2)).containsExactly(20.0, 30.0, 40.0);
        assertThat(Office.faults(() -> office.rule("SC 3", 40, Field.CHARGEABILITY, "Gremlins", "1", "9")))
                .containsExactly("to.CHARGEABILITY", "ticked");
    }

    @Test
    void anIncidentGivenAnotherModeTakesItsClass() {
        office.rule("SC 1", 20, Field.MODE, "pump", "3");
        assertThat(office.scored().ledger().modes())
                .extracting(ScoredMode::name, ScoredMode::failures, ScoredMode::classLabel)
                .containsExactly(tuple("Pump", 2, "BD"), tuple("Valve", 1, "BD"));
    }

    @Test
    void aReviewListsRescoringWhetherOnThePageOrInAFile() {
        ScoredProgram before = office.scored();
        office.rule("SC 1", 20, Field.SEVERITY, "Minor", "1")
                .meters("A", 20, 200)
                .incidents(
                        "2 2 A 20 Abort Crew BD Valve",
                        "3 3 A 35 Minor HW A Lamp",
                        "5 5 A 50 Abort HW A Lamp",
                        "6 15 A 150 Abort HW A Lamp",
                        "7 16 A 160 Abort Crew");
        assertThat(since(before))
                .extracting(Rescoring::kind, one -> ((Rescoring.Named) one.subject()).name(), Rescoring::reason)
                .containsExactly(
                        tuple(Rescoring.Kind.SEVERITY, "1", "SC 1, 2026-01-21: Because"),
                        tuple(Rescoring.Kind.EXCLUDED, "2", ""),
                        tuple(Rescoring.Kind.MOVED, "3", ""),
                        tuple(Rescoring.Kind.ADDED, "5", ""));
        assertThat(since(ScoredProgram.of(office.state.unedited())))
                .extracting(Rescoring::kind)
                .containsExactly(Rescoring.Kind.SEVERITY);
        assertThat(ScoringComparison.between(before, office.scored(), new Disclosure(false, false))
                        .listed())
                .extracting(Rescoring::reason)
                .containsOnly("");
    }

    @Test
    void aChangeOfTheRuleOnChargeabilityIsNamed() {
        ScoredProgram before = office.scored();
        office.merge(office.export(Map.of("chargeable", List.of("HW", "Crew")), ROWS));
        assertThat(since(before))
                .extracting(Rescoring::kind, Rescoring::change)
                .containsExactly(tuple(Rescoring.Kind.COUNTED_AGAIN, new Rescoring.Charged("Crew", true)));
    }

    @Test
    void aLaterReadingThatMovesAPhasesEndIsNoRescoring() {
        ScoredProgram before = office.scored();
        assertThat(office.meters("A", 10, 104).scored().ledger().mode("pump").fixTime())
                .isEqualTo(104);
        assertThat(since(before)).isEmpty();
    }

    @Test
    void modesAreRescoredInAConferenceAndAFaultyChangeIsLeftOut() {
        ScoredProgram before = office.scored();
        Faults faults = new Faults();
        ModeScoring scoring = new ModeScoring(before, faults);
        scoring.classify(before.ledger().mode("lamp"), Classification.BD);
        scoring.assess(before.ledger().mode("pump"), 0.9, "a");
        scoring.assess(before.ledger().mode("valve"), 7.0, "b");
        scoring.fixAt(before.ledger().mode("valve"), 5.0, "c");
        office.state = ProgramStateBuilder.builder(office.state)
                .modeEdits(scoring.edits())
                .decisions(scoring.ruled(
                        new ConferenceAndReason("SC 1", Office.day(20), "Redesigned"), 0, "ann", Office.NOW))
                .build();
        assertThat(faults.list()).extracting(Fault::field).containsExactly("b", "c");
        assertThat(since(before))
                .extracting(Rescoring::kind, Rescoring::reason)
                .containsExactly(
                        tuple(Rescoring.Kind.FEF, "SC 1, 2026-01-21: Redesigned"),
                        tuple(Rescoring.Kind.RECLASSIFIED, "SC 1, 2026-01-21: Redesigned"));
        // An A-mode was never fixed, so the closed phase did not put its fix in.
        assertThat(office.scored().ledger().mode("lamp").fixTime()).isNull();
    }

    @Test
    void aFloodIsCountedWholeAndListedInPart() {
        Office many = new Office(1000, 2000).meters("V", 0, 0, 10, 500);
        many.incidents(IntStream.range(0, 2100)
                .mapToObj(i -> "R" + i + " 5 V 250 Abort")
                .toArray(String[]::new));
        ScoredProgram then = many.scored();
        many.rule(
                "Board",
                9,
                Conference.Field.SEVERITY,
                "Minor",
                IntStream.range(0, 2100).mapToObj(i -> "R" + i).toArray(String[]::new));
        ScoringComparison found = ScoringComparison.between(then, many.scored(), new Disclosure(true, false));
        assertThat(found.counts()).isEqualTo(Map.of(Rescoring.Kind.SEVERITY, 2100));
        assertThat(found.listed()).hasSize(2000);
    }

    @Test
    void aRulingNeedsAConferenceAReasonIncidentsAndAValue() {
        assertThat(faults(() -> ConferenceAndReason.checked("", null, " ", new Faults())))
                .containsExactly("conference", "conferenceDate", "reason");
        RescoreIncidents empty = new RescoreIncidents(
                ConferenceAndReason.checked("SC 1", day(20), "Agreed", new Faults()), List.of(), Map.of());
        assertThat(faults(() -> empty.in(office.scored(), "ann", Office.NOW))).containsExactly("ticked", "to.SEVERITY");
    }

    @Test
    void onlyAnotherValueForTheSameThingContradictsARuling() {
        office.rule("SC 1", 20, Field.SEVERITY, "Minor", "1")
                .rule("SC 1", 20, Field.SEVERITY, "abort", "2")
                .rule("SC 1", 20, Field.SUBSYSTEM, "Cab", "3");
        RescoreIncidents next = new RescoreIncidents(
                new ConferenceAndReason("SC 2", day(30), "Agreed"),
                List.of("1", "2", "3"),
                Map.of(Field.SEVERITY, "Abort"));
        assertThat(next.contradicted(office.scored()))
                .extracting(ruled -> ruled.ruling().report())
                .containsExactly("1");
    }

    @ParameterizedTest
    @CsvSource({"true,Lamp,Pump", "false,another mode,Mode 1"})
    void anIncidentGivenAnotherModeIsListedWithBothUnlessNamesAreHidden(boolean modeNames, String from, String to) {
        ScoredProgram before = office.scored();
        office.rule("SC 1", 20, Field.MODE, "Pump", "3");
        assertThat(ScoringComparison.between(before, office.scored(), new Disclosure(modeNames, false))
                        .listed())
                .extracting(Rescoring::kind, Rescoring::change)
                .containsExactly(tuple(
                        Rescoring.Kind.REASSIGNED,
                        new Rescoring.FromTo(new Rescoring.Named(from), new Rescoring.Named(to))));
    }

    @Test
    void anIncidentThatIsRemovedOrRuledOutIsListedIfItHadCounted() {
        ScoredProgram before = office.scored();
        office.merge(MergeIncidentsBuilder.builder(office.export(Map.of(), ROWS[0], ROWS[1]))
                .removeGone(true)
                .build());
        office.rule("SC 1", 20, Field.EXCLUDED, "", "2");
        assertThat(since(before))
                .containsExactly(
                        new Rescoring(
                                Rescoring.Kind.EXCLUDED, new Rescoring.Named("2"), null, "SC 1, 2026-01-21: Because"),
                        new Rescoring(Rescoring.Kind.REMOVED, new Rescoring.Named("3"), null, ""));
    }

    @Test
    void aMetricThatCountsOtherSeveritiesIsListed() {
        ScoredProgram before = office.scored();
        office.merge(office.export(Map.of("severity.2", List.of("Minor")), ROWS));
        assertThat(since(before))
                .extracting(Rescoring::kind, Rescoring::change)
                .containsExactly(tuple(
                        Rescoring.Kind.METRIC,
                        new Rescoring.FromTo(
                                new Rescoring.Severities(List.of("Abort")),
                                new Rescoring.Severities(List.of("Minor")))));
    }
}
