package org.growthline.program;

import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Headings, notices and refusals, by key. The key {@code modes.noSuchClass} stands in {@code words/modes.properties}, in the module that
 * uses it. A text takes its values as {@code {0}} and {@code {1}}, and needs no escapes.
 */
public final class Words {
    private static final Pattern PLACE = Pattern.compile("\\{(\\w+)}");
    private static final Map<String, ResourceBundle> BUNDLES = new ConcurrentHashMap<>();

    private Words() {}

    public static String of(String key, Object... values) {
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
    public static String filled(String text, UnaryOperator<String> named, Object... values) {
        return text.indexOf('{') < 0
                ? text
                : PLACE.matcher(text).replaceAll(place -> {
                    String name = place.group(1);
                    return Matcher.quoteReplacement(
                            Character.isDigit(name.charAt(0))
                                    ? String.valueOf(values[Integer.parseInt(name)])
                                    : named.apply(name));
                });
    }

    private static ResourceBundle bundle(String key) {
        return BUNDLES.computeIfAbsent(
                key.substring(0, key.indexOf('.')), name -> ResourceBundle.getBundle("words/" + name, Locale.ROOT));
    }
}
