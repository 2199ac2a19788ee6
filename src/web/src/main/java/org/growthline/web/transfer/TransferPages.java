package org.growthline.web.transfer;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.growthline.engine.InvalidInputException;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.briefing.Briefings;
import org.growthline.web.format.Export;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.frame.ResultFiles;
import org.growthline.web.http.Form;
import org.growthline.web.http.Heavy;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Request;
import org.growthline.web.http.Scratch;
import org.growthline.web.overview.OverviewCharts;
import org.growthline.web.store.Programs;
import org.jboss.resteasy.reactive.RestPath;

/** A program going out or coming in: results as a spreadsheet, the whole as JSON, and copies. */
@Path("/programs")
public class TransferPages {
    private final Request request;
    private final Programs programs;
    private final Importer importer;
    private final Briefings briefings;

    private final Scratch scratch;
    private final ResultFiles files;
    private final OverviewCharts charts;

    TransferPages(
            Request request,
            Programs programs,
            Importer importer,
            Briefings briefings,
            Scratch scratch,
            ResultFiles files,
            OverviewCharts charts) {
        this.files = files;
        this.charts = charts;
        this.scratch = scratch;
        this.request = request;
        this.programs = programs;
        this.importer = importer;
        this.briefings = briefings;
    }

    @CheckedTemplate(basePath = "transfer")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance upload(Form form);
    }

    @GET
    @Path("{id}/results.{format}")
    @Heavy(Heavy.DOCUMENT)
    @Allow(Access.VIEWER)
    public Response results(@RestPath long id, @RestPath String format) {
        ProgramAnalysis program = programs.program(id);
        Analysis analysis = programs.shown(program);
        return files.download(
                analysis,
                "results",
                format,
                briefings.results(program, analysis, charts.of(analysis, request.query())));
    }

    @GET
    @Path("{id}/export")
    @Heavy(Heavy.PIECES)
    @Allow(Access.VIEWER)
    public Response export(@RestPath long id) {
        return Exporter.download(programs, scratch, id);
    }

    @POST
    @Path("{id}/copy")
    @Heavy(Heavy.PIECES)
    @Allow(Access.VIEWER)
    public Response copy(@RestPath long id) {
        String name = programs.program(id).state().details().name();
        Export copy = Exporter.of(programs.program(id).state()).copy();
        programs.release(id);
        programs.note(id, Words.of("history.copied"));
        long made = importer.store(copy, change -> change.record(Words.of("history.copiedFrom", name)));
        return Pages.redirect(ProgramHeader.Tab.SETTINGS.of(made, 1), Words.of("transfer.copyMade"));
    }

    @GET
    @Path("import")
    @Allow(Access.SIGNED_IN)
    public Response importForm() {
        return Pages.show(Templates.upload(new Form()));
    }

    @POST
    @Path("import")
    @Heavy(Heavy.IMPORT)
    @Allow(Access.SIGNED_IN)
    public Response importProgram() {
        Form form = new Form();
        return Pages.submit(
                form,
                () -> {
                    InputStream file = request.stream("file");
                    if (file == null) {
                        throw new InvalidInputException("file", Words.of("transfer.chooseDocument"));
                    }
                    return Pages.redirect(
                            ProgramHeader.Tab.OVERVIEW.of(importer.read(file), 1), Words.of("transfer.imported"));
                },
                () -> Templates.upload(form));
    }
}
