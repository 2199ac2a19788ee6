package org.growthline.web.review;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.extensions.Extension;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.http.Api;
import org.growthline.web.http.Form;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Reviews in the API. */
@Path(Api.ROOT)
@Extension(name = Api.PROFILE, value = "")
public class ReviewApi {
    private final Reviews reviews;

    ReviewApi(Reviews reviews) {
        this.reviews = reviews;
    }

    /** Unless told otherwise, a review names its modes, leaves out the events, and has a link that does not expire. */
    public record NewReview(
            @Nullable String title,
            @Nullable String summary,
            @Nullable Boolean modeNames,
            boolean events,
            @Nullable Double expiresInDays) {}

    public record CreatedReview(long id, String url) {}

    @POST
    @Path("programs/{id}/reviews")
    @Allow(Access.EDITOR)
    @ResponseStatus(201)
    @Operation(summary = "Freeze a review, and get its link")
    public CreatedReview create(@RestPath long id, @Nullable NewReview body) {
        NewReview asked = Api.required(body);
        Form form = new Form()
                .set("title", asked.title())
                .set("summary", asked.summary())
                .set("modeNames", requireNonNullElse(asked.modeNames(), true))
                .set("events", asked.events())
                .set(
                        "expiresInDays",
                        asked.expiresInDays() == null
                                ? null
                                : asked.expiresInDays().toString());
        Review review = reviews.create(id, form);
        return new CreatedReview(review.id, reviews.url(review));
    }

    @DELETE
    @Path("programs/{id}/reviews/{review}/link")
    @Allow(Access.EDITOR)
    @Operation(summary = "Revoke a review's link")
    public void revoke(@RestPath long id, @RestPath long review) {
        reviews.revoke(id, review);
    }
}
