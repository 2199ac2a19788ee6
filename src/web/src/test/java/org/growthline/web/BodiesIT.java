package org.growthline.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Requests that are larger than their route takes. */
class BodiesIT {
    private final Server server = Server.shared();

    private HttpRequest.Builder to(String path) {
        return HttpRequest.newBuilder(URI.create(server.url() + path));
    }

    private static HttpResponse<String> unannounced(HttpRequest.Builder request, int bytes) throws Exception {
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .build()
                .send(
                        request.POST(HttpRequest.BodyPublishers.ofInputStream(
                                        () -> new ByteArrayInputStream(new byte[bytes])))
                                .build(),
                        HttpResponse.BodyHandlers.ofString());
    }

    @Test
    void aResponseOfUnannouncedLengthIsRefusedInWords() throws Exception {
        HttpResponse<String> answer = unannounced(to("/r/any"), 100_000);
        assertThat(answer.statusCode()).isEqualTo(413);
        assertThat(answer.body()).contains("2,000 characters");
    }

    @Test
    void aFormThatAnyoneCanSendIsNotReadIfItIsLarge() {
        Client stranger = new Client(server.url());
        String large = "x".repeat(1_000_000);
        for (String path : List.of("/sign-in", "/sign-out", "/setup/any", "/r/any")) {
            assertThat(stranger.post(path, "username", large).expect(413).text())
                    .contains("Go back");
        }
    }

    @Test
    void aBodyOfUnannouncedLengthHasTheSameLimit() throws Exception {
        HttpResponse<String> answer = unannounced(
                to("/api/v1/calc/read-log").header("Authorization", "Bearer " + server.user().token), 25_000_000);
        assertThat(answer.body()).contains("413", "larger than 20 MB");
    }
}
