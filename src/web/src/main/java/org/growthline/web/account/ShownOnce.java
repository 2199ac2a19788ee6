package org.growthline.web.account;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.util.function.Function;
import org.growthline.web.http.FormBody;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Request;

/**
 * A page that shows a new password or token once. The secret reaches it through a redirect, so that reloading it makes no other.
 *
 * @param page draws it with a secret, which is empty if there is none
 */
record ShownOnce(String path, Function<String, TemplateInstance> page) {
    private static final String COOKIE = "growthline-shown-once";

    /** A script that posts its own fields, and not a page's form, reads the secret from this answer. */
    Response handOver(String secret) {
        return FormBody.fields().has(FormBody.SHOWING)
                ? Pages.seeOtherWithCookie(path, Pages.cookie(COOKIE, Pages.cookieText(secret), 60, path))
                : Pages.show(page.apply(secret));
    }

    Response show(Request request) {
        String secret = request.cookieText(COOKIE);
        Response shown = Pages.show(page.apply(secret));
        return secret.isEmpty()
                ? shown
                : Response.fromResponse(shown)
                        .header("Set-Cookie", Pages.cookie(COOKIE, "", 0, path))
                        .build();
    }
}
