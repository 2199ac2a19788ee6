package org.growthline.web.testdata;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.extensions.Extension;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.Event;
import org.growthline.engine.tracking.Interval;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.http.Api;
import org.growthline.web.http.Form;
import org.growthline.web.http.Request;
import org.growthline.web.logs.Choices;
import org.growthline.web.logs.Context;
import org.growthline.web.logs.FailureLog;
import org.growthline.web.logs.LogFile;
import org.growthline.web.logs.Reading;
import org.growthline.web.logs.Row;
import org.growthline.web.logs.Skipped;
import org.growthline.web.program.Analysis;
import org.growthline.web.program.Annotations;
import org.growthline.web.program.PhaseLog;
import org.growthline.web.program.Programs;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Failure logs in the API: reading one, and storing one for a phase. Both take the reader's choices as query parameters. */
@Path(Api.ROOT)
@Extension(name = Api.PROFILE, value = "")
public class LogApi {
    private static final String CHOICES =
            "The body is the file's bytes. Other query parameters settle what the file leaves open: sheet, encoding, separator, decimal, counts, skipPq, and timeColumn, modeColumn and so on.";

    private final Request request;
    private final Programs programs;

    LogApi(Request request, Programs programs) {
        this.request = request;
        this.programs = programs;
    }

    public record LogEvent(
            double time,
            Event.Kind event,
            @Nullable Classification classification,
            @Nullable String mode,
            int line,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String note) {}

    public record Excluded(
            int line,
            @Nullable Double time,
            @Nullable Classification classification,
            @Nullable String mode,
            String reason) {}

    /** Either {@code events} or {@code intervals} is present. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record ReadLog(
            @Nullable List<LogEvent> events,
            @Nullable List<Interval> intervals,
            Map<String, Double> fixEffectiveness,
            double endTime,
            String times,
            List<Excluded> excluded,
            List<Skipped> skipped,
            List<String> notes) {}

    public record StoredLog(
            int phase,
            double endTime,
            int failures,
            boolean running,
            String times,
            int excluded,
            String status,
            List<String> notes) {}

    @POST
    @Path("calc/read-log")
    @Allow(Access.SIGNED_IN)
    @Consumes(MediaType.APPLICATION_OCTET_STREAM)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Read a failure log without storing it", description = CHOICES)
    public ReadLog read(
            @RestQuery @Nullable String endTime, @RestQuery @Nullable String times, @Nullable InputStream body) {
        Reading reading =
                LogFile.read(Request.bytes(body), choices(times), Context.firstPhase(Api.number("endTime", endTime)));
        FailureLog log = reading.log();
        return new ReadLog(
                log.grouped()
                        ? null
                        : log.rows().stream()
                                .filter(Row::counts)
                                .map(row -> new LogEvent(
                                        row.time(),
                                        row.event(),
                                        row.classification(),
                                        row.mode(),
                                        row.line(),
                                        row.note()))
                                .toList(),
                log.grouped() ? log.intervals() : null,
                log.fixEffectiveness(),
                log.endTime(),
                reading.times().id(),
                log.rows().stream()
                        .filter(row -> !row.counts())
                        .map(row -> new Excluded(
                                row.line(),
                                row.time() > 0 ? row.time() : null,
                                row.classification(),
                                row.mode(),
                                requireNonNull(row.excluded())))
                        .toList(),
                reading.skipped(),
                notes(reading));
    }

    @PUT
    @Path("programs/{id}/phases/{n}/log")
    @Allow(Access.EDITOR)
    @Consumes(MediaType.APPLICATION_OCTET_STREAM)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Replace a phase's log, whole or not at all", description = CHOICES)
    public StoredLog put(
            @RestPath long id,
            @RestPath int n,
            @RestQuery @Nullable String endTime,
            @RestQuery @Nullable String times,
            @RestQuery @Nullable String running,
            @RestQuery @Nullable String fixesAtEnd,
            @RestQuery @Nullable String fileName,
            @Nullable InputStream body) {
        byte[] content = Request.bytes(body);
        Annotations annotations = new Annotations(
                either("running", running, "false", "true"),
                !either("fixesAtEnd", fixesAtEnd, "all", "none"),
                List.of(),
                List.of());
        Form named = new Form().set("fileName", fileName);
        String name = named.text("fileName", "the file's name", 200).isEmpty()
                ? "phase-" + n + (content.length > 1 && content[0] == 'P' && content[1] == 'K' ? ".xlsx" : ".csv")
                : named.value("fileName");
        named.done();
        PhaseLog replaced = programs.analysis(id).phase(n).stored();
        AtomicReference<Reading> read = new AtomicReference<>();
        Analysis after = programs.change(
                id,
                change -> read.set(Uploads.put(
                        change,
                        n,
                        new Request.Attachment(name, content),
                        choices(times),
                        Api.number("endTime", endTime),
                        annotations)));
        Reading reading = requireNonNull(read.get());
        List<String> notes = new ArrayList<>(notes(reading));
        notes.addAll(after.ledger().notes());
        if (replaced != null && !replaced.annotations().rowEdits().isEmpty()) {
            notes.add("The row edits made on the page stay with the earlier upload, and do not apply to this one.");
        }
        if (!after.phase(n).counted()) {
            notes.add("An earlier phase has no log yet. This one counts once that is uploaded.");
        }
        return new StoredLog(
                n,
                reading.log().endTime(),
                reading.log().failures(),
                annotations.running(),
                reading.times().id(),
                (int) reading.log().rows().stream().filter(row -> !row.counts()).count(),
                after.status().id(),
                notes);
    }

    private Choices choices(@Nullable String times) {
        return Choices.from(request.query().set("times", times)::value);
    }

    /** Whether a parameter has its second value; absent means the first. */
    private static boolean either(String name, @Nullable String value, String usual, String other) {
        if (value != null && !value.isEmpty() && !value.equalsIgnoreCase(usual) && !value.equalsIgnoreCase(other)) {
            throw new InvalidInputException(name, "Set " + name + " to " + usual + " or " + other + ".");
        }
        return other.equalsIgnoreCase(value);
    }

    private static List<String> notes(Reading reading) {
        return Stream.concat(
                        reading.notes().stream(),
                        reading.skipped().stream()
                                .limit(20)
                                .map(line -> "Line " + line.line() + " was skipped: " + line.reason() + "."))
                .toList();
    }
}
