package org.growthline.program.record.logs;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.program.record.decisions.FixesAtEnd;
import org.jspecify.annotations.Nullable;

/**
 * What users have said about an upload, beside what its file says.
 *
 * @param running whether the phase is still going on, and the log is as of its end time
 */
public record Annotations(boolean running, FixesAtEnd fixes, List<RowEdit> rowEdits) {
    public static final Annotations CLOSED = new Annotations(false, FixesAtEnd.ALL, List.of());

    /**
     * A row that was added, corrected or excluded on the page. It replaces the log's row with the same line number. In a log of counts it stands for
     * {@code failures} failures.
     */
    public record RowEdit(Row row, int failures, String reason, String author, Instant at) {
        public RowEdit with(Row other) {
            return new RowEdit(other, failures, reason, author, at);
        }
    }

    public Annotations withRowEdits(List<RowEdit> edits) {
        return new Annotations(running, fixes, edits);
    }

    /** With an edit in place of any other of the same line. */
    public Annotations with(RowEdit edit) {
        return withRowEdits(Stream.concat(without(edit.row.line()).rowEdits.stream(), Stream.of(edit))
                .toList());
    }

    public Annotations without(int line) {
        return withRowEdits(
                rowEdits.stream().filter(edit -> edit.row.line() != line).toList());
    }

    public Annotations closed(FixesAtEnd answer) {
        return new Annotations(false, answer, rowEdits);
    }

    public @Nullable RowEdit editOf(int line) {
        return rowEdits.stream()
                .filter(edit -> edit.row.line() == line)
                .findFirst()
                .orElse(null);
    }

    /** The line for the next row that is added on the page. */
    public int freeLine() {
        return rowEdits.stream().mapToInt(edit -> edit.row.line()).reduce(0, Math::min) - 1;
    }

    public FailureLog applyTo(FailureLog log) {
        if (rowEdits.isEmpty()) {
            return log;
        }
        if (log.hasCounts()) {
            return CountLine.applied(log, rowEdits);
        }
        Set<Integer> replaced = rowEdits.stream().map(edit -> edit.row.line()).collect(Collectors.toSet());
        return log.withRows(Stream.concat(
                        log.rows().stream().filter(row -> !replaced.contains(row.line())),
                        rowEdits.stream().map(RowEdit::row))
                .sorted(Comparator.comparingDouble(Row::time))
                .toList());
    }
}
