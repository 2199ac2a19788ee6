package org.growthline.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Keyboard;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.WaitUntilState;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What only a browser can show: scripts, charts and accessibility. */
@Tag("browser")
class BrowserIT {
    private final Server server = Server.shared();
    private final Client client = server.user();

    private Browser browser() {
        return new Browser(server).signIn(client.username);
    }

    @Test
    void aDraftIsDrawnButNotStoredAndShortPhasesCanBeExtended() {
        String program = client.program();
        try (Browser user = browser()) {
            user.open(program + "/plan")
                    .type("Fix effectiveness", "1.5")
                    .sees("#preview", "cannot be drawn", "at most 1")
                    .accessible();
            assertThat(user.field("Fix effectiveness").getAttribute("aria-invalid"))
                    .isEqualTo("true");
            user.type("Fix effectiveness", "0.7")
                    .type("End of phase 3", "2000")
                    .sees("#plan-summary", "end too soon", "673 hours longer");
            assertThat(client.read(program).at("/plan/phases/2/endTime").asDouble())
                    .isEqualTo(2700);
            user.press("Extend the last phase to 2,680 h")
                    .sees("#plan-summary", "2,673 of 2,680")
                    .press("Add a phase")
                    .type("End of phase 4", "3000")
                    .sees("#plan-phases", "Phase 4");
            user.field("Model").selectOption("pm2");
            assertThat(Stream.of("Discovery beta", "Shape", "Scale", "Growth rate")
                            .filter(label -> user.field(label).isVisible()))
                    .containsExactly("Scale");
            user.sees("#plan-summary", "3,000 of 3,000")
                    .press("Save")
                    .sees("#notice", "version 2")
                    .press("Versions")
                    .sees("main", "Changed the model", "Version 1 is the baseline")
                    .accessible();
        }
    }

    @Test
    void whatIsTypedBeforeTheScriptsArriveIsDrawnToo() {
        String program = client.program();
        try (Browser user = browser()) {
            List<Route> held = new ArrayList<>();
            user.page.route("**/htmx.min.js*", held::add);
            user.page.navigate(program + "/plan", new Page.NavigateOptions().setWaitUntil(WaitUntilState.COMMIT));
            user.page.getByLabel("End of phase 3").fill("2000");
            user.page.waitForCondition(() -> !held.isEmpty());
            held.forEach(Route::resume);
            user.sees("#plan-summary", "end too soon");
        }
    }

    @Test
    void aRedrawThatFallsDueDoesNotCancelAddingAPhase() {
        String program = client.program();
        try (Browser user = browser()) {
            List<Route> held = new ArrayList<>();
            AtomicBoolean holding = new AtomicBoolean(true);
            user.open(program + "/plan").page.route("**/plan/draft", route -> {
                if (holding.get()) {
                    held.add(route);
                } else {
                    route.resume();
                }
            });
            user.type("End of phase 3", "2000").press("Add a phase");
            // Longer than the pause before a redraw.
            user.page.waitForTimeout(600);
            assertThat(held).hasSize(1);
            holding.set(false);
            held.get(0).resume();
            user.type("End of phase 4", "3000").sees("#plan-phases", "2,000", "Phase 4");
            assertThat(user.page.locator("form#plan").count()).isEqualTo(1);
        }
    }

    @Test
    void anAwkwardFileGoesThroughThePreviewAndItsChoicesAreRemembered() {
        String program = client.program();
        Function<String, byte[]> file =
                rows -> ("Prüfstand 2;;\r\n;;\r\nLaufzeit;Class;Mode\r\n" + rows + "Total: 3;;\r\n")
                        .getBytes(Charset.forName("windows-1252"));
        try (Browser user = browser()) {
            user.open(program + "/data")
                    .choose("#phase-1 input[type=file]", "report.pdf", "%PDF-1.7".getBytes(UTF_8))
                    .sees("#trouble", "This is a PDF")
                    .choose(
                            "#phase-1 input[type=file]",
                            "prüfstand.csv",
                            file.apply("90,5;BD;Dichtung groß\r\n40;A;Lüfter\r\n110;BD;Pumpe\r\n"))
                    .sees("#open", "No heading was recognised as test time", "Laufzeit")
                    .accessible()
                    .type("Phase 1 ended at", "400")
                    .sees("#open", "in 400 hours");
            assertThat(user.page.locator("button:has-text('Confirm')").isDisabled())
                    .isTrue();
            user.field("Role of Laufzeit").selectOption("Test time");
            user.sees("#open", "Are they times between failures", "the last at 240.5", "the last at 110")
                    .accessible();
            user.page.locator("#open button:has-text('Between failures')").click();
            user.sees(
                            "#understood",
                            "6 lines give 3 failures in 400 hours",
                            "Failures 3",
                            "Skipped 2",
                            "Dichtung groß",
                            "Prüfstand 2",
                            "a total")
                    .sees("#failures", "3 new modes")
                    .accessible();
            user.page.reload();
            user.sees("#understood", "240.5")
                    .page
                    .locator("[name=fixed][value=pumpe]")
                    .uncheck();
            user.press("Confirm and close the phase").sees("#notice", "stored");
            assertThat(client.open(program + "/modes").words("#fixes tr:contains(Pumpe)"))
                    .contains("Not yet");

            user.open(program + "/data")
                    .choose("#phase-2 input[type=file]", "zwei.csv", file.apply("50;BD;Pumpe\r\n70,5;A;Lüfter\r\n"))
                    .type("Phase 2 ended at", "1500")
                    .sees("#understood", "Between failures", "520.5");
        }
    }

