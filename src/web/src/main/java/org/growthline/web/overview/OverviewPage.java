package org.growthline.web.overview;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.forecast.Forecasts;
import org.growthline.web.http.Form;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Request;
import org.growthline.web.plan.GrowthChart;
import org.growthline.web.program.Analysis;
import org.growthline.web.program.ProgramHeader;
import org.growthline.web.program.Programs;
import org.growthline.web.report.Section;
import org.jboss.resteasy.reactive.RestPath;

/** A program's front page. */
@Path("/programs")
public class OverviewPage {
    private final Request request;
    private final Programs programs;

    private final Forecasts forecasts;

    OverviewPage(Request request, Programs programs, Forecasts forecasts) {
        this.forecasts = forecasts;
        this.request = request;
        this.programs = programs;
    }

    @CheckedTemplate(basePath = "overview")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance overview(
                ProgramHeader program,
                Section status,
                Section phases,
                List<NextStep> steps,
                Form view,
                boolean scheduled,
                boolean assessed);
    }

    @GET
    @Path("{id}")
    @Allow(Access.VIEWER)
    public Response show(@RestPath long id) {
        Analysis analysis = programs.analysis(id);
        Form view = request.query();
        Section.Builder status = OverviewReport.status(
                analysis,
                GrowthChart.of(analysis)
                        .add(view.ticked("fan") ? forecasts.of(analysis).fan() : List.of())
                        .build(view.ticked("calendar")));
        analysis.ledger().notes().forEach(status::warning);
        return Pages.show(Templates.overview(
                ProgramHeader.of(analysis, ProgramHeader.Tab.OVERVIEW),
                status.build(),
                OverviewReport.phases(analysis),
                NextStep.of(analysis),
                view,
                !analysis.state().plan().paces().isEmpty(),
                analysis.evaluation() != null));
    }
}
