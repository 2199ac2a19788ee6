package org.growthline.engine.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.growthline.engine.Examples.refused;

import java.util.List;
import org.growthline.engine.projection.CountsInput.Counted;
import org.growthline.engine.projection.CountsInput.OfMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Three intervals of 100 h with four failures each show no trend, so that by hand the MTBF is 25 h. */
class CountsTest {
    private static CountsAssessment assess(OfMode... ofFirstInterval) {
        return CountsAssessment.of(new CountsInput(
                List.of(
                        new Counted(100, 4, List.of(ofFirstInterval)),
                        new Counted(200, 4, null),
                        new Counted(300, 4, null)),
                null,
                null,
                null,
                null,
                null));
    }

    @Test
    void countsWithoutModesAreTrackedAndNotProjected() {
        CountsAssessment result = assess();
        assertThat(result.fit().beta()).isCloseTo(1, within(1e-9));
        assertThat(result.fit().mtbf()).isCloseTo(25, within(1e-7));
        assertThat(result.projection()).isNull();
    }

    @Test
    void tooFewModesAreExplained() {
        CountsAssessment result =
                assess(new OfMode(Classification.BC, "Fuse", 2), new OfMode(Classification.BD, "Pump", 0));
        assertThat(result.projection()).isNull();
        assertThat(result.notes()).anyMatch(note -> note.contains("at least 3 BD modes"));
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 5})
    void aModeHasNoMoreFailuresThanItsIntervalAndNoFewerThanNone(int failures) {
        assertThat(refused(() -> assess(new OfMode(Classification.BD, "Pump", failures))))
                .containsExactly("intervals[0].modes");
    }
}
