package org.growthline.web.plan;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Function;
import org.growthline.engine.planning.Plan;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.program.commands.plans.NewMetric;
import org.growthline.program.commands.plans.NewProgram;
import org.growthline.program.findings.plans.PlanChanges;
import org.growthline.program.findings.plans.ScheduleDrift;
import org.growthline.program.record.Details;
import org.growthline.program.record.plans.Metric;
import org.growthline.program.record.plans.MetricDefinition;
import org.growthline.program.record.plans.MetricKind;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.database.Documents;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.frame.ResultFiles;
import org.growthline.web.http.Form;
import org.growthline.web.http.Heavy;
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
    private static final List<String> CHART_OPTIONS = List.of("calendar", "box");

    private final Request request;
    private final Programs programs;
    private final ResultFiles files;

    PlanPages(Request request, Programs programs, ResultFiles files) {
        this.files = files;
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
        Form query = request.query();
        return Pages.show(
                firstPage(null, PlanForm.blank(PlanForm.kind(query)).set("oneShot", query.ticked("oneShot"))));
    }

    @POST
    @Path("new/draft")
    @Allow(Access.SIGNED_IN)
    public Response draftNew() {
        return draft(form -> PlanEditor.ofFirstPlan(null, form), Templates::create);
    }

    @POST
    @Path("new")
    @Allow(Access.SIGNED_IN)
    public Response create() {
        Form form = request.form();
        return Pages.submit(form, () -> created(form), () -> firstPage(null, form));
    }

    private Response created(Form form) {
        MetricKind kind = PlanForm.kind(form);
        Details details = Details.checked(form.value("name"), form.value("unit"), null, form.checks());
        MetricDefinition definition = form.value("metricName").isEmpty() ? kind.usualMetric() : MetricForm.read(form);
        PlanDocument plan = PlanForm.read(form, new Measure(definition.name(), details.unit(), kind));
        NewProgram program = new NewProgram(details, new NewMetric(definition, plan));
        long id = programs.create(program, Words.of("planEditor.firstPlan"));
        return Pages.redirect(
                ProgramHeader.Tab.OVERVIEW.of(id, 1) + chartOptions(form), Words.of("planEditor.programCreated"));
    }

    @GET
    @Path("{id}/plan")
    @Allow(Access.VIEWER)
    public Response edit(@RestPath long id) {
        Metric metric = programs.analysis(id).metric();
        int version = request.query().integer("version", metric.version());
        PlanDocument plan = version == metric.version()
                ? metric.plan()
                : PlanVersion.numbered(id, metric.id(), version).plan();
        Form form = PlanForm.of(plan, Plan.solve(plan.input())).set("seen", Documents.fingerprint(metric.version()));
        CHART_OPTIONS.forEach(name -> form.set(name, request.query().ticked(name)));
        if (version != metric.version()) {
            form.set("from", Integer.toString(version)).set("reason", Words.of("planEditor.backToVersion", version));
        }
        return Pages.show(page(id, form));
    }

    @POST
    @Path("{id}/plan/draft")
    @Allow(Access.VIEWER)
    public Response draftEdit(@RestPath long id) {
        return draft(form -> editor(id, form), editor -> page(id, editor));
    }

    /** The editor's form is sent for it, so that it has the version on the screen and whatever was typed over that. */
    @POST
    @Path("{id}/plan/results.{format}")
    @Heavy(Heavy.DOCUMENT)
    @Allow(Access.VIEWER)
    public Response download(@RestPath long id, @RestPath String format) {
        Form form = request.form();
        return Pages.submit(form, () -> file(id, form, format), () -> page(id, form));
    }

    private Response file(long id, Form form, String format) {
        Analysis analysis = programs.analysis(id);
        PlanDraft draft = PlanDraft.read(analysis, form);
        String subject = draft.untouched()
                ? Words.of("planEditor.planVersion", draft.from())
                : Words.of("planEditor.unsavedPlan");
        return files.download(analysis, subject, format, editor(id, form).sections());
    }

    @POST
    @Path("{id}/plan")
    @Allow(Access.EDITOR)
    public Response save(@RestPath long id) {
        Form form = request.form();
        return Pages.submit(form, () -> saved(id, form), () -> page(id, form));
    }

    private Response saved(long id, Form form) {
        String reason = form.text("reason", Words.of("planEditor.reasonField"), 500);
        Analysis shown = programs.analysis(id);
        String address = ProgramHeader.Tab.PLAN.of(request) + chartOptions(form);
        // With a reason it goes on to be refused, which gives the reason back.
        if (reason.isEmpty() && !PlanDraft.read(shown, form).changes()) {
            return Pages.redirect(
                    address,
                    Words.of("planEditor.nothingDiffers", shown.metric().version()));
        }
        Analysis saved = programs.shown(programs.change(id, change -> {
            Metric metric = change.analysis().metric();
            PlanDocument plan = PlanDraft.read(change.analysis(), form).document();
            change.requireUnchanged(form.value("seen"), metric.version(), Words.of("planEditor.planSubject"));
            String why = reason.isEmpty() ? PlanChanges.between(metric.plan(), plan, metric.name()) : reason;
            change.metrics().savePlan(plan, why);
        }));
        int version = saved.metric().version();
        return Pages.redirect(
                address,
                saved.closedPhases() == 0
                        ? Words.of("planEditor.saved", version)
                        : Words.of("planEditor.savedForOpenPhases", version));
    }

    @POST
    @Path("{id}/plan/keep-lengths")
    @Allow(Access.EDITOR)
    public Response keepLengths(@RestPath long id) {
        programs.change(
                id,
                change -> ScheduleDrift.of(change.analysis())
                        .ifPresent(drift -> change.metrics()
                                .savePlan(
                                        ScheduleDrift.keepingLengths(change.analysis()),
                                        Words.of("planEditor.keepLengthsReason", drift.phase()))));
        return Pages.redirect(ProgramHeader.Tab.DATA.of(request), Words.of("planEditor.lengthsKept"));
    }

    @GET
    @Path("{id}/plan/new")
    @Allow(Access.EDITOR)
    public Response blankMetric(@RestPath long id) {
        Analysis analysis = programs.analysis(id);
        Form form = PhaseRows.fill(
                PlanForm.blank(analysis.kind()), analysis.metric().plan(), analysis.plan());
        form.set("metricName", "").set("model", analysis.plan().model().id());
        return Pages.show(firstPage(analysis, form));
    }

    @POST
    @Path("{id}/plan/new/draft")
    @Allow(Access.EDITOR)
    public Response draftMetric(@RestPath long id) {
        return draft(form -> PlanEditor.ofFirstPlan(programs.analysis(id), form), Templates::create);
    }

    @POST
    @Path("{id}/plan/new")
    @Allow(Access.EDITOR)
    public Response addMetric(@RestPath long id) {
        Form form = request.form();
        return Pages.submit(form, () -> metricAdded(id, form), () -> firstPage(programs.analysis(id), form));
    }

    private Response metricAdded(long id, Form form) {
        int added = programs.changed(id, change -> {
            Measure measure = PlanEditor.firstMeasure(change.analysis(), form);
            return change.metrics().add(new NewMetric(MetricForm.read(form), PlanForm.read(form, measure)));
        });
        return Pages.redirect(
                ProgramHeader.Tab.OVERVIEW.of(id, added) + chartOptions(form), Words.of("planEditor.metricAdded"));
    }

    private Response draft(Function<Form, PlanEditor> editor, Function<PlanEditor, TemplateInstance> page) {
        Form form = request.form();
        PhaseRows.apply(form, form.value("do"));
        return Pages.show(
                request.htmx() && !form.has("do")
                        ? Templates.preview(editor.apply(form))
                        : page.apply(editor.apply(form)));
    }

    /** How the chart is drawn is no part of the plan, so it goes on to the next page in the address. */
    private static String chartOptions(Form form) {
        Form ticked = new Form();
        CHART_OPTIONS.forEach(name -> ticked.set(name, form.ticked(name)));
        return ticked.names().isEmpty() ? "" : "?" + ticked.toQuery();
    }

    private static TemplateInstance firstPage(@Nullable Analysis analysis, Form form) {
        return Templates.create(PlanEditor.ofFirstPlan(analysis, form));
    }

    private PlanEditor editor(long id, Form form) {
        ProgramAnalysis program = programs.program(id);
        return PlanEditor.of(program, programs.shown(program), form);
    }

    private TemplateInstance page(long id, Form form) {
        return page(id, editor(id, form));
    }

    private TemplateInstance page(long id, PlanEditor editor) {
        Analysis analysis = programs.analysis(id);
        return Templates.edit(
                editor, analysis.metric().version(), analysis.crow().isPresent());
    }
}
