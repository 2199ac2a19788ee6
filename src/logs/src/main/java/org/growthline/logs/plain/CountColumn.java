package org.growthline.logs.plain;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.growthline.engine.Figures;
import org.growthline.engine.projection.ModeNames;
import org.growthline.engine.tracking.Interval;
import org.growthline.logs.Choices.Counts;
import org.growthline.logs.Question;
import org.growthline.logs.Role;
import org.growthline.logs.Unanswered;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Codes;
import org.growthline.logs.cells.Headings;
import org.growthline.logs.columns.Columns;
import org.growthline.logs.table.SideTable;
import org.growthline.program.Limits;
import org.growthline.program.TooLargeException;
import org.growthline.program.record.logs.CountLine;
import org.jspecify.annotations.Nullable;

/** Reads a column of failure counts: as grouped data, or as so many failures at each row's time. */
final class CountColumn {
    private static final Pattern SHARE = Pattern.compile("\\d{1,6}");

    private final List<Entry> entries;
    private final Columns columns;
    private final PhaseContext context;
    private final ReadingAccount remarks;
    private final boolean grouped;
    private final boolean atTimes;
    private boolean totalled;

    CountColumn(List<Entry> entries, Columns columns, PhaseContext context, ReadingAccount remarks) {
        this.entries = entries;
        this.columns = columns;
        this.context = context;
        this.remarks = remarks;
        List<Entry> rows = entries.stream().filter(e -> !e.marker()).toList();
        Counts chosen = columns.options().counts();
        boolean counted = columns.has(Role.COUNT) && !rows.isEmpty() && (chosen != null || !oneEach(rows));
        this.atTimes = counted
                && (chosen == Counts.AT_TIME || (chosen == null && rows.stream().allMatch(e -> e.from == e.time)));
        this.grouped = counted && !atTimes;
        if (grouped) {
            doubtGaps(rows);
        }
        if (!columns.has(Role.COUNT) && columns.profile(Role.TIME).spans() && !columns.chosen(Role.COUNT)) {
            remarks.ask(columns.whether(
                    Role.COUNT,
                    "The times are ranges, and no column was recognised as the number of failures in each. Which is it?",
                    "None: each row is one failure, at the end of its range",
                    columns.unread()));
        }
    }

    boolean grouped() {
        return grouped;
    }

    /** For entries whose times are cumulative by now. */
    void settle() {
        if (!grouped && !atTimes) {
            return;
        }
        List<Entry> rows = entries.stream()
                .filter(e -> e.countsAsFailure() && e.timed())
                .sorted(Comparator.comparingDouble(e -> e.time))
                .toList();
        for (Entry row : rows) {
            if (!(row.count >= 0 && row.count == Math.rint(row.count))) {
                remarks.refuse(
                        row.line,
                        "The number of failures "
                                + (row.line.has(columns.index(Role.COUNT))
                                        ? Cells.quoted(columns.cell(row.line, Role.COUNT)) + " is not a whole number"
                                        : "is missing")
                                + ". Write 0 for an interval without failures.");
                row.count = Double.NaN;
            }
        }
        if (atTimes) {
            repeat(rows);
        } else {
            perInterval(rows);
        }
    }

    /** Whether counts per interval can be kept by mode. If they name modes and cannot, a note says why, and they still serve for tracking. */
    boolean byMode(SideTable side) {
        List<Entry> rows = entries.stream().filter(e -> e.counts() && e.names()).toList();
        if (rows.stream().allMatch(e -> e.mode == null && e.classification == null)) {
            return false;
        }
        String obstacle = totalled
                ? "The counts are a running total. Give those of each interval."
                : rows.stream()
                                        .filter(Entry::countsAsFailure)
                                        .mapToDouble(e -> e.count)
                                        .sum()
                                > Limits.ROWS
                        ? "They add up to more than 200,000 failures."
                        : rows.stream()
                                .filter(CountColumn::listsModes)
                                .findFirst()
                                .map(e -> "Line " + e.line.number()
                                        + " seems to list several modes. Give each a row, with its own count.")
                                .orElseGet(() -> modeFault(rows, side));
        if (obstacle != null) {
            remarks.note("The modes and classes are not used, so there is no projection. " + obstacle);
        }
        return obstacle == null;
    }

