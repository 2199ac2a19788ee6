package org.growthline.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.net.URLEncoder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.growthline.engine.Fault;
import org.growthline.engine.Figures;
import org.growthline.program.Faults;
import org.growthline.program.Words;
import org.jspecify.annotations.Nullable;

/** A form's fields as typed, and what is wrong with them. Reading a field that does not parse records a fault, and {@link #done} then refuses. */
public final class Form {
    private static final Pattern GROUPED = Pattern.compile("-?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
    private static final Pattern GROUPED_WITH_POINTS = Pattern.compile("-?[1-9]\\d{0,2}(\\.\\d{3})+,\\d+");
    private static final Pattern GROUPED_WITH_SPACES = Pattern.compile("-?[1-9]\\d{0,2}( \\d{3})+([.,]\\d*)?%?");
    /** Such as 400,1500: more likely a list than a decimal comma. */
    private static final Pattern TWO_NUMBERS = Pattern.compile("[1-9]\\d*,\\d{4,}|[1-9]\\d{3,},\\d{3}");

    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?");

    private final Map<String, List<String>> values = new LinkedHashMap<>();
    private final Faults faults = new Faults();

    /** A number as people type it: 0.7, 70%, 0,7, 1,500 or 1 500. Null if it is none. */
    public static @Nullable Double parse(String typed) {
        // Spaces may group thousands, or stand beside a sign. Any other space separates two numbers, which must not be
        // joined.
        String spaced =
                typed.replaceAll("[\\s\\p{Z}]+", " ").strip().replace('−', '-').replaceAll("^([+-]) | (%)$", "$1$2");
        String text = GROUPED_WITH_SPACES.matcher(spaced).matches() ? spaced.replace(" ", "") : spaced;
        boolean percent = text.endsWith("%");
        text = percent ? text.substring(0, text.length() - 1) : text;
        // After thousands grouped by spaces, a comma can only be the decimal mark.
        text = !spaced.contains(" ") && GROUPED.matcher(text).matches()
                ? text.replace(",", "")
                : (GROUPED_WITH_POINTS.matcher(text).matches() ? text.replace(".", "") : text).replace(',', '.');
        return text.length() < 60
                        && !TWO_NUMBERS.matcher(spaced).matches()
                        && NUMBER.matcher(text).matches()
                ? new BigDecimal(text).movePointLeft(percent ? 2 : 0).doubleValue()
                : null;
    }

    public Form add(String name, String value) {
        // PostgreSQL cannot store a zero character.
        values.computeIfAbsent(name, n -> new ArrayList<>()).add(value.replace("\0", ""));
        return this;
    }

    public Form set(String name, @Nullable String value) {
        values.remove(name);
        return value == null ? this : add(name, value);
    }

    public Form set(String name, @Nullable Double value) {
        return set(name, value == null ? null : Figures.plain(value));
    }

    public Form set(String name, boolean ticked) {
        return set(name, ticked ? "true" : null);
    }

    public Form setAll(String name, List<String> all) {
        values.remove(name);
        all.forEach(value -> add(name, value));
        return this;
    }

    public List<String> names() {
        return List.copyOf(values.keySet());
    }

    /** The same values, without the faults. */
    public Form copy() {
        Form copy = new Form();
        values.forEach((name, all) -> copy.values.put(name, new ArrayList<>(all)));
        return copy;
    }

    public boolean has(String name) {
        return values.containsKey(name);
    }

    /** Empty if absent. */
    public String value(String name) {
        return asTyped(name).strip();
    }

    /** With its spaces, as a password or pasted rows need. */
    public String asTyped(String name) {
        return all(name).isEmpty() ? "" : all(name).get(0);
    }

    public List<String> all(String name) {
        return values.getOrDefault(name, List.of());
    }

    public boolean ticked(String name) {
        return value(name).equals("true");
    }

    public boolean includes(String name, String value) {
        return all(name).contains(value);
    }

    public String text(String name, String label, int longest) {
        return faults.text(name, label, value(name), longest);
    }

    public String requiredText(String name, String label, int longest) {
        return faults.requiredText(name, label, value(name), longest);
    }

    /** Null if empty, or if it is not a number. */
    public @Nullable Double number(String name) {
        Double number = parse(value(name));
        if (number == null && !value(name).isEmpty()) {
            fail(name, Words.of("fields.notOneNumber", value(name)));
        }
        return number;
    }

    /** NaN if empty or not a number. */
    public double requiredNumber(String name, String label) {
        if (value(name).isEmpty()) {
            fail(name, Words.of("fields.missing", label));
        }
        return requireNonNullElse(number(name), Double.NaN);
    }

    /** A whole number from a link or a hidden field, which no user typed. */
    public int integer(String name, int usual) {
        return value(name).matches("-?\\d{1,9}") ? Integer.parseInt(value(name)) : usual;
    }

    /** Null if empty, or if it is not a date. */
    public @Nullable LocalDate date(String name) {
        return faults.date(name, value(name));
    }

    public void fail(String name, String message) {
        faults.fail(name, message);
    }

    public void done() {
        faults.done();
    }

    /** Marks the fields that a refusal names. One that already has a fault keeps it, being nearer to what was typed. */
    public void refuse(List<Fault> found) {
        faults.merge(found);
    }

    public List<Fault> faults() {
        return faults.list();
    }

    /** Where a command that is made from this form records what is wrong with it. */
    public Faults checks() {
        return faults;
    }

    /** Empty if the field has no fault. */
    public String error(String name) {
        return faults().stream()
                .filter(fault -> name.equals(fault.field()))
                .map(Fault::message)
                .collect(Collectors.joining(" "));
    }

    /** The filled fields as a URL's query. */
    public String toQuery() {
        return values.entrySet().stream()
                .flatMap(field -> field.getValue().stream()
                        .filter(value -> !value.isEmpty())
                        .map(value -> URLEncoder.encode(field.getKey(), UTF_8) + "=" + URLEncoder.encode(value, UTF_8)))
                .collect(Collectors.joining("&"));
    }
}
