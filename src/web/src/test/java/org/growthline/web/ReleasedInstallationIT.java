package org.growthline.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A whole installation of a released version gives the answers that its own jar gave. formats/README.md says what is in it. */
class ReleasedInstallationIT {

    /** From each program's first plan, by a separate implementation of its curve. */
    private static final Map<String, List<Double>> CLOSED_STEPS = Map.of(
            "/programs/1", List.of(107.0, 201.5747, 221.7594),
            "/programs/3", List.of(4.8156, 9.701),
            "/programs/5", List.of(425.0, 581.3587, 730.8655),
            "/programs/5?metric=2", List.of(330.0, 533.5714, 677.1211));

    static Stream<Path> releases() {
        return StoredFormatsIT.formats().map(format -> format.resolve("installation"));
    }

    private static JsonNode recorded(Path release, String name) {
        Path file = release.resolve(name);
        return Server.attempt(() -> Client.JSON.readTree(file.toFile()));
    }

    /** The recorded answers. Where a release showed a later plan's steps for closed phases, those that were planned for them take their place. */
    private static JsonNode answers(Path release) {
        JsonNode answers = recorded(release, "answers.json");
        CLOSED_STEPS.forEach((path, steps) -> {
            for (int i = 0; answers.has(path) && i < steps.size(); i++) {
                ((ObjectNode) answers.get(path).get("phases").get(i))
                        .put("plannedMtbf", BigDecimal.valueOf(steps.get(i)));
            }
        });
        return answers;
    }

    private static int programs(Path release) {
        return recorded(release, "answers.json").get("/programs").size();
    }

    /** What was recorded for a program's addresses, under the address that the program has now. */
    private static Map<String, JsonNode> about(JsonNode recorded, int number, String program) {
        String was = "/programs/" + number;
        return recorded.propertyStream()
                .filter(one -> one.getKey().matches(was + "\\b.*"))
                .collect(Collectors.toMap(one -> program + one.getKey().substring(was.length()), Map.Entry::getValue));
    }

    /** What people typed and the API does not show. The list of reviews stands for the reviews too. */
    private static void assertEnteredKept(Client owner, Path release, int number, String program) {
        if (number == 1) {
            assertEditsKept(owner, program);
        }
        if (Files.exists(release.resolve("entered.json"))) {
            about(recorded(release, "entered.json"), number, program).forEach((path, words) -> {
                Client.Reply page = owner.open(path);
                assertThat(page.text()
                                + page.page().select(".review h2 a:first-child").stream()
                                        .map(review ->
                                                owner.open(review.attr("href")).text())
                                        .collect(Collectors.joining()))
                        .as(path)
                        .contains(words.valueStream().map(JsonNode::asText).toList());
            });
        }
    }

