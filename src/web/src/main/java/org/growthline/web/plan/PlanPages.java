package org.growthline.web.plan;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.growthline.engine.planning.Plan;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.database.Documents;
import org.growthline.web.http.Form;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Request;
import org.growthline.web.program.Analysis;
import org.growthline.web.program.Details;
import org.growthline.web.program.PlanDocument;
import org.growthline.web.program.PlanVersion;
import org.growthline.web.program.ProgramHeader;
import org.growthline.web.program.ProgramState;
import org.growthline.web.program.Programs;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The plan editor, for a new program or an existing one. Typing redraws the plan; only Save stores it. */
@Path("/programs")
public class PlanPages {
    private final Request request;
    private final Programs programs;

    PlanPages(Request request, Programs programs) {
        this.request = request;
        this.programs = programs;
    }

    @CheckedTemplate(basePath = "plan")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance create(PlanEditor editor);

        static native TemplateInstance edit(PlanEditor editor, int version, boolean replannable);

        static native TemplateInstance preview(PlanEditor editor);
    }

    @GET
    @Path("new")
    @Allow(Access.SIGNED_IN)
    public Response blank() {
        return Pages.show(page(null, PlanForm.blank()));
    }

    @POST
    @Path("new/draft")
    @Allow(Access.SIGNED_IN)
    public Response draftNew() {
        return draft(null);
    }

    @POST
    @Path("new")
    @Allow(Access.SIGNED_IN)
    public Response create() {
        Form form = request.form();
        return Pages.submit(
                form,
                () -> {
                    Details details = Details.from(form);
                    PlanDocument plan = PlanForm.read(form, details.unit());
                    return Pages.redirect(
                            ProgramHeader.Tab.OVERVIEW.of(
                                    programs.create(details, change -> change.savePlan(plan, "First plan"))),
                            "The program is created, with this plan as its baseline.");
                },
                () -> page(null, form));
    }

    @GET
    @Path("{id}/plan")
    @Allow(Access.VIEWER)
    public Response edit(@RestPath long id) {
        Analysis analysis = programs.analysis(id);
        int version = request.query().integer("version", analysis.state().version());
        PlanDocument plan = version == analysis.state().version()
                ? analysis.state().plan()
                : PlanVersion.numbered(id, version).plan();
        Form form = PlanForm.of(plan, Plan.solve(plan.input()))
                .set("seen", Documents.fingerprint(analysis.state().version()));
        return Pages.show(page(
                analysis,
                version == analysis.state().version()
                        ? form
                        : form.set("from", Integer.toString(version)).set("reason", "Back to version " + version)));
    }

    @POST
    @Path("{id}/plan/draft")
    @Allow(Access.VIEWER)
    public Response draftEdit(@RestPath long id) {
        return draft(programs.analysis(id));
    }

    @POST
    @Path("{id}/plan")
    @Allow(Access.EDITOR)
    public Response save(@RestPath long id) {
        Form form = request.form();
        return Pages.submit(
                form,
                () -> {
                    String reason = form.text("reason", "the reason", 500);
                    Analysis saved = programs.change(id, change -> {
                        ProgramState state = change.analysis().state();
                        PlanDocument plan = PlanForm.read(form, state.details().unit());
                        change.requireUnchanged(form, state.version(), "the plan");
                        change.savePlan(plan, reason.isEmpty() ? PlanChanges.between(state.plan(), plan) : reason);
                    });
                    return Pages.redirect(
                            ProgramHeader.Tab.PLAN.of(id),
                            "Saved as version " + saved.state().version() + ". Every page now follows it.");
                },
                () -> page(programs.analysis(id), form));
    }

    private Response draft(@Nullable Analysis analysis) {
        Form form = request.form();
        PlanForm.apply(form, form.value("do"));
        return Pages.show(
                request.htmx() && !form.has("do")
                        ? Templates.preview(PlanEditor.of(analysis, form))
                        : page(analysis, form));
    }

    private static TemplateInstance page(@Nullable Analysis analysis, Form form) {
        PlanEditor editor = PlanEditor.of(analysis, form);
        return analysis == null
                ? Templates.create(editor)
                : Templates.edit(editor, analysis.state().version(), analysis.fit() != null);
    }
}
