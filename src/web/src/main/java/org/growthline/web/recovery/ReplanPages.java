package org.growthline.web.recovery;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.commands.plans.Replanning;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.http.Form;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Request;
import org.growthline.web.store.Programs;
import org.jboss.resteasy.reactive.RestPath;

/** Saves the updated curve as a new version, with another end of test (Crow 2015, example 2). Recovery offers it where there are too few modes for a forecast. */
@Path("/programs/{id}/plan/replan")
public class ReplanPages {
    private final Request request;
    private final Programs programs;

    ReplanPages(Request request, Programs programs) {
        this.request = request;
        this.programs = programs;
    }

    @GET
    @Allow(Access.VIEWER)
    public Response moved(@RestPath long id) {
        return Pages.seeOther(ProgramHeader.Tab.RECOVERY.of(request)).build();
    }

    @POST
    @Allow(Access.EDITOR)
    public Response save(@RestPath long id) {
        Form form = request.form();
        return Pages.submit(form, () -> saved(id, form), () -> RecoveryPages.page(programs, id, form));
    }

    private Response saved(long id, Form form) {
        Analysis saved = programs.shown(programs.change(id, change -> {
            String reason = form.requiredText("reason", Words.of("recovery.reasonField"), 500);
            double end = form.requiredNumber("endTime", Words.of("recovery.endField"));
            form.done();
            change.requireUnchanged(form.value("seen"), change.state().revision(), Words.of("recovery.programSubject"));
            change.metrics().savePlan(Replanning.endingAt(change.analysis(), end), reason);
        }));
        return Pages.redirect(
                ProgramHeader.Tab.OVERVIEW.of(request),
                Words.of("recovery.replanned", saved.metric().version()));
    }
}
