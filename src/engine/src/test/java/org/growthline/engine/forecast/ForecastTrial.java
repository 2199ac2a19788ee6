package org.growthline.engine.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.growthline.engine.forecast.SimulatedProgram.Scenario;
import org.growthline.engine.projection.Ampm;
import org.growthline.engine.projection.CrowExtended;
import org.growthline.engine.projection.Evaluation;
import org.growthline.engine.projection.Evidence;

/** Scores the forecast, Crow's projection and AMPM on simulated programs. Its main method prints the tables of docs/reference/accuracy.md. */
public final class ForecastTrial {
    static final Scenario USUAL = new Scenario("FEFs too hopeful by -0.05 to 0.15", -0.05, 0.15, 0, 0, 0);
    static final Scenario RIGHT = new Scenario("FEFs right", 0, 0, 0, 0, 0);
    static final List<Scenario> OF_FIXES = List.of(
            USUAL,
            RIGHT,
            new Scenario("FEFs too hopeful by 0.2", 0.2, 0.2, 0, 0, 0),
            new Scenario("FEFs too hopeful by 0.35", 0.35, 0.35, 0, 0, 0),
            new Scenario("20% of fixes do nothing", -0.05, 0.15, 0, 0, 0.2));
    private static final List<Scenario> OF_TIMING = List.of(
            new Scenario("Half the fixes in mid-phase", -0.05, 0.15, 0.5, 0, 0),
            new Scenario("30% of B-modes are BC", -0.05, 0.15, 0, 0.3, 0));
    private static final int PROGRAMS = 1200;

    private ForecastTrial() {}

    /** One estimate: ln of it over the truth, and whether its 80% interval holds the truth. */
    private record Shot(double miss, boolean covers) {
        static Shot of(double truth, double estimate, double lower, double upper) {
            return new Shot(Math.log(estimate / truth), lower <= truth && truth <= upper);
        }
    }

    private record Shots(Shot forecast, Shot crow, Shot ampm, boolean failuresInBand, boolean modesInBand) {}

    /** The median absolute and signed miss, and the coverage. */
    record Score(int programs, double error, double bias, double coverage) {
        static Score of(List<Shots> all, Function<Shots, Shot> which) {
            List<Shot> shots = all.stream().map(which).filter(Objects::nonNull).toList();
            return new Score(
                    shots.size(),
                    median(shots.stream().mapToDouble(shot -> Math.abs(shot.miss()))),
                    median(shots.stream().mapToDouble(Shot::miss)),
                    shots.stream().filter(Shot::covers).count() / (double) shots.size());
        }

        private static double median(DoubleStream values) {
            return new Median().evaluate(values.toArray());
        }
    }

    /** With the percentage of programs whose next phase lay in each band. */
    record Result(Score forecast, Score crow, Score ampm, double failuresInBand, double modesInBand) {}

    /** Over the programs for which both the forecast and Crow's projection exist. */
    static Result run(Scenario scenario, double[] ends, int programs, int phase) {
        List<Shots> shots = IntStream.range(0, programs)
                .parallel()
                .mapToObj(seed -> shoot(SimulatedProgram.of(scenario, ends, null, seed), phase))
                .filter(Objects::nonNull)
                .toList();
        return new Result(
                Score.of(shots, Shots::forecast),
                Score.of(shots, Shots::crow),
                Score.of(shots, Shots::ampm),
                AdviceTrial.share(shots, Shots::failuresInBand),
                AdviceTrial.share(shots, Shots::modesInBand));
    }

    private static Shots shoot(SimulatedProgram program, int phase) {
        Evidence evidence = program.after(phase);
        Evaluation evaluation = Evaluation.of(evidence);
        Forecast forecast = Forecast.of(evidence);
        if (forecast == null || evaluation.nominal() == null) {
            return null;
        }
        double end = program.ends()[2];
        Forecast.NextPhase next = forecast.nextPhase(program.ends()[phase], true);
        double truth = program.trueFinalMtbf();
        Distribution mtbf = forecast.at(end);
        double intensity = evaluation.nominal().curve().intensity(end);
        CrowExtended.Bounds bounds = evaluation.nominal().bounds(intensity, 0.8);
        Ampm ampm = evaluation.assessment().ampm();
        return new Shots(
                Shot.of(truth, mtbf.quantile(0.5), mtbf.quantile(0.1), mtbf.quantile(0.9)),
                Shot.of(truth, 1 / intensity, bounds.lower(), bounds.upper()),
                ampm == null
                        ? null
                        : Shot.of(
                                truth,
                                1
                                        / (1 / ampm.growthPotentialMtbf()
                                                + ampm.averageFixEffectiveness()
                                                        * ampm.bIntensity()
                                                        / (1 + ampm.scale() * end)),
                                0,
                                0),
                next.failures().holds((double) program.failuresIn(phase + 1)),
                next.newModes().holds((double) program.newModesIn(phase + 1)));
    }

    public static void main(String[] arguments) {
        print(
                SimulatedProgram.NODE,
                Stream.concat(OF_FIXES.stream(), OF_TIMING.stream()).toList());
        print(SimulatedProgram.EVEN, List.of(USUAL, RIGHT));
        AdviceTrial.printDiagnoses(PROGRAMS);
        AdviceTrial.printRecoveries(PROGRAMS);
    }

    private static void print(double[] ends, List<Scenario> scenarios) {
        System.out.println("\nPhases ending at " + Arrays.toString(ends));
        System.out.println(
                "| Scenario | After phase | Forecast error | Crow's error | Ratio | AMPM error | Forecast bias | Crow's bias | Forecast 80% holds | Crow's 80% holds | Failures in band | New modes in band |");
        System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|");
        for (Scenario scenario : scenarios) {
            for (int phase = 1; phase <= 2; phase++) {
                Result r = run(scenario, ends, PROGRAMS, phase);
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %d | %.3f | %.3f | %.2f | %.3f | %+.2f | %+.2f | %.0f%% | %.0f%% | %.0f%% | %.0f%% |%n",
                        scenario.name(),
                        phase,
                        r.forecast().error(),
                        r.crow().error(),
                        r.forecast().error() / r.crow().error(),
                        r.ampm().error(),
                        r.forecast().bias(),
                        r.crow().bias(),
                        100 * r.forecast().coverage(),
                        100 * r.crow().coverage(),
                        r.failuresInBand(),
                        r.modesInBand());
            }
        }
    }
}
