package org.growthline.program.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.growthline.program.Office.faults;

import org.growthline.program.Examples;
import org.growthline.program.Office;
import org.growthline.program.record.logs.CountLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrialChecksTest {
    private final Office office = new Office(Examples.oneShotPlan(14, 68, 100));

    @ParameterizedTest
    @CsvSource({"14.5,2,endTime", "1000001,2,endTime", "14,2.5,time"})
    void trialsAreWholeNumbersUpToAMillion(double end, String failure, String field) {
        assertThat(faults(office.log(1, end, failure)::scored)).containsExactly(field);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "15 14|has 14 trials",
                "2 10, 5 14|has 4 trials",
                "2 10, 3 14 BD Fuze, 2 14 BD Fin|has 4 trials",
                "1 6.5, 1 14|ends at trial 6.5"
            })
    void noMoreTrialsFailThanAConfigurationHas(String counts, String words) {
        assertThatThrownBy(office.counts(1, counts)::scored).hasMessageContaining(words);
    }

    @Test
    void everyTrialOfAConfigurationMayFailButNoCorrectionMakesItMore() {
        assertThat(office.counts(1, "14 14").scored().phase(1).log().failedTrials())
                .isEqualTo(14);
        assertThat(faults(office.correct(1, CountLine.OF_INTERVALS, "14", 15, false)::scored))
                .containsExactly("failures");
    }

    @Test
    void aOneShotProgramHasNoMeters() {
        assertThatThrownBy(office.meters("V1", 0, 5)::scored).hasMessageContaining("has no meters or dated incidents");
    }

    @Test
    void aProgramsMetricsAreAllOneShotOrNoneIs() {
        assertThat(faults(office.metric("Second").save(2, Office.plan(14, 68, 100))::scored))
                .containsExactly("plan");
    }
}
