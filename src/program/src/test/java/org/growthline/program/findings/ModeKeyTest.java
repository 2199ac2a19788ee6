package org.growthline.program.findings;

import static org.assertj.core.api.Assertions.assertThat;

import org.growthline.program.Office;
import org.growthline.program.scoring.ScoredProgram;
import org.junit.jupiter.api.Test;

class ModeKeyTest {
    @Test
    void anEarlierFailureShiftsOnlyTheNumbersByFirstFailure() {
        Office office = new Office(200, 500).log(1, 200, "10 BD Pump", "50 BD Valve");
        ModeKey released = ModeKey.byFirstFailure(office.scored());
        office.state = office.scored().state();
        ScoredProgram later =
                office.log(1, 200, "5 BD Fan", "10 BD Pump", "50 BD Valve").scored();

        assertThat(ModeKey.of(later).modes()).extracting(ModeKey.Entry::name).containsExactly("Pump", "Valve", "Fan");
        assertThat(released.holdsIn(later)).isTrue();

        ModeKey shifted = ModeKey.byFirstFailure(later);
        assertThat(shifted.holdsIn(later)).isFalse();
        assertThat(shifted.explain("Fix Mode 2, not mode 20", later, new Disclosure(false, false).names(later)))
                .containsExactly(new ModeKey.CalledNow("Mode 2", "Mode 1"));
    }
}
