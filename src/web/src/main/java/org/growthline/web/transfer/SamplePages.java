package org.growthline.web.transfer;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import org.growthline.engine.planning.Demonstration;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.planning.PlanInput;
import org.growthline.engine.planning.PlanModel;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.http.Pages;
import org.growthline.web.logs.Choices;
import org.growthline.web.program.Annotations;
import org.growthline.web.program.Details;
import org.growthline.web.program.PlanDocument;
import org.growthline.web.program.PlanDocument.Pace;
import org.growthline.web.program.ProgramHeader;
import org.growthline.web.program.Programs;
import org.growthline.web.testdata.SampleFiles;
import org.growthline.web.testdata.Uploads;

/** The sample programs, each added by one click. Their logs go through the same reader as any upload. */
@Path("/samples")
public class SamplePages {
    private final Programs programs;

    SamplePages(Programs programs) {
        this.programs = programs;
    }

    /** Example 1 of Crow (2015). The paper prints no fix delays; these reproduce its steps. */
    @POST
    @Path("network-node")
    @Allow(Access.SIGNED_IN)
    public Response networkNode() {
        PlanInput input = crow().goalMtbf(11.5)
                .designMargin(1.25)
                .phases(List.of(
                        new Phase("Phase 1", 400, 100), new Phase("Phase 2", 1500, 100), new Phase("Phase 3", 2700, 0)))
                .build();
        return add(
                new Details("Network node (Crow 2015)", "hours", ""),
                PlanDocument.of(input, null),
                "network-node-phase-",
                List.of(400.0));
    }

    @POST
    @Path("vehicle")
    @Allow(Access.SIGNED_IN)
    public Response vehicle() {
        Demonstration.Input test = new Demonstration.Input(160.0, 4000.0, 0.8, 0.7, 0.1);
        PlanInput input = crow().initialMtbf(107.0)
                .goalMtbf(Demonstration.of(test).goalMtbf())
                .phases(List.of(
                        new Phase("Contractor test", 4000, 500),
                        new Phase("DT 1", 10_000, 1000),
                        new Phase("DT 2", 18_000, 1000),
                        new Phase("User test", 24_000, 1000),
                        new Phase("DT 3", 32_000, 1000)))
                .build();
        List<Pace> paces = List.of(
                new Pace(LocalDate.of(2026, 1, 12), 2, 250, 1.0, 4),
                new Pace(null, 2, 250, 2.0, 6),
                new Pace(null, 4, 250, 1.0, 8),
                new Pace(null, 4, 250, 1.0, 6),
                new Pace(null, 4, 250, 1.0, 0));
        return add(
                new Details("Utility vehicle (simulated)", "miles", ""),
                new PlanDocument(input, test.requiredMtbf(), test, true, paces, null),
                "simulated-vehicle-phase-",
                List.of(4000.0, 10_000.0, 18_000.0));
    }

    private static PlanInput.Builder crow() {
        return PlanInput.of(PlanModel.CROW_EXTENDED)
                .managementStrategy(0.95)
                .fixEffectiveness(0.7)
                .discoveryBeta(0.7);
    }

    private Response add(Details details, PlanDocument plan, String files, List<Double> ends) {
        long id = programs.create(details, change -> change.savePlan(plan, "The sample's plan"));
        for (int i = 0; i < ends.size(); i++) {
            int phase = i + 1;
            programs.change(
                    id,
                    change -> Uploads.put(
                            change,
                            phase,
                            SampleFiles.read(files + phase + ".csv"),
                            Choices.AUTOMATIC,
                            ends.get(phase - 1),
                            Annotations.CLOSED));
        }
        return Pages.redirect(ProgramHeader.Tab.OVERVIEW.of(id), "The sample is added. It is yours to change.");
    }
}
