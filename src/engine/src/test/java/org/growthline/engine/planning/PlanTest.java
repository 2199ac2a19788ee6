package org.growthline.engine.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.growthline.engine.Examples.refused;

import java.util.List;
import org.growthline.engine.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanTest {
    private static final List<Phase> PHASES = List.of(new Phase("", 1000, 0), new Phase("", 3000, 0));

    /** By hand: r_B = 0.008, r_GP = 0.006, h = 0.002 at the goal, so bT = 3 and b = 0.001. */
    private static PlanInput.Builder simple() {
        return PlanInput.of(PlanModel.PM2)
                .initialMtbf(100.0)
                .goalMtbf(1 / 0.007)
                .managementStrategy(0.8)
                .fixEffectiveness(0.5)
                .phases(PHASES);
    }

    private static List<String> faults(PlanInput.Builder input) {
        return refused(() -> Plan.solve(input.build()));
    }

    @Test
    void phaseFiguresMatchAHandDerivation() {
        PlanResult result = Plan.solve(simple().build()).result();
        PlanResult.PhaseResult second = result.phases().get(1);
        assertThat(second.name()).isEqualTo("Phase 2");
        assertThat(second.plannedMtbf()).isCloseTo(125, within(1e-9));
        assertThat(second.expectedFailures()).isCloseTo(16, within(1e-9));
        assertThat(second.expectedNewBModes()).isCloseTo(8 * Math.log(2), within(1e-9));
        assertThat(second.shareSurfaced()).isCloseTo(0.75, within(1e-9));
        assertThat(result.actualTimeToGoal()).isCloseTo(3000, within(1e-6));
        assertThat(result.notes()).isEmpty();
    }

    @Test
    void realismMatchesAHandDerivation() {
        Realism realism = Realism.of(Plan.solve(simple().build()));
        assertThat(realism.plannedTime()).isEqualTo(3000);
        assertThat(realism.meanModeIntensity()).isCloseTo(0.006 / (8 * Math.log(4)), within(1e-12));
        assertThat(realism.firstJumpShare()).isCloseTo(25 / (1 / 0.007 - 100), within(1e-9));
        assertThat(Math.pow(3, realism.impliedGrowthRate()) / (1 - realism.impliedGrowthRate()))
                .isCloseTo(1 / 0.7, within(1e-9));
    }

    @Test
    void realismGivesCrowsAndLisPublishedTimesForAPm2Plan() {
        PlanInput node = Examples.nodePlan();
        PlanInput.Builder pm2 = PlanInput.of(PlanModel.PM2)
                .goalMtbf(11.5)
                .designMargin(1.25)
                .managementStrategy(0.95)
                .fixEffectiveness(0.7)
                .phases(node.phases());
        assertThat(Realism.of(Plan.solve(pm2.build())).crowTime()).isCloseTo(2672, within(1.0));
        assertThat(Realism.of(Plan.solve(pm2.build())).liTime()).isCloseTo(3069, within(1.0));
        assertThat(Realism.of(Plan.solve(pm2.unit("miles").build())).liTime()).isNull();
    }

    @Test
    void saysHowShortThePhasesFall() {
        // Published: the goal needs 4,578 h, and the last phase ends at 4,500 h with a delay of 1,000 h.
        PlanResult result = Plan.solve(Examples.published("Crow Extended plan, 3 phases", PlanInput.class))
                .result();
        assertThat(result.timeShort()).isCloseTo(1078, within(1.0));
        assertThat(result.notes()).singleElement().asString().containsPattern("run 1,07[89] longer");
    }

    @Test
    void namesEveryFaultAtOnce() {
        assertThat(faults(simple().initialMtbf(-1.0)
                        .goalMtbf(1e20)
                        .fixEffectiveness(1.2)
                        .managementStrategy(null)
                        .scale(0.0)
                        .phases(List.of(new Phase("", 100, -1), new Phase("x".repeat(101), 100, 0)))))
                .containsExactlyInAnyOrder(
                        "initialMtbf",
                        "goalMtbf",
                        "fixEffectiveness",
                        "managementStrategy",
                        "scale",
                        "phases[0].fixDelay",
                        "phases[1].endTime",
                        "phases[1].name");
    }

    @Test
    void refusesWhatHasNoSolution() {
        assertThatThrownBy(() -> Plan.solve(simple().goalMtbf(200.0).build()))
                .hasMessageContaining("must exceed 0.500");
        assertThat(faults(simple().goalMtbf(null))).containsExactly("goalMtbf");
        assertThat(faults(simple().designMargin(1.5))).containsExactly("designMargin");
        assertThat(faults(simple().goalMtbf(null).designMargin(1.0))).containsExactly("designMargin");
        assertThat(faults(simple().managementStrategy(1.0).fixEffectiveness(1.0)))
                .containsExactly("fixEffectiveness");
        assertThat(faults(simple().phases(List.of()))).containsExactly("phases");
        assertThat(faults(simple().phases(List.of(new Phase("", 100, 100))))).containsExactly("phases[0].fixDelay");
        assertThat(faults(simple().phases(List.of(new Phase("", 100, 0), new Phase("", 200, 150)))))
                .containsExactly("phases[1].fixDelay");
        // t0 is about 2 h here.
        assertThat(faults(Examples.nodePlan().toBuilder().phases(List.of(new Phase("", 400, 399)))))
                .containsExactly("phases[0].fixDelay");
        assertThat(faults(Examples.nodePlan().toBuilder().phases(List.of(new Phase("", 1, 0)))))
                .containsExactly("phases[0].endTime");
        assertThat(faults(Examples.nodePlan().toBuilder().discoveryBeta(1.0).discoveryLambda(-1.0)))
                .containsExactly("discoveryBeta", "discoveryLambda");
        assertThat(faults(PlanInput.of(PlanModel.HANDBOOK)
                        .initialMtbf(1.0)
                        .growthRate(1.0)
                        .fixEffectiveness(2.0)
                        .phases(PHASES.subList(0, 1))))
                .containsExactly("growthRate", "fixEffectiveness", "phases");
        assertThat(faults(PlanInput.of(PlanModel.GAMMA_EOS)
                        .initialMtbf(1.0)
                        .goalMtbf(1.5)
                        .managementStrategy(0.9)
                        .fixEffectiveness(0.7)
                        .shape(-2.0)
                        .phases(PHASES)))
                .containsExactly("shape");
    }

    @ParameterizedTest
    @CsvSource({
        "0.39,0.9,hours,fixEffectiveness",
        "0.91,0.6,hours,fixEffectiveness",
        "0.7,0.49,hours,managementStrategy",
        "0.9,1,hours,fixEffectiveness",
        "0.7,0.9,miles,model"
    })
    void lisModelIsRefusedOutsideItsRange(double effectiveness, double strategy, String unit, String field) {
        assertThat(faults(PlanInput.of(PlanModel.PM2_EXTENDED)
                        .initialMtbf(100.0)
                        .goalMtbf(110.0)
                        .fixEffectiveness(effectiveness)
                        .managementStrategy(strategy)
                        .unit(unit)
                        .phases(PHASES)))
                .containsExactly(field);
    }

    @Test
    void refusalsGiveTheValueThatWouldDo() {
        assertThatThrownBy(() -> Plan.solve(simple().goalMtbf(200.0).build())).hasMessageContaining("and is 0.400");
        assertThatThrownBy(() -> Plan.solve(simple().designMargin(1.5).build()))
                .hasMessageContaining("design margin of 1.17");
        assertThatThrownBy(() -> Plan.solve(simple().phases(List.of(new Phase("", 100, 20), new Phase("", 200, 150)))
                        .build()))
                .hasMessageContaining("at most 120, or fixes already in");
        // The published plan has t0 = 14.07.
        assertThatThrownBy(
                        () -> Plan.solve(Examples.published("Crow Extended plan, 3 phases", PlanInput.class).toBuilder()
                                .phases(List.of(new Phase("", 505, 500)))
                                .build()))
                .hasMessageContaining("must end after 514");
        assertThat(refused(() -> Plan.solve(new PlanInput(
                        "duane", null, null, null, null, null, null, null, null, null, null, PHASES, null))))
                .containsExactly("model");
        assertThat(faults(PlanInput.of(PlanModel.HANDBOOK).initialMtbf(1.0).phases(PHASES)))
                .containsExactly("goalMtbf");
        assertThat(faults(PlanInput.of(PlanModel.GAMMA_EOS)
                        .initialMtbf(1.0)
                        .goalMtbf(1.5)
                        .managementStrategy(0.9)
                        .fixEffectiveness(0.7)
                        .shape(1001.0)
                        .scale(-1.0)
                        .phases(PHASES)))
                .containsExactly("shape", "scale");
    }

    @Test
    void aFlatPlanFindsModesAtItsInitialRateAndTheLastDelayHoldsPastTheEnd() {
        assertThat(Realism.of(Plan.solve(simple().goalMtbf(90.0).build())).expectedBModes())
                .isCloseTo(0.008 * 3000, within(1e-12));
        assertThat(Plan.solve(simple().phases(List.of(new Phase("", 1000, 300))).build())
                        .timeline()
                        .lagged(1500))
                .isEqualTo(1200);
    }

    @Test
    void replanningACrowPlansOwnCurveGivesThatPlanBack() {
        Plan plan = Plan.solve(Examples.nodePlan());
        Plan again = Replan.of((DiscoveryCurve) plan.curve(), 400, 11.5, plan.timeline(), null);
        assertThat(again.initialMtbf()).isCloseTo(4.816, within(0.0005));
        assertThat(again.managementStrategy()).isCloseTo(0.95, within(1e-9));
        // With three times the modes, Crow's relation asks for more B intensity than the growth potential leaves room
        // for.
        DiscoveryCurve crowded = new DiscoveryCurve(0.07, 0.7, new PowerLawDiscovery(1, 1.2, 0.7, Double.MAX_VALUE));
        Plan capped = Replan.of(crowded, 400, 11.5, plan.timeline(), null);
        assertThat(capped.managementStrategy()).isCloseTo(1, within(1e-9));
        assertThat(capped.curveFor(capped.initialMtbf(), 1, 0.7, 0.7).mtbf(900))
                .isCloseTo(crowded.mtbf(900), within(1e-9));
        assertThatThrownBy(() -> Replan.of(crowded, 10, 11.5, plan.timeline(), null))
                .hasMessageContaining("too fast");
    }

    @Test
    void realEndsMoveOnlyThePhasesTheyOverrun() {
        Timeline planned = Plan.solve(Examples.nodePlan()).timeline();
        assertThat(planned.withRealEnds(List.of(450.0)).phases())
                .extracting(Phase::endTime)
                .containsExactly(450.0, 1500.0, 2700.0);
        assertThat(planned.withRealEnds(List.of(1600.0)).phases())
                .extracting(Phase::endTime)
                .containsExactly(1600.0, 2700.0, 3900.0);
        assertThat(planned.withRealEnds(List.of(1450.0)).phases())
                .extracting(Phase::laggedEnd)
                .containsExactly(1350.0, 1400.0, 2700.0);
        assertThat(planned.withRealEnds(List.of(60.0)).phases().get(0).laggedEnd())
                .isZero();
        assertThat(planned.endingAt(1000, 800).phases())
                .extracting(Phase::laggedEnd)
                .containsExactly(200.0, 200.0);
    }

    @Test
    void operationalTestWithNoFailureAllowedIsExponential() {
        // 2 MTBFs of test: P(no failure) = e^-2 = 0.135 is within the 20% risk, and P(at most 1) = 0.406 is not.
        Demonstration test = Demonstration.of(new Demonstration.Input(100.0, 200.0, null, 0.5, 0.2));
        assertThat(test.allowedFailures()).isZero();
        assertThat(test.consumerRisk()).isCloseTo(Math.exp(-2), within(1e-12));
        assertThat(test.producerRisk()).isEqualTo(0.5);
        assertThat(test.goalMtbf()).isCloseTo(200 / Math.log(2) / 0.8, within(1e-6));
        assertThat(test.passProbabilityAfterDevelopment(250)).isCloseTo(Math.exp(-1), within(1e-12));
        assertThatThrownBy(() -> Demonstration.of(new Demonstration.Input(100.0, 160.0, null, 0.5, null)))
                .hasMessageContaining("at least 160.9");
        assertThat(refused(() -> Demonstration.of(new Demonstration.Input(null, 0.0, 1.0, 0.0, 1.0))))
                .hasSize(5);
        assertThat(refused(() -> Demonstration.of(new Demonstration.Input(1.0, 1e7, 0.8, 0.5, 0.0))))
                .containsExactly("testTime");
    }
}
