package org.growthline.web.access;

import io.quarkus.logging.Log;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.Response;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.program.Words;
import org.growthline.web.http.Form;
import org.growthline.web.http.FormBody;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Refusal;
import org.growthline.web.http.Request;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.jspecify.annotations.Nullable;

/**
 * Gives a form that is sent twice the effect of once: the repeat waits for the first, and gets its answer. A form was carried out if it
 * was answered with a redirect, so a route that changes something must end in one. A preview or a refusal is simply worked out again.
 */
class RepeatFilter {
    private static final String CLAIMED = FormSubmission.class.getName();
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(2);
    private static final Duration PAUSE = Duration.ofMillis(100);

    private final Request request;
    private final FormSubmissions submissions;

    RepeatFilter(Request request, FormSubmissions submissions) {
        this.request = request;
        this.submissions = submissions;
    }

    /** Runs before access is checked, since the first submission may have deleted the program or ended the session. */
    @ServerRequestFilter(priority = Priorities.AUTHORIZATION - 1)
    @Nullable
    Response claim(ContainerRequestContext context) throws InterruptedException, SQLException {
        Form fields = FormBody.fields();
        // The pages' own scripts send each request once. Signing in or out twice does no harm.
        if (!fields.has(FormBody.SHOWING) || request.htmx() || request.address().startsWith("/sign-")) {
            return null;
        }
        if (!request.seeThrough()) {
            throw new Refusal(400, Words.of("requests.connectionClosed"));
        }
        FormSubmission submission = FormSubmission.of(request, fields);
        for (long left = LONGEST_WAIT.dividedBy(PAUSE); !submissions.claim(submission); left--) {
            Optional<String> answer = submissions.answer(submission);
            if (answer.isPresent()) {
                return redirect(answer.get().lines().toList());
            }
            if (left == 0 || request.abandoned()) {
                throw new Refusal(409, Words.of("requests.sentBefore"));
            }
            Thread.sleep(PAUSE.toMillis());
        }
        context.setProperty(CLAIMED, submission);
        return null;
    }

    @ServerResponseFilter
    void settle(ContainerRequestContext context, ContainerResponseContext response) {
        if (!(context.getProperty(CLAIMED) instanceof FormSubmission submission)) {
            return;
        }
        try {
            if (response.getStatus() == 303) {
                submissions.carriedOut(
                        submission,
                        Stream.of("Location", "Set-Cookie")
                                .flatMap(name -> response.getStringHeaders().getOrDefault(name, List.of()).stream())
                                .collect(Collectors.joining("\n")));
            } else {
                submissions.release(submission);
            }
        } catch (SQLException unwritable) {
            // The answer says what really happened, so failing to record it must not turn it into a refusal.
            Log.warn("What became of a form could not be recorded: " + unwritable.getMessage());
        }
    }

    /** Rebuilds the first answer from its stored lines: the address, and then each cookie. */
    private static Response redirect(List<String> lines) {
        Response.ResponseBuilder response = Pages.seeOther(lines.get(0));
        lines.stream().skip(1).forEach(cookie -> response.header("Set-Cookie", cookie));
        return response.build();
    }
}
