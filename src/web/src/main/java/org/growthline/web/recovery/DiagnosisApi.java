package org.growthline.web.recovery;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.extensions.Extension;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.growthline.engine.forecast.Diagnosis;
import org.growthline.engine.projection.Estimate;
import org.growthline.program.Finding;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.findings.forecast.GapToPlan;
import org.growthline.program.findings.forecast.GoalForecast;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.http.Api;
import org.growthline.web.report.Measure;
import org.growthline.web.store.Programs;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Why a metric's forecast differs from its plan, in the API. */
@Path(Api.ROOT)
@Extension(name = Api.PROFILE, value = "")
public class DiagnosisApi {
    private final Programs programs;

    DiagnosisApi(Programs programs) {
        this.programs = programs;
    }

    /** {@code effect} is on the final MTBF, and below zero if it is harmful. The estimate and its 80% bounds are null until the data can speak of it. */
    public record DiagnosedCause(
            String cause,
            double planned,
            @Nullable Double estimated,
            @Nullable Double lower,
            @Nullable Double upper,
            double effect,
            boolean clear) {
        static DiagnosedCause of(Diagnosis.Part part) {
            Optional<Estimate> estimate = Optional.ofNullable(part.estimate());
            return new DiagnosedCause(
                    part.cause().id(),
                    part.planned(),
                    estimate.map(Estimate::value).orElse(null),
                    estimate.map(Estimate::lower).orElse(null),
                    estimate.map(Estimate::upper).orElse(null),
                    part.effect(),
                    part.clear());
        }
    }

    /** The effects add up to the forecast less the planned MTBF. Without a diagnosis there are no causes, and the notes say why. */
    public record ProgramDiagnosis(
            double goalMtbf,
            @Nullable Double goalProbability,
            @Nullable Double plannedMtbf,
            @Nullable Double forecastMtbf,
            List<DiagnosedCause> causes,
            List<String> notes) {}

    @GET
    @Path("programs/{id}/diagnosis")
    @Allow(Access.VIEWER)
    @Operation(summary = "The gap between a metric's planned and forecast final MTBF, by cause, the most harmful first")
    @Parameter(name = "metric", in = ParameterIn.QUERY, description = Api.METRIC)
    public ProgramDiagnosis diagnosis(@RestPath long id) {
        Analysis analysis = programs.analysis(id);
        Optional<GoalForecast> goalForecast = GoalForecast.of(analysis);
        Optional<GapToPlan> gap = goalForecast.flatMap(GapToPlan::of);
        List<Finding> notes = new ArrayList<>();
        if (gap.isPresent()) {
            notes.add(gap.get().size());
            gap.get().leading().ifPresent(notes::add);
            gap.get().planEndsShort().ifPresent(notes::add);
            if (!goalForecast.orElseThrow().forecast().fixTested()) {
                notes.add(new GoalForecast.FixesUntested());
            }
        } else {
            notes.add(goalForecast.isPresent() ? new GapToPlan.NoCauses() : GoalForecast.obstacle(analysis));
        }
        return new ProgramDiagnosis(
                analysis.plan().goalMtbf(),
                goalForecast.map(GoalForecast::goalChance).orElse(null),
                gap.map(one -> one.diagnosis().plannedMtbf()).orElse(null),
                goalForecast.map(one -> one.atEnd().quantile(0.5)).orElse(null),
                gap.stream()
                        .flatMap(one -> one.diagnosis().causes().stream())
                        .map(DiagnosedCause::of)
                        .toList(),
                notes.stream()
                        .distinct()
                        .map(Measure.of(analysis)::say)
                        .map(text -> text.replace('\u00A0', ' '))
                        .toList());
    }
}
