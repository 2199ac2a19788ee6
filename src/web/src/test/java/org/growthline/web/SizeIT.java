package org.growthline.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What the limits allow, with a 512 MB heap. {@link SizeBenchmark} tries every page at the limit, and times it. */
@Tag("deployment")
class SizeIT {
    private static final Server server = new Server().start();

    private final Client user = server.user();

    @AfterAll
    static void stop() {
        try (server) {
            assertThat(server.log()).doesNotContain("Answered 503", "OutOfMemory");
            assertThat(server.folder.resolve("growthline-data/incoming")).isEmptyDirectory();
        }
    }

    @Test
    void fourLargeUploadsAtOnceAreAllAccepted() {
        byte[] file = Simulated.log(200_000, 1000, 0, 1999, 68);
        Stream.generate(() -> Simulated.program(user, 2000, 5000)).limit(4).toList().stream()
                .map(program -> CompletableFuture.supplyAsync(
                        () -> user.api("PUT", program + "/phases/1/log?endTime=2000", file),
                        work -> new Thread(work).start()))
                .toList()
                .forEach(upload -> assertThat(
                                upload.join().expect(200).json().get("failures").asInt())
                        .isEqualTo(200_000));
    }

    @Test
    void largeUploadsAtOnceTakeTurnsAndTheWaitIsShown() {
        byte[] file = Simulated.log(200_000, 1000, 0, 1999, 68);
        Client colleague = server.user();
        String small = colleague.program();
        AtomicBoolean seen = new AtomicBoolean();
        try (Browser browser = new Browser(server).signIn(colleague.username).open(small + "/data")) {
            List<CompletableFuture<Void>> uploads =
                    Stream.generate(() -> Simulated.program(user, 2000, 5000)).limit(4).toList().stream()
                            .map(program -> CompletableFuture.runAsync(
                                    () -> {
                                        do {
                                            user.api("PUT", program + "/phases/1/log?endTime=2000", file)
                                                    .expect(200);
                                        } while (!seen.get());
                                    },
                                    work -> new Thread(work).start()))
                            .toList();
            try {
                browser.page.waitForCondition(() -> !user.open("/queue").text().isEmpty());
                colleague.open(small);
                browser.choose("input[type=file]", "log.csv", Simulated.log(200_000, 10, 0, 399, 0))
                        .sees("#queue", "Waiting for the server's memory");
            } finally {
                seen.set(true);
            }
            uploads.forEach(CompletableFuture::join);
            browser.sees("main", "200,000 failures");
        }
    }

    @Test
    void largePastesAtOnceWaitOnTheDisk() {
        String rows = new String(Simulated.log(1000, 10, 0, 1999, 17_000), UTF_8);
        Stream.generate(() -> Simulated.program(user, 2000, 5000)).limit(12).toList().stream()
                .map(program -> CompletableFuture.supplyAsync(
                        () -> user.upload(program + "/uploads", "", new byte[0], "phase", "1", "paste", rows),
                        work -> new Thread(work).start()))
                .toList()
                .forEach(paste ->
                        assertThat(paste.join().expect(303).header("Location")).contains("/uploads/"));
    }

    @Test
    void aProgramTakesAMillionRowsAndRefusesOneMore() {
        String program = Simulated.program(user, 2000, 4000, 6000, 8000, 10_000, 20_000);
        IntStream.rangeClosed(1, 5)
                .forEach(phase -> user.api(
                                "PUT",
                                program + "/phases/" + phase + "/log?endTime=" + 2000 * phase,
                                Simulated.log(200_000, 100, 2000 * phase - 2000, 2000 * phase - 1, 0))
                        .expect(200));
        String onePast = "Cumulative hours / 15000";
        assertThat(user.put(program, 6, "endTime=20000", onePast).expect(413).text())
                .contains("1,000,001", "at most 1,000,000");
        assertThat(user.drop(program, 6, "20000", onePast).words("main")).contains("at most 1,000,000");
        assertThat(user.open(program + "/data/events.csv").text().lines().filter(line -> line.contains(",F,")))
                .hasSize(1_000_000);
    }

    @Test
    void anExportOfOver100MegabytesIsImportedWhole() {
        String program = Simulated.program(user, 2000, 5000);
        byte[] file = Simulated.log(20_000, 100, 0, 1999, 900);
        IntStream.range(0, 4)
                .forEach(i -> user.api("PUT", program + "/phases/1/log?endTime=2000", file)
                        .expect(200));
        user.review(program, Map.of());
        byte[] document = user.open(program + "/export").response().body();
        assertThat(document.length).isGreaterThan(110_000_000);
        for (String imported : List.of(
                user.importProgram(document),
                user.upload("/programs/import", "large.json", document)
                        .expect(303)
                        .header("Location"))) {
            assertThat(user.read(imported + "/assessment")).isEqualTo(user.read(program + "/assessment"));
            assertThat(user.open(user.open(imported + "/data")
                                    .page()
                                    .selectFirst("a[href$=original]")
                                    .attr("href"))
                            .response()
                            .body())
                    .isEqualTo(file);
        }
    }

    @Test
    void filesPastEachLimitAreRefusedInASmallHeap() throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("20 MB", new byte[21 << 20]);
        files.put("200,000 rows", ("Time\n" + "5\n".repeat(200_001)).getBytes(UTF_8));
        files.put("more than 200,000", ("Time\n" + "5\n".repeat(9_000_000)).getBytes(UTF_8));
        files.put(
                "10,000 failure modes",
                ("Time,Mode\n"
                                + IntStream.range(0, 10_001)
                                        .mapToObj(i -> "5,m" + i + "\n")
                                        .collect(Collectors.joining()))
                        .getBytes(UTF_8));
        files.put("too many cells", ("Time,Mode\n5" + ",".repeat(19_000_000)).getBytes(UTF_8));
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bomb)) {
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            byte[] rows = "<row/>".repeat(1 << 20).getBytes(UTF_8);
            for (int i = 0; i < 35; i++) {
                zip.write(rows);
            }
        }
        files.put("200 MB unzipped", bomb.toByteArray());
        files.forEach((limit, file) -> assertThat(user.api("POST", "/calc/read-log?endTime=9", file)
                        .expect(413)
                        .text())
                .contains(limit));
        assertThat(user.api(
                                "POST",
                                "/calc/read-log?endTime=9",
                                "Time\n" + ("5" + ",1".repeat(48) + "\n").repeat(200_000))
                        .expect(422)
                        .json()
                        .at("/errors/0/message")
                        .asText())
                .contains("which column holds the test time", "timeColumn=Column A", "200,000 failures");
        assertThat(user.api(
                                "POST",
                                "/calc/assess",
                                "{\"endTime\": 9, \"events\": [" + "{\"time\":1},".repeat(200_000) + "{\"time\":1}]}")
                        .expect(413)
                        .text())
                .contains("200,000 events");
        user.api("POST", "/calc/assess", "{\"events\": [" + "{},".repeat(3_000_000) + "{}]}")
                .expect(413);
        assertThat(user.api("POST", "/calc/plan", Map.of("phases", Collections.nCopies(51, Map.of("endTime", 1))))
                        .expect(422)
                        .text())
                .contains("50 phases");
    }
}
