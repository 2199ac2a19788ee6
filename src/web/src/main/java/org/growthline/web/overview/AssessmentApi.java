package org.growthline.web.overview;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.extensions.Extension;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.growthline.engine.oneshot.OneShotProjection;
import org.growthline.engine.oneshot.OneShotStanding;
import org.growthline.engine.oneshot.OneShotTracking;
import org.growthline.engine.oneshot.Reliabilities;
import org.growthline.engine.projection.Ampm;
import org.growthline.engine.projection.AmpmStein;
import org.growthline.engine.projection.Assessment;
import org.growthline.engine.projection.Evaluation;
import org.growthline.engine.projection.Projection;
import org.growthline.engine.tracking.GroupedFit;
import org.growthline.engine.tracking.MtbfEstimate;
import org.growthline.engine.tracking.Tracking;
import org.growthline.program.ByName;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.TimeResults;
import org.growthline.program.analysis.TrackingResult;
import org.growthline.program.analysis.TrialProjection;
import org.growthline.program.analysis.TrialResults;
import org.growthline.program.findings.status.MetricStatus;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.http.Api;
import org.growthline.web.report.EngineText;
import org.growthline.web.report.Measure;
import org.growthline.web.store.Programs;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** A metric's results in the API. */
@Path(Api.ROOT)
@Extension(name = Api.PROFILE, value = "")
// Generated clients take a class name from the tag.
@Tag(name = "Program Api")
public class AssessmentApi {
    private final Programs programs;

    AssessmentApi(Programs programs) {
        this.programs = programs;
    }

    /** The calculator's answer over the closed phases, with the status. With counts, {@code grouped} holds the fit in place of {@code tracking}. */
    @ByName
    public record ProgramAssessment(
            String metric,
            String status,
            String summary,
            double endTime,
            int failures,
            double confidence,
            @Nullable Double demonstratedMtbf,
            @Nullable Double demonstratedMtbfLower,
            @Nullable Double demonstratedMtbfUpper,
            @Nullable Double demonstratedMtbfOneSidedLower,
            boolean constantRate,
            @Nullable Tracking tracking,
            @Nullable GroupedFit grouped,
            @Nullable Projection projection,
            @Nullable Projection actualProjection,
            @Nullable Ampm ampm,
            @Nullable AmpmStein ampmStein,
            @Nullable TrialAssessment oneShot,
            List<String> notes) {}

    /**
     * A one-shot system's results, as reliabilities.
     *
     * @param tracking null without a trend; the reliability is then the share of the trials that succeeded
     * @param projection from the last closed phase, against {@code targetReliability}: the plan's next step, or after the last phase its goal
     */
    public record TrialAssessment(
            int trials,
            int failedTrials,
            double reliability,
            double reliabilityLower,
            double reliabilityUpper,
            @Nullable OneShotTracking tracking,
            @Nullable OneShotProjection projection,
            @Nullable Double targetReliability) {
        static TrialAssessment of(TrackingResult closed, Optional<OneShotStanding> standing) {
            Function<@Nullable Double, Double> shown = mtbf -> mtbf == null ? 1 : Reliabilities.of(mtbf);
            MtbfEstimate estimate = closed.demonstrated();
            return new TrialAssessment(
                    (int) closed.time(),
                    closed.failures(),
                    shown.apply(estimate.mtbf()),
                    shown.apply(estimate.lower()),
                    shown.apply(estimate.upper()),
                    closed.trend(),
                    standing.map(OneShotStanding::projection).orElse(null),
                    standing.map(OneShotStanding::target).orElse(null));
        }
    }

    @GET
    @Path("programs/{id}/assessment")
    @Allow(Access.VIEWER)
    @Operation(summary = "A metric's assessment over the closed phases, and its status")
    @Parameter(name = "metric", in = ParameterIn.QUERY, description = Api.METRIC)
    public ProgramAssessment assessment(@RestPath long id) {
        Analysis analysis = programs.analysis(id);
        Measure measure = Measure.of(analysis);
        MetricStatus status = MetricStatus.of(analysis);
        // The answer has fields of its own for each kind of result.
        Optional<TrialResults> trials =
                analysis.results() instanceof TrialResults byTrial ? Optional.of(byTrial) : Optional.empty();
        Optional<Assessment> result = analysis.results() instanceof TimeResults byTime
                ? byTime.evaluation().map(Evaluation::assessment)
                : Optional.empty();
        Optional<TrackingResult> closed = analysis.results().closed();
        Optional<MtbfEstimate> shown = closed.filter(any -> trials.isEmpty()).map(TrackingResult::demonstrated);
        List<String> own = result.map(Assessment::notes)
                .or(() -> closed.map(counts -> Stream.concat(
                                Stream.ofNullable(counts.obstacle()).map(measure::say),
                                analysis.results().status().isPresent()
                                        ? Stream.empty()
                                        : Stream.of(measure.say(MetricStatus.obstacle(analysis))))
                        .toList()))
                .orElse(List.of(measure.words("overview.noPhaseIsClosedYet")));
        return ProgramAssessmentBuilder.builder()
                .metric(measure.metric())
                .status(status.status().id())
                .summary(measure.say(Stream.concat(Stream.of(status.headline()), Stream.ofNullable(status.remedy()))
                                .toList())
                        .replace('\u00A0', ' '))
                .endTime(analysis.closedTime())
                .failures(closed.map(TrackingResult::failures).orElse(0))
                .confidence(analysis.settings().confidence())
                .demonstratedMtbf(shown.map(MtbfEstimate::mtbf).orElse(null))
                .demonstratedMtbfLower(shown.map(MtbfEstimate::lower).orElse(null))
                .demonstratedMtbfUpper(shown.map(MtbfEstimate::upper).orElse(null))
                .demonstratedMtbfOneSidedLower(
                        shown.map(MtbfEstimate::oneSidedLower).orElse(null))
                .constantRate(closed.map(TrackingResult::constantRate).orElse(true))
                .tracking(result.map(Assessment::tracking).orElse(null))
                .grouped(closed.map(TrackingResult::fit).orElse(null) instanceof GroupedFit fit ? fit : null)
                .projection(result.map(Assessment::projection).orElse(null))
                .actualProjection(result.map(Assessment::actualProjection).orElse(null))
                .ampm(result.map(Assessment::ampm).orElse(null))
                .ampmStein(result.map(Assessment::ampmStein).orElse(null))
                .oneShot(trials.flatMap(byTrial -> closed.map(one ->
                                TrialAssessment.of(one, byTrial.projection().map(TrialProjection::standing))))
                        .orElse(null))
                .notes(Stream.concat(
                                own.stream().map(note -> EngineText.inTermsOf(measure, note)),
                                Stream.concat(status.warnings().stream(), analysis.ledger().notes().stream())
                                        .map(measure::say))
                        .distinct()
                        .toList())
                .build();
    }
}
