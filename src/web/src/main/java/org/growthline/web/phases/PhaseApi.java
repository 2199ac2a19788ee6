package org.growthline.web.phases;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.extensions.Extension;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.growthline.program.Faults;
import org.growthline.program.Finding;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.commands.phases.ClosePhase;
import org.growthline.program.commands.phases.FixAnswer;
import org.growthline.program.findings.plans.ScheduleDrift;
import org.growthline.program.findings.uploads.UploadWarnings;
import org.growthline.program.record.decisions.FixesAtEnd;
import org.growthline.program.record.modes.ModeEdits;
import org.growthline.program.scoring.PhaseData;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.http.Api;
import org.growthline.web.report.Measure;
import org.growthline.web.store.Programs;
import org.growthline.web.uploads.FixList;
import org.growthline.web.uploads.Uploads;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Closing a phase in the API. */
@Path(Api.ROOT)
@Extension(name = Api.PROFILE, value = "")
public class PhaseApi {
    private final Programs programs;

    PhaseApi(Programs programs) {
        this.programs = programs;
    }

    /** {@code fixesAtEnd} is {@code all} or {@code none}; without it, a phase keeps the answer that it has, which at first is all. */
    public record PhaseEnded(
            @Nullable String endDate,
            @Nullable String fixesAtEnd,
            @Nullable Map<String, Double> readings) {
        ClosePhase command(PhaseData phase, ModeEdits edits) {
            Faults faults = new Faults();
            LocalDate date = faults.date("endDate", endDate);
            FixesAtEnd fixes = FixList.read(fixesAtEnd, FixAnswer.unasked()).over(phase.fixes(), edits);
            return ClosePhase.checked(phase.number(), date, fixes, requireNonNullElse(readings, Map.of()), faults);
        }
    }

    public record ClosedPhase(
            int phase, LocalDate endDate, double endTime, int failures, String status, List<String> notes) {}

    @POST
    @Path("programs/{id}/phases/{n}/close")
    @Allow(Access.EDITOR)
    @Operation(summary = "Close a phase on a date, or move a closed one's end")
    @Parameter(name = "metric", in = ParameterIn.QUERY, description = Api.METRIC)
    public ClosedPhase close(@RestPath long id, @RestPath int n, @Nullable PhaseEnded body) {
        AtomicReference<PhaseData> before = new AtomicReference<>();
        Analysis after = programs.shown(programs.change(id, change -> {
            PhaseData phase = Uploads.phase(change.scored(), n);
            before.set(phase);
            PhaseEnds.close(
                    change, Api.required(body).command(phase, change.state().modeEdits()));
        }));
        PhaseData phase = after.phase(n);
        return new ClosedPhase(
                n,
                requireNonNull(phase.lastDay()),
                phase.endTime(),
                requireNonNull(phase.log()).failures(),
                after.status().id(),
                Stream.of(
                                UploadWarnings.closedAgain(requireNonNull(before.get()), phase),
                                after.program().notes().stream(),
                                ScheduleDrift.of(after).stream())
                        .<Finding>flatMap(notes -> notes)
                        .map(Measure.of(after)::say)
                        .toList());
    }
}
