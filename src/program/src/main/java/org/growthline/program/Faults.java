package org.growthline.program;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.growthline.engine.Fault;
import org.growthline.engine.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Collects what is wrong with a command, so that one refusal can name it all. */
public final class Faults {
    /** More would only bury the first ones. */
    private static final int MOST = 1000;

    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}&&[^\\t\\r\\n]]");

    private final List<Fault> found = new ArrayList<>();

    public void fail(String field, String message) {
        add(Fault.inField(field, message));
    }

    /** As {@link #fail}, unless the field has a fault already, which is nearer to what was typed. */
    public void failOnce(String field, String message) {
        merge(List.of(Fault.inField(field, message)));
    }

    public void add(Fault fault) {
        if (found.size() < MOST || fault.line() == null) {
            found.add(fault);
        }
    }

    /** The text without its outer spaces, and with a space for each control character that a page would show as a box; empty for null. */
    public String text(String field, String label, @Nullable String given, int longest) {
        // PostgreSQL cannot store a zero character.
        String text = given == null
                ? ""
                : UNPRINTABLE.matcher(given.replace("\0", "")).replaceAll(" ").strip();
        if (text.length() > longest) {
            fail(field, Words.of("fields.tooLong", label, longest));
        }
        return text;
    }

    public String requiredText(String field, String label, @Nullable String given, int longest) {
        String text = text(field, label, given, longest);
        if (text.isEmpty()) {
            fail(field, Words.of("fields.missing", label));
        }
        return text;
    }

    /** Adds a refusal's faults. A field that already has one keeps it, being nearer to what was typed. */
    public void merge(List<Fault> more) {
        List<Fault> before = List.copyOf(found);
        more.stream()
                .filter(fault -> before.stream()
                        .noneMatch(known -> known.equals(fault)
                                || (fault.line() == null
                                        && known.field() != null
                                        && known.field().equals(fault.field()))))
                .forEach(found::add);
    }

    public List<Fault> list() {
        return Collections.unmodifiableList(found);
    }

    /** Throws if anything is wrong. */
    public void done() {
        if (!found.isEmpty()) {
            throw new InvalidInputException(found);
        }
    }

    /** An ISO date; null if there is none, or it is at fault. */
    public @Nullable LocalDate date(String field, @Nullable String given) {
        try {
            LocalDate date = given == null || given.isBlank() ? null : LocalDate.parse(given.strip());
            if (date == null || (date.getYear() >= 1900 && date.getYear() <= 2200)) {
                return date;
            }
            fail(field, Words.of("fields.yearOutOfRange"));
        } catch (DateTimeParseException wrong) {
            fail(field, Words.of("fields.notADate", wrong.getParsedString()));
        }
        return null;
    }
}
