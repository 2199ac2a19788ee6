package org.growthline.web.plan;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.growthline.engine.planning.Plan;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.commands.NewMetric;
import org.growthline.program.commands.NewProgram;
import org.growthline.program.findings.Drift;
import org.growthline.program.findings.PlanChanges;
import org.growthline.program.record.Details;
import org.growthline.program.record.Metric;
import org.growthline.program.record.MetricDefinition;
import org.growthline.program.record.PlanDocument;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.database.Documents;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.http.Form;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Request;
import org.growthline.web.report.Measure;
import org.growthline.web.store.PlanVersion;
import org.growthline.web.store.Programs;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The plan editor, for a new program, a new metric or an existing one. Typing redraws the plan; only Save stores it. */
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
        return Pages.show(page(
                null,
                false,
                PlanForm.blank(PlanForm.kind(request.query()))
                        .set("oneShot", request.query().ticked("oneShot"))));
    }

    @POST
    @Path("new/draft")
    @Allow(Access.SIGNED_IN)
    public Response draftNew() {
        return draft(null, false);
    }

    @POST
    @Path("new")
    @Allow(Access.SIGNED_IN)
    public Response create() {
        Form form = request.form();
        return Pages.submit(
                form,
                () -> {
                    Details details = Details.checked(form.value("name"), form.value("unit"), null, form.checks());
                    MetricDefinition definition = form.value("metricName").isEmpty()
                            ? PlanForm.kind(form).usualMetric()
                            : MetricForm.read(form);
                    NewProgram program = new NewProgram(
                            details,
                            new NewMetric(
                                    definition,
                                    PlanForm.read(
                                            form,
                                            new Measure(definition.name(), details.unit(), PlanForm.kind(form)))));
                    return Pages.redirect(
                            ProgramHeader.Tab.OVERVIEW.of(programs.create(program, "First plan"), 1),
                            "The program is created, with this plan as its baseline.");
                },
                () -> page(null, false, form));
    }

    @GET
    @Path("{id}/plan")
    @Allow(Access.VIEWER)
    public Response edit(@RestPath long id) {
        Analysis analysis = programs.analysis(id);
        int version = request.query().integer("version", analysis.metric().version());
        PlanDocument plan = version == analysis.metric().version()
                ? analysis.metric().plan()
                : PlanVersion.numbered(id, analysis.metric().id(), version).plan();
        Form form = PlanForm.of(plan, Plan.solve(plan.input()))
                .set("seen", Documents.fingerprint(analysis.metric().version()));
        return Pages.show(page(
                analysis,
                false,
                version == analysis.metric().version()
                        ? form
                        : form.set("from", Integer.toString(version)).set("reason", "Back to version " + version)));
    }

    @POST
    @Path("{id}/plan/draft")
    @Allow(Access.VIEWER)
    public Response draftEdit(@RestPath long id) {
        return draft(programs.analysis(id), false);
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
                    Analysis saved = programs.shown(programs.change(id, change -> {
                        Metric metric = change.analysis().metric();
                        PlanDocument plan = PlanForm.read(form, Measure.of(change.analysis()));
                        change.requireUnchanged(form.value("seen"), metric.version(), "the plan");
                        change.metrics()
                                .savePlan(
                                        plan,
                                        reason.isEmpty()
                                                ? PlanChanges.between(metric.plan(), plan, metric.name())
                                                : reason);
                    }));
                    return Pages.redirect(
                            ProgramHeader.Tab.PLAN.of(request),
                            "Saved as version " + saved.metric().version() + ". Every page now follows it.");
                },
                () -> page(programs.analysis(id), false, form));
    }

    @POST
    @Path("{id}/plan/keep-lengths")
    @Allow(Access.EDITOR)
    public Response keepLengths(@RestPath long id) {
        programs.change(
                id,
                change -> Drift.of(change.analysis())
                        .ifPresent(drift -> change.metrics()
                                .savePlan(
                                        Drift.keepingLengths(change.analysis()),
                                        "Later phases keep their planned lengths after " + drift.phase())));
        return Pages.redirect(
                ProgramHeader.Tab.DATA.of(request),
                "The later phases keep their planned lengths, in a new plan version. The baseline stays.");
    }

    @GET
    @Path("{id}/plan/new")
    @Allow(Access.EDITOR)
    public Response blankMetric(@RestPath long id) {
        Analysis analysis = programs.analysis(id);
        return Pages.show(page(
                analysis,
                true,
                PhaseRows.fill(
                                PlanForm.blank(analysis.kind()),
                                analysis.metric().plan(),
                                analysis.plan())
                        .set("metricName", "")
                        .set("model", analysis.plan().model().id())));
    }

    @POST
    @Path("{id}/plan/new/draft")
    @Allow(Access.EDITOR)
    public Response draftMetric(@RestPath long id) {
        return draft(programs.analysis(id), true);
    }

    @POST
    @Path("{id}/plan/new")
    @Allow(Access.EDITOR)
    public Response addMetric(@RestPath long id) {
        Form form = request.form();
        return Pages.submit(
                form,
                () -> {
                    int added = programs.changed(
                            id,
                            change -> change.metrics()
                                    .add(new NewMetric(
                                            MetricForm.read(form),
                                            PlanForm.read(form, PlanEditor.measure(change.analysis(), true, form)))));
                    return Pages.redirect(
                            ProgramHeader.Tab.OVERVIEW.of(id, added),
                            "The metric is added. Switch between metrics beside the program's name.");
                },
                () -> page(programs.analysis(id), true, form));
    }

    private Response draft(@Nullable Analysis analysis, boolean adding) {
        Form form = request.form();
        PhaseRows.apply(form, form.value("do"));
        return Pages.show(
                request.htmx() && !form.has("do")
                        ? Templates.preview(PlanEditor.of(analysis, adding, form))
                        : page(analysis, adding, form));
    }

    private static TemplateInstance page(@Nullable Analysis analysis, boolean adding, Form form) {
        PlanEditor editor = PlanEditor.of(analysis, adding, form);
        return analysis == null || adding
                ? Templates.create(editor)
                : Templates.edit(
                        editor, analysis.metric().version(), analysis.outlook().isPresent());
    }
}
