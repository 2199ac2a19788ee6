package org.growthline.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.growthline.engine.Figures;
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
import org.growthline.program.scoring.ScoredProgram;
import org.growthline.web.database.Documents;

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
                .details(new Details("Node", plan.kind().usualUnit(), ""))
                .settings(Settings.USUAL)
                .metrics(List.of(Metric.first(1, new MetricDefinition(metric, List.of()), plan)))
                .modeEdits(ModeEdits.NONE)
                .logs(List.of())
                .dated(DatedRecord.EMPTY)
                .decisions(Decisions.NONE)
                .build();
    }

    /** With its first phase closed at this time. */
    public static ProgramState logged(ProgramState program, double end, String lines) {
        return logged(program, 1, end, lines, Annotations.CLOSED);
    }

    /** In the text, " / " ends a line. A log of trials lists every one. */
    public static ProgramState logged(
            ProgramState program, int phase, double end, String lines, Annotations annotations) {
        FailureLog log = LogFile.read(
                        lines.replace(" / ", "\n").getBytes(UTF_8),
                        ReadOptions.from(name -> name.equals("unlisted") ? List.of("exclude") : List.of()),
                        PhaseContext.of(ScoredProgram.of(program), phase, end))
                .log();
        return program.withLogs(List.of(new PhaseLog(phase, phase, 0, "log.csv", log, annotations)));
    }

    /** So many lines at even steps of time, to follow a heading. */
    public static String rows(int count, double from, double step, IntFunction<String> cells) {
        return IntStream.range(0, count)
                .mapToObj(i -> " / " + Figures.plain(from + step * i) + "," + cells.apply(i))
                .collect(Collectors.joining());
    }

    /** Every text of a section, or of a part of one. */
    public static String words(Object shown) {
        return Documents.write(shown).replace('\u00A0', ' ');
    }

    public static Analysis analysis(ProgramState program) {
        return ProgramAnalysis.of(program).metrics().get(0);
    }
}
