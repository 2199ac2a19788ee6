package org.growthline.program.findings.reviews;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameMaskTest {
    private final NameMask mask = NameMask.of(
            Map.of(
                    "Mode 1", List.of("Pump", "Old name"),
                    "Mode 2", List.of("Pump seal (left)"),
                    "Mode 3", List.of("BD7", "7", "B", "Mode 9"),
                    "Mode 4", List.of("Switch", "Öl-Kühler", "燃料泵"),
                    "Mode 5", List.of("Relay 1-11", "a.*b$"),
                    "Mode 6", List.of("Relay 11-1", "48213")),
            List.of("Pump", "Crew hatch", ""));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        The PUMP's seal, and two pumps.|The [Mode 1]'s seal, and two [Mode 1].
        Pumping a sump-pump|Pumping a sump-[Mode 1]
        pump seal (left) (see pump)|[Mode 2] (see [Mode 1])
        (pump-seal, left) or oldname|([Mode 2]) or [Mode 1]
        bd 7 in 7 days, plan B, Mode 9|[Mode 3] in 7 days, plan B, Mode 9
        Switches and the öl kühler|[Mode 4] and the [Mode 4]
        更换燃料泵后|更换[Mode 4]后
        Relay 1-11 and part 48213|[a mode] and part [Mode 6]
        The crew hatch, not the crew|The [a mode], not the crew
        Nothing here costs $5 \\1|Nothing here costs $5 \\1
        """)
    void namesGoAndTheRestStays(String written, String shown) {
        assertThat(mask.apply(written)).isEqualTo(shown);
    }

    @Test
    void anotherTimesNamesAreMaskedWithoutItsNumbers() {
        NameMask later = NameMask.of(Map.of("Mode 8", List.of("Pump"), "Mode 9", List.of("Fan")), List.of());

        assertThat(mask.and(later).apply("Pump\nand fan")).isEqualTo("[Mode 1]\nand [a mode]");
    }
}
