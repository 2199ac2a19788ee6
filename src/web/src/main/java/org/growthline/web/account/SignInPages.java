package org.growthline.web.account;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.growthline.engine.InvalidInputException;
import org.growthline.program.Words;
import org.growthline.web.http.Form;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Request;
import org.jboss.resteasy.reactive.RestPath;

/** Signing in and out, and the first administrator's set-up. */
@Path("/")
public class SignInPages {
    private final Request request;
    private final Credentials credentials;
    private final FirstAdministrator first;
    private final boolean singleSignOn;

    SignInPages(
            Request request,
            Credentials credentials,
            FirstAdministrator first,
            @ConfigProperty(name = "quarkus.oidc.tenant-enabled") boolean singleSignOn) {
        this.request = request;
        this.credentials = credentials;
        this.first = first;
        this.singleSignOn = singleSignOn;
    }

    @CheckedTemplate(basePath = "account")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance signIn(Form form, boolean setupPending, boolean singleSignOn);

        static native TemplateInstance setup(Form form);
    }

    /** A path on this site, so that a crafted link cannot send someone elsewhere after they sign in. */
    static String local(String next) {
        return next.matches("/(?![/\\\\])[\\w\\-./?=&%+*]*") ? next : "/";
    }

    @GET
    @Path("sign-in")
    @Allow(Access.ANYONE)
    public Response form() {
        return Pages.show(page(new Form().set("next", local(request.query().value("next")))));
    }

    @POST
    @Path("sign-in")
    @Allow(Access.ANYONE)
    public Response signIn() {
        Form form = request.form();
        return Pages.submit(
                form,
                () -> {
                    User user = credentials.verify(form.value("username"), form.asTyped("password"));
                    if (user == null) {
                        throw new InvalidInputException("password", Words.of("accounts.signInFailed"));
                    }
                    return Pages.seeOtherWithCookie(local(form.value("next")), credentials.signIn(user.id()));
                },
                () -> page(form));
    }

    @POST
    @Path("sign-out")
    @Allow(Access.ANYONE)
    public Response signOut() {
        return Pages.seeOtherWithCookie("/sign-in", credentials.signOut());
    }

    @GET
    @Path("setup/{token}")
    @Allow(Access.ANYONE)
    public Response setupForm(@RestPath String token) {
        first.requireLink(token);
        return Pages.show(Templates.setup(new Form()));
    }

    @POST
    @Path("setup/{token}")
    @Allow(Access.ANYONE)
    public Response setup(@RestPath String token) {
        Form form = request.form();
        return Pages.submit(
                form,
                () -> {
                    Account account = first.create(token, form.value("username"), form.asTyped("password"));
                    return Pages.seeOtherWithCookie("/", credentials.signIn(account.id));
                },
                () -> Templates.setup(form));
    }

    private TemplateInstance page(Form form) {
        return Templates.signIn(form.set("next", local(form.value("next"))), first.pending(), singleSignOn);
    }
}
