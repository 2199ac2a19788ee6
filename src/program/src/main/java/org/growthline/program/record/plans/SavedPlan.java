package org.growthline.program.record.plans;

/**
 * One version of a metric's plan.
 *
 * @param closedPhases how many phases were closed when it was saved. It does not change what was planned for those
 */
public record SavedPlan(PlanDocument plan, int closedPhases) {}
