package org.growthline.program.findings.reviews;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Replaces the names of modes in what people write. A name is found by whole words, whatever its case, spaces and punctuation, and in the plural. */
public final class NameMask {
    public static final NameMask NONE = new NameMask(Map.of());

    /** For a name that belongs to no numbered mode, or to several. */
    private static final String SOME_MODE = "a mode";

    /** In scripts that have no spaces, each character is a word. */
    private static final Pattern WORD = Pattern.compile(
            "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]|[\\p{L}\\p{M}\\p{N}&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]]+");

    /** Such names tell nothing, and masking them would spoil "in 3 weeks", "plan B" and the review's own "Mode 7". */
    private static final Pattern PLAIN = Pattern.compile("[a-z]?|\\d{1,4}|mode\\d*");

    /** What stands for each name, by the name's letters and digits. */
    private final NavigableMap<String, String> labels;

    private NameMask(Map<String, String> labels) {
        this.labels = new TreeMap<>(labels);
    }

    /** {@code named} has the names that each label stands for. */
    static NameMask of(Map<String, ? extends Collection<String>> named, Collection<String> others) {
        Map<String, String> labels = new HashMap<>();
        named.forEach((label, names) -> names.forEach(
                name -> labels.merge(letters(name), label, (one, other) -> one.equals(other) ? one : SOME_MODE)));
        others.forEach(name -> labels.putIfAbsent(letters(name), SOME_MODE));
        labels.keySet().removeIf(PLAIN.asMatchPredicate());
        return new NameMask(labels);
    }

    /** With the names of the program at another time, whose numbers may mean nothing to the reader. */
    public NameMask and(NameMask other) {
        Map<String, String> both = new HashMap<>(labels);
        other.labels.keySet().forEach(name -> both.putIfAbsent(name, SOME_MODE));
        return new NameMask(both);
    }

    /** For the text of someone who could otherwise learn a mode's number by writing its name. */
    public NameMask withoutNumbers() {
        return NONE.and(this);
    }

    /** Each name becomes its label in square brackets, as an editor's change to a quotation does. */
    public String apply(String text) {
        List<MatchResult> words = WORD.matcher(text).results().toList();
        StringBuilder masked = new StringBuilder();
        int copied = 0;
        for (int i = 0; i < words.size(); i++) {
            int start = words.get(i).start();
            Found name = start < copied ? null : longestAt(words.subList(i, words.size()));
            if (name != null) {
                masked.append(text, copied, start)
                        .append('[')
                        .append(name.label)
                        .append(']');
                // The bracket of "Pump (left)" belongs to the name.
                boolean closes = text.startsWith(")", name.end)
                        && text.lastIndexOf('(', name.end) > Math.max(start, text.lastIndexOf(')', name.end - 1));
                copied = name.end + (closes ? 1 : 0);
            }
        }
        return masked.append(text, copied, text.length()).toString();
    }

    private record Found(String label, int end) {}

    private @Nullable Found longestAt(List<MatchResult> words) {
        Found found = null;
        StringBuilder joined = new StringBuilder();
        for (MatchResult word : words) {
            String sofar = joined.append(word.group().toLowerCase(Locale.ROOT)).toString();
            String label = labels.get(sofar);
            // The "s" of "pump's" is a word of its own, and no plural.
            if (label == null && word.group().length() > 1) {
                label = labels.getOrDefault(
                        sofar.replaceFirst("s$", ""), labels.get(sofar.replaceFirst("(?<=[sxzh])es$", "")));
            }
            found = label != null ? new Found(label, word.end()) : found;
            String next = labels.higherKey(sofar);
            if (next == null || !next.startsWith(sofar)) {
                break;
            }
        }
        return found;
    }

    private static String letters(String name) {
        return WORD.matcher(name)
                .results()
                .map(word -> word.group().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining());
    }
}
