package org.growthline.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The main job, from an empty installation: set up, plan, upload, see the answer, restart. */
@Tag("browser")
class MainJobIT {
    @Test
    void planUploadReprojectAndRestart() throws IOException {
        try (Server server = new Server()) {
            server.settings.keySet().removeIf(name -> name.startsWith("GROWTHLINE_ADMIN"));
            Matcher link = Pattern.compile("http\\S+/setup/\\S+")
                    .matcher(server.start().log());
            assertThat(link.find()).isTrue();
            try (Browser user = new Browser(server)) {
                user.open("/")
                        .sees("main", "set-up link")
                        .accessible()
                        .open(link.group())
                        .accessible()
                        .type("User name", "ann")
                        .type("Password", Server.PASSWORD)
                        .press("Create and sign in")
                        .sees("h1", "Programs")
                        .accessible();
                assertThat(new Client(server.url()).get(link.group()).status()).isEqualTo(404);

                user.press("New program")
                        .accessible()
                        .type("Program name", "Network node")
                        .field("Start from")
                        .selectOption("Goal and margin");
                user.type("Goal MTBF", "11.5")
                        .type("Design margin", "1.25")
                        .type("Management strategy", "95%")
                        .type("Fix effectiveness", "0,7")
                        .type("Discovery beta", "0.7")
                        .type("End of phase 1", "400")
                        .type("Fix delay of phase 1", "100")
                        .type("End of phase 2", "1,500")
                        .type("Fix delay of phase 2", "100")
                        .type("End of phase 3", "2700")
                        .sees("#plan-phases", "4.82", "9.70", "11.0");
                assertThat(user.drawn("#plan-summary")).contains("Phase steps", "Goal");
                user.press("Create program").sees("#status", "Too early").accessible();

                user.press("Test data")
                        .accessible()
                        .choose(
                                "#phase-1 input[type=file]",
                                "phase-1.csv",
                                Files.readAllBytes(Path.of("src/main/resources/samples/network-node-phase-1.csv")))
                        .sees("#result", "Give the cumulative test time")
                        .type("Phase 1 ended at", "400")
                        .sees("#result", "50 failures in 400 hours", "Fixes 5", "On track")
                        .accessible();
                assertThat(user.page.locator("[name=fixed]:checked").count()).isEqualTo(12);
                user.press("Confirm and close the phase");
                seesTheAnswer(user);

                server.kill();
                server.start();
                user.page.reload();
                seesTheAnswer(user);
            }
        }
    }

    private static void seesTheAnswer(Browser user) {
        user.sees("#status .lead", "On track", "11.5 h at 2,625 of 2,700 planned hours")
                .sees("#status .facts > :nth-child(2)", "Projected", "10.4 h")
                .sees("#status .numbers", "Growth potential 12.8")
                .sees("#status .facts > :nth-child(3)", "end of test", "11.5 h");
        assertThat(user.drawn("#status")).contains("Updated curve", "Demonstrated", "Projected");
    }
}
