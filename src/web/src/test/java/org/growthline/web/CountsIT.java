package org.growthline.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Counts by mode in a program, and their correction. */
class CountsIT {
    private static final String COUNTS =
            "Cumulative hours,Class,Mode,Failures / 100,BD,Pump,3 / 100,BD,Valve,2 / 100,A,Lamp,1 / 200,BD,Pump,1 / 200,BD,Fan,2 / 300,,,0 / 400,BD,Belt,1";
    private static final Client user = Server.shared().user();
    private final String program = user.program();

    @Test
    void aRefusedReplanComesBackWithItsFormAndCountsAreOfferedOnlyWhatTheyCanDo() {
        user.put(program, 1, "", COUNTS).expect(200);
        Client.Reply refused = user.submit(program + "/recovery", "form[action$=replan]", "endTime", "soon")
                .expect(422);
        assertThat(refused.page().selectFirst("[name=endTime]").val()).isEqualTo("soon");
        assertThat(refused.words(".faults")).contains("soon");
        assertThat(user.open(program + "/recovery").words("main")).doesNotContain("Discovery beta");
        assertThat(user.open(program + "/projection").words("main")).doesNotContain("change of slope");
    }

    @Test
    void aCountIsCorrectedByItsRowAndTheReviewSaysSo() {
        user.put(program, 1, "", COUNTS).expect(200);
        assertThat(user.open(program).words("#status")).contains("counts in only 4 intervals");
        List.of("/modes", "/projection", "/recovery", "/sensitivity", "/results.csv")
                .forEach(page -> user.open(program + page));
        user.review(program, Map.of());
        assertThat(user.submit(
                                program + "/data/1?edit=2",
                                "#row form",
                                "failures",
                                "1.5",
                                "time",
                                "150",
                                "reason",
                                "Slip")
                        .expect(422)
                        .words(".faults"))
                .contains("whole", "none ends there");
        user.submit(program + "/data/1?edit=2", "#row form", "failures", "1", "reason", "Two were one incident")
                .expect(303);
        user.submit(
                        program + "/data/1",
                        "#row form",
                        "time",
                        "300",
                        "mode",
                        "Lamp",
                        "failures",
                        "4",
                        "reason",
                        "Late report")
                .expect(303);
        String copy =
                user.importProgram(user.open(program + "/export").response().body());
        assertThat(user.read(copy + "/assessment").get("failures").asInt()).isEqualTo(10 - 2 + 4);
        assertThat(user.open(user.review(program, Map.of("events", true))).words("#since"))
                .contains(
                        "The failures of Pump in the interval to 100 h of Phase 1 3 to 1 Two were one incident",
                        "0 to 4 Late report");
        String other = user.program();
        user.api(
                        "PUT",
                        other + "/phases/1/log",
                        user.open(program + "/data/events.csv").response().body())
                .expect(200);
        assertThat(user.read(other + "/assessment").get("projection"))
                .isEqualTo(user.read(program + "/assessment").get("projection"));
        user.post(program + "/data/1/rows/2/undo").expect(303);
        assertThat(user.read(program + "/assessment").get("failures").asInt()).isEqualTo(14);
    }

    @Test
    void countsWithoutModesAreCorrectedToo() {
        user.put(program, 1, "", "Cumulative hours,Failures / 100,9 / 200,4 / 400,3")
                .expect(200);
        String edit = user.open(program + "/data/1")
                .page()
                .select("#rows a[href*=edit]")
                .get(1)
                .attr("href");
        user.submit(edit, "#row form", "failures", "0", "reason", "Counted twice")
                .expect(303);
        JsonNode result = user.read(program + "/assessment");
        assertThat(result.get("failures").asInt()).isEqualTo(12);
        assertThat(result.get("status").asText()).isEqualTo("tracking-only");
        assertThat(user.open(user.review(program, Map.of())).words("main")).contains("Count changed: 1");
    }
}
