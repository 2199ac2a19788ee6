package org.growthline.logs.plain;

import java.util.List;
import org.growthline.engine.Figures;
import org.growthline.engine.Magnitudes;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Codes;
import org.growthline.program.record.logs.FailureLog;

/** Settles where a phase ends, and holds its rows between its start and that end. */
final class PhaseSpan {
    private final PhaseContext context;
    private final ReadingAccount remarks;
    private final double start;
    private boolean known = true;

    PhaseSpan(PhaseContext context, ReadingAccount remarks) {
        this.context = context;
        this.remarks = remarks;
        this.start = context.startTime();
        Double given = context.endTime();
        if (given != null && !(given > start && given >= Magnitudes.SMALLEST && given <= Magnitudes.LARGEST)) {
            remarks.refuse(
                    "endTime",
                    "The end time must be above " + Figures.exact(start) + ", where the " + context.span().noun
                            + " starts." + context.span().cumulative);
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
        return Figures.count(log.failures(), "failure")
                + (log.hasCounts()
                        ? " in " + Figures.count(log.intervals().size(), "interval") + (known ? " over " + time : "")
                        : (known ? " in " + time : "")
                                + (times.length == 0
                                        ? ""
                                        : (times.length == 1 ? ", at " : ", the last at ")
                                                + Figures.exact(times[times.length - 1])));
    }

    static List<Double> markers(List<Entry> entries, Codes.Kind kind, double after, double upTo) {
        return entries.stream()
                .filter(e -> e.kind == kind && e.time > after && e.time <= upTo)
                .map(e -> e.time)
                .distinct()
                .sorted()
                .toList();
    }

    /** Never the last failure: that would drop the time run after it, and overstate the failure rate. */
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
            remarks.refuse(
                    "endTime",
                    "Give the cumulative test time at which the " + context.span().noun
                            + " ended, or add an End row. It cannot be guessed from the last failure.");
            known = false;
            return Magnitudes.LARGEST;
        }
        if (given != null && !marked.isEmpty() && !marked.contains(given)) {
            remarks.note("The file marks the end at " + Figures.exact(inFile) + ". The end time given, "
                    + Figures.exact(given) + ", was used instead.");
        }
        if (marked.size() > 1) {
            remarks.note(
                    "The file marks " + marked.size() + " " + context.span().noun + " ends." + context.span().unsplit);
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
        String time = "The time " + Cells.quoted(entry.writtenTime)
                + (Cells.bare(entry.writtenTime).startsWith(Cells.bare(Figures.plain(entry.time)))
                        ? ""
                        : " (" + Figures.exact(entry.time) + " cumulative)");
        remarks.refuse(
                entry.line,
                entry.time < Magnitudes.SMALLEST
                        ? "A failure cannot be at time zero. Give the time run before it, or mark the row X if it was found before the test."
                        : entry.time <= start
                                ? time + " is not after the phase's start at " + Figures.exact(start)
                                        + ", and no earlier phase holds this row. Correct it, change the time base, or upload the file at its first phase and split it."
                                : time + " is after the " + context.span().noun + "'s end at " + Figures.exact(end)
                                        + ". Correct the time or the end" + context.span().orSplit + ".");
    }
}
