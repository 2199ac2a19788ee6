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
import org.growthline.program.Words;
import org.growthline.program.record.logs.CountLine;
import org.jspecify.annotations.Nullable;

/** Reads a column of failure counts: as grouped data, or as so many failures at each row's time. */
final class CountColumn {
    private static final Pattern SHARE = Pattern.compile("\\d{1,6}");

    private final List<Entry> entries;
    private final Columns columns;
    private final PhaseContext context;
    private final ReadingAccount account;
    private final boolean grouped;
    private final boolean atTimes;
    private boolean totalled;

    CountColumn(List<Entry> entries, Columns columns, PhaseContext context, ReadingAccount account) {
        this.entries = entries;
        this.columns = columns;
        this.context = context;
        this.account = account;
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
            account.ask(columns.whether(
                    Role.COUNT, Words.of("logCounts.whichColumn"), Words.of("logCounts.noColumn"), columns.unread()));
        }
    }

    boolean grouped() {
        return grouped;
    }

    /** Checks the counts, and turns them into failures or into each interval's own. The entries' times must already be cumulative. */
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
                account.refuse(
                        row.line,
                        row.line.has(columns.index(Role.COUNT))
                                ? Words.of("logCounts.notWhole", Cells.quoted(columns.cell(row.line, Role.COUNT)))
                                : Words.of("logCounts.missing"));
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
        String obstacle = obstacleToModes(rows, side);
        if (obstacle != null) {
            account.note(Words.of("logCounts.modesNotUsed", obstacle));
        }
        return obstacle == null;
    }

    private @Nullable String obstacleToModes(List<Entry> rows, SideTable side) {
        if (totalled) {
            return Words.of("logCounts.modesWithRunningTotal");
        }
        if (rows.stream()
                        .filter(Entry::countsAsFailure)
                        .mapToDouble(e -> e.count)
                        .sum()
                > Limits.ROWS) {
            return Words.of("logCounts.tooManyByMode");
        }
        return rows.stream()
                .filter(CountColumn::listsModes)
                .findFirst()
                .map(e -> Words.of("logCounts.severalModesInRow", e.line.number()))
                .orElseGet(() -> modeFault(rows, side));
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
                .map(fault -> Words.of("logCounts.faultOnLine", String.valueOf(fault.line()), fault.message()))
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
            account.note(Words.of("logCounts.rowsAdded"));
        }
        if (counts.putIfAbsent(endTime, 0) == null) {
            account.note(context.span().words("logCounts.lastIntervalShort"));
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
            account.note(Words.of("logCounts.oneOnEachRow", Cells.quoted(columns.name(Role.COUNT))));
        }
        return ones || numbered;
    }

    /** Whether the rows look like intervals, in which case counts by mode that are all 1 are a coincidence. */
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
                .ifPresent(i -> account.ask(columns.whether(
                        Role.START,
                        Words.of(
                                "logCounts.gapBetweenIntervals",
                                spans.get(i).line.number(),
                                Figures.exact(spans.get(i).from),
                                Figures.exact(spans.get(i - 1).time)),
                        Words.of("logCounts.goByEnds"),
                        List.of())));
    }

    /** A row becomes as many failures as it counts, and one that counts none a marker. */
    private void repeat(List<Entry> rows) {
        if (rows.stream().mapToDouble(row -> row.count).sum() > Limits.ROWS
                || rows.stream().anyMatch(row -> row.count > Limits.ROWS)) {
            account.refuse("counts", Words.of("logCounts.tooManyAtTimes"));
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
                account.refuse(
                        row.line, Words.of("logCounts.runningTotalFalls", Figures.exact(before), Figures.exact(total)));
            }
            row.count = total - before;
        }
        if (rows.stream().mapToDouble(row -> row.count).sum() > CountLine.MOST_FAILURES) {
            account.refuse(Role.COUNT.parameter(), Words.of("logCounts.tooMany"));
        }
        totalled = counts != Counts.PER_INTERVAL && counts != Counts.RUNNING_BY_MODE;
    }

    private Counts decide(List<Entry> rows) {
        if (running()
                && rows.stream().map(CountColumn::mode).distinct().count() > 1
                && rows.stream().mapToDouble(row -> row.time).distinct().count() < rows.size()) {
            throw new Unanswered(
                    Question.of("counts", Words.of("logCounts.runningByMode"), Counts.RUNNING_BY_MODE, Counts.RUNNING));
        }
        if (running()) {
            int earlier = requireNonNullElse(context.earlierFailures(), 0);
            if (earlier > 0
                    && !rows.isEmpty()
                    && rows.get(0).time > context.startTime()
                    && rows.get(0).count >= earlier) {
                throw new Unanswered(Question.of(
                        "counts",
                        Words.of("logCounts.runningOverProgram", earlier),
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
                    "counts", Words.of("logCounts.neverFall"), Counts.RUNNING, Counts.PER_INTERVAL, Counts.AT_TIME));
        }
        if ((columns.has(Role.MODE) || columns.chosen(Role.COUNT))
                && rows.stream().allMatch(row -> Double.isNaN(row.from))
                && !columns.profile(Role.TIME).even()
                && !evenOnceEach(rows)) {
            account.ask(
                    Question.of("counts", Words.of("logCounts.intervalOrMoment"), Counts.PER_INTERVAL, Counts.AT_TIME)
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
