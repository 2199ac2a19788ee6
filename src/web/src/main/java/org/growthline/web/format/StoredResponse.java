package org.growthline.web.format;

import java.time.Instant;
import java.time.LocalDate;
import org.growthline.program.ByName;
import org.growthline.program.record.ResponseKind;
import org.jspecify.annotations.Nullable;

/**
 * A response to a review, in an export.
 *
 * @param signer stands for a link holder's browser
 * @param maskedText a member's text, and {@code maskedOwner} its owner, as a review with hidden names shows them
 */
@ByName
public record StoredResponse(
        ResponseKind kind,
        String section,
        String text,
        String author,
        boolean verified,
        Instant createdAt,
        String owner,
        @Nullable LocalDate due,
        @Nullable String closedBy,
        @Nullable Instant closedAt,
        @Nullable String signer,
        @Nullable String maskedText,
        @Nullable String maskedOwner) {}
