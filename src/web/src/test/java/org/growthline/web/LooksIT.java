package org.growthline.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What fills the first screen, and how charts are drawn. */
@Tag("browser")
class LooksIT {
    /** Draws the chart again, and looks under each label just before it is written. The grid is paler than any series. */
    private static final String UNDER_THE_LABELS = """
            canvas => {
              const pen = canvas.getContext("2d"), write = pen.fillText, found = {};
              pen.fillText = (text, x, y) => {
                if (pen.font.startsWith("600")) {
                  const { data } = pen.getImageData(3 * x, 3 * y, 3 * pen.measureText(text).width, 3 * 11);
                  found[text] = data.filter((value, i) => i % 4 === 1 && value < 200 && data[i + 2] > 20).length;
                }
                write.call(pen, text, x, y);
              };
              Chart.getChart(canvas).draw();
              return found;
            }""";

    private final Server server = Server.shared();
    private final Client client = server.user();

    private Browser browser(int width, int height) {
        return new Browser(server, new NewContextOptions().setViewportSize(width, height)).signIn(client.username);
    }

    @Test
    void theAnswerAndItsChartFillTheFirstScreen() {
        String vehicle = client.sample("vehicle");
        try (Browser user = browser(1280, 800)) {
            for (String program : List.of(vehicle, vehicle + "/m/2", client.sample("network-node"))) {
                for (String tab : List.of("/plan", "/projection", "/sensitivity", "")) {
                    user.open(program + tab).drawn("main");
                    var chart = user.page.locator("canvas").first().boundingBox();
                    assertThat(chart.y + chart.height).as(program + tab).isBetween(600.0, 800.0);
                }
                assertThat(Pattern.compile("\\S*\\w\\S*")
                                .matcher(user.page.locator("body").innerText().replace('\u00A0', ' '))
                                .results()
                                .count())
                        .isBetween(80L, 249L);
            }
        }
    }

    /** Replanned, so that the last step, the requirement, the goal of 40 and both potentials lie close, under a running phase's tall bounds. */
    private String crowded(int phases, double requirement) {
        String program = Simulated.program(
                client, IntStream.rangeClosed(1, phases).map(i -> 1100 * i).toArray());
        for (int phase = 1; phase <= 3; phase++) {
            client.api(
                            "PUT",
                            program + "/phases/" + phase + "/log?endTime=" + 1100 * phase,
                            Simulated.log(60 - 12 * phase, 40, 1100 * (phase - 1), 1100 * phase - 1, 0))
                    .expect(200);
        }
        client.submit(
                        program + "/plan",
                        "#plan",
                        "phases[" + (phases - 1) + "].endTime",
                        "14200",
                        "requirement",
                        "" + requirement,
                        "reason",
                        "More test")
                .expect(303);
        client.put(program, 4, "endTime=4350&running=true", "Cumulative hours,Class,Mode")
                .expect(200);
        return program;
    }

    @ParameterizedTest
    @ValueSource(ints = {390, 800, 1280})
    void noLabelSitsOnASeriesAndThePlotKeepsItsRoom(int width) {
        String vehicle = client.sample("vehicle");
        try (Browser user = browser(width, 800)) {
            for (String page : List.of(
                    vehicle,
                    vehicle + "/m/2?calendar=true&box=true&fan=true",
                    client.sample("network-node"),
                    crowded(4, 38),
                    crowded(4, 39.8) + "?fan=true",
                    crowded(12, 30) + "/plan")) {
                user.open(page).drawn("main");
                Locator canvas = user.page.locator("canvas").first();
                user.page.waitForCondition(
                        () -> (Boolean) canvas.evaluate("canvas => Chart.getChart(canvas).chartArea.height > 215"));
                Map<?, ?> labels = (Map<?, ?>) canvas.evaluate(UNDER_THE_LABELS);
                assertThat(labels.keySet().toString()).as(page).contains("Goal");
                assertThat(labels)
                        .as(page)
                        .hasSizeGreaterThan(2)
                        .allSatisfy((label, ink) ->
                                assertThat(ink).as(label.toString()).isEqualTo(0));
            }
        }
    }

    @Test
    void whatIsTypedWhileTheFormIsReplacedIsKept() {
        String program = client.program();
        try (Browser user = browser(1280, 800)) {
            List<Route> held = new ArrayList<>();
            user.open(program + "/plan")
                    .press("Schedule")
                    .page
                    .route("**/plan/draft", held::add, new Page.RouteOptions().setTimes(1));
            user.press("Add a phase").field("Name of phase 3").clear();
            user.page.keyboard().type("User");
            user.page.waitForCondition(() -> !held.isEmpty());
            held.get(0).resume();
            user.field("End of phase 4").waitFor();
            user.page.keyboard().type(" test");
            user.type("End of phase 4", "3000").sees("#plan-phases", "User test", "Phase 4");
            assertThat(user.field("Test units in phase 4").isVisible()).isTrue();
        }
    }

    @Test
    void aFoldStaysOpenThroughARedrawAndOpensByItsAddress() {
        try (Browser user = browser(1280, 800)) {
            user.open(client.program() + "/plan#models").drawn("#models");
            assertThat(user.type("End of phase 3", "2000")
                            .sees("#plan-summary", "Ends short")
                            .drawn("#models"))
                    .contains("PM2");
        }
    }
}
