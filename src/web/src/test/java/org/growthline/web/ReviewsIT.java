package org.growthline.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;

/** What leaves a program: reviews, spreadsheets and the JSON document. */
class ReviewsIT {
    private final Server server = Server.shared();
    private final Client user = server.user();
    private final Client board = new Client(server.url());

    private String review(String program, Map<String, Object> options) {
        Map<String, Object> body = new HashMap<>(Map.of("title", "Gate"));
        body.putAll(options);
        return user.api("POST", program + "/reviews", body)
                .expect(201)
                .json()
                .get("url")
                .asText();
    }

    @Test
    void aReviewNeverChangesAndTheNextListsEveryRescoring() {
        String program = user.program();
        user.put(
                        program,
                        1,
                        "endTime=400",
                        "Time,Class,Mode,FEF / 10,BD,Pump,0.8 / 50,BD,Valve, / 90,A,Lamp, / 120,A,Fuse, / 200,BD,Pump, / 300,BD,Seal,")
                .expect(200);
        String first = review(program, Map.of());
        String frozen = board.open(first).text();
        user.put(
                        program,
                        1,
                        "endTime=400",
                        "Time,Event,Class,Mode,FEF / 10,,BD,Pump,0.9 / 50,,BD,Valve, / 90,,A,Lamp, / 200,X,BD,Pump, / 300,,BD,Seal,")
                .expect(200);
        user.submit(program + "/modes", "#scoring", "CLASS.2", "BD", "FEF.1", "0.95")
                .expect(303);
        user.submit(program + "/data/1?edit=6", "#row form", "excluded", "true", "reason", "Crew error")
                .expect(303);
        user.submit(program + "/plan", "#plan", "goalMtbf", "10").expect(303);
        assertThat(board.open(first).text()).isEqualTo(frozen).contains("Computed by Growthline 1.");
        assertThat(board.open(review(program, Map.of())).words("#since"))
                .contains(
                        "all 6 such changes",
                        "FEF changed Pump 0.8 to 0.9",
                        "FEF changed Valve the default 0.7 to 0.95",
                        "Reclassified Lamp A to BD",
                        "Excluded A failure of Pump",
                        "Excluded A failure of Seal in Phase 1 Crew error",
                        "Removed or corrected A failure of Fuse",
                        "Failures 6 3",
                        "Changed the goal");
    }

    @Test
    void whatTheAuthorLeavesOutIsNotInThePage() {
        String program = user.program();
        user.put(
                        program,
                        1,
                        "endTime=400",
                        "Time,Class,Mode,Note / 12.345,BD,Secret pump,Secret note / 50,BD,Secret valve, / 70,BD,Secret fan, / 90,BD,Secret pump,")
                .expect(200);
        assertThat(board.open(review(program, Map.of("events", true))).text())
                .contains("Secret pump", "Secret note", "12.345");
        user.submit(program + "/data/1?edit=4", "#row form", "excluded", "true", "reason", "Secret reason")
                .expect(303);
        assertThat(board.open(review(program, Map.of("modeNames", false, "events", true)))
                        .text())
                .contains("Mode 1", "12.345", "Excluded")
                .doesNotContainIgnoringCase("secret");
        assertThat(board.open(review(program, Map.of())).text())
                .contains("Secret pump")
                .doesNotContain("12.345", "Secret note");
    }

