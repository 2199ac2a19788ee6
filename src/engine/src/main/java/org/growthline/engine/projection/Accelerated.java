package org.growthline.engine.projection;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.internal.Checks;
import org.jspecify.annotations.Nullable;

/**
 * Accelerated test-find-test: each temperature is assessed alone, and ln MTBF = a + Ea/(kT) is fitted across them.
 *
 * @param demonstrated the fit without the fixes; null unless two temperatures have a failure
 * @param projected the fit with them; null unless two temperatures have a projection
 */
public record Accelerated(
        double useCelsius,
        List<Level> levels,
        @Nullable Arrhenius demonstrated,
        @Nullable Arrhenius projected,
        List<String> notes) {
    public static final double ZERO_CELSIUS = 273.15;
    /** Boltzmann's constant in eV/K. */
    private static final double BOLTZMANN = 8.617333e-5;

    private static final int MOST_LEVELS = 50;

    /** A test as entered. The options apply to every level. */
    public record Input(
            @Nullable Double useCelsius,
            List<LevelInput> levels,
            @Nullable Double defaultFixEffectiveness,
            @Nullable Boolean biasCorrection,
            @Nullable Double confidence) {
        public Input {
            levels = levels == null ? List.of() : List.copyOf(levels);
        }
    }

    /** The results at one temperature. */
    public record LevelInput(
            @Nullable Double celsius,
            @Nullable Double endTime,
            List<Event> events,
            Map<String, Double> fixEffectiveness) {}

    /** One temperature's assessment. */
    public record Level(double celsius, Assessment assessment) {}

    /**
     * A fitted Arrhenius line.
     *
     * @param activationEnergy in eV
     * @param accelerationFactors for each level, the MTBF at the use temperature over the fitted MTBF there
     * @param useMtbfLower approximate, like {@code useMtbfUpper}: each level's bounds carried through the regression
     */
    public record Arrhenius(
            double activationEnergy,
            double intercept,
            double useMtbf,
            double useMtbfLower,
            double useMtbfUpper,
            List<Double> accelerationFactors) {
        public double mtbfAt(double celsius) {
            return Math.exp(intercept + activationEnergy * coldness(celsius));
        }
    }

    private record Reading(double coldness, double mtbf, double lower, double upper) {}

    public static Accelerated of(Input input) {
        Checks checks = new Checks();
        double use = temperature(checks, "useCelsius", input.useCelsius());
        List<Level> levels = new ArrayList<>();
        for (int i = 0; i < Math.min(input.levels().size(), MOST_LEVELS); i++) {
            LevelInput level = input.levels().get(i);
            String field = "levels[" + i + "].";
            double celsius = temperature(checks, field + "celsius", level.celsius());
            try {
                levels.add(new Level(
                        celsius,
                        Assessment.of(new AssessmentInput(
                                level.endTime(),
                                level.events(),
                                level.fixEffectiveness(),
                                input.defaultFixEffectiveness(),
                                null,
                                input.biasCorrection(),
                                input.confidence(),
                                null,
                                List.of()))));
            } catch (InvalidInputException refused) {
                refused.faults().forEach(fault -> checks.fail(field + fault.field(), fault.message()));
            }
        }
        if (input.levels().stream().map(LevelInput::celsius).distinct().count() < 2
                || input.levels().size() > MOST_LEVELS) {
            checks.fail(
                    "levels",
                    "An Arrhenius fit needs results at two or more different temperatures, and takes at most "
                            + MOST_LEVELS + ".");
        }
        checks.done();

        List<Reading> without = new ArrayList<>();
        List<Reading> with = new ArrayList<>();
        for (Level level : levels) {
            Assessment result = level.assessment();
            Projection projection = result.projection();
            if (result.demonstratedMtbf() != null) {
                without.add(new Reading(
                        coldness(level.celsius()),
                        result.demonstratedMtbf(),
                        result.demonstratedMtbfLower(),
                        requireNonNull(result.demonstratedMtbfUpper())));
            }
            if (projection != null) {
                with.add(new Reading(
                        coldness(level.celsius()),
                        projection.projectedMtbf(),
                        projection.projectedMtbfLower(),
                        projection.projectedMtbfUpper()));
            }
        }
        List<String> notes = new ArrayList<>();
        Arrhenius demonstrated = fit("demonstrated", without, levels, use, notes);
        return new Accelerated(
                use, List.copyOf(levels), demonstrated, fit("projected", with, levels, use, notes), List.copyOf(notes));
    }

    private static @Nullable Arrhenius fit(
            String kind, List<Reading> readings, List<Level> levels, double use, List<String> notes) {
        if (readings.stream().map(Reading::coldness).distinct().count() < 2) {
            notes.add("The " + kind + " MTBF is known at fewer than two temperatures, so it has no Arrhenius fit. "
                    + (kind.equals("projected")
                            ? "Each temperature needs at least 2 BD modes."
                            : "Each temperature needs a failure."));
            return null;
        }
        SimpleRegression line = new SimpleRegression();
        readings.forEach(r -> line.addData(r.coldness(), Math.log(r.mtbf())));
        double mean = readings.stream().mapToDouble(Reading::coldness).average().orElseThrow();
        double variance = 0;
        for (Reading reading : readings) {
            double weight = 1.0 / readings.size()
                    + (coldness(use) - mean) * (reading.coldness() - mean) / line.getXSumSquares();
            variance += Math.pow(weight * Math.log(reading.upper() / reading.lower()) / 2, 2);
        }
        double mtbf = Math.exp(line.predict(coldness(use)));
        double factor = Math.exp(Math.sqrt(variance));
        if (!(mtbf / factor > 1e-100 && mtbf * factor < 1e100)) {
            notes.add("The test temperatures are too close together to carry the " + kind
                    + " MTBF to the use temperature. Add a level further from them.");
            return null;
        }
        if (readings.size() < levels.size()) {
            notes.add("The " + kind + " fit leaves out the temperatures that have no " + kind + " MTBF.");
        }
        if (line.getSlope() <= 0) {
            notes.add(
                    "The " + kind
                            + " activation energy is not positive: the hotter test did not fail faster. The Arrhenius model does not describe these data, so do not rely on the MTBF at the use temperature.");
        }
        return new Arrhenius(
                line.getSlope(),
                line.getIntercept(),
                mtbf,
                mtbf / factor,
                mtbf * factor,
                levels.stream()
                        .map(l -> Math.exp(line.getSlope() * (coldness(use) - coldness(l.celsius()))))
                        .toList());
    }

    /** Whether a temperature is one that a test could have. */
    public static boolean possible(double celsius) {
        return celsius > -ZERO_CELSIUS && celsius <= 10_000;
    }

    private static double temperature(Checks checks, String field, @Nullable Double celsius) {
        return checks.require(
                field, "The temperature", celsius, Accelerated::possible, "above absolute zero and at most 10,000 °C");
    }

    /** 1/(kT), the variable in which the Arrhenius line is straight. T is in kelvins. */
    private static double coldness(double celsius) {
        return 1 / (BOLTZMANN * (celsius + ZERO_CELSIUS));
    }
}
