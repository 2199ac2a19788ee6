package org.growthline.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What was acknowledged stays, whatever happens to the process or its disk. */
@Tag("kill")
class DurabilityIT {
    private static String log(int rows) {
        return "Time,Class,Mode / "
                + IntStream.rangeClosed(1, rows)
                        .mapToObj(i -> 400.0 * i / (rows + 1) + ",BD,m" + i % 50)
                        .collect(Collectors.joining(" / "));
    }

    @Test
    void twentyKillsAtRandomMomentsLoseNothingAcknowledged() throws Exception {
        Random random = new Random(20);
        try (Server server = new Server().start()) {
            Client user = server.admin();
            String program = user.program();
            AtomicInteger acknowledged = new AtomicInteger(2000);
            user.put(program, 1, "endTime=400", log(acknowledged.get())).expect(200);
            for (int kill = 0; kill < 20; kill++) {
                int before = acknowledged.get();
                // Each upload has one row more than the last, so the count says which one is stored, and that it is
                // whole.
                CompletableFuture<Void> uploads = CompletableFuture.runAsync(() -> {
                    while (acknowledged.get() < before + 1000) {
                        user.put(program, 1, "endTime=400", log(acknowledged.get() + 1))
                                .expect(200);
                        acknowledged.incrementAndGet();
                    }
                });
                while (acknowledged.get() == before && !uploads.isDone()) {
                    Thread.sleep(5);
                }
                Thread.sleep(random.nextInt(600));
                server.kill();
                assertThatThrownBy(uploads::join).hasRootCauseInstanceOf(IOException.class);
                server.start();
                int stored = user.read(program + "/assessment").get("failures").asInt();
                assertThat(stored).as("after kill %d", kill + 1).isBetween(acknowledged.get(), acknowledged.get() + 1);
                assertThat(user.open(user.open(program + "/data")
                                        .page()
                                        .selectFirst("a[href$=original]")
                                        .attr("href"))
                                .text()
                                .lines())
                        .hasSize(stored + 1);
                acknowledged.set(stored);
            }
        }
    }

    @Test
    void aFailedWriteIsExplainedAndLosesNothing() {
        Server.onH2Only();
        Assumptions.assumeTrue(new File("/bin/bash").exists(), "The file size limit is set through bash.");
        try (Server server = new Server()) {
            // No file may pass 3 MB, which fails a write as a full disk does.
            server.wrapper = List.of("/bin/bash", "-c", "ulimit -f 3072; exec \"$@\"", "limited");
            Client user = server.start().admin();
            String program = user.program();
            user.put(program, 1, "endTime=400", log(10)).expect(200);
            // The first cannot be received, and the second cannot be stored.
            for (int rows : List.of(150_000, 95_000)) {
                assertThat(user.put(program, 1, "endTime=400", log(rows))
                                .expect(503)
                                .text())
                        .contains("disk is full", "nothing was changed")
                        .doesNotContain("Exception");
                assertThat(user.read(program + "/assessment").get("failures").asInt())
                        .isEqualTo(10);
            }
            server.kill();
            server.wrapper = List.of();
            server.start();
            assertThat(user.read(program + "/assessment").get("failures").asInt())
                    .isEqualTo(10);
            user.put(program, 1, "endTime=400", log(11)).expect(200);
        }
    }

    /** On a small disk that only the server has, which Linux allows any user in a namespace. */
    @Test
    void aFullDiskIsNamedEverywhereAndGivesTheTextBack() throws Exception {
        Server.onH2Only();
        Assumptions.assumeTrue(
                new File("/usr/bin/unshare").exists()
                        && new ProcessBuilder("unshare", "-rm", "true").start().waitFor() == 0,
                "This needs user namespaces.");
        try (Server server = new Server()) {
            server.wrapper = List.of(
                    "unshare",
                    "-rm",
                    "sh",
                    "-c",
                    "mkdir growthline-data && mount -t tmpfs -o size=64m tmpfs growthline-data && exec \"$@\"",
                    "small");
            Client user = server.start().admin();
            String program = user.sample("network-node");
            user.open("/q/health");
            Client.Reply reviews = user.open(program + "/reviews");

            Path filler = Path.of("/proc/" + server.pid() + "/cwd/growthline-data/filler");
            assertThatThrownBy(() -> Files.write(filler, new byte[64 << 20])).isInstanceOf(IOException.class);

            Client.Reply refused = user.submit(reviews, "form", "title", "Gate", "summary", "An hour's writing")
                    .expect(503);
            assertThat(refused.words("main")).contains("disk is full", "An hour's writing");
            assertThat(user.upload(
                                    program + "/uploads",
                                    "",
                                    new byte[0],
                                    "phase",
                                    "2",
                                    "paste",
                                    "Time\n" + "512.5\n".repeat(20_000))
                            .expect(503)
                            .words("main"))
                    .contains("disk is full", "512.5");
            assertThat(server.log()).contains("The disk is full", "0 MB free");
            assertThat(user.get("/q/health").expect(503).text()).contains("Disk space", "\"full\"");

            Files.delete(filler);
            assertThat(user.follow(user.submit(refused, "#again")).words(".review h2"))
                    .isEqualTo("Gate");
            user.open("/q/health");
        }
    }

    /** Java's flight recorder tells when a file was forced, which no kill can. */
    @Test
    void aChangeIsForcedToTheDiskBeforeItIsAcknowledged() throws IOException {
        Server.onH2Only();
        try (Server server = new Server()) {
            server.options =
                    List.of("-XX:StartFlightRecording:filename=forced.jfr,settings=none,+jdk.FileForce#enabled=true");
            Client user = server.start().admin();
            String program = user.program();
            List<Instant> times = new ArrayList<>(List.of(Instant.now()));
            for (int rows = 1; rows <= 10; rows++) {
                user.put(program, 1, "endTime=400", log(rows)).expect(200);
                times.add(Instant.now());
            }
            server.stop();
            List<Instant> forced = RecordingFile.readAllEvents(server.folder.resolve("forced.jfr")).stream()
                    .filter(event ->
                            event.hasField("path") && event.getString("path").endsWith("growthline.mv.db"))
                    .map(RecordedEvent::getStartTime)
                    .toList();
            assertThat(IntStream.range(0, 10))
                    .as("uploads during which the database was forced")
                    .allMatch(i ->
                            forced.stream().anyMatch(at -> at.isAfter(times.get(i)) && at.isBefore(times.get(i + 1))));
        }
    }

    @Test
    void aFirstStartThatWasStoppedHalfWayIsMadeAgain() {
        Server.onH2Only();
        try (Server server = new Server()) {
            // H2 commits each table as it is made.
            server.sql("create table account (id bigint)");
            assertThat(server.start().admin().open("/users").words("main")).contains("admin");
        }
    }

    @Test
    void aFaultOfTheDatabaseIsLoggedAndNotBlamedOnTheDisk() {
        try (Server server = new Server().start()) {
            Client user = server.admin();
            server.kill();
            server.sql("alter table program add constraint takes_none check (id < 0)");
            server.start();
            assertThat(user.post("/samples/network-node").expect(503).words("main"))
                    .contains("could not use its database")
                    .doesNotContain("disk");
            assertThat(server.log()).containsIgnoringCase("takes_none");
        }
    }
}
