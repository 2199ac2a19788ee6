package org.growthline.program.record;

import java.util.Collection;
import org.growthline.program.Words;

/** Decides whether two spellings, such as those of a severity or a test unit, are the same word. */
public final class Names {
    /** What stands for an empty cell where values are listed or chosen. */
    public static final String BLANK = "(blank)";

    private Names() {}

    /** Case and spaces are ignored. */
    public static String key(String word) {
        StringBuilder key = new StringBuilder(word.length());
        for (int i = 0; i < word.length(); i++) {
            char c = word.charAt(i);
            if (c > ' ' && !Character.isSpaceChar(c)) {
                key.append(Character.toLowerCase(c));
            }
        }
        return key.toString();
    }

    /** Punctuation is ignored too, unless it parts two numbers: V-01 is V01, and 1-11 is not 11-1. */
    public static String unitKey(String unit) {
        StringBuilder key = new StringBuilder(unit.length());
        boolean parted = false;
        for (int i = 0; i < unit.length(); i++) {
            char c = unit.charAt(i);
            if (Character.isLetterOrDigit(c)) {
                if (parted
                        && Character.isDigit(c)
                        && !key.isEmpty()
                        && Character.isDigit(key.charAt(key.length() - 1))) {
                    key.append('-');
                }
                key.append(Character.toLowerCase(c));
            }
            parted = !Character.isLetterOrDigit(c);
        }
        return key.toString();
    }

    public static String orBlank(String value) {
        return value.isEmpty() ? BLANK : value;
    }

    /** A file without a unit column is about one unit, which has no name. */
    public static String ofUnit(String unit) {
        return unit.isEmpty() ? Words.of("dated.unnamedUnit") : unit;
    }

    public static boolean among(String word, Collection<String> words) {
        String wanted = key(word);
        return words.stream().anyMatch(other -> key(other).equals(wanted));
    }
}
