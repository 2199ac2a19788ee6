package org.growthline.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Starting, upgrading, backing up and recovering a server. */
@Tag("deployment")
class OperationsIT {
    @Test
    void aSecondProcessABusyPortAndAWeakPasswordAreRefusedInPlainWords() {
        Server.onH2Only();
        try (Server server = new Server().start()) {
            assertThat(server.run())
                    .startsWith("1 Another Growthline is already using the data folder")
                    .hasLineCount(1);
            server.settings.put("GROWTHLINE_DATA_DIR", "elsewhere");
            assertThat(server.run())
                    .startsWith("1 Growthline cannot listen on")
                    .contains("port is in use")
                    .hasLineCount(1);
            server.kill();
            server.settings.put("GROWTHLINE_ADMIN_PASSWORD", "short");
            assertThat(server.run()).startsWith("1 GROWTHLINE_ADMIN_USER").hasLineCount(1);
            server.settings.put("GROWTHLINE_PASSWORD_COST", "high");
            assertThat(server.run()).startsWith("1 GROWTHLINE_PASSWORD_COST").hasLineCount(1);
        }
    }

    @Test
    void anOnlineBackupIsRestored() throws IOException {
        Server.onH2Only();
        try (Server server = new Server().start()) {
            Client admin = server.admin();
            String program = admin.sample("vehicle");
            JsonNode before = admin.read(program + "/assessment");
            Files.write(
                    server.folder.resolve("backup.zip"),
                    admin.api("GET", "/backup", null).expect(200).response().body());

            admin.merge(program, "meters", "Vehicle,Date,Odometer / V-01,2026-12-01,20000")
                    .expect(200);
            assertThat(admin.read(program + "/assessment")).isNotEqualTo(before);
            assertThat(server.run("restore", "backup.zip")).startsWith("1 Another Growthline");
            server.kill();
            assertThat(server.run("restore", "backup.zip")).startsWith("0 Restored");
            server.start();
            assertThat(admin.read(program + "/assessment")).isEqualTo(before);
        }
    }

    @Test
    void aLostPasswordIsRecoveredFromTheServer() {
        try (Server server = new Server().start()) {
            Client admin = server.admin();
            server.kill();
            assertThat(server.run("reset-password", "nobody")).startsWith("1 There is no user nobody");
            String answer = server.run("reset-password", "admin");
            assertThat(answer).startsWith("0 Sign in as admin").hasLineCount(1);
            server.start();
            admin.get("/").expect(303);
            admin.basic("admin", Server.PASSWORD).expect(401);
            admin.signIn("admin", answer.substring(answer.lastIndexOf(' ') + 1)).open("/users");
        }
    }

    @Test
    void aDraftThatWasNeverConfirmedGoes() throws Exception {
        try (Server server = new Server().start()) {
            Client admin = server.admin();
            String program = admin.program();
            List<String> drafts = Stream.of("Old", "New")
                    .map(mode -> admin.drop(program, 1, "400", "Time,Mode / 5," + mode)
                            .response()
                            .uri()
                            .getPath())
                    .toList();
            server.kill();
            server.sql("update stored_file set created_at = created_at - interval '25' hour where id = 1");
            server.start();
            assertThat(drafts)
                    .map(draft -> admin.get(draft + "/original").status())
                    .containsExactly(404, 200);
        }
    }

    @Test
    void askingAboutABackupLeavesNoFileBehind() throws IOException {
        Server.onH2Only();
        try (Server server = new Server().start()) {
            server.admin().send("HEAD", "/backup", null).expect(200);
            try (Stream<Path> files = Files.walk(server.folder)) {
                assertThat(files.map(Path::toString)).noneMatch(name -> name.endsWith(".zip"));
            }
        }
    }

    @Test
    void aBrowserKeepsNoScriptOrStyleThroughAnUpgrade() {
        try (Server server = new Server().start()) {
            Client visitor = new Client(server.url());
            Supplier<List<String>> addresses =
                    () -> visitor.open("/sign-in").page().select("script, [rel=stylesheet]").stream()
                            .map(one -> one.attr("src") + one.attr("href"))
                            .toList();
            List<String> before = addresses.get();
            server.kill();
            server.start();
            assertThat(addresses.get()).hasSize(5).doesNotContainAnyElementsOf(before);
            // A page that was open meanwhile still finds its files.
            assertThat(before)
                    .allSatisfy(address -> assertThat(visitor.open(address).header("Cache-Control"))
                            .contains("max-age"));
        }
    }

    @Test
    void aPasswordFromTheEnvironmentIsLiteral() {
        try (Server server = new Server()) {
            server.settings.put("GROWTHLINE_ADMIN_PASSWORD", "pa$$word ${user.name}");
            new Client(server.start().url())
                    .basic("admin", "pa$$word ${user.name}")
                    .expect(201);
        }
    }
}
