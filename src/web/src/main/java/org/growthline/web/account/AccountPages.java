package org.growthline.web.account;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.growthline.engine.InvalidInputException;
import org.growthline.program.Words;
import org.growthline.web.http.Form;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Request;
import org.jboss.resteasy.reactive.RestPath;

/** A user's own password and API tokens. */
@Path("/account")
public class AccountPages {
    private final Request request;
    private final Visitor visitor;
    private final Accounts accounts;
    private final Credentials credentials;

    AccountPages(Request request, Visitor visitor, Accounts accounts, Credentials credentials) {
        this.request = request;
        this.visitor = visitor;
        this.accounts = accounts;
        this.credentials = credentials;
    }

    @CheckedTemplate(basePath = "account")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance account(Form form, List<Credential> tokens, String newToken);
    }

    @GET
    @Allow(Access.SIGNED_IN)
    public Response show() {
        return account().show(request);
    }

    @POST
    @Path("password")
    @Allow(Access.SIGNED_IN)
    public Response changePassword() {
        Form form = request.form();
        return Pages.submit(
                form,
                () -> {
                    if (credentials.verify(visitor.username(), form.asTyped("current")) == null) {
                        throw new InvalidInputException("current", Words.of("accounts.wrongPassword"));
                    }
                    boolean endTokens = form.ticked("endTokens");
                    accounts.setPassword(visitor.id(), form.asTyped("password"), endTokens);
                    String notice = endTokens
                            ? Words.of("accounts.passwordChangedTokensEnded")
                            : Words.of("accounts.passwordChanged");
                    return Response.fromResponse(Pages.redirect("/account", notice))
                            .header("Set-Cookie", credentials.signIn(visitor.id()))
                            .build();
                },
                () -> page(form, ""));
    }

    @POST
    @Path("tokens")
    @Allow(Access.SIGNED_IN)
    public Response createToken() {
        Form form = request.form();
        return Pages.submit(
                form,
                () -> account()
                        .handOver(credentials.createToken(
                                visitor.id(), form.value("name"), form.number("expiresInDays"), form.checks())),
                () -> page(form, ""));
    }

    @POST
    @Path("tokens/{token}/revoke")
    @Allow(Access.SIGNED_IN)
    public Response revokeToken(@RestPath long token) {
        credentials.revokeToken(visitor.id(), token);
        return Pages.redirect("/account", Words.of("accounts.tokenRevoked"));
    }

    private ShownOnce account() {
        return new ShownOnce("/account", token -> page(new Form(), token));
    }

    private TemplateInstance page(Form form, String newToken) {
        return Templates.account(
                form.has("name") ? form : form.set("expiresInDays", "90"), credentials.tokens(visitor.id()), newToken);
    }
}
