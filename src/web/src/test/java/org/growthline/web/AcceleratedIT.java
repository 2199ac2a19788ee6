package org.growthline.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A test at 70 and 100 °C for use at 40 °C, in a program whose second metric counts only aborts. */
class AcceleratedIT {
    private static final Client user = Server.shared().user();

    private final String program = user.program();
    private final String test = user.submit(
                    program + "/accelerated",
                    "form",
                    "name",
                    "Oven",
                    "useTemperature",
                    "40",
                    "first",
                    "70",
                    "second",
                    "100")
            .expect(303)
            .header("Location");
    private final List<String> levels = user.open(test).page().select("[name=level]").eachAttr("value").stream()
            .distinct()
            .toList();

    private Client.Reply preview(int level, String end, String lines) {
        return user.follow(user.upload(
                program + "/uploads",
                "oven.csv",
                lines.replace(" / ", "\n").getBytes(UTF_8),
                "level",
                levels.get(level),
                "endTime",
                end));
    }

    /** Evenly over 600 h, and every fifth an abort. */
    private void log(int level, int failures) {
        String rows = IntStream.rangeClosed(1, failures)
                .mapToObj(i -> (600 * i / failures - 7) + ",A," + (i % 5 == 0 ? "Abort" : "Minor"))
                .collect(Collectors.joining(" / "));
        user.submit(preview(level, "600", "Time,Class,Severity / " + rows), "#upload")
                .expect(303);
    }

    @Test
    void aMetricCountsItsOwnSeverities() {
        user.api(
                        "POST",
                        program + "/metrics",
                        Map.of(
                                "name",
                                "MTBSA",
                                "severities",
                                List.of("Abort"),
                                "plan",
                                InMemory.node().build()))
                .expect(201);
        log(0, 10);
        log(1, 30);
        // By hand: 60 h and 20 h give 60 × 3^(373.15 / 313.15) = 222 h at 40 °C, and a fifth of the failures give five
        // times that.
        assertThat(user.open(test).words(".lead")).contains("222 h");
        assertThat(user.open(test.replace(program, program + "/m/2")).words("main"))
                .contains("the MTBSA is 1,111 h", "8 of the logs' 40 failures");
        assertThat(user.open(user.review(program, Map.of("appendices", List.of("accelerated"))))
                        .words("main"))
                .contains("the MTBF is 222 h", "the MTBSA is 1,111 h");
    }

    @Test
    void anEditCannotMakeTwoTemperaturesEqual() {
        String form = "form:has([name=added])";
        assertThat(user.submit(test, form, "level" + levels.get(1), "70")
                        .expect(422)
                        .words(".faults"))
                .contains("must differ");
        assertThat(user.submit(test, form, "added", "100").expect(422).words(".faults"))
                .contains("must differ");
        assertThat(user.open(test).page().select("h2").eachText()).contains("At 70 °C", "At 100 °C");
        user.submit(test, form, "level" + levels.get(0), "100", "level" + levels.get(1), "70")
                .expect(303);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "|Time / 5 / 9",
                "0|Time / 5",
                "8|Time / 5 / 9",
                "100|Time / 50 / 9 / 20",
                "100|Time / 20 / 30 / 50",
                "9000|Time / 1 / 2 / 3",
                "20|Time,Event,Mode / 5,I,BD1 / 9,F,BD1",
                "20|Time,Event / 5,X",
                "|Unit,Time,Event / A,5,F / A,10,End / B,7,F / B,10,End",
                "|Time,Event / 5,F / 6,End / 9,End"
            })
    void anUploadDoesNotSpeakOfAPhase(String upload) {
        Client.Reply page =
                preview(0, upload.substring(0, upload.indexOf('|')), upload.substring(upload.indexOf('|') + 1));
        // A column of the file can still be called one.
        page.page().select("option:matchesOwn(^Phase$)").remove();
        assertThat(page.words("main")).doesNotContainIgnoringCase("phase");
    }

    @Test
    void aReplacedLogCanBeGoneBackTo() {
        log(0, 10);
        log(1, 30);
        String first = user.open(test).words(".lead");
        log(1, 20);
        String second = user.open(test).words(".lead");
        assertThat(second).isNotEqualTo(first);

        Client.Reply page = user.follow(user.submit(test, ".earlier:contains(30 failures) form"));
        assertThat(page.words(".lead")).isEqualTo(first);
        assertThat(user.open(program + "/history").words("main")).contains("Went back to oven.csv for 100 °C");
        String action = page.page().select(".earlier form").attr("action");
        user.post(action.replace("/levels/" + levels.get(1), "/levels/" + levels.get(0)))
                .expect(404);
        assertThat(user.follow(user.submit(test, ".earlier:contains(20 failures) form"))
                        .words(".lead"))
                .isEqualTo(second);
    }
}
