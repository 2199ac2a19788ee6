package org.growthline.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Logs through their life: stored, replaced, split, extended and edited. */
class PhaseLogsIT {
    static final String FIRST = "Time,Class,Mode,FEF / 10,BD,Pump,0.8 / 50,BD,Valve, / 90,A,Lamp, / 200,BD,Pump,";

    private static final Client user = Server.shared().user();
    private final String program = user.program();

    private JsonNode assessment() {
        return user.read(program + "/assessment");
    }

    private int failures() {
        return assessment().get("failures").asInt();
    }

    @Test
    void aStoredProgramAgreesWithTheCalculatorOverTwoPhases() {
        user.put(program, 1, "endTime=400", FIRST).expect(200);
        user.put(
                        program,
                        2,
                        "endTime=1500&times=since-phase-start&fixesAtEnd=none",
                        "Time,Class,Mode / 100,BD,Fan / 700,,pump")
                .expect(200);
        JsonNode expected = user.api("POST", "/calc/assess", """
                {"endTime": 1500, "goalMtbf": 11.5, "horizons": [2700], "fixEffectiveness": {"Pump": 0.8}, "events": [{"time": 10, "classification": "BD", "mode": "Pump"}, {"time": 50, "classification": "BD", "mode": "Valve"},
                 {"time": 90, "classification": "A"}, {"time": 200, "classification": "BD", "mode": "Pump"}, {"time": 400, "event": "I", "mode": "Pump"}, {"time": 400, "event": "I", "mode": "Valve"},
                 {"time": 500, "classification": "BD", "mode": "Fan"}, {"time": 1100, "classification": "BD", "mode": "Pump"}]}""").expect(200).json();
        JsonNode stored = assessment();
        expected.properties().stream()
                .filter(field -> !List.of("notes", "gapFit", "changeOfSlope").contains(field.getKey()))
                .forEach(field -> assertThat(stored.get(field.getKey()))
                        .as(field.getKey())
                        .isEqualTo(field.getValue()));
        assertThat(stored.at("/projection/openModes").asInt()).isEqualTo(1);
    }

    @Test
    void aRefusedUploadLeavesTheEarlierOneAndOneCanGoBack() {
        user.put(program, 1, "endTime=400", FIRST).expect(200);
        assertThat(user.put(program, 1, "endTime=400", "Time / 5 / soon / 900")
                        .expect(422)
                        .json()
                        .get("errors")
                        .findValuesAsText("line"))
                .containsExactly("3", "4");
        assertThat(failures()).isEqualTo(4);
        user.put(program, 1, "endTime=300", "Time / 5").expect(200);
        assertThat(failures()).isEqualTo(1);
        Client.Reply page = user.follow(user.submit(program + "/data/1", "form:has(button:contains(Go back))"));
        assertThat(failures()).isEqualTo(4);
        assertThat(user.open(page.page().selectFirst("tr:contains(In use) a").attr("href"))
                        .text())
                .isEqualTo(FIRST.replace(" / ", "\n"));
        user.put(program, 4, "endTime=9000", "Time").expect(404);
    }

    @Test
    void phasesMustFitEachOther() {
        assertThat(user.put(program, 2, "endTime=1500", "Time / 450")
                        .expect(200)
                        .text())
                .contains("earlier phase has no log");
        assertThat(assessment().get("status").asText()).isEqualTo("too-early");
        assertThat(user.put(program, 1, "endTime=500", FIRST).expect(422).text())
                .contains("Phase 2", "450");
        user.put(program, 1, "endTime=400&running=true", FIRST).expect(422);
        user.put(program, 1, "endTime=400", FIRST).expect(200);
        assertThat(failures()).isEqualTo(5);
        user.put(program, 2, "endTime=1500&times=between", "Time / 50").expect(200);
        user.put(program, 1, "endTime=500", FIRST).expect(200);
        assertThat(user.open(program + "/data/2").words("#rows")).contains("550", "1,600");
        assertThat(user.submit(program + "/plan", "#plan", "rows", "1")
                        .expect(422)
                        .words(".faults"))
                .contains("Phase 2 has a log");
    }

    @Test
    void aRunningPhaseShowsTrackingOnlyUntilItIsClosed() {
        user.put(program, 1, "endTime=400", FIRST).expect(200);
        JsonNode closed = assessment().get("projection");
        user.submit(user.drop(program, 2, "600", "Time,Class,Mode / 550,BD,Fan"), "#upload", "running", "true")
                .expect(422);
        user.put(program, 2, "endTime=600&running=true", "Time,Class,Mode / 550,BD,Fan")
                .expect(200);
        assertThat(assessment().get("projection")).isEqualTo(closed);
        assertThat(user.open(program + "/projection").words("#tracking")).contains("5 failures in 600 h", "(running)");

        user.submit(program + "/data/2", "#closing", "endTime", "1400", "fixed", null)
                .expect(303);
        assertThat(assessment().get("endTime").asDouble()).isEqualTo(1400);
        assertThat(user.open(program + "/history").words("tbody tr"))
                .contains("Closed Phase 2 at 1,400, with no fixes");
    }

    @Test
    void oneFileIsSplitAtItsMarkers() {
        Client.Reply preview = user.drop(
                program, 1, "", "Time,Event,Mode / 10,F,BD1 / 150,AP, / 300,F,BD2 / 380,PH, / 700,F,BD3 / 1450,PH,");
        user.submit(
                        user.open(preview.page()
                                .selectFirst("a:contains(Split it there)")
                                .attr("href")),
                        "#upload")
                .expect(303);
        assertThat(user.read(program).get("phases").findValuesAsText("failures"))
                .containsExactly("2", "1", "null");
        assertThat(user.open(program + "/projection").words("#projection"))
                .contains("Analysis point 150", "End of Phase 1 380", "End of Phase 2 1,450");
    }

