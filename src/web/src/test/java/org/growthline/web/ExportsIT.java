package org.growthline.web;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.growthline.engine.planning.Phase;
import org.junit.jupiter.api.Test;

/** A whole program, exported and imported. */
class ExportsIT {
    private final Server server = Server.shared();
    private final Client user = server.user();
    private final Client board = new Client(server.url());

    @Test
    void exportThenImportGivesIdenticalResultsAndFreshLinks() {
        String program = user.sample("vehicle");
        user.submit(program + "/modes", "#scoring", "FEF.0", "0.9").expect(303);
        user.submit(
                        program + "/incidents",
                        "#rows",
                        "ticked",
                        "IR-0159",
                        "to.EXCLUDED",
                        "true",
                        "conference",
                        "SC 1",
                        "reason",
                        "Crew error")
                .expect(303);
        user.api(
                        "POST",
                        program + "/meters/replacements",
                        Map.of("unit", "V-01", "date", "2026-12-01", "oldMeter", 20_000, "newMeter", 0))
                .expect(204);
        user.submit(program + "/plan", "#plan", "phases[3].endTime", "65000").expect(303);
        user.post(program + "/accelerated/sample").expect(303);
        String link = user.review(program, Map.of("events", true));
        Client.Reply exported = user.api("GET", program + "/export", null).expect(200);
        assertThat(exported.text()).doesNotContain(link.substring(link.lastIndexOf('/') + 1));

        Client other = server.user();
        String copy = other.upload(
                        "/programs/import", "x.json", exported.response().body())
                .expect(303)
                .header("Location");
        for (String metric : List.of("1", "2")) {
            assertThat(other.read(copy + "/assessment?metric=" + metric))
                    .isEqualTo(user.read(program + "/assessment?metric=" + metric));
        }
        assertThat(other.open(copy + "/results.csv").text())
                .isEqualTo(user.open(program + "/results.csv").text());

        String fresh = other.relink(copy).get(0);
        assertThat(board.open(fresh).text().replaceAll("/r/[\\w-]+", ""))
                .isEqualTo(board.open(link).text().replaceAll("/r/[\\w-]+", ""));
        assertThat(((ObjectNode) other.read(copy + "/export")).<JsonNode>without("history"))
                .isEqualTo(((ObjectNode) exported.json()).without("history"));

        // The uploads came along, and can still be undone.
        other.submit(copy + "/data", "tr:contains(november) form").expect(303);
        assertThat(other.open(copy + "/incidents").words("#rows h2")).isEqualTo("68 incidents");
    }

    @Test
    void aDamagedDocumentIsRefusedWhole() {
        String program = user.sample("network-node");
        user.review(program, Map.of());
        String good = user.api("GET", program + "/export", null).text();
        for (String[] damage : new String[][] {
            {"\"formatVersion\":3", "\"formatVersion\":4"},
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
    void aZeroCharacterInAPhasesNameSurvivesAnExport() {
        String program = "/programs/"
                + user.api(
                                "POST",
                                "/programs",
                                Map.of(
                                        "name",
                                        "Node",
                                        "unit",
                                        "hours",
                                        "plan",
                                        InMemory.node()
                                                .phases(List.of(new Phase("A\0B", 400, 0), new Phase("C", 2700, 0)))
                                                .build()))
                        .expect(201)
                        .json()
                        .get("id");
        user.put(program, 1, "endTime=400", "Time / 5").expect(200);
        user.review(program, Client.FRONT_PAGES);
        String copy = user.importProgram(
                user.api("GET", program + "/export", null).response().body());
        assertThat(user.read(copy).get("plan")).isEqualTo(user.read(program).get("plan"));
    }

    @Test
    void anImportPublishesNoLink() {
        String program = user.program();
        user.review(program, Client.FRONT_PAGES);
        Client.Reply reviews = user.open(
                user.importProgram(user.open(program + "/export").response().body()) + "/reviews");
        assertThat(reviews.text()).doesNotContain("/r/");
        assertThat(reviews.words(".review .badge")).isEqualTo("No link");
    }

    @Test
    void exportsAndCopiesEnterTheHistory() {
        String program = user.program();
        user.open(program + "/export");
        user.post(program + "/copy").expect(303);
        assertThat(user.open(program + "/history").words("main")).contains("Exported the program", "Made a copy");
    }

    @Test
    void aDocumentIsReadAsAnEditorOrPowerShellSavesIt() throws Exception {
        String program = user.sample("vehicle");
        user.review(program, Map.of("title", "Prüfung ①"));
        String sorted = Client.JSON
                .writerWithDefaultPrettyPrinter()
                .with(JsonNodeFeature.WRITE_PROPERTIES_SORTED)
                .writeValueAsString(user.read(program + "/export"));
        for (Charset charset : List.of(UTF_8, UTF_16LE)) {
            String imported = user.importProgram(("\uFEFF" + sorted).getBytes(charset));
            assertThat(user.read(imported + "/assessment")).isEqualTo(user.read(program + "/assessment"));
            assertThat(user.open(imported + "/reviews").words("main")).contains("Prüfung ①");
        }
    }
}
