package org.growthline.program;

import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Headings, notices and refusals, by key. The key {@code modes.noSuchClass} stands in {@code words/modes.properties}, in the module that
 * uses it. A text takes its values as {@code {0}} and {@code {1}}, and needs no escapes.
 */
public final class Words {

    private static final Map<String, ResourceBundle> BUNDLES = new ConcurrentHashMap<>();

    private Words() {}

    public static String of(String key, @Nullable Object... values) {
        return filled(text(key), name -> "{" + name + "}", values);
    }

    public static boolean has(String key) {
        return bundle(key).containsKey(key);
    }

    /** The text with its places still open. */
    public static String text(String key) {
        return bundle(key).getString(key);
    }

    /** Fills the numbered places and the named ones in a single pass, so that braces in a user's text stay as they are. */
    public static String filled(String text, UnaryOperator<String> named, @Nullable Object... values) {
        if (text.indexOf('{') < 0) {
            return text;
        }
        // Some texts are filled for every row of a large file, and a regular expression takes several times as long.
        StringBuilder filled = new StringBuilder();
        int copied = 0;
        for (int open = text.indexOf('{'); open >= 0; open = text.indexOf('{', open + 1)) {
            int close = open + 1;
            while (close < text.length() && Character.isLetterOrDigit(text.charAt(close))) {
                close++;
            }
            if (close > open + 1 && text.startsWith("}", close)) {
                String name = text.substring(open + 1, close);
                filled.append(text, copied, open)
                        .append(Character.isDigit(name.charAt(0)) ? values[Integer.parseInt(name)] : named.apply(name));
                copied = close + 1;
            }
        }
        return filled.append(text, copied, text.length()).toString();
    }

    private static ResourceBundle bundle(String key) {
        return BUNDLES.computeIfAbsent(
                key.substring(0, key.indexOf('.')), name -> ResourceBundle.getBundle("words/" + name, Locale.ROOT));
    }
}
