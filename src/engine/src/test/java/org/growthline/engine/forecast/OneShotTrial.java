package org.growthline.engine.forecast;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.growthline.engine.oneshot.OneShotStanding;
import org.growthline.engine.oneshot.Reliabilities;
import org.growthline.engine.projection.Evidence;
import org.growthline.engine.projection.Status;

/** Scores the forecast, with trials as time, and the bounds of a phase's standing on simulated one-shot programs. Its main method prints the table of docs/reference/accuracy.md. */
public final class OneShotTrial {
    /** {@link Forecast#fewestTrials} was chosen on the seeds below 500. */
    private static final int FIRST_SEED = 10_000;

    private OneShotTrial() {}

    /** One program after one phase. {@code covers} is null without a forecast, and {@code inBand} also without a next phase. */
    record Shot(boolean offered, Boolean covers, Boolean inBand, OneShotStanding standing) {
        boolean withinBounds() {
            return standing.lower() <= standing.target() && standing.target() <= standing.upper();
        }
    }

    static List<Shot> run(SimulatedProgram.Scenario scenario, int trials, int programs) {
        return IntStream.range(FIRST_SEED, FIRST_SEED + programs)
                .parallel()
                .mapToObj(seed -> SimulatedShots.of(trials, scenario, seed))
                .flatMap(program -> IntStream.rangeClosed(1, 3).mapToObj(phase -> {
                    Evidence evidence = program.after(phase);
                    Forecast forecast = Forecast.of(evidence);
                    Distribution end = forecast == null ? null : forecast.at(trials);
                    double truth = Reliabilities.mtbf(program.truths().get(2));
                    return new Shot(
                            evidence.endTime() >= Forecast.fewestTrials(evidence),
                            end == null ? null : end.quantile(0.1) <= truth && truth <= end.quantile(0.9),
                            (forecast == null || phase == 3)
                                    ? null
                                    : forecast.nextPhase(program.ends().get(phase), true)
                                            .failures()
                                            .holds(program.failuresIn(phase + 1).size()),
                            program.standing(phase));
                }))
                .toList();
    }

    static List<Shot> forecasts(List<Shot> shots, boolean offered) {
        return shots.stream()
                .filter(shot -> shot.covers != null && shot.offered == offered)
                .toList();
    }

    static List<Shot> projections(List<Shot> shots) {
        return shots.stream().filter(shot -> shot.standing.projection() != null).toList();
    }

    public static void main(String[] arguments) {
        System.out.println(
                "| FEFs | Trials | Forecast offered: holds | Withheld: would hold | Next phase's failures in band | Projection's bounds hold | Wrongly at risk |\n|---|--:|--:|--:|--:|--:|--:|");
        for (SimulatedProgram.Scenario scenario : List.of(ForecastTrial.USUAL, ForecastTrial.OF_FIXES.get(3))) {
            for (int trials : scenario.equals(ForecastTrial.USUAL) ? List.of(20, 40, 80, 160, 400) : List.of(40, 400)) {
                List<Shot> shots = run(scenario, trials, 600);
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %d | %s | %s | %s | %s | %s |%n",
                        scenario.name(),
                        trials,
                        share(forecasts(shots, true), Shot::covers),
                        share(forecasts(shots, false), Shot::covers),
                        share(
                                forecasts(shots, true).stream()
                                        .filter(shot -> shot.inBand != null)
                                        .toList(),
                                Shot::inBand),
                        share(projections(shots), Shot::withinBounds),
                        share(shots, shot -> shot.standing.status() == Status.AT_RISK));
            }
        }
    }

    private static String share(List<Shot> shots, Predicate<Shot> test) {
        return shots.isEmpty()
                ? "none"
                : String.format(Locale.ROOT, "%.0f%% of %,d", AdviceTrial.share(shots, test), shots.size());
    }
}
