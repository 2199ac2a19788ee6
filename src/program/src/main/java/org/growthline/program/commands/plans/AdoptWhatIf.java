package org.growthline.program.commands.plans;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.planning.Timeline;
import org.growthline.engine.sensitivity.Lever;
import org.growthline.engine.sensitivity.WhatIf;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.record.plans.PlanDocument;

/** A what-if as the next plan version. It keeps every phase, and whatever else no lever moved. */
public final class AdoptWhatIf {
    private AdoptWhatIf() {}

    /** Throws {@link InvalidInputException} if no such plan can be made of it. */
    public static PlanDocument of(Analysis analysis, WhatIf moved) {
        List<Phase> phases = phases(analysis, moved);
        analysis.kind()
                .requireInReach(
                        moved.goalMtbf(), requireNonNullElse(moved.growthPotentialMtbf(), Double.POSITIVE_INFINITY));
        return analysis.document()
                .with(Replanning.rounded(
                        moved.toPlan().input().toBuilder().phases(phases).build()));
    }

    private static List<Phase> phases(Analysis analysis, WhatIf moved) {
        Timeline planned =
                moved.fromTime() > 0 ? analysis.timeline() : analysis.plan().timeline();
        double end = moved.value(Lever.TEST_TIME);
        List<Phase> passed = planned.phases().subList(0, planned.phases().size() - 1).stream()
                .filter(phase -> phase.endTime() >= end)
                .toList();
        if (!passed.isEmpty()) {
            Phase before = passed.get(passed.size() - 1);
            throw new InvalidInputException(
                    Lever.TEST_TIME.id(),
                    Words.of(
                            "planVersions.whatIfLeavesNoTime",
                            planned.last().name(),
                            Figures.exact(before.endTime()),
                            before.name()));
        }
        // The handbook curve has no lever for its fix delays, but the plan records them and other metrics use them.
        double delay = moved.levers().contains(Lever.FIX_DELAY)
                ? moved.value(Lever.FIX_DELAY)
                : planned.last().fixDelay();
        if (analysis.finished() && end != planned.last().endTime() && end > analysis.closedTime()) {
            List<Phase> all = new ArrayList<>(analysis.timeline().phases());
            all.add(new Phase(Replanning.ADDED_PHASE, end, delay));
            return all;
        }
        return planned.endingAt(end, delay).phases();
    }
}
