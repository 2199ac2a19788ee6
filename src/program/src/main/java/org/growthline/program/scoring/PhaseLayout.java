package org.growthline.program.scoring;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.Magnitudes;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.planning.Timeline;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.tracking.Interval;
import org.growthline.program.Lazy;
import org.growthline.program.Words;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.decisions.FixesAtEnd;
import org.growthline.program.record.decisions.PhaseEnd;
import org.growthline.program.record.incidents.Incident;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.logs.FailureLogBuilder;
import org.growthline.program.record.logs.PhaseLog;
import org.growthline.program.record.logs.Row;
import org.growthline.program.scoring.PhaseData.State;
import org.jspecify.annotations.Nullable;

/** Lays plain logs and dated incidents out along the plan's phases. */
final class PhaseLayout {
    private final ProgramState state;
    private final Meters meters;
    private final List<ScoredIncident> incidents;
    private final List<PhaseData> phases = new ArrayList<>();

    private PhaseLayout(ProgramState state, Meters meters, List<ScoredIncident> incidents) {
        this.state = state;
        this.meters = meters;
        this.incidents = incidents;
    }

    /** Throws {@link InvalidInputException} if the data do not fit the plan or each other. */
    static List<PhaseData> of(ProgramState state, Timeline planned, Meters meters, List<ScoredIncident> incidents) {
        int count = planned.phases().size();
        state.logs().stream().filter(log -> log.phase() > count).findFirst().ifPresent(log -> {
            throw new InvalidInputException("phases", Words.of("scored.phaseHasLog", log.phase()));
        });
        state.decisions().phaseEnds().stream()
                .filter(end -> end.phase() > count)
                .findFirst()
                .ifPresent(end -> {
                    throw new InvalidInputException("phases", Words.of("scored.phaseIsClosed", end.phase()));
                });
        PhaseLayout layout = new PhaseLayout(state, meters, incidents);
        for (int i = 0; i < count; i++) {
            Phase phase = planned.phases().get(i);
            layout.add(phase, phase.endTime() - planned.start(i));
        }
        return List.copyOf(layout.phases);
    }

    private void add(Phase planned, double plannedLength) {
        int number = phases.size() + 1;
        PhaseData before = phases.isEmpty() ? null : phases.get(phases.size() - 1);
        double start = before == null ? 0 : before.endTime();
        LocalDate after = before == null || !before.closed() ? null : before.lastDay();
        PhaseEnd end = state.decisions().end(number);
        PhaseLog stored = state.log(number);
        boolean datable = stored == null && (before == null || (after != null && before.counted()));
        LocalDate lastDay = end != null ? end.date() : datable ? meters.lastDate() : null;
        PhaseSource source = stored != null
                ? PhaseSource.of(state.kind(), stored, start)
                : (datable && lastDay != null) ? placed(start, after, lastDay, end == null) : null;
        FailureLog log = source == null ? null : source.log();
        if (end != null) {
            checkEnd(planned.name(), end, log != null, datable);
        }
        boolean running = stored != null ? stored.annotations().running() : end == null;
        double expected = planned.endTime() > start ? planned.endTime() : start + plannedLength;
        FixesAtEnd fixes = stored != null
                ? stored.annotations().fixes()
                : state.decisions().lastEnd(number).map(PhaseEnd::fixes).orElse(FixesAtEnd.ALL);
        PhaseData phase = PhaseDataBuilder.builder()
                .number(number)
                .name(planned.name())
                .state(log == null ? State.PLANNED : running ? State.RUNNING : State.CLOSED)
                .startTime(start)
                .endTime(log == null ? expected : running ? Math.max(expected, log.endTime()) : log.endTime())
                .counted(log != null && (before == null || before.counted()))
                .source(source)
                .fixes(fixes)
                .after(after)
                .lastDay(log == null || (running && stored != null) ? null : lastDay)
                .build();
        if (log != null) {
            check(phase, log);
        }
        phases.add(phase);
    }

