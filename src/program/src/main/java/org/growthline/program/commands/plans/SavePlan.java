package org.growthline.program.commands.plans;

import java.util.ArrayList;
import java.util.List;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.planning.Plan;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.record.plans.Metric;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.program.record.plans.PlanDocumentBuilder;

/** A metric's next plan version. Metrics share their phases and schedule, so a change to those gives the others a version too. */
public record SavePlan(Metric metric, PlanDocument plan, String reason) {

    /** A version that would repeat the one in force changes nothing, unless a phase that was closed for that one has been reopened. */
    public static boolean changes(Analysis analysis, PlanDocument plan) {
        return !plan.equals(analysis.document())
                || analysis.closedPhases() < analysis.course().latest().firstPhase();
    }

    /** The metric's own version and then those that follow from it, or a refusal that says why they cannot be saved. */
    public static List<SavePlan> withFollowers(Analysis analysis, PlanDocument plan, String reason) {
        Metric leader = analysis.metric();
        plan.solve(analysis.state().details().unit());
        if (!changes(analysis, plan)) {
            throw new InvalidInputException("reason", Words.of("planVersions.nothingDiffers", leader.version()));
        }
        List<SavePlan> all = new ArrayList<>(List.of(new SavePlan(leader, keepingDefault(analysis, plan), reason)));
        analysis.state().metrics().stream()
                .filter(other -> other.id() != leader.id())
                .map(other -> following(analysis, other, plan))
                .filter(SavePlan::differs)
                .forEach(all::add);
        return all;
    }

    /** The version that a removed metric needs when it is put back: one with the program's present phases, if those have changed. */
    public static List<SavePlan> rejoining(Analysis analysis, Metric removed) {
        NewMetric.requireRoom(analysis.state(), removed.id(), removed.definition());
        SavePlan next = following(analysis, removed, analysis.document());
        return next.differs() ? List.of(next) : List.of();
    }

    /** The names of the phases that the plan in force has, and this one has not. */
    public List<String> removedPhases() {
        return Plan.solve(metric.plan().input()).timeline().phases().stream()
                .skip(plan.input().phases().size())
                .map(Phase::name)
                .toList();
    }

    private boolean differs() {
        return !plan.equals(metric.plan());
    }

    /**
     * Modes without an FEF of their own take the plan's, so a new FEF would rescore the closed phases. To prevent that, the new version keeps the
     * present default.
     */
    private static PlanDocument keepingDefault(Analysis analysis, PlanDocument plan) {
        boolean rescores = plan.defaultFixEffectiveness() == null
                && analysis.document().defaultFixEffectiveness() == null
                && plan.defaultEffectiveness() != analysis.defaultFixEffectiveness()
                && analysis.closedPhases() > 0
                && analysis.ledger().modes().stream()
                        .anyMatch(mode -> mode.delayed()
                                && mode.fixEffectiveness() == null
                                && mode.firstTime() <= analysis.closedTime());
        return rescores
                ? PlanDocumentBuilder.builder(plan)
                        .defaultFixEffectiveness(analysis.defaultFixEffectiveness())
                        .build()
                : plan;
    }

    /** Once a phase has closed, a longer test must not stretch the curve of a metric that nobody touched, which would lower its steps. */
    private static SavePlan following(Analysis analysis, Metric other, PlanDocument leader) {
        String unit = analysis.state().details().unit();
        try {
            PlanDocument plan = other.plan().following(leader);
            Plan was = Plan.solve(other.plan().input());
            double end = was.timeline().last().laggedEnd();
            if (analysis.closedPhases() > 0
                    && plan.solve(unit).curve().mtbf(end) < was.curve().mtbf(end) * (1 - Analysis.UNSEEN_CHANGE)) {
                plan = other.plan().withPaceHeld().following(leader);
            }
            plan.solve(unit);
            return new SavePlan(
                    other,
                    plan,
                    Words.of(
                            "planVersions.followsOtherMetric", analysis.metric().name()));
        } catch (InvalidInputException refused) {
            throw new InvalidInputException(
                    "phases", Words.of("planVersions.otherMetricRefusesPhases", other.name(), refused.getMessage()));
        }
    }
}
