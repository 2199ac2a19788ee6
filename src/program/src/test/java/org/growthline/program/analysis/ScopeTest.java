package org.growthline.program.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.growthline.program.Examples;
import org.growthline.program.scoring.ScoredMode;
import org.junit.jupiter.api.Test;

class ScopeTest {
    /** By hand: no fix has been tested, so each level is the 400 hours over the failures in the scope. */
    @Test
    void aNarrowerScopeGetsTheSameAnalysisOfItsOwnFailures() {
        Analysis whole = Examples.planned(Examples.nodePlan())
                .log(1, 400, "10 BD Pump, 50 BD Valve, 90 A Lamp, 120 BD Pump, 300 A Lamp")
                .analysis(1);
        Scope hydraulics =
                Scope.of(whole.program(), whole.metric().definition()).only(row -> !"Lamp".equals(row.mode()));
        Analysis part = new Analysis(whole.program(), whole.metric(), hydraulics);

        assertThat(whole.latest().orElseThrow().demonstrated().mtbf()).isEqualTo(80);
        assertThat(part.latest().orElseThrow().demonstrated().mtbf()).isCloseTo(400.0 / 3, within(1e-9));
        assertThat(part.ledger().modes()).extracting(ScoredMode::name).containsExactly("Pump", "Valve");
        assertThat(part.phase(1).data().failures()).isEqualTo(3);
    }
}
