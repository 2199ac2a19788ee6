package org.growthline.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Incident exports through their life. */
class IncidentsIT extends DatedProgram {
    private List<String> found(String query) {
        return user.open(program + "/incidents?" + query)
                .page()
                .select("#rows tbody th")
                .eachText();
    }

    @Test
    void aLaterExportShowsWhatIsNewChangedAndGoneAndCanBeUndone() {
        load();
        assertThat(standing()).isEqualTo("4 in 900");
        String later = EXPORT.replaceAll("R2.*\n", "").replace("Engine,Crew,,", "Engine,Hardware,Fan,BD")
                + "R6,2026-01-25,B,530,Minor,Cab,Hardware,Wiper,A,";
        Client.Reply preview = user.drop(program, later);
        assertThat(preview.words("#merge"))
                .contains(
                        "1 new",
                        "1 changed",
                        "Chargeability Crew Hardware",
                        "Gone from the file",
                        "R2",
                        "Nothing is removed");
        user.submit(preview, "#upload").expect(303);
        assertThat(standing()).isEqualTo("6 in 900");
        JsonNode removal = user.merge(program, "incidents?removeGone=true", later)
                .expect(200)
                .json();
        assertThat(found("")).containsExactly("R6", "R5", "R4", "R3", "R1");
        user.api("POST", program + "/uploads/" + removal.get("upload") + "/undo", null)
                .expect(204);
        user.submit(program + "/data", "form[action*=undo]").expect(303);
        assertThat(standing()).isEqualTo("4 in 900");
        assertThat(found("chargeability=Crew")).containsExactly("R3");
    }

    @Test
    void aNewValueIsAskedAboutOnThePageAndInTheApi() {
        load();
        String later = EXPORT + "R6,2026-01-25,B,530,Abort,Cab,Firmware,Reset,BD,";
        assertThat(user.merge(program, "incidents", later)
                        .expect(422)
                        .json()
                        .at("/errors/0")
                        .toString())
                .contains("\"chargeable\"", "Firmware");
        Client.Reply asked = user.drop(program, later);
        assertThat(asked.words("#values")).contains("Tick the values", "Hardware (4)", "Firmware (1) New");
        assertThat(user.submit(asked, "#upload").status()).isEqualTo(422);
        assertThat(standing()).isEqualTo("4 in 900");
        user.merge(program, "incidents?chargeable=Hardware&chargeable=Firmware", later)
                .expect(200);
        assertThat(standing()).isEqualTo("5 in 900");
    }

    @Test
    void theTableFiltersByEveryField() {
        load();
        close(1, "2026-01-11");
        Map.of(
                        "q=SEAL",
                        "R1",
                        "from=2026-01-08&to=2026-01-09",
                        "R4",
                        "unit=B",
                        "R4 R2",
                        "meterFrom=100&meterTo=200",
                        "R5 R2",
                        "severity=Minor",
                        "R2",
                        "subsystem=Engine",
                        "R5 R3 R1",
                        "chargeability=Crew",
                        "R3",
                        "mode=pump",
                        "R5 R1",
                        "phase=2",
                        "R5",
                        "show=uncounted",
                        "R3")
                .forEach((query, reports) ->
                        assertThat(String.join(" ", found(query))).as(query).isEqualTo(reports));
        assertThat(user.open(program + "/incidents?from=soon")
                        .page()
                        .select("[aria-invalid]")
                        .eachAttr("name"))
                .containsExactly("from");
        assertThat(user.open(program + "/modes").words("main")).contains("Engine has the most failures: 2 of 4");
    }

    @Test
    void aConferencesRulingsOutliveLaterFilesAndReachTheNextReview() {
        load();
        user.review(program, Map.of());
        String[] ruling = {
            "ticked", "R1", "ticked", "R4", "to.EXCLUDED", "true", "conference", "SC 2", "conferenceDate", "2026-02-02"
        };
        assertThat(user.submit(program + "/incidents", "#rows", ruling)
                        .expect(422)
                        .page()
                        .select("[aria-invalid]")
                        .eachAttr("name"))
                .containsExactly("reason");
        user.submit(
                        program + "/incidents",
                        "#rows",
                        Stream.concat(Stream.of(ruling), Stream.of("reason", "Test rig fault"))
                                .toArray(String[]::new))
                .expect(303);
        user.submit(
                        program + "/modes",
                        "#scoring",
                        "ticked",
                        "pump",
                        "newName",
                        "Fuel pump",
                        "do",
                        "merge",
                        "reason",
                        "Clearer")
                .expect(303);
        assertThat(user.drop(program, EXPORT.replace("at the seal", "badly")).words("#merge"))
                .contains("Its rescoring stays");
        user.merge(program, "incidents", EXPORT.replace("at the seal", "badly")).expect(200);
        assertThat(standing()).isEqualTo("2 in 900");
        assertThat(found("show=rescored")).containsExactly("R4", "R1");
        assertThat(user.open(program + "/incidents/conferences").words("main"))
                .contains("SC 2, 2026-02-02", "R1", "R4", "Test rig fault", "Fuel pump", user.username);
        assertThat(user.open(user.review(program, Map.of("modeNames", true))).words("tr:contains(R4)"))
                .contains("Excluded", "SC 2", "Test rig fault");
        user.post(program + "/incidents/withdraw", "withdraw", "R4").expect(303);
        assertThat(standing()).isEqualTo("3 in 900");
    }

