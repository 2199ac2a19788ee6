package org.growthline.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.sl.extractor.SlideShowExtractor;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.growthline.engine.Figures;
import org.growthline.web.uploads.SampleFiles;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A one-shot program, from its plan to its review. */
class OneShotIT {
    private static final Client user = Server.shared().user();
    private static final String PLAN = """
        {"name": "Dart", "requirement": 0.8, "oneShotPlan": {"initialReliability": 0.8, "goalReliability": 0.9, "managementStrategy": 0.95, "fixEffectiveness": 0.7,
         "phases": [{"endTrial": 14}, {"endTrial": 68}, {"endTrial": 100}]}}""";
    private static final List<String> PAGES = List.of(
            "",
            "/plan",
            "/plan/versions",
            "/data",
            "/data/1",
            "/modes",
            "/projection",
            "/forecast",
            "/recovery",
            "/sensitivity",
            "/sensitivity?vary=initialMtbf&initialMtbf=0.7",
            "/sensitivity?vary=testTime&testTime=120",
            "/reviews");

    private static String program() {
        return "/programs/"
                + user.api("POST", "/programs", PLAN).expect(201).json().get("id");
    }

    /** Successes, but for the trials given as a number with a mode and a class. */
    private static String trials(int count, String... failures) {
        return "Trial,Result,Mode,Class\n"
                + IntStream.rangeClosed(1, count)
                        .mapToObj(trial -> {
                            String own = Stream.of(failures)
                                    .filter(one -> one.startsWith(trial + ","))
                                    .map(one -> one.replaceFirst(",", ",Failure,"))
                                    .collect(Collectors.joining("\n"));
                            return own.isEmpty() ? trial + ",Success" : own;
                        })
                        .collect(Collectors.joining("\n"));
    }

    /** By hand: 0.7^(1/20) = 0.982 passes 20 trials without a failure 70% of the time, and 29 trials are the fewest that allow one. */
    @Test
    @Tag("browser")
    void planUploadTwoPhasesAndShareTheReview() {
        String link;
        try (Browser author = new Browser(Server.shared())) {
            author.signIn(Server.shared().user().username)
                    .press("New program")
                    .press("One-shot: trials pass or fail")
                    .type("Program name", "Dart")
                    .type("Initial reliability", "96%")
                    .type("Requirement", "0.9")
                    .type("End of phase 1", "40")
                    .type("End of phase 2", "90")
                    .type("End of phase 3", "150")
                    .press("Goal from an operational test")
                    .type("Trials in the test", "20")
                    .type("Degradation", "0");
            author.field("Derive the goal from the requirement and this test").check();
            author.sees(
                    "#operational-test",
                    "must reach 0.982",
                    "Adding 9\u00A0trials would allow 1 failure",
                    "The goal against the number of trials");
            author.field("Derive the goal from the requirement and this test").uncheck();
            author.type("Initial reliability", "0.74")
                    .type("Goal reliability", "0.88")
                    .sees("#plan-summary", "from 0.740 to the goal of 0.880")
                    .accessible()
                    .press("Create program")
                    .sees("#status", "Too early");
            for (int phase = 1; phase <= 2; phase++) {
                author.press("Test data")
                        .accessible()
                        .choose(
                                "#drop input[type=file]",
                                "flights.csv",
                                SampleFiles.read("simulated-trials-" + phase + ".csv")
                                        .content())
                        .sees(
                                "#result",
                                phase == 1 ? "40 trials, of which 12 failed" : "50 trials, of which 8 failed",
                                "Excluded 1")
                        .accessible()
                        .press("Confirm and close the phase")
                        .sees("#status", "planned for Phase " + (phase + 1));
            }
            assertThat(author.accessible().drawn("#status")).contains("Phase steps", "Demonstrated", "Projected");
            author.press("Projection")
                    .sees("#tracking", "20 of 90")
                    .accessible()
                    .press("Reviews")
                    .type("Title", "Flight readiness")
                    .press("Freeze without a preview");
            link = author.page.locator("[readonly]").first().inputValue();
        }
        try (Browser board = new Browser(Server.shared())) {
            board.open(link)
                    .sees(
                            "main",
                            "Flight readiness",
                            "Hall and Mosleh",
                            "Reliability growth",
                            "Seeker dropout",
                            "90\u00A0trials")
                    .accessible();
            assertThat(board.page.locator("main").textContent()).doesNotContain("MTBF");
        }
    }

