package org.growthline.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.web.uploads.SampleFiles;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the manual. With the system property {@code screenshots}, it also writes the pictures in docs/images. */
class ManualIT {
    private static final Path DOCS = Path.of("../../docs");
    private static final String PUMP_FAILURES = """
            Time,Class,Mode,FEF
            15,BD,Seal,0.7
            40,BD,Bearing,0.7
            70,BD,Seal,
            95,A,Lamp,
            130,BD,Valve,0.7
            170,BD,Seal,
            220,A,Lamp,
            260,BD,Bearing,
            310,BD,Relay,0.7
            380,BD,Seal,
            420,A,Lamp,
            470,BD,Bearing,
            """;

    private final Server server = Server.shared();

    private static void picture(Browser browser, String name, int height) {
        // A full-page capture resizes the window, and can catch a chart between clearing and redrawing.
        browser.page.setViewportSize(browser.page.viewportSize().width, height);
        browser.accessible();
        if (System.getProperty("screenshots") != null) {
            browser.page.evaluate(
                    "() => { document.activeElement.blur(); document.getElementById('notice')?.remove(); scrollTo(0, 0); }");
            browser.page.screenshot(new Page.ScreenshotOptions().setPath(DOCS.resolve("images/" + name + ".png")));
        }
    }

    private static void picture(Browser browser, String name, String selector) {
        // Scrolling to a tall element would put its sticky head over its first rows.
        browser.page.setViewportSize(browser.page.viewportSize().width, 2400);
        browser.accessible();
        save(name, browser.page.locator(selector));
    }

    /** The first chart in a section, which is unfolded if need be. */
    private static void chart(Browser browser, String name, String section) {
        browser.page.locator(section).evaluate("section => section.open = true");
        Locator figure = browser.page.locator(section + " figure").first();
        Locator canvas = figure.locator("canvas");
        browser.page.waitForCondition(
                () -> Boolean.TRUE.equals(canvas.evaluate("canvas => Chart.getChart(canvas)?.width > 0")));
        save(name, canvas);
    }

    private static void save(String name, Locator element) {
        if (System.getProperty("screenshots") != null) {
            element.screenshot(new Locator.ScreenshotOptions().setPath(DOCS.resolve("images/" + name + ".png")));
        }
    }

    @Test
    @Tag("browser")
    void theTutorialComesOutAsItSays() throws IOException {
        server.admin()
                .api("POST", "/users", Map.of("username", "engineer", "password", Server.PASSWORD))
                .expect(201);
        try (Browser user = new Browser(server).signIn("engineer");
                Browser board = new Browser(server, new NewContextOptions().setViewportSize(1000, 1024))) {
            user.press("Add the vehicle").drawn("#status");
            picture(user, "overview", 800);
            plan(user);
            upload(user);
            diagnose(user);
            user.press("Reviews")
                    .type("Title", "Gate 3")
                    .type("Your summary", "MMBSA is on track. MMBEFF needs two more fixes, which we ask for.")
                    .type("Decisions requested", "Fund the two fixes for MMBEFF.")
                    .field("Let link holders respond, under a typed name")
                    .check();
            user.press("Preview").press("Freeze the review");
            board.open(user.field("Link of Gate 3").inputValue())
                    .sees("#standing", "MMBSA", "MMBEFF")
                    .drawn("#growth");
            picture(board, "review", 1024);
            board.press("Respond").type("Your name", "Chair").field("Concur").check();
            board.press("Send").sees("main", "Chair");
            user.press("Programs").sees("main", "1 new response");
        }
    }

    private static void plan(Browser user) {
        user.press("Programs")
                .press("New program")
                .type("Program name", "Truck (simulated)")
                .type("Unit of test time", "miles")
                .type("Metric", "MMBSA");
        user.field("Model").selectOption("pm2");
        user.press("Add a phase").field("End of phase 4").waitFor();
        List<String> ends = List.of("10000", "25000", "40000", "60000");
        IntStream.rangeClosed(1, 4).forEach(phase -> user.type("End of phase " + phase, ends.get(phase - 1)));
        aim(user, "560", "425");
        // From chi-square tables: 16 failures are allowed, and 24,000/29.242/0.9 is 912.
        user.sees("#plan-phases", "60,000").sees("#operational-test", "at most 16 failures", "912 mi");
        picture(user, "plan", 860);
        user.press("Create program").sees("#status", "Too early");
    }

    private static void aim(Browser user, String requirement, String initial) {
        user.type("Requirement", requirement)
                .press("Goal from an operational test")
                .type("Test length", "12000")
                .field("Derive the goal from the requirement and this test")
                .check();

        user.page.locator("#initialMtbf").fill(initial);
    }

    private static Browser drop(Browser user, String file) {
        return user.press("Test data")
                .choose("#drop input[type=file]", file, SampleFiles.read(file).content());
    }

