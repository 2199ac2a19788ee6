package org.growthline.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a review says whatever its author picks. */
class FrontPagesIT {
    private static final Client user = Server.shared().user();
    private static final Map<String, Object> BARE = Map.of("appendices", List.of(), "modeNames", false);

    @Test
    void aPlanIsBriefedAsThePlanPageJudgesIt() {
        String program = user.program();
        // The network node needs 2,672 h at Crow's pace, and PM2 is made to reach its goal in 900.
        user.submit(
                        program + "/plan",
                        "#plan",
                        "model",
                        "pm2",
                        "rows",
                        "2",
                        "phases[1].endTime",
                        "900",
                        "phases[1].fixDelay",
                        "0")
                .expect(303);
        assertThat(user.open(program + "/plan").words("#plan-summary"))
                .startsWith("Too little time")
                .contains("allows only 900 h");
        Client.Reply review = user.open(user.review(program, BARE));
        assertThat(review.words("#realistic")).contains("Too little time", "takes 2,672 h", "allows only 900 h");
        assertThat(review.words("main"))
                .contains("Review of the plan, before any test", "Expected failures")
                .doesNotContain("Too early", "Status", "Recovery", "high-risk", "Appendices");
    }

    @Test
    void theWorstOfTheDataIsSaid() {
        String program = user.sample("vehicle");
        user.merge(program, "meters", "Unit,Date,Miles / V-01,2026-12-15,12500").expect(200);
        assertThat(user.open(user.review(program, BARE)).words("#data"))
                .contains("yet the meters run", "lesser caveat");
    }

    @Test
    void aReviewMadeInBetweenDoesNotHideARescoring() {
        String program = user.sample("network-node");
        user.submit(program + "/data/1?edit=4", "#row form", "excluded", "true", "reason", "Crew error")
                .expect(303);
        assertThat(user.open(user.review(program, BARE)).words("#changed"))
                .contains("Rescoring took place: 1 change", "Excluded: 1");
        assertThat(user.open(user.review(program, BARE)).words("#changed"))
                .contains("Nothing was rescored since", "differs from the files in 1 place", "as before");
    }

    @Test
    void anAModesEffectivenessIsNoRescoring() {
        String program = user.program();
        user.put(program, 1, "endTime=400", "Time,Class,Mode,FEF / 10,BD,Pump,0.8 / 50,BD,Valve, / 90,BD,Lamp,0.6")
                .expect(200);
        user.review(program, Map.of());
        user.put(program, 1, "endTime=400", "Time,Class,Mode,FEF / 10,BD,Pump,0.8 / 50,BD,Valve, / 90,A,Lamp,")
                .expect(200);
        assertThat(user.open(user.review(program, Map.of())).words("#since"))
                .contains("Reclassified Lamp")
                .doesNotContain("FEF changed");
    }

    @Test
    void theRecoveryIsTheForecastsUntilOneIsAdoptedAndHidesNamesLikeTheRest() {
        String program = user.sample("vehicle");
        assertThat(user.open(user.review(program, Map.of())).words("#recovery"))
                .contains("MMBEFF: None is adopted yet", "Structure reset");
        user.adopt(program + "/m/2", "fixA=a:Cooling+crack&timeA=5000");
        assertThat(user.open(user.review(program, Map.of())).words("#recovery"))
                .contains("has adopted this: Test 5,000 mi longer; Fix the A-mode Cooling crack");
        assertThat(user.open(user.review(program, Map.of("modeNames", false))).text())
                .contains("Fix the A-mode Mode ")
                .doesNotContain("Cooling", "Structure");
    }

    /** Two BD modes are too few for a forecast, and 60 failures in 400 h that no fix touches keep the goal of 11.5 h away. */
    @Test
    void aRemedyThatIsNotTheForecastsSaysSo() {
        String behind = user.program();
        user.put(
                        behind,
                        1,
                        "endTime=400",
                        "Time,Mode / 7,BD1 / 20,BD2"
                                + IntStream.rangeClosed(1, 60)
                                        .mapToObj(i -> " / " + 6.5 * i + ",A")
                                        .collect(Collectors.joining()))
                .expect(200);
        assertThat(user.open(user.review(behind, Client.FRONT_PAGES)).words("#recovery"))
                .contains("follows the projection and not the forecast");
    }

    @Test
    void anAdoptedRecoveryExplainsItsCurveAndItsTwoChances() {
        String node = user.sample("network-node");
        assertThat(user.open(user.review(node, Client.FRONT_PAGES)).words("#growth, #standing"))
                .doesNotContain("fitted to test data", "that the plan proposes");
        String fix =
                user.open(node + "/recovery").page().selectFirst("[name=fixA]").val();
        user.adopt(node, "timeA=500&fixA=" + URLEncoder.encode(fix, UTF_8));
        Client.Reply review = user.open(user.review(node, Client.FRONT_PAGES));
        assertThat(review.words("#standing")).contains("With the fix that the plan proposes, the chance");
        assertThat(review.words("#growth")).contains("fitted to test data");
        assertThat(SlidesIT.everything(user.open(review.response().uri() + "/slides")))
                .contains("fitted to test data")
                .doesNotContain("growth (continued)");
        assertThat(user.open(node).words("#phases")).contains("fitted to test data");
    }

    @Test
    void aRealisticPlanIsNotTakenForGoodResults() {
        String program = Simulated.program(user, 2000, 14_000);
        user.api("PUT", program + "/phases/1/log?endTime=2000", Simulated.log(200, 20, 0, 1999, 0))
                .expect(200);
        assertThat(user.open(user.review(program, Client.FRONT_PAGES)).words("#realistic"))
                .contains("Realistic", "not the test's results");
    }

    @Test
    void whatWasPreviewedIsWhatIsFrozen() {
        String program = user.sample("network-node");
        Client.Reply preview = user.post(
                        program + "/reviews/preview",
                        "title",
                        "Gate",
                        "decisions",
                        "1. Go on\r\n\r\n- Fund it",
                        "appendices",
                        "tracking",
                        "appendices",
                        "projection")
                .expect(200);
        assertThat(preview.page().select("main section").eachAttr("id"))
                .endsWith("decisions", "tracking", "projection");
        assertThat(preview.words("#decisions, #projection")).contains("1. Go on 2. Fund it", "AMPM");
        assertThat(user.open(program + "/reviews").page().select(".review")).isEmpty();
        String link = user.follow(user.submit(preview, "form"))
                .page()
                .selectFirst("[readonly]")
                .val();
        assertThat(user.open(link).words("main section")).isEqualTo(preview.words("main section"));

        // Sent again at once, it would be a double click.
        user.submit(program + "/settings", "form", "marking", "Draft").expect(303);
        Client.Reply stale = user.submit(preview, "form").expect(409);
        assertThat(stale.words("form.card")).contains("changed since the preview", "Fund it");
        user.api("POST", program + "/reviews", Map.of("title", "Gate", "appendices", List.of("all")))
                .expect(422);
        user.api("POST", program + "/reviews", Map.of("title", "Gate", "decisions", Collections.nCopies(6, "Go")))
                .expect(422);
    }
}
