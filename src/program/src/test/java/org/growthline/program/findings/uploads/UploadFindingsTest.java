package org.growthline.program.findings.uploads;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.growthline.program.Office;
import org.growthline.program.commands.incidents.MergeIncidentsBuilder;
import org.growthline.program.record.decisions.Conference;
import org.growthline.program.record.incidents.Incident;
import org.growthline.program.scoring.DataNotes;
import org.growthline.program.scoring.FailureLedger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UploadFindingsTest {

    private static FailureLedger ledger(String... rows) {
        return new Office(200, 500).log(1, 200, rows).scored().ledger();
    }

    @Test
    void aSecondSpellingOfAKnownModeIsPointedOut() {
        FailureLedger before = ledger("10 BD O-ring");
        FailureLedger after = ledger("10 BD O-ring", "20 BD ORing", "30 BD Valve");
        assertThat(UploadFindings.rescored(before, after))
                .containsExactly(new UploadFindings.SpeltAlike(
                        new UploadFindings.Some(List.of(new UploadFindings.Twin("ORing", "O-ring")), 1)));
        assertThat(UploadFindings.newModes(before, after))
                .contains(new UploadFindings.NewModes(new UploadFindings.Some(List.of("ORing", "Valve"), 2)));
        assertThat(UploadFindings.rescored(after, after)).isEmpty();
    }

    /** Two fifths of 200 h are 80 h. */
    @ParameterizedTest
    @CsvSource({"8, 79, true", "8, 80, false", "7, 79, false"})
    void manyFailuresThatStopEarlyAreDoubted(int failures, int last, boolean doubted) {
        String[] rows = IntStream.range(0, failures)
                .mapToObj(i -> (last - failures + 1 + i) + " BD Pump")
                .toArray(String[]::new);
        assertThat(UploadFindings.endsEarly(new Office(200, 500)
                                .log(1, 200, rows)
                                .scored()
                                .phase(1)
                                .log())
                        .isPresent())
                .isEqualTo(doubted);
    }

    @Test
    void anotherEffectivenessForAModeThatHadOneIsPointedOut() {
        assertThat(UploadFindings.rescored(
                        ledger("10 BD Pump 0.1, 20 BD Valve 0.5, 30 BD Seal, 40 BD Hose 0.6"),
                        ledger("10 BD Pump 0.9, 20 BD Valve, 30 BD Seal 0.8, 40 BD Hose 0.6")))
                .containsExactly(new UploadFindings.Reassessed(new UploadFindings.Some(
                        List.of(
                                new UploadFindings.NewFef("Pump", 0.1, 0.9),
                                new UploadFindings.NewFef("Valve", 0.5, null)),
                        2)));
    }

    @Test
    void workThatAFileWouldLeaveWithoutItsFailuresIsNamed() {
        Office office = new Office(200)
                .meters("A", 0, 0, 10, 100)
                .incidents("1 1 A 10 - - BD Pump", "2 2 A 20 - - BD Valve", "3 3 A 30 - - BD Seal")
                .rule("SC 1", 9, Conference.Field.SEVERITY, "Minor", "2");
        FailureLedger before = office.edit(scoring -> scoring.note(office.mode("pump"), "Leaks", "note"))
                .scored()
                .ledger();
        assertThat(UploadFindings.workWaits(before, before)).isEmpty();
        assertThat(UploadFindings.lacksRuled(office.state.decisions(), List.of()))
                .isEmpty();
        List<Incident> gone = office.merge(
                        MergeIncidentsBuilder.builder(office.export(Map.of(), "3 3 A 30 - - BD Seal"))
                                .removeGone(true)
                                .build())
                .gone();
        assertThat(UploadFindings.workWaits(before, office.scored().ledger()))
                .hasValue(new UploadFindings.WorkWaits(new DataNotes.Some(List.of("Pump"), 0)));
        assertThat(UploadFindings.lacksRuled(office.state.decisions(), gone))
                .hasValue(new UploadFindings.LacksRuled(new DataNotes.Some(List.of("2"), 0)));
    }
}
