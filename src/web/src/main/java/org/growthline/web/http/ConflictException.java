package org.growthline.web.http;

import org.jspecify.annotations.Nullable;

/** A change that would overwrite someone else's, or that the present state does not allow. */
public final class ConflictException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final @Nullable String fingerprint;

    /** For a conflict that sending the form again would not overcome. */
    public ConflictException(String message) {
        this(message, null);
    }

    public ConflictException(String message, @Nullable String fingerprint) {
        super(message);
        this.fingerprint = fingerprint;
    }

    /** What a form must send as {@code seen} to overwrite knowingly; null if nothing would help. */
    @Nullable
    String fingerprint() {
        return fingerprint;
    }
}
