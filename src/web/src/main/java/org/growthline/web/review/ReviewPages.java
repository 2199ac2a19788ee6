package org.growthline.web.review;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.growthline.logs.cells.Cells;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.program.commands.reviews.NewReview;
import org.growthline.program.findings.reviews.ModeNumbers;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.account.Visitor;
import org.growthline.web.briefing.ReviewKeys;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.http.Form;
import org.growthline.web.http.MenuItem;
import org.growthline.web.http.Pager;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Request;
import org.growthline.web.report.Briefing;
import org.growthline.web.report.Measure;
import org.growthline.web.store.Program;
import org.growthline.web.store.Programs;
import org.growthline.web.store.Review;
import org.growthline.web.store.ReviewResponse;
import org.growthline.web.store.ReviewVisit;
import org.jboss.resteasy.reactive.RestPath;

/** A program's reviews, for its team. */
@Path("/programs/{id}/reviews")
public class ReviewPages {
    private final Request request;
    private final Visitor visitor;
    private final Programs programs;
    private final Reviews reviews;
    private final Responses responses;
    private final Decks decks;

    private final ReviewKeys keys;

    ReviewPages(
            Request request,
            Visitor visitor,
            Programs programs,
            Reviews reviews,
            Responses responses,
            Decks decks,
            ReviewKeys keys) {
        this.keys = keys;
        this.request = request;
        this.visitor = visitor;
        this.programs = programs;
        this.reviews = reviews;
        this.responses = responses;
        this.decks = decks;
    }

