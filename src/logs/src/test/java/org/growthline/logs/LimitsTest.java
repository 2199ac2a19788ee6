package org.growthline.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.growthline.engine.Fault;
import org.growthline.engine.Figures;
import org.growthline.logs.plain.LogFile;
import org.growthline.logs.plain.PhaseContext;
import org.growthline.program.Limits;
import org.growthline.program.TooLargeException;
import org.junit.jupiter.api.Test;

/** A file past a stated limit is refused as too large, before it is held in memory whole. */
class LimitsTest {
    private static void assertTooLarge(byte[] file, TooLargeException expected) {
        assertThatThrownBy(() -> LogFile.read(file, ReadOptions.AUTOMATIC, PhaseContext.firstPhase(1e6)))
                .isInstanceOf(TooLargeException.class)
                .hasMessage(expected.getMessage());
    }

    @Test
    void bytes() {
        assertTooLarge(new byte[Limits.BYTES + 1], Limits.tooManyBytes());
    }

    @Test
    void rows() {
        assertTooLarge(Logs.text("Time" + "\n5".repeat(Limits.ROWS + 1)), Limits.tooManyRows());
    }

    @Test
    void columns() {
        assertTooLarge(Logs.text("Time,Mode / 5" + ",x".repeat(Limits.COLUMNS + 1)), Limits.tooWide());
    }

    @Test
    void modes() {
        String rows = IntStream.rangeClosed(1, Limits.MODES + 1)
                .mapToObj(i -> "\n" + i + ",BD" + i)
                .collect(Collectors.joining());
        assertTooLarge(Logs.text("Time,Mode" + rows), Limits.tooManyModes());
    }

    @Test
    void aRefusalOfVeryManyLinesListsTheFirstAndCountsTheRest() {
        String lines = "Time,Mode" + "\n5,Pump".repeat(3000) + "\n900,Pump".repeat(2000);
        List<Fault> faults = LogFile.reader(Logs.text(lines), PhaseContext.firstPhase(400.0))
                .attempt(Logs.options("times=cumulative&repeats=count"))
                .faults();
        assertThat(faults).hasSizeLessThan(2000);
        assertThat(faults.get(0).line()).isEqualTo(3002);
        assertThat(faults.get(faults.size() - 1).message())
                .contains(Figures.count(2000 - (faults.size() - 1), "more fault"));
    }
}
