package org.growthline.web.review;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.extensions.Extension;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.growthline.program.Faults;
import org.growthline.program.commands.reviews.Appendix;
import org.growthline.program.commands.reviews.NewResponse;
import org.growthline.program.commands.reviews.NewReview;
import org.growthline.program.commands.reviews.NewReviewBuilder;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.account.Visitor;
import org.growthline.web.http.Api;
import org.growthline.web.store.Review;
import org.growthline.web.store.ReviewResponse;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Reviews in the API. */
@Path(Api.ROOT)
@Extension(name = Api.PROFILE, value = "")
public class ReviewApi {
    private final Reviews reviews;
    private final Responses responses;
    private final Decks decks;
    private final Visitor visitor;

    ReviewApi(Reviews reviews, Responses responses, Decks decks, Visitor visitor) {
        this.responses = responses;
        this.decks = decks;
        this.visitor = visitor;
        this.reviews = reviews;
    }

    /** Unless told otherwise, a review names its modes, has every appendix that shows no failure's time, and has a link that does not expire and takes no responses. */
    @Schema(name = "NewReview")
    public record ReviewBody(
            @Nullable String title,
            @Nullable String summary,
            @Nullable Boolean modeNames,
            boolean events,
            @Nullable Double expiresInDays,
            @Nullable List<String> decisions,
            @Nullable List<String> appendices,
            boolean calendar,
            boolean box,
            boolean linkResponds) {}

    public record CreatedReview(long id, String url) {}

    /** {@code closedAt} is when an action was marked as done, or a response removed. {@code maskedText} is what others read, if names in it are hidden. */
    public record GivenResponse(
            long id,
            String kind,
            String section,
            String text,
            String author,
            boolean verified,
            Instant createdAt,
            String owner,
            @Nullable LocalDate due,
            @Nullable Instant closedAt,
            @Nullable String maskedText) {
        static GivenResponse of(ReviewResponse one, ResponseList responseList) {
            return new GivenResponse(
                    one.id,
                    one.kind.id(),
                    one.section,
                    one.words,
                    one.author,
                    one.verified,
                    one.createdAt,
                    one.owner,
                    one.due,
                    one.closedAt,
                    responseList.masked(one) ? responseList.said(one) : null);
        }
    }

    @POST
    @Path("programs/{id}/reviews")
    @Allow(Access.EDITOR)
    @ResponseStatus(201)
    @Operation(summary = "Freeze a review, and get its link")
    public CreatedReview create(@RestPath long id, @Nullable ReviewBody body) {
        ReviewBody asked = Api.required(body);
        Faults faults = new Faults();
        Review review = reviews.create(
                id,
                NewReviewBuilder.builder()
                        .title(requireNonNullElse(asked.title, ""))
                        .summary(requireNonNullElse(asked.summary, ""))
                        .decisions(requireNonNullElse(asked.decisions, List.of()))
                        .modeNames(requireNonNullElse(asked.modeNames, true))
                        .appendices(Appendix.checked(asked.appendices, asked.events, faults))
                        .calendar(asked.calendar)
                        .box(asked.box)
                        .linkResponds(asked.linkResponds)
                        .life(NewReview.life(asked.expiresInDays, faults))
                        .build()
                        .checked(faults),
                null);
        return new CreatedReview(review.id, reviews.url(review));
    }

    @GET
    @Path("programs/{id}/reviews/{review}/slides")
    @Allow(Access.VIEWER)
    @Operation(summary = "A review as a .pptx file")
    public Response slides(@RestPath long id, @RestPath long review) {
        Review found = Review.in(id, review);
        return decks.download(found, responses.list(found));
    }

    @GET
    @Path("programs/{id}/reviews/{review}/responses")
    @Allow(Access.VIEWER)
    @Operation(summary = "The decisions, comments and actions on a review")
    public List<GivenResponse> responses(@RestPath long id, @RestPath long review) {
        ResponseList responseList = responses.list(Review.in(id, review));
        return responseList.all().stream()
                .map(one -> GivenResponse.of(one, responseList))
                .toList();
    }

    @POST
    @Path("programs/{id}/reviews/{review}/responses")
    @Allow(Access.VIEWER)
    @ResponseStatus(201)
    @Operation(summary = "Respond to a review")
    public GivenResponse respond(@RestPath long id, @RestPath long review, NewResponse.@Nullable Sent body) {
        Review found = Review.in(id, review);
        long added =
                responses.add(found, Api.required(body), Responses.Author.member(visitor.username()), new Faults());
        return GivenResponse.of(ReviewResponse.in(found, added), responses.list(found));
    }

    @DELETE
    @Path("programs/{id}/reviews/{review}/link")
    @Allow(Access.EDITOR)
    @Operation(summary = "Revoke a review's link")
    public void revoke(@RestPath long id, @RestPath long review) {
        reviews.revoke(id, review);
    }
}
