package org.growthline.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The installation's time zone decides the day, and is named beside each time. */
@Tag("deployment")
class TimeZoneIT {
    @Test
    void theDayIsTheOfficesAndAFrozenReviewKeepsItsZone() {
        // A zone whose day is not UTC's, and which is at least an hour from its midnight. Neither has summer time.
        boolean west = Instant.now().atZone(ZoneOffset.UTC).getHour() < 11;
        ZoneId zone = ZoneId.of(west ? "Etc/GMT+12" : "Pacific/Kiritimati");
        String name = west ? "GMT-12:00" : "LINT";
        LocalDate today = LocalDate.now(zone);
        try (Server server = new Server()) {

            server.settings.put("GROWTHLINE_TIME_ZONE", zone.getId());
            Client user = server.start().admin();
            String program = user.sample("network-node");
            String review = program + "/reviews/"
                    + user.api("POST", program + "/reviews", Map.of("title", "Gate"))
                            .json()
                            .get("id");
            for (LocalDate due : new LocalDate[] {today.minusDays(1), today}) {
                user.api(
                                "POST",
                                review + "/responses",
                                Map.of("kind", "action", "text", "Act", "owner", "Lead", "due", due.toString()))
                        .expect(201);
            }
            String link = user.review(program, Client.FRONT_PAGES);

            Client.Reply next = user.open(link);
            assertThat(next.page().select("#actions tbody tr").eachText())
                    .containsExactly(
                            "Act Lead " + today.minusDays(1) + " Overdue admin " + today,
                            "Act Lead " + today + " Open admin " + today);
            assertThat(next.words("#changed")).contains("the review of " + today);
            String stamp = today + " \\d\\d:\\d\\d " + name;
            assertThat(next.words(".briefing")).containsPattern(stamp);
            assertThat(SlidesIT.everything(user.open(link + "/slides"))).containsPattern(stamp);
            assertThat(user.open(program + "/history").words("tbody"))
                    .containsPattern(stamp)
                    .doesNotContain("UTC");
            Client.Reply modes = user.open(program + "/modes");
            assertThat(modes.page().select("[name=conferenceDate]").val()).isEqualTo(today.toString());
            assertThat(modes.page().body().attr("data-today")).isEqualTo(today.toString());

            Instant raised = Instant.parse(
                    user.read(review + "/responses").at("/0/createdAt").asText());
            server.stop();
            server.settings.put("GROWTHLINE_TIME_ZONE", "Pacific/Atlantis");
            assertThat(server.run())
                    .startsWith("1 GROWTHLINE_TIME_ZONE is “Pacific/Atlantis”")
                    .doesNotContain("Exception");
            server.settings.remove("GROWTHLINE_TIME_ZONE");
            server.settings.put("TZ", "Asia/Tokyo");
            server.start();
            assertThat(user.open(link).words("main")).isEqualTo(next.words("main"));
            user.api("POST", review + "/responses", Map.of("kind", "concur")).expect(201);
            assertThat(user.open(review).words("#signatures"))
                    .contains(DateTimeFormatter.ISO_LOCAL_DATE.format(raised.atOffset(ZoneOffset.ofHours(9))), " JST");
        }
    }
}