    /** The figures are those of a separate implementation, for these files and dates. */
    private static void upload(Browser user) {
        drop(user, "simulated-meters.csv")
                .sees("#merge", "165 new")
                .press("Confirm")
                .sees("#notice", "stored");
        drop(user, "simulated-incidents-april.csv").sees("#values", "Tick the values that count");
        Stream.of("Hardware", "Software")
                .forEach(value -> user.page
                        .locator("[name=chargeable][value=" + value + "]")
                        .check());
        Stream.of("Non-essential", "Essential function failure")
                .forEach(value -> user.page
                        .locator("[name='severity.1'][value='" + value + "']")
                        .uncheck());
        picture(user, "values", "#values");
        user.press("Continue with these")
                .sees("#merge", "68 new")
                .press("Confirm")
                .sees("#notice", "stored");
        close(user, 1, "2026-03-15", "9,196 mi").sees("#status", "890 mi", "Estimates leave that out");
        drop(user, "simulated-incidents-november.csv").sees("#merge", "94 new", "2 changed");
        picture(user, "upload", "#merge");
        user.press("Confirm").sees("#notice", "stored");
        close(user, 2, "2026-07-05", "mi");
        close(user, 3, "2026-11-01", "42,931 mi").sees("#status", "On track", "1,162 mi", "1,176 mi");
        assertThat(user.sees("#status", "MMBSA growth").drawn("#status")).contains("Demonstrated", "Projected");

        user.press("Plan").press("Metrics").press("Add a metric").type("Metric", "MMBEFF");
        Stream.of("System abort", "Essential function failure")
                .forEach(value -> user.page
                        .locator("[name=severity][value='" + value + "']")
                        .check());
        aim(user, "520", "330");
        user.sees("#plan-summary", "330 mi").press("Add the metric").sees("#status", "At risk", "651 mi", "659 mi");
        assertThat(user.sees("#status", "MMBEFF growth").drawn("#status")).contains("Demonstrated", "Projected");
    }

    private static Browser close(Browser user, int phase, String date, String time) {
        return user.press("Test data")
                .press("Close Phase " + phase)
                .type("Ended on", date)
                .sees("#closing", "On " + date, time)
                .press("Close the phase")
                .sees("#notice", "closed");
    }

    private static void diagnose(Browser user) {
        user.sees("#status", "chance of meeting the goal at 45%", "the system started lower");
        picture(user, "at-risk", "#status");
        user.press("See why the goal may be missed")
                .sees("#assumptions", "Where it started", "Harms clearly")
                .drawn("#assumptions");
        picture(user, "causes", "#assumptions");
        user.sees("#odds", "45%", "80%");
        assertThat(user.page.locator("[name=fixA]:checked").count()).isEqualTo(2);
        assertThat(user.field("Fix Structure reset in option A").isChecked()).isTrue();
        picture(user, "recovery", "#options table");
        user.press("Failure modes").sees("main", "Structure reset (A)", "has the most failures", "test units");
    }

    /**
     * The figures are derived by hand on the pages of docs/explanation. Those of the forecast, the diagnosis and the recovery agree with a separate
     * implementation to within the scatter of 4,000 draws.
     */
    @Test
    @Tag("browser")
    void theExplanationsExamplesComeOutAsTheySay() {
        Client client = server.user();
        try (Browser user =
                new Browser(server, new NewContextOptions().setViewportSize(820, 2400)).signIn(client.username)) {
            String pump = pump(client);
            planThePump(user, pump);
            client.put(pump, 1, "endTime=500", PUMP_FAILURES).expect(200);
            assessThePump(user, pump);
            recoverThePump(user, pump);
            track(user, client);
            accelerate(user, pump);
            fly(user, client);
            deriveAGoal(user);
        }
    }

    private static String create(Client client, String program) {
        return "/programs/"
                + client.api("POST", "/programs", program).expect(201).json().get("id");
    }

    private static String pump(Client client) {
        return create(client, """
                {"name": "Pump (simulated)", "unit": "hours", "plan": {"model": "pm2", "initialMtbf": 50, "goalMtbf": 100,
                 "managementStrategy": 0.95, "fixEffectiveness": 0.7, "phases": [{"endTime": 500}, {"endTime": 1500}, {"endTime": 3000}]}}""");
    }

    private static void planThePump(Browser user, String pump) {
        user.open(pump + "/plan")
                .sees("#plan-summary", "Realistic", "149 h")
                .sees("#plan-phases", "64.4", "83.4")
                .sees("#realism", "2,894 h");
        chart(user, "planning", "#plan-summary");
        user.open(pump + "/sensitivity?fixEffectiveness=0.6").sees("#outcome", "87.5 h", "7,071 h");
        chart(user, "sensitivity", "#outcome");
    }

