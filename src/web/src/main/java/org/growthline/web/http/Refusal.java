package org.growthline.web.http;

import org.growthline.program.Words;
import org.jspecify.annotations.Nullable;

/** Stops a request with a status and a sentence for the user. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;

    public Refusal(int status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    /** The same words whether the thing never existed, is gone, or is someone else's. */
    public static Refusal notFound() {
        return new Refusal(404, Words.of("requests.notFound"));
    }

    static Refusal busy() {
        return new Refusal(503, Words.of("requests.busy"));
    }

    public static <T> T unlessFound(@Nullable T found) {
        if (found == null) {
            throw notFound();
        }
        return found;
    }

    int status() {
        return status;
    }
}
