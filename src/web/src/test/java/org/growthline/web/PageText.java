package org.growthline.web;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Collectors;
import org.growthline.engine.Figures;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** What a page says, as lines that a person can compare: its words, its fields' values, and each chart's axes and series. */
final class PageText {
    private final StringBuilder text = new StringBuilder();

    private PageText() {}

    static String of(Element part) {
        PageText page = new PageText();
        page.add(part);
        return page.text
                .toString()
                .replace('\u00A0', ' ')
                .lines()
                .map(line -> line.replaceAll(" +", " ").strip())
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private void add(Node node) {
        if (node instanceof TextNode words) {
            text.append(words.text());
        } else if (node instanceof Element element && !element.is("[type=hidden], [popovertarget], datalist")) {
            add(element);
        }
    }

    private void add(Element element) {
        if (element.hasAttr("data-chart")) {
            addChart(Server.attempt(() -> Client.JSON.readTree(element.attr("data-chart"))));
        } else if (element.is("input, textarea")) {
            text.append(" [%s=%s%s] "
                    .formatted(element.attr("name"), element.val(), element.hasAttr("checked") ? ", ticked" : ""));
        } else if (element.is("select")) {
            text.append(" [%s=%s] "
                    .formatted(
                            element.attr("name"), element.select("[selected]").text()));
        } else {
            String edge = element.is("td, th, dd, small, code, br, button, a, label, .badge, .control, .control *")
                            || element.parents().is("tr")
                    ? " "
                    : element.isBlock() || element.is("summary, caption, legend, dt") ? "\n" : "";
            text.append(element.is("td, th") ? " | " : edge);
            element.childNodes().forEach(this::add);
            text.append(edge);
        }
    }

    /** A series stands as its ends, since every point of every curve would bury the words. */
    private void addChart(JsonNode chart) {
        text.append("\nChart: %s\n%s\n%s\n"
                .formatted(chart.get("title").asText(), axis(chart.get("x")), axis(chart.get("y"))));
        for (JsonNode series : chart.get("series")) {
            JsonNode points = series.get("points");
            text.append("- %s, %s, %d points: %s to %s\n"
                    .formatted(
                            series.get("name").asText(),
                            series.get("style").asText(),
                            points.size(),
                            point(points.get(0)),
                            point(points.get(points.size() - 1))));
        }
    }

    private static String axis(JsonNode axis) {
        return "Axis: %s, %s, %s to %s %s"
                .formatted(
                        axis.get("title").asText(),
                        axis.get("scale").asText(),
                        value(axis.path("min")),
                        value(axis.path("max")),
                        axis.get("categories").isEmpty() ? "" : axis.get("categories"));
    }

    private static String point(JsonNode point) {
        return point.valueStream()
                .filter(one -> !one.isNull())
                .map(PageText::value)
                .collect(Collectors.joining(" ", "(", ")"));
    }

    private static String value(JsonNode value) {
        return value.isNumber() ? Figures.of(value.asDouble(), 4) : value.asText("any");
    }
}
