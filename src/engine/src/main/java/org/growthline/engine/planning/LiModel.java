package org.growthline.engine.planning;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.internal.Checks;
import org.jspecify.annotations.Nullable;

/**
 * PM2 with the goal reached at the test time, in hours, that Li and Li (2025, table 5) fit to fix effectiveness and management strategy.
 *
 * <p>Their polynomial rests on 500 generated points and ignores the MTBF. The printed coefficients are rounded, and turn negative in one corner of the fitted range.
 */
final class LiModel extends GammaFamilyModel {
    private static final double SHORTEST = 1440;
    /** Row i, column j multiplies d^i MS^j. */
    private static final double[][] COEFFICIENTS = {
        {1.311e5, -4.374e5, 4.403e5, 1.506e4, -2.219e5, 8.23e4},
        {-8.233e5, 2.82e6, -3.042e6, 1.294e6, -1.723e5},
        {1.628e6, -4.442e6, 3.184e6, -7.128e5},
        {-1.302e6, 2.723e6, -9.622e5},
        {3.745e5, -5.811e5},
        {-483}
    };

    @Override
    Discovery discovery(PlanInput input, Timeline timeline, double initialRate, double goalRate) {
        double time = hours(
                requireNonNull(input.fixEffectiveness()), requireNonNull(input.managementStrategy()), input.unit());
        return GammaDiscovery.through(initialRate, GammaDiscovery.PM2_SHAPE, time, goalRate);
    }

    /** The scale cannot be given, but the curve depends on it all the same. */
    @Override
    public List<ModelParameter.Value> assumptions(Plan plan) {
        Double scale = pace(plan);
        return scale == null ? List.of() : List.of(new ModelParameter.Value(SCALE, scale));
    }

    /** This model would solve the scale again, and a study must hold it. */
    @Override
    PlanModel variedModel(Plan plan) {
        return PlanModel.PM2;
    }

    @Override
    public String describePace(PlanInput input) {
        return "Li's polynomial in fix effectiveness and management strategy.";
    }

    @Override
    public Optional<String> caveat() {
        return Optional.of(
                "Li's test time is a polynomial fitted to 500 generated points, not to test results. It is in hours and ignores the MTBF.");
    }

    static double hours(double fixEffectiveness, double managementStrategy, @Nullable String unit) {
        Checks checks = new Checks();
        if (unit != null && !unit.equals("hours")) {
            checks.fail(
                    "model",
                    "Li's test time is in hours, so a program in " + unit
                            + " is outside its range. Choose another model.");
        }
        checks.require(
                "fixEffectiveness",
                "Fix effectiveness",
                fixEffectiveness,
                v -> v >= 0.4 && v <= 0.9,
                "in the range that Li's polynomial was fitted to, 0.4 to 0.9");
        checks.require(
                "managementStrategy",
                "Management strategy",
                managementStrategy,
                v -> v >= 0.5,
                "in the range that Li's polynomial was fitted to, 0.5 to 1");
        checks.done();
        double hours = 0;
        for (int i = 0; i < COEFFICIENTS.length; i++) {
            for (int j = 0; j < COEFFICIENTS[i].length; j++) {
                hours += COEFFICIENTS[i][j] * Math.pow(fixEffectiveness, i) * Math.pow(managementStrategy, j);
            }
        }
        if (hours < SHORTEST) {
            throw new InvalidInputException(
                    "fixEffectiveness",
                    "Li's polynomial gives " + Figures.of(hours)
                            + " hours here, below the range it was fitted to (1,440 to 12,960). Lower the fix effectiveness or the management strategy, or choose another model.");
        }
        return hours;
    }
}