    /** As "Pump; Cable" does, or "Pump x3, Cable x1" beside a count of 4. */
    private static boolean listsModes(Entry row) {
        if (row.mode == null || !(row.count > 1)) {
            return false;
        }
        int[] shares = SHARE.matcher(row.mode)
                .results()
                .mapToInt(share -> Integer.parseInt(share.group()))
                .toArray();
        return row.mode.contains(";")
                || (shares.length > 1 && IntStream.of(shares).sum() == row.count);
    }

    private @Nullable String modeFault(List<Entry> rows, SideTable side) {
        ReadingAccount tried = new ReadingAccount();
        try {
            new ModeChecks(context, tried).settle(rows.stream().map(Entry::copy).toList(), List.of(), side);
        } catch (TooLargeException many) {
            return many.getMessage();
        }
        return tried.faults().stream()
                .findFirst()
                .map(fault -> "Line " + fault.line() + ": " + fault.message())
                .orElse(null);
    }

    /** The intervals up to the phase's end. Rows that share an end are added together, unless they are kept by mode. */
    List<Interval> intervals(double endTime, boolean byMode) {
        TreeMap<Double, Integer> counts = new TreeMap<>();
        entries.stream()
                .filter(e -> e.kind == Codes.Kind.FAILURE && e.timed() && e.time <= endTime && e.time > 0)
                .forEach(e -> counts.merge(e.time, e.countsAsFailure() && !byMode ? (int) e.count : 0, Integer::sum));
        if (!byMode
                && counts.size()
                        < entries.stream()
                                .filter(e -> e.countsAsFailure() && e.timed() && e.time <= endTime && e.time > 0)
                                .count()) {
            remarks.note("Rows that share a time were added together.");
        }
        if (counts.putIfAbsent(endTime, 0) == null) {
            remarks.note("The last interval ends before the " + context.span().noun
                    + " does, so the rest was taken as free of failures.");
        }
        return counts.entrySet().stream()
                .map(count -> new Interval(count.getKey(), count.getValue()))
                .toList();
    }

    /** A column that numbers the rows, or has 1 beside each named mode, only accompanies exact times. */
    private boolean oneEach(List<Entry> rows) {
        boolean ones = columns.has(Role.MODE)
                && !inIntervals(rows)
                && rows.stream().allMatch(e -> e.count == 1 || !e.line.has(columns.index(Role.COUNT)));
        boolean numbered = rows.size() > 2
                && IntStream.range(0, rows.size()).allMatch(i -> rows.get(i).count == i + 1)
                && (running() || columns.has(Role.MODE));
        if (ones || numbered) {
            remarks.note(Cells.quoted(columns.name(Role.COUNT))
                    + " adds one failure on each row, so the times were taken as exact.");
        }
        return ones || numbered;
    }

    /** Counts by mode can all be 1 by chance. */
    private boolean inIntervals(List<Entry> rows) {
        return rows.stream().anyMatch(row -> row.from < row.time)
                || evenOnceEach(rows)
                || (rows.size() > 3 && columns.profile(Role.TIME).even());
    }

    /** Intervals are stored by their ends alone, so time between two of them would pass for time without failures. Whole numbers may leave a step of 1, as 0-80 and 81-150 do. */
    private void doubtGaps(List<Entry> rows) {
        List<Entry> spans = rows.stream()
                .filter(e -> e.from < e.time)
                .sorted(Comparator.comparingDouble(e -> e.time))
                .toList();
        IntStream.range(1, spans.size())
                .filter(i -> spans.get(i).time > spans.get(i - 1).time
                        && Math.abs(spans.get(i).from - spans.get(i - 1).time) > 1
                        && !columns.chosen(Role.START))
                .findFirst()
                .ifPresent(i -> remarks.ask(columns.whether(
                        Role.START,
                        "The interval on line " + spans.get(i).line.number() + " starts at "
                                + Figures.exact(spans.get(i).from) + ", and the one before ended at "
                                + Figures.exact(spans.get(i - 1).time)
                                + ". Correct one of them, or go by the ends alone.",
                        "Each interval starts where the last one ended",
                        List.of())));
    }

    /** A row becomes as many failures as it counts, and one that counts none a marker. */
    private void repeat(List<Entry> rows) {
        if (rows.stream().mapToDouble(row -> row.count).sum() > Limits.ROWS
                || rows.stream().anyMatch(row -> row.count > Limits.ROWS)) {
            remarks.refuse(
                    "counts",
                    "The counts add up to more than 200,000 failures. Read them as failures in each interval.");
            return;
        }
        List<Entry> all = new ArrayList<>();
        for (Entry entry : entries) {
            all.add(entry);
            for (int i = 1;
                    entry.countsAsFailure() && entry.timed() && i < entry.count && all.size() < 2 * Limits.ROWS;
                    i++) {
                all.add(entry);
            }
        }
        rows.stream().filter(row -> row.count == 0).forEach(row -> row.kind = Codes.Kind.NOTHING);
        entries.clear();
        entries.addAll(all);
    }

