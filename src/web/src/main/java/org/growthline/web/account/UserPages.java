package org.growthline.web.account;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Function;
import org.growthline.program.Words;
import org.growthline.web.database.Environment;
import org.growthline.web.http.ConflictException;
import org.growthline.web.http.Form;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Request;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Administrators add, disable and reset users here. No mail is sent: a new password is shown once, to be handed over. */
@Path("/users")
public class UserPages {
    private final Request request;
    private final Visitor visitor;
    private final Accounts accounts;
    private final Credentials credentials;

    UserPages(Request request, Visitor visitor, Accounts accounts, Credentials credentials) {
        this.credentials = credentials;
        this.request = request;
        this.visitor = visitor;
        this.accounts = accounts;
    }

    @CheckedTemplate(basePath = "account")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance users(
                Form form,
                List<Account> users,
                @Nullable Handover handover,
                boolean backups,
                List<Credentials.Issued> tokens,
                List<Deletion> deletions);
    }

    /** A password to pass on. */
    public record Handover(String username, String password) {
        /** A password that was made here has no space. */
        static @Nullable Handover of(String text) {
            String[] parts = text.split(" ", 2);
            return parts.length == 2 ? new Handover(parts[1], parts[0]) : null;
        }

        String text() {
            return password + " " + username;
        }
    }

    @GET
    @Allow(Access.ADMINISTRATOR)
    public Response list() {
        return users().show(request);
    }

    @POST
    @Allow(Access.ADMINISTRATOR)
    public Response add() {
        Form form = request.form();
        return Pages.submit(
                form,
                () -> handOver(
                        password -> accounts.create(form.value("username"), password, form.ticked("administrator"))),
                () -> page(form, null));
    }

    @POST
    @Path("{user}/reset")
    @Allow(Access.ADMINISTRATOR)
    public Response reset(@RestPath long user) {
        refuseSelf(user);
        return handOver(password -> accounts.setPassword(user, password, true));
    }

    @POST
    @Path("{user}/rights")
    @Allow(Access.ADMINISTRATOR)
    public Response rights(@RestPath long user) {
        refuseSelf(user);
        Form form = request.form();
        Account account = accounts.setRights(user, form.ticked("administrator"), form.ticked("disabled"));
        return Pages.redirect(
                "/users",
                account.disabled
                        ? Words.of("accounts.nowDisabled", account.username)
                        : account.administrator
                                ? Words.of("accounts.nowAdministrator", account.username)
                                : Words.of("accounts.nowOrdinary", account.username));
    }

    @POST
    @Path("{user}/tokens/{token}/revoke")
    @Allow(Access.ADMINISTRATOR)
    public Response revokeToken(@RestPath long user, @RestPath long token) {
        credentials.revokeToken(user, token);
        return Pages.redirect("/users", Words.of("accounts.tokenRevoked"));
    }

    /** This also keeps the last administrator from being removed. */
    private void refuseSelf(long user) {
        if (user == visitor.id()) {
            throw new ConflictException(Words.of("accounts.notOwnAccount"));
        }
    }

    /** Makes a password, has it given to an account, and shows it once. */
    private Response handOver(Function<String, Account> give) {
        String password = Secrets.create().substring(0, 16);
        return users().handOver(new Handover(give.apply(password).username, password).text());
    }

    private ShownOnce users() {
        return new ShownOnce("/users", handover -> page(new Form(), Handover.of(handover)));
    }

    private TemplateInstance page(Form form, @Nullable Handover handover) {
        return Templates.users(
                form,
                Account.list("order by usernameKey"),
                handover,
                !Environment.postgres(),
                credentials.allTokens(),
                Deletion.list("order by id desc"));
    }
}
