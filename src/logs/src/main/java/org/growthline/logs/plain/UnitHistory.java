package org.growthline.logs.plain;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.growthline.logs.account.Fate;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Codes;
import org.growthline.program.Words;

/** One unit's rows, and how long it was on test. It may leave and rejoin: its clock counts only from each Start row to the next End row. */
final class UnitHistory {
    private final List<Entry> rows;
    private final boolean gaps;
    private final ReadingAccount account;

    UnitHistory(List<Entry> rows, boolean gaps, ReadingAccount account) {
        this.rows = rows;
        this.gaps = gaps;
        this.account = account;
    }

    Entry first() {
        return rows.get(0);
    }

    boolean ended() {
        return count(Codes.Kind.END) > 0;
    }

    boolean rejoins() {
        return count(Codes.Kind.START) > 1
                || rows.stream()
                        .anyMatch(start -> start.kind == Codes.Kind.START
                                && rows.stream().anyMatch(end -> end.kind == Codes.Kind.END && end.time < start.time)
                                && count(Codes.Kind.END) > 1);
    }

    /** Rewrites its times as time on test, and returns all that it had; infinite without an End row. */
    double rebase() {
        if (gaps) {
            double clock = 0;
            for (Entry row : rows) {
                clock += row.kind == Codes.Kind.START ? 0 : row.time;
                row.time = clock;
            }
        } else if (rejoins()) {
            return stints();
        } else {
            double joined = rows.stream()
                    .filter(e -> e.kind == Codes.Kind.START)
                    .mapToDouble(e -> e.time)
                    .min()
                    .orElse(0);
            rows.forEach(row -> row.time -= joined);
        }
        double length = rows.stream()
                .filter(e -> e.kind == Codes.Kind.END)
                .mapToDouble(e -> e.time)
                .max()
                .orElse(Double.POSITIVE_INFINITY);
        holdWithin(length);
        return length;
    }

    /** Its latest row, once rebased. */
    Entry last() {
        return rows.stream()
                .reduce((latest, row) -> row.time >= latest.time ? row : latest)
                .orElseThrow();
    }

    void holdWithin(double length) {
        rows.stream()
                .filter(e -> e.excluded == null && (e.time < 0 || e.time > length))
                .forEach(this::refuse);
    }

    /**
     * The time on test of a unit that leaves and rejoins. If its clock starts again each time, the rows are taken in the file's order. If it runs on,
     * they are sorted by time.
     */
    private double stints() {
        List<Entry> starts =
                rows.stream().filter(e -> e.kind == Codes.Kind.START).toList();
        List<Entry> ends = rows.stream().filter(e -> e.kind == Codes.Kind.END).toList();
        boolean restarts = rows.get(0).kind == Codes.Kind.START
                && starts.size() == ends.size()
                && IntStream.range(1, starts.size()).anyMatch(i -> starts.get(i).time < ends.get(i - 1).time);
        double first = starts.stream().mapToDouble(e -> e.time).min().orElse(0);
        List<Entry> ordered = restarts
                ? rows
                : rows.stream()
                        .sorted(Comparator.<Entry>comparingDouble(e -> e.time)
                                .thenComparing(e -> e.kind == Codes.Kind.START ? 2 : e.kind == Codes.Kind.END ? 1 : 0))
                        .toList();
        double run = 0;
        double joined = !restarts && ends.stream().anyMatch(end -> end.time <= first) ? 0 : Double.NaN;
        for (Entry row : ordered) {
            boolean starting = row.kind == Codes.Kind.START;
            if (row.excluded == null && (starting ? !Double.isNaN(joined) : !(row.time >= joined))) {
                refuse(row);
            }
            joined = starting ? row.time : joined;
            row.time = Double.isNaN(joined) ? run : run + row.time - joined;
            if (row.kind == Codes.Kind.END) {
                run = row.time;
                joined = Double.NaN;
            }
        }
        if (!Double.isNaN(joined)) {
            return Double.POSITIVE_INFINITY;
        }
        holdWithin(run);
        return run;
    }

    private void refuse(Entry row) {
        if (account.fate(row.line) != Fate.REFUSED) {
            account.refuse(
                    row.line,
                    row.kind == Codes.Kind.START
                            ? Words.of("logUnits.startsTwice")
                            : Words.of("logUnits.outsideStartAndEnd", Cells.quoted(row.writtenTime)));
        }
    }

    private long count(Codes.Kind kind) {
        return rows.stream().filter(e -> e.kind == kind).count();
    }
}
