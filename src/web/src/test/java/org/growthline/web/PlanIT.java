package org.growthline.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.growthline.engine.Figures;
import org.growthline.engine.planning.ModelParameter;
import org.growthline.engine.planning.PlanModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlanIT {
    private final Server server = Server.shared();
    private static final Client user = Server.shared().user();

    @ParameterizedTest
    @EnumSource
    void eachParameterOfAModelHasOneFieldAndIsStoredListedAndExported(PlanModel model) {
        String program = user.sample("network-node");
        user.submit(program + "/plan", "#plan", "model", model.id(), "solveFor", "margin")
                .expect(303);
        String shownClass = "for-model-" + (List.of(PlanModel.values()).indexOf(model) + 1);
        assertThat(user.open(user.open(program)
                                .page()
                                .select("link[href$=growthline.css]")
                                .attr("href"))
                        .text())
                .contains(":not(." + shownClass + ")");
        for (ModelParameter parameter : model.definition().parameters()) {
            if (parameter.role() == ModelParameter.Role.FROM_DATA) {
                continue;
            }
            String value =
                    Figures.plain(parameter.typical() == null ? 0.002 : Math.rint(parameter.typical() * 90) / 100);
            user.submit(program + "/plan", "#plan", "solveFor", "time", parameter.name(), value)
                    .expect(303);
            assertThat(user.open(program + "/plan/versions").words("main")).contains("Changed the pace of growth");
            String copy =
                    user.importProgram(user.open(program + "/export").response().body());
            assertThat(user.open(copy + "/plan").page().select("#plan [name=" + parameter.name() + "]"))
                    .singleElement()
                    .satisfies(field -> {
                        assertThat(field.val()).isEqualTo(value);
                        assertThat(field.closest(".parameter").classNames()).contains(shownClass);
                    });
            assertThat(user.open(copy + "/plan").words("#plan-summary").replace(",", ""))
                    .contains(parameter.label() + " " + value);
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyModelCanBeAProgramsPlan(PlanModel model) {
        String program = user.sample("network-node");
        user.submit(program + "/plan", "#plan", "model", model.id(), "solveFor", "margin")
                .expect(303);
        assertThat(user.read(program).at("/plan/model").asText()).isEqualTo(model.id());
        assertThat(user.open(program).words("#status")).contains("On track", "10.4 h");
        Map.of(
                        "/plan/versions",
                        "Version 1 is the baseline",
                        "/recovery",
                        "so nothing is proposed",
                        "/sensitivity?on=plan",
                        "against a goal of 11.5 h",
                        "/sensitivity?on=plan&hold=time&vary=testTime",
                        "2,700 h (now)",
                        "/sensitivity?vary=fixDelay",
                        "0 h (now)")
                .forEach((path, words) -> assertThat(user.open(program + path).words("main"))
                        .as(path)
                        .contains(words));
        user.submit(program + "/sensitivity?on=plan&testTime=3300", "#results form")
                .expect(303);
        assertThat(user.read(program).at("/plan/phases/2/endTime").asDouble()).isEqualTo(3300);
    }

    @Test
    void aRefusedFormKeepsWhatWasTypedAndMarksEachField() {
        Client newcomer = server.user();
        Client.Reply refused = newcomer.submit(
                        "/programs/new",
                        "#plan",
                        "goalMtbf",
                        "lots",
                        "fixEffectiveness",
                        "170%",
                        "phases[0].endTime",
                        "100",
                        "phases[1].endTime",
                        "50",
                        "phases[2].endTime",
                        "900",
                        "phases[2].fixDelay",
                        "2 w")
                .expect(422);
        assertThat(refused.page().select("[aria-invalid]").eachAttr("name"))
                .containsExactlyInAnyOrder(
                        "name",
                        "initialMtbf",
                        "goalMtbf",
                        "fixEffectiveness",
                        "phases[1].endTime",
                        "phases[2].fixDelay");
        assertThat(refused.page().selectFirst("#goalMtbf").val()).isEqualTo("lots");
        assertThat(newcomer.read("/programs")).isEmpty();
    }

    @Test
    void aScheduleGivesDatesAndDelaysInWeeksAndATestGivesTheGoal() {
        // 2 units at 50 h make 100 h a week: 4 weeks, 3 for fixes, then 11 weeks. The goal of 244.73 h is from a
        // separate implementation.
        String program = user.submit(
                        "/programs/new",
                        "#plan",
                        "solveFor",
                        "initialMtbf",
                        "name",
                        "Radar",
                        "model",
                        "pm2",
                        "rows",
                        "2",
                        "requirement",
                        "148",
                        "testTime",
                        "2400",
                        "goalFromTest",
                        "true",
                        "phases[0].endTime",
                        "400",
                        "phases[0].fixDelay",
                        "1.5 weeks",
                        "phases[0].startDate",
                        "2027-01-04",
                        "phases[0].units",
                        "2",
                        "phases[0].perWeek",
                        "50",
                        "phases[0].pauseWeeks",
                        "3",
                        "phases[1].endTime",
                        "1500",
                        "phases[1].perWeek",
                        "100")
                .expect(303)
                .header("Location");
        assertThat(user.read(program).at("/plan/goalMtbf").asDouble()).isCloseTo(244.7336, within(0.0005));
        Client.Reply page = user.open(program + "/plan");
        assertThat(page.words("#plan-phases")).contains("2027-01-04 2027-02-01 400 150", "2027-02-22 2027-05-10");
        assertThat(page.words("#operational-test")).contains("at most 12 failures", "17.9%");
        assertThat(page.words("#realism")).contains("Too little time", "reaches its goal in any time");
        assertThat(user.follow(user.submit(page, "#plan")).words("#notice")).contains("Nothing differs from version 1");
    }

    @Test
    void riskBandsAndTheBiasSwitchAreTheProgramsOwn() {
        String program = user.sample("network-node");
        assertThat(user.open(program + "/plan").words("#risks tr:contains(growth potential)"))
                .contains("Medium");
        double beta = user.read(program + "/assessment").at("/tracking/beta").asDouble();
        user.submit(program + "/settings", "form", "GOAL_TO_POTENTIAL.high", "0.6")
                .expect(422);
        user.submit(
                        program + "/settings",
                        "form",
                        "GOAL_TO_POTENTIAL.high",
                        "75%",
                        "biasCorrection",
                        null,
                        "confidence",
                        "90%")
                .expect(303);
        assertThat(user.open(program + "/plan").words("#risks summary")).contains("High risk: goal / growth potential");
        assertThat(user.read(program + "/assessment").at("/tracking/beta").asDouble())
                .isCloseTo(beta * 50 / 49, within(1e-12));
        assertThat(user.open(program).words("#status .facts")).contains("90% bounds");
    }

    @Test
    void theLaterOfTwoEditorsIsToldAndKeepsWhatTheyTyped() {
        Client colleague = server.user();
        String program = user.sample("network-node");
        user.post(program + "/team", "username", colleague.username, "role", "EDITOR")
                .expect(303);
        for (String[] edit : new String[][] {
            {"/plan", "#plan", "goalMtbf", "11", "11.2"},
            {"/settings", "form", "name", "Mine", "Theirs"},
            {"/modes", "#scoring", "FEF.0", "0.5", "0.6"},
            {"/data/1", "#closing", "endTime", "410", "420"}
        }) {
            Client.Reply stale = colleague.open(program + edit[0]);
            user.submit(program + edit[0], edit[1], edit[2], edit[3]).expect(303);
            Client.Reply told =
                    colleague.submit(stale, edit[1], edit[2], edit[4]).expect(409);
            assertThat(told.words(".faults")).contains("Someone changed");
            assertThat(told.page().getElementsByAttributeValue("name", edit[2]).val())
                    .isEqualTo(edit[4]);
            assertThat(user.open(program + edit[0])
                            .page()
                            .getElementsByAttributeValue("name", edit[2])
                            .val())
                    .isEqualTo(edit[3]);
            colleague.submit(told, edit[1]).expect(303);
            assertThat(user.open(program + edit[0])
                            .page()
                            .getElementsByAttributeValue("name", edit[2])
                            .val())
                    .isEqualTo(edit[4]);
        }
        assertThat(user.open(program + "/history").words("tbody"))
                .contains(colleague.username + " Renamed the program from Mine to Theirs");
    }

    @Test
    void replanningDoesNotRescoreTheModesOnTheDefault() {
        String program = user.program();
        user.put(program, 1, "endTime=400", "Time,Mode,FEF / 5,BD1,0.4 / 20,BD2, / 60,BD3, / 90,BD1, / 300,BD4,")
                .expect(200);
        JsonNode before = user.read(program + "/assessment").get("projection");
        user.post(
                        program + "/plan/replan",
                        "endTime",
                        "2700",
                        "reason",
                        "Replanned",
                        "seen",
                        user.follow(user.get(program + "/plan/replan"))
                                .page()
                                .selectFirst("[name=seen]")
                                .val())
                .expect(303);
        user.submit(program + "/plan", "#plan").expect(303);
        assertThat(user.read(program).at("/plan/fixEffectiveness").asDouble()).isEqualTo(0.625);
        assertThat(user.read(program + "/assessment").get("projection")).isEqualTo(before);
    }

    @Test
    void programsAreCopiedArchivedAndRestored() {
        Client owner = server.user();
        String program = owner.sample("vehicle");
        String copy =
                owner.post(program + "/copy").expect(303).header("Location").replace("/settings", "");
        assertThat(owner.read(copy + "/assessment")).isEqualTo(owner.read(program + "/assessment"));
        assertThat(owner.follow(owner.post(program + "/archive")).words("tbody th"))
                .isEqualTo("Copy of Utility vehicle (simulated)");
        assertThat(owner.merge(program, "meters", "Vehicle,Date,Odometer / V-01,2026-12-01,20000")
                        .expect(409)
                        .text())
                .contains("archived");
        owner.post(program + "/restore").expect(303);
        assertThat(owner.open("/").words("main")).contains("2 of 2 programs need attention", "At risk");
    }
}
