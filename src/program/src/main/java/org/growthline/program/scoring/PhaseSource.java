package org.growthline.program.scoring;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.oneshot.Reliabilities;
import org.growthline.engine.tracking.Interval;
import org.growthline.engine.tracking.MtbfEstimate;
import org.growthline.engine.tracking.Termination;
import org.growthline.program.Lazy;
import org.growthline.program.record.logs.CountLine;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.logs.PhaseLog;
import org.growthline.program.record.plans.MetricKind;

/** Where a phase's failures come from, with its log as it is scored and in the program's present times. */
public sealed interface PhaseSource {
    /** The source for a plain log. What its rows mean is decided here, once. */
    static PhaseSource of(MetricKind kind, PhaseLog stored, double startTime) {
        FailureLog log = stored.annotations().applyTo(stored.log()).startingAt(startTime);
        if (kind == MetricKind.ONE_SHOT) {
            return log.hasCounts() ? new TrialCounts(stored, log) : new TrialLog(stored, log);
        }
        return log.hasCounts() ? new CountLog(stored, log) : new TimeLog(stored, log);
    }

    FailureLog log();

    /** The same source with another log, such as the part that one scope counts. */
    PhaseSource with(FailureLog other);

    /** Whether each failure has a time or a trial of its own, and is not merely counted. */
    default boolean timed() {
        return true;
    }

    /** Whether the phase can be closed at a time other than the one at which its log ends. */
    default boolean endCanMove() {
        return true;
    }

    /** Its failures or, of trials, those that failed. */
    default int failures() {
        return log().failures();
    }

    /** Its failures as counts per interval. Exact times are cut into intervals of about five failures. */
    default List<Interval> intervals() {
        return Interval.cut(log().failureTimes(), log().startTime(), log().endTime());
    }

    default double length() {
        return log().endTime() - log().startTime();
    }

    /** The level of this phase alone, with nothing allowed for growth. */
    default MtbfEstimate average(double confidence) {
        return MtbfEstimate.constantRate(failures(), length(), confidence, Termination.TIME);
    }

    /** Throws {@link InvalidInputException} if the log breaks a rule of its kind. */
    default void check(String phase) {}

    /** The incidents that are dated within the phase, on the time that the meters give. */
    record DatedIncidents(FailureLog log) implements PhaseSource {
        @Override
        public PhaseSource with(FailureLog other) {
            return new DatedIncidents(other);
        }
    }

    /** A file that was uploaded for this phase alone. */
    sealed interface PlainLog extends PhaseSource {
        PhaseLog stored();

        /** How far the stored times have moved since they were read, because the phase's start did. */
        default double shift() {
            return log().endTime() - stored().log().endTime();
        }

        /** Its lines as a user sees and corrects them. */
        default List<CountLine> lines() {
            return Lazy.mapped(log().rows(), row -> new CountLine(row, 1));
        }
    }

    /** A plain log whose lines each stand for so many failures in an interval. */
    sealed interface Counts extends PlainLog {
        @Override
        default boolean timed() {
            return false;
        }

        @Override
        default List<Interval> intervals() {
            return log().totals();
        }

        @Override
        default List<CountLine> lines() {
            return CountLine.of(stored().log(), stored().annotations().rowEdits()).stream()
                    .map(line -> new CountLine(
                            line.row().time() == 0
                                    ? line.row()
                                    : line.row().at(FailureLog.tidy(line.row().time() + shift())),
                            line.failures()))
                    .toList();
        }
    }

    /** A plain log of a one-shot system, whose trial counts once whatever its modes. */
    sealed interface Trials extends PlainLog {
        @Override
        default boolean endCanMove() {
            return false;
        }

        @Override
        default int failures() {
            return log().failedTrials();
        }

        @Override
        default MtbfEstimate average(double confidence) {
            return Reliabilities.constant((int) length(), failures(), confidence);
        }

        @Override
        default void check(String phase) {
            TrialChecks.check(phase, log());
        }
    }

    /** A row for each failure, with its time. */
    record TimeLog(PhaseLog stored, FailureLog log) implements PlainLog {
        @Override
        public PhaseSource with(FailureLog other) {
            return new TimeLog(stored, other);
        }
    }

    /** The failures in each interval of time. */
    record CountLog(PhaseLog stored, FailureLog log) implements Counts {
        @Override
        public PhaseSource with(FailureLog other) {
            return new CountLog(stored, other);
        }
    }

    /** A row for each trial that failed. */
    record TrialLog(PhaseLog stored, FailureLog log) implements Trials {
        @Override
        public PhaseSource with(FailureLog other) {
            return new TrialLog(stored, other);
        }

        /** Each trial is an interval of its own. */
        @Override
        public List<Interval> intervals() {
            Set<Double> failed = DoubleStream.of(log.failureTimes()).boxed().collect(Collectors.toSet());
            return Lazy.of((int) length(), i -> {
                double trial = log.startTime() + 1 + i;
                return new Interval(trial, failed.contains(trial) ? 1 : 0);
            });
        }
    }

    /** The trials that failed in each configuration. */
    record TrialCounts(PhaseLog stored, FailureLog log) implements Trials, Counts {
        @Override
        public PhaseSource with(FailureLog other) {
            return new TrialCounts(stored, other);
        }
    }
}
