package org.growthline.program.findings.reviews;

import static org.assertj.core.api.Assertions.assertThat;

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
}