    @Test
    void slidersKeepTheirStateInTheAddressAndCanBeSaved() {
        String program = client.program();
        try (Browser user = browser()) {
            user.open(program + "/sensitivity")
                    .sees("#outcome", "2,672 h")
                    .type("Fix effectiveness slider", "0.8")
                    .sees("#outcome", "fix effectiveness 0.800", "333 h");
            assertThat(user.page.url()).contains("fixEffectiveness=0.8");
            user.page.reload();
            assertThat(user.sees("#outcome", "333 h").drawn("#outcome")).contains("What-if");
            user.field("While holding").selectOption("time");
            user.sees("#family", "solved again", "Expected B-modes against")
                    .accessible()
                    .press("Save as a plan version")
                    .sees("#notice", "version 2")
                    .sees("#plan-summary", "333 h", "4.82 h");
        }
    }

    @Test
    void aRecoveryIsComparedLiveAndSavedWithTheBaselineInView() {
        // Crow's second example: a PM2 plan of only 400 h, whose data then ask for about 2,625 h.
        String program =
                "/programs/" + client.api("POST", "/programs", """
                {"name": "Node", "unit": "hours", "plan": {"model": "pm2", "goalMtbf": 11.5, "designMargin": 1.25, "managementStrategy": 0.95, "fixEffectiveness": 0.7, "phases": [{"endTime": 400}]}}""").json().get("id");
        client.api(
                        "PUT",
                        program + "/phases/1/log?endTime=400",
                        Server.attempt(() ->
                                Files.readAllBytes(Path.of("src/main/resources/samples/network-node-phase-1.csv"))))
                .expect(200);
        try (Browser user = browser()) {
            user.open(program)
                    .sees("#status", "Goal missed")
                    .sees("#status .lead", "puts the chance that the goal is met with the last fixes in at 40%")
                    .press("See why the goal may be missed")
                    .sees("#recovery", "no action to spare")
                    .type("More test time in option C", "2230")
                    .sees("#odds tr:has-text('Meeting the goal') td:last-child", "90%")
                    .sees("#odds tr:has-text('Projected at the end') td:last-child", "11.5")
                    .accessible();
            user.page.reload();
            user.press("Save C as the plan")
                    .sees("#status", "On track", "of 2,630 planned hours", "Against the baseline", "goal missed");
            assertThat(user.drawn("#status")).contains("Baseline (version 1)");
        }
    }

    @Test
    void editingAModeMovesTheProjectionAtOnce() {
        String program = client.sample("network-node");
        try (Browser user = browser()) {
            // By hand: r falls by 0.3 × (4 - 0.6055)/400 from 1/10.375, which gives 10.66.
            user.open(program + "/modes")
                    .sees("#projected", "10.4 h")
                    .type("FEF of BD2000", "97%")
                    .page
                    .keyboard()
                    .press("Tab");
            user.sees("#projected", "10.7 h")
                    .sees("#modes", "10.7 h")
                    .sees("#fixes", "0.970")
                    .type("FEF of BD3000", "7")
                    .page
                    .keyboard()
                    .press("Tab");
            user.sees("#scores .faults", "BD3000", "from 0 to 1").accessible();
            assertThat(user.field("FEF of BD3000").inputValue()).isEqualTo("7");
            user.type("FEF of BD3000", "0.72").field("Tick BD3000").check();
            user.field("Tick BD4000").check();
            user.type("New name", "Power supply").press("Rename or merge").sees("#clashes", "0.72", "0.77");
            user.page.locator("#clashes [type=radio]").first().check();
            user.press("Merge with these values").sees("#mode-rows", "Power supply", "with BD4000");
        }
    }

