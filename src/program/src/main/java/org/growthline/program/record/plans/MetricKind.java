package org.growthline.program.record.plans;

import static java.util.Objects.requireNonNullElse;

import java.math.RoundingMode;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.growthline.engine.Figures;
import org.growthline.engine.oneshot.Reliabilities;
import org.growthline.engine.oneshot.TrialAcceptance;
import org.growthline.engine.planning.Acceptance;
import org.growthline.engine.planning.Demonstration;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.planning.PlanInput;
import org.growthline.program.Digits;
import org.growthline.program.Faults;
import org.growthline.program.Words;

/**
 * What a metric measures, and so the scale of its levels. Every level is held as an MTBF, and only {@link #shown} values reach a reader. The
 * names are stored. Call a method here, and do not ask which constant it is.
 */
public enum MetricKind {
    /** Failures in time, distance or cycles. */
    TIME("MTBF", "hours", Double.POSITIVE_INFINITY),

    /** Trials that pass or fail. A reliability is held as the MTBF of {@link Reliabilities}, with trials as its test time. */
    ONE_SHOT("Reliability", "trials", 1) {
        @Override
        public double shown(double mtbf) {
            return Reliabilities.of(mtbf);
        }

        @Override
        public double mtbf(double shown) {
            return Reliabilities.mtbf(shown);
        }

        @Override
        public double entered(double shown, String field, Faults faults) {
            if (shown < 1e-6 || shown > 1 - 1e-6) {
                faults.fail(field, Words.of("kinds.notAReliability", Figures.exact(shown)));
                return Double.NaN;
            }
            return mtbf(shown);
        }

        /** Rounding removes what the way through an MTBF has left in the last digits. */
        @Override
        public double asEntered(double mtbf) {
            return Digits.rounded(shown(mtbf), 8);
        }

        /** Enough for two digits of the chance of failure. */
        @Override
        public int digits(double shown) {
            return shown < 1 ? (int) Math.min(8, Math.max(3, 1 + Math.ceil(-Math.log10(1 - shown) - 1e-9))) : 3;
        }

        @Override
        public boolean wholeTimes() {
            return true;
        }

        @Override
        public boolean takesDatedFiles() {
            return false;
        }

        @Override
        public boolean takesAcceleratedTests() {
            return false;
        }

        @Override
        public boolean choosesModel() {
            return false;
        }

        @Override
        public Acceptance test(Demonstration.Input input) {
            return TrialAcceptance.of(input);
        }

        /** Only those that allow one more failure lower the goal. */
        @Override
        public DoubleStream longerTests(Demonstration.Input input, double mostTimes) {
            Acceptance test = test(input);
            return IntStream.iterate(test.allowedFailures() + 1, allowed -> allowed + 1 + allowed / 10)
                    .mapToDouble(allowed ->
                            requireNonNullElse(TrialAcceptance.fewestTrials(input, allowed), Integer.MAX_VALUE))
                    .takeWhile(trials -> trials <= mostTimes * test.testTime());
        }

        @Override
        String modelLabel(Plan plan) {
            return "PM2-Discrete";
        }

        @Override
        public void requireInReach(double goalMtbf, double potentialMtbf) {
            OneShotPlanChecks.requireInReach(goalMtbf, potentialMtbf);
        }

        @Override
        void check(PlanInput input) {
            OneShotPlanChecks.check(input);
        }
    };

    public static final int MOST_TRIALS = 1_000_000;

    private final String usualName;
    private final String usualUnit;
    private final double highest;

    MetricKind(String usualName, String usualUnit, double highest) {
        this.usualUnit = usualUnit;
        this.usualName = usualName;
        this.highest = highest;
    }

    public MetricDefinition usualMetric() {
        return new MetricDefinition(usualName, List.of());
    }

    public String usualUnit() {
        return usualUnit;
    }

    /** The highest level that can be shown. */
    public double highest() {
        return highest;
    }

    /** An MTBF as users know it. */
    public double shown(double mtbf) {
        return mtbf;
    }

    /** The inverse of {@link #shown}. */
    public double mtbf(double shown) {
        return shown;
    }

    /** The MTBF for a level as it was typed. NaN, with a fault, if there can be no such level. */
    public double entered(double shown, String field, Faults faults) {
        return shown;
    }

    /** The inverse of {@link #entered}, for filling a form again. */
    public double asEntered(double mtbf) {
        return mtbf;
    }

    /** The significant digits of a shown level. */
    public int digits(double shown) {
        return 3;
    }

    /** Whether test time comes only in whole units. */
    public boolean wholeTimes() {
        return false;
    }

    /** A test time that can be run, and is no shorter. */
    public double runnable(double time) {
        return wholeTimes() ? Math.ceil(time - 1e-6) + 0.0 : time;
    }

    /** Whether a program can have incident exports and meter reports. */
    public boolean takesDatedFiles() {
        return true;
    }

    public boolean takesAcceleratedTests() {
        return true;
    }

    /** Whether a plan can be drawn by any of the planning models, and so be compared with them. */
    public boolean choosesModel() {
        return true;
    }

    /** Throws {@link InvalidInputException} if the test is not valid. */
    public Acceptance test(Demonstration.Input input) {
        return Demonstration.of(input);
    }

    /** The lengths that are worth proposing for an operational test, from the shortest up to so many times the planned one. */
    public DoubleStream longerTests(Demonstration.Input input, double mostTimes) {
        double planned = test(input).testTime();
        return DoubleStream.iterate(1.1, times -> times <= mostTimes, times -> times + 0.1)
                .map(times -> Digits.rounded(times * planned, 2, RoundingMode.CEILING));
    }

    String modelLabel(Plan plan) {
        return plan.model().label();
    }

    /** Refuses a goal past the growth potential, where the engine's own refusal would speak in the wrong terms. */
    public void requireInReach(double goalMtbf, double potentialMtbf) {}

    /** What a plan of this kind must satisfy beside the engine's own checks. */
    void check(PlanInput input) {}
}
