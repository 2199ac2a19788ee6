package org.growthline.program.commands.modes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.growthline.program.record.modes.ModePart;
import org.junit.jupiter.api.Test;

class ShownModeTest {
    private final ShownMode shown = new ShownMode("fan", "Fan\r\nbelt", Set.of(), Map.of(ModePart.FEF, "0.7"));

    @Test
    void onlyAValueThatWasShownAndIsReplacedStandsInTheWay() {
        ShownMode now = new ShownMode("fan", "Fan\nbelt", Set.of(), Map.of(ModePart.FEF, "0.9", ModePart.NOTE, "Worn"));
        assertThat(shown.changedSince(now, List.of(ModePart.NOTE))).isEmpty();
        assertThat(shown.changedSince(now, List.of(ModePart.FEF)))
                .singleElement()
                .asString()
                .contains("fix effectiveness", "0.9");
    }

    @Test
    void anotherNameOrOtherMergesStandInTheWayOfEveryChange() {
        assertThat(shown.changedSince(new ShownMode("fan", "Blower", Set.of("hose"), Map.of()), List.of()))
                .satisfiesExactly(
                        name -> assertThat(name).contains("renamed to Blower"),
                        merges -> assertThat(merges).contains("merged a mode into Blower"));
        assertThat(shown.changedSince(new ShownMode("pump", "Pump", Set.of("fan"), Map.of()), List.of()))
                .singleElement()
                .asString()
                .contains("merged into Pump");
        assertThat(shown.changedSince(null, List.of()))
                .singleElement()
                .asString()
                .contains("no longer in the logs");
    }
}
