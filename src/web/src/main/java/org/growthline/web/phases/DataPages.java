package org.growthline.web.phases;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.growthline.logs.Answer;
import org.growthline.logs.FileKind;
import org.growthline.program.Finding;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.program.commands.plans.PlanEffects;
import org.growthline.program.findings.plans.ScheduleDrift;
import org.growthline.program.record.Details;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.http.Heavy;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Request;
import org.growthline.web.http.Scratch;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Note;
import org.growthline.web.report.Sheet;
import org.growthline.web.report.Spreadsheets;
import org.growthline.web.report.Table;
import org.growthline.web.store.DatedUpload;
import org.growthline.web.store.Programs;
import org.growthline.web.store.Upload;
import org.jboss.resteasy.reactive.RestPath;

/** The program's drop zone, each phase at a glance, and the files that have come in. */
@Path("/programs/{id}/data")
public class DataPages {
    private static final int UPLOADS_LISTED = 20;

    private final Request request;
    private final Programs programs;
    private final Scratch scratch;

    DataPages(Request request, Programs programs, Scratch scratch) {
        this.request = request;
        this.programs = programs;
        this.scratch = scratch;
    }

    @CheckedTemplate(basePath = "phases")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance phases(
                ProgramHeader program,
                Analysis analysis,
                Set<Integer> withUploads,
                List<Note> notes,
                String drift,
                String effects,
                Files files);
    }

    /** The dated uploads, newest first, and the ids of those that can be undone. */
    public record Files(List<DatedUpload> shown, int more, Set<Long> undoable) {}

    @GET
    @Allow(Access.VIEWER)
    public Response list(@RestPath long id) {
        ProgramAnalysis program = programs.program(id);
        Analysis analysis = programs.shown(program);
        Measure measure = Measure.of(analysis);
        List<Integer> uploaded = Upload.getEntityManager()
                .createQuery(
                        "select distinct phase from Upload where programId = ?1 and phase is not null", Integer.class)
                .setParameter(1, id)
                .getResultList();
        List<DatedUpload> all = DatedUpload.of(id);
        List<DatedUpload> shown = request.query().ticked("all")
                ? all
                : all.stream().limit(UPLOADS_LISTED).toList();
        return Pages.show(Templates.phases(
                ProgramHeader.of(analysis, ProgramHeader.Tab.DATA),
                analysis,
                Set.copyOf(uploaded),
                measure.warnings(analysis.program().notes()),
                measure.say(ScheduleDrift.of(analysis).stream()
                        .flatMap(drift ->
                                Stream.concat(Stream.<Finding>of(drift), ScheduleDrift.slip(analysis).stream()))
                        .toList()),
                ScheduleDrift.of(analysis)
                        .map(drift -> measure.say(
                                PlanEffects.of(program, analysis, () -> ScheduleDrift.keepingLengths(analysis))))
                        .orElse(""),
                new Files(shown, all.size() - shown.size(), DatedUpload.undoable(all))));
    }

    @GET
    @Path("template.{format}")
    @Allow(Access.VIEWER)
    public Response template(@RestPath long id, @RestPath String format) {
        FileKind kind =
                requireNonNullElse(Answer.parse("of", request.query().value("of"), FileKind.values()), FileKind.LOG);
        Table table = FileTemplates.of(kind, Measure.of(programs.analysis(id)));
        return Spreadsheets.download(
                scratch,
                "Growthline " + table.caption().toLowerCase(Locale.ROOT) + " template",
                format,
                List.of(Sheet.of(table)),
                "");
    }

    @GET
    @Path("events.{format}")
    @Heavy(Heavy.DOCUMENT)
    @Allow(Access.VIEWER)
    public Response events(@RestPath long id, @RestPath String format) {
        Analysis analysis = programs.analysis(id);
        Details details = analysis.state().details();
        return Spreadsheets.download(
                scratch,
                details.name() + " " + Measure.of(analysis).metric() + " events",
                format,
                EventTables.forExport(analysis),
                details.marking());
    }
}
