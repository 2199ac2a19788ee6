package org.growthline.program.commands.modes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.decisions.Conference;
import org.growthline.program.record.incidents.Incident;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.logs.PhaseLog;
import org.growthline.program.record.logs.Row;
import org.growthline.program.scoring.ModeAliases;
import org.growthline.program.scoring.ModeAliases.Spelling;
import org.growthline.program.scoring.ScoredIncident;
import org.growthline.program.scoring.ScoredProgram;
import org.jspecify.annotations.Nullable;

/** What a file calls the failures that are on record. An incident is known again by its report number, and a plain log's row by its time. */
final class NameChanges {
    private static final int CANDIDATES = 10;

    /** The rows at one time whose names are only in the stored log, and only in the file. */
    private record Differing(Map<Spelling, List<Row>> leaving, Map<Spelling, List<Row>> arriving) {}

    /** For each mode's key, how many of its failures would have each name's key; 0 for a name that they may have. */
    final Map<String, Map<String, Integer>> moves = new LinkedHashMap<>();

    /** The names in the files, by their keys. */
    final Map<String, String> namesBefore = new LinkedHashMap<>();

    final Map<String, String> namesAfter = new LinkedHashMap<>();

    /** The aliases as they would be if no mode followed its new name. */
    final ModeAliases aliases;

    private final ModeAliases earlier;
    private final Map<String, Map<String, Integer>> uncounted = new LinkedHashMap<>();
    private final Map<String, Map<String, Integer>> candidates = new LinkedHashMap<>();
    private final Map<Spelling, String> keysBefore = new HashMap<>();
    private final Map<Spelling, String> keysAfter = new HashMap<>();

    NameChanges(ScoredProgram before, ProgramState after) {
        earlier = before.aliases();
        after.dated().incidents().forEach(one -> enter(spelling(one), keysAfter, namesAfter));
        after.logs().forEach(log -> log.log().rows().forEach(row -> enter(spelling(row), keysAfter, namesAfter)));
        aliases = new ModeAliases(keysAfter.keySet(), before.modeEdits());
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
                pair(
                        was.log().startingAt(start).rows(),
                        is == null ? List.of() : is.log().startingAt(start).rows());
            }
        }
        followBlanked(before, after);
        // Failures that do not count show a renaming only for a mode that has no counted ones.
        uncounted.forEach(moves::putIfAbsent);
        candidates.forEach(moves::putIfAbsent);
    }

    /** A mode whose name an export blanked on all its incidents is known again by those incidents, once a file names them. */
    private void followBlanked(ScoredProgram before, ProgramState after) {
        Set<String> stillNamed =
                namesBefore.keySet().stream().map(earlier::owner).collect(Collectors.toSet());
        for (ScoredIncident blank : before.incidents()) {
            String report = blank.written().report();
            Incident named = before.dated().beforeBlanking(report);
            Spelling was = named == null ? null : spelling(named);
            Incident is = was == null ? null : after.dated().incident(report);
            if (was != null
                    && is != null
                    && !is.mode().isEmpty()
                    && blank.ruling(Conference.Field.MODE).isEmpty()
                    && !stillNamed.contains(earlier.owner(was.key()))) {
                move(was, spelling(is), blank.chargeableFailure());
            }
        }
    }

    private void pair(List<Row> stored, List<Row> file) {
        List<Differing> differing = new ArrayList<>();
        int next = 0;
        for (int from = 0, to; from < stored.size(); from = to) {
            double time = FailureLog.tidy(stored.get(from).time());
            to = after(stored, from, time);
            while (next < file.size() && FailureLog.tidy(file.get(next).time()) < time) {
                next++;
            }
            Differing rest = unpaired(stored.subList(from, to), file.subList(next, after(file, next, time)));
            if (!rest.leaving.isEmpty() && !rest.arriving.isEmpty()) {
                differing.add(rest);
            }
        }
        Map<Spelling, Spelling> alike = alike(differing);
        differing.forEach(one -> one.leaving.forEach((was, rows) -> {
            Spelling match = alike.get(was);
            if (match != null || one.leaving.size() == 1 || one.arriving.size() == 1) {
                Iterator<Spelling> names = one.arriving.entrySet().stream()
                        .filter(is -> match == null || is.getKey().equals(match))
                        .flatMap(is ->
                                Stream.generate(is::getKey).limit(is.getValue().size()))
                        .iterator();
                rows.forEach(row -> move(was, names.hasNext() ? names.next() : null, row.countsAsFailure()));
            } else {
                // The order of rows at one time says nothing, so each name is only a candidate.
                one.arriving.keySet().stream()
                        .limit(CANDIDATES)
                        .forEach(is -> candidates
                                .computeIfAbsent(earlier.owner(was.key()), mode -> new LinkedHashMap<>())
                                .put(is.key(), 0));
            }
        }));
    }

    /** Pairs an old name with a new one when both have the same number of rows at every time, and no other name has that pattern. */
    private static Map<Spelling, Spelling> alike(List<Differing> differing) {
        Map<List<Integer>, List<Spelling>> arriving = byPattern(differing, Differing::arriving);
        Map<Spelling, Spelling> alike = new HashMap<>();
        byPattern(differing, Differing::leaving).forEach((pattern, were) -> {
            List<Spelling> are = arriving.getOrDefault(pattern, List.of());
            if (were.size() == 1 && are.size() == 1) {
                alike.put(were.get(0), are.get(0));
            }
        });
        return alike;
    }

    private static Map<List<Integer>, List<Spelling>> byPattern(
            List<Differing> differing, Function<Differing, Map<Spelling, List<Row>>> side) {
        Map<Spelling, List<Integer>> patterns = new HashMap<>();
        for (int i = 0; i < differing.size(); i++) {
            for (Map.Entry<Spelling, List<Row>> name :
                    side.apply(differing.get(i)).entrySet()) {
                patterns.computeIfAbsent(name.getKey(), any -> new ArrayList<>())
                        .addAll(List.of(i, name.getValue().size()));
            }
        }
        return patterns.entrySet().stream()
                .collect(Collectors.groupingBy(
                        Map.Entry::getValue, Collectors.mapping(Map.Entry::getKey, Collectors.toList())));
    }

    private static int after(List<Row> rows, int from, double time) {
        int to = from;
        while (to < rows.size() && FailureLog.tidy(rows.get(to).time()) == time) {
            to++;
        }
        return to;
    }

    /** Pairs off the rows at one time that keep their name, and returns the others. */
    private Differing unpaired(List<Row> stored, List<Row> file) {
        Map<String, Integer> spare = new HashMap<>();
        file.forEach(row -> spare.merge(enter(spelling(row), keysAfter, namesAfter), 1, Integer::sum));
        Differing rest = new Differing(new LinkedHashMap<>(), new LinkedHashMap<>());
        for (Row row : stored) {
            Spelling name = spelling(row);
            if (spare.merge(enter(name, keysBefore, namesBefore), -1, Integer::sum) >= 0) {
                move(name, name, row.countsAsFailure());
            } else if (name != null) {
                rest.leaving.computeIfAbsent(name, any -> new ArrayList<>(1)).add(row);
            }
        }
        for (Row row : file) {
            Spelling name = spelling(row);
            if (name != null && spare.merge(enter(name, keysAfter, namesAfter), -1, Integer::sum) >= 0) {
                rest.arriving.computeIfAbsent(name, any -> new ArrayList<>(1)).add(row);
            }
        }
        return rest;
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
