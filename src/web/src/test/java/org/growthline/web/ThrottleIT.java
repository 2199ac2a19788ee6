package org.growthline.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The sign-in throttle behind a proxy, and across instances. */
@Tag("deployment")
class ThrottleIT {
    private static final Server server = new Server().trustProxy().start();
    private final Client client = new Client(server.url());

    @AfterAll
    static void stop() {
        server.close();
    }

    private Client.Reply attempt(String name, String password, String forwardedFor) {
        return client.send(
                "POST",
                "/api/v1/tokens",
                "{\"name\": \"test\"}".getBytes(UTF_8),
                "X-Forwarded-For",
                forwardedFor,
                "Authorization",
                "Basic " + Base64.getEncoder().encodeToString((name + ":" + password).getBytes(UTF_8)));
    }

    /** A client writes what it likes, and the proxy appends what it saw. */
    @Test
    void aClientCannotChooseItsOwnAddress() {
        IntStream.range(0, 6)
                .forEach(i -> attempt("ann", "guess", "198.51.100." + i + ", 192.0.2.1")
                        .expect(i < 5 ? 401 : 429));
        attempt("ann", "guess", "192.0.2.2").expect(401);
    }

    @Test
    void manyFailuresFromOneAddressHoldUpOnlyThoseWhoFailed() {
        IntStream.range(0, 50)
                .forEach(i -> attempt("user" + i, "guess", "192.0.2.3").expect(401));
        attempt("user7", "guess", "192.0.2.3").expect(429);
        attempt("admin", Server.PASSWORD, "192.0.2.3").expect(201);
    }

    @Test
    void instancesShareOneCount() {
        Assumptions.assumeFalse(Server.POSTGRES.isEmpty(), "Only PostgreSQL can be shared. See .ci/postgres.");
        try (Server second = new Server()) {
            second.settings.put("QUARKUS_DATASOURCE_JDBC_URL", server.settings.get("QUARKUS_DATASOURCE_JDBC_URL"));
            Client other = new Client(second.start().url());
            IntStream.range(0, 5)
                    .forEach(i ->
                            (i % 2 == 0 ? other : client).basic("ben", "guess").expect(401));
            other.basic("ben", "guess").expect(429);
        }
    }
}
