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

/** The one route that Quarkus OIDC guards. It trades the provider's word for an ordinary session, so that everything else treats all users alike. */
@Path("/sign-in/sso")
public class SingleSignOnPage {
    private final SecurityIdentity identity;
    private final Accounts accounts;
    private final Credentials credentials;

    SingleSignOnPage(SecurityIdentity identity, Accounts accounts, Credentials credentials) {
        this.identity = identity;
        this.accounts = accounts;
        this.credentials = credentials;
    }

    @GET
    @Authenticated
    @Allow(Access.ANYONE)
    public Response arrive() {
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
        // The provider's own session cookie is dropped, or it would sign the user in again after they sign out.
        return Pages.seeOther("/")
                .header("Set-Cookie", credentials.signIn(account.id))
                .header("Set-Cookie", "q_session=; Max-Age=0; Path=/sign-in/sso")
                .build();
    }
}
