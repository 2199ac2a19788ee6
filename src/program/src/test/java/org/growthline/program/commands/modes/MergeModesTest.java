package org.growthline.program.commands.modes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.growthline.engine.projection.Classification;
import org.growthline.program.Office;
import org.growthline.program.record.modes.ModePart;
import org.growthline.program.scoring.ScoredMode;
import org.junit.jupiter.api.Test;

/** Big is unclassified, and has most failures. The first phase ends at 100. */
class MergeModesTest {
    private final Office office = new Office(200, 500)
            .meters("A", 0, 0, 10, 100, 20, 200)
            .incidents(
                    "1 1 A 10 - - BD Small",
                    "2 2 A 20 - - BD Open",
                    "3 3 A 30 - - A Lamp",
                    "4 12 A 120 - - - Big",
                    "5 13 A 130 - - - Big",
                    "6 14 A 140 - - BD Late")
            .closeBut(1, 10, "open");

    private List<ModePart> merge(Map<ModePart, String> kept, String... names) {
        List<MergeModes.Clash> clashes = new ArrayList<>();
        office.edit(scoring -> clashes.addAll(
                scoring.mergeAndRename(Stream.of(names).map(office::mode).toList(), "", kept)));
        return clashes.stream().map(MergeModes.Clash::part).toList();
    }

    private List<Object> values(String name) {
        ScoredMode mode = office.mode(name);
        return Arrays.asList(
                mode.classification(),
                mode.fixEffectiveness(),
                mode.fixTime(),
                mode.edit().note());
    }

    private void set(String name, double effectiveness, String note) {
        office.edit(scoring -> {
            scoring.assess(office.mode(name), effectiveness, "fef");
            scoring.note(office.mode(name), note, "note");
        });
    }

    @Test
    void whatOnlyOneModeHasIsKept() {
        set("small", 0.9, "Seal");
        office.edit(scoring -> scoring.fixAt(office.mode("small"), 50.0, "fix"));
        assertThat(merge(Map.of(), "big", "small")).isEmpty();
        assertThat(values("big")).containsExactly(Classification.BD, 0.9, 50.0, "Seal");
    }

    @Test
    void aClashChangesNothingUntilItIsSettled() {
        set("small", 0.9, "Seal");
        set("open", 0.5, "Seal");
        assertThat(merge(Map.of(ModePart.FEF, "open"), "small", "open")).containsExactly(ModePart.FEF, ModePart.FIX);
        assertThat(office.scored().ledger().modes()).hasSize(5);
        assertThat(merge(Map.of(ModePart.FEF, "small", ModePart.FIX, "open"), "small", "open"))
                .isEmpty();
        assertThat(values("small")).containsExactly(Classification.BD, 0.9, null, "Seal");
    }

    @Test
    void aMergeMakesNoFixThatNeverWentIn() {
        merge(Map.of(), "late", "open");
        merge(Map.of(ModePart.CLASS, "late"), "late", "lamp");
        assertThat(office.mode("late").fixTime()).isNull();
        office.edit(scoring -> scoring.separate(office.mode("late"), "open"));
        assertThat(office.mode("late").fixTime()).isNull();
    }

    @Test
    void oneMergeIsUndoneAloneAndEveryModeKeepsItsNumber() {
        set("small", 0.9, "Seal");
        merge(Map.of(), "big", "small");
        merge(Map.of(), "big", "late");
        assertThat(office.scored().ledger().modes())
                .extracting(ScoredMode::number)
                .containsExactly(4, 2, 3);
        office.edit(scoring -> scoring.assess(office.mode("big"), 0.6, "fef"));
        office.edit(scoring -> scoring.separate(office.mode("big"), "small"));
        assertThat(values("small")).containsExactly(Classification.BD, 0.9, 100.0, "Seal");
        assertThat(office.mode("late"))
                .extracting(ScoredMode::name, ScoredMode::failures, ScoredMode::fixEffectiveness)
                .containsExactly("Big", 3, 0.6);
        assertThat(office.scored().ledger().modes())
                .extracting(ScoredMode::number)
                .containsExactly(1, 2, 3, 4);
    }
}
