package org.growthline.web.overview;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.http.Form;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Request;
import org.growthline.web.report.Chart;
import org.growthline.web.store.Programs;
import org.jboss.resteasy.reactive.RestPath;

/** A program's front page. */
@Path("/programs")
public class OverviewPage {
    private final Request request;
    private final Programs programs;

    private final OverviewCharts charts;

    OverviewPage(Request request, Programs programs, OverviewCharts charts) {
        this.charts = charts;
        this.request = request;
        this.programs = programs;
    }

    @CheckedTemplate(basePath = "overview")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance overview(ProgramHeader program, Overview overview, Form view);
    }

    @GET
    @Path("{id}")
    @Allow(Access.VIEWER)
    public Response show(@RestPath long id) {
        ProgramAnalysis program = programs.program(id);
        Analysis analysis = programs.shown(program);
        Form view = request.query();
        Chart chart = charts.of(analysis, view);
        return Pages.show(Templates.overview(
                ProgramHeader.of(analysis, ProgramHeader.Tab.OVERVIEW), Overview.of(program, analysis, chart), view));
    }
}
