package org.growthline.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A Chromium window. Closing it fails the test if a page logged an error or reached for another host. */
final class Browser implements AutoCloseable {
    private static com.microsoft.playwright.Browser chromium;

    final Page page;
    private final BrowserContext context;
    private final List<String> errors = new ArrayList<>();

    Browser(Server server) {
        this(server, new NewContextOptions().setViewportSize(1280, 860));
    }

    Browser(Server server, NewContextOptions options) {
        context = chromium().newContext(options.setBaseURL(server.url()));
        page = context.newPage();
        page.onDialog(dialog -> dialog.accept());
        page.onPageError(errors::add);
        // Chromium logs the status of every refusal, and a refusal that the test asked for is no fault.
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")
                    && !(message.text().matches(".*status of 4\\d\\d.*")
                            && !message.location().matches(".*/(static|webjars)/.*"))) {
                errors.add(page.url() + ": " + message.text());
            }
        });
        page.onRequest(request -> {
            if (!request.url().startsWith("http://127.0.0.1:")) {
                errors.add("A request to " + request.url());
            }
        });
    }

    private static synchronized com.microsoft.playwright.Browser chromium() {
        if (chromium == null) {
            Path found = Stream.ofNullable(System.getenv("CHROMIUM"))
                    .map(Path::of)
                    .findFirst()
                    .orElseGet(() -> Installed.find(
                            "Browser tests need Chromium. Install it (apt-get install chromium), or set CHROMIUM to Chrome's or Chromium's executable.",
                            "chromium",
                            "chromium-browser",
                            "google-chrome"));
            Playwright playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            chromium = playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(found));
            PlaywrightAssertions.setDefaultAssertionTimeout(20_000);
        }
        return chromium;
    }

    Browser signIn(String username) {
        page.navigate("/");
        type("User name", username).type("Password", Server.PASSWORD).press("Sign in");
        return sees("h1", "Programs");
    }

    Browser open(String path) {
        page.navigate(path);
        return this;
    }

    Locator field(String label) {
        page.waitForLoadState();
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    Browser type(String label, String text) {
        field(label).fill(text);
        return this;
    }

    /** Clicks the first button or link of this name. */
    Browser press(String name) {
        Page.GetByRoleOptions named = new Page.GetByRoleOptions().setName(name).setExact(true);
        page.getByRole(AriaRole.BUTTON, named)
                .or(page.getByRole(AriaRole.LINK, named))
                .or(page.locator("summary").getByText(name, new Locator.GetByTextOptions().setExact(true)))
                .first()
                .click();
        return this;
    }

    Browser choose(String selector, String name, byte[] content) {
        page.waitForLoadState();
        page.locator(selector).first().setInputFiles(new FilePayload(name, "application/octet-stream", content));
        return this;
    }

    Browser sees(String selector, String... texts) {
        Stream.of(texts)
                .forEach(text -> PlaywrightAssertions.assertThat(
                                page.locator(selector).first())
                        .containsText(text));
        return this;
    }

    /** Waits until the first chart there has ink of its curves' blue, and returns its series' names. */
    String drawn(String selector) {
        page.waitForLoadState();
        String script = """
                canvas => {
                  const pixels = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;
                  let blue = 0;
                  for (let i = 0; i < pixels.length; i += 4) if (pixels[i] === 0x17 && pixels[i + 1] === 0x50 && pixels[i + 2] === 0x7f) blue++;
                  return blue > 2000 ? Chart.getChart(canvas).data.datasets.map(series => series.label).join("; ") : "";
                }""";
        Locator canvas = page.locator(selector + " canvas").first();
        page.waitForCondition(() -> !canvas.evaluate(script).toString().isEmpty());
        return canvas.evaluate(script).toString();
    }

    /** Checks the page as it stands against WCAG 2.1 AA, and for sideways scrolling. */
    Browser accessible() {
        page.waitForLoadState();
        PlaywrightAssertions.assertThat(page.locator("progress:visible, .htmx-request"))
                .hasCount(0);
        var found = new AxeBuilder(page)
                .withTags(List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa"))
                .analyze();
        assertThat(found.getPasses()).isNotEmpty();
        assertThat(found.getViolations().stream()
                        .map(rule ->
                                rule.getId() + ": " + rule.getNodes().get(0).getHtml()))
                .as(page.url())
                .isEmpty();
        assertThat(page.evaluate("document.documentElement.scrollWidth - innerWidth"))
                .as("overflow on " + page.url())
                .isEqualTo(0);
        return this;
    }

    /** For a test that makes a request fail on purpose. */
    void expectErrors(String text) {
        assertThat(errors).isNotEmpty().allMatch(error -> error.contains(text));
        errors.clear();
    }

    @Override
    public void close() {
        context.close();
        assertThat(errors).isEmpty();
    }
}
