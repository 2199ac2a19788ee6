package org.growthline.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Single sign-on, against a provider whose tokens are too large for one cookie. */
@Tag("browser")
class SignOnIT {
    private final IdentityProvider provider = Server.attempt(() -> new IdentityProvider("admin"));
    private final Server server = new Server();

    @BeforeEach
    void start() {
        server.settings.putAll(Map.of(
                "QUARKUS_OIDC_TENANT_ENABLED",
                "true",
                "QUARKUS_OIDC_AUTH_SERVER_URL",
                provider.url(),
                "QUARKUS_OIDC_CLIENT_ID",
                "growthline",
                "QUARKUS_OIDC_CREDENTIALS_SECRET",
                "a secret of at least thirty-two characters"));
        server.start();
    }

    @AfterEach
    void stop() {
        server.close();
        provider.close();
    }

    @Test
    void itMakesAnOrdinaryUserAndAfterSigningOutTheProviderIsAskedAgain() {
        Client admin = server.admin();
        try (Browser user = new Browser(server)) {
            user.open("/")
                    .press("Use single sign-on")
                    .sees("h1", "Programs")
                    .sees("nav", "admin-2")
                    .open("/users")
                    .sees("h1", "Not allowed")
                    .open("/")
                    .press("Sign out")
                    .sees("h1", "Sign in");
            admin.post(
                            admin.open("/users")
                                    .page()
                                    .selectFirst("tr:contains(admin-2) form[action$=rights]")
                                    .attr("action"),
                            "disabled",
                            "true")
                    .expect(303);
            user.press("Use single sign-on").sees("main", "disabled");
            assertThat(provider.signIns())
                    .as("times that the provider was asked")
                    .isEqualTo(2);
        }
    }

    @Test
    void aRefusalIsExplained() {
        provider.refuse();
        try (Browser user = new Browser(server)) {
            user.open("/").press("Use single sign-on").sees("main", "did not sign you in");
        }
    }
}
