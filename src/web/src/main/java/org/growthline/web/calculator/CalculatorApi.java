package org.growthline.web.calculator;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.extensions.Extension;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.growthline.engine.Figures;
import org.growthline.engine.forecast.ForecastResult;
import org.growthline.engine.planning.Demonstration;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.planning.PlanInput;
import org.growthline.engine.planning.PlanResult;
import org.growthline.engine.projection.Accelerated;
import org.growthline.engine.projection.AmpmStein;
import org.growthline.engine.projection.Assessment;
import org.growthline.engine.projection.AssessmentInput;
import org.growthline.engine.projection.CountsAssessment;
import org.growthline.engine.projection.CountsInput;
import org.growthline.engine.projection.Evaluation;
import org.growthline.engine.projection.Evidence;
import org.growthline.engine.projection.Projection;
import org.growthline.engine.tracking.GroupedFit;
import org.growthline.program.Limits;
import org.growthline.program.TooLargeException;
import org.growthline.program.Words;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.http.Api;
import org.jspecify.annotations.Nullable;

/** The engine's calculators. Nothing is stored. */
@Path(Api.ROOT)
@Extension(name = Api.PROFILE, value = "")
public class CalculatorApi {
    /** The fit's own fields stand at the top, as they were released. */
    @Schema(name = "CountsResult")
    public record Grouped(
            @JsonUnwrapped GroupedFit fit,
            @Nullable Projection projection,
            @Nullable AmpmStein ampmStein) {}

    @POST
    @Path("calc/plan")
    @Allow(Access.SIGNED_IN)
    @Operation(summary = "Solve a growth plan")
    public PlanResult plan(@Nullable PlanInput body) {
        return Plan.solve(Api.required(body)).result();
    }

    @POST
    @Path("calc/demonstration")
    @Allow(Access.SIGNED_IN)
    @Operation(summary = "Derive a goal from a requirement and an operational test")
    public Demonstration demonstration(Demonstration.@Nullable Input body) {
        return Demonstration.of(Api.required(body));
    }

    @POST
    @Path("calc/assess")
    @Allow(Access.SIGNED_IN)
    @Operation(summary = "Track and project from failure times")
    public Assessment assess(@Nullable AssessmentInput body) {
        return Evaluation.of(evidence(body)).assessment();
    }

    @POST
    @Path("calc/grouped")
    @Allow(Access.SIGNED_IN)
    @Operation(summary = "Fit Crow-AMSAA to counts per interval, and project from their modes")
    public Grouped grouped(@Nullable CountsInput body) {
        CountsInput input = Api.required(body);
        refuseOver(input.intervals().size(), Limits.ROWS, "intervals");
        long modes = input.intervals().stream()
                .flatMap(one -> one.modes().stream())
                .map(CountsInput.OfMode::mode)
                .filter(Objects::nonNull)
                .distinct()
                .count();
        refuseOver((int) modes, Limits.MODES, "modes");
        CountsAssessment result = CountsAssessment.of(input);
        return new Grouped(result.fit().withNotes(result.notes()), result.projection(), result.ampmStein());
    }

    @POST
    @Path("calc/accelerated")
    @Allow(Access.SIGNED_IN)
    @Operation(summary = "Carry tests at raised temperatures to the use temperature")
    public Accelerated accelerated(Accelerated.@Nullable Input body) {
        int events = Api.required(body).levels().stream()
                .mapToInt(level -> level.events() == null ? 0 : level.events().size())
                .sum();
        refuseOver(events, Limits.ROWS, "events");
        return Accelerated.of(Api.required(body));
    }

    @POST
    @Path("calc/forecast")
    @Allow(Access.SIGNED_IN)
    @Operation(summary = "The chance of reaching a goal, by Growthline's own Bayesian model")
    public ForecastResult forecast(@Nullable AssessmentInput body) {
        return ForecastResult.of(evidence(body));
    }

    private static Evidence evidence(@Nullable AssessmentInput body) {
        refuseOver(Api.required(body).events().size(), Limits.ROWS, "events");
        Evidence evidence = Evidence.of(Api.required(body));
        refuseOver(evidence.modes().size(), Limits.MODES, "modes");
        return evidence;
    }

    static void refuseOver(int count, int limit, String things) {
        if (count > limit) {
            throw new TooLargeException(
                    Words.of("apiInput.calculatorLimit", Figures.exact(limit), things, Figures.exact(count)));
        }
    }
}
