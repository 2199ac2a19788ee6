package org.growthline.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Users' text stays text wherever it goes. */
class MarkupIT {
    private final Server server = Server.shared();
    private final Client user = server.user();

    @Test
    void aFormulaStaysTextInSpreadsheetsBetweenTheirMarkings() throws IOException {
        String program = user.program();
        user.put(program, 1, "endTime=400", "Time,Class,Mode / 10,BD,=1+1 / 50,BD,@SUM(A1)")
                .expect(200);
        user.submit(program + "/settings", "form", "marking", "Proprietary").expect(303);
        assertThat(user.open(program).page().select(".marking").eachText())
                .containsExactly("Proprietary", "Proprietary");
        for (String file : List.of("/results", "/data/events")) {
            assertThat(user.open(program + file + ".csv").text().strip())
                    .startsWith("\uFEFFMarking: Proprietary")
                    .endsWith("Marking: Proprietary")
                    .contains("'=1+1")
                    .doesNotContainPattern("(?m)(^|,)\"?[=@]");
            try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(
                    user.open(program + file + ".xlsx").response().body()))) {
                var cells = book.getSheets()
                        .flatMap(sheet -> Server.attempt(sheet::read).stream())
                        .flatMap(row -> row.stream())
                        .filter(Objects::nonNull)
                        .toList();
                assertThat(cells)
                        .noneMatch(cell -> cell.getType() == CellType.FORMULA)
                        .anyMatch(cell -> cell.getType() == CellType.STRING
                                && cell.getText().equals("=1+1"));
            }
        }
    }

    @Test
    void aSemicolonNeitherSplitsACellNorStartsAFormula() {
        String program = user.program();
        user.put(program, 1, "endTime=400", "Time,Class,Mode / 10,BD,Pump;=1+1 / 50,BD,Fan; left / 60,BD,Seal")
                .expect(200);
        assertThat(user.open(program + "/data/events.csv").text()).contains(",\"Pump;'=1+1\",", ",\"Fan; left\",");
    }

    @Test
    @Tag("browser")
    void markupInEveryTextFieldComesBackAsText() {
        String markup = "<img src=x onerror=alert(1)>\"'{cdi:visitor}</script>";
        String unit = "<b>\"{x}</b>";
        String program = user.submit(
                        "/programs/new",
                        "#plan",
                        "solveFor",
                        "initialMtbf",
                        "name",
                        markup,
                        "unit",
                        unit,
                        "goalMtbf",
                        "11.5",
                        "rows",
                        "1",
                        "phases[0].name",
                        markup,
                        "phases[0].endTime",
                        "2700")
                .expect(303)
                .header("Location");
        user.submit(program + "/settings", "form", "marking", markup).expect(303);
        user.submit(program + "/plan", "#plan", "reason", markup, "goalMtbf", "11")
                .expect(303);
        String quoted = '"' + markup.replace("\"", "\"\"") + '"';
        Client.Reply preview = user.follow(user.upload(
                program + "/uploads",
                markup + ".csv",
                ("Time,Class,Mode,Note," + quoted + "\n5,BD," + quoted + "," + quoted + ",\n9,BD,d,,\n70,BD,c,,")
                        .getBytes(UTF_8),
                "phase",
                "1",
                "endTime",
                "400"));
        user.submit(preview, "#upload").expect(303);
        user.submit(program + "/data/1?edit=3", "#row form", "time", "10", "reason", markup)
                .expect(303);
        user.submit(
                        program + "/modes",
                        "#scoring",
                        "NOTE.0",
                        markup,
                        "ticked",
                        "c",
                        "newName",
                        markup + "2",
                        "do",
                        "merge")
                .expect(303);
        String test = user.submit(
                        program + "/accelerated",
                        "form",
                        "name",
                        markup,
                        "useTemperature",
                        "20",
                        "first",
                        "70",
                        "second",
                        "90")
                .expect(303)
                .header("Location");
        assertThat(user.submit(program + "/reviews", "form", "summary", "</textarea>" + markup)
                        .expect(422)
                        .page()
                        .selectFirst("#summary")
                        .val())
                .isEqualTo("</textarea>" + markup);
        user.submit(
                        program + "/reviews",
                        "form",
                        "title",
                        markup,
                        "summary",
                        markup,
                        "events",
                        "true",
                        "appendices",
                        "modes")
                .expect(303);
        user.post("/account/tokens", "name", markup).expect(200);
        String link =
                user.open(program + "/reviews").page().selectFirst("[readonly]").val();
        String search = "?q=" + URLEncoder.encode(markup, UTF_8);
        List<String> pages = Stream.concat(
                        Stream.of(
                                        "",
                                        "/plan",
                                        "/plan/versions",
                                        "/recovery",
                                        "/data",
                                        "/data/1" + search,
                                        "/modes" + search,
                                        "/projection",
                                        "/forecast",
                                        "/sensitivity",
                                        "/accelerated",
                                        "/reviews",
                                        "/history",
                                        "/settings")
                                .map(path -> program + path),
                        Stream.of(
                                "/" + search,
                                "/account",
                                test,
                                link,
                                preview.response().uri().toString()))
                .toList();
        for (String path : pages) {
            Client.Reply page = user.open(path);
            assertThat(page.page().select("img, b:contains({x}):not(.facts b, #projected)"))
                    .as(path)
                    .isEmpty();
            assertThat(page.words("body")).as(path).contains(markup);
        }
        for (String download : List.of(
                program + "/export",
                program + "/results.csv",
                user.open(program + "/data")
                        .page()
                        .selectFirst("a[href$=original]")
                        .attr("href"))) {
            assertThat(user.open(download).header("Content-Disposition"))
                    .matches("attachment; filename=\"[\\w .()-]+\"; filename\\*=UTF-8''[\\w.%-]+");
        }
        try (Browser browser = new Browser(server)) {
            browser.open(link).drawn("#modes");
            assertThat(browser.page
                            .evaluate("Chart.getChart(document.querySelector('#modes canvas')).data.labels[0]")
                            .toString())
                    .startsWith(markup);
        }
    }
}
