package org.growthline.web.testdata;

import static org.growthline.web.report.Cell.text;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Set;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.http.Pages;
import org.growthline.web.program.Analysis;
import org.growthline.web.program.Details;
import org.growthline.web.program.PhaseData;
import org.growthline.web.program.ProgramHeader;
import org.growthline.web.program.Programs;
import org.growthline.web.program.Upload;
import org.growthline.web.report.Spreadsheets;
import org.growthline.web.report.Table;
import org.jboss.resteasy.reactive.RestPath;

/** Each phase's log at a glance, and the files that go in and out. */
@Path("/programs/{id}/data")
public class DataPages {
    private final Programs programs;

    DataPages(Programs programs) {
        this.programs = programs;
    }

    @CheckedTemplate(basePath = "testdata")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance phases(
                ProgramHeader program, List<PhaseData> phases, int next, Set<Integer> withUploads);
    }

    @GET
    @Allow(Access.VIEWER)
    public Response list(@RestPath long id) {
        Analysis analysis = programs.analysis(id);
        List<Integer> uploaded = Upload.getEntityManager()
                .createQuery(
                        "select distinct phase from Upload where programId = ?1 and phase is not null", Integer.class)
                .setParameter(1, id)
                .getResultList();
        return Pages.show(Templates.phases(
                ProgramHeader.of(analysis, ProgramHeader.Tab.DATA),
                analysis.phases(),
                analysis.closedPhases() + 1,
                Set.copyOf(uploaded)));
    }

    /** Its examples are comment lines, which the reader skips, so that forgetting to delete them does no harm. */
    @GET
    @Path("template.{format}")
    @Allow(Access.VIEWER)
    public Response template(@RestPath long id, @RestPath String format) {
        Table.Builder table = Table.of(
                        "Failure log",
                        programs.analysis(id).unit().heading("Cumulative time"),
                        "Event",
                        "Class",
                        "Mode",
                        "FEF",
                        "Note")
                .row(
                        text("# 12.5"),
                        text("F"),
                        text("BD"),
                        text("Pump seal"),
                        text("0.7"),
                        text(
                                "Rows that begin with # are examples, and are skipped. F is a failure; BD is fixed later."))
                .row(
                        text("# 40"),
                        text("F"),
                        text("A"),
                        text("Lamp"),
                        text(""),
                        text("A is never fixed, and BC is fixed on the spot."))
                .row(
                        text("# 55"),
                        text("I"),
                        text("BD"),
                        text("Pump seal"),
                        text(""),
                        text("I is a fix put in during the phase. X excludes a row."))
                .row(
                        text("# 100"),
                        text("End"),
                        text(""),
                        text(""),
                        text(""),
                        text("End marks the end of the phase, or type it when you upload."));
        return Spreadsheets.download("Growthline log template", format, List.of(table.buildWhole()), "");
    }

    @GET
    @Path("events.{format}")
    @Allow(Access.VIEWER)
    public Response events(@RestPath long id, @RestPath String format) {
        Analysis analysis = programs.analysis(id);
        Details details = analysis.state().details();
        return Spreadsheets.download(
                details.name() + " events", format, EventTables.forExport(analysis), details.marking());
    }
}
