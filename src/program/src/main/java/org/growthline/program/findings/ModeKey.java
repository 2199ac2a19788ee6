package org.growthline.program.findings;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.program.record.Incident;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.program.scoring.ScoredProgram;

/** The numbers that stand for a program's modes where their names are hidden, and the mask that puts them into a text. */
public record ModeKey(SortedMap<Integer, ScoredMode> modes, NameMask mask) {
    public static ModeKey of(ScoredProgram program) {
        return byFirstFailure(program);
    }

    /** As reviews numbered them before a mode had a number of its own. */
    public static ModeKey byFirstFailure(ScoredProgram program) {
        SortedMap<Integer, ScoredMode> modes = new TreeMap<>();
        program.ledger().modes().forEach(mode -> modes.put(modes.size() + 1, mode));
        return numbered(modes, program);
    }

    public static String label(int number) {
        return "Mode " + number;
    }

    private static ModeKey numbered(SortedMap<Integer, ScoredMode> modes, ScoredProgram program) {
        // A mode whose failures are all excluded has no number here, and its name is hidden all the same.
        List<String> written = Stream.concat(
                        program.state().dated().incidents().stream().map(Incident::mode),
                        program.state().logs().stream()
                                .flatMap(log -> log.log().rows().stream())
                                .flatMap(row -> Stream.ofNullable(row.mode())))
                .distinct()
                .toList();
        return new ModeKey(
                Collections.unmodifiableSortedMap(modes),
                NameMask.of(
                        modes.entrySet().stream()
                                .collect(Collectors.toMap(
                                        one -> label(one.getKey()),
                                        one -> Stream.concat(
                                                        Stream.of(
                                                                one.getValue().name(),
                                                                one.getValue().fileName()),
                                                        one.getValue().merged().values().stream())
                                                .toList())),
                        written));
    }
}
