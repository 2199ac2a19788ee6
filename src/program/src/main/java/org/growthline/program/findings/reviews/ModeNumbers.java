package org.growthline.program.findings.reviews;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.program.Finding;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.incidents.Incident;
import org.growthline.program.record.modes.ModeEdits;
import org.growthline.program.record.plans.Metric;
import org.growthline.program.scoring.PhaseData;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.program.scoring.ScoredProgram;
import org.jspecify.annotations.Nullable;

/** The numbers that stand for a program's modes where their names are hidden, in order, and the mask that puts them into a text. */
public record ModeNumbers(List<Entry> modes, NameMask mask) {
    private static final Pattern MENTION = Pattern.compile("(?i)\\bmode\\s*(\\d{1,9})\\b");

    public record Entry(int number, String key, String name) {
        public String label() {
            return ModeNumbers.label(number);
        }
    }

    /** What a later review calls an earlier one's mode; {@code now} is null if none of its failures counts. */
    public record CalledNow(String then, @Nullable String now) implements Finding {}

    /** The last review was frozen before a mode kept its number, and some numbers have changed. */
    public record Renumbered() implements Finding {}

    /** A mode that was merged into another is listed too, since a review tells of the merge by its number. */
    public static ModeNumbers of(ScoredProgram program) {
        ModeEdits edits = program.modeEdits();
        List<Entry> modes = new ArrayList<>();
        Map<String, List<String>> names = new HashMap<>();
        for (ScoredMode mode : program.ledger().modes()) {
            modes.add(new Entry(mode.number(), mode.key(), mode.name()));
            mode.merged()
                    .forEach((key, name) -> modes.add(new Entry(edits.entry(key).number(), key, name)));
            names.put(label(mode.number()), mode.names());
        }
        return new ModeNumbers(
                modes.stream()
                        .filter(one -> one.number > 0)
                        .sorted(Comparator.comparingInt(Entry::number))
                        .toList(),
                NameMask.of(names, written(program)));
    }

    /** As reviews numbered them before a mode had a number of its own. */
    public static ModeNumbers byFirstFailure(ScoredProgram program) {
        List<Entry> modes = new ArrayList<>();
        Map<String, List<String>> names = new HashMap<>();
        for (ScoredMode mode : program.ledger().modes()) {
            modes.add(new Entry(modes.size() + 1, mode.key(), mode.name()));
            names.put(label(modes.size()), mode.names());
        }
        return new ModeNumbers(List.copyOf(modes), NameMask.of(names, written(program)));
    }

    /**
     * The names of other things that hold a mode's name. A review shows them as they are: its readers know them from elsewhere, and would
     * learn the key from "[Mode 4] rig".
     */
    public static List<String> namesThatTell(ScoredProgram program) {
        NameMask mask = of(program).mask;
        ProgramState state = program.state();
        return Stream.of(
                        Stream.of(state.details().name(), state.details().marking()),
                        state.metrics().stream().map(Metric::name),
                        program.phases().stream().map(PhaseData::name),
                        program.meters().units().stream())
                .flatMap(names -> names)
                .filter(name -> !mask.apply(name).equals(name))
                .distinct()
                .toList();
    }

    public static String label(int number) {
        return "Mode " + number;
    }

    public static boolean mentionsANumber(String text) {
        return MENTION.matcher(text).find();
    }

    /** For each number in a text that a later review does not call by that number. */
    public List<Finding> explain(String text, ScoredProgram later, Function<ScoredMode, String> names) {
        Set<Integer> mentioned = MENTION.matcher(text)
                .results()
                .map(found -> Integer.valueOf(found.group(1)))
                .collect(Collectors.toSet());
        List<Finding> found = new ArrayList<>();
        modes.stream().filter(one -> mentioned.contains(one.number)).forEach(one -> {
            ScoredMode mode = later.ledger().mode(one.key);
            String now = mode == null ? null : names.apply(mode);
            if (!one.label().equals(now)) {
                found.add(new CalledNow(one.label(), now));
            }
        });
        return found;
    }

    public boolean holdsIn(ScoredProgram later) {
        return modes.stream()
                .allMatch(one -> later.state().modeEdits().entry(one.key).number() == one.number);
    }

    /** A mode whose failures are all excluded is in no review, and its name is hidden all the same. */
    private static List<String> written(ScoredProgram program) {
        return Stream.concat(
                        program.dated().incidents().stream().map(Incident::mode),
                        program.state().logs().stream()
                                .flatMap(log -> log.log().rows().stream())
                                .flatMap(row -> Stream.ofNullable(row.mode())))
                .distinct()
                .toList();
    }
}