    @Test
    void typingOnThroughSavesStoresOnlyFinishedValues() {
        String program = client.program();
        client.put(program, 1, "endTime=400", "Time,Mode / 5,Pump / 9,Valve").expect(200);
        try (Browser user = browser()) {
            user.open(program + "/modes").field("Class of Pump").focus();
            Stream.of("End", "Tab").forEach(user.page.keyboard()::press);
            user.page.keyboard().type("0.65", new Keyboard.TypeOptions().setDelay(250));
            Stream.of("Tab", "Tab").forEach(user.page.keyboard()::press);
            user.page.keyboard().type("a slow note", new Keyboard.TypeOptions().setDelay(120));
            user.page.keyboard().press("Tab");
            user.page.waitForCondition(
                    () -> client.open(program + "/history").text().contains("a slow note"));
        }
        assertThat(client.open(program + "/history")
                        .page()
                        .select("td:contains(of mode)")
                        .eachText())
                .containsExactly(
                        "Set the note of mode Pump to a slow note.",
                        "Set the fix effectiveness of mode Pump to 0.65.",
                        "Set the class of mode Pump to BD.");
    }

    @Test
    void anAcceleratedTestInFahrenheitGivesThePublishedAnswer() throws IOException {
        String program = client.program();
        try (Browser user = browser()) {
            user.open(program + "/accelerated")
                    .accessible()
                    .type("Name", "Oven")
                    .field("Temperatures in")
                    .selectOption("FAHRENHEIT");
            user.type("Use temperature", "86")
                    .type("First test temperature", "158")
                    .type("Second test temperature", "212")
                    .press("Create the test")
                    .sees("main", "two or more different temperatures");
            for (String[] level : new String[][] {{"158", "70"}, {"212", "100"}}) {
                user.choose(
                                "section:has(h2:has-text('At " + level[0] + "')) input[type=file]",
                                "log.csv",
                                Files.readAllBytes(
                                        Path.of("src/main/resources/samples/accelerated-" + level[1] + "C.csv")))
                        .type("The test at this temperature ended at", "300")
                        .sees("#understood", "in 300 hours")
                        .press("Confirm")
                        .sees("#notice", "stored");
            }
            user.sees("main", "At 86 °F the MTBF is 55.5 h as tested, and should be 116 h", "0.304 eV", "0.336 eV")
                    .accessible();
            assertThat(user.drawn("main")).contains("With the fixes");
        }
    }

    @Test
    void aChartSwitchesItsFanAndAxisAndDownloads() throws IOException {
        String program = client.sample("vehicle");
        try (Browser user = browser()) {
            user.open(program).field("Forecast’s fan").check();
            user.sees("#status .numbers", "Forecast 80%").field("Calendar").check();
            assertThat(user.sees("#status .numbers", "2026-01-05").drawn("#status"))
                    .contains("Forecast median", "Operational test", "Corrective action period");
            Download download = user.page.waitForDownload(() -> user.press("Download MMBSA growth as PNG"));
            assertThat(ImageIO.read(download.path().toFile()).getWidth()).isGreaterThan(2000);
            assertThat(download.suggestedFilename())
                    .matches("Utility vehicle \\(simulated\\) MMBSA growth \\d{4}-\\d\\d-\\d\\d.png");
            user.press("Projection")
                    .sees("#forecast", "Passing the operational test")
                    .press("What is meant by Growth potential?")
                    .sees(":popover-open", "every B-mode");
        }
    }

    @Test
    void everyPageIsAccessibleEmptyAndFilledOnATablet() {
        List<String> tabs = List.of(
                "",
                "/plan",
                "/recovery",
                "/data",
                "/data/1",
                "/incidents",
                "/incidents/conferences",
                "/meters",
                "/metrics",
                "/plan/new",
                "/modes",
                "/projection",
                "/sensitivity",
                "/history",
                "/settings");
        List<String> programs = List.of(server.admin().program(), server.admin().sample("vehicle"));
        try (Browser user = new Browser(server, new NewContextOptions().setViewportSize(768, 1024)).signIn("admin")) {
            programs.forEach(
                    program -> tabs.forEach(tab -> user.open(program + tab).accessible()));
            Stream.of(
                            "/",
                            "/programs/import",
                            "/users",
                            "/account",
                            "/glossary",
                            "/verification",
                            server.admin().sample("network-node") + "/data/1?edit=3",
                            programs.get(1) + "/phases/2")
                    .forEach(path -> user.open(path).accessible());
        }
    }
}
