package org.growthline.engine.projection;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** When two spellings name the same failure mode. */
public final class ModeNames {
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\u200B]+");
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    private ModeNames() {}

    /** Case and spaces are ignored. A bare number belongs to its class, so that 12 in class BD is BD12, and not the A-mode 12. */
    public static String key(@Nullable Classification classification, String name) {
        String key = SPACES.matcher(Normalizer.normalize(name, Normalizer.Form.NFC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
        return classification != null && NUMBER.matcher(key).matches()
                ? classification.name().toLowerCase(Locale.ROOT) + key
                : key;
    }
}
