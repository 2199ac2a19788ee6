package org.growthline.program.record.logs;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.projection.Event;
import org.growthline.engine.tracking.Interval;
import org.growthline.program.Limits;
import org.growthline.program.Words;

/** One row of a log of counts, as its file had it: so many failures in an interval, of one mode or of none. */
public record CountLine(Row row, int failures) {
    /** A count that names no mode has no row, so it is given a line number from here upwards, above that of any real row. */
    public static final int OF_INTERVALS = 20_000_000;

    public static final int MOST_FAILURES = 10_000_000;

    /** The lines of a log as it was read, with any edits in their place, in time order. */
    public static List<CountLine> of(FailureLog log, List<Annotations.RowEdit> edits) {
        Map<Row, CountLine> alike = new LinkedHashMap<>();
        for (Row row : log.rows()) {
            Particulars unshared =
                    ParticularsBuilder.builder(row.particulars()).sharedLine(0).build();
            Row inFile = RowBuilder.builder(row)
                    .line(row.fileLine())
                    .particulars(unshared)
                    .build();
            alike.merge(inFile, new CountLine(row, 1), (first, next) -> new CountLine(first.row, first.failures + 1));
        }
        Map<Integer, CountLine> lines = new LinkedHashMap<>();
        alike.values().forEach(line -> lines.put(line.row.line(), line));
        Set<Double> listed =
                log.rows().stream().filter(Row::countsAsFailure).map(Row::time).collect(Collectors.toSet());
        for (int i = 0; i < log.intervals().size(); i++) {
            Interval interval = log.intervals().get(i);
            if (interval.failures() > 0 || !listed.contains(interval.endTime())) {
                Row row = RowBuilder.builder()
                        .line(OF_INTERVALS + i)
                        .time(interval.endTime())
                        .event(Event.Kind.F)
                        .classification(null)
                        .mode(null)
                        .excluded(null)
                        .particulars(Particulars.NONE)
                        .build();
                lines.put(row.line(), new CountLine(row, interval.failures()));
            }
        }
        edits.forEach(edit -> lines.put(edit.row().line(), new CountLine(edit.row(), edit.failures())));
        return lines.values().stream()
                .sorted(Comparator.comparingDouble(line -> line.row.time()))
                .toList();
    }

    /** Throws {@link InvalidInputException} if the edits would make more rows than a file may have. */
    static FailureLog applied(FailureLog log, List<Annotations.RowEdit> edits) {
        boolean bare = log.rows().stream().noneMatch(Row::countsAsFailure);
        TreeMap<Double, Integer> counts = new TreeMap<>();
        log.intervals().forEach(one -> counts.put(one.endTime(), 0));
        List<Row> rows = new ArrayList<>();
        for (CountLine line : of(log, edits)) {
            Row row = line.row;
            if (!row.countsAsFailure()) {
                rows.add(row);
                continue;
            }
            // An edit's time may have lost a digit when its phase moved.
            double end = requireNonNullElse(counts.ceilingKey(row.time() * (1 - 1e-12)), log.endTime());
            if (bare && row.mode() == null && row.classification() == null) {
                counts.merge(end, line.failures, (sum, more) -> Math.min(MOST_FAILURES, sum + more));
            } else if (rows.size() + line.failures <= 2 * Limits.ROWS) {
                rows.addAll(Collections.nCopies(line.failures, row.at(end)));
            } else {
                throw new InvalidInputException("failures", Words.of("limits.countsByMode"));
            }
        }
        rows.sort(Comparator.comparingDouble(Row::time));
        return FailureLogBuilder.builder(log)
                .rows(rows)
                .intervals(FailureLog.inOrder(counts))
                .build();
    }
}
