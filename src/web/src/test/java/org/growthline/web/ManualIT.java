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
        if (System.getProperty("screenshots") != null) {
            browser.page
                    .locator(selector)
                    .screenshot(new Locator.ScreenshotOptions().setPath(DOCS.resolve("images/" + name + ".png")));
        }
    }

    @Test
    @Tag("browser")
    void theTutorialsThreeJobsComeOutAsItSays() throws IOException {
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
                    .type(
                            "Your summary",
                            "MMBSA is on track. MMBEFF needs fixes for modes that have none planned, which we ask for.")
                    .type("Decisions requested", "Fund the two fixes for MMBEFF.")
                    .field("Let link holders respond, under a typed name")
                    .check();
            user.press("Preview").press("Freeze the review");
            board.open(user.field("Link of Gate 3").inputValue())
                    .sees("#standing", "MMBSA", "MMBEFF")
                    .drawn("#growth");
            picture(board, "review", 1024);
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
        assertThat(user.field("Fix Structure reset in option A").isChecked()).isTrue();
        picture(user, "recovery", "#recovery");
        user.press("Failure modes").sees("main", "Structure reset (A)", "has the most failures", "test units");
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
                .matcher(Files.readString(DOCS.resolve("api.md")))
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
