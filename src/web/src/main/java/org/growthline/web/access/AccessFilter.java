package org.growthline.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import org.growthline.program.Words;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.account.Credentials;
import org.growthline.web.account.Visitor;
import org.growthline.web.http.FormBody;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Refusal;
import org.growthline.web.http.Request;
import org.growthline.web.store.Membership;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jspecify.annotations.Nullable;

/** Holds every route to its {@link Allow} rule. */
class AccessFilter {
    private final Request request;
    private final Credentials credentials;
    private final Visitor visitor;

    AccessFilter(Request request, Credentials credentials, Visitor visitor) {
        this.request = request;
        this.credentials = credentials;
        this.visitor = visitor;
    }

    /** A large body is not read until its sender is known. */
    @ServerRequestFilter(priority = Priorities.AUTHENTICATION - 1)
    @Nullable
    Response beforeReading(ContainerRequestContext context, ResourceInfo route) {
        return FormBody.small(context) ? null : check(context, route);
    }

    /** A small form is read first, so that a refusal can give its text back. */
    @ServerRequestFilter(priority = Priorities.AUTHORIZATION)
    @Nullable
    Response afterReading(ContainerRequestContext context, ResourceInfo route) {
        return FormBody.small(context) ? check(context, route) : null;
    }

    private @Nullable Response check(ContainerRequestContext context, ResourceInfo route) {
        Allow rule = route.getResourceMethod().getAnnotation(Allow.class);
        if (rule == null) {
            throw new IllegalStateException("No access rule for " + route.getResourceMethod());
        }
        Access needed = rule.value();
        boolean reading =
                context.getMethod().equals("GET") || context.getMethod().equals("HEAD");
        if (needed != Access.ANYONE) {
            visitor.identify(needed == Access.PASSWORD ? credentials.identifyByPassword() : credentials.identify());
            if (!visitor.signedIn()) {
                return signInFirst(needed, reading);
            }
        }
        if (needed == Access.ADMINISTRATOR && !visitor.administrator()) {
            throw new Refusal(403, Words.of("accounts.administratorOnly"));
        }
        if (Access.ROLES.contains(needed)) {
            requireRole(
                    needed,
                    requireNonNullElse(context.getUriInfo().getPathParameters().getFirst("id"), ""));
        }
        // The CSRF filter checks forms alone, so nothing else may change anything through a page's route.
        if (!reading
                && !request.api()
                && !requireNonNullElse(request.header("Content-Type"), "")
                        .matches("(application/x-www-form-urlencoded|multipart/form-data)(;.*)?")) {
            throw new Refusal(400, Words.of("requests.formsOnly"));
        }
        return null;
    }

    private Response signInFirst(Access needed, boolean reading) {
        if (request.api()) {
            throw new Refusal(
                    401,
                    needed == Access.PASSWORD
                            ? Words.of("accounts.basicRequired")
                            : Words.of("accounts.tokenRequired"));
        }
        if (request.htmx() || !reading) {
            throw new Refusal(401, Words.of("accounts.signedOut"));
        }
        String next = request.address().equals("/") ? "" : "?next=" + URLEncoder.encode(request.address(), UTF_8);
        return Pages.seeOther("/sign-in" + next).build();
    }

    private void requireRole(Access needed, String id) {
        Membership membership =
                Refusal.unlessFound(id.matches("\\d{1,18}") ? Membership.of(Long.parseLong(id), visitor.id()) : null);
        if (!membership.access.includes(needed)) {
            throw new Refusal(403, Words.of("accounts.roleRequired", needed.label(), membership.access.label()));
        }
        visitor.grant(membership.access);
    }
}