    private static void assessThePump(Browser user, String pump) {
        user.open(pump + "/projection")
                .sees("#projection", "41.7 h", "73.9 h", "87.7 h")
                .sees("#forecast", "20%", "71.5 h", "45.9 to 118");
        chart(user, "projection", "#projection");
        user.open(pump).sees("#status", "Too close to call", "82.6 h", "120.3", "138.3");
        chart(user, "status", "#status");
        user.open(pump + "?fan=true");
        chart(user, "forecast", "#status");
        user.open(pump + "/modes").sees("#mode-rows", "Seal", "Lamp");
        save("modes", user.page.locator("#scores table"));
    }

    private static void recoverThePump(Browser user, String pump) {
        user.open(pump + "/recovery")
                .sees("#assumptions", "73.1%", "41.9", "21.5", "15.4", "9.83", "18.2")
                .sees("#recovery", "worth making, is 45%");
        chart(user, "diagnosis", "#assumptions");
        user.open(pump + "/recovery?own=true&timeA=3000&fixB=a:Lamp&timeC=3000&fixC=a:Lamp");
        assertThat(user.page.locator("#odds tr").first().locator("td").allInnerTexts())
                .containsExactly("20%", "20%", "40%", "45%");
        save("recovery-example", user.page.locator("#options table"));
    }

    private static void track(Browser user, Client client) {
        String program = pump(client);
        client.put(program, 1, "endTime=1000", "Time / 10 / 25 / 60 / 110 / 180 / 270 / 400 / 550 / 720 / 900")
                .expect(200);
        user.open(program + "/projection").sees("#tracking", "203 h", "0.492", "100 to 391");
        chart(user, "tracking", "#tracking");
    }

    private static void accelerate(Browser user, String program) {
        user.open(program + "/accelerated")
                .press("Add the published example")
                .sees("main", "55.5 h", "116 h", "0.304 eV", "3.88");
        chart(user, "accelerated", "main");
    }

    private static void fly(Browser user, Client client) {
        String missile = create(client, """
                {"name": "Missile (simulated)", "unit": "trials", "oneShotPlan": {"initialReliability": 0.75, "goalReliability": 0.88,
                 "managementStrategy": 0.95, "fixEffectiveness": 0.7, "phases": [{"endTrial": 20}, {"endTrial": 50}, {"endTrial": 100}]}}""");
        String failures =
                "2,Failure,Igniter,BD / 5,Failure,Fin,BD / 9,Failure,Igniter,BD / 13,Failure,Launch rail,A / 17,Failure,Igniter,BD";
        client.put(missile, 1, "unlisted=count&endTime=20", "Trial,Result,Mode,Class / " + failures)
                .expect(200);
        user.open(missile).sees("#status", "0.750", "0.585 to 0.873", "0.849");
        chart(user, "one-shot", "#status");
    }

    private static void deriveAGoal(Browser user) {
        user.open("/programs/new").type("Initial MTBF", "150").type("Requirement", "200");
        IntStream.rangeClosed(1, 3).forEach(phase -> user.type("End of phase " + phase, phase + "0000"));
        user.press("Goal from an operational test")
                .type("Test length", "3000")
                .field("Derive the goal from the requirement and this test")
                .check();
        user.sees("#operational-test", "at most 11 failures", "334 h");
        chart(user, "goal", "#operational-test");
    }

    @Test
    void theExampleOfTestTimeComesOutAsItSays() {
        Client client = server.user();
        String program = client.program();
        client.merge(program, "meters", "Date,A,B / 2026-03-01,0,50 / 2026-03-11,100,250")
                .expect(200);
        client.merge(program, "incidents", "Report,Date,Unit,Hours / R1,2026-03-06,A,40")
                .expect(200);
        client.api("POST", program + "/phases/1/close", Map.of("endDate", "2026-03-11"))
                .expect(200);
        assertThat(client.open(program + "/data/events.csv").text()).contains(",140,F,", ",300,End,");
    }

    /** Each "# → " line in the examples is a line that they must print. */
    @Test
    void theApiExamplesPrintWhatTheySay(@TempDir Path folder) throws Exception {
        Assumptions.assumeTrue(
                System.getenv("CI") != null
                        || new ProcessBuilder("sh", "-c", "command -v curl && command -v jq")
                                        .start()
                                        .waitFor()
                                == 0,
                "The API examples need curl and jq.");
        String script = Pattern.compile("(?s)```sh\n(.*?)```")
                .matcher(Files.readString(DOCS.resolve("reference/api.md")))
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
        ProcessBuilder shell = new ProcessBuilder("bash", "-euo", "pipefail", "-c", script)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        shell.environment()
                .putAll(Map.of(
                        "URL",
                        server.url(),
                        "LOGIN",
                        server.user().username + ":" + Server.PASSWORD,
                        "no_proxy",
                        "127.0.0.1"));
        Process run = shell.start();
        assertThat(new String(run.getInputStream().readAllBytes(), UTF_8).lines())
                .isNotEmpty()
                .containsExactlyElementsOf(script.lines()
                        .filter(line -> line.startsWith("# → "))
                        .map(line -> line.substring(4))
                        .toList());
        assertThat(run.waitFor()).isZero();
    }
}
