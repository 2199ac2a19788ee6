package org.growthline.program.findings.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.growthline.engine.forecast.Diagnosis;
import org.growthline.program.Office;
import org.junit.jupiter.api.Test;

class GapToPlanTest {
    private static List<Double> levels(double... effects) {
        List<Diagnosis.Part> parts = IntStream.range(0, 4)
                .mapToObj(i ->
                        new Diagnosis.Part(List.of(Diagnosis.Cause.values()).get(i), 1, null, effects[i], 0.5))
                .toList();
        Diagnosis diagnosis = new Diagnosis(100, 100 + DoubleStream.of(effects).sum(), parts);
        return new GapToPlan(new Office(1000).analysis(1), diagnosis, false, true)
                .steps().stream().map(GapToPlan.Step::to).toList();
    }

    @Test
    void theWaterfallTakesTheMostHarmfulCauseFirst() {
        assertThat(levels(-50, -20, 5, 10)).containsExactly(50.0, 30.0, 35.0, 45.0);
    }

    @Test
    void aCauseLargerThanWhatIsLeftWaitsForThoseThatHelp() {
        assertThat(levels(-120, -20, 10, 40)).containsExactly(80.0, 90.0, 130.0, 10.0);
    }
}
