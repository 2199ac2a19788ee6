package org.growthline.web.overview;

import static java.util.Objects.requireNonNull;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.extensions.Extension;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.growthline.engine.oneshot.OneShotPlan;
import org.growthline.engine.oneshot.Reliabilities;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.planning.PlanInput;
import org.growthline.engine.planning.PlanResult;
import org.growthline.program.ByName;
import org.growthline.program.Faults;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.program.commands.plans.NewMetric;
import org.growthline.program.commands.plans.NewProgram;
import org.growthline.program.record.Details;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.plans.MetricDefinition;
import org.growthline.program.record.plans.MetricKind;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.program.scoring.PhaseData;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.http.Api;
import org.growthline.web.report.Measure;
import org.growthline.web.store.Programs;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Programs and their metrics in the API. */
@Path(Api.ROOT)
@Extension(name = Api.PROFILE, value = "")
public class ProgramApi {
    private final Programs programs;
    private final ProgramList summaries;

    ProgramApi(Programs programs, ProgramList summaries) {
        this.programs = programs;
        this.summaries = summaries;
    }

    /** Without severities, it counts every one. */
    public record FirstMetric(
            @Nullable String name, @Nullable List<String> severities) {}

    @Schema(name = "NewProgram")
    public record ProgramBody(
            @Nullable String name,
            @Nullable String unit,
            @Nullable PlanInput plan,
            @Nullable Double requirement,
            @Nullable String marking,
            @Nullable FirstMetric metric,
            OneShotPlan.@Nullable Input oneShotPlan) {
        NewProgram command() {
            Faults faults = new Faults();
            Details details =
                    Details.checked(name, unit == null && oneShotPlan != null ? Measure.TRIALS : unit, marking, faults);
            MetricDefinition definition = metric == null
                    ? (oneShotPlan == null ? MetricKind.TIME : MetricKind.ONE_SHOT).usualMetric()
                    : MetricDefinition.checked(metric.name, metric.severities, "metric.", faults);
            PlanDocument checked = oneShotPlan != null
                    ? oneShot(oneShotPlan, plan, requirement, faults)
                    : NewMetric.checkedPlan(plan, requirement, details.unit(), faults);
            faults.done();
            return new NewProgram(details, new NewMetric(definition, requireNonNull(checked)));
        }
    }

    @Schema(name = "NewMetric")
    public record MetricBody(
            @Nullable String name,
            @Nullable List<String> severities,
            @Nullable PlanInput plan,
            @Nullable Double requirement,
            OneShotPlan.@Nullable Input oneShotPlan) {
        NewMetric command(ProgramState state) {
            Faults faults = new Faults();
            MetricDefinition definition = MetricDefinition.checked(name, severities, "", faults);
            PlanDocument checked = oneShotPlan != null
                    ? oneShot(NewMetric.overPhasesOf(state, oneShotPlan), plan, requirement, faults)
                    : NewMetric.checkedPlan(
                            plan == null ? null : NewMetric.overPhasesOf(state, plan, faults),
                            requirement,
                            state.details().unit(),
                            faults);
            if (oneShotPlan != null && checked != null) {
                NewMetric.overPhasesOf(state, checked.input(), faults);
            }
            faults.done();
            return new NewMetric(definition, requireNonNull(checked));
        }
    }

    /** The status and the goal are those of the program's worst metric. */
    public record ListedProgram(
            long id,
            String name,
            String unit,
            boolean archived,
            String status,
            double goalMtbf,
            String metric,
            @Nullable Double goalReliability) {}

    /** {@code state} is {@code planned}, {@code running} or {@code closed}. */
    @ByName
    public record PhaseState(
            String name,
            String state,
            double startTime,
            double endTime,
            @Nullable LocalDate endDate,
            @Nullable Integer failures,
            double plannedMtbf,
            @Nullable Double updatedMtbf,
            @Nullable Double plannedReliability) {}

    public record MetricView(int id, String name, List<String> severities, String status) {}

    @ByName
    public record ProgramView(
            long id,
            String name,
            String unit,
            String marking,
            boolean archived,
            String status,
            @Nullable Double requirement,
            int planVersion,
            PlanInput plan,
            PlanResult planResult,
            List<PhaseState> phases,
            List<MetricView> metrics,
            OneShotPlan.@Nullable Input oneShotPlan) {}

