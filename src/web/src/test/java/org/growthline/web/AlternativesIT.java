package org.growthline.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What stands beside the usual fit and projection, and must leave them alone. */
class AlternativesIT {
    private static final String LOG = "Time,Class,Mode / 1,BD,Pump / 10,BD,Valve / 25,BD,Pump / 50,BD,Fan";
    private static final Client user = Server.shared().user();

    private final String program = user.program();
    private final String page = program + "/projection/alternatives";

    /** By hand, the change at 10 gives 12.5 ln 800 = 83.6, and the gap 100/(3β (100/30)^β) = 24.1 with β = 3/ln 108. */
    @Test
    void eachNeedsAReasonIsListedInReviewsAndMovesNothing() {
        user.put(program, 1, "endTime=100", LOG).expect(200);
        JsonNode before = user.read(program + "/assessment");
        assertThat(user.submit(page, "#GAP", "start", "30", "end", "101")
                        .expect(422)
                        .words("#GAP .faults"))
                .contains("reason", "by 100");
        assertThat(user.submit(page, "#CHANGE_OF_SLOPE", "start", "60", "reason", "Late")
                        .expect(422)
                        .words(".faults"))
                .contains("before and after");
        user.submit(page, "#GAP", "start", "30", "end", "100", "reason", "<b>Logger down</b>")
                .expect(303);
        user.submit(page, "#CHANGE_OF_SLOPE", "start", "10", "reason", "New pump")
                .expect(303);

        String imported =
                user.importProgram(user.open(program + "/export").response().body());
        assertThat(user.open(imported + "/projection").words("#tracking"))
                .contains(
                        "A gap from 30 to 100 h 0.641 24.1 3 failures, leaving out 1",
                        "A change of slope at 10 h 0.299 83.6 The 2 failures after it");
        assertThat(user.read(program + "/assessment")).isEqualTo(before);
        assertThat(user.open(user.review(program, Map.of())).words("main"))
                .contains("Alternative fit added: 2", "<b>Logger down</b>", "New pump");

        user.submit(page, "#GAP", "do", "withdraw").expect(303);
        assertThat(user.open(user.review(program, Map.of())).words("#since"))
                .contains("Alternative fit withdrawn A gap")
                .doesNotContain("slope");
        user.put(program, 1, "endTime=9", "Time / 1").expect(200);
        assertThat(user.open(page).words("#tracking")).contains("Too few failure times to fit");
    }

    @Test
    void countsInARunningPhaseLeaveTheClosedPhasesProjection() {
        user.put(program, 1, "endTime=400", LOG).expect(200);
        JsonNode before = user.read(program + "/assessment");
        assertThat(before.get("projection").isNull()).isFalse();
        user.put(program, 2, "endTime=700&running=true", "Cumulative hours,Failures / 500,2 / 600,0 / 700,1")
                .expect(200);
        JsonNode after = user.read(program + "/assessment");
        List.of("status", "projection", "ampmStein", "failures")
                .forEach(field -> assertThat(after.get(field)).as(field).isEqualTo(before.get(field)));
        List.of(
                        "",
                        "/plan",
                        "/data",
                        "/modes",
                        "/forecast",
                        "/recovery",
                        "/sensitivity",
                        "/results.csv",
                        "/projection/alternatives")
                .forEach(tab -> user.open(program + tab));
        assertThat(user.open(program + "/projection").words("main")).contains("AMPM-Stein", "grouped fit");
        user.open(user.review(program, Map.of("events", true)) + "/slides");
    }
}
