package org.growthline.web;

import java.net.URI;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** A form as a page shows it, with one of its buttons. */
record PageForm(String path, Element form, Element button) {
    static final String TEXT = "input:not([type]), input[type=text], textarea";

    /** Those that links lead to from these pages. Of pages that differ only in their numbers, one is opened. */
    static List<PageForm> reachedFrom(Client user, List<String> starts) {
        List<PageForm> found = new ArrayList<>();
        for (String start : starts) {
            Set<String> seen = new HashSet<>();
            Deque<String> left = new ArrayDeque<>(List.of(start));
            while (!left.isEmpty()) {
                String path = left.remove();
                if (seen.add(path.replaceAll("/m/\\d+|=[^&]*", "").replaceAll("(?<!/data/)\\d+", "N"))) {
                    Client.Reply page = user.get(path);
                    on(page).forEach(found::add);
                    page.page().select("a[href^=" + start + "]").eachAttr("href").stream()
                            .map(link -> link.replaceAll("#.*", ""))
                            .filter(link -> !link.matches(".*(\\.csv|\\.xlsx|/export|/slides|/original)(\\?.*)?"))
                            .forEach(left::add);
                }
            }
        }
        return found;
    }

    static Stream<PageForm> on(Client.Reply page) {
        URI address = page.response().uri();
        String path = address.getRawPath() + (address.getRawQuery() == null ? "" : "?" + address.getRawQuery());
        return page.page().select("form").stream()
                .flatMap(form -> buttons(form).stream().map(button -> new PageForm(path, form, button)));
    }

    /** In the page's order, with those that name the form from outside it. */
    private static List<Element> controls(Element form, String selector) {
        Document page = form.ownerDocument();
        return page.select(selector).stream()
                .filter(one ->
                        one.hasAttr("form") ? one.attr("form").equals(form.id()) : form.equals(one.closest("form")))
                .toList();
    }

    private static List<Element> buttons(Element form) {
        return controls(form, "button:not([type=button])");
    }

    boolean posts() {
        return form.attr("method").equals("post") && !button.hasAttr("disabled");
    }

    String action() {
        return (button.hasAttr("formaction")
                        ? button.attr("formaction")
                        : form.hasAttr("action") ? form.attr("action") : path)
                .replaceAll("#.*", "");
    }

    String kind() {
        return form.attr("method") + " "
                + action().replaceAll("/m/\\d+|\\?.*", "").replaceAll("^/r/[^/]+|\\d+", "N")
                + (button.hasAttr("name")
                        ? " " + button.attr("name") + (button.attr("name").equals("do") ? "=" + button.val() : "")
                        : "")
                + (form.id().isEmpty() ? "" : " #" + form.id())
                // Every preview has the same address, and a hidden field tells a phase's log from a dated file.
                + form.select("#upload > [type=hidden]:is([name=phase], [name=kind])").stream()
                        .map(field -> " of " + field.attr("name"))
                        .collect(Collectors.joining());
    }

    /** As its page shows it now; empty if it is gone. */
    Optional<PageForm> fresh(Client user) {
        return on(user.get(path))
                .filter(one -> one.posts() && one.kind().equals(kind()))
                .findFirst();
    }

    List<Element> textFields() {
        return controls(form, TEXT).stream()
                .filter(field -> field.hasAttr("name"))
                .toList();
    }

    boolean asksForAPassword() {
        return !controls(form, "[type=password]").isEmpty();
    }

    /** The fields in which Enter presses a button other than one of those nearest to them. A form that hides a first button has said what Enter does. */
    List<String> fieldsThatEnterBetrays() {
        List<Element> buttons = buttons(form);
        Function<Element, String> effect =
                one -> new PageForm(path, form, one).action() + " " + one.attr("name") + "=" + one.val();
        return buttons.get(0).hasClass("unseen")
                ? List.of()
                : controls(form, "input:not([type]), input[type=text], input[type=date], input[type=search]").stream()
                        .filter(field -> {
                            List<String> nearest = field.parents().stream()
                                    .map(around -> buttons.stream()
                                            .filter(one -> one.parents().contains(around))
                                            .toList())
                                    .filter(some -> !some.isEmpty())
                                    .findFirst()
                                    .orElseThrow()
                                    .stream()
                                    .map(effect)
                                    .toList();
                            // Buttons that are all outside the form are no field's own.
                            boolean rivals =
                                    buttons.stream().map(effect).distinct().count() > 1
                                            && form.select("button").isEmpty();
                            return rivals || !nearest.contains(effect.apply(buttons.get(0)));
                        })
                        .map(field -> path + " " + field.attr("name"))
                        .toList();
    }

    /** Names and values in turn, as a browser would send them once each field holds what the typist gives it. */
    String[] fields(Function<Element, String> typist) {
        List<String> all = new ArrayList<>();
        Set<String> ticked = new HashSet<>();
        for (Element field : controls(form, "input[name], select[name], textarea[name]")) {
            String name = field.attr("name");
            // The first of a list of things to tick, which a form for ticked rows needs.
            boolean sent = field.is("[type=checkbox], [type=radio]")
                    ? field.hasAttr("checked") || (List.of("ticked", "kind").contains(name) && ticked.add(name))
                    : !field.is("[type=file]") && !name.equals("csrf-token");
            if (sent) {
                all.add(name);
                all.add(
                        field.is("select")
                                ? Optional.ofNullable(field.selectFirst("[selected]"))
                                        .or(() -> Optional.ofNullable(field.selectFirst("option")))
                                        .map(Element::val)
                                        .orElse("")
                                : field.is(TEXT + ", [type=date], [type=password]")
                                        ? typist.apply(field)
                                        : field.val());
            }
        }
        if (button.hasAttr("name")) {
            all.addAll(List.of(button.attr("name"), button.val()));
        }
        return all.toArray(String[]::new);
    }
}
