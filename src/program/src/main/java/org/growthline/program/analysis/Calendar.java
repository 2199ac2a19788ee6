package org.growthline.program.analysis;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.growthline.engine.Figures;
import org.growthline.engine.planning.Timeline;
import org.growthline.program.record.plans.PaceBuilder;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.program.scoring.Meters;
import org.growthline.program.scoring.PhaseData;
import org.growthline.program.scoring.ScoredProgram;

/** Where phases fall in time: in days since 1970 if anything has a date, and otherwise in days from the start. Real dates overrule the schedule. */
public record Calendar(List<Span> spans, boolean dated) {
    /** Past this, a date could not be written. */
    private static final double LAST_DAY = 1_000_000;
    /** A chart rounds its times, and one at a phase's end must not slip past the pause that follows. */
    public static final double ROUNDING = 1e-6;

    /** A test time, and the day on which it is reached. */
    public record Moment(double time, double day) {}

    /**
     * One phase.
     *
     * @param known how far a running phase has really got; otherwise its start
     * @param late whether it cannot start on its date, because the phase before runs past it
     * @param real whether it ended on a day that is on record
     */
    public record Span(Moment start, Moment known, Moment end, boolean late, boolean real) {
        double day(double time) {
            Moment from = time <= known.time && known.time > start.time ? start : known;
            Moment to = time <= known.time || known.time >= end.time ? known : end;
            return to.time == from.time
                    ? from.day
                    : from.day + (to.day - from.day) * (time - from.time) / (to.time - from.time);
        }

        Span endingBy(double day) {
            double shift = day - end.day;
            Moment moved = new Moment(start.time, start.day + shift);
            return new Span(moved, moved, new Moment(end.time, day), false, real);
        }
    }

    /** The plan's own calendar; empty without a schedule. */
    public static Optional<Calendar> of(List<PlanDocument.Pace> paces, Timeline timeline) {
        List<Span> spans = new ArrayList<>();
        for (int i = 0; i < paces.size() && paces.size() == timeline.phases().size(); i++) {
            spans.add(scheduled(
                    spans, paces, timeline.start(i), timeline.phases().get(i).endTime()));
        }
        return checked(spans, !paces.isEmpty() && paces.get(0).startDate() != null);
    }

    /** The calendar as the test has really gone. Without a schedule, the phases to come run at the pace so far, with no pauses. */
    static Optional<Calendar> of(List<PlanDocument.Pace> schedule, ScoredProgram program) {
        List<PhaseData> phases = program.phases();
        List<PlanDocument.Pace> paces = schedule.size() == phases.size() ? schedule : paceSoFar(program);
        if (paces.isEmpty()) {
            return Optional.empty();
        }
        boolean dated = paces.get(0).startDate() != null;
        List<Span> spans = new ArrayList<>();
        for (PhaseData phase : phases) {
            Span span = scheduled(spans, paces, phase.startTime(), phase.endTime());
            if (phase.lastDay() != null) {
                span = real(phase, span, program.meters());
                // Earlier phases that have no date of their own give way to this one's.
                for (int i = spans.size() - 1; i >= 0 && !spans.get(i).real; i--) {
                    double next = (i == spans.size() - 1 ? span : spans.get(i + 1)).start.day;
                    if (!dated || spans.get(i).end.day > next) {
                        spans.set(
                                i, spans.get(i).endingBy(next - 7 * paces.get(i).pauseWeeks()));
                    }
                }
                dated = true;
            }
            spans.add(span);
        }
        return checked(spans, dated);
    }

    /** The day on which a test time is reached, or with {@code leaving} the day on which testing goes on from it. */
    public double day(double time, boolean leaving) {
        return spans.stream()
                .filter(span ->
                        leaving ? time < span.end.time * (1 - ROUNDING) : time <= span.end.time * (1 + ROUNDING))
                .findFirst()
                .orElse(spans.get(spans.size() - 1))
                .day(time);
    }

    public String describe(double day) {
        return dated
                ? LocalDate.ofEpochDay(Math.round(day)).toString()
                : "week " + Figures.exact(Math.rint(day / 7 * 10) / 10);
    }

    /** When a phase, counted from 1, ends. */
    public String end(int phase) {
        return describe(spans.get(phase - 1).end.day);
    }

    private static Optional<Calendar> checked(List<Span> spans, boolean dated) {
        return spans.isEmpty()
                        || !spans.stream()
                                .allMatch(span ->
                                        Math.abs(span.start.day) < LAST_DAY && Math.abs(span.end.day) < LAST_DAY)
                ? Optional.empty()
                : Optional.of(new Calendar(List.copyOf(spans), dated));
    }

    private static Span scheduled(List<Span> before, List<PlanDocument.Pace> paces, double startTime, double endTime) {
        int i = before.size();
        PlanDocument.Pace pace = paces.get(i);
        double free =
                i == 0 ? 0 : before.get(i - 1).end.day + 7 * paces.get(i - 1).pauseWeeks();
        double wanted =
                pace.startDate() == null ? free : (double) pace.startDate().toEpochDay();
        Moment start = new Moment(startTime, i == 0 ? wanted : Math.max(free, wanted));
        return new Span(
                start,
                start,
                new Moment(endTime, start.day + 7 * (endTime - startTime) / pace.weeklyTime()),
                start.day >= wanted + 1,
                false);
    }

    private static Span real(PhaseData phase, Span scheduled, Meters meters) {
        double last = lastDay(phase);
        double length = scheduled.end.day - scheduled.start.day;
        double first = phase.dated()
                ? firstDay(phase, meters)
                : Math.max(
                        last - length,
                        phase.after() == null
                                ? -LAST_DAY
                                : (double) phase.after().toEpochDay());
        Moment start = new Moment(phase.startTime(), first);
        Moment known = new Moment(phase.data().log().endTime(), last);
        double left = (phase.endTime() - known.time) / (phase.endTime() - phase.startTime());
        return new Span(start, known, new Moment(phase.endTime(), last + left * length), false, phase.closed());
    }

    private static double lastDay(PhaseData phase) {
        return (double) requireNonNull(phase.lastDay()).toEpochDay();
    }

    /** The last day on which the meters still stood where the phase before left them. */
    private static double firstDay(PhaseData phase, Meters meters) {
        LocalDate first = phase.after();
        for (LocalDate date : meters.dates()) {
            if (first == null || (date.isAfter(first) && meters.total(date) <= meters.total(phase.after()))) {
                first = date;
            } else if (date.isAfter(first)) {
                break;
            }
        }
        return (double) requireNonNull(first).toEpochDay();
    }

    private static List<PlanDocument.Pace> paceSoFar(ScoredProgram program) {
        List<PhaseData> dated =
                program.phases().stream().filter(PhaseData::dated).toList();
        double time = dated.stream().mapToDouble(phase -> phase.data().length()).sum();
        double days = dated.stream()
                .mapToDouble(phase -> Math.max(1, lastDay(phase) - firstDay(phase, program.meters())))
                .sum();
        return dated.isEmpty()
                ? List.of()
                : Collections.nCopies(
                        program.phases().size(),
                        PaceBuilder.builder()
                                .startDate(null)
                                .units(1)
                                .perWeek(7 * time / days)
                                .delayWeeks(null)
                                .pauseWeeks(0)
                                .build());
    }
}
