package org.growthline.program.commands.phases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.growthline.program.Office.faults;

import java.util.List;
import java.util.Map;
import org.growthline.engine.projection.Classification;
import org.growthline.program.Faults;
import org.growthline.program.Logs;
import org.growthline.program.Office;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.decisions.FixesAtEnd;
import org.growthline.program.record.logs.Annotations;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.plans.MetricKind;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.program.scoring.ScoredProgram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The first log's rows are on lines 2 to 5. Every expected value is read off the rows by hand. */
class UploadLogTest {
    private static final String FIRST = "10 BD Pump, 50 BD Valve, 90 A Lamp, 200 BD Pump";
    private static final FixesAtEnd BUT_VALVE = new FixesAtEnd(true, List.of("valve"));

    private final Office office = new Office(400, 1500, 2700).log(1, 400, FIRST);

    private static UploadLogBuilder upload(double end, String rows) {
        return UploadLogBuilder.builder(UploadLog.closing(1, Logs.times(0, end, rows)))
                .keepRowEdits(true);
    }

    private UploadLog.Uploaded run(UploadLogBuilder upload) {
        ScoredProgram before = office.scored();
        UploadLog.Uploaded uploaded =
                upload.build().in(before, number -> before.phase(number).fixes());
        office.state = uploaded.followed().after().with(uploaded.overruled().edits());
        return uploaded;
    }

    @Test
    void aSplitGivesEachPhaseItsRowsAndOnlyTheLastOneRunsOrTakesTheAnswer() {
        office.fixesAtEnd(1, BUT_VALVE);
        List<UploadLog.Part> parts = run(upload(900, FIRST + ", 380 BD Fan, 700 BD Belt")
                        .splitAt(List.of(380.0, 900.0))
                        .running(true)
                        .fixes(new FixAnswer.Given(FixesAtEnd.NONE)))
                .parts();
        assertThat(parts)
                .extracting(
                        UploadLog.Part::phase,
                        part -> part.log().startTime(),
                        part -> part.log().endTime(),
                        part -> part.log().failures(),
                        UploadLog.Part::annotations)
                .containsExactly(
                        tuple(1, 0.0, 380.0, 5, new Annotations(false, BUT_VALVE, List.of())),
                        tuple(2, 380.0, 900.0, 1, new Annotations(true, FixesAtEnd.NONE, List.of())));
    }

    @ParameterizedTest
    @CsvSource({",900,endTime", "400,900,endTime", "900,900,end3", "900,,end3"})
    void theEndsOfASplitAreAllGivenAndRiseFromThePhasesStart(Double second, Double third, String field) {
        assertThat(faults(() -> UploadLog.checkedEnds(
                        office.scored(), 2, 3, name -> name.equals("endTime") ? second : third, new Faults())))
                .containsExactly(field);
    }

    @Test
    void soundEndsAreTakenInTheOrderOfTheirPhases() {
        assertThat(UploadLog.checkedEnds(
                        office.scored(), 2, 3, Map.of("endTime", 900.0, "end3", 2000.0)::get, new Faults()))
                .containsExactly(900.0, 2000.0);
    }

    @Test
    void aPhaseWithIncidentsTakesNoPlainLog() {
        Office dated = new Office(400, 1500).meters("A", 0, 0, 10, 100).incidents("R1 5 A 50");
        UploadLog.requireNoIncidents(dated.scored().phase(2));
        assertThat(faults(() -> UploadLog.requireNoIncidents(dated.scored().phase(1))))
                .containsExactly("phase");
    }

    @Test
    void rowEditsCarryOverToTheSameRowsOnWhicheverLineTheyNowStand() {
        office.correct(1, 4, "90 A Lamp", 1, true)
                .correct(1, 3, "55 BD Valve", 1, false)
                .correct(1, 0, "300 BD Pump", 1, false);
        UploadLog.Uploaded uploaded = run(upload(400, "3 A Fuse, 5 A Fuse, 10 BD Pump, 90 A Lamp, 200 BD Pump"));
        assertThat(uploaded.droppedEdits()).isEqualTo(1);
        assertThat(uploaded.last().annotations().rowEdits())
                .extracting(edit -> edit.row().line())
                .containsExactly(5, -1);
        assertThat(office.times(1)).containsExactly(3.0, 5.0, 10.0, 200.0, 300.0);
    }

