package org.growthline.web.http;

import org.growthline.engine.InvalidInputException;
import org.growthline.program.Words;
import org.jspecify.annotations.Nullable;

/** What the routes under /api/v1 share. */
public final class Api {
    public static final String ROOT = "/api/v1";
    /** The OpenAPI extension that marks a resource as part of the API, which keeps the pages out of its description. */
    public static final String PROFILE = "x-smallrye-profile-api";

    /** The description of the parameter that chooses a metric. */
    public static final String METRIC = "A metric's id; the first metric by default";

    private Api() {}

    /** The answer to a request that made something. */
    public record Created(long id) {}

    public static <T> T required(@Nullable T body) {
        if (body == null) {
            throw new InvalidInputException("body", Words.of("apiInput.noBody"));
        }
        return body;
    }

    /** Whether a parameter has its second value; absent means the first. */
    public static boolean either(String name, @Nullable String value, String usual, String other) {
        if (value != null && !value.isEmpty() && !value.equalsIgnoreCase(usual) && !value.equalsIgnoreCase(other)) {
            throw new InvalidInputException(name, Words.of("apiInput.eitherOr", name, usual, other));
        }
        return other.equalsIgnoreCase(value);
    }

    /** A number in a URL, written as JSON would write it. */
    public static @Nullable Double number(String name, @Nullable String text) {
        if (text == null || text.isBlank()) {
            return null;
        }
        if (!text.strip().matches("-?\\d{1,20}(\\.\\d{0,30})?([eE][+-]?\\d{1,2})?")) {
            throw new InvalidInputException(name, Words.of("apiInput.notPlainNumber", name));
        }
        return Double.valueOf(text);
    }
}
