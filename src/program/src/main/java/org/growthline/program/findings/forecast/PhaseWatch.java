package org.growthline.program.findings.forecast;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.growthline.engine.forecast.Forecast;
import org.growthline.program.Finding;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.scoring.PhaseData;

/**
 * A phase's failures and new B-modes, against the bands that the forecast gave when it began.
 *
 * @param time how much of it has been run
 */
public record PhaseWatch(
        String phase, boolean running, double time, int failures, int newModes, Forecast.NextPhase expected)
        implements Finding {
    /** Each costs a forecast of its own. */
    private static final int MOST_PHASES = 12;

    /** Empty unless a phase is running after one that gave a forecast. */
    public static Optional<PhaseWatch> running(Analysis analysis) {
        return analysis.runsOn() ? of(analysis, analysis.phase(analysis.closedPhases() + 1)) : Optional.empty();
    }

    /** The latest phases, closed or running. */
    public static List<PhaseWatch> all(Analysis analysis) {
        return analysis.counted().stream()
                .skip(Math.max(1, analysis.counted().size() - MOST_PHASES))
                .flatMap(phase -> of(analysis, phase).stream())
                .toList();
    }

    private static Optional<PhaseWatch> of(Analysis analysis, PhaseData phase) {
        double start = phase.startTime();
        double end = Math.min(analysis.timeReported(), phase.closed() ? phase.endTime() : Double.MAX_VALUE);
        DoublePredicate within = time -> time > start && time <= end;
        return analysis.forecast(start)
                .filter(forecast -> end > start)
                .map(forecast -> new PhaseWatch(
                        phase.name(),
                        !phase.closed(),
                        end - start,
                        (int) analysis.ledger().failures().stream()
                                .filter(failure -> within.test(failure.time()))
                                .count(),
                        (int) analysis.data().evidence(end).orElseThrow().bModes().stream()
                                .filter(mode -> within.test(mode.firstTime()))
                                .count(),
                        forecast.nextPhase(end, false)));
    }

    public boolean moreFailures() {
        return failures > expected.failures().upper();
    }

    public boolean fewerFailures() {
        return failures < expected.failures().lower();
    }

    public boolean moreModes() {
        return newModes > expected.newModes().upper();
    }

    public boolean fewerModes() {
        return newModes < expected.newModes().lower();
    }

    public boolean outside() {
        return !expected.failures().holds(failures) || !expected.newModes().holds(newModes);
    }
}
