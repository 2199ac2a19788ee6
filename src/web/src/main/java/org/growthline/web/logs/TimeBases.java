package org.growthline.web.logs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.growthline.engine.Figures;
import org.growthline.web.logs.Choices.TimeBase;

/** Decides what a file's times count from, and makes them cumulative over the program. */
final class TimeBases {
    private final List<Entry> entries;
    private final Context context;
    private final Findings findings;
    private final boolean grouped;
    private final double start;

    TimeBases(List<Entry> entries, Context context, Findings findings, boolean grouped) {
        this.entries = entries;
        this.context = context;
        this.findings = findings;
        this.grouped = grouped;
        this.start = context.startTime();
    }

    /** A time with the noise of binary sums removed, so that gaps of 0.1 and 0.2 end at 0.3. */
    static double tidy(double time) {
        return Double.isFinite(time)
                ? BigDecimal.valueOf(time).round(new MathContext(14)).doubleValue()
                : time;
    }

    /** The base, where neither the user nor the heading has said. */
    TimeBase decide(boolean gapsPossible) {
        double[] written = entries.stream()
                .filter(e -> e.timed() && e.kind == Codes.Kind.FAILURE)
                .mapToDouble(e -> e.time)
                .toArray();
        double marked = entries.stream()
                .filter(e -> e.timed() && e.kind == Codes.Kind.END)
                .mapToDouble(e -> e.time)
                .max()
                .orElse(Double.POSITIVE_INFINITY);
        double length = context.endTime() != null ? context.endTime() - start : marked;
        boolean disordered = IntStream.range(1, written.length)
                .anyMatch(i -> written[i] < written[i - 1] || (grouped && written[i] == written[i - 1]));
        double sum = tidy(DoubleStream.of(written).sum());
        if (gapsPossible && disordered && sum <= tidy(length)) {
            throw findings.ask(
                    "times",
                    "The times are out of order, and their sum of " + Figures.exact(sum)
                            + " fits the phase. They could be times between failures, or unsorted times. Choose the time base: between, "
                            + (start > 0 ? "since-phase-start " : "") + "or cumulative.");
        }
        List<Entry> timed = entries.stream()
                .filter(e -> e.timed() && e.counts() && e.time > 0 && (e.kind == Codes.Kind.FAILURE || e.time < start))
                .toList();
        List<Entry> early = timed.stream().filter(e -> e.time <= start).toList();
        boolean fitsSinceStart = start > 0 && timed.stream().allMatch(e -> e.time <= length);
        if (early.isEmpty() && marked > start) {
            if (fitsSinceStart && !timed.isEmpty() && marked != context.startTime() + length) {
                findings.notes.add(
                        "The times were taken as cumulative over the program, since all lie after this phase's start. If they count from that start, change the time base.");
            }
            return context.endTime() != null && start > 0 && marked == tidy(length) && fitsSinceStart
                    ? sinceStart()
                    : TimeBase.CUMULATIVE;
        }
        if (!fitsSinceStart || (!grouped && repeatsEarlierPhases(early) && early.size() > 2)) {
            return TimeBase.CUMULATIVE;
        }
        if ((early.size() == 1 && timed.size() > 4)
                || (!grouped && repeatsEarlierPhases(early))
                || (Double.isInfinite(length) && early.size() < timed.size())) {
            throw findings.ask(
                    "times",
                    "The time " + Cells.quoted(early.get(0).writtenTime) + " on line "
                            + early.get(0).line.number() + " lies before this phase's start at " + Figures.exact(start)
                            + ". The times could count from that start, or over the whole program. Choose the time base: since-phase-start or cumulative.");
        }
        return sinceStart();
    }

    void convert(TimeBase base) {
        double clock = start;
        for (Entry entry : entries) {
            if (base == TimeBase.SINCE_PHASE_START && start > 0) {
                entry.time = tidy(start + entry.time);
            } else if (base == TimeBase.BETWEEN && entry.timed()) {
                clock = tidy(clock + entry.time);
                entry.time = clock;
            } else if (base == TimeBase.BETWEEN && entry.excluded != null) {
                findings.notes.add("The excluded row on line " + entry.line.number()
                        + " has no readable gap, so the next gap was counted from the row before it.");
            }
        }
    }

    /** Drops the rows of a whole-history export that earlier phases hold already. */
    List<Entry> withoutRepeats() {
        if (start == 0) {
            return entries;
        }
        boolean history = grouped
                ? entries.stream().anyMatch(e -> e.time == start)
                : repeatsEarlierPhases(entries.stream()
                        .filter(e -> e.countsAsFailure() && e.time <= start)
                        .toList());
        Predicate<Entry> repeated = e -> e.time <= start
                && (e.marker()
                        || (history
                                && (grouped
                                        || e.excluded != null
                                        || (context.stores(e.time) && (e.kind != Codes.Kind.FIX || e.time < start)))));
        List<Entry> repeats = entries.stream().filter(repeated).toList();
        repeats.forEach(e -> findings.skipped.add(Skipped.of(e.line, "belongs to an earlier phase")));
        if (history) {
            findings.notes.add("Rows up to " + Figures.exact(start) + " repeat earlier phases (" + repeats.size()
                    + " of them) and are not counted again.");
        }
        return entries.stream().filter(repeated.negate()).toList();
    }

    private TimeBase sinceStart() {
        findings.notes.add("The times were counted from this phase's start at " + Figures.exact(start)
                + ", because only that way do they fit the phase.");
        return TimeBase.SINCE_PHASE_START;
    }

    private boolean repeatsEarlierPhases(List<Entry> early) {
        return !early.isEmpty()
                && 2 * early.stream().filter(e -> context.stores(e.time)).count() > early.size();
    }
}
