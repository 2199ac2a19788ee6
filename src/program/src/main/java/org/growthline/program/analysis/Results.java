package org.growthline.program.analysis;

import java.util.Optional;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.projection.Standing;
import org.growthline.engine.projection.Status;
import org.growthline.program.record.Settings;
import org.growthline.program.record.plans.MetricKind;
import org.growthline.program.scoring.PhaseData;
import org.jspecify.annotations.Nullable;

/** What a scope's data show, by time or by trial. The projection is made at the last closed phase: a fix loses its credit once it counts as in, and a few hours of a running phase cannot make up for that. */
public sealed interface Results permits TimeResults, TrialResults {
    /** Decides between the two, once. {@code usualEffectiveness} is the FEF of a mode that has none of its own. */
    static Results of(MetricKind kind, Scope scope, Plan plan, Settings settings, double usualEffectiveness) {
        TestData.Times times = new TestData.Times(
                scope.ledger(),
                time -> settings.options(time, usualEffectiveness)
                        .towards(
                                plan.goalMtbf(),
                                plan.timeline().phases().stream()
                                        .skip(scope.exposure().closed().size())
                                        .map(phase -> Math.max(time, phase.laggedEnd()))
                                        .toList()));
        return kind == MetricKind.ONE_SHOT
                ? new TrialResults(scope, plan, settings.confidence(), times, usualEffectiveness)
                : new TimeResults(scope, plan, settings.confidence(), times);
    }

    /** Of all the phases that count. */
    TestData data();

    /** Of the closed phases alone, which a running phase's counts leave as they were. */
    TestData closedData();

    /** Tracking over all the data, a running phase's too; empty without any. */
    Optional<TrackingResult> latest();

    /** Tracking over the closed phases; empty if there is none. */
    Optional<TrackingResult> closed();

    /** The projection against the plan; empty without a projection. */
    Optional<Standing.Check> position();

    /** The status that the projection gives; empty without one. */
    Optional<Status> status();

    /** The same against another plan. */
    Optional<Status> statusAgainst(Plan other);

    /** The level that another plan would ask for at the last closed phase; empty without a projection. */
    Optional<Double> targetOf(Plan other);

    /** Crow's projection, which also gives the updated curve. Thin data and trials have none. */
    Optional<CrowProjection> crow();

    /** The results as they stood at a time, from the phases up to then, so that a later one's counts do not blur them. */
    Milestone milestone(double time, @Nullable PhaseData ended);
}
