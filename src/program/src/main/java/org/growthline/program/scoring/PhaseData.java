package org.growthline.program.scoring;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.growthline.program.ByName;
import org.growthline.program.Lazy;
import org.growthline.program.Words;
import org.growthline.program.record.decisions.FixesAtEnd;
import org.growthline.program.record.logs.CountLine;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.logs.PhaseLog;
import org.growthline.program.record.logs.Row;
import org.jspecify.annotations.Nullable;

/**
 * A phase as it stands. Its failures come from a plain log, or from the incidents dated within it.
 *
 * @param number counted from 1
 * @param endTime its real end if it is closed, and otherwise the expected one
 * @param counted whether it and every phase before it have data, so that it enters the results
 * @param source null while it has no data
 * @param after the day on which the phase before it ended, if that is known
 * @param lastDay the day on which it ended or, while it runs on incidents, that of the latest reading
 */
@ByName
public record PhaseData(
        int number,
        String name,
        State state,
        double startTime,
        double endTime,
        boolean counted,
        @Nullable PhaseSource source,
        FixesAtEnd fixes,
        @Nullable LocalDate after,
        @Nullable LocalDate lastDay) {
    /** How far a phase has got. */
    public enum State {
        PLANNED,
        RUNNING,
        CLOSED
    }

    public boolean running() {
        return state == State.RUNNING;
    }

    public boolean closed() {
        return state == State.CLOSED;
    }

    /** Its source, for a caller that knows that it has one. */
    public PhaseSource data() {
        return requireNonNull(source);
    }

    public @Nullable FailureLog log() {
        return source == null ? null : source.log();
    }

    public Optional<PhaseSource.PlainLog> plainLog() {
        return source instanceof PhaseSource.PlainLog plain ? Optional.of(plain) : Optional.empty();
    }

    /** The upload in use for it; null unless it has a plain log. */
    public @Nullable PhaseLog stored() {
        return plainLog().map(PhaseSource.PlainLog::stored).orElse(null);
    }

    /** Whether it takes its failures from the incidents, and its time from the meters. */
    public boolean dated() {
        return source instanceof PhaseSource.DatedIncidents;
    }

    /** A time that stays within it if its start or end is corrected. A fix that is not in by then is not put in at its end. */
    public double wellInside() {
        return startTime + (endTime - startTime) * (closed() ? 0.5 : 0.01);
    }

    /** Whether a day lies within it, as far as its dates tell. */
    public boolean holds(LocalDate date) {
        return lastDay != null && (after == null || date.isAfter(after)) && (running() || !date.isAfter(lastDay));
    }

    /** How far the stored times have moved since they were read, because the phase's start did. */
    public double shift() {
        return plainLog().map(PhaseSource.PlainLog::shift).orElse(0.0);
    }

    /** For a stored log of counts, its lines with their edits, in the program's present times. */
    public List<CountLine> countLines() {
        return plainLog().orElseThrow().lines();
    }

    public String label() {
        return state == State.PLANNED
                ? Words.of("scored.phasePlanned")
                : !counted
                        ? Words.of("scored.phaseWaiting")
                        : running() ? Words.of("scored.phaseRunning") : Words.of("scored.phaseClosed");
    }

    /** The phase as one scope sees it. */
    public PhaseData only(Predicate<Row> counts) {
        return source == null
                ? this
                : PhaseDataBuilder.builder(this)
                        .source(source.with(
                                source.log().withRows(Lazy.filtered(source.log().rows(), counts))))
                        .build();
    }
}
