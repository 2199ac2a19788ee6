package org.growthline.logs.columns;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.logs.Choices.EventMeaning;
import org.growthline.logs.Choices.Layout;
import org.growthline.logs.Choices.TimeBase;
import org.growthline.logs.Role;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Codes;
import org.growthline.logs.cells.Line;
import org.growthline.logs.cells.NumberColumn;
import org.growthline.logs.table.Vocabulary;
import org.growthline.program.Limits;
import org.jspecify.annotations.Nullable;

/** Decides what each row stands for: by the user's answer, else by the usual codes, else by where a 0/1 flag stands in each unit's history. */
public final class EventCodes {
    private static final Pattern ONE_IS_AN_END = Pattern.compile("(?i).*(cens|susp|trunc).*");
    private static final Pattern ONE_IS_A_FAILURE = Pattern.compile("(?i).*(event|fail|status|delta|observed).*");

    private final Columns columns;
    private final CodeWords<EventMeaning> given;
    private final Map<String, Codes.Kind> kinds = new HashMap<>();
    private final Map<String, Boolean> extremes = new HashMap<>();
    private final Set<String> doubtful = new HashSet<>();
    private final List<Line> rows;

    public EventCodes(Columns columns, ReadingAccount account) {
        this.columns = columns;
        this.rows = columns.table().rows();
        this.given = new CodeWords<>("eventCodes", columns.options().eventCodes(), EventMeaning.values());
        if (columns.has(Role.EVENT) && columns.vocabulary() == Vocabulary.PLAIN) {
            fit();
        }
        given.ask(
                columns.name(Role.EVENT),
                rows.stream()
                        .map(row -> columns.cell(row, Role.EVENT))
                        .filter(word -> known(word) == null && !Cells.error(word)),
                account);
    }

    /** A word that is being asked about stands for nothing meanwhile. */
    public Codes.Kind of(Line row) {
        return requireNonNullElse(known(columns.cell(row, Role.EVENT)), Codes.Kind.NOTHING);
    }

    private Codes.@Nullable Kind known(String word) {
        EventMeaning said = given.of(word);
        Codes.Kind usual = said != null ? kind(said) : kinds.containsKey(word) ? kinds.get(word) : usual(word);
        EventMeaning any = given.ofAny();
        return usual != null || any == null ? usual : kind(any);
    }

    /** The word's usual meaning, or null if the user must be asked: a blank among 0/1 flags, say, or an S that could be a start or a suspension. */
    private Codes.@Nullable Kind usual(String word) {
        boolean open = doubtful.contains(word)
                || (columns.has(Role.EVENT)
                        && (word.isEmpty()
                                ? columns.profile(Role.EVENT).flags()
                                : word.equalsIgnoreCase("s") && opens(word) && !closes(word)));
        return open ? null : Codes.kind(word);
    }

    private void fit() {
        List<String> words = rows.stream()
                .map(row -> columns.cell(row, Role.EVENT))
                .distinct()
                .limit(Limits.VALUES)
                .toList();
        // In a column that also says Failure, Repair is the work after a failure and not another failure. In a column
        // with unknown one-letter codes, E
        // and S need not be ends either.
        boolean failures = words.stream().anyMatch(word -> Cells.bare(word).startsWith("fail"));
        boolean foreign = words.stream()
                .anyMatch(word -> word.length() == 1 && Character.isLetter(word.charAt(0)) && Codes.kind(word) == null);
        words.stream()
                .filter(word -> (failures && word.equalsIgnoreCase("repair")) || (foreign && word.matches("[eEsS]")))
                .forEach(doubtful::add);
        for (String word : words) {
            // S is a suspension in one tool and a start in another, which has E for the end.
            if (word.equalsIgnoreCase("s")
                    && opens(word)
                    && words.stream()
                            .anyMatch(other -> !other.equalsIgnoreCase(word) && Codes.kind(other) == Codes.Kind.END)) {
                kinds.put(word, Codes.Kind.START);
            } else if (word.equalsIgnoreCase("s") && usual(word) != null) {
                kinds.put(word, Codes.Kind.END);
            }
        }
        if (!columns.profile(Role.EVENT).flags() || words.contains("")) {
            return;
        }
        String heading = columns.name(Role.EVENT);
        Boolean headed = ONE_IS_AN_END.matcher(heading).matches()
                ? Boolean.TRUE
                : ONE_IS_A_FAILURE.matcher(heading).matches() ? Boolean.FALSE : null;
        Boolean end = endFlag(words, headed);
        for (String word : words) {
            if (end != null) {
                kinds.put(word, end.equals(Codes.flag(word)) ? Codes.Kind.END : Codes.Kind.FAILURE);
            } else if (Boolean.FALSE.equals(headed) && Boolean.TRUE.equals(Codes.flag(word))) {
                kinds.put(word, Codes.Kind.FAILURE);
            }
        }
    }