    /** Inside, a reliability R is the MTBF -1/ln R. None of those may show, on a page, in a chart or in a download. */
    @Test
    void everythingSpeaksOfReliabilityAndTrials() throws IOException {
        String program = user.sample("missile");
        JsonNode view = user.read(program);
        JsonNode result = user.read(program + "/assessment").get("oneShot");
        List<String> hidden = Stream.of(
                        view.at("/oneShotPlan/initialReliability"),
                        view.at("/oneShotPlan/goalReliability"),
                        view.get("requirement"),
                        view.at("/phases/1/plannedReliability"),
                        view.at("/phases/2/plannedReliability"),
                        result.get("reliability"),
                        result.at("/projection/projectedReliability"))
                .map(reliability -> Figures.of(-1 / Math.log(reliability.asDouble())))
                .toList();
        String review = user.review(program, Map.of("events", true));
        for (String path : Stream.concat(PAGES.stream().map(program::concat), Stream.of(review, "/?q=missile"))
                .toList()) {
            Client.Reply page = user.open(path);
            assertThat(page.words(path.startsWith("/?") ? "tbody" : "main, .term:not(#term-MTBF)"))
                    .as(path)
                    .doesNotContain("MTBF", "NaN", "Infinity", "test time", "hours")
                    .doesNotContainPattern(
                            "(?<![\\d.])(" + String.join("|", hidden).replace(".", "\\.") + ")(?!\\d)");
        }
        assertThat(user.open(program + "/results.csv").text())
                .contains("Goal reliability")
                .doesNotContain("MTBF");
        try (XMLSlideShow slides = new XMLSlideShow(new ByteArrayInputStream(
                        user.open(review + "/slides").response().body()));
                var words = new SlideShowExtractor<>(slides)) {
            assertThat(words.getText()).contains("Reliability growth", "trials").doesNotContain("MTBF");
        }
    }

    /** ReliaWiki's example has configurations of 14, 19, 15 and 20 trials with 5, 3, 4 and 4 failures, and prints beta 0.7801 and a reliability of 0.8096. */
    @Test
    void configurationsAreTrackedAsPublishedAndCanBeCorrected() {
        String program = program();
        user.put(program, 1, "", "Trials,Failures / 14,5").expect(200);
        assertThat(user.put(program, 2, "", "Configuration,Trials,Failures / B,19,3 / C,15,4 / D,20,4")
                        .expect(200)
                        .json()
                        .get("status")
                        .asText())
                .isEqualTo("tracking-only");
        JsonNode result = user.read(program + "/assessment").get("oneShot");
        assertThat(result.at("/tracking/beta").asDouble()).isCloseTo(0.7801, within(1e-4));
        assertThat(result.get("reliability").asDouble()).isCloseTo(0.8096, within(1e-4));
        PAGES.forEach(page -> user.open(program + page));
        assertThat(user.submit(program + "/data/1?edit=20000000", "#row form", "failures", "15", "reason", "Slip")
                        .expect(422)
                        .words(".faults"))
                .contains("has 14 trials");
    }

