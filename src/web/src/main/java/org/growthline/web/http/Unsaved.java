package org.growthline.web.http;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.growthline.engine.Fault;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/**
 * What a refusal gives back of a form, where its answer would otherwise lose it.
 *
 * @param reasons why it was refused, if the page does not say
 * @param text a line for each field
 */
public record Unsaved(List<String> reasons, String text) {
    /** Fields that a page fills in for itself. */
    private static final Pattern BOOKKEEPING = Pattern.compile(
            "(" + FormBody.CSRF + "|" + FormBody.SHOWING + "|was|seen|shown|key|offered|filledFor|do)(\\..*)?",
            Pattern.DOTALL);

    /** For an answer that does not show the form at all. */
    static Unsaved all(Form sent) {
        return new Unsaved(List.of(), lines(sent, (name, value) -> true));
    }

    /** For the form's own page, which can have lost the form or a part of it, as when the program was archived meanwhile. */
    static Unsaved missingFrom(String html, Form sent, List<Fault> faults) {
        Document page = Jsoup.parse(html);
        Set<String> shown = page.select("input, textarea, option").stream()
                .map(Element::val)
                .map(Unsaved::plain)
                .collect(Collectors.toSet());
        Set<String> chosen = Set.copyOf(page.select("[type=hidden], [type=checkbox], [type=radio], button")
                .eachAttr("name"));
        boolean explained = page.select("[role=alert], .fault").hasText();
        return new Unsaved(
                explained ? List.of() : faults.stream().map(Fault::message).toList(),
                lines(sent, (name, value) -> !chosen.contains(name) && !shown.contains(plain(value))));
    }

    /** No answer may hold a password. */
    static boolean secret(Form sent) {
        return sent.has("password");
    }

    public boolean any() {
        return !text.isEmpty() || !reasons.isEmpty();
    }

    public long rows() {
        return Math.min(14, text.lines().count() + 2);
    }

    private static String lines(Form sent, BiPredicate<String, String> lost) {
        return sent.names().stream()
                .filter(name -> !secret(sent) && !BOOKKEEPING.matcher(name).matches())
                .flatMap(name -> sent.all(name).stream()
                        .filter(value -> !value.matches("\\s*|true|false")
                                && !value.strip().equals(sent.value("was." + name))
                                && lost.test(name, value))
                        .map(value -> label(name) + (value.contains("\n") ? ":\n" : ": ") + value))
                .collect(Collectors.joining("\n"));
    }

    /** Makes "phases[0].endTime" into "Phases 0 end time". */
    private static String label(String name) {
        String words =
                name.replaceAll("(?<=[a-z])(?=[A-Z])|[.\\[\\]]+", " ").strip().toLowerCase(Locale.ROOT);
        return words.isEmpty() ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    private static String plain(String value) {
        return value.replaceAll("\\s+", " ").strip();
    }
}
