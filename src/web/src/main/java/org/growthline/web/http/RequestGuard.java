package org.growthline.web.http;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.vertx.http.runtime.VertxHttpRecorder;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.regex.Pattern;
import org.growthline.program.Limits;
import org.growthline.program.TooLargeException;
import org.growthline.program.Words;
import org.growthline.web.database.Documents;

/** What every request gets before it is routed: the security headers, and a refusal if it announces too large a body. */
final class RequestGuard {
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";
    /** Room for the other fields of a form, beside its file. */
    private static final int ENVELOPE = 64 * 1024;

    /** Where a body of unannounced length is cut off. Short of this, its sender gets a reason. */
    private static final long UNANNOUNCED = 5L * Limits.BYTES;

    private static final Pattern FILE_ROUTE = Pattern.compile(".*/(read-log|log|import|incidents|meters)/?");

    private static final Pattern OPEN_ROUTE = Pattern.compile("/(r|setup|sign-in|sign-out)([/;].*)?");

    private RequestGuard() {}

    static void register(@Observes Filters filters, GrowthlineConfig config) {
        filters.register(context -> guard(context, config), 1000);
    }

    private static void guard(RoutingContext context, GrowthlineConfig config) {
        HttpServerRequest request = context.request();
        String path = context.normalizedPath();
        MultiMap headers = context.response().headers();
        headers.set("Content-Security-Policy", POLICY)
                .set("X-Content-Type-Options", "nosniff")
                .set("X-Frame-Options", "DENY")
                .set("Referrer-Policy", "no-referrer")
                .set("X-Robots-Tag", "noindex, nofollow")
                .set("Cross-Origin-Opener-Policy", "same-origin")
                .set("Permissions-Policy", "camera=(), microphone=(), geolocation=()");
        if (!path.startsWith("/static/") && !path.startsWith("/webjars/")) {
            headers.set("Cache-Control", "no-store");
        }
        if (Request.origin(request, config).startsWith("https:")) {
            headers.set("Strict-Transport-Security", "max-age=31536000");
            context.addHeadersEndHandler(end -> secureCookies(context));
        }
        if (Request.api(path)) {
            // Tools such as curl call any body a form, which the CSRF filter would then consume.
            boolean file = FILE_ROUTE.matcher(path).matches();
            request.headers()
                    .set("Content-Type", file ? MediaType.APPLICATION_OCTET_STREAM : MediaType.APPLICATION_JSON);
        }
        boolean importing = path.matches("(/api/v1)?/programs/import/?");
        String length = requireNonNullElse(request.getHeader("Content-Length"), "");
        long announced = length.matches("\\d{1,18}") ? Long.parseLong(length) : -1;
        if (OPEN_ROUTE.matcher(path).matches()) {
            // Anyone can send these, and they are read into memory without waiting their turn.
            boolean link = path.startsWith("/r/");
            if (announced > ENVELOPE
                    || (announced < 0 && link && request.method().equals(HttpMethod.POST))) {
                String reason = link ? Words.of("requests.responseTooLong") : Words.of("requests.signInTooLong");
                refuse(context, new TooLargeException(reason));
            } else {
                context.put(VertxHttpRecorder.MAX_REQUEST_SIZE_KEY, (long) ENVELOPE);
                context.next();
            }
        } else if (importing) {
            // Whatever is exported can be imported. It goes to the disk, and only once its sender is known.
            context.next();
        } else if (announced > Limits.BYTES + ENVELOPE) {
            refuse(context, Limits.tooManyBytes());
        } else {
            context.put(VertxHttpRecorder.MAX_REQUEST_SIZE_KEY, UNANNOUNCED);
            context.next();
        }
    }

    private static void secureCookies(RoutingContext context) {
        MultiMap headers = context.response().headers();
        List<String> cookies = headers.getAll("Set-Cookie").stream()
                .map(cookie -> cookie.matches("(?i).*; ?secure(;.*)?") ? cookie : cookie + "; Secure")
                .toList();
        headers.set("Set-Cookie", cookies);
        // Vert.x writes the cookies set through it, such as the CSRF one, only after this handler.
        context.request().cookies().forEach(cookie -> {
            if (cookie.getPath() != null) {
                cookie.setSecure(true);
            }
        });
    }

    /** Answers once the body has been read and dropped, since many clients do not listen until they have sent it all. */
    private static void refuse(RoutingContext context, TooLargeException refusal) {
        Problem problem = Problem.of(413, refusal);
        boolean api = Request.api(context.normalizedPath());
        Runnable answer = () -> context.response()
                .setStatusCode(413)
                .putHeader("Content-Type", api ? Problem.TYPE : "text/plain; charset=UTF-8")
                .end(api ? Documents.write(problem) : problem.detail());
        if (context.request().getHeader("Expect") != null) {
            answer.run();
        } else {
            context.request()
                    .handler(dropped -> {})
                    .endHandler(end -> answer.run())
                    .resume();
        }
    }
}