    @POST
    @Path("programs")
    @Allow(Access.SIGNED_IN)
    @ResponseStatus(201)
    @Operation(summary = "Create a program with its plan")
    public Api.Created create(@Nullable ProgramBody body) {
        return new Api.Created(programs.create(Api.required(body).command(), Words.of("overview.firstPlan")));
    }

    @POST
    @Path("programs/{id}/metrics")
    @Allow(Access.EDITOR)
    @ResponseStatus(201)
    @Operation(summary = "Add a metric, with its own severities, requirement and plan over the program's phases")
    public Api.Created addMetric(@RestPath long id, @Nullable MetricBody body) {
        return programs.changed(
                id,
                change ->
                        new Api.Created(change.metrics().add(Api.required(body).command(change.state()))));
    }

    @GET
    @Path("programs")
    @Allow(Access.SIGNED_IN)
    @Operation(summary = "List the programs that you have a role in")
    public List<ListedProgram> list() {
        return summaries.mine().stream()
                .map(s -> new ListedProgram(
                        s.id(),
                        s.name(),
                        s.measure().unit(),
                        s.archived(),
                        s.status().id(),
                        s.goal(),
                        s.measure().metric(),
                        reliability(s.measure().kind(), s.goal())))
                .toList();
    }

    @GET
    @Path("programs/{id}")
    @Allow(Access.VIEWER)
    @Operation(summary = "One program, with its metrics, and one metric's plan and phases")
    @Parameter(name = "metric", in = ParameterIn.QUERY, description = Api.METRIC)
    public ProgramView one(@RestPath long id) {
        ProgramAnalysis program = programs.program(id);
        Analysis analysis = programs.shown(program);
        Details details = program.state().details();
        return ProgramViewBuilder.builder()
                .id(id)
                .name(details.name())
                .unit(details.unit())
                .marking(details.marking())
                .archived(program.state().archived())
                .status(analysis.status().id())
                .requirement(Optional.ofNullable(analysis.metric().plan().requirement())
                        .map(analysis.kind()::shown)
                        .orElse(null))
                .planVersion(analysis.metric().version())
                .plan(analysis.metric().plan().input())
                .planResult(analysis.plan().result())
                .phases(analysis.phases().stream()
                        .map(phase -> view(analysis, phase))
                        .toList())
                .metrics(program.metrics().stream()
                        .map(one -> new MetricView(
                                one.metric().id(),
                                one.metric().name(),
                                one.metric().definition().severities(),
                                one.status().id()))
                        .toList())
                .oneShotPlan(analysis.kind() == MetricKind.ONE_SHOT ? asOneShot(analysis.plan()) : null)
                .build();
    }

    private static @Nullable PlanDocument oneShot(
            OneShotPlan.Input input, @Nullable PlanInput other, @Nullable Double requirement, Faults faults) {
        if (other != null) {
            faults.fail("plan", Words.of("overview.twoPlans"));
        }
        return NewMetric.checkedOneShotPlan(input, requirement, faults);
    }

    private static OneShotPlan.Input asOneShot(Plan plan) {
        return new OneShotPlan.Input(
                Reliabilities.of(plan.initialMtbf()),
                Reliabilities.of(plan.goalMtbf()),
                plan.managementStrategy(),
                plan.fixEffectiveness(),
                NewMetric.inTrials(plan.timeline().phases()));
    }

    private static PhaseState view(Analysis analysis, PhaseData phase) {
        FailureLog log = phase.log();
        return PhaseStateBuilder.builder()
                .name(phase.name())
                .state(phase.state().name().toLowerCase(Locale.ROOT))
                .startTime(phase.startTime())
                .endTime(log == null ? phase.endTime() : log.endTime())
                .endDate(phase.closed() ? phase.lastDay() : null)
                .failures(log == null ? null : log.failures())
                .plannedMtbf(analysis.course().step(phase.number() - 1))
                .updatedMtbf(analysis.updatedStep(phase.number() - 1))
                .plannedReliability(
                        reliability(analysis.kind(), analysis.course().step(phase.number() - 1)))
                .build();
    }

    /** For the fields that only a one-shot program fills. */
    private static @Nullable Double reliability(MetricKind kind, double level) {
        return kind == MetricKind.ONE_SHOT ? kind.shown(level) : null;
    }
}
