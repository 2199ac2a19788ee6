package org.growthline.engine;

import org.jspecify.annotations.Nullable;

/**
 * One thing wrong with an input.
 *
 * @param field the input's name, such as {@code phases[0].fixDelay}, or null
 * @param line the line of a file, or null
 * @param message the cause and the remedy, fit to show a user
 */
public record Fault(@Nullable String field, @Nullable Integer line, String message) {
    public static Fault inField(String field, String message) {
        return new Fault(field, null, message);
    }

    public static Fault onLine(int line, String message) {
        return new Fault(null, line, message);
    }
}
