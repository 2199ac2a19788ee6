package org.growthline.program.commands.reviews;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Set;
import java.util.stream.Collectors;
import org.growthline.program.Faults;
import org.growthline.program.Words;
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
                    Words.of(
                            "responses.kindUnknown",
                            ResponseKind.OFFERED.stream().map(ResponseKind::id).collect(Collectors.joining(", "))));
        }
        String section = kind == ResponseKind.COMMENT ? requireNonNullElse(sent.section, "") : "";
        if (!section.isEmpty() && !sections.contains(section)) {
            faults.fail("section", Words.of("responses.sectionUnknown"));
        }
        boolean action = kind == ResponseKind.ACTION;
        String given = sent.text == null ? null : sent.text.replace("\r\n", "\n");
        String label = action
                ? Words.of("responses.actionField")
                : kind == ResponseKind.DO_NOT_CONCUR
                        ? Words.of("responses.reasonField")
                        : Words.of("responses.commentField");
        String words = kind == null || kind == ResponseKind.CONCUR
                ? faults.text("text", Words.of("responses.textField"), given, LONGEST)
                : faults.requiredText("text", label, given, LONGEST);
        String owner = action ? name("owner", Words.of("responses.ownerField"), sent.owner, faults) : "";
        LocalDate due = action
                ? faults.date("due", faults.requiredText("due", Words.of("responses.dueField"), sent.due, 40))
                : null;
        // A day's grace, for the reviewer's time zone.
        if (due != null && due.isBefore(today.minusDays(1))) {
            faults.fail("due", Words.of("responses.duePassed", due));
        }
        faults.done();
        return new NewResponse(requireNonNull(kind), section, words, owner, due);
    }

    /** A person's name on one line, without the Unicode direction marks that could reverse the text beside it. */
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
