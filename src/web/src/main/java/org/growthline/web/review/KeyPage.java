package org.growthline.web.review;

import static org.growthline.web.report.Cell.text;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.findings.reviews.ModeNumbers;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.briefing.ReviewKeys;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Refusal;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Table;
import org.growthline.web.store.Programs;
import org.growthline.web.store.Review;
import org.jboss.resteasy.reactive.RestPath;

/** The key to a review with hidden names. It has a page of its own, so that it is never printed or shown with the review. */
@Path("/programs/{id}/reviews/{review}/key")
public class KeyPage {
    private final Programs programs;
    private final ReviewKeys keys;

    KeyPage(Programs programs, ReviewKeys keys) {
        this.programs = programs;
        this.keys = keys;
    }

    @CheckedTemplate(basePath = "review")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance key(ProgramHeader program, Review review, Table table);
    }

    @GET
    @Allow(Access.VIEWER)
    public Response show(@RestPath long id, @RestPath long review) {
        Review found = Review.in(id, review);
        if (!keys.hidesNames(found, found.briefing().working())) {
            throw new Refusal(404, Words.of("reviewPages.noKey"));
        }
        ModeNumbers key = keys.of(found);
        Analysis analysis = programs.analysis(id);
        Table.Builder table = Measure.NONE.table("reviewPages.keyTable");
        for (ModeNumbers.Entry then : key.modes()) {
            ScoredMode now = analysis.program().ledger().mode(then.key());
            table.row(
                    text(then.label()),
                    text(then.name()),
                    text(
                            now == null
                                    ? Words.of("reviewPages.noFailureCounts")
                                    : now.number() == then.number() ? "" : ModeNumbers.label(now.number())),
                    text(now == null || now.name().equals(then.name()) ? "" : now.name()));
        }
        return Pages.show(Templates.key(ProgramHeader.of(analysis, ProgramHeader.Tab.REVIEWS), found, table.build()));
    }
}