    @Test
    void revokedExpiredReplacedAndUnknownLinksLookAlike() {
        String program = user.program();
        String replaced = review(program, Map.of());
        Client.Reply open = board.open(replaced);
        assertThat(replaced).matches(Pattern.quote(server.url()) + "/r/[\\w-]{32}");
        assertThat(List.of(open.header("Referrer-Policy"), open.header("X-Robots-Tag"), open.header("Cache-Control")))
                .containsExactly("no-referrer", "noindex, nofollow", "no-store");
        board.open(user.follow(user.submit(program + "/reviews", "form[action$=link]"))
                .page()
                .selectFirst("[readonly]")
                .val());
        JsonNode revoked =
                user.api("POST", program + "/reviews", Map.of("title", "Gate")).json();
        user.api("DELETE", program + "/reviews/" + revoked.get("id") + "/link", null)
                .expect(204);
        review(program, Map.of("expiresInDays", 30));
        ObjectNode document = (ObjectNode) user.read(program + "/export");
        ((ObjectNode) document.at("/reviews/2")).put("linkExpiresAt", "2020-01-01T00:00:00Z");
        assertThat(user.open("/programs/"
                                + user.api("POST", "/programs/import", document)
                                        .json()
                                        .get("id") + "/reviews")
                        .words(".badge"))
                .isEqualTo("Link expired Link revoked Link open");
        String expiring = review(program, Map.of("expiresInDays", 2.0 / 86_400));
        for (int tries = 0; tries < 100 && board.get(expiring).status() == 200; tries++) {
            java.util.concurrent.locks.LockSupport.parkNanos(100_000_000);
        }
        assertThat(Stream.of(replaced, revoked.get("url").asText(), expiring, "/r/" + "A".repeat(32))
                        .map(link -> board.get(link).expect(404).text())
                        .distinct())
                .hasSize(1);
    }

    @Test
    void exportThenImportGivesIdenticalResultsAndFreshLinks() {
        String program = user.sample("vehicle");
        user.submit(program + "/modes", "#scoring", "FEF.0", "0.9").expect(303);
        user.submit(program + "/data/2?edit=5", "#row form", "excluded", "true", "reason", "Crew error")
                .expect(303);
        user.submit(program + "/plan", "#plan", "phases[4].endTime", "40000").expect(303);
        user.post(program + "/accelerated/sample").expect(303);
        String link = review(program, Map.of("events", true));
        Client.Reply exported = user.api("GET", program + "/export", null).expect(200);
        assertThat(exported.text()).doesNotContain(link.substring(link.lastIndexOf('/') + 1));

        Client other = server.user();
        String copy = other.upload(
                        "/programs/import", "x.json", exported.response().body())
                .expect(303)
                .header("Location");
        assertThat(other.read(copy + "/assessment")).isEqualTo(user.read(program + "/assessment"));
        assertThat(other.open(copy + "/results.csv").text())
                .isEqualTo(user.open(program + "/results.csv").text());
        assertThat(((ObjectNode) other.read(copy + "/export")).<JsonNode>without("history"))
                .isEqualTo(((ObjectNode) exported.json()).without("history"));
        String fresh =
                other.open(copy + "/reviews").page().selectFirst("[readonly]").val();
        assertThat(fresh).isNotEqualTo(link);
        assertThat(board.open(fresh).text()).isEqualTo(board.open(link).text());
    }

    @Test
    void aDamagedDocumentIsRefusedWhole() {
        String program = user.sample("network-node");
        review(program, Map.of());
        String good = user.api("GET", program + "/export", null).text();
        for (String[] damage : new String[][] {
            {"\"formatVersion\":1", "\"formatVersion\":2"},
            {"growthline-program", "other"},
            {"\"settings\"", "\"x\""},
            {"\"file\":0", "\"file\":7"},
            {"\"time\":0.7", "\"time\":1e999"},
            {"\"time\":395.2", "\"time\":900"},
            {"\"phase\":1", "\"phase\":9"},
            {"\"goalMtbf\":11.5", "\"goalMtbf\":-1"},
            {"\"series\"", "\"x\""},
            {"\"event\":\"F\"", "\"event\":null"},
            {"}]}", ""}
        }) {
            assertThat(good).contains(damage[0]);
            user.api("POST", "/programs/import", good.replace(damage[0], damage[1]))
                    .expect(422);
        }
        assertThat(user.read("/programs")).hasSize(1);
    }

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
    void markupInEveryTextFieldComesBackAsText() {
        String markup = "<img src=x onerror=alert(1)>\"'{cdi:visitor}</script>";
        String unit = "<b>\"{x}</b>";
        String program = user.submit(
                        "/programs/new",
                        "#plan",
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
                ("Time,Class,Mode,Note," + quoted + "\n5,BD," + quoted + "," + quoted + ",x\n9,BD,d,,\n70,BD,c,,")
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
        user.submit(program + "/reviews", "form", "title", markup, "summary", markup, "events", "true")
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
                                        "/plan/replan",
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
