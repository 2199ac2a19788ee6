package org.growthline.program.record.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.growthline.program.Office.faults;

import java.util.List;
import java.util.Map;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.Event;
import org.growthline.engine.tracking.Interval;
import org.growthline.program.Logs;
import org.growthline.program.record.incidents.Caption;
import org.growthline.program.record.plans.MetricDefinition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailureLogTest {
    private static Row row(double time, Event.Kind kind, String mode, String severity) {
        return new Row(
                1,
                time,
                kind,
                Classification.BD,
                mode,
                null,
                ParticularsBuilder.builder(Particulars.NONE).severity(severity).build());
    }

    @Test
    void aMetricSeesAFixOnlyOnceItHasCountedItsMode() {
        List<Row> rows = List.of(
                row(1, Event.Kind.F, "Pump", "Minor"),
                row(2, Event.Kind.F, "Lamp", "Minor"),
                row(3, Event.Kind.I, "Pump", ""),
                row(4, Event.Kind.I, "Lamp", ""),
                row(5, Event.Kind.F, "Fan", ""),
                row(6, Event.Kind.F, "Pump", "abort"));
        FailureLog log = new FailureLog(0, 10, rows, List.of(), Map.of(), List.of(), false);
        assertThat(log.countedIn(new MetricDefinition("MTBSA", List.of("Abort")))
                        .events())
                .containsExactlyInAnyOrder(
                        Event.failure(5, Classification.BD, "Fan"),
                        Event.failure(6, Classification.BD, "Pump"),
                        Event.fix(6, "Pump"));
        assertThat(log.countedIn(MetricDefinition.MTBF).events()).isEqualTo(log.events());
    }

    private static List<Double> times(FailureLog log) {
        return log.rows().stream().map(Row::time).toList();
    }

    @Test
    void anIntervalsTotalTakesInTheFailuresThatNameTheirMode() {
        FailureLog log = Logs.counts(0, "2 100, 3 100 BD Pump, 0 200, 1 300 A Lamp");
        assertThat(log.totals()).containsExactly(new Interval(100, 5), new Interval(200, 0), new Interval(300, 1));
        assertThat(log.failures()).isEqualTo(6);
    }

    @Test
    void aTrialFailsOnceWhateverItsModes() {
        assertThat(Logs.times(0, 9, "2 BD Fuze, 2 BD Fin, 5 BD Fuze, 7 fix Fin").failedTrials())
                .isEqualTo(2);
    }

    @Test
    void countsThatEndLaterGainAnIntervalWithoutFailures() {
        FailureLog log = Logs.counts(0, "9 100");
        assertThat(log.endingAt(150).intervals()).containsExactly(new Interval(100, 9), new Interval(150, 0));
        assertThat(log.endingAt(100)).isEqualTo(log);
    }

    @Test
    void anEarlierEndDropsTheAnalysisPointsAfterIt() {
        FailureLog log = FailureLogBuilder.builder(Logs.times(0, 100, "10"))
                .analysisPoints(List.of(50.0, 80.0))
                .build();
        assertThat(log.endingAt(50).analysisPoints()).containsExactly(50.0);
    }

    /** 0.3 + 0.2 - 0.1 is not 0.4 in binary. A row at 0 is one that had no time. */
    @ParameterizedTest
    @CsvSource({"true,0.4,1.1", "false,0.3,1"})
    void onlyALogThatCountsFromItsPhasesStartMovesWithThatStart(boolean relative, double failure, double end) {
        FailureLog moved = FailureLogBuilder.builder(Logs.times(0.1, 1, "0, 0.3"))
                .relative(relative)
                .build()
                .startingAt(0.2);
        assertThat(times(moved)).containsExactly(0.0, failure);
        assertThat(List.of(moved.startTime(), moved.endTime())).containsExactly(0.2, end);
    }

    @Test
    void aFailureAtAPhasesEndBelongsToThatPhaseWhenAFileIsSplit() {
        FailureLog log = Logs.times(0, 300, "0, 50, 100, 101, 300");
        assertThat(times(log.part(0, 100))).containsExactly(0.0, 50.0, 100.0);
        assertThat(times(log.part(100, 300))).containsExactly(101.0, 300.0);
    }

    @Test
    void countsAreSplitOnlyWhereAnIntervalEnds() {
        FailureLog log = Logs.counts(0, "9 100, 4 200, 3 400");
        assertThat(log.part(100, 200).intervals()).containsExactly(new Interval(200, 4));
        assertThat(faults(() -> log.part(0, 150))).containsExactly("endTime");
    }

    @Test
    void theApiGivesARowsReportDateAndNoteAsOneTextOfAtMost300Characters() {
        Row bare = Logs.row(2, "10 BD Pump");
        Row described = RowBuilder.builder(bare)
                .particulars(new Particulars(Caption.of("R1", "x".repeat(400)), "2026-01-03", "", "", "", 0))
                .build();
        assertThat(described.fullNote()).startsWith("R1 2026-01-03 xxx").hasSize(300);
        assertThat(described.withoutNote()).extracting(Row::fullNote, Row::note).containsExactly("R1 2026-01-03", null);
        assertThat(bare.fullNote()).isNull();
    }
}
