package org.growthline.program.commands;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.growthline.program.record.Conference;
import org.growthline.program.record.FailureLog;
import org.growthline.program.record.Incident;
import org.growthline.program.record.PhaseLog;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.Row;
import org.growthline.program.scoring.ModeAliases;
import org.growthline.program.scoring.ModeAliases.Spelling;
import org.growthline.program.scoring.ScoredIncident;
import org.growthline.program.scoring.ScoredProgram;
import org.jspecify.annotations.Nullable;

/** What a file calls the failures that are on record. An incident is known again by its report number, and a plain log's row by its time. */
final class NameChanges {
    /** For each mode's key, how many of its failures would have each name's key. */
    final Map<String, Map<String, Integer>> moves = new LinkedHashMap<>();

    /** The names in the files, by their keys. */
    final Map<String, String> namesBefore = new LinkedHashMap<>();

    final Map<String, String> namesAfter = new LinkedHashMap<>();

    /** As they would be if nothing followed the file. */
    final ModeAliases aliases;

    private final ModeAliases earlier;
    private final Map<String, Map<String, Integer>> uncounted = new LinkedHashMap<>();
    private final Map<Spelling, String> keysBefore = new HashMap<>();
    private final Map<Spelling, String> keysAfter = new HashMap<>();

    NameChanges(ScoredProgram before, ProgramState after) {
        earlier = before.ledger().aliases();
        after.dated().incidents().forEach(one -> enter(spelling(one), keysAfter, namesAfter));
        after.logs().forEach(log -> log.log().rows().forEach(row -> enter(spelling(row), keysAfter, namesAfter)));
        aliases = new ModeAliases(keysAfter.keySet(), before.state().modeEdits());
        for (ScoredIncident was : before.incidents()) {
            Incident is = after.dated().incident(was.written().report());
            // A ruling decides such an incident's mode, whatever its file calls it.
            boolean ruled = was.ruling(Conference.Field.MODE).isPresent();
            move(spelling(was.written()), is == null || ruled ? null : spelling(is), was.chargeableFailure());
        }
        for (PhaseLog was : before.state().logs()) {
            PhaseLog is = after.log(was.phase());
            double start = before.phase(was.phase()).startTime();
            if (is != null && is.uploadId() == was.uploadId() && is.log().equals(was.log())) {
                was.log().rows().forEach(row -> move(spelling(row), spelling(row), row.countsAsFailure()));
            } else {
                pair(was.log().startingAt(start).rows(), is == null ? List.of() : is.log().startingAt(start).rows());
            }
        }
        // Failures that do not count speak only for a mode that has no others.
        uncounted.forEach(moves::putIfAbsent);
    }

    private void pair(List<Row> stored, List<Row> file) {
        int next = 0;
        for (int from = 0, to; from < stored.size(); from = to) {
            double time = FailureLog.tidy(stored.get(from).time());
            to = after(stored, from, time);
            while (next < file.size() && FailureLog.tidy(file.get(next).time()) < time) {
                next++;
            }
            pairAtOneTime(stored.subList(from, to), file.subList(next, after(file, next, time)));
        }
    }

    private static int after(List<Row> rows, int from, double time) {
        int to = from;
        while (to < rows.size() && FailureLog.tidy(rows.get(to).time()) == time) {
            to++;
        }
        return to;
    }

    /** Rows that keep their name pair off first, and the rest in their order. */
    private void pairAtOneTime(List<Row> stored, List<Row> file) {
        Map<String, Integer> unpaired = new HashMap<>();
        file.forEach(row -> unpaired.merge(enter(spelling(row), keysAfter, namesAfter), 1, Integer::sum));
        List<Row> renamed = new ArrayList<>();
        for (Row row : stored) {
            if (unpaired.merge(enter(spelling(row), keysBefore, namesBefore), -1, Integer::sum) >= 0) {
                move(spelling(row), spelling(row), row.countsAsFailure());
            } else {
                renamed.add(row);
            }
        }
        int paired = 0;
        for (Row row : file) {
            if (paired < renamed.size()
                    && unpaired.merge(enter(spelling(row), keysAfter, namesAfter), -1, Integer::sum) >= 0) {
                Row was = renamed.get(paired++);
                move(spelling(was), spelling(row), was.countsAsFailure());
            }
        }
    }

    private void move(@Nullable Spelling was, @Nullable Spelling is, boolean counted) {
        String from = enter(was, keysBefore, namesBefore);
        if (was != null && is != null) {
            (counted ? moves : uncounted)
                    .computeIfAbsent(earlier.owner(from), mode -> new LinkedHashMap<>())
                    .merge(enter(is, keysAfter, namesAfter), 1, Integer::sum);
        }
    }

    /** Returns the name's key, or an empty text for none. */
    private static String enter(@Nullable Spelling spelling, Map<Spelling, String> keys, Map<String, String> names) {
        return spelling == null
                ? ""
                : keys.computeIfAbsent(spelling, first -> {
                    names.putIfAbsent(first.key(), first.shown());
                    return first.key();
                });
    }

    private static @Nullable Spelling spelling(Incident incident) {
        return incident.mode().isEmpty() ? null : new Spelling(incident.classification(), incident.mode());
    }

    private static @Nullable Spelling spelling(Row row) {
        return row.mode() == null ? null : new Spelling(row.classification(), row.mode());
    }
}
