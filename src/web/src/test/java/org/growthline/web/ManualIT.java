package org.growthline.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;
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
        browser.accessible();
        if (System.getProperty("screenshots") != null) {
            browser.page
                    .locator(selector)
                    .screenshot(new Locator.ScreenshotOptions().setPath(DOCS.resolve("images/" + name + ".png")));
        }
    }

    @Test
    void theTutorialsThreeJobsComeOutAsItSays() throws IOException {
        server.admin()
                .api("POST", "/users", Map.of("username", "engineer", "password", Server.PASSWORD))
                .expect(201);
        try (Browser user = new Browser(server).signIn("engineer");
                Browser board = new Browser(server, new NewContextOptions().setViewportSize(768, 1024))) {
            user.press("Add the network node").sees("#forecast", "Our own model");
            picture(user, "overview", 790);
            plan(user);
            uploadAndReplan(user);
            user.press("Reviews")
                    .type("Title", "Gate 3")
                    .type("Your summary", "New modes still appear faster than planned. We ask for more test time.")
                    .press("Create review");
            board.open(user.field("Link of Gate 3").inputValue())
                    .sees("#status", "On track")
                    .drawn("#status");
            picture(board, "review", 1024);
            for (String paper : List.of("Letter", "A4")) {
                assertThat(new String(
                                board.page.pdf(new Page.PdfOptions().setFormat(paper)), StandardCharsets.ISO_8859_1))
                        .startsWith("%PDF")
                        .contains("/Image");
            }
        }
    }

    private static void plan(Browser user) {
        user.press("Programs")
                .press("New program")
                .type("Program name", "Search radar (simulated)")
                .type("Requirement", "200")
                .press("Goal from an operational test")
                .type("Test length", "3000")
                .field("Derive the goal from the requirement and this test")
                .check();
        user.field("Solve for").selectOption("margin");
        user.type("Initial MTBF", "150")
                .press("Add a phase")
                .field("End of phase 4")
                .waitFor();
        List<String> ends = List.of("3000", "8000", "15000", "18000");
        IntStream.rangeClosed(1, 4)
                .forEach(phase -> user.type("End of phase " + phase, ends.get(phase - 1))
                        .type("Fix delay of phase " + phase, "300"));
        // From chi-square tables: 11 failures are allowed, and 6,000/19.943/0.9 is 334.3.
        user.sees("#plan-phases tr:nth-child(4) td:nth-child(3)", "300")
                .sees("#operational-test", "at most 11 failures", "334 h")
                .sees("#realism", "Too little time");
        picture(user, "plan", 1000);
        user.page.getByText("Extend the last phase to").click();
        user.sees("#realism", "Enough time").press("Create program").sees("#status", "Too early");
    }

    private static void uploadAndReplan(Browser user) throws IOException {
        String[][] files = {
            {"phase-1-incidents.csv", "3000", "29 failures"},
            {"phase-2-test-lab.csv", "8000", "since this phase began"},
            {"phase-3-field.xlsx", "15000", "between failures"}
        };
        for (int i = 0; i < files.length; i++) {
            user.press("Test data")
                    .choose(
                            "#phase-" + (i + 1) + " input[type=file]",
                            files[i][0],
                            Files.readAllBytes(DOCS.resolve("tutorial/" + files[i][0])))
                    .type("Phase " + (i + 1) + " ended at", files[i][1])
                    .sees("#understood", files[i][2]);
            if (i == 1) {
                picture(user, "upload", 900);
            }
            user.press("Confirm and close the phase").sees("#notice", "stored");
        }
        user.sees("#status", "At risk");
        picture(user, "at-risk", "#status");
        user.press("Find which assumption is failing").sees("#assumptions .lead", "new modes still appear");
        picture(user, "assumptions", "#assumptions");
        user.press("Overview").press("Replan from here").sees("#proposal", "longer");
        picture(user, "replan", "#proposal");
        user.press("Save as a new version").sees("#status", "On track");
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
