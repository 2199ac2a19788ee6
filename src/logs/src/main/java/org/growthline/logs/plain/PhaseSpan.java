package org.growthline.logs.plain;

import java.util.List;
import org.growthline.engine.Figures;
import org.growthline.engine.Magnitudes;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Codes;
import org.growthline.program.Words;
import org.growthline.program.record.logs.FailureLog;

/** Settles where a phase ends, and holds its rows between its start and that end. */
final class PhaseSpan {
    private final PhaseContext context;
    private final ReadingAccount account;
    private final double start;
    private boolean endKnown = true;

    PhaseSpan(PhaseContext context, ReadingAccount account) {
        this.context = context;
        this.account = account;
        this.start = context.startTime();
        Double given = context.endTime();
        if (given != null && !(given > start && given >= Magnitudes.SMALLEST && given <= Magnitudes.LARGEST)) {
            account.refuse("endTime", context.span().words("logTimes.endTooEarly", Figures.exact(start)));
        }
    }

    /** The end, for entries whose times are cumulative by now. */
    double settle(List<Entry> entries, boolean grouped) {
        double end = end(entries, grouped);
        entries.forEach(entry -> checkInside(entry, grouped, end));
        return end;
    }

    /** Such as "3 failures in 500 hours, the last at 210". Its last figure tells apart readings that differ only in their times. */
    String outcome(FailureLog log, String unit) {
        double[] times = log.failureTimes();
        String time = Figures.exact(FailureLog.tidy(log.endTime() - start)) + (unit.isEmpty() ? "" : " " + unit);
        String failures = Figures.count(log.failures(), "failure");
        if (log.hasCounts()) {
            String intervals = Figures.count(log.intervals().size(), "interval");
            return endKnown
                    ? Words.of("logTimes.countsOverTime", failures, intervals, time)
                    : Words.of("logTimes.failuresIn", failures, intervals);
        }
        String total = endKnown ? Words.of("logTimes.failuresIn", failures, time) : failures;
        return times.length == 0
                ? total
                : Words.of(
                        times.length == 1 ? "logTimes.onlyFailureAt" : "logTimes.lastFailureAt",
                        total,
                        Figures.exact(times[times.length - 1]));
    }

    static List<Double> markers(List<Entry> entries, Codes.Kind kind, double after, double upTo) {
        return entries.stream()
                .filter(e -> e.kind == kind && e.time > after && e.time <= upTo)
                .map(e -> e.time)
                .distinct()
                .sorted()
                .toList();
    }

    /** The end is never taken to be the last failure. That would drop the time run after it, and overstate the failure rate. */
    private double end(List<Entry> entries, boolean grouped) {
        List<Double> marked = markers(entries, Codes.Kind.END, start, Double.MAX_VALUE);
        double inFile = !marked.isEmpty()
                ? marked.get(marked.size() - 1)
                : grouped
                        ? entries.stream()
                                .filter(e -> e.timed() && !e.marker())
                                .mapToDouble(e -> e.time)
                                .max()
                                .orElse(0)
                        : 0;
        Double given = context.endTime();
        if (given == null && inFile <= Math.max(start, Magnitudes.SMALLEST)) {
            account.refuse("endTime", context.span().words("logTimes.endMissing"));
            endKnown = false;
            return Magnitudes.LARGEST;
        }
        if (given != null && !marked.isEmpty() && !marked.contains(given)) {
            account.note(Words.of("logTimes.endOverruled", Figures.exact(inFile), Figures.exact(given)));
        }
        if (marked.size() > 1) {
            account.note(context.span().words("logTimes.severalEnds", marked.size()));
        }
        return given != null ? given : Math.min(inFile, Magnitudes.LARGEST);
    }

    private void checkInside(Entry entry, boolean grouped, double end) {
        if (!entry.counts()
                || !entry.timed()
                || (entry.time >= Magnitudes.SMALLEST && entry.time > start && entry.time <= end)
                || (entry.time == start && (grouped ? entry.count == 0 : entry.kind == Codes.Kind.FIX && start > 0))) {
            return;
        }
        boolean asWritten = Cells.bare(entry.writtenTime).startsWith(Cells.bare(Figures.plain(entry.time)));
        String time = asWritten
                ? Cells.quoted(entry.writtenTime)
                : Words.of("logTimes.withCumulative", Cells.quoted(entry.writtenTime), Figures.exact(entry.time));
        account.refuse(
                entry.line,
                entry.time < Magnitudes.SMALLEST
                        ? Words.of("logTimes.failureAtZero")
                        : entry.time <= start
                                ? Words.of("logTimes.notAfterStart", time, Figures.exact(start))
                                : context.span().words("logTimes.afterEnd", time, Figures.exact(end)));
    }
}
