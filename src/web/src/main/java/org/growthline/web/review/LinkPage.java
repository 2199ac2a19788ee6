package org.growthline.web.review;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.Optional;
import org.growthline.program.Words;
import org.growthline.program.commands.reviews.NewResponse;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.account.Secrets;
import org.growthline.web.database.Documents;
import org.growthline.web.http.Form;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Refusal;
import org.growthline.web.http.Request;
import org.growthline.web.store.Program;
import org.growthline.web.store.Review;
import org.jboss.resteasy.reactive.RestPath;

/** A review by its link. The page leads nowhere else. */
@Path("/r/{token}")
public class LinkPage {
    /** Tells apart two link holders who type the same name. */
    private static final String SIGNER = "growthline-signer";

    private final Request request;
    private final Reviews reviews;
    private final Responses responses;
    private final Decks decks;

    LinkPage(Request request, Reviews reviews, Responses responses, Decks decks) {
        this.request = request;
        this.reviews = reviews;
        this.responses = responses;
        this.decks = decks;
    }

    @CheckedTemplate(basePath = "review")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance unsent(Form form);
    }

    @GET
    @Allow(Access.ANYONE)
    public Response open(@RestPath String token) {
        Review review = reviews.linked(token).orElseThrow(Refusal::notFound);
        reviews.countView(review);
        Response.ResponseBuilder page = Response.ok(page(review, new Form()), Pages.HTML);
        return (review.linkResponds ? remembering(signer(), page) : page).build();
    }

    @GET
    @Path("slides")
    @Allow(Access.ANYONE)
    public Response slides(@RestPath String token) {
        Review review = reviews.linked(token).orElseThrow(Refusal::notFound);
        return decks.download(review, responseList(review));
    }

    @POST
    @Path("responses")
    @Allow(Access.ANYONE)
    public Response respond(@RestPath String token) {
        Form form = request.form();
        Review review = reviews.linked(token).orElse(null);
        if (review == null) {
            return refused(404, Templates.unsent(form));
        }
        if (!review.linkResponds) {
            form.fail("seen", Words.of("reviewPages.linkTakesNoResponses"));
            return refused(403, page(review, form));
        }
        return Pages.submit(form, () -> add(review, form), () -> page(review, form));
    }

    private Response add(Review review, Form form) {
        String signer = signer();
        String name = NewResponse.name("name", Words.of("reviewPages.nameField"), form.value("name"), form.checks());
        // Only a digest is stored, so that an export does not let its reader sign as this browser.
        long added = responses.add(review, form, new Responses.Author(name, Documents.fingerprint(signer)));
        return remembering(signer, Pages.seeOther("/r/" + review.linkToken + "#response-" + added))
                .build();
    }

    private static Response refused(int status, TemplateInstance page) {
        return Response.status(status).type(Pages.HTML).entity(page).build();
    }

    private String signer() {
        return Optional.ofNullable(request.cookie(SIGNER))
                .filter(known -> known.matches("[\\w-]{32}"))
                .orElseGet(Secrets::create);
    }

    private static Response.ResponseBuilder remembering(String signer, Response.ResponseBuilder answer) {
        return answer.header(
                "Set-Cookie", Pages.cookie(SIGNER, signer, Duration.ofDays(365).toSeconds(), "/r"));
    }

    private ResponseList responseList(Review review) {
        return responses.list(review).forReader(review.linkResponds, Long.MAX_VALUE);
    }

    private TemplateInstance page(Review review, Form form) {
        return ReviewView.frozen(
                responseList(review),
                "/r/" + review.linkToken,
                "",
                Program.archived(review.programId),
                review.linkResponds || !form.faults().isEmpty() ? form : null);
    }
}
