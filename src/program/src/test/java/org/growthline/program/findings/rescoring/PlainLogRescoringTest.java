package org.growthline.program.findings.rescoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.growthline.program.Logs;
import org.growthline.program.Office;
import org.growthline.program.findings.fits.AlternativeFit;
import org.growthline.program.findings.reviews.Disclosure;
import org.growthline.program.record.decisions.Alternative;
import org.growthline.program.record.decisions.Conference;
import org.growthline.program.record.decisions.FixesAtEnd;
import org.growthline.program.record.logs.Annotations;
import org.growthline.program.record.logs.CountLine;
import org.growthline.program.record.logs.FailureLogBuilder;
import org.growthline.program.scoring.ScoredProgram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a review lists when a plain log, or the scoring of its modes, differs from the last review's. */
class PlainLogRescoringTest {
    private static final Disclosure EVERYTHING = new Disclosure(true, true);

    private final Office office =
            new Office(400, 1500, 2700).log(1, 400, "10 BD Pump 0.8, 50 BD Valve, 90 A Lamp, 120 A Fuse");

    private List<Rescoring> listed(Disclosure disclosure, Runnable change) {
        ScoredProgram before = office.scored();
        office.change(change);
        return ScoringComparison.between(before, office.scored(), disclosure).listed();
    }

