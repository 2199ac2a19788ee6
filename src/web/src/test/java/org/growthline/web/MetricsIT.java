package org.growthline.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The vehicle sample's files hold 58 chargeable system aborts and 33 essential function failures, in 42,931 miles. */
class MetricsIT {
    private static final Client user = Server.shared().user();
    private final String program = user.sample("vehicle");

    @Test
    void everyPageAndDownloadSpeaksOfItsOwnMetric() {
        for (String path : List.of(
                "",
                "/plan",
                "/plan/versions",
                "/recovery",
                "/data",
                "/incidents",
                "/modes",
                "/projection",
                "/forecast",
                "/sensitivity",
                "/sensitivity?on=plan&hold=time",
                "/results.csv")) {
            Client.Reply page = user.open(program + "/m/2" + path);
            assertThat(path.endsWith("csv") ? page.text() : page.words("main, .term:not(#term-MTBF)"))
                    .as(path)
                    .contains("MMBEFF")
                    .doesNotContain("MTBF");
            assertThat(page
                            .page()
                            .select("main a[href^=" + program + "]:not(#metrics *), main form[action^=" + program + "]")
                            .stream()
                            .map(one -> one.attr("href") + one.attr("action")))
                    .as(path)
                    .allMatch(address -> address.startsWith(program + "/m/2"));
        }
        assertThat(user.open(program + "/projection").words("#tracking")).contains("58 failures in 42,931 mi");
        assertThat(user.open(program + "/m/2/projection").words("#tracking")).contains("91 failures in 42,931 mi");
        user.get(program + "/m/3").expect(404);
        user.api("GET", program + "/assessment?metric=3", null).expect(404);
    }

    @Test
    void aMetricIsRedefinedOrRemovedAndTheNextReviewSaysSo() {
        user.review(program, Map.of());
        assertThat(user.submit(program + "/metrics", "#metric-2 form", "metricName", "mmbsa")
                        .expect(422)
                        .words(".faults"))
                .contains("already");
        user.submit(program + "/metrics", "#metric-2 form", "severity", "Essential function failure")
                .expect(303);
        assertThat(user.read(program + "/assessment?metric=2").get("failures").asInt())
                .isEqualTo(33);
        assertThat(user.open(user.review(program, Map.of())).words("main")).contains("Severities counted");
        user.post(program + "/metrics/1/remove").expect(409);
        user.post(program + "/metrics/2/remove").expect(303);
        assertThat(user.open(user.review(program, Map.of())).words("main")).contains("The metric MMBEFF was removed");
    }

    @Test
    void anAcceleratedTestKeepsItsOwnUnit() {
        user.post(program + "/accelerated/sample").expect(303);
        String copy = user.importProgram(
                user.api("GET", program + "/export", null).response().body());
        Client.Reply test = user.open(
                user.open(copy + "/accelerated").page().selectFirst("tbody a").attr("href"));
        assertThat(test.words("main"))
                .contains("the MTBF is 55.5 h", "failures in 300 h")
                .doesNotContain(" mi ", "MMBSA");
        assertThat(user.follow(user.upload(
                                copy + "/uploads",
                                "oven.csv",
                                "Time\n5\n9".getBytes(UTF_8),
                                "level",
                                test.page().selectFirst("[name=level]").val(),
                                "endTime",
                                "20"))
                        .words("#understood"))
                .contains("in 20 hours");
    }

    @Test
    void anOutOfReachStudyHasASentenceForItsEmptyChart() {
        Client.Reply page = user.open(program + "/m/2/sensitivity?vary=testTime");
        assertThat(page.words("#family")).contains("alone reaches the goal");
        assertThat(page.page().select("#family figcaption").eachText())
                .noneMatch(caption -> caption.startsWith("Time to goal"));
    }
}
