package org.growthline.program.commands.phases;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.growthline.engine.Figures;
import org.growthline.engine.projection.Event;
import org.growthline.program.Digits;
import org.growthline.program.Words;
import org.growthline.program.record.logs.Annotations.RowEdit;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.logs.PhaseLog;
import org.growthline.program.record.logs.Row;
import org.growthline.program.record.logs.RowBuilder;
import org.growthline.program.record.modes.ModeEdit;
import org.growthline.program.record.modes.ModeEdits;
import org.growthline.program.scoring.ModeAliases;
import org.growthline.program.scoring.PhaseData;
import org.jspecify.annotations.Nullable;

/** Compares a new log with the one that it replaces, and with what was set on the pages. */
public final class LogComparison {
    private LogComparison() {}

    /** A mode's class or fix effectiveness that was set on the page, where the file has another. */
    public record Disagreement(String mode, String what, String onThePage, String inTheFile) {}

    /** How many counted rows of one log the other lacks. */
    public static long missing(FailureLog from, FailureLog other) {
        Map<Identity, Long> have = other.rows().stream()
                .filter(Row::counts)
                .collect(Collectors.groupingBy(Identity::of, HashMap::new, Collectors.counting()));
        return from.rows().stream()
                .filter(row -> row.counts() && have.merge(Identity.of(row), -1L, Long::sum) < 0)
                .count();
    }

    /** {@code aliases} are those of the program with the log in it, which lead from the file's names to the modes. */
    public static List<Disagreement> disagreements(FailureLog log, ModeEdits edits, ModeAliases aliases) {
        List<Disagreement> found = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Row row : edits.byKey().isEmpty() ? List.<Row>of() : log.rows()) {
            if (!row.counts() || row.mode() == null || !seen.add(requireNonNull(row.modeKey()))) {
                continue;
            }
            ModeEdit edit = edits.of(aliases.resolve(requireNonNull(row.modeKey())));
            if (edit.classification() != null
                    && row.classification() != null
                    && edit.classification() != row.classification()) {
                found.add(new Disagreement(
                        row.mode(),
                        Words.of("phaseLogs.class"),
                        edit.classification().name(),
                        row.classification().name()));
            }
            Double assessed = log.fixEffectiveness().get(row.mode());
            if (edit.fixEffectiveness() != null && assessed != null && !assessed.equals(edit.fixEffectiveness())) {
                found.add(new Disagreement(
                        row.mode(),
                        Words.of("phaseLogs.fixEffectiveness"),
                        Figures.exact(edit.fixEffectiveness()),
                        Figures.exact(assessed)));
            }
        }
        return found;
    }

    /** The present log's row edits that still apply: those whose row is in the new log unchanged, and added rows that it still lacks. */
    static List<RowEdit> carriedEdits(PhaseData present, FailureLog next) {
        PhaseLog stored = present.stored();
        if (stored == null
                || stored.annotations().rowEdits().isEmpty()
                || next.hasCounts()
                || stored.log().hasCounts()) {
            return List.of();
        }
        double shift = present.shift();
        Map<Integer, Row> originals =
                stored.log().rows().stream().collect(Collectors.toMap(Row::line, row -> row, (a, b) -> a));
        Map<Identity, Deque<Row>> unclaimed = new HashMap<>();
        next.rows()
                .forEach(row -> unclaimed
                        .computeIfAbsent(Identity.of(row), r -> new ArrayDeque<>())
                        .add(row));
        List<RowEdit> carried = new ArrayList<>();
        for (RowEdit edit : stored.annotations().rowEdits()) {
            Row row = edit.row().at(edit.row().time() + shift);
            Row original = originals.get(row.line());
            Row sought = original == null ? row : original.at(original.time() + shift);
            Row match = unclaimed
                    .getOrDefault(Identity.of(sought), new ArrayDeque<>())
                    .poll();
            if (match == null && original != null) {
                match = renamed(sought, stored.log().rowsAt(original.time()), next);
                row = match != null && Objects.equals(row.modeKey(), original.modeKey())
                        ? RowBuilder.builder(row)
                                .mode(match.mode())
                                .classification(match.classification())
                                .build()
                        : row;
            }
            if ((original == null) == (match == null)
                    && row.time() >= next.startTime()
                    && row.time() <= next.endTime()) {
                Row place = match == null ? row : match;
                Row moved = RowBuilder.builder(row)
                        .line(place.line())
                        .particulars(place.particulars())
                        .build();
                carried.add(new RowEdit(moved, 1, edit.reason(), edit.author(), edit.at()));
            }
        }
        return carried;
    }

    /** A row that is alone at its time in both logs is the same event, whatever its mode is called now. */
    private static @Nullable Row renamed(Row original, List<Row> storedThen, FailureLog next) {
        List<Row> then = next.rowsAt(FailureLog.tidy(original.time()));
        return storedThen.size() == 1 && then.size() == 1 && then.get(0).event() == original.event()
                ? then.get(0)
                : null;
    }

    /** What makes two rows of different files the same event. */
    private record Identity(
            double time, Event.Kind event, @Nullable String modeKey) {
        static Identity of(Row row) {
            return new Identity(Digits.rounded(row.time(), 12), row.event(), row.modeKey());
        }
    }
}
