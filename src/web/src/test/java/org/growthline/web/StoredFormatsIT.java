package org.growthline.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a released version stored must open whole in this one. Each release that changes a format adds a folder under formats/; none is ever edited. */
class StoredFormatsIT {
    static Stream<Path> formats() {
        return Stream.of(new File("src/test/resources/formats").listFiles())
                .filter(File::isDirectory)
                .map(File::toPath);
    }

    /** Each fixture is the network node, with an edit, a second plan version, an accelerated test and a review that leave its published projection as it is. */
    private static void isWhole(Client user, String program) {
        JsonNode assessment = user.read(program + "/assessment");
        assertThat(assessment.at("/projection/projectedMtbf").asDouble()).isCloseTo(10.37518, within(2e-5));
        assertThat(assessment.get("status").asText()).isEqualTo("on-track");
        assertThat(user.open(program + "/plan/versions").words("main tbody tr:has(a)"))
                .contains("Version 2", "With a schedule", "Version 1");
        assertThat(user.open(program + "/plan").words("main")).contains("2027-01-04", "Operational test");
        assertThat(user.open(program + "/modes").page().select("[name^=NOTE]").eachAttr("value"))
                .contains("Redesigned");
        assertThat(user.open(program + "/data/1").words("#rows")).contains("Misread meter");
        assertThat(user.open(user.open(program + "/data")
                                .page()
                                .selectFirst("a[href$=original]")
                                .attr("href"))
                        .text())
                .contains("395.2,F,BD,17000,0.46");
        assertThat(user.open(program + "/accelerated").words("main")).contains("55.5 h");
        assertThat(new Client(user.url).open(user.relink(program).get(0)).words("body"))
                .contains("Proprietary", "Gate 1", "2,625 of 2,700");
        assertThat(new Client(user.url)
                        .open(user.api("POST", program + "/reviews", Map.of("title", "Gate 2"))
                                .json()
                                .get("url")
                                .asText())
                        .words("#since"))
                .contains("Nothing was excluded");
    }

    @ParameterizedTest
    @MethodSource("formats")
    void anExportImports(Path format) throws IOException {
        Client user = Server.shared().user();
        isWhole(
                user,
                "/programs/"
                        + user.api("POST", "/programs/import", Files.readAllBytes(format.resolve("program.json")))
                                .expect(201)
                                .json()
                                .get("id"));
    }

    @Tag("deployment")
    @ParameterizedTest
    @MethodSource("formats")
    void aDatabaseOpensWithItsPasswordAndItsLink(Path format) throws IOException {
        Assumptions.assumeTrue(Server.POSTGRES.isEmpty(), "The fixture is an H2 database.");
        try (Server server = new Server()) {
            assertThat(server.run(
                            "restore",
                            format.resolve("database.zip").toAbsolutePath().toString()))
                    .startsWith("0 Restored");
            new Client(server.start().url())
                    .open(Files.readString(format.resolve("link.txt")).strip());
            isWhole(server.admin(), "/programs/1");
        }
    }
}