    @Test
    void rowEditsNeedAReasonAndCarryOverToTheSameRows() {
        user.put(program, 1, "endTime=400", FIRST).expect(200);
        user.submit(program + "/data/1?edit=4", "#row form", "excluded", "true").expect(422);
        user.submit(program + "/data/1?edit=4", "#row form", "excluded", "true", "reason", "Crew error")
                .expect(303);
        user.submit(program + "/data/1?edit=3", "#row form", "time", "55", "reason", "Misread meter")
                .expect(303);
        user.submit(program + "/data/1", "#row form", "time", "300", "mode", "pump", "reason", "Found in the logbook")
                .expect(303);
        assertThat(user.open(program + "/data/1?q=logbook").words("#rows tbody"))
                .contains("300 Failure BD Pump Added by")
                .doesNotContain("Valve");
        assertThat(failures()).isEqualTo(4);

        Client.Reply preview =
                user.drop(program, 1, "400", "Time,Class,Mode / 5,A,Fuse / 10,BD,Pump / 90,A,Lamp / 200,BD,Pump");
        assertThat(preview.words("#changes"))
                .contains("2 row edits made on the page will carry over", "1 row edit made on the page will not");
        user.submit(preview, "#upload").expect(303);
        assertThat(user.open(program + "/data/1").words("tr.struck")).contains("90", "Lamp", "Crew error");
        user.submit(program + "/data/1", "tr.struck form").expect(303);
        assertThat(failures()).isEqualTo(5);
    }

    @Test
    void aHistoryWhoseEarlierPhaseIsMissingIsAskedAboutAndPastedRowsCanBeCorrected() {
        assertThat(user.put(program, 2, "endTime=1500", "Time / 20 / 90 / 450 / 550")
                        .expect(422)
                        .text())
                .contains("since-phase-start");
        user.put(program, 1, "endTime=400", FIRST).expect(200);
        Client.Reply refused = user.drop(program, 1, "", "Time / soon");
        assertThat(refused.page().selectFirst("#endTime").val()).isEqualTo("400");
        assertThat(refused.page().selectFirst("[name=paste]").val()).isEqualTo("Time\nsoon");
        assertThat(user.follow(user.submit(refused, "details form", "paste", "Time\n5"))
                        .words("#understood"))
                .contains("1 failure");
    }

    @Test
    void anUploadThatOrphansALaterFixIsTakenWithANote() {
        user.put(program, 1, "endTime=400&fixesAtEnd=none", FIRST).expect(200);
        user.put(program, 2, "endTime=1500", "Time,Event,Mode / 600,I,Valve").expect(200);
        assertThat(user.put(program, 1, "endTime=400", "Time,Class,Mode / 10,BD,Pump")
                        .expect(200)
                        .text())
                .contains("fix of mode Valve at 600 is left out");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Time", "Time,Mode / 399,BD1 / 399.5,BD2 / 399.9,BD3 / 399.9,BC1", "T,FC / 400,0"})
    void noPageBreaksOnThinData(String log) {
        user.put(program, 1, "endTime=400", log).expect(200);
        String link = user.api("POST", program + "/reviews", Map.of("title", "Thin", "events", true))
                .expect(201)
                .json()
                .get("url")
                .asText();
        Stream.concat(
                        Stream.of(
                                        "",
                                        "?fan=true",
                                        "/plan",
                                        "/recovery",
                                        "/data",
                                        "/data/1",
                                        "/modes",
                                        "/projection",
                                        "/projection?log=true",
                                        "/forecast",
                                        "/sensitivity",
                                        "/results.csv",
                                        "/data/events.csv")
                                .map(path -> program + path),
                        Stream.of(link, "/", "/api/v1" + program + "/assessment"))
                .forEach(path -> assertThat(user.send("GET", path, null, "Authorization", "Bearer " + user.token)
                                .expect(200)
                                .text())
                        .as(path)
                        .doesNotContain("NaN", "Infinity", " null "));
    }

    @Test
    void countsInOnePhaseMakeTheWholeProgramGrouped() {
        // The helicopter example: its last interval's 16 failures come with exact times, and are cut into three equal
        // intervals.
        user.put(program, 1, "", "Hours,Failures / 62,12 / 100,6 / 187,15 / 210,3 / 350,18")
                .expect(200);
        user.put(
                        program,
                        2,
                        "endTime=500",
                        "Time / "
                                + IntStream.rangeClosed(1, 16)
                                        .mapToObj(i -> Integer.toString(350 + 9 * i))
                                        .collect(Collectors.joining(" / ")))
                .expect(200);
        assertThat(assessment().at("/grouped/beta").asDouble()).isCloseTo(0.8136, within(0.005));
        assertThat(assessment().at("/grouped/failures").asInt()).isEqualTo(70);
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void templatesAndExportedEventsReadBack(String format) {
        assertThat(user.api(
                                "POST",
                                "/calc/read-log?endTime=9",
                                user.open(program + "/data/template." + format)
                                        .response()
                                        .body())
                        .expect(200)
                        .json()
                        .get("events"))
                .isEmpty();
        String sample = user.sample("network-node");
        user.submit(sample + "/settings", "form", "marking", "Proprietary").expect(303);
        user.api(
                        "PUT",
                        program + "/phases/1/log",
                        user.open(sample + "/data/events." + format).response().body())
                .expect(200);
        assertThat(assessment().get("projection"))
                .isEqualTo(user.read(sample + "/assessment").get("projection"));
    }
}