    private void perInterval(List<Entry> rows) {
        Counts counts = columns.options().counts() != null ? columns.options().counts() : decide(rows);
        double first =
                counts == Counts.RUNNING_OVER_PROGRAM && !rows.isEmpty() && rows.get(0).time > context.startTime()
                        ? requireNonNullElse(context.earlierFailures(), 0)
                        : 0;
        Map<String, Double> totals = new HashMap<>();
        for (Entry row : counts == Counts.PER_INTERVAL ? List.<Entry>of() : rows) {
            double total = row.count;
            double before =
                    requireNonNullElse(totals.put(counts == Counts.RUNNING_BY_MODE ? mode(row) : "", total), first);
            if (total < before) {
                remarks.refuse(
                        row.line,
                        "The running total falls from " + Figures.exact(before) + " to " + Figures.exact(total)
                                + ". Correct it, or read the column as failures in each interval.");
            }
            row.count = total - before;
        }
        if (rows.stream().mapToDouble(row -> row.count).sum() > CountLine.MOST_FAILURES) {
            remarks.refuse(
                    Role.COUNT.parameter(),
                    "The counts add up to more than ten million failures. Check that this column holds counts.");
        }
        totalled = counts != Counts.PER_INTERVAL && counts != Counts.RUNNING_BY_MODE;
    }

    private Counts decide(List<Entry> rows) {
        if (running()
                && rows.stream().map(CountColumn::mode).distinct().count() > 1
                && rows.stream().mapToDouble(row -> row.time).distinct().count() < rows.size()) {
            throw new Unanswered(Question.of(
                    "counts",
                    "Is the running total each mode's own, or that of all modes?",
                    Counts.RUNNING_BY_MODE,
                    Counts.RUNNING));
        }
        if (running()) {
            int earlier = requireNonNullElse(context.earlierFailures(), 0);
            if (earlier > 0
                    && !rows.isEmpty()
                    && rows.get(0).time > context.startTime()
                    && rows.get(0).count >= earlier) {
                throw new Unanswered(Question.of(
                        "counts",
                        "Does the running total include the " + earlier + " failures of earlier phases?",
                        Counts.RUNNING_OVER_PROGRAM,
                        Counts.RUNNING));
            }
            return Counts.RUNNING;
        }
        boolean besideRunning =
                columns.table().columns().anyMatch(column -> columns.headed(column, Headings.Meaning::running));
        if (!besideRunning
                && rows.size() >= 3
                && rows.get(rows.size() - 1).count > rows.get(0).count
                && IntStream.range(1, rows.size()).allMatch(i -> rows.get(i).count >= rows.get(i - 1).count)) {
            throw new Unanswered(Question.of(
                    "counts",
                    "The counts never fall, so they could be a running total.",
                    Counts.RUNNING,
                    Counts.PER_INTERVAL,
                    Counts.AT_TIME));
        }
        if ((columns.has(Role.MODE) || columns.chosen(Role.COUNT))
                && rows.stream().allMatch(row -> Double.isNaN(row.from))
                && !columns.profile(Role.TIME).even()
                && !evenOnceEach(rows)) {
            remarks.ask(Question.of(
                            "counts",
                            "Is each time the end of an interval, or the moment of its failures?",
                            Counts.PER_INTERVAL,
                            Counts.AT_TIME)
                    .requiredIf(false));
        }
        return Counts.PER_INTERVAL;
    }

    /** Counts by mode give each interval's end several times. */
    private static boolean evenOnceEach(List<Entry> rows) {
        double[] ends = rows.stream().mapToDouble(row -> row.time).distinct().toArray();
        return ends.length > 2
                && ends.length < rows.size()
                && IntStream.range(2, ends.length).allMatch(i -> ends[i] - ends[i - 1] == ends[1] - ends[0]);
    }

    private static String mode(Entry row) {
        return row.mode == null ? "" : ModeNames.key(row.classification, row.mode);
    }

    private boolean running() {
        return columns.headed(columns.index(Role.COUNT), Headings.Meaning::running);
    }
}
