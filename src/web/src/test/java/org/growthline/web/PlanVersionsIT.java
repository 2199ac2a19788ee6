package org.growthline.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What saving a plan leaves alone: the closed phases, the other metrics, and whatever was entered. */
class PlanVersionsIT {
    private static final Client user = Server.shared().user();

    /** The vehicle sample's first plan for MMBEFF, in its three closed phases. */
    private static final List<Long> CLOSED_STEPS = List.of(330L, 534L, 677L);

    private static List<Long> steps(String program, int metric) {
        return user.read(program + "?metric=" + metric)
                .get("phases")
                .valueStream()
                .map(phase -> Math.round(phase.get("plannedMtbf").asDouble()))
                .toList();
    }

    /** Saves the first proposal for MMBEFF. */
    private static String recovered() {
        String vehicle = user.sample("vehicle");
        user.adopt(user.open(vehicle + "/m/2/recovery"));
        return vehicle;
    }

    @Test
    void aRecoveryLeavesTheClosedStepsOnEveryPageAndIsJudgedOnWhatIsLeft() {
        String vehicle = recovered();
        Client.Reply review = user.open(user.review(vehicle, Map.of()));

        assertThat(steps(vehicle, 2)).startsWith(CLOSED_STEPS.toArray(Long[]::new));
        for (Client.Reply page : List.of(user.open(vehicle + "/m/2"), user.open(vehicle + "/m/2/plan"), review)) {
            assertThat(page.text())
                    .contains("Contractor test: 330", "DT 1: 534", "DT 2: 677")
                    .doesNotContain("Contractor test: 251");
        }
        Map.of("", "#phases", "/plan", "#plan-phases", "/projection", "#tracking")
                .forEach((path, section) -> assertThat(
                                user.open(vehicle + "/m/2" + path).words(section))
                        .contains(" 330 ", " 534 ", " 677", "up to and including DT 2 keep the steps"));
        assertThat(user.open(vehicle + "/m/2").words("#status"))
                .contains(", replanned to ", "recomputed with today's scoring");
        assertThat(user.open(vehicle + "/m/2/sensitivity?on=plan").words("#outcome"))
                .contains("Version 2 applies from 42,931 mi on");
        assertThat(user.open("/").words("tbody")).contains("762 mi, replanned to 796 mi");
        assertThat(review.words("#growth")).contains("recomputed with today's scoring");
        // By hand: new modes come at 2.188e-4 and must fall to 1.932e-4, which takes 42,931 × (1.1326^(1/0.3) - 1)
        // more.
        assertThat(review.words("#realism-m2"))
                .contains("Tight", "takes 22,080 mi more", "allows only 17,070 mi", "only what is left of it is judged")
                .doesNotContain("First jump");
    }

    @Test
    void aLongerTestSaysWhatItDoesToTheOtherMetricAndLowersNoneOfItsSteps() {
        String vehicle = user.sample("vehicle");
        List<Long> before = steps(vehicle, 1);

        assertThat(user.open(vehicle + "/m/2/recovery?own=true&timeA=20000").words("#effects"))
                .contains("Option A: MMBSA shares", "80,000 mi instead of 60,000 mi", "Its status stays");
        user.adopt(vehicle + "/m/2", "timeA=20000");
        assertThat(steps(vehicle, 1).subList(0, 3)).isEqualTo(before.subList(0, 3));
        // The same curve, read at 42,931 where the last phase really starts: 1 / (0.335/425 + (0.665/425) / (1 +
        // 6.791e-5 × 42,931)).
        assertThat(steps(vehicle, 1).get(3)).isEqualTo(842);
        assertThat(user.open(vehicle + "/m/2/plan?version=1").words("#effects"))
                .contains("MMBSA shares", "60,000 mi instead of 80,000 mi");
    }

    @Test
    void anExportKeepsTheClosedStepsAlsoIfItDoesNotSayWhichWereClosed() {
        JsonNode export = user.read(recovered() + "/export");
        Runnable kept = () -> assertThat(steps(
                                user.importProgram(Server.attempt(() -> Client.JSON.writeValueAsBytes(export))), 2)
                        .subList(0, 3))
                .isEqualTo(CLOSED_STEPS);

        kept.run();
        export.findParents("closedPhases").forEach(version -> ((ObjectNode) version).remove("closedPhases"));
        kept.run();
        ((ObjectNode) export).putArray("history");
        kept.run();
    }

    @Test
    void goingBackToAVersionTakesBackTheRecoverysActions() {
        String metric = recovered() + "/m/2";
        assertThat(user.open(metric).words("#status")).contains("that the plan proposes");

        user.submit(metric + "/plan?version=1", "#plan").expect(303);
        assertThat(user.open(metric).words("#status")).doesNotContain("that the plan proposes");
        user.submit(metric + "/plan?version=2", "#plan").expect(303);
        assertThat(user.open(metric).words("#status")).contains("that the plan proposes");
    }

    @Test
    void aShorterWhatIfDoesNotDeleteAPhase() {
        String program = user.program();
        Client.Reply valid = user.open(program + "/sensitivity?testTime=2000");
        Client.Reply tooShort = user.open(program + "/sensitivity?testTime=1400");

        assertThat(tooShort.words("#effects"))
                .contains("cannot be saved", "no test time for Phase 3", "after 1,500, where Phase 2 ends");
        assertThat(tooShort.page().select("#results form")).isEmpty();
        user.post(
                        program + "/sensitivity?testTime=1400",
                        "seen",
                        valid.page().selectFirst("#results [name=seen]").val())
                .expect(422);
        user.submit(valid, "#results form").expect(303);
        assertThat(user.read(program).at("/plan/phases").findValuesAsText("endTime"))
                .containsExactly("400.0", "1500.0", "2000.0");
    }