    @Test
    void everyPageCopesWithFewTrialsWithNoSuccessAndWithNoFailure() {
        String program = program();
        user.put(
                        program,
                        1,
                        "",
                        trials(14, "2,Fuze,BD", "2,Fin,BD", "5,Fuze,BD", "9,Seeker,BD", "12,Rail,A", "13,Rail,A"))
                .expect(200);

        assertThat(user.read(program + "/assessment")
                        .at("/oneShot/failedTrials")
                        .asInt())
                .isEqualTo(5);
        List.of("", "/forecast", "/recovery")
                .forEach(page -> assertThat(user.open(program + page).words("main"))
                        .contains("they take 20 trials, and 14 have been run")
                        .doesNotContain("chance of meeting"));

        // By hand, these give (1 - 0.3 × 2s/3) exp(-2(1 - s)/3), with s = 3/(3 + √(2/3)).
        user.put(program, 1, "unlisted=exclude", trials(3, "1,Fuze,BD", "2,Fuze,BD"))
                .expect(200);
        assertThat(user.read(program + "/assessment")
                        .at("/oneShot/projection/projectedReliability")
                        .asDouble())
                .isCloseTo(0.7308, within(1e-4));

        for (String log : List.of(trials(2, "1,Fuze,BD", "2,Fuze,BD"), trials(5))) {
            user.put(program, 1, "unlisted=exclude", log).expect(200);
            PAGES.forEach(
                    page -> assertThat(user.open(program + page).words("main")).doesNotContain("NaN", "Infinity"));
            user.open(user.review(program, Map.of("events", true)) + "/slides");
        }
    }

    @Test
    void itSurvivesAnExportAndItsTrialsReadBack() {
        String program = user.sample("missile");
        JsonNode before = user.read(program + "/assessment");
        user.review(program, Map.of());
        assertThat(user.read(user.importProgram(
                                user.open(program + "/export").response().body()) + "/assessment"))
                .isEqualTo(before);
        String other = program();
        user.api(
                        "PUT",
                        other + "/phases/1/log",
                        user.open(program + "/data/events.csv").response().body())
                .expect(200);
        assertThat(user.read(other + "/assessment").at("/oneShot/reliability"))
                .isEqualTo(before.at("/oneShot/reliability"));
    }

    @Test
    void aRecoveryAndAWhatIfBecomePlansInWholeTrials() {
        String program = user.sample("missile");
        user.adopt(program, "timeA=10.5&goalA=0.85");
        JsonNode plan = user.read(program).get("oneShotPlan");
        assertThat(plan.at("/phases/2/endTrial").asDouble()).isEqualTo(161);
        assertThat(plan.get("goalReliability").asDouble()).isCloseTo(0.85, within(1e-9));
        assertThat(user.open(program + "/sensitivity?initialMtbf=0.55").words("#effects"))
                .contains("The goal of 0.8500 is not below");
        user.submit(program + "/sensitivity?initialMtbf=0.8", "form[method=post]")
                .expect(303);
        assertThat(user.open(program + "/plan")
                        .page()
                        .selectFirst("[name=initialMtbf]")
                        .val())
                .isEqualTo("0.8");
    }

    @Test
    void whatDoesNotFitTrialsIsRefused() {
        String program = program();
        assertThat(user.submit(program + "/plan", "#plan", "initialMtbf", "80")
                        .expect(422)
                        .words("#plan .faults"))
                .contains("between 0 and 1");
        assertThat(user.submit(program + "/plan", "#plan", "phases[0].endTime", "14.5")
                        .expect(422)
                        .words("#plan .faults"))
                .contains("whole number of trials");
        assertThat(user.submit(program + "/plan", "#plan", "goalMtbf", "0.95")
                        .expect(422)
                        .words("#plan .faults"))
                .contains("growth potential of 0.9280");
        assertThat(user.merge(program, "meters", "Unit,Date,Meter / V1,2026-01-01,5")
                        .expect(422)
                        .text())
                .contains("one-shot");
        assertThat(user.api(
                                "POST",
                                user.program() + "/metrics",
                                "{\"name\": \"R\", \"oneShotPlan\": {\"initialReliability\": 0.8, \"goalReliability\": 0.9, \"managementStrategy\": 0.95, \"fixEffectiveness\": 0.7}}")
                        .expect(422)
                        .text())
                .contains("all are one-shot or none");
    }
}