    @ParameterizedTest
    @CsvSource({"400,'10 BD Pump, 300 BD Pump'", "250,10 BD Pump"})
    void anAddedRowIsDroppedOnceTheFileHasItOrEndsBeforeIt(double end, String rows) {
        office.correct(1, 0, "300 BD Pump", 1, false);
        assertThat(run(upload(end, rows)).droppedEdits()).isEqualTo(1);
    }

    @Test
    void anEditFollowsARowWhoseModeIsRenamed() {
        office.correct(1, 2, "25 BD Pump", 1, false);
        run(upload(400, FIRST.replace("Pump", "Rotor")));
        assertThat(office.mode("rotor"))
                .extracting(ScoredMode::failures, ScoredMode::firstTime)
                .containsExactly(2, 25.0);
    }

    @Test
    void noEditCarriesOverToCountsOrIfTheUserDropsThem() {
        ProgramState edited = office.correct(1, 4, "90 A Lamp", 1, true).state;
        assertThat(run(upload(400, FIRST).keepRowEdits(false)).droppedEdits()).isEqualTo(1);
        office.state = edited;
        assertThat(run(upload(400, FIRST).log(Logs.counts(0, "1 90 A Lamp, 3 400")))
                        .droppedEdits())
                .isEqualTo(1);
    }

    @Test
    void withNoWordOnFixesAllGoInButThoseLeftOpenOneByOne() {
        UploadLogBuilder again = upload(400, FIRST).fixes(new FixAnswer.AllButLeftOpen());
        office.fixesAtEnd(1, BUT_VALVE);
        assertThat(run(again).last().annotations().fixes()).isEqualTo(BUT_VALVE);
        office.fixesAtEnd(1, FixesAtEnd.NONE);
        assertThat(run(again).last().annotations().fixes()).isEqualTo(FixesAtEnd.ALL);
    }

    @Test
    void aTrialThatFailedInTwoModesIsOneFailure() {
        UploadLog.Part part =
                new UploadLog.Part(1, Logs.times(0, 40, "3 BD Fin, 3 A Fuse, 9 BD Fin"), Annotations.CLOSED);
        assertThat(part.failures(MetricKind.ONE_SHOT)).isEqualTo(2);
        assertThat(part.failures(MetricKind.TIME)).isEqualTo(3);
    }

    @Test
    void rowsAreComparedByTimeAndModeAndEachIsMatchedOnce() {
        FailureLog was = Logs.times(0, 400, FIRST);
        FailureLog will = Logs.times(0, 400, "10 BD PUMP, 10 BD Pump, 50 A Valve, 91 A Lamp");
        // The second failure at 10 and the one at 91 are new; those at 90 and 200 are gone.
        assertThat(List.of(LogComparison.missing(will, was), LogComparison.missing(was, will)))
                .containsExactly(2L, 2L);
    }

    @Test
    void whatWasSetOnThePageIsListedOnceWhereTheFileDiffers() {
        office.edit(scoring -> {
            scoring.classify(office.mode("lamp"), Classification.BD);
            scoring.assess(office.mode("pump"), 0.6, "fef");
            scoring.assess(office.mode("valve"), 0.5, "fef");
        });
        FailureLog log = Logs.times(0, 400, "10 BD Pump 0.8, 50 BD Valve 0.5, 90 A Lamp, 200 BD Pump");
        assertThat(LogComparison.disagreements(
                        log, office.state.modeEdits(), office.scored().ledger().aliases()))
                .containsExactly(
                        new LogComparison.Disagreement("Pump", "Fix effectiveness", "0.6", "0.8"),
                        new LogComparison.Disagreement("Lamp", "Class", "BD", "A"));
    }
}
