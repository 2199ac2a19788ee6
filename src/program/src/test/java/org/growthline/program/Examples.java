package org.growthline.program;

import static org.growthline.program.Logs.repeated;

import java.util.List;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.planning.PlanInput;
import org.growthline.engine.planning.PlanModel;
import org.growthline.program.record.plans.MetricKind;
import org.growthline.program.record.plans.PlanDocument;

/** The plans and programs that several tests start from. */
public final class Examples {
    /** The network node of Crow (2015), with its events as ReliaWiki lists them. The paper projects an MTBF of 10.4 and a growth potential of 12.8. */
    public static final String NODE_LOG = """
            0.7 BD 1000, 15.0 BD 2000 0.67, 17.6 BC 200, 25.3 BD 3000 0.72, 47.5 BD 4000 0.77, 50.0 fix 1000,
            54.0 BD 5000 0.77, 54.5 BC 300, 56.4 BD 6000 0.87, 63.6 A 1, 72.2 BD 5000, 99.2 BC 400,
            99.6 BD 7000 0.92, 100.3 BD 8000 0.5, 102.5 A 2, 112.0 BD 9000, 112.2 BC 500, 120.9 BD 2000,
            121.9 BC 600, 125.5 BD 10000, 133.4 BD 11000 0.74, 151.0 BC 700, 163.0 BC 800, 174.5 BC 900,
            177.4 BD 10000, 191.6 BC 901, 192.7 BD 12000 0.7, 213.0 A 1, 244.8 A 3, 249.0 BD 13000 0.63,
            250.8 A 2, 260.1 BD 2000, 273.1 A 5, 274.7 BD 11000, 280.0 fix 9000, 282.8 BC 902,
            285.0 BD 14000 0.64, 315.4 BD 4000, 317.1 A 3, 320.6 A 1, 324.5 BD 12000, 324.9 BD 10000,
            342.0 BD 5000, 350.2 BD 3000, 355.2 BC 903, 364.6 BD 10000, 364.9 A 1, 365.0 fix 10000,
            366.3 BD 2000, 379.4 BD 15000, 389.0 BD 16000, 390.0 fix 15000, 393.0 fix 16000, 394.9 A 3,
            395.2 BD 17000 0.46
            """;

    private Examples() {}

    /** The network node's plan, from 1.25 × 11.5 × (1 - 0.95 × 0.7) = 4.815625 to 11.5. The paper's curve takes 2,672 hours. */
    public static PlanInput.Builder nodePlan(PlanModel model) {
        return PlanInput.of(model)
                .initialMtbf(model == PlanModel.HANDBOOK ? 4.815625 : null)
                .shape(model == PlanModel.GAMMA_EOS ? 1.0 : null)
                .goalMtbf(11.5)
                .designMargin(1.25)
                .managementStrategy(0.95)
                .fixEffectiveness(0.7)
                .discoveryBeta(0.7)
                .phases(List.of(new Phase("", 400, 100), new Phase("", 1500, 100), new Phase("", 2700, 0)));
    }

    public static PlanInput.Builder nodePlan() {
        return nodePlan(PlanModel.CROW_EXTENDED);
    }

    public static Office planned(PlanInput.Builder plan) {
        return new Office(PlanDocument.of(plan.build(), null));
    }

    /** The network node with its first phase closed. */
    public static Office node() {
        return planned(nodePlan()).log(1, 400, NODE_LOG);
    }

    /** Far behind the node's plan: in 400 hours twelve BD modes fail six times each, and an A-mode 60 times. */
    public static Office behind(PlanModel model) {
        return planned(nodePlan(model))
                .log(1, 400, repeated(72, 3, 5.5, i -> "BD m" + i % 12), repeated(60, 2, 6.6, i -> "A Wiper"));
    }

    /** The same after a second phase, in which the A-mode goes on as before and m0 fails at its old rate, 17 times. */
    public static Office stillBehind() {
        return behind(PlanModel.CROW_EXTENDED)
                .log(
                        2,
                        1500,
                        repeated(165, 403, 6.6, i -> "A Wiper"),
                        repeated(17, 420, 62, i -> "BD m0"),
                        repeated(55, 410, 19.5, i -> "BD m" + (1 + i % 11)));
    }

    /** A one-shot plan from a reliability of 0.8 to 0.9, with a requirement of 0.8. Its growth potential is 0.8^(1 - 0.95 × 0.7) = 0.9280. */
    public static PlanDocument oneShotPlan(double... ends) {
        return PlanDocument.of(
                MetricKind.ONE_SHOT,
                Office.plan(ends).input().toBuilder()
                        .initialMtbf(mtbf(0.8))
                        .goalMtbf(mtbf(0.9))
                        .build(),
                mtbf(0.8));
    }

    /** A reliability as the program holds it. */
    public static double mtbf(double reliability) {
        return -1 / Math.log(reliability);
    }

    public static double reliability(double mtbf) {
        return Math.exp(-1 / mtbf);
    }

    /** The node's log under a plan with another start and goal. From the usual start, the planned curve is the same whatever the goal. */
    public static Office node(double initial, double goal) {
        return planned(nodePlan().designMargin(null).initialMtbf(initial).goalMtbf(goal))
                .log(1, 400, NODE_LOG);
    }

    /** Behind its one-shot plan: 20 of 80 trials fail, half of them by an A-mode. The first phase's fixes have been tested in the second. */
    public static Office missile(PlanDocument plan) {
        return new Office(plan)
                .log(1, 40, repeated(6, 2, 5, i -> "BD m" + i % 3), repeated(5, 4, 8, i -> "A Rail"))
                .log(2, 80, "45 BD m0, 55 BD m3, 65 BD m3, 75 BD m4", repeated(5, 44, 8, i -> "A Rail"));
    }
}
