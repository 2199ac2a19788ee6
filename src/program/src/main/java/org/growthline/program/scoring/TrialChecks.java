package org.growthline.program.scoring;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.tracking.Interval;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.plans.MetricKind;

/** What a one-shot program's record must satisfy, whichever page, route or document changed it. */
final class TrialChecks {
    private TrialChecks() {}

    /** Throws {@link InvalidInputException} with the first thing that does not fit. */
    static void check(ProgramState state, List<PhaseData> phases) {
        if (state.metrics().stream()
                .anyMatch(one ->
                        one.plan().kind() != state.kind() || one.baseline().kind() != state.kind())) {
            throw new InvalidInputException(
                    "plan",
                    "A program's metrics share their phases, so either all are one-shot or none is. Give a plan of this program's kind, or create another program.");
        }
        if (!state.kind().oneShot()) {
            return;
        }
        if (state.dated().size() > 0) {
            throw new InvalidInputException(
                    "file",
                    "A one-shot program counts trials, and has no meters or dated incidents. Upload a row for each trial, or the trials and failures of each configuration.");
        }
        phases.stream()
                .filter(phase -> phase.log() != null)
                .forEach(phase -> check(phase.name(), requireNonNull(phase.log())));
    }

    private static void check(String phase, FailureLog log) {
        if (log.endTime() % 1 > 0 || log.endTime() > MetricKind.MOST_TRIALS) {
            throw new InvalidInputException(
                    "endTime", phase + " must end at a whole number of trials, up to 1,000,000.");
        }
        if (log.rows().stream().anyMatch(row -> row.counts() && row.time() % 1 > 0)) {
            throw new InvalidInputException("time", "Give the trial as a whole number, counted over all phases.");
        }
        double start = log.startTime();
        for (Interval one : log.hasCounts() ? log.totals() : List.<Interval>of()) {
            if (one.endTime() % 1 > 0 || one.failures() > one.endTime() - start) {
                throw new InvalidInputException(
                        "failures",
                        "The configuration that ends at trial " + Figures.exact(one.endTime()) + " has "
                                + Figures.exact(one.endTime() - start)
                                + " trials, so no more than that can fail. Count a trial once.");
            }
            start = one.endTime();
        }
    }
}
