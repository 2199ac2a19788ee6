package org.growthline.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.growthline.engine.planning.ModelParameter;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.planning.PlanInput;
import org.growthline.engine.planning.PlanModel;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.plain.LogFile;
import org.growthline.logs.plain.PhaseContext;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.program.record.Details;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.ProgramStateBuilder;
import org.growthline.program.record.Settings;
import org.growthline.program.record.decisions.Decisions;
import org.growthline.program.record.incidents.DatedRecord;
import org.growthline.program.record.logs.Annotations;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.logs.PhaseLog;
import org.growthline.program.record.modes.ModeEdits;
import org.growthline.program.record.plans.Metric;
import org.growthline.program.record.plans.MetricDefinition;
import org.growthline.program.record.plans.PlanDocument;

/** Programs that no database holds, for testing reports without the server. */
public final class InMemory {
    private InMemory() {}

    /** The network node's plan of Crow (2015). */
    public static PlanInput.Builder node() {
        return node(PlanModel.CROW_EXTENDED);
    }

    public static PlanInput.Builder node(PlanModel model) {
        PlanInput.Builder input = PlanInput.of(model);
        model.definition().parameters().stream()
                .filter(parameter -> parameter.role() == ModelParameter.Role.REQUIRED)
                .forEach(parameter -> input.parameter(parameter.name(), parameter.typical()));
        return input.initialMtbf(model == PlanModel.HANDBOOK ? 4.815625 : null)
                .shape(model == PlanModel.GAMMA_EOS ? 1.0 : null)
                .goalMtbf(11.5)
                .designMargin(1.25)
                .managementStrategy(0.95)
                .fixEffectiveness(0.7)
                .discoveryBeta(0.7)
                .phases(List.of(new Phase("", 400, 100), new Phase("", 1500, 100), new Phase("", 2700, 0)));
    }

    /** In hours, with one metric and no data. */
    public static ProgramState program(String metric, PlanDocument plan) {
        return ProgramStateBuilder.builder()
                .id(1)
                .revision(1)
                .archived(false)
                .details(new Details("Node", "hours", ""))
                .settings(Settings.USUAL)
                .metrics(List.of(Metric.first(1, new MetricDefinition(metric, List.of()), plan)))
                .modeEdits(ModeEdits.NONE)
                .logs(List.of())
                .dated(DatedRecord.EMPTY)
                .decisions(Decisions.NONE)
                .build();
    }

    /** With its first phase closed at this time. In the text, " / " ends a line. */
    public static ProgramState logged(ProgramState program, double end, String lines) {
        FailureLog log = LogFile.read(
                        lines.replace(" / ", "\n").getBytes(UTF_8), ReadOptions.AUTOMATIC, PhaseContext.firstPhase(end))
                .log();
        return program.withLogs(List.of(new PhaseLog(1, 1, 0, "log.csv", log, Annotations.CLOSED)));
    }

    public static Analysis analysis(ProgramState program) {
        return ProgramAnalysis.of(program).metrics().get(0);
    }
}
