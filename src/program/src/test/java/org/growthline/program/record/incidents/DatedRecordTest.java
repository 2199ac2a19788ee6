package org.growthline.program.record.incidents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.growthline.program.Office;
import org.growthline.program.TooLargeException;
import org.growthline.program.record.ProgramSize;
import org.junit.jupiter.api.Test;

class DatedRecordTest {
    /** Against a plain map. "b?" and "a^" have the same hash, so some reports collide. */
    @Test
    void holdsWhatAMapWouldAndLeavesEarlierRecordsAlone() {
        Random random = new Random(17);
        Supplier<String> report = () -> List.of("b?", "a^", "B?").get(random.nextInt(3)) + random.nextInt(200);
        Map<String, Incident> expected = new LinkedHashMap<>();
        DatedRecord record = DatedRecord.EMPTY;
        for (int round = 0; round < 60; round++) {
            List<String> removed =
                    Stream.generate(report).limit(random.nextInt(20)).toList();
            List<Incident> put = Stream.generate(() -> Office.incident(report.get() + " 1 V " + random.nextInt(99)))
                    .limit(random.nextInt(40))
                    .toList();
            DatedRecord earlier = record;
            record = record.with(Batch.ofIncidents(put, removed));
            assertThat(earlier.incidents()).containsExactlyElementsOf(expected.values());
            removed.forEach(one -> expected.remove(one.toLowerCase(Locale.ROOT)));
            put.forEach(one -> expected.put(one.report().toLowerCase(Locale.ROOT), one));
            for (String asked : Stream.generate(report).limit(50).toList()) {
                assertThat(record.incident(" " + asked)).isEqualTo(expected.get(asked.toLowerCase(Locale.ROOT)));
            }
            assertThat(record.measured().text())
                    .isEqualTo(expected.values().stream()
                            .mapToInt(one -> one.report().length())
                            .sum());
        }
        assertThat(record.size()).isEqualTo(expected.size()).isGreaterThan(200);
    }

    @Test
    void aCaptionGivesBackBothTextsInAnyScript() {
        Caption caption = Caption.of("№ÿ-1", "ポンプ 🚚 \0");
        assertThat(List.of(caption.report(), caption.description())).containsExactly("№ÿ-1", "ポンプ 🚚 \0");
        assertThat(caption.withoutDescription()).isEqualTo(Caption.of("№ÿ-1", ""));
        assertThat(Caption.of("ab", "c")).isNotEqualTo(Caption.of("a", "bc"));
        assertThat(Caption.of("R1", "z").compareReport(Caption.of("R10", "a"))).isNegative();
    }

    @Test
    void onlyGrowthPastALimitIsRefused() {
        ProgramSize ninePhases = new ProgramSize(1_800_000, 0, 0, 0);
        ninePhases.requireRoom(ninePhases);
        new ProgramSize(1_000_000, 70_000_000, 200_000, 0).requireRoom(ProgramSize.NOTHING);
        Map.of(
                        new ProgramSize(1_800_001, 0, 0, 0),
                        "1,800,001 incidents and log rows, and can hold at most 1,000,000",
                        new ProgramSize(0, 70_000_001, 0, 0),
                        "71 MB of report numbers and descriptions, and can hold at most 70 MB",
                        new ProgramSize(0, 0, 200_001, 0),
                        "200,001 meter readings")
                .forEach((size, said) -> assertThatThrownBy(() -> size.requireRoom(ninePhases))
                        .isInstanceOf(TooLargeException.class)
                        .hasMessageContaining(said));
    }
}
