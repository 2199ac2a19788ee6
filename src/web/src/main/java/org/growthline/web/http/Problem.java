package org.growthline.web.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.growthline.engine.InvalidInputException;
import org.growthline.program.Words;
import org.jspecify.annotations.Nullable;

/** A refusal in the form of RFC 9457, with every fault listed. */
public record Problem(int status, String title, String detail, List<Item> errors) {
    public static final String TYPE = "application/problem+json";

    /** One fault, in a field or on a line of a file. Where the field answers a question, {@code values} are what it may be set to. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Item(
            @Nullable String field,
            @Nullable Integer line,
            String message,
            @Nullable List<String> values) {}

    static Problem of(int status, RuntimeException refusal) {
        return of(status, String.valueOf(refusal.getMessage()));
    }

    static Problem of(int status, String detail) {
        return new Problem(status, title(status), detail, List.of(new Item(null, null, detail, null)));
    }

    static Problem of(InvalidInputException refusal) {
        List<Item> items = refusal.faults().stream()
                .map(f -> new Item(f.field(), f.line(), f.message(), f.values().isEmpty() ? null : f.values()))
                .toList();
        return new Problem(422, title(422), String.valueOf(refusal.getMessage()), items);
    }

    private static String title(int status) {
        return switch (status) {
            case 401 -> Words.of("requests.titleNotSignedIn");
            case 403 -> Words.of("requests.titleNotAllowed");
            case 404 -> Words.of("requests.titleNotFound");
            case 409 -> Words.of("requests.titleConflict");
            case 410 -> Words.of("requests.titlePurged");
            case 413 -> Words.of("requests.titleTooLarge");
            case 429 -> Words.of("requests.titleTooOften");
            case 503 -> Words.of("requests.titleUnavailable");
            default -> status >= 500 ? Words.of("requests.titleServerFault") : Words.of("requests.titleNotAccepted");
        };
    }
}
