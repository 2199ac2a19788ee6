package org.growthline.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReviewsIT {
    private final Server server = Server.shared();
    private static final Client user = Server.shared().user();
    private final Client board = new Client(server.url());

    @Test
    void aReviewNeverChangesAndTheNextListsEveryRescoring() {
        String program = user.program();
        user.put(
                        program,
                        1,
                        "endTime=400",
                        "Time,Class,Mode,FEF / 10,BD,Pump,0.8 / 50,BD,Valve, / 90,A,Lamp, / 120,A,Fuse, / 200,BD,Pump, / 300,BD,Seal,")
                .expect(200);
        String first = user.review(program, Map.of());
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
        assertThat(board.open(user.review(program, Map.of())).words("#since"))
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
    void aFirstReviewListsWhatWasChangedOnThePages() {
        String program = user.sample("network-node");
        user.submit(program + "/data/1?edit=4", "#row form", "time", "0.9", "reason", "Misread meter")
                .expect(303);
        assertThat(board.open(user.review(program, Map.of())).words("#since"))
                .contains("differs from the logs", "Misread meter");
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
        assertThat(board.open(user.review(program, Map.of("events", true))).text())
                .contains("Secret pump", "Secret note", "12.345");
        user.submit(program + "/data/1?edit=4", "#row form", "excluded", "true", "reason", "Secret reason")
                .expect(303);
        assertThat(board.open(user.review(program, Map.of("modeNames", false, "events", true)))
                        .text())
                .contains("Mode 1", "12.345", "Excluded")
                .doesNotContainIgnoringCase("secret");
        assertThat(board.open(user.review(program, Map.of())).text())
                .contains("Secret pump")
                .doesNotContain("12.345", "Secret note");
    }

    @Test
    void revokedExpiredReplacedAndUnknownLinksLookAlike() {
        String program = user.program();
        String replaced = user.review(program, Map.of());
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
        user.review(program, Map.of("expiresInDays", 30));

        String expiring = user.review(program, Map.of("expiresInDays", 2.0 / 86_400));
        for (int tries = 0; tries < 100 && board.get(expiring).status() == 200; tries++) {
            LockSupport.parkNanos(100_000_000);
        }
        assertThat(Stream.of(replaced, revoked.get("url").asText(), expiring, "/r/" + "A".repeat(32))
                        .map(link -> board.get(link).expect(404).text())
                        .distinct())
                .hasSize(1);
        assertThat(user.open(program + "/reviews").words(".review .badge"))
                .isEqualTo("Link expired Link open No link Link open");
    }

    @Test
    void theListHasPagesAndAChangeLeadsBackToItsOwn() {
        String program = user.program();
        IntStream.rangeClosed(1, 52)
                .forEach(i -> user.review(program, Map.of("title", "Gate " + i, "appendices", List.of())));

        Client.Reply first = user.open(program + "/reviews");
        assertThat(first.page().select(".review h2").eachText())
                .hasSize(50)
                .startsWith("Gate 52")
                .endsWith("Gate 3");
        Client.Reply second = user.open(first.page().select("[rel=next]").attr("href"));
        assertThat(user.follow(user.submit(second, "form[action$=revoke]")).words(".review h2, .review .badge"))
                .isEqualTo("Gate 2 No link Gate 1 Link open");
    }

    @Test
    void theListAndTheReviewSpeakOfTheSameWorstMetricAndNameItOnce() {
        String program = user.sample("network-node");
        user.api("POST", program + "/metrics", """
    {"name": "Mission MTBF", "severities": [], "plan": {"model": "crow-extended", "goalMtbf": 11.505, "designMargin": 1.25,
     "managementStrategy": 0.95, "fixEffectiveness": 0.7, "discoveryBeta": 0.7}}""").expect(201);
        user.review(program, Client.FRONT_PAGES);
        Client.Reply review = board.open(user.review(program, Map.of()));

        // With the same failures and the same status, the higher goal has the lower odds.
        assertThat(review.page().select("#standing tbody td:eq(1)").eachText()).containsExactly("On track", "On track");
        assertThat(review.words("#standing .lead")).contains("Mission MTBF: ");
        assertThat(user.open("/").words("tr:has(a[href^=" + program + "/m/2])")).contains("Mission MTBF worst of 2");
        assertThat(review.words("#changed dt")).contains("Projected Mission MTBF", "Goal Mission MTBF");
        for (String tab :
                List.of("", "/plan", "/data", "/modes", "/projection", "/recovery", "/sensitivity", "/settings")) {
            assertThat(user.open(program + "/m/2" + tab).text() + review.text())
                    .doesNotContainIgnoringCase("Mission Mission");
        }
    }

    @Test
    void anImportIsMarkedBesideItsOriginal() {
        Client owner = server.user();
        String program = owner.program();
        String copy = owner.importProgram(
                owner.api("GET", program + "/export", null).response().body());

        String stamp = "mported \\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d UTC";
        assertThat(owner.open("/").words("th:has(a[href=" + program + "])")).isEqualTo("Node");
        assertThat(owner.open("/").words("th:has(a[href=" + copy + "])")).matches("Node i" + stamp);
        assertThat(owner.open(program + "/plan").words("header .name")).isEqualTo("Node");
        assertThat(owner.open(copy + "/plan").words("header .name")).matches("Node I" + stamp);
    }
}
