package org.growthline.web.http;

/** Refuses a request because too many like it have just come. It would be accepted later. */
public final class TooOftenException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public TooOftenException(String message) {
        super(message, null, false, false);
    }
}
