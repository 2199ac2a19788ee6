package org.growthline.web.http;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import io.quarkus.logging.Log;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.AuthenticationCompletionException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.growthline.engine.InvalidInputException;
import org.growthline.program.Limits;
import org.growthline.program.TooLargeException;
import org.growthline.program.Words;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.jspecify.annotations.Nullable;

/** Turns every failure into a problem document for the API, or a page for a browser. */
class Problems {
    private final Request request;

    private final DiskHealth disk;

    Problems(Request request, DiskHealth disk) {
        this.disk = disk;
        this.request = request;
    }

    @CheckedTemplate(basePath = "")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance problem(Problem problem, Unsaved sent, @Nullable Form again);
    }

    /** Named apart, because Quarkus has a mapper of its own for this type. */
    @ServerExceptionMapper(priority = 1)
    Response mismatch(MismatchedInputException failure) {
        return any(failure);
    }

    /** Quarkus would answer with an empty page. */
    @ServerExceptionMapper(priority = 1)
    Response signOnRefused(AuthenticationCompletionException failure) {
        return any(new Refusal(401, Words.of("accounts.providerRefused")));
    }

    @ServerExceptionMapper(Throwable.class)
    Response any(Throwable failure) {
        Problem problem = problem(failure);
        Response.ResponseBuilder response = Response.status(problem.status());
        if (problem.status() == 401) {
            response.header(
                    "WWW-Authenticate",
                    request.address().startsWith(Api.ROOT + "/tokens") ? "Basic realm=\"Growthline\"" : "Bearer");
        }
        if (problem.status() == 429 || problem.status() == 503) {
            response.header("Retry-After", "60");
        }
        return (request.api()
                        ? response.type(Problem.TYPE).entity(problem)
                        : response.type(Pages.HTML).entity(page(problem)))
                .build();
    }

    @ServerResponseFilter
    void finish(ContainerResponseContext response) {
        if (response.getStatus() == 400 && !response.hasEntity() && !request.api()) {
            // The CSRF filter refuses with an empty body, so the explanation is added here.
            response.setEntity(
                    page(Problem.of(400, Words.of("requests.formExpired"))), null, MediaType.valueOf(Pages.HTML));
        } else if (response.getStatus() == 200
                && request.cookie(Pages.NOTICE) != null
                && !request.htmx()
                && !request.api()) {
            response.getHeaders().add("Set-Cookie", Pages.NOTICE + "=; Max-Age=0; Path=/");
        }
    }

    /**
     * Gives a refused form's text back, and offers to send it again if the cause may be temporary. The CSRF token stays as it was sent, so a forged form
     * does not gain a valid one.
     */
    private String page(Problem problem) {
        Form sent = "cross-site".equals(request.header("Sec-Fetch-Site")) ? new Form() : FormBody.fields();
        boolean again = !List.of(400, 410, 413, 422).contains(problem.status())
                && sent.has(FormBody.SHOWING)
                && request.fromOwnPage()
                && !Unsaved.secret(sent)
                && Request.parts().findAny().isEmpty();
        if (problem.status() >= 500) {
            // The failure may have kept the record of this sending from being cleared.
            sent.set(FormBody.SHOWING, request.showing());
        }
        return Templates.problem(problem, Unsaved.all(sent), again ? sent : null)
                .render();
    }

    private Problem problem(Throwable failure) {
        List<Throwable> causes = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(20)
                .toList();
        for (Throwable cause : causes) {
            if (cause instanceof InvalidInputException invalid) {
                return Problem.of(invalid);
            }

            if (cause instanceof Refusal refusal) {
                if (refusal.status() == 503) {
                    Log.warn("Answered 503: " + refusal.getMessage());
                }
                return Problem.of(refusal.status(), refusal);
            }
            if (cause instanceof TooLargeException large) {
                return Problem.of(413, large);
            }
            if (cause instanceof ConflictException conflict) {
                return Problem.of(409, conflict);
            }
            if (cause instanceof JsonProcessingException json && !(failure instanceof UncheckedIOException)) {
                return problem(JsonFaults.explain(json));
            }
        }
        Optional<Problem> storage = StorageFaults.of(causes, disk);
        if (storage.isPresent()) {
            return storage.get();
        }
        if (failure instanceof WebApplicationException refused
                && refused.getResponse().getStatus() < 500) {
            int status = refused.getResponse().getStatus();
            return status == 404
                    ? problem(Refusal.notFound())
                    : status == 413
                            ? problem(Limits.tooManyBytes())
                            : Problem.of(status, Words.of("requests.wrongRequest"));
        }
        String reference = UUID.randomUUID().toString().substring(0, 8);
        Log.error("Unexpected failure " + reference, failure);
        return Problem.of(500, Words.of("requests.unexpectedFault", reference));
    }
}