    /** The incidents after one day and up to another, or all later ones while the phase runs. Null if the units did not run then. */
    private @Nullable PhaseSource placed(double start, @Nullable LocalDate after, LocalDate lastDay, boolean running) {
        double offset = start - meters.total(after);
        double reached = offset + meters.total(lastDay);
        double end = FailureLog.tidy(reached);
        if (meters.total(lastDay) <= meters.total(after) || end <= start || end < Magnitudes.SMALLEST) {
            return null;
        }
        List<ScoredIncident> within = incidents.subList(
                after == null ? 0 : countUpTo(after), running ? incidents.size() : countUpTo(lastDay));
        double[] times = new double[within.size()];
        Map<LocalDate, String> days = new HashMap<>();
        Map<String, Double> effectiveness = new LinkedHashMap<>();
        for (int i = 0; i < times.length; i++) {
            ScoredIncident one = within.get(i);
            Incident incident = one.scored();
            double placed = offset + meters.place(incident);
            // The date decides the phase, even where the meters had not moved since the last one ended.
            times[i] = placed >= reached ? end : Math.min(end, Math.max(start == 0 ? 0 : Math.nextUp(start), placed));
            Row row = one.row(times[i], days.computeIfAbsent(incident.date(), LocalDate::toString));
            if (row.counts()
                    && row.mode() != null
                    && incident.fixEffectiveness() != null
                    && row.classification() != Classification.A) {
                effectiveness.put(
                        FailureLog.assessedName(row.classification(), row.mode()), incident.fixEffectiveness());
            }
        }
        List<Row> rows = Lazy.picked(
                Lazy.of(times.length, i -> {
                    ScoredIncident one = within.get(i);
                    return one.row(times[i], requireNonNull(days.get(one.date())));
                }),
                Lazy.order(times));
        return new PhaseSource.DatedIncidents(FailureLogBuilder.builder()
                .startTime(start)
                .endTime(end)
                .rows(rows)
                .intervals(List.of())
                .fixEffectiveness(effectiveness)
                .analysisPoints(List.of())
                .relative(false)
                .build());
    }

    private int countUpTo(LocalDate day) {
        return -1
                - Collections.binarySearch(
                        Lazy.mapped(incidents, ScoredIncident::date), day, (date, last) -> date.isAfter(last) ? 1 : -1);
    }

    private void checkEnd(String name, PhaseEnd end, boolean hasData, boolean datable) {
        phases.stream()
                .filter(earlier -> earlier.closed()
                        && earlier.lastDay() != null
                        && !end.date().isAfter(earlier.lastDay()))
                .findFirst()
                .ifPresent(earlier -> {
                    throw new InvalidInputException(
                            "endDate", Words.of("scored.endsTooEarly", name, earlier.name(), earlier.lastDay()));
                });
        if (!hasData) {
            throw new InvalidInputException(
                    "endDate",
                    datable
                            ? Words.of("scored.noTestTime", name, end.date())
                            : Words.of("scored.earlierPhaseUndated", name));
        }
    }

    private void check(PhaseData phase, FailureLog log) {
        phases.stream().filter(PhaseData::running).findFirst().ifPresent(open -> {
            throw new InvalidInputException("running", Words.of("scored.runningBeforeLog", open.name(), phase.name()));
        });
        double first = DoubleStream.concat(
                        log.rows().stream()
                                .filter(Row::countsAsFailure)
                                .limit(1)
                                .mapToDouble(Row::time),
                        log.intervals().stream().limit(1).mapToDouble(Interval::endTime))
                .min()
                .orElse(log.endTime());
        if (first <= phase.startTime()) {
            throw new InvalidInputException(
                    "endTime",
                    Words.of(
                            "scored.startsAfterData",
                            phase.name(),
                            Figures.exact(phase.startTime()),
                            Figures.exact(first)));
        }
    }
}
