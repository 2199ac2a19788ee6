package org.growthline.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.growthline.engine.forecast.ForecastResult;
import org.growthline.engine.projection.Assessment;
import org.growthline.engine.projection.AssessmentInput;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.Event;
import org.growthline.engine.projection.Evidence;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The engine's figures in docs/performance.md. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-Xmx512m")
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 10, time = 1)
public class EngineBenchmark {

    /** Failures in time order, a tenth of them A. Each mode has its own FEF, and every other one is fixed half way if it has failed by then. */
    private static AssessmentInput simulate(int failures, int modes) {
        Random random = new Random(1);
        List<String> names =
                IntStream.range(0, modes).mapToObj(i -> "Mode " + i).toList();
        List<Event> events = new ArrayList<>();
        Set<String> fixed = new TreeSet<>();
        double[] times = random.doubles(failures)
                .map(u -> 1e6 * Math.pow(u, 1 / 0.7))
                .sorted()
                .toArray();
        for (int i = 0; i < failures; i++) {
            int mode = i % 4 == 0 && i / 4 < modes ? i / 4 : (int) (modes * Math.pow(random.nextDouble(), 3));
            boolean neverFixed = i % 10 == 9;
            events.add(
                    neverFixed
                            ? Event.failure(times[i], Classification.A, null)
                            : Event.failure(times[i], Classification.BD, names.get(mode)));
            if (!neverFixed && mode % 2 == 0 && times[i] < 5e5) {
                fixed.add(names.get(mode));
            }
        }
        fixed.forEach(name -> events.add(Event.fix(5e5, name)));
        return AssessmentInput.of(
                        1e6,
                        events,
                        names.stream().collect(Collectors.toMap(name -> name, name -> 0.4 + 0.3 * random.nextDouble())))
                .towards(1, List.of(1.5e6, 2e6, 3e6));
    }

    @State(Scope.Benchmark)
    public static class Million {
        AssessmentInput input;
        double[] times;

        @Setup
        public void setUp() {
            input = simulate(1_000_000, 1000);
            times = input.events().stream()
                    .filter(e -> e.event() == Event.Kind.F)
                    .mapToDouble(Event::time)
                    .toArray();
            if (Assessment.of(input).projection() == null) {
                throw new IllegalStateException("The assessment must be a full one");
            }
        }
    }

    @State(Scope.Benchmark)
    public static class Modes {
        @Param({"50", "2000"})
        public int modes;

        AssessmentInput input;

        @Setup
        public void setUp() {
            input = simulate(5 * modes, modes);
        }
    }

    @Benchmark
    public double bareLogLoop(Million data) {
        double sum = 0;
        for (double time : data.times) {
            sum += Math.log(time);
        }
        return sum;
    }

    @Benchmark
    public Assessment fullAssessment(Million data) {
        return Assessment.of(data.input);
    }

    @Benchmark
    public ForecastResult forecast(Modes data) {
        return ForecastResult.of(Evidence.of(data.input));
    }
}
