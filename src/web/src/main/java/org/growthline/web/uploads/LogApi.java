package org.growthline.web.uploads;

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
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.Event;
import org.growthline.engine.tracking.Interval;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.account.Fate;
import org.growthline.logs.account.LineAccount;
import org.growthline.logs.account.Skipped;
import org.growthline.logs.attempt.Attempt;
import org.growthline.logs.plain.LogFile;
import org.growthline.logs.plain.PhaseContext;
import org.growthline.logs.plain.ReadLog;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.commands.phases.FixAnswer;
import org.growthline.program.commands.phases.UploadLog;
import org.growthline.program.commands.phases.UploadLogBuilder;
import org.growthline.program.findings.uploads.UploadFindings;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.logs.Row;
import org.growthline.program.scoring.ScoredProgram;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.http.Api;
import org.growthline.web.http.Request;
import org.growthline.web.reading.RenameForm;
import org.growthline.web.report.Measure;
import org.growthline.web.store.Programs;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Failure logs in the API: reading one, and storing one for a phase. Both take the reader's choices as query parameters. */
@Path(Api.ROOT)
@Extension(name = Api.PROFILE, value = "")
public class LogApi {
    private static final String CHOICES =
            "The body is the file's bytes. Other query parameters settle what the file leaves open: a 422 names the one that it needs, with its values. They are sheet, encoding, separator, quotes, headerLine, layout, skipLines, hidden, struck, eventCodes, classCodes, exclude, decimal, counts, unitEnds, unlisted, skipPq, noFailures, and timeColumn, modeColumn and so on.";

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
            String note) {
        static LogEvent of(Row row) {
            return new LogEvent(
                    row.time(), row.event(), row.classification(), row.mode(), row.fileLine(), row.fullNote());
        }
    }

    public record Excluded(
            int line,
            @Nullable Double time,
            @Nullable Classification classification,
            @Nullable String mode,
            String reason) {
        static Excluded of(Row row) {
            Double time = row.time() > 0 ? row.time() : null;
            return new Excluded(row.fileLine(), time, row.classification(), row.mode(), requireNonNull(row.excluded()));
        }
    }

    /** Either {@code events} or {@code intervals} is present. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    @Schema(name = "ReadLog")
    public record LogView(
            @Nullable List<LogEvent> events,
            @Nullable List<Interval> intervals,
            Map<String, Double> fixEffectiveness,
            double endTime,
            String times,
            List<Excluded> excluded,
            List<Skipped> skipped,
            List<String> notes,
            Lines lines) {}

    /** What became of the file's filled lines. The others add up to {@code total}. */
    public record Lines(
            int total,
            int failures,
            int intervals,
            int fixes,
            int markers,
            int excluded,
            int skipped,
            int headings,
            int details) {
        static Lines of(LineAccount account) {
            return new Lines(
                    account.lines(),
                    account.count(Fate.FAILURE),
                    account.count(Fate.INTERVAL),
                    account.count(Fate.FIX),
                    account.count(Fate.MARKER),
                    account.count(Fate.EXCLUDED),
                    account.count(Fate.SKIPPED),
                    account.count(Fate.HEADER),
                    account.count(Fate.EFFECTIVENESS) + account.count(Fate.DETAIL));
        }
    }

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
    public LogView read(
            @RestQuery @Nullable String endTime, @RestQuery @Nullable String times, @Nullable InputStream body) {
        Attempt<ReadLog> attempt = LogFile.reader(
                        Request.bytes(body), PhaseContext.firstPhase(Api.number("endTime", endTime)))
                .read(choices(times));
        ReadLog reading = attempt.orRefuse();
        LineAccount account = requireNonNull(attempt.account());
        FailureLog log = reading.log();
        Stream<Row> counted = log.rows().stream().filter(Row::counts);
        Stream<Row> excluded = log.rows().stream().filter(row -> !row.counts());
        return new LogView(
                log.hasCounts() ? null : counted.map(LogEvent::of).toList(),
                log.hasCounts() ? log.totals() : null,
                log.fixEffectiveness(),
                log.endTime(),
                reading.times().id(),
                excluded.map(Excluded::of).toList(),
                account.skipped(),
                attempt.report(),
                Lines.of(account));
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
        ScoredProgram before = programs.program(id).scored();
        boolean closedWithoutFixes = !Uploads.fixes(before, n).made();
        FixAnswer fixes = FixList.read(fixesAtEnd, new FixAnswer.AllButLeftOpen());
        boolean stillRunning = Api.either("running", running, "false", "true");
        Request.Attachment file = new Request.Attachment(Uploads.name(fileName, "phase-" + n, content), content);
        record Put(Attempt<ReadLog> attempt, UploadLog.Uploaded uploaded) {}
        AtomicReference<Put> stored = new AtomicReference<>();
        Analysis after = programs.shown(programs.change(id, change -> {
            Attempt<ReadLog> attempt = LogFile.reader(
                            content, Uploads.context(change.scored(), n, Api.number("endTime", endTime)))
                    .read(choices(times));
            UploadLog command = UploadLogBuilder.builder()
                    .phase(n)
                    .log(attempt.orRefuse().log())
                    .splitAt(List.of())
                    .running(stillRunning)
                    .keepRowEdits(false)
                    .fixes(fixes)
                    .renames(RenameForm.answers(request.query()))
                    .build();
            UploadLog.Uploaded uploaded = Uploads.tried(change.scored(), command);
            Uploads.store(change, Uploads.keep(change, file), uploaded);
            stored.set(new Put(attempt, uploaded));
        }));
        Put put = requireNonNull(stored.get());
        ReadLog reading = put.attempt.orRefuse();
        List<String> notes = new ArrayList<>(put.attempt.report());
        after.ledger().notes().stream().map(Measure.of(after)::say).forEach(notes::add);
        UploadFindings.workWaits(before.ledger(), after.program().ledger())
                .map(Measure.of(after)::say)
                .ifPresent(notes::add);
        notes.addAll(RenameForm.notes(put.uploaded.followed()));
        if (closedWithoutFixes && !stillRunning && fixesAtEnd == null) {
            notes.add(Words.of("logUploads.fixesNowIn"));
        }
        if (put.uploaded.droppedEdits() > 0) {
            notes.add(Words.of("logUploads.editsStayBehind"));
        }
        if (!after.phase(n).counted()) {
            notes.add(Words.of("logUploads.earlierPhaseMissing"));
        }
        return new StoredLog(
                n,
                reading.log().endTime(),
                reading.log().failures(),
                stillRunning,
                reading.times().id(),
                (int) reading.log().rows().stream().filter(row -> !row.counts()).count(),
                after.status().id(),
                notes);
    }

    private ReadOptions choices(@Nullable String times) {
        return ReadOptions.from(request.query().set("times", times)::all);
    }
}
