package org.growthline.web.http;

/** One option of a drop-down list. */
public record Choice(String value, String label) {
    public static Choice of(String value) {
        return new Choice(value, value);
    }
}
