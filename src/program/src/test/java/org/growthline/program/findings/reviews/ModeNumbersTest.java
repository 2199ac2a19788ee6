package org.growthline.program.findings.reviews;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import org.growthline.program.Office;
import org.growthline.program.scoring.ScoredProgram;
import org.junit.jupiter.api.Test;

class ModeNumbersTest {
    @Test
    void anEarlierFailureShiftsOnlyTheNumbersByFirstFailure() {
        Office office = new Office(200, 500).log(1, 200, "10 BD Pump", "50 BD Valve");
        ModeNumbers released = ModeNumbers.byFirstFailure(office.scored());
        office.state = office.scored().state();
        ScoredProgram later =
                office.log(1, 200, "5 BD Fan", "10 BD Pump", "50 BD Valve").scored();

        assertThat(ModeNumbers.of(later).modes())
                .extracting(ModeNumbers.Entry::name)
                .containsExactly("Pump", "Valve", "Fan");
        assertThat(released.holdsIn(later)).isTrue();

        ModeNumbers shifted = ModeNumbers.byFirstFailure(later);
        assertThat(shifted.holdsIn(later)).isFalse();
        assertThat(shifted.explain("Fix Mode 2, not mode 20", later, new Disclosure(false, false).names(later)))
                .containsExactly(new ModeNumbers.CalledNow("Mode 2", "Mode 1"));
    }

    @Test
    void aMergedModeKeepsItsNumberInTheKeyAndALaterReviewSaysWhatItIsNow() {
        Office office = new Office(400).log(1, 400, "10 BD Pump, 50 BD Valve, 90 A Lamp, 300 BD Seal");
        ModeNumbers first = ModeNumbers.of(office.scored());
        office.change(() -> office.log(1, 400, "10 BD Pump, 50 BD Valve, 300 BD Seal")
                .edit(scoring ->
                        scoring.mergeAndRename(List.of(office.mode("pump"), office.mode("valve")), "Feed", Map.of())));
        ScoredProgram later = office.scored();
        assertThat(ModeNumbers.of(later).modes())
                .extracting(ModeNumbers.Entry::number, ModeNumbers.Entry::name)
                .containsExactly(tuple(1, "Feed"), tuple(2, "Valve"), tuple(4, "Seal"));
        assertThat(ModeNumbers.of(later).mask().apply("The valve, the pump and the seal"))
                .isEqualTo("The [Mode 1], the [Mode 1] and the [Mode 4]");
        assertThat(first.explain("Modes: mode 2, Mode 3, Mode 4", later, new Disclosure(false, false).names(later)))
                .containsExactly(
                        new ModeNumbers.CalledNow("Mode 2", "Mode 1"), new ModeNumbers.CalledNow("Mode 3", null));
        assertThat(first.explain("Mode 4", later, new Disclosure(true, false).names(later)))
                .containsExactly(new ModeNumbers.CalledNow("Mode 4", "Seal"));
    }
}
