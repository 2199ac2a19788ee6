package org.growthline.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Several instances, a shared database and a proxy. */
@Tag("deployment")
class DeploymentIT {
    @Test
    void twoInstancesShareEverythingAndOutliveTheirDatabase() throws Exception {
        String restart = System.getenv("POSTGRES_RESTART");
        Assumptions.assumeFalse(Server.POSTGRES.isEmpty(), "Only PostgreSQL can be shared. See .ci/postgres.");
        try (Server first = new Server().start();
                Server second = new Server()) {
            second.settings.put("QUARKUS_DATASOURCE_JDBC_URL", first.settings.get("QUARKUS_DATASOURCE_JDBC_URL"));
            String other = second.start().url();
            Client user = first.admin();
            String program = user.sample("network-node");
            // Cookies ignore the port, so the same session goes to both.
            assertThat(user.open(other + program).words("#status")).contains("8.27 h");
            user.put(program, 1, "endTime=400", "Time / 100").expect(200);
            assertThat(user.open(other + program).words("#status"))
                    .contains("400 h")
                    .doesNotContain("8.27 h");
            String link = URI.create(user.api("POST", program + "/reviews", Map.of("title", "Gate"))
                            .json()
                            .get("url")
                            .asText())
                    .getPath();
            new Client(other).open(link);

            assertThat(new ProcessBuilder("sh", "-c", restart)
                            .redirectErrorStream(true)
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor())
                    .isZero();
            user.put(program, 1, "endTime=400", "Time / 100 / 200").expect(200);
            assertThat(user.open(other + program + "/data").words("#phase-1")).contains("2 failures");
        }
    }

    @Test
    void theProgramListTakesNoMoreQueriesForMorePrograms() throws IOException {
        try (Server server = new Server()) {
            Files.writeString(
                    Files.createDirectory(server.folder.resolve("config")).resolve("application.properties"),
                    "quarkus.log.category.\"org.hibernate.SQL\".level=DEBUG");
            Client user = server.start().admin();
            LongSupplier queries = () -> server.log()
                    .lines()
                    .filter(line -> line.contains(" select "))
                    .count();
            IntToLongFunction listing = added -> {
                IntStream.range(0, added)
                        .forEach(i -> user.put(user.program(), 1, "endTime=400", "Time / 5")
                                .expect(200));
                // A restart empties the caches, so that every program must be loaded.
                server.kill();
                server.start();
                long before = queries.getAsLong();
                user.open("/");
                return queries.getAsLong() - before;
            };
            assertThat(listing.applyAsLong(2)).isPositive().isEqualTo(listing.applyAsLong(30));
        }
    }

    @Test
    void behindATlsProxyLinksAreRightAndCookiesSecure() {
        try (Server server = new Server()) {
            server.trustProxy();
            Client user = server.start().admin();
            String program = user.program();
            seesProxy(user, program, "X-Forwarded-Proto", "https", "X-Forwarded-Host", "growthline.example");
            server.kill();
            server.settings.keySet().removeIf(name -> name.contains("PROXY"));
            server.settings.put("GROWTHLINE_PUBLIC_URL", "https://growthline.example/");
            server.start();
            seesProxy(user, program);
        }
    }

    @Test
    void writersWaitingOnOneProgramLeaveTheOthersAloneAndGiveUp() throws Exception {
        Assumptions.assumeFalse(
                Server.POSTGRES.isEmpty(), "Only PostgreSQL can be locked from outside. See .ci/postgres.");
        Server server = Server.shared();
        Client user = server.user();
        String held = user.program();
        String free = user.program();
        ExecutorService threads = Executors.newCachedThreadPool();
        try (Connection outside = DriverManager.getConnection(
                server.settings.get("QUARKUS_DATASOURCE_JDBC_URL"), "growthline", Server.PASSWORD)) {
            outside.setAutoCommit(false);
            outside.createStatement()
                    .execute("select 1 from program where id = " + held.replaceAll("\\D", "") + " for update");
            List<CompletableFuture<Client.Reply>> writers = IntStream.range(0, 30)
                    .mapToObj(i ->
                            CompletableFuture.supplyAsync(() -> user.put(held, 1, "endTime=400", "Time / 5"), threads))
                    .toList();
            Thread.sleep(2000);
            user.put(free, 1, "endTime=400", "Time / 5").expect(200);
            assertThat(writers).noneMatch(CompletableFuture::isDone);
            writers.forEach(
                    writer -> assertThat(writer.join().expect(503).text()).contains("taking long"));
        } finally {
            threads.shutdown();
        }
    }

    private static void seesProxy(Client user, String program, String... forwarded) {
        Function<List<String>, String[]> with =
                headers -> Stream.concat(headers.stream(), Stream.of(forwarded)).toArray(String[]::new);
        assertThat(user.send(
                                "POST",
                                "/api/v1" + program + "/reviews",
                                "{\"title\": \"Gate\"}".getBytes(UTF_8),
                                with.apply(List.of("Authorization", "Bearer " + user.token)))
                        .json()
                        .get("url")
                        .asText())
                .startsWith("https://growthline.example/r/");
        Client.Reply form = new Client(user.url).send("GET", "/sign-in", null, forwarded);
        String csrf = form.page().selectFirst("[name=csrf-token]").val();
        Client.Reply signedIn = new Client(user.url)
                .send(
                        "POST",
                        "/sign-in",
                        ("username=admin&csrf-token=" + csrf + "&password=" + URLEncoder.encode(Server.PASSWORD, UTF_8))
                                .getBytes(UTF_8),
                        with.apply(List.of(
                                "Content-Type",
                                "application/x-www-form-urlencoded",
                                "Cookie",
                                "growthline-csrf=" + csrf)))
                .expect(303);
        assertThat(List.of(form.header("Set-Cookie"), signedIn.header("Set-Cookie")))
                .allSatisfy(cookie ->
                        assertThat(cookie).containsIgnoringCase("; Secure").containsIgnoringCase("HttpOnly"));
        assertThat(signedIn.header("Location")).isEqualTo("/");
        assertThat(signedIn.header("Strict-Transport-Security")).contains("max-age");
    }
}