    private static byte[] unzipped(Path file) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            return in.readAllBytes();
        }
    }

    /** Every recorded field must be there with its value, to the last digit. A later version may add fields. */
    private static void assertKept(JsonNode recorded, JsonNode now, String path) {
        if (recorded.isObject()) {
            recorded.properties()
                    .forEach(field ->
                            assertKept(field.getValue(), now.path(field.getKey()), path + "." + field.getKey()));
        } else if (recorded.isArray()) {
            assertThat(now.size()).as(path + " in " + now).isEqualTo(recorded.size());
            IntStream.range(0, recorded.size()).forEach(i -> assertKept(recorded.get(i), now.path(i), path + "." + i));
        } else if (recorded.isBigDecimal()) {
            assertThat(now.asDouble()).as(path).isCloseTo(recorded.asDouble(), within(1e-4));
        } else if (recorded.isTextual()) {
            // This advice stopped being true when counts by mode came to give a projection.
            assertThat(now.textValue())
                    .as(path)
                    .isEqualTo(recorded.textValue()
                            .replace("each failure's time and mode", "the failures' modes and classes")
                            // This time was rounded down, to one that is not enough.
                            .replace("5,113 more", "5,114 more"));
        } else {
            assertThat(now).as(path).isEqualTo(recorded);
        }
    }

    private static String digest(Client.Reply review) {
        return HexFormat.of()
                .formatHex(Server.attempt(() -> MessageDigest.getInstance("SHA-256"))
                        .digest(review.words("main section").getBytes(UTF_8)));
    }

    /** What the API does not show of the first program. */
    private static void assertEditsKept(Client owner, String program) {
        assertThat(owner.open(program + "/plan/versions").words("main"))
                .contains("Version 2 is the baseline", "A longer last phase");
        assertThat(owner.open(program + "/data/2").words("tr.struck")).contains("Crew error");
        assertThat(owner.open(program + "/data/3?q=logbook").words("#rows tbody"))
                .contains("17,500", "Winch cable frayed");
        assertThat(owner.open(program + "/data/4").words("main"))
                .contains("IR-1 2026-09-01 Chafed", "19,400.5", "phase-4.csv");
        assertThat(owner.open(program + "/modes").text()).contains("Harness faults", "Winch bracket crack");
        assertThat(owner.open(program + "/accelerated").words("main")).contains("55.5");
        assertThat(owner.open(owner.review(program, Map.of())).words("#since"))
                .contains(
                        "Nothing was excluded",
                        "Test time 20,000 mi 20,000 mi",
                        "Status Too close to call Too close to call");
    }

    @Tag("deployment")
    @ParameterizedTest
    @MethodSource("releases")
    void itsDatabaseKeepsItsAnswersLinksUsersAndToken(Path release) throws Exception {
        boolean h2 = Server.POSTGRES.isEmpty();
        JsonNode access = recorded(release, h2 ? "h2-access.json" : "postgres-access.json");
        try (Server server = new Server()) {
            if (h2) {
                assertThat(server.run(
                                "restore",
                                release.resolve("h2.zip").toAbsolutePath().toString()))
                        .startsWith("0 Restored");
            } else {
                server.sql(new String(unzipped(release.resolve("postgres.sql.gz")), UTF_8));
            }
            assertWhole(server.start(), release, access);
        }
    }

    @Tag("deployment")
    @ParameterizedTest
    @MethodSource("releases")
    void itsH2DatabaseMovesToPostgresWithItsUsersAndLinks(Path release) throws Exception {
        Assumptions.assumeFalse(Server.POSTGRES.isEmpty(), "This needs PostgreSQL. See .ci/postgres.");
        try (Server server = new Server()) {
            Map<String, String> postgres = Map.copyOf(server.settings);
            server.settings.keySet().removeIf(name -> name.contains("DATASOURCE"));
            assertThat(server.run(
                            "restore",
                            release.resolve("h2.zip").toAbsolutePath().toString()))
                    .startsWith("0 Restored");
            assertThat(server.run("move-to-postgresql")).startsWith("1 Nothing was moved");
            server.settings.putAll(postgres);
            assertThat(server.run("move-to-postgresql"))
                    .startsWith("0 Moved")
                    .contains(programs(release) + " programs");
            assertThat(server.run("move-to-postgresql")).contains("already has users");
            assertWhole(server.start(), release, recorded(release, "h2-access.json"));
        }
    }

    private static void assertWhole(Server server, Path release, JsonNode access) {
        Client script = new Client(server.url());
        script.token = access.get("token").asText();
        answers(release)
                .properties()
                .forEach(answer -> assertKept(answer.getValue(), script.read(answer.getKey()), answer.getKey()));
        access.get("links")
                .properties()
                .forEach(link -> assertThat(digest(script.open(link.getKey())))
                        .isEqualTo(link.getValue().asText()));
        Client viewer = new Client(server.url()).signIn("viewer", Server.PASSWORD);
        assertThat(viewer.read("/programs")).hasSize(1);
        viewer.put("/programs/1", 5, "endTime=30000", "Time").expect(403);
        Client owner = new Client(server.url()).signIn("owner", Server.PASSWORD);
        IntStream.rangeClosed(1, programs(release))
                .forEach(number -> assertEnteredKept(owner, release, number, "/programs/" + number));
        owner.submit("/programs/1/plan", "#plan", "phases[4].endTime", "41000").expect(303);
        assertThat(owner.read("/programs/1").get("planVersion").asInt()).isEqualTo(4);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsExportsKeepTheirAnswersAndReviewsAlsoOnceExportedAgain(Path release) throws IOException {
        Client owner = Server.shared().user();
        JsonNode answers = answers(release);
        List<String> reviews = new ArrayList<>();
        for (int number = 1; number <= programs(release); number++) {
            String first = owner.importProgram(unzipped(release.resolve("export-" + number + ".json.gz")));
            String again = owner.importProgram(
                    owner.api("GET", first + "/export", null).response().body());
            for (String program : List.of(first, again)) {
                // An import is a new program that is not archived, and its reviews have new ids.
                about(answers, number, program).forEach((path, answer) -> {
                    if (!path.contains("/reviews/")) {
                        assertKept(((ObjectNode) answer).without(List.of("id", "archived")), owner.read(path), path);
                    }
                });
            }
            owner.relink(again).forEach(link -> {
                reviews.add(digest(owner.open(link)));
                assertThat(SlidesIT.everything(owner.get(link + "/slides"))).contains("scatterChart");
            });
            assertEnteredKept(owner, release, number, again);
        }
        assertThat(reviews)
                .containsAll(recorded(release, "h2-access.json")
                        .get("links")
                        .valueStream()
                        .map(JsonNode::asText)
                        .toList());
    }
}
