package org.growthline.program.record.incidents;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A row's report number and description. Unlike its other texts, these differ on every row and cannot be shared, so they are kept in one byte array,
 * which saves a third of a row's memory.
 */
public final class Caption {
    /** No UTF-8 text has this byte. */
    private static final byte BETWEEN = (byte) 0xFF;

    public static final Caption NONE = new Caption(new byte[] {BETWEEN});

    private final byte[] text;

    private Caption(byte[] text) {
        this.text = text;
    }

    public static Caption of(String report, String description) {
        if (report.isEmpty() && description.isEmpty()) {
            return NONE;
        }
        byte[] first = report.getBytes(UTF_8);
        byte[] second = description.getBytes(UTF_8);
        byte[] text = Arrays.copyOf(first, first.length + 1 + second.length);
        text[first.length] = BETWEEN;
        System.arraycopy(second, 0, text, first.length + 1, second.length);
        return new Caption(text);
    }

    public String report() {
        return new String(text, 0, split(), UTF_8);
    }

    public String description() {
        int from = split() + 1;
        return new String(text, from, text.length - from, UTF_8);
    }

    public Caption withoutDescription() {
        return split() == 0 ? NONE : new Caption(Arrays.copyOf(text, split() + 1));
    }

    public int compareReport(Caption other) {
        return Arrays.compareUnsigned(text, 0, split(), other.text, 0, other.split());
    }

    public int bytes() {
        return text.length - 1;
    }

    private int split() {
        int at = 0;
        while (text[at] != BETWEEN) {
            at++;
        }
        return at;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Caption caption && Arrays.equals(text, caption.text);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(text);
    }

    @Override
    public String toString() {
        return (report() + " " + description()).strip();
    }
}
