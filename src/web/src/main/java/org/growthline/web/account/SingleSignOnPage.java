package org.growthline.web.account;

import io.quarkus.security.Authenticated;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Refusal;
import org.growthline.web.http.Request;

/**
 * The one route that Quarkus OIDC guards. It exchanges the identity provider's token for an ordinary session, so that everything else treats all users
 * alike.
 */
@Path("/sign-in/sso")
public class SingleSignOnPage {
    private final Request request;
    private final SecurityIdentity identity;
    private final Accounts accounts;
    private final Credentials credentials;

    SingleSignOnPage(Request request, SecurityIdentity identity, Accounts accounts, Credentials credentials) {
        this.request = request;
        this.identity = identity;
        this.accounts = accounts;
        this.credentials = credentials;
    }

    @GET
    @Authenticated
    @Allow(Access.ANYONE)
    public Response arrive() {
        // Quarkus keeps the provider's token in one cookie, or in several if it is long. Left there, it would sign the
        // next person in as this one.
        request.forgetCookies("q_session", "/sign-in/sso");
        if (!(identity.getPrincipal() instanceof JsonWebToken token)) {
            throw Refusal.notFound();
        }
        String name = Stream.of("preferred_username", "email", "sub")
                .map(claim -> token.<Object>getClaim(claim))
                .filter(Objects::nonNull)
                .map(Object::toString)
                .findFirst()
                .orElse("user");
        Account account = accounts.singleSignOn(token.getIssuer() + " " + token.getSubject(), name);

        return Pages.seeOtherWithCookie("/", credentials.signIn(account.id));
    }
}
