package org.growthline.web.incidents;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.extensions.Extension;
import org.growthline.logs.ReadOptions;
import org.growthline.program.Faults;
import org.growthline.program.Finding;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.commands.incidents.LogsEnd;
import org.growthline.program.commands.incidents.ReplaceMeter;
import org.growthline.program.findings.uploads.UploadFindings;
import org.growthline.program.findings.uploads.UploadWarnings;
import org.growthline.program.scoring.PhaseColumn;
import org.growthline.program.scoring.ScoredProgram;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.http.Api;
import org.growthline.web.http.Form;
import org.growthline.web.http.Heavy;
import org.growthline.web.http.Request;
import org.growthline.web.reading.RenameForm;
import org.growthline.web.report.Measure;
import org.growthline.web.store.Programs;
import org.growthline.web.uploads.Uploads;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Incident exports and meter reports in the API. The reader's choices are query parameters, and are remembered for the program's next file of the kind. */
@Path(Api.ROOT)
@Extension(name = Api.PROFILE, value = "")
public class IncidentApi {
    private static final String CHOICES =
            "The body is the file's bytes. Query parameters settle what the file leaves open, and are remembered: a 422 names the one that it needs, with its values. Among them are dates, decimal, sheet, exclude, eventCodes, and unitColumn, dateColumn and so on. logsEndDate dates the end of the last plain log.";

    private final Request request;
    private final Programs programs;
    private final Clock clock;

    IncidentApi(Request request, Programs programs, Clock clock) {
        this.request = request;
        this.programs = programs;
        this.clock = clock;
    }

    public record MeterReplaced(
            @Nullable String unit,
            @Nullable String date,
            @Nullable Double oldMeter,
            @Nullable Double newMeter) {}

    @POST
    @Path("programs/{id}/incidents")
    @Allow(Access.EDITOR)
    @Consumes(MediaType.APPLICATION_OCTET_STREAM)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "Merge an incident export by report number",
            description =
                    CHOICES
                            + " chargeable=VALUE and severity.ID=VALUE, repeated, list the file's values that count. removeGone=true takes out the incidents that it lacks. The work on a mode follows its new name; where its incidents part, a note names the follow.KEY parameter that chooses otherwise.")
    public Intake.Result incidents(@RestPath long id, @Nullable InputStream body) {
        return merge(id, DatedKind.export(), Request.bytes(body));
    }

    @POST
    @Path("programs/{id}/meters")
    @Allow(Access.EDITOR)
    @Consumes(MediaType.APPLICATION_OCTET_STREAM)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Merge a meter report by unit and date", description = CHOICES)
    public Intake.Result meters(@RestPath long id, @Nullable InputStream body) {
        return merge(id, DatedKind.meters(), Request.bytes(body));
    }

    @POST
    @Path("programs/{id}/meters/replacements")
    @Allow(Access.EDITOR)
    @Operation(summary = "Declare that a unit's meter was replaced")
    public void replace(@RestPath long id, @Nullable MeterReplaced body) {
        MeterReplaced asked = Api.required(body);
        Faults faults = new Faults();
        ReplaceMeter command = ReplaceMeter.checked(
                asked.unit,
                faults.date("date", asked.date),
                requireNonNullElse(asked.oldMeter, Double.NaN),
                requireNonNullElse(asked.newMeter, Double.NaN),
                faults);
        programs.change(id, change -> MeterPages.replace(change, command));
    }

    @POST
    @Path("programs/{id}/uploads/{batch}/undo")
    @Heavy(Heavy.PIECES)
    @Allow(Access.EDITOR)
    @Operation(summary = "Undo the latest export, or the latest meter readings")
    public void undo(@RestPath long id, @RestPath long batch) {
        programs.change(id, change -> change.undo(batch));
    }

    private Intake.Result merge(long id, DatedKind<?> kind, byte[] content) {
        Form query = request.query();
        Stream<String> severities =
                programs.program(id).state().metrics().stream().map(metric -> "severity." + metric.id());
        Answers answers = new Answers(
                Stream.concat(Stream.of("chargeable"), severities)
                        .filter(query::has)
                        .collect(Collectors.toMap(field -> field, query::all)),
                query.date(LogsEnd.FIELD),
                Api.either("removeGone", query.value("removeGone"), "false", "true"),
                RenameForm.answers(query));
        query.done();
        Request.Attachment file = new Request.Attachment(
                Uploads.name(query.value("fileName"), kind.fileKind().id(), content), content);
        ScoredProgram before = programs.program(id).scored();
        Intake.Result result =
                programs.changed(id, change -> Intake.put(change, kind, file, ReadOptions.from(query::all), answers));
        Analysis after = programs.analysis(id);
        ScoredProgram scored = after.program();
        List<Finding> found = new ArrayList<>(UploadWarnings.of(before, scored, LocalDate.now(clock)));
        found.addAll(scored.notes());
        found.addAll(scored.ledger().notes());
        UploadFindings.workWaits(before.ledger(), scored.ledger()).ifPresent(found::add);
        found.addAll(new PhaseColumn(scored.phases(), scored.incidents()).proposals(scored.meters()));
        List<String> notes = new ArrayList<>(result.notes());
        found.stream().map(Measure.of(after)::say).forEach(notes::add);
        return new Intake.Result(
                result.added(), result.changed(), result.unchanged(), result.gone(), result.upload(), notes);
    }
}
