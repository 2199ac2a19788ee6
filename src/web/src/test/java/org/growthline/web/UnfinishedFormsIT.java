package org.growthline.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What was ticked and typed outlasts the half-typed states that a form goes through, and a colleague's change is never overwritten unseen. */
class UnfinishedFormsIT extends DatedProgram {
    private static List<String> ticked(Client.Reply page) {
        return page.page().select("[name=fixed][checked]").eachAttr("value");
    }

    /** The form as it is redrawn after these changes. */
    private Client.Reply redrawn(Client.Reply page, String form, String address, String... changes) {
        page.page().selectFirst(form).attr("action", address);
        Client.Reply reply = user.submit(page, form, changes);
        return reply.status() == 303 ? user.follow(reply) : reply.expect(200);
    }

    @Test
    void ticksAndReadingsOutlastADateThatIsBeingRetyped() {
        load();
        String preview = program + "/phases/1/preview";
        Client.Reply page = user.open(program + "/phases/1?endDate=2026-01-11");
        page = redrawn(page, "#closing", preview, "fixed", "valve", "readings.A", "103", "endDate", "");
        page = redrawn(page, "#closing", preview, "endDate", "0026-01-12");
        page = redrawn(page, "#closing", preview, "endDate", "2026-01-12");
        assertThat(ticked(page)).containsExactly("valve");
        assertThat(page.page().selectFirst("[name=readings.A]").val()).isEqualTo("103");
    }

    @ParameterizedTest
    @CsvSource({"endTime, 11, 115", "running, true,"})
    void anUntickedFixOutlastsAPreviewThatListsNone(String field, String meanwhile, String inTheEnd) {
        Client.Reply page = user.drop(program, 1, "110", "Time,Class,Mode / 20,BD,Pump / 90,BD,Valve");
        String again = page.page().selectFirst("#choices").attr("hx-post");
        page = redrawn(page, "#upload", again, "fixed", "pump", field, meanwhile);
        assertThat(ticked(page)).isEmpty();
        assertThat(ticked(redrawn(page, "#upload", again, field, inTheEnd))).containsExactly("pump");
    }

    @Test
    void aStaleMetersPageIsToldOfAColleaguesReading() {
        load();
        Client.Reply stale = user.open(program + "/meters");
        user.submit(program + "/meters", "#readings", "r.0.0", "350").expect(303);
        Client.Reply refused = user.submit(stale, "#readings", "r.0.0", "310").expect(409);
        assertThat(refused.words(".faults")).contains("350 for A on 2026-01-31");
        user.submit(refused, "#readings").expect(303);
        assertThat(user.open(program + "/history").words("main"))
                .contains("in place of 350 for A on 2026-01-31", "in place of 300 for A on 2026-01-31");
    }

    @Test
    void aStaleClosingFormIsToldOfAReadingOrAMovedEnd() {
        load();
        close(1, "2026-01-11");
        Client.Reply stale = user.open(program + "/phases/1");
        user.submit(program + "/meters", "#readings", "r.1.0", "105").expect(303);
        Client.Reply refused =
                user.submit(stale, "#closing", "readings.A", "101").expect(409);
        close(1, "2026-01-12");
        refused.page().selectFirst("#closing").attr("action", program + "/phases/1/reopen");
        user.submit(refused, "#closing").expect(409);
        assertThat(user.read(program).at("/phases/0/endDate").asText()).isEqualTo("2026-01-12");
    }

    @Test
    void aStaleRulingIsToldThatAnUploadHasChangedTheSameField() {
        load();
        Client.Reply stale = user.open(program + "/incidents");
        user.merge(program, "incidents", EXPORT.replace("Abort,Brakes", "Abort,Wheels"))
                .expect(200);
        String[] ruling = {"ticked", "R4", "to.SUBSYSTEM", "Axle", "conference", "SC 1", "reason", "Seen"};
        Client.Reply refused = user.submit(stale, "#rows", ruling).expect(409);
        assertThat(refused.words(".faults")).contains("the scoring of R4 changed");
        user.submit(refused, "#rows").expect(303);
    }

    @Test
    void withdrawingDoesNotSendOffARulingThatIsBeingTyped() {
        load();
        user.submit(
                        program + "/incidents",
                        "#rows",
                        "ticked",
                        "R4",
                        "to.SUBSYSTEM",
                        "Axle",
                        "conference",
                        "SC 1",
                        "reason",
                        "Seen")
                .expect(303);
        assertThat(user.open(program + "/incidents")
                        .page()
                        .select("[name=withdraw]")
                        .eachAttr("form"))
                .containsExactly("withdrawing");
    }
}