    private static Rescoring ofRow(Rescoring.Kind kind, String mode, Double time, String reason) {
        return new Rescoring(kind, new Rescoring.Logged(false, mode, time, "Phase 1"), null, reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            400 | 10 BD Pump 0.8, 50 BD Valve, 90 A Lamp                           | REMOVED
            400 | 10 BD Pump 0.8, 50 BD Valve, 90 A Lamp, 120 A Fuse, 300 A Fuse   | ADDED
            450 | 10 BD Pump 0.8, 50 BD Valve, 90 A Lamp, 120 A Fuse, 430 A Fuse   | FIX_TIME FIX_TIME
            400 | 10 BD Pump 0.8, 55 BD Valve, 90 A Lamp, 120 A Fuse               | ADDED REMOVED
            400 | 10 BD Pump 0.9, 50 BD Valve, 90 A Lamp, 120 A Fuse               | FEF
            400 | 10 A Pump, 50 BD Valve, 90 A Lamp, 120 A Fuse                    | RECLASSIFIED
            400 | 10 BD Pump 0.8 Minor, 50 BD Valve, 90 A Lamp, 120 A Fuse         | SEVERITY
            400 | 10 BD Pump 0.8, 20 fix Pump, 50 BD Valve, 90 A Lamp, 120 A Fuse  | ADDED FIX_TIME
            """)
    void aNewFileIsComparedRowByRowAndModeByMode(double end, String rows, String kinds) {
        assertThat(listed(EVERYTHING, () -> office.log(1, end, rows)))
                .extracting(one -> one.kind().name())
                .containsExactly(kinds.split(" "));
    }

    @Test
    void moreTestAndTheFixesThatWentInSinceAreNoRescoring() {
        office.fixesAtEnd(1, FixesAtEnd.NONE);
        assertThat(listed(EVERYTHING, () -> office.log(2, 1500, "500 BD Pump, 600 BD Hose 0.5")))
                .isEmpty();
    }

    @Test
    void aRowsExclusionIsListedWithItsReasonAndSoIsItsReturn() {
        assertThat(listed(EVERYTHING, () -> office.correct(1, 4, "90 A Lamp", 1, true)))
                .containsExactly(ofRow(Rescoring.Kind.EXCLUDED, "Lamp", 90.0, "Slip"));
        assertThat(listed(EVERYTHING, () -> office.annotate(1, Annotations.CLOSED)))
                .containsExactly(ofRow(Rescoring.Kind.COUNTED_AGAIN, "Lamp", 90.0, ""));
    }

    @Test
    void whatTheAuthorHidesIsNotInTheList() {
        assertThat(listed(
                        new Disclosure(false, false),
                        () -> office.correct(1, 4, "90 A Lamp", 1, true).correct(1, 0, "95 A Fuse", 1, false)))
                .containsExactly(
                        ofRow(Rescoring.Kind.EXCLUDED, null, null, ""),
                        ofRow(Rescoring.Kind.ADDED, "Mode 4", null, ""));
    }

    @Test
    void aReviewMadeInBetweenDoesNotHideHowTheScoringDiffersFromTheFiles() {
        office.correct(1, 4, "90 A Lamp", 1, true);
        assertThat(listed(EVERYTHING, () -> {})).isEmpty();
        assertThat(ScoringComparison.between(ScoredProgram.of(office.state.unedited()), office.scored(), EVERYTHING)
                        .counts())
                .isEqualTo(Map.of(Rescoring.Kind.EXCLUDED, 1));
    }

    @Test
    void aLogThatMovesWithItsPhasesStartIsNoRescoring() {
        office.fixesAtEnd(1, FixesAtEnd.NONE)
                .log(
                        2,
                        FailureLogBuilder.builder(Logs.times(400, 1500, "500.1 A Lamp"))
                                .relative(true)
                                .build())
                .running(2);
        assertThat(listed(
                        EVERYTHING,
                        () -> office.log(1, office.state.log(1).log().endingAt(410.3))
                                .fixesAtEnd(1, FixesAtEnd.NONE)))
                .isEmpty();
        assertThat(office.times(1)).endsWith(510.4);
    }

    @ParameterizedTest
    @CsvSource({"true,Pump,Valve", "false,Mode 1,Mode 2"})
    void aMergeAndItsUndoingAreListed(boolean modeNames, String first, String second) {
        Disclosure disclosure = new Disclosure(modeNames, false);
        office.log(1, 400, "10 BD Pump, 50 BD Valve");
        assertThat(listed(
                        disclosure,
                        () -> office.edit(scoring -> scoring.mergeAndRename(
                                List.of(office.mode("pump"), office.mode("valve")), "", Map.of()))))
                .containsExactly(new Rescoring(
                        Rescoring.Kind.MERGED, new Rescoring.Named(first), new Rescoring.Includes(second), ""));
        assertThat(listed(disclosure, () -> {})).isEmpty();
        assertThat(listed(disclosure, () -> office.edit(scoring -> scoring.separate(office.mode("pump"), "valve"))))
                .containsExactly(new Rescoring(
                        Rescoring.Kind.SPLIT, new Rescoring.Named(second), new Rescoring.SplitFrom(first), ""));
    }

    @Test
    void aSecondFixIsRescoringOnlyIfItIsDatedInWhatTheLastReviewCovered() {
        office.log(2, 1500, "500 BD Pump, 600 BD Valve");
        assertThat(listed(
                        EVERYTHING,
                        () -> office.log(3, 2700).edit(scoring -> {
                            scoring.fixAgainAt(office.mode("pump"), 1500.0, "again");
                            scoring.assessSecondFix(office.mode("pump"), 0.6, "fef");
                            scoring.fixAgainAt(office.mode("valve"), 2000.0, "again");
                        })))
                .extracting(Rescoring::kind, Rescoring::change)
                .containsExactly(tuple(
                        Rescoring.Kind.SECOND_FIX,
                        new Rescoring.FromTo(
                                new Rescoring.FixedAt(null),
                                new Rescoring.FixedAgain(1500, new Rescoring.Assessed(0.6, false)))));
        assertThat(listed(
                        EVERYTHING,
                        () -> office.edit(scoring -> scoring.fixAgainAt(office.mode("valve"), null, "again"))))
                .extracting(Rescoring::change)
                .containsExactly(new Rescoring.FromTo(
                        new Rescoring.FixedAgain(2000, new Rescoring.Assessed(0.7, true)),
                        new Rescoring.FixedAt(null)));
    }

    @Test
    void aCountIsListedByItsIntervalAndMode() {
        office.counts(1, "3 100 BD Pump, 2 100 BD Valve, 1 100 A Lamp, 0 300, 1 400 BD Belt");
        assertThat(listed(
                        EVERYTHING,
                        () -> office.correct(1, 2, "100 BD Pump", 1, false).correct(1, 0, "300 - Lamp", 4, false)))
                .containsExactly(recounted("Pump", 100.0, 3, 1, "Slip"), recounted("Lamp", 300.0, 0, 4, "Slip"));
        assertThat(office.analysis(1).latest().orElseThrow().failures()).isEqualTo(7 - 2 + 4);
    }

    @Test
    void countsThatAreNewSinceTheLastReviewAreComparedWithTheirFile() {
        office.counts(1, "9 100").running(1);
        assertThat(listed(
                        new Disclosure(false, false),
                        () -> office.counts(1, "9 100, 4 200, 3 400")
                                .correct(1, CountLine.OF_INTERVALS + 1, "200", 0, false)))
                .containsExactly(recounted(null, null, 4, 0, ""));
        assertThat(office.analysis(1).latest().orElseThrow().failures()).isEqualTo(12);
    }

    private static Rescoring recounted(String mode, Double time, int from, int to, String reason) {
        return new Rescoring(
                Rescoring.Kind.RECOUNTED,
                new Rescoring.Counted(mode, time, "Phase 1"),
                new Rescoring.FromTo(new Rescoring.Named("" + from), new Rescoring.Named("" + to)),
                reason);
    }

    @Test
    void anAlternativeFitIsListedWhenItIsAddedReplacedOrWithdrawn() {
        Consumer<Alternative> gap =
                fit -> office.state = office.state.with(office.state.decisions().with(Alternative.Kind.GAP, fit));
        for (double end : List.of(60.0, 70.0)) {
            assertThat(listed(
                            EVERYTHING,
                            () -> gap.accept(new Alternative(
                                    Alternative.Kind.GAP,
                                    30,
                                    end,
                                    new Conference.Grounds("Logger down", "ann", Office.NOW)))))
                    .containsExactly(new Rescoring(
                            Rescoring.Kind.ALTERNATIVE, new AlternativeFit.Span(true, 30, end), null, "Logger down"));
        }
        assertThat(listed(EVERYTHING, () -> {})).isEmpty();
        assertThat(listed(EVERYTHING, () -> gap.accept(null)))
                .extracting(Rescoring::kind)
                .containsExactly(Rescoring.Kind.ALTERNATIVE_WITHDRAWN);
    }
}