    @Test
    void oneWeeksFileIsRoutineAndItsPreviewHasAnAddress() {
        load();
        Client.Reply preview = user.drop(
                program,
                EXPORT.lines().findFirst().orElseThrow() + " / R6,2026-01-25,B,530,Minor,Cab,Hardware,Wiper,A,");
        assertThat(preview.words("#merge"))
                .contains("1 new")
                .doesNotContain("lacks", "Gone", "New to this program", "The meter of");
        assertThat(user.follow(user.post(preview.response().uri().getPath() + "/preview", "kind", "incidents"))
                        .words("#merge"))
                .contains("1 new");
    }

    @Test
    void aColumnOfCodesThatCouldBeTheSeverityIsAskedAbout() {
        String file =
                "Report,Date,Unit,Hours,Relevant,Cat / R1,2026-01-03,A,20,Y,1 / R2,2026-01-04,A,30,Y,2 / R3,2026-01-05,A,40,Y,1";
        assertThat(user.merge(program, "incidents", file)
                        .expect(422)
                        .json()
                        .get("errors")
                        .findValuesAsText("field"))
                .containsExactly("severityColumn");
        user.merge(program, "meters", METERS).expect(200);
        user.merge(program, "incidents?severityColumn=Cat&severity.1=1", file).expect(200);
        assertThat(standing()).startsWith("2 in ");
    }

    @Test
    void plainLogsGoOnWithExports() {
        user.put(program, 1, "endTime=400", PhaseLogsIT.FIRST).expect(200);
        assertThat(user.merge(program, "meters", METERS)
                        .expect(422)
                        .json()
                        .at("/errors/0/field")
                        .asText())
                .isEqualTo("logsEndDate");
        user.merge(program, "meters?logsEndDate=2026-01-11", METERS).expect(200);
        user.merge(program, "incidents?chargeable=Hardware", EXPORT).expect(200);
        // The log's four, and R5, in the log's 400 h and the 20 days since.
        assertThat(standing()).isEqualTo("5 in 1000");
        assertThat(user.open(program + "/incidents?q=R1").words("#rows tbody")).contains("In a plain log's phase");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void theTemplatesAndTheTablesDownloadReadBack(String format) {
        load();
        user.submit(program + "/settings", "form", "marking", "Proprietary").expect(303);
        assertThat(user.api(
                                "POST",
                                program + "/incidents",
                                user.open(program + "/incidents/export." + format)
                                        .response()
                                        .body())
                        .expect(200)
                        .json()
                        .get("unchanged")
                        .asInt())
                .isEqualTo(5);
        Map.of("incidents", "an incident export", "meters", "a meter report")
                .forEach((kind, label) -> assertThat(user.follow(user.upload(
                                        program + "/uploads",
                                        "t." + format,
                                        user.open(program + "/data/template." + format + "?of=" + kind)
                                                .response()
                                                .body(),
                                        "for",
                                        "program"))
                                .words("h1"))
                        .contains(label));
    }

    @Test
    void markupInAnyColumnStaysText() {
        String markup = "=<img src=x>{cdi:visitor}";
        user.merge(program, "meters", "Unit,Date,Hours / @,2026-01-01,0 / @,2026-01-11,100".replace("@", markup))
                .expect(200);
        String file =
                "Report,Date,Unit,Hours,Severity,Subsystem,Chargeability,Mode,Description,Phase / @,2026-01-03,@,20,@,@,@,@,@,@"
                        .replace("@", markup);
        String preview = user.drop(program, file).response().uri().toString();
        String ticked = URLEncoder.encode(markup, UTF_8);
        user.merge(program, "incidents?chargeable=" + ticked + "&severity.1=" + ticked, file)
                .expect(200);
        user.submit(
                        program + "/incidents",
                        "#rows",
                        "ticked",
                        markup,
                        "to.SUBSYSTEM",
                        markup + "2",
                        "conference",
                        markup,
                        "reason",
                        markup)
                .expect(303);
        Stream.concat(
                        Stream.of(
                                        "/incidents",
                                        "/incidents/conferences",
                                        "/meters",
                                        "/metrics",
                                        "/phases/1",
                                        "/modes",
                                        "/history",
                                        "/plan/new")
                                .map(path -> program + path),
                        Stream.of(preview))
                .forEach(path -> {
                    Client.Reply page = user.open(path);
                    assertThat(page.page().select("img")).as(path).isEmpty();
                    assertThat(page.words("main")).as(path).contains(markup);
                });
        assertThat(user.open(program + "/incidents/export.csv").text())
                .contains("'" + markup)
                .doesNotContainPattern("(?m)(^|,)\"?=");
    }
}
