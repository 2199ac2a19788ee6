package org.growthline.web.plan;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.planning.PlanResult;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.record.plans.Metric;
import org.growthline.program.record.plans.RecoveryActions;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Request;
import org.growthline.web.report.Chart;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Series;
import org.growthline.web.store.PlanVersion;
import org.growthline.web.store.Programs;
import org.jboss.resteasy.reactive.RestPath;

/** A plan's earlier versions, and the choice of baseline. */
@Path("/programs/{id}/plan/versions")
public class VersionPages {
    private final Programs programs;

    private final Request request;

    VersionPages(Request request, Programs programs) {
        this.request = request;
        this.programs = programs;
    }

    @CheckedTemplate(basePath = "plan")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance versions(
                ProgramHeader program, List<Listed> versions, Chart chart, int baseline);
    }

    /** A version with its figures, and the actions that it brought. */
    public record Listed(PlanVersion version, Plan plan, PlanResult result, List<String> actions) {}

    @GET
    @Allow(Access.VIEWER)
    public Response list(@RestPath long id) {
        Analysis analysis = programs.analysis(id);
        int baseline = analysis.metric().baselineVersion();
        List<PlanVersion> all = PlanVersion.of(id, analysis.metric().id()).stream()
                .filter(version -> version.number <= analysis.metric().version())
                .toList();
        Measure measure = Measure.of(analysis);
        List<Listed> versions =
                all.stream().map(version -> listed(version, all, measure)).toList();
        List<Series> curves = new ArrayList<>();
        for (Listed listed : versions) {
            if (curves.size() < 4 || listed.version.number == baseline) {
                int number = listed.version.number;
                String name = number == baseline
                        ? Words.of("planEditor.baselineVersion", number)
                        : Words.of("planEditor.version", number);
                curves.add(GrowthChart.curve(name, Series.Style.LINE, analysis.course(number))
                        .shaded(curves.size()));
            }
        }
        Chart chart = measure.chart(
                measure.words("planEditor.versionsChart"), measure.timeAxis(0).from(0.0, null), curves);
        return Pages.show(
                Templates.versions(ProgramHeader.of(analysis, ProgramHeader.Tab.PLAN), versions, chart, baseline));
    }

    private static Listed listed(PlanVersion version, List<PlanVersion> all, Measure measure) {
        Plan plan = Plan.solve(version.plan().input());
        RecoveryActions actions = version.plan().actions();
        if (actions == null
                || all.stream()
                        .filter(earlier -> earlier.number == version.number - 1)
                        .anyMatch(earlier -> actions.equals(earlier.plan().actions()))) {
            return new Listed(version, plan, plan.result(), List.of());
        }
        List<String> brought = actions.listed().stream().map(measure::say).toList();
        return new Listed(version, plan, plan.result(), brought);
    }

    @POST
    @Path("{version}/baseline")
    @Allow(Access.EDITOR)
    public Response makeBaseline(@RestPath long id, @RestPath int version) {
        programs.change(id, change -> {
            Metric metric = change.analysis().metric();
            change.metrics().setBaseline(metric.id(), version);
            change.record(Words.of("planEditor.baselineRecorded", version, metric.name()));
        });
        return Pages.redirect(
                ProgramHeader.Tab.PLAN.of(request) + "/versions", Words.of("planEditor.baselineSet", version));
    }
}
