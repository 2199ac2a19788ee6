package org.growthline.program.commands.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.forecast.Recovery;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.planning.PlanInput;
import org.growthline.engine.planning.Replan;
import org.growthline.engine.projection.CrowExtended;
import org.growthline.engine.sensitivity.WhatIf;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.findings.forecast.RecoveryStudy;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.program.record.plans.PlanDocumentBuilder;
import org.growthline.program.record.plans.RecoveryActions;
import org.growthline.program.scoring.ScoredMode;

/**
 * A recovery as the next plan version. It changes the phases, the operational test and the goal, and lists its fixes. No incident or mode changes.
 *
 * @param fromData whether its curve is Crow's updated one with the fixes credited. Where that does not reach the goal, the curve in force is kept
 */
public record AdoptRecovery(PlanDocument plan, boolean fromData) {
    /** Throws {@link InvalidInputException} if no plan can be made of it. */
    public static AdoptRecovery of(RecoveryStudy study, RecoveryActions actions) {
        Analysis analysis = study.goalForecast().analysis();
        PlanDocument present = analysis.document();
        double goal = study.goal(actions);
        List<Phase> phases = phases(analysis, study.goalForecast().endTime(), actions.recovery());
        // Crow's fit ignores a running phase, and other targets alone are no reason to redraw the plan.
        Optional<PlanInput> updated = study.crow(actions)
                .filter(fit -> !analysis.runsOn() && actions.recovery().actions() > 0)
                .flatMap(fit -> updated(analysis, fit, goal))
                .filter(curve -> Plan.solve(curve.toBuilder().phases(phases).build())
                                .result()
                                .actualTimeToGoal()
                        != null);
        PlanInput input = Replanning.rounded(updated.orElseGet(() -> held(analysis, goal)).toBuilder()
                .phases(phases)
                .build());
        PlanDocument plan = PlanDocumentBuilder.builder(present.with(input))
                .test(study.test(actions))
                .goalFromTest(present.goalFromTest() && actions.goal() == null)
                .actions(actions.keyed(analysis.ledger().modes().stream()
                        .collect(Collectors.toMap(ScoredMode::name, ScoredMode::key, (first, next) -> first))))
                .build();
        plan.solve(analysis.state().details().unit());
        return new AdoptRecovery(plan, updated.isPresent());
    }

    /** More time goes to the last phase, or to a new one if that is closed. */
    private static List<Phase> phases(Analysis analysis, double end, Recovery recovery) {
        List<Phase> phases = new ArrayList<>(analysis.timeline().phases());
        Phase last = analysis.timeline().last();
        double extended = FailureLog.tidy(end + recovery.extraTime());
        if (!analysis.finished()) {
            phases.set(
                    phases.size() - 1, new Phase(last.name(), extended, recovery.finalFixes() ? 0 : last.fixDelay()));
        } else if (recovery.extraTime() > 0) {
            phases.add(new Phase(Replanning.ADDED_PHASE, extended, 0));
        }
        return phases;
    }

    private static Optional<PlanInput> updated(Analysis analysis, CrowExtended fit, double goal) {
        try {
            return Optional.of(Replan.of(fit.curve(), fit.endTime(), goal, analysis.timeline(), null)
                    .input());
        } catch (InvalidInputException noPlan) {
            return Optional.empty();
        }
    }

    /** The same system as planned, whose curve a longer test must not stretch. */
    private static PlanInput held(Analysis analysis, double goal) {
        return WhatIf.onPlan(analysis.plan()).toPlan().input().toBuilder()
                .initialMtbf(analysis.plan().initialMtbf())
                .goalMtbf(goal)
                .designMargin(null)
                .build();
    }
}
