package org.growthline.web.http;

import org.growthline.engine.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** What the routes under /api/v1 share. */
public final class Api {
    public static final String ROOT = "/api/v1";
    /** The OpenAPI extension that marks a resource as part of the API, which keeps the pages out of its description. */
    public static final String PROFILE = "x-smallrye-profile-api";

    private Api() {}

    /** The answer to a request that made something. */
    public record Created(long id) {}

    public static <T> T required(@Nullable T body) {
        if (body == null) {
            throw new InvalidInputException("body", "The request has no body. Send a JSON object.");
        }
        return body;
    }

    /** A number in a URL, written as JSON would write it. */
    public static @Nullable Double number(String name, @Nullable String text) {
        if (text == null || text.isBlank()) {
            return null;
        }
        if (!text.strip().matches("-?\\d{1,20}(\\.\\d{0,30})?([eE][+-]?\\d{1,2})?")) {
            throw new InvalidInputException(name, name + " must be a plain number, such as 1500 or 400.5.");
        }
        return Double.valueOf(text);
    }
}
