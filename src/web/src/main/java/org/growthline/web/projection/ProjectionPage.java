package org.growthline.web.projection;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.TestData;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.forecast.Forecasts;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.frame.ResultFiles;
import org.growthline.web.http.Form;
import org.growthline.web.http.Heavy;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Request;
import org.growthline.web.report.Section;
import org.growthline.web.store.Programs;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The fits behind the status. */
@Path("/programs/{id}/projection")
public class ProjectionPage {
    private final Request request;
    private final Programs programs;

    private final Forecasts forecasts;
    private final ResultFiles files;

    ProjectionPage(Request request, Programs programs, Forecasts forecasts, ResultFiles files) {
        this.forecasts = forecasts;
        this.files = files;
        this.request = request;
        this.programs = programs;
    }

    @CheckedTemplate(basePath = "projection")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance projection(
                ProgramHeader program,
                Section projection,
                @Nullable Section tracking,
                Form view,
                boolean logAxes,
                boolean timed);
    }

    @GET
    @Allow(Access.VIEWER)
    public Response show(@RestPath long id) {
        Analysis analysis = programs.analysis(id);
        Form view = request.query();
        return Pages.show(Templates.projection(
                ProgramHeader.of(analysis, ProgramHeader.Tab.PROJECTION),
                ResultReports.of(analysis).projection(),
                tracking(analysis).orElse(null),
                view,
                ResultReports.of(analysis).offersLogAxes(),
                analysis.data() instanceof TestData.Times));
    }

    @GET
    @Path("results.{format}")
    @Heavy(Heavy.DOCUMENT)
    @Allow(Access.VIEWER)
    public Response download(@RestPath long id, @RestPath String format) {
        Analysis analysis = programs.analysis(id);
        List<Section> sections = new ArrayList<>();
        sections.add(ResultReports.of(analysis).projection());
        sections.add(forecasts.of(analysis).section());
        tracking(analysis).ifPresent(sections::add);
        return files.download(analysis, "projection", format, sections);
    }

    private Optional<Section> tracking(Analysis analysis) {
        return ResultReports.of(analysis).tracking(request.query().ticked("log"));
    }
}
