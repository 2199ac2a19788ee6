package org.growthline.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApiIT {
    private static final Client user = Server.shared().user();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "plan||body",
                "plan|{|body",
                "plan|[]|body",
                "plan|{\"goalMtbf\": \"lots\"}|goalMtbf",
                "plan|{\"phases\": [null]}|phases[0]",
                "assess|{\"endTime\": \"NaN\"}|endTime",
                "assess|{\"endTime\": 1e999}|endTime",
                "assess|{\"endTime\": 9, \"events\": [{\"time\": 1, \"classification\": \"Z\"}]}|events[0].classification",
                "assess|{\"endTime\": 9, \"events\": [{}]}|events[0].time",
                "assess|{\"endTime\": 9, \"fixEffectiveness\": {\"x\": null}}|fixEffectiveness.x",
                "grouped|{\"intervals\": [{\"endTime\": 1, \"failures\": 2.5}]}|intervals[0].failures",
                "grouped|{\"intervals\": [{\"endTime\": 1}]}|intervals[0].failures",
                "accelerated|{\"levels\": [{}]}|useCelsius",
                "forecast|{}|endTime",
                "demonstration|{}|requiredMtbf",
                "read-log?endTime=soon|Time|endTime",
                "read-log||file"
            })
    void badInputNamesItsField(String route, String body, String field) {
        Client.Reply reply = user.api("POST", "/calc/" + route, body).expect(422);
        assertThat(reply.header("Content-Type")).startsWith("application/problem+json");
        assertThat(reply.json().get("errors").findValuesAsText("field")).contains(field);
        assertThat(reply.text()).doesNotContain("java.", "jackson", "Exception");
    }

    @Test
    void aMisspeltFieldIsReportedAndThinDataGiveNulls() {
        JsonNode answer = user.api("POST", "/calc/forecast", "{\"endTime\": 10, \"goalMTBF\": 5}")
                .expect(200)
                .json();
        assertThat(answer.get("horizons").isNull()).isTrue();
        assertThat(answer.get("notes").toString()).contains("3 B-modes", "goalMTBF");
    }

    @Test
    void aFileIsReadWhateverItsContentType() {
        for (String type :
                List.of("application/x-www-form-urlencoded", "text/csv", "application/json", "multipart/form-data")) {
            Client.Reply reply = user.send(
                            "POST",
                            "/api/v1/calc/read-log?endTime=9",
                            "Time,Mode\n5,100% a+b".getBytes(UTF_8),
                            "Authorization",
                            "Bearer " + user.token,
                            "Content-Type",
                            type)
                    .expect(200);
            assertThat(reply.json().at("/events/0/mode").asText()).isEqualTo("100% a+b");
        }
    }

    @Test
    void openApiDescribesEveryApiRouteAndNoPage() {
        JsonNode paths = user.open("/q/openapi?format=json").json().get("paths");
        List<String> described = paths.properties().stream()
                .flatMap(path -> path.getValue().properties().stream()
                        .map(method -> method.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey()))
                .toList();
        assertThat(described)
                .containsExactlyInAnyOrderElementsOf(Routes.all().stream()
                        .filter(route -> route.contains("/api/"))
                        .toList());
    }

    @Test
    void theVerificationPageAgreesWithEveryPublishedFigure() {
        Client.Reply page = user.open("/verification");
        assertThat(page.words("#examples tr:has(td:matchesOwn(^10.82$))")).contains("± 0.02", "0.0924");
        assertThat(page.words("#examples .lead")).startsWith("Agrees");
        assertThat(page.words("#examples tr:contains(Actual initialization time)"))
                .contains("21.10887");
    }
}