    @CheckedTemplate(basePath = "review")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance list(
                ProgramHeader program,
                List<Listed> reviews,
                Pager pager,
                List<ReviewResponse> actions,
                Form form,
                List<MenuItem> appendices,
                boolean scheduled);
    }

    /** A review, its link, which is empty unless it opens, and how many of its responses the visitor has not seen. */
    public record Listed(Review review, String url, int unseen, String decisions) {}

    @GET
    @Allow(Access.VIEWER)
    public Response list(@RestPath long id) {
        boolean hidden = Review.latest(id)
                .filter(last -> keys.hidesNames(last, last.briefing().working()))
                .isPresent();
        return Pages.show(listPage(id, ReviewForm.usual(!hidden)));
    }

    @POST
    @Allow(Access.EDITOR)
    public Response create(@RestPath long id) {
        Form form = request.form();
        return Pages.submit(
                form,
                () -> {
                    NewReview asked = ReviewForm.read(form);
                    reviews.create(id, asked, form.has("seen") ? form.value("seen") : null);
                    String caution = caution(programs.program(id), asked);
                    if (!caution.isEmpty()) {
                        return Pages.redirectWarning(address(), Words.of("reviewPages.frozenWithCaution", caution));
                    }
                    return Pages.redirect(
                            address(),
                            asked.modeNames()
                                    ? Words.of("reviewPages.frozen")
                                    : Words.of("reviewPages.frozenWithHiddenNames"));
                },
                () -> listPage(id, form));
    }

    /** Shows what would be frozen, or goes back from that to its form. */
    @POST
    @Path("preview")
    @Allow(Access.EDITOR)
    public Response preview(@RestPath long id) {
        Form form = request.form();
        return Pages.submit(
                form,
                () -> {
                    if (form.has("back")) {
                        return Pages.show(listPage(id, form));
                    }
                    ProgramAnalysis program = programs.program(id);
                    NewReview asked = ReviewForm.read(form);
                    Briefing briefing = reviews.draft(program, asked, visitor.username());
                    form.set("seen", Reviews.fingerprint(program.state()));
                    return Pages.show(ReviewView.preview(briefing, address(), form, caution(program, asked)));
                },
                () -> listPage(id, form));
    }

    @GET
    @Path("{review}")
    @Allow(Access.VIEWER)
    public Response read(@RestPath long id, @RestPath long review) {
        return Pages.show(reviewPage(Review.in(id, review), new Form()));
    }

    @GET
    @Path("{review}/slides")
    @Allow(Access.VIEWER)
    public Response slides(@RestPath long id, @RestPath long review) {
        Review found = Review.in(id, review);
        return decks.download(found, responses.list(found));
    }

    @POST
    @Path("{review}/responses")
    @Allow(Access.VIEWER)
    public Response respond(@RestPath long id, @RestPath long review) {
        Review found = Review.in(id, review);
        Form form = request.form();
        return Pages.submit(
                form,
                () -> {
                    long added = responses.add(found, form, Responses.Author.member(visitor.username()));
                    return Pages.seeOther(address() + "/" + review + "#response-" + added)
                            .build();
                },
                () -> reviewPage(found, form));
    }

    @POST
    @Path("{review}/responses/{response}/done")
    @Allow(Access.EDITOR)
    public Response done(@RestPath long id, @RestPath long review, @RestPath long response) {
        boolean done = !request.query().ticked("undo");
        responses.setDone(id, review, response, done);
        return Pages.redirect(
                address(), done ? Words.of("reviewPages.actionClosed") : Words.of("reviewPages.actionReopened"));
    }

    @POST
    @Path("{review}/responses/{response}/remove")
    @Allow(Access.EDITOR)
    public Response remove(@RestPath long id, @RestPath long review, @RestPath long response) {
        responses.remove(id, review, response);
        return Pages.seeOther(address() + "/" + review + "#responses").build();
    }

    @POST
    @Path("{review}/revoke")
    @Allow(Access.EDITOR)
    public Response revoke(@RestPath long id, @RestPath long review) {
        reviews.revoke(id, review);
        return Pages.redirect(listing(id, review), Words.of("reviewPages.linkRevoked"));
    }

    @POST
    @Path("{review}/link")
    @Allow(Access.EDITOR)
    public Response replace(@RestPath long id, @RestPath long review) {
        Form form = request.form();
        Duration life = NewReview.life(form.number("expiresInDays"), form.checks());
        form.done();
        reviews.replace(id, review, life);
        return Pages.redirect(listing(id, review), Words.of("reviewPages.linkReplaced"));
    }

    @POST
    @Path("{review}/responding")
    @Allow(Access.EDITOR)
    public Response responding(@RestPath long id, @RestPath long review) {
        boolean allowed = request.query().ticked("allow");
        reviews.letLinkRespond(id, review, allowed);
        return Pages.redirect(
                listing(id, review), allowed ? Words.of("reviewPages.linkOpened") : Words.of("reviewPages.linkClosed"));
    }

    /** Empty unless a review that hides the modes' names shows one within another name. */
    private static String caution(ProgramAnalysis program, NewReview asked) {
        List<String> names = asked.modeNames() ? List.of() : ModeNumbers.namesThatTell(program.scored());
        return names.isEmpty() ? "" : Words.of("reviewPages.namesNotMasked", Cells.listed(names));
    }

    private String address() {
        return ProgramHeader.Tab.REVIEWS.of(request);
    }

    /** The page of the list that a review is on. */
    private String listing(long id, long review) {
        long page = 1 + Review.count("programId = ?1 and id > ?2", id, review) / Pager.SIZE;
        return address() + (page == 1 ? "" : "?page=" + page);
    }

    private TemplateInstance reviewPage(Review review, Form form) {
        ResponseList responseList = responses.list(review);
        return ReviewView.frozen(
                responseList.forReader(true, responses.visit(review, visitor.id(), responseList.all())),
                address() + "/" + review.id,
                listing(review.programId, review.id),
                Program.archived(review.programId),
                form);
    }

    private TemplateInstance listPage(long id, Form form) {
        Analysis analysis = programs.analysis(id);
        Map<Long, Long> unseen = ReviewVisit.unseen(visitor.id()).stream()
                .collect(Collectors.toMap(ReviewVisit.Unseen::reviewId, ReviewVisit.Unseen::responses));
        Pager pager = Pager.of((int) Review.count("programId", id), request.query(), address());
        return Templates.list(
                ProgramHeader.of(analysis, ProgramHeader.Tab.REVIEWS),
                Review.some(id, pager.from(), Pager.SIZE).stream()
                        .map(review -> new Listed(
                                review,
                                reviews.url(review),
                                unseen.getOrDefault(review.id, 0L).intValue(),
                                String.join(", ", ReviewResponse.tallies(review.id))))
                        .toList(),
                pager,
                ReviewResponse.openActions(id),
                form,
                ReviewForm.appendices(Measure.of(analysis)),
                analysis.calendar().isPresent());
    }
}