    /** The flag that marks an end, which is the last row of its unit; null if that is open. {@code headed} is the one that the heading suggests. */
    private @Nullable Boolean endFlag(List<String> words, @Nullable Boolean headed) {
        Function<Boolean, List<String>> spellings = flag ->
                words.stream().filter(word -> flag.equals(Codes.flag(word))).toList();
        List<Boolean> closing = Stream.of(true, false)
                .filter(flag -> !spellings.apply(flag).isEmpty()
                        && spellings.apply(flag).stream().allMatch(this::closes))
                .toList();
        if (headed == null) {
            return (closing.size() == 1 && words.size() > 1) ? closing.get(0) : null;
        }
        boolean unnamedUnits =
                columns.table().layout() == Layout.LIVES || columns.table().layout() == Layout.UNIT_BLOCKS;
        return (closing.contains(headed)
                        || unnamedUnits
                        || spellings.apply(headed).isEmpty())
                ? headed
                : null;
    }

    /** Whether each row with a word has the earliest time of its unit, and some unit has later ones. */
    private boolean opens(String word) {
        return extreme(word, -1) && !extreme(word, 1);
    }

    private boolean closes(String word) {
        return extreme(word, 1);
    }

    private boolean extreme(String word, int sign) {
        return extremes.computeIfAbsent(
                sign + word,
                any -> extreme(word, sign, order(gaps()))
                        || (!stated() && sign > 0 && extreme(word, sign, order(true))));
    }

    private boolean gaps() {
        return columns.options().times() == TimeBase.BETWEEN
                || columns.headed(columns.index(Role.TIME), meaning -> meaning.times() == TimeBase.BETWEEN);
    }

    /** Whether the user or the heading has said what the times count from. If not, they may still turn out to be gaps. */
    private boolean stated() {
        return columns.options().times() != null
                || columns.headed(columns.index(Role.TIME), meaning -> meaning.times() != null);
    }

    private double[] order(boolean byPlace) {
        return byPlace
                ? IntStream.range(0, rows.size()).asDoubleStream().toArray()
                : NumberColumn.of(rows, columns.index(Role.TIME)).values();
    }

    private boolean extreme(String word, int sign, double[] times) {
        Map<String, Double> furthest = new HashMap<>();
        Set<String> marked = new HashSet<>();
        IntStream.range(0, times.length)
                .filter(i -> !Double.isNaN(times[i]))
                .forEach(i -> furthest.merge(columns.cell(rows.get(i), Role.UNIT), sign * times[i], Math::max));
        return IntStream.range(0, times.length)
                .filter(i -> columns.cell(rows.get(i), Role.EVENT).equals(word))
                .allMatch(i -> {
                    String unit = columns.cell(rows.get(i), Role.UNIT);
                    return marked.add(unit) && sign * times[i] == furthest.getOrDefault(unit, Double.NaN);
                });
    }

    private static Codes.Kind kind(EventMeaning meaning) {
        return switch (meaning) {
            case FAILURE -> Codes.Kind.FAILURE;
            case NOTHING -> Codes.Kind.NOTHING;
            case EXCLUDED -> Codes.Kind.EXCLUDED;
            case FIX -> Codes.Kind.FIX;
            case END -> Codes.Kind.END;
            case START -> Codes.Kind.START;
        };
    }
}
