package org.growthline.web.overview;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.planning.PlanInput;
import org.growthline.engine.planning.PlanModel;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.decisions.FixesAtEnd;
import org.growthline.program.record.logs.Annotations;
import org.growthline.program.record.plans.MetricKind;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.web.InMemory;
import org.growthline.web.forecast.Forecasts;
import org.growthline.web.report.Section;
import org.growthline.web.uploads.SampleFiles;
import org.junit.jupiter.api.Test;

/** That the findings on a status reach it in words. The program module's tests show that they are right. */
class OverviewReportTest {
    private static final ProgramState IN_HOURS =
            InMemory.program("MTBF", PlanDocument.of(InMemory.node().build(), null));
    private static final ProgramState ONE_SHOT = InMemory.program(
            "Reliability",
            PlanDocument.of(
                    MetricKind.ONE_SHOT,
                    PlanInput.of(PlanModel.PM2)
                            .initialMtbf(MetricKind.ONE_SHOT.mtbf(0.8))
                            .goalMtbf(MetricKind.ONE_SHOT.mtbf(0.9))
                            .managementStrategy(0.95)
                            .fixEffectiveness(0.7)
                            .phases(List.of(new Phase("", 14, 0), new Phase("", 68, 0), new Phase("", 100, 0)))
                            .build(),
                    null));
    private static final Annotations RUNNING = new Annotations(true, FixesAtEnd.NONE, List.of());

    private static String status(ProgramState program) {
        return InMemory.words(
                OverviewReport.status(InMemory.analysis(program), true).build());
    }

    private static ProgramState nodeAt1000(String rows, Annotations annotations) {
        ProgramState node = InMemory.logged(
                IN_HOURS,
                400,
                new String(SampleFiles.read("network-node-phase-1.csv").content(), UTF_8));
        return InMemory.logged(node, 2, 1000, "Time,Class,Mode" + rows, annotations);
    }

    @Test
    void withEveryModeFixableTheFixesAreBlamedAndNotTheAModes() {
        ProgramState first =
                InMemory.logged(IN_HOURS, 400, "Time,Class,Mode" + InMemory.rows(84, 3, 4.7, i -> "BD,m" + i % 12));
        ProgramState both = InMemory.logged(
                first,
                2,
                1500,
                "Time,Class,Mode" + InMemory.rows(190, 403, 5.7, i -> "BD,m" + i % 12),
                Annotations.CLOSED);
        assertThat(status(both) + OverviewReport.headline(InMemory.analysis(both)))
                .contains("leading cause is that the fixes remove less")
                .doesNotContain("no fix planned");
    }

    /** An independent program gives 39 to 71 failures by 1,000 hours, with every open fix in. */
    @Test
    void aRunningPhaseIsSaidToBeWithinItsForecastOrOutsideIt() {
        assertThat(status(nodeAt1000(
                        InMemory.rows(40, 405, 14, i -> "A,1") + InMemory.rows(15, 410, 39, i -> "BD,new" + i),
                        RUNNING)))
                .containsPattern(
                        "So far Phase 2 has had 55 failures and 15 new modes.* were (3[7-9]|4[01]) to (6[89]|7[0-4])");
        String tooMany = InMemory.rows(140, 405, 4, i -> "A,1");
        Section outside = OverviewReport.status(InMemory.analysis(nodeAt1000(tooMany, RUNNING)), true)
                .build();
        assertThat(InMemory.words(outside.warnings()))
                .contains("Phase 2 is outside its forecast, with more failures than expected");
        assertThat(outside.badge().text() + outside.lead()).contains("On track", "The forecast disagrees");
        assertThat(InMemory.words(new Forecasts()
                        .of(InMemory.analysis(nodeAt1000(tooMany, Annotations.CLOSED)))
                        .section()
                        .tables()))
                .containsPattern("beforehand.*Phase 2.*600.*140.*More failures");
    }

    @Test
    void whatAOneShotStatusCannotShowIsSaidBesideIt() {
        assertThat(status(InMemory.logged(ONE_SHOT, 44, "Configuration,Trials,Failures / A,20,0 / B,21,0 / C,3,3")))
                .contains("The latest 3 trials had 3 failures");
        assertThat(status(InMemory.logged(
                        ONE_SHOT, 200, "Result,Mode,Class,FEF / Success" + " / Failure,Fuze,BD,1".repeat(199))))
                .contains("had 199 failures in 200 trials", "which the test has passed");
    }

    /** 0.1^(1/5) = 0.631. */
    @Test
    void trialsWithoutAFailureOrWithoutASuccessSayWhyTheyGiveNoProjection() {
        assertThat(status(InMemory.logged(ONE_SHOT, 5, "Trial,Result" + InMemory.rows(5, 1, 1, i -> "Success"))))
                .contains("Too close to call", "no failure in 5 trials", "0.631 or more");
        assertThat(status(InMemory.logged(
                        ONE_SHOT, 2, "Trial,Result,Mode,Class / 1,Failure,Fuze,BD / 2,Failure,Fuze,BD")))
                .contains("At risk", "With no success, no fix can be credited");
    }
}
