package org.growthline.web.review;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.http.Pages;
import org.jboss.resteasy.reactive.RestPath;

/** A review by its link. The page leads nowhere else. */
@Path("/r/{token}")
public class LinkPage {
    private final Reviews reviews;

    LinkPage(Reviews reviews) {
        this.reviews = reviews;
    }

    @GET
    @Allow(Access.ANYONE)
    public Response open(@RestPath String token) {
        return Response.ok(ReviewPages.render(reviews.open(token)), Pages.HTML).build();
    }
}