    @Test
    void theDownloadIsThePlanOnTheScreen() {
        String plan = user.program() + "/plan";
        user.submit(plan, "#plan", "phases[2].name", "Renamed", "goalMtbf", "12")
                .expect(303);
        Client.Reply first = user.open(plan + "?version=1");
        first.page()
                .selectFirst("#plan")
                .attr("action", first.page().select("button:containsOwn(CSV)").attr("formaction"));

        assertThat(user.submit(first, "#plan").expect(200).text())
                .contains("plan version 1", "Phase 3,", "goal of 11.5")
                .doesNotContain("Renamed");
        assertThat(user.submit(first, "#plan", "goalMtbf", "13").expect(200).text())
                .contains("unsaved plan", "goal of 13");
        assertThat(user.read(plan.replace("/plan", "")).get("planVersion").asInt())
                .isEqualTo(2);
    }

    @Test
    void anUnchangedPlanIsNoNewVersion() {
        for (String program : List.of(user.program(), user.sample("missile"))) {
            assertThat(user.follow(user.submit(program + "/plan", "#plan")).words("#notice"))
                    .contains("Nothing differs");
            assertThat(user.submit(program + "/plan", "#plan", "reason", "Agreed in May")
                            .expect(422)
                            .page()
                            .selectFirst("#reason")
                            .val())
                    .isEqualTo("Agreed in May");
            assertThat(user.read(program).get("planVersion").asInt()).isEqualTo(1);
        }
    }

    @Test
    void valuesThatCannotBeStoredAloneAreRefusedAndNotDropped() {
        String plan = user.program() + "/plan";

        Map.of(
                        "phases[1].units",
                        "give the test time that each unit runs",
                        "phases[1].pauseWeeks",
                        "give the test time that each unit runs",
                        "confidence",
                        "Give the length of the operational test")
                .forEach((field, remedy) -> {
                    Client.Reply refused = user.submit(plan, "#plan", "goalMtbf", "11", field, "0.9")
                            .expect(422);
                    assertThat(refused.words("#plan .faults")).contains(remedy);
                    assertThat(refused.page()
                                    .select("details[open] [name='" + field + "']")
                                    .val())
                            .isEqualTo("0.9");
                });
    }

    @Test
    void theChartsTickBoxesOutliveSave() {
        Client.Reply saved = user.follow(user.submit(
                user.sample("vehicle") + "/plan", "#plan", "initialMtbf", "430", "box", "true", "calendar", "true"));

        assertThat(saved.page().select("#box[checked], #calendar[checked]")).hasSize(2);
    }

    @Test
    void aRemovedMetricKeepsItsPlansAndRejoinsWithTodaysPhases() {
        String vehicle = recovered();
        user.post(vehicle + "/metrics/2/remove").expect(303);
        user.submit(vehicle + "/plan", "#plan", "phases[3].endTime", "70000").expect(303);
        assertThat(user.open(vehicle + "/history").words("tbody"))
                .contains(
                        "MMBEFF, which counted System abort, Essential function failure. It is kept with its 2 plan versions");

        String copy = user.importProgram(
                user.api("GET", vehicle + "/export", null).response().body());
        user.get(copy + "/m/2").expect(404);
        assertThat(user.api(
                                "POST",
                                copy + "/metrics",
                                Map.of("name", "MMBEFF", "plan", user.read(copy).get("plan")))
                        .expect(201)
                        .json()
                        .get("id")
                        .asInt())
                .isEqualTo(3);
        assertThat(user.submit(copy + "/metrics", "#removed form").expect(422).words("#removed .faults"))
                .contains("already has a metric MMBEFF");
        user.post(copy + "/metrics/3/remove").expect(303);
        user.submit(copy + "/metrics", "#removed form").expect(303);

        assertThat(user.open(copy + "/m/2/plan/versions").words("tbody"))
                .contains("Recovery", "The phases follow the plan of MMBSA", "70,000");
        assertThat(steps(copy, 2).subList(0, 3)).isEqualTo(CLOSED_STEPS);
    }

    @Test
    @Tag("browser")
    void enterLeavesTheWarningAboutUnsavedWorkOn() {
        String plan = user.program() + "/plan";
        List<String> asked = new ArrayList<>();
        try (Browser browser = new Browser(Server.shared()).signIn(user.username)) {
            browser.page.onDialog(dialog -> asked.add(dialog.type()));

            browser.open(plan)
                    .type("End of phase 3", "3000")
                    .field("End of phase 3")
                    .press("Enter");
            browser.sees("#plan-summary", "3,000").press("History").sees("h1", "History");
            assertThat(asked).hasSize(1);

            browser.open(plan).type("End of phase 3", "soon").press("Save").sees("#plan .faults", "not one number");
            browser.page.waitForLoadState();
            assertThat(asked).hasSize(1);
            browser.press("History").sees("h1", "History");
            assertThat(asked).hasSize(2);

            browser.open(plan)
                    .type("End of phase 3", "3000")
                    .type("Reason for this version", "Longer")
                    .field("Reason for this version")
                    .press("Enter");
            browser.sees("#notice", "version 2").press("History").sees("h1", "History");
            assertThat(asked).containsExactly("beforeunload", "beforeunload");
        }
    }
}
