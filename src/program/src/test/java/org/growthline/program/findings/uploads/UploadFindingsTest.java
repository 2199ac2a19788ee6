package org.growthline.program.findings.uploads;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.growthline.program.Office;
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
}
