package org.growthline.web.transfer;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.growthline.engine.planning.Demonstration;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.planning.PlanInput;
import org.growthline.engine.planning.PlanModel;
import org.growthline.logs.ReadOptions;
import org.growthline.program.Words;
import org.growthline.program.commands.phases.ClosePhase;
import org.growthline.program.commands.plans.NewMetric;
import org.growthline.program.commands.plans.NewProgram;
import org.growthline.program.record.Details;
import org.growthline.program.record.decisions.FixesAtEnd;
import org.growthline.program.record.plans.MetricDefinition;
import org.growthline.program.record.plans.MetricKind;
import org.growthline.program.record.plans.PaceBuilder;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.program.record.plans.PlanDocumentBuilder;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.http.Pages;
import org.growthline.web.incidents.Answers;
import org.growthline.web.incidents.DatedKind;
import org.growthline.web.incidents.Intake;
import org.growthline.web.phases.PhaseEnds;
import org.growthline.web.report.Measure;
import org.growthline.web.store.Programs;
import org.growthline.web.uploads.SampleFiles;
import org.growthline.web.uploads.Uploads;
import org.jspecify.annotations.Nullable;

/** The sample programs, each added by one click. Their files go through the same reader as any upload. */
@Path("/samples")
public class SamplePages {
    private static final String REASON = Words.of("transfer.sampleReason");

    private final Programs programs;

    SamplePages(Programs programs) {
        this.programs = programs;
    }

    /** Example 1 of Crow (2015). The paper prints no fix delays; these reproduce its steps. */
    @POST
    @Path("network-node")
    @Allow(Access.SIGNED_IN)
    public Response networkNode() {
        PlanInput input = assuming(PlanModel.CROW_EXTENDED)
                .discoveryBeta(0.7)
                .goalMtbf(11.5)
                .designMargin(1.25)
                .phases(List.of(
                        new Phase("Phase 1", 400, 100), new Phase("Phase 2", 1500, 100), new Phase("Phase 3", 2700, 0)))
                .build();
        long id = create(
                "Network node (Crow 2015)",
                "hours",
                new NewMetric(MetricDefinition.MTBF, PlanDocument.of(input, null)));
        programs.change(id, change -> Uploads.put(change, 1, SampleFiles.read("network-node-phase-1.csv"), 400.0));
        return added(id);
    }

    /** Five simulated vehicles, with two metrics over one incident export and one meter report. */
    @POST
    @Path("vehicle")
    @Allow(Access.SIGNED_IN)
    public Response vehicle() {
        long id = create("Utility vehicle (simulated)", "miles", metric("MMBSA", List.of("System abort"), 425, 560));
        NewMetric second = metric("MMBEFF", List.of("System abort", "Essential function failure"), 330, 520);
        programs.change(id, change -> change.metrics().add(second));
        takeIn(id, DatedKind.meters(), "simulated-meters.csv", Answers.NONE);
        Answers chargeable = Answers.chargeable("Hardware", "Software");
        takeIn(id, DatedKind.export(), "simulated-incidents-april.csv", chargeable);
        takeIn(id, DatedKind.export(), "simulated-incidents-november.csv", chargeable);
        close(id, 1, LocalDate.of(2026, 3, 15));
        close(id, 2, LocalDate.of(2026, 7, 5));
        close(id, 3, LocalDate.of(2026, 11, 1));
        return added(id);
    }

    /** A simulated one-shot system, whose goal comes from a pass or fail operational test. */
    @POST
    @Path("missile")
    @Allow(Access.SIGNED_IN)
    public Response missile() {
        MetricKind kind = MetricKind.ONE_SHOT;
        Demonstration.Input test = new Demonstration.Input(kind.mtbf(0.75), 35.0, 0.8, 0.7, 0.1);
        PlanInput input = assuming(PlanModel.PM2)
                .initialMtbf(kind.mtbf(0.74))
                .goalMtbf(kind.test(test).goalMtbf())
                .phases(List.of(
                        new Phase("Engineering flights", 40, 4),
                        new Phase("Development test", 90, 4),
                        new Phase("Qualification", 150, 0)))
                .build();
        PlanDocument plan = PlanDocumentBuilder.builder(PlanDocument.of(kind, input, test.requiredMtbf()))
                .test(test)
                .goalFromTest(true)
                .build();
        long id = create("Guided missile (simulated)", Measure.TRIALS, new NewMetric(kind.usualMetric(), plan));
        programs.change(id, change -> Uploads.put(change, 1, SampleFiles.read("simulated-trials-1.csv"), null));
        programs.change(id, change -> Uploads.put(change, 2, SampleFiles.read("simulated-trials-2.csv"), null));
        return added(id);
    }

    private long create(String name, String unit, NewMetric metric) {
        return programs.create(new NewProgram(new Details(name, unit, ""), metric), REASON);
    }

    private void takeIn(long id, DatedKind<?> kind, String file, Answers answers) {
        programs.change(id, change -> Intake.put(change, kind, SampleFiles.read(file), ReadOptions.AUTOMATIC, answers));
    }

    private void close(long id, int phase, LocalDate end) {
        programs.change(id, change -> PhaseEnds.close(change, new ClosePhase(phase, end, FixesAtEnd.ALL, Map.of())));
    }

    private static NewMetric metric(String name, List<String> severities, double initial, double requirement) {
        Demonstration.Input test = new Demonstration.Input(requirement, 12_000.0, 0.8, 0.7, 0.1);
        PlanInput input = assuming(PlanModel.PM2)
                .initialMtbf(initial)
                .goalMtbf(Demonstration.of(test).goalMtbf())
                .phases(List.of(
                        new Phase("Contractor test", 10_000, 0),
                        new Phase("DT 1", 25_000, 0),
                        new Phase("DT 2", 40_000, 0),
                        new Phase("User test", 60_000, 0)))
                .build();
        List<PlanDocument.Pace> paces =
                List.of(pace(LocalDate.of(2026, 1, 5), 4, 4), pace(null, 5, 5), pace(null, 5, 6), pace(null, 5, 0));
        return new NewMetric(
                new MetricDefinition(name, severities),
                PlanDocumentBuilder.builder()
                        .kind(MetricKind.TIME)
                        .input(input)
                        .requirement(requirement)
                        .test(test)
                        .goalFromTest(true)
                        .paces(paces)
                        .defaultFixEffectiveness(null)
                        .actions(null)
                        .build());
    }

    private static PlanDocument.Pace pace(@Nullable LocalDate start, int vehicles, int pauseWeeks) {
        return PaceBuilder.builder()
                .startDate(start)
                .units(vehicles)
                .perWeek(250)
                .delayWeeks(null)
                .pauseWeeks(pauseWeeks)
                .build();
    }

    private static PlanInput.Builder assuming(PlanModel model) {
        return PlanInput.of(model).managementStrategy(0.95).fixEffectiveness(0.7);
    }

    private static Response added(long id) {
        return Pages.redirect(ProgramHeader.Tab.OVERVIEW.of(id, 1), Words.of("transfer.sampleAdded"));
    }
}
