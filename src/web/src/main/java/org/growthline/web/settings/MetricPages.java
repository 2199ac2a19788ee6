package org.growthline.web.settings;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.commands.plans.NewMetric;
import org.growthline.program.record.plans.Metric;
import org.growthline.program.record.plans.MetricDefinition;
import org.growthline.program.scoring.ValueCount;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.database.Documents;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.http.Form;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Refusal;
import org.growthline.web.http.Request;
import org.growthline.web.plan.MetricForm;
import org.growthline.web.store.Change;
import org.growthline.web.store.ProgramMetric;
import org.growthline.web.store.Programs;
import org.jboss.resteasy.reactive.RestPath;

/** A program's metrics: what each is called and counts. A new one is added in the plan editor. */
@Path("/programs/{id}/metrics")
public class MetricPages {
    private final Request request;
    private final Programs programs;

    MetricPages(Request request, Programs programs) {
        this.request = request;
        this.programs = programs;
    }

    @CheckedTemplate(basePath = "settings")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance metrics(
                ProgramHeader program,
                List<Listed> metrics,
                List<ValueCount> severities,
                List<Metric> removed,
                Form restoring);
    }

    /** A metric with its form. */
    public record Listed(Metric metric, String plan, Form form) {}

    @GET
    @Allow(Access.VIEWER)
    public Response list(@RestPath long id) {
        return Pages.show(page(id, 0, new Form()));
    }

    @POST
    @Path("{metric}")
    @Allow(Access.EDITOR)
    public Response save(@RestPath long id, @RestPath int metric) {
        Form form = request.form();
        return Pages.submit(form, () -> define(id, metric, form), () -> page(id, metric, form));
    }

    private Response define(long id, int metric, Form form) {
        MetricDefinition definition = MetricForm.read(form);
        form.done();
        programs.change(id, change -> {
            MetricDefinition was = find(change, metric).definition();
            change.requireUnchanged(form.value("seen"), was, Words.of("settingsPages.thisMetric"));
            NewMetric.requireOwnName(change.state(), metric, definition);
            change.define(metric, definition);
            change.record(Words.of("history.metricSet", was.name(), definition.name(), definition.describe()));
        });
        return Pages.redirect(request.program() + "/metrics", Words.of("settingsPages.metricSaved"));
    }

    @POST
    @Path("{metric}/remove")
    @Allow(Access.EDITOR)
    public Response remove(@RestPath long id, @RestPath int metric) {
        programs.change(id, change -> change.metrics().remove(find(change, metric)));
        return Pages.redirect(
                ProgramHeader.Tab.OVERVIEW.of(id, 1) + "/metrics", Words.of("settingsPages.metricRemoved"));
    }

    @POST
    @Path("{metric}/restore")
    @Allow(Access.EDITOR)
    public Response restore(@RestPath long id, @RestPath int metric) {
        Form form = new Form();
        return Pages.submit(
                form,
                () -> {
                    programs.change(id, change -> change.metrics().putBack(metric));
                    return Pages.redirect(request.program() + "/metrics", Words.of("settingsPages.metricPutBack"));
                },
                () -> page(id, metric, form));
    }

    private static Metric find(Change change, int metric) {
        return change.before().metric(metric).orElseThrow(Refusal::notFound).metric();
    }

    private TemplateInstance page(long id, int refused, Form form) {
        Analysis analysis = programs.analysis(id);
        List<ValueCount> severities = MetricForm.severities(analysis.program());
        return Templates.metrics(
                ProgramHeader.of(analysis, ProgramHeader.Tab.SETTINGS),
                analysis.state().metrics().stream()
                        .map(metric -> new Listed(
                                metric,
                                ProgramHeader.Tab.PLAN.of(id, metric.id()),
                                metric.id() == refused
                                        ? form
                                        : MetricForm.of(metric.definition(), severities)
                                                .set("seen", Documents.fingerprint(metric.definition()))))
                        .toList(),
                severities,
                ProgramMetric.removedFrom(id),
                analysis.state().metrics().stream().anyMatch(metric -> metric.id() == refused) ? new Form() : form);
    }
}
