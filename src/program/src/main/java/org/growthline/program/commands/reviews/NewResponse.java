package org.growthline.program.commands.reviews;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Set;
import java.util.stream.Collectors;
import org.growthline.program.Faults;
import org.growthline.program.record.ResponseKind;
import org.jspecify.annotations.Nullable;

/**
 * A reviewer's decision, comment or action.
 *
 * @param section the id of the one that a comment is on; empty for the whole review
 * @param owner empty, and {@code due} null, unless it is an action
 */
public record NewResponse(
        ResponseKind kind,
        String section,
        String words,
        String owner,
        @Nullable LocalDate due) {
    public static final int LONGEST = 2000;
    public static final int LONGEST_NAME = 80;

    /** The fields as they were sent. */
    public record Sent(
            @Nullable String kind,
            @Nullable String section,
            @Nullable String text,
            @Nullable String owner,
            @Nullable String due) {}

    /** Throws if anything is at fault, here or before. */
    public static NewResponse checked(Sent sent, Set<String> sections, LocalDate today, Faults faults) {
        ResponseKind kind = ResponseKind.OFFERED.stream()
                .filter(one -> one.id().equals(sent.kind))
                .findFirst()
                .orElse(null);
        if (kind == null) {
            faults.fail(
                    "kind",
                    "Choose what this is: "
                            + ResponseKind.OFFERED.stream()
                                    .map(ResponseKind::id)
                                    .collect(Collectors.joining(", ")) + ".");
        }
        String section = kind == ResponseKind.COMMENT ? requireNonNullElse(sent.section, "") : "";
        if (!section.isEmpty() && !sections.contains(section)) {
            faults.fail("section", "This review has no such section. Choose one of its own, or none.");
        }
        boolean action = kind == ResponseKind.ACTION;
        String given = sent.text == null ? null : sent.text.replace("\r\n", "\n");
        String words = kind == null || kind == ResponseKind.CONCUR
                ? faults.text("text", "the text", given, LONGEST)
                : faults.requiredText(
                        "text",
                        action
                                ? "what is to be done"
                                : kind == ResponseKind.DO_NOT_CONCUR ? "your reason" : "your comment",
                        given,
                        LONGEST);
        String owner = action ? name("owner", "the action's owner", sent.owner, faults) : "";
        LocalDate due = action
                ? faults.date("due", faults.requiredText("due", "the date on which it is due", sent.due, 40))
                : null;
        // A day's grace, for the reviewer's time zone.
        if (due != null && due.isBefore(today.minusDays(1))) {
            faults.fail("due", due + " has passed. Give a date from today on.");
        }
        faults.done();
        return new NewResponse(requireNonNull(kind), section, words, owner, due);
    }

    /** On one line, and without the marks that would turn the words beside it round. */
    public static String name(String field, String label, @Nullable String given, Faults faults) {
        return faults.requiredText(
                field,
                label,
                given == null
                        ? null
                        : given.replaceAll("[\\p{Cntrl}\\p{Z}\\u200B\\u202A-\\u202E\\u2066-\\u2069]+", " "),
                LONGEST_NAME);
    }
}
