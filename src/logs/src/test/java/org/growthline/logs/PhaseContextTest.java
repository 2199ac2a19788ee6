package org.growthline.logs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.planning.PlanInput;
import org.growthline.engine.planning.PlanModel;
import org.growthline.engine.projection.Classification;
import org.growthline.logs.plain.LogFile;
import org.growthline.logs.plain.PhaseContext;
import org.growthline.program.record.Details;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.ProgramStateBuilder;
import org.growthline.program.record.Settings;
import org.growthline.program.record.decisions.Decisions;
import org.growthline.program.record.incidents.DatedRecord;
import org.growthline.program.record.logs.Annotations;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.logs.PhaseLog;
import org.growthline.program.record.modes.ModeEdit;
import org.growthline.program.record.modes.ModeEdits;
import org.growthline.program.record.plans.Metric;
import org.growthline.program.record.plans.MetricDefinition;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.program.scoring.ScoredProgram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a stored first phase means for the reading of later ones. The plan's phases end at 400, 1,500 and 2,700 hours. */
class PhaseContextTest {
    private static final String FIRST = "Time,Class,Mode / 10,BD,Pump / 50,,Valve / 90,A,Lamp / 200,BD,pump";

    private static ProgramState program(ModeEdits edits) {
        PlanInput plan = PlanInput.of(PlanModel.PM2)
                .initialMtbf(50.0)
                .goalMtbf(80.0)
                .managementStrategy(0.95)
                .fixEffectiveness(0.7)
                .phases(List.of(new Phase("", 400, 0), new Phase("", 1500, 0), new Phase("", 2700, 0)))
                .build();
        FailureLog first = LogFile.read(Logs.text(FIRST), ReadOptions.AUTOMATIC, PhaseContext.firstPhase(400.0))
                .log();
        return ProgramStateBuilder.builder()
                .id(1)
                .revision(1)
                .archived(false)
                .details(new Details("Node", "hours", ""))
                .settings(Settings.USUAL)
                .metrics(List.of(Metric.first(1, new MetricDefinition("MTBF", List.of()), PlanDocument.of(plan, null))))
                .modeEdits(edits)
                .logs(List.of(new PhaseLog(1, 1, 0, "log.csv", first, Annotations.CLOSED)))
                .dated(DatedRecord.EMPTY)
                .decisions(Decisions.NONE)
                .build();
    }

    private static String second(ProgramState program, String lines) {
        return Logs.outcome(Logs.text(lines), "", PhaseContext.of(ScoredProgram.of(program), 2, 1500.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Time,Class,Mode / 450,,PUMP|450 BD Pump; end 1500
            Time,Class,Mode / 450,BD,Lamp|refused 2
            Time,Event,Mode / 450,I,Pump|450 fix BD Pump; end 1500
            Time,Event,Mode / 450,I,Fan|refused 2
            Time / 10 / 50 / 90 / 200 / 450|450; end 1500
            """)
    void aLaterLogIsReadAgainstTheStoredRowsAndModes(String lines, String expected) {
        assertThat(second(program(ModeEdits.NONE), lines)).isEqualTo(expected);
    }

    @Test
    void aClassThatWasSetOnThePageOverrulesTheEarlierFile() {
        ModeEdits edits = ModeEdits.NONE.with(Map.of("lamp", ModeEdit.NONE.withClassification(Classification.BD)));
        assertThat(second(program(edits), "Time,Class,Mode / 450,BD,Lamp")).isEqualTo("450 BD Lamp; end 1500");
    }

    @Test
    void theEarlierFailuresAreKnownOnlyIfEveryEarlierPhaseHasItsLog() {
        ScoredProgram program = ScoredProgram.of(program(ModeEdits.NONE));
        assertThat(Stream.of(1, 2, 3)
                        .map(phase -> PhaseContext.of(program, phase, null).earlierFailures()))
                .containsExactly(0, 4, null);
    }

    @Test
    void aFileCoveringSeveralPhasesIsNotOfferedASplitInATestThatStandsAlone() {
        byte[] file = Logs.text("Time,Phase / 10,DT1 / 20,DT1 / 30,DT2");
        assertThat(LogFile.reader(file, PhaseContext.firstPhase(50.0))
                        .preview(ReadOptions.AUTOMATIC)
                        .notes())
                .anyMatch(note -> note.contains("split"));
        assertThat(LogFile.reader(file, PhaseContext.separateTest(50.0, "hours"))
                        .preview(ReadOptions.AUTOMATIC)
                        .notes())
                .anyMatch(note -> note.contains("this one test"))
                .noneMatch(note -> note.contains("split"));
    }
}
