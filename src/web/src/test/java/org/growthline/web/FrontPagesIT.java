package org.growthline.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What a review says whatever its author picks. */
class FrontPagesIT {
    private static final Client user = Server.shared().user();
    private static final Map<String, Object> BARE = Map.of("appendices", List.of(), "modeNames", false);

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

    @Test
    void anAdoptedRecoveryExplainsItsCurveAndItsTwoChances() {
        String node = user.sample("network-node");
        assertThat(user.open(user.review(node, Client.FRONT_PAGES)).words("#growth, #standing"))
                .doesNotContain("fitted to test data", "that the plan proposes");
        String fix =
                user.open(node + "/recovery").page().selectFirst("[name=fixA]").val();
        assertThat(user.adopt(node, "timeA=500&fixA=" + URLEncoder.encode(fix, UTF_8))
                        .words("#notice"))
                .contains("fitted to the test");
        Client.Reply review = user.open(user.review(node, Client.FRONT_PAGES));
        assertThat(review.words("#standing")).contains("With the fix that the plan proposes, the chance");
        assertThat(review.words("#growth")).contains("fitted to test data");
        assertThat(SlidesIT.everything(user.open(review.response().uri() + "/slides")))
                .contains("fitted to test data")
                .doesNotContain("growth (continued)");
        assertThat(user.open(node).words("#phases")).contains("fitted to test data");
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
