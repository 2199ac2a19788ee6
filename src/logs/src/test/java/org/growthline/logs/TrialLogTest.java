package org.growthline.logs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.growthline.logs.plain.PhaseContext;
import org.growthline.program.record.plans.MetricKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Logs of trials, and of counts by mode. Each expected reading was written from the file by eye. */
class TrialLogTest {
    private static final PhaseContext FIRST = trials(0, null, List.of());

    private static PhaseContext trials(double start, Double end, List<Double> earlier) {
        return new PhaseContext(
                MetricKind.ONE_SHOT,
                PhaseContext.Span.PHASE,
                start,
                end,
                "trials",
                earlier,
                earlier.size(),
                Map.of(),
                Map.of());
    }

    private static String read(String lines, String query, PhaseContext context) {
        return Logs.outcome(Logs.text(lines), query == null ? "" : query, context);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "Trial,Result,Mode,Class / 1,Success / 2,Failure,Fuze,BD / 3,Success||2 BD Fuze; end 3",
                "Shot #,Outcome / 3,pass / 2,FAIL / 1,Pass||2; end 3",
                "Round,S/F / 1,S / 2,F / 3,S / 4,S||2; end 4",
                "Flight,Result / FT-01,Hit / FT-02,Dud / FT-02A,Hit||2; end 3",
                "Result / Go / No-go / Go||2; end 3",
                "Trial,Success / 1,1 / 2,0 / 3,1||2; end 3",
                "Trial,Failed? / 1,N / 2,Y / 3,N||2; end 3",
                "Trial,Result / 1,1 / 2,0 / 3,1||refused eventCodes",
                "Trial,Result / 1,1 / 2,0 / 3,1|eventCodes=1:success&eventCodes=0:failure|2; end 3",
                "Trial,Result / 1,Success / 2,Partial / 3,Success||refused eventCodes",
                "Trial,Result / 1,Success / 2,Partial|eventCodes=*:failure&eventCodes=success:failure|2; end 2",
                "Trial,Result / 1,Success / 2, / 3,Success||refused eventCodes",
                "Trial,Result,Mode / 1,Success / 2,No test / 3,Failure,Fuze||X 0; 2 Fuze; end 2",
                "Trial,Result,Mode,Class / 1,Failure,Fuze,BD / 1,Failure,Rail,A / 2,Success||1 BD Fuze; 1 A Rail; end 2",
                "Trial,Result,Mode,Class / 1,Failure,Fuze,BD / ,,Rail,A / 2,Success||1 BD Fuze; 1 A Rail; end 2",
                "Trial,Result,Mode,Class,FEF / 1,Failure,Fuze;Fin,BD,0.6;0.8 / 2,Success,,,||1 BD Fuze; 1 BD Fin; Fin=0.8; Fuze=0.6; end 2",
                "Trial,Result,Mode 1,Mode 2 / 1,Failure,Fuze,Fin / 2,Success,,||1 Fuze; 1 Fin; end 2",
                "Trial,Result,Mode / 1,Failure,Fuze / 1,Failure,fuze / 2,Success,None|repeats=exclude|1 Fuze; end 2",
                "Trial,Result,Mode / 1,Success,OK / 2,Failure,Fuze / 3,Success,OK||2 Fuze; end 3",
                "Trial,Result / 1,Success / 1,Failure|repeats=exclude|refused 3",
                "Trial,Result,Chargeable / 1,Success,No / 2,Failure,No / 3,Failure,Yes||X 0; 2; end 2",
                "Trial,Result,Mode,Class / 1,Failure,Fuze,BD / 2,Success / ,Fix,Fuze / 3,Success||1 BD Fuze; 2 fix BD Fuze; end 3",
                "Flight test summary / Trial,Result / 1,Success / 2,Failure / Total,2||2; end 2",
                "Trial,Result / 1,Success / 2,Failure / 5,Success||refused unlisted",
                "Trial,Result / 1,Success / 2,Failure / 5,Success|unlisted=exclude|2; end 3",
                "Trial,Result / 1,Success / 2,Failure / 5,Success|unlisted=count|2; end 5",
                "Trial,Mode / 3,Fuze / 7,Fin||refused resultColumn",
                "Trial,Mode / 3,Fuze / 7,Fin|resultColumn=-|refused unlisted",
                "Trial,Mode / 3,Fuze / 7,Fin|resultColumn=-&unlisted=count|refused endTime",
                "1,S / 2,F / 3,S||refused resultColumn",
                "1,S / 2,F / 3,S|resultColumn=Column B&trialColumn=Column A|2; end 3",
                "Trial,Result||refused file",
                "Trial,Result / 1,No test||refused file",
                "Configuration,Trials,Failures / 1,14,5 / 2,19,3 / Total,33,8||14×5; 33×3; end 33",
                "Block,Shots,Successes / I,14,9 / II,19,16||14×5; 33×3; end 33",
                "Cumulative trials,Cumulative failures / 14,5 / 33,8||14×5; 33×3; end 33",
                "Lot,Rounds,Failures,Result / L1,10,1,Pass / L2,12,3,Fail||refused trialsColumn",
                "Lot,Rounds,Failures,Result / L1,10,1,Pass / L2,12,3,Fail / L3,5,0,No test|trialsColumn=Rounds|X 0; 10×1; 22×3; end 22",
                "No.,Tested,Failed / 1,10,1 / 2,10,0 / 3,10,1||refused trialsColumn",
                "No.,Tested,Failed / 1,10,1 / 2,10,0 / 3,10,1|trialsColumn=Tested|10×1; 20×0; 30×1; end 30",
                "Lot,Qty Tested,Failed / L1,10,2 / L2,20,0||10×2; 30×0; end 30",
                "Date,Qty,Result / 2026-01-05,10,Pass / 2026-01-06,2,Fail||refused trialsColumn",
                "Test,Rounds,Result / 1,10,Pass / 2,2,Fail / 3,8,Pass|trialsColumn=Rounds|10×0; 12×2; 20×0; end 20",
                "Test,Rounds,Result / 1,10,Pass / 2,2,Fail / 3,8,Pass|trialsColumn=-|2; end 3",
                "Result,Total shots / Pass,1 / Fail,2 / Pass,3||2; end 3",
                "Trial,Result / 1-5,Pass / 6,Fail / 7-10,Pass||refused repeats",
                "Flight,Result / 1-1,Pass / 1-2,Fail / 2-1,Pass||2; end 3",
                "Configuration,Trials,Failures / A,14,5 / DT subtotal,14,5 / B,19,3 / Program total,33,8||14×5; 33×3; end 33",
                "Configuration,Trials,Failures / A,14,5 / B,19,3 / Overall,33,8||refused skipLines",
                "Configuration,Trials,Failures / A,14,5 / B,19,3 / ,33,8|skipLines=4|14×5; 33×3; end 33",
                "Configuration,Trials,Failures / Both,33,8 / A,14,5 / B,19,3||refused skipLines",
                "Configuration,Trials,Failures / A,10,1 / B,10,1 / C,20,2|skipLines=-|10×1; 20×1; 40×2; end 40",
                "Configuration,Trials,Failures / A,10,1 / B,10,1||10×1; 20×1; end 20",
                "Result,Mode / Success, / Failure,Fuze / Success, / Success,2 / Failure,1||refused skipLines",
                "Configuration,Trials,Successes,No-test / A,10,7,1 / B,10,8,2||refused voidsColumn",
                "Configuration,Trials,Successes,No-test / A,10,7,1 / B,10,8,2|voidsColumn=No-test|9×2; 17×0; end 17",
                "Configuration,Trials,Failures,NT / A,10,2,1 / B,10,0,2|voidsColumn=-|10×2; 20×0; end 20",
                "Trials,Successes,Failures,No Tests / 10,7,2,1 / 10,8,0,2||9×2; 17×0; end 17",
                "Trials,Successes,Failures,No Tests / 9,7,2,1 / 8,8,0,2||9×2; 17×0; end 17",
                "Block,No. Tests,No. Failures / A,9,2||9×2; end 9",
                "Lot No.,Rounds Fired,Duds,Misfires / 1,20,1,1 / 2,20,2,0||refused layout",
                "Lot No.,Rounds Fired,Duds,Misfires / 1,20,1,1 / 2,20,3, / 3,20,,1|layout=mode-columns|20×2; 40×3; 60×1; end 60",
                "Trial,Result,Remarks / 1,Success, / 2,Failure,No test / 3,Success,||refused exclude",
                "Trial,Result,Remarks / 1,Success, / 2,Failure,NO TEST - target failed / 3,Success,||refused exclude",
                "Trial,Result,Remarks / 1,Success, / 2,NT,No test: target failed / 3,Success,||X 0; end 2",
                "Flight,Missile S/N,Result,Mode / 1,M1,Hit, / 2,M2,Miss,Seeker / 2,M3,Miss,Fin||refused repeats",
                "Flight,Missile S/N,Result,Mode / 1,M1,Hit, / 2,M2,Miss,Seeker / 2,M3,Miss,Fin|repeats=count|2 Seeker; 3 Fin; end 3",
                "Trial,Result,Mode,Remarks / 1,Pass,, / 2,Fail,Fuze, / 2,Fail,Fin,Retest||refused repeats",
                "Trial,Result,Mode / 1,Pass, / 2,Fail,Fuze / 2,Fail,Fuze||refused repeats",
                "Test,Result,Mode / Hot,Fail,Fuze / Cold,Pass, / Hot,Fail,Fin||refused repeats",
                "Lot,Round,Result / A,1,Pass / A,2,Fail / B,1,Pass||refused repeats",
                "Trial,Result,Mode / 1,S, / 2,F,Fuze / ,F,Fin / 3,S,||refused repeats",
                "Trial,Result,Mode / 1,S, / 2,F,Fuze / ,F,Fin / 3,S,|repeats=exclude|2 Fuze; 2 Fin; end 3",
                "Flight,Launch,Fuze / 1,Pass,Pass / 2,Fail,NT / 3,Pass,Fail||refused resultColumn",
                "Flight,Launch,Fuze / 1,Pass,Pass / 2,Fail,NT / 3,Pass,Fail / 4,NT,NT|layout=mode-columns|X 0; 2 Launch; 3 Fuze; end 3",
                "Flight,Launch,Fuze / 1,Pass,Pass / 2,Pass,NT / 3,Pass,Fail|layout=mode-columns|refused eventCodes",
                "Trial,Result,Trial,Result / 1,S,3,F / 2,S,4,S||refused layout",
                "Trial,Result,Trial,Result / 1,S,3,F / 2,S,4,S|layout=side-by-side|3; end 4",
                "Shot,1,2,3,4 / Result,S,F,S,F||2; 4; end 4",
                "Trial,Result,Final score / 1,Pass,Pass / 2,Fail,No test||refused resultColumn",
                "Trial,Attempt,Result,Mode / 1,1,Pass, / 2,1,Fail,Fuze / 2,2,Fail,Fin|trialColumn=Trial|refused repeats",
                "Lot,Round,Result / A,1,Pass / A,2,Fail / B,1,Pass|repeats=count|2; end 3",
                "Flight,Launch Result,Intercept Result / 1,Pass,Pass / 2,Pass,Fail||refused resultColumn",
                "Flight,Launch Result,Intercept Result / 1,Pass,Pass / 2,Pass,Fail|layout=mode-columns|2 Intercept Result; end 2",
                "Lot,Missiles Fired,Result / A,10,Success / B,1,Failure||refused trialsColumn",
                "Lot Number,Qty Tested,Qty Passed,Qty Failed / 24A001,32,31,1||32×1; end 32",
                "Lot,Sample Size,Defects,Result / A,20,1,Pass / B,21,4,Fail|trialsColumn=Sample Size|20×1; 41×4; end 41",
                "Config,Trials,Failures,Non-chargeable failures / A,20,5,2 / B,20,3,1||refused voidsColumn",
                "Config,Trials,Failures,Non-chargeable failures / A,20,5,2 / B,20,3,1|voidsColumn=Non-chargeable failures|18×3; 37×2; end 37",
                "Shot,Result / 1,Success / 2,Failure* / 3,Failure||refused exclude",
                "Shot,Result / 1,Success / 2,Failure* / 3,Failure|exclude=Result=Failure*|X 0; 2; end 2",
                "Shot,Result,Remarks / 1,Success, / 2,Failure,Scored no test by the board||refused exclude",
                "Shot,Result,Board / 1,Success, / 2,Failure,Rescored as success||refused exclude",
                "Shot,Result,Board / 1,Success, / 2,NT,Scored no test||X 0; end 1",
                "Shot,Result,Scored? / 1,Pass,Y / 2,Pass,N / 3,Fail,N / 4,Fail,Y||refused exclude",
                "Shot,Result,Scored? / 1,Pass,Y / 2,Pass,N / 3,Fail,N / 4,Fail,Y|exclude=Scored?=N|X 0; 2; end 2",
                "Shot,Result,Scored? / 1,Pass,Y / 2,Pass,N / 3,Fail,N / 4,Fail,Y|exclude=-|X 0; 3; end 3",
                "Shot,Result,Chargeable / 1,Pass, / 2,Pass, / 3,Fail,N / 4,Fail,Y||X 0; 3; end 3",
                "Lot,Trials,Failures,Scored / A,10,1,Yes / B,5,4,No||refused exclude",
                "Lot,Trials,Failures,Scored / A,10,1,Yes / B,5,4,No|exclude=Scored=No|X 0; 10×1; end 10",
                "Shot,Result,Remarks / 1,Pass,Drone lost - not scored / 2,Fail,||refused exclude",
                "Shot,Result,Cause / 1,Pass, / 2,Fail,Fuze / 3,Fail,||refused modeColumn",
                "Shot,Result,Cause / 1,Pass, / 2,Fail,Fuze / 3,Fail,|modeColumn=Cause|2 Fuze; 3; end 3",
                "Shot,Fuze,Guidance,Overall / 1,Pass,Pass,Pass / 2,Fail,Pass,Fail / 3,Pass,Pass,Pass / 4,Pass,Pass,Pass|resultColumn=Overall|2; end 4",
                "Round,Result / 1,Pass / 2,Fail /  / Rounds fired,2 / Reliability,50%||refused skipLines",
                "Round,Result / 1,Pass / 2,Fail /  / Rounds fired,2 / Reliability,50%|skipLines=5-6|2; end 2",
                "Design,Pass,Fail / Mod A,7,5 / Mod B,14,4||12×5; 30×4; end 30",
                "Design,Pass,Fail / Mod A,7.0,5.0 / Mod B,14.0,4.0||12×5; 30×4; end 30",
                "Design,Pass,Fail / A,7,5 / B,14,n/a / C,9,3||refused 3",
                ",Mod 0,Mod 1 / Trials,12,18 / Failures,5,4||12×5; 30×4; end 30",
                "Config,Trials,Failures,After scoring / A,12,6,5|layout=rows&countColumn=After scoring|12×5; end 12",
                "Trials,Failures / 4,5||refused 2",
                "Trials,Failures,Successes / 10,2,7||refused 2",
                "Configuration,Trials,Failures,Mode / 1,14,3,Fuze / 1,14,2,Fin||refused 3"
            })
    void aFirstPhase(String lines, String query, String expected) {
        assertThat(read(lines, query, FIRST)).isEqualTo(expected);
    }

    /** The earlier phases have three trials, of which the second failed. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Trial,Result / 5,Success / 6,Failure||5; end 5",
                "Trial,Result / 1,Failure / 2,Success||4; end 5",
                "Trial,Result / 1,Success / 2,Failure / 3,Success / 4,Failure||refused times",
                "Trial,Result / 1,Success / 2,Failure / 3,Success / 4,Failure|times=cumulative|4; end 4",
                "Trial,Result / 1,Success / 2,Failure / 3,Success / 4,Failure|times=since-phase-start|5; 7; end 7",
                "Trial,Result / 2,Failure / 3,Success / 4,Failure / 5,Success||refused times",
                "Trial,Result / 2,Failure / 3,Success / 4,Failure / 5,Success|skipLines=2-3|4; end 5",
                "Trials,Failures / 3,1 / 10,2||refused times",
                "Trials,Failures / 3,1 / 10,2|times=cumulative|13×2; end 13",
                "Trials,Failures / 10,2||13×2; end 13"
            })
    void aLaterPhase(String lines, String query, String expected) {
        assertThat(read(lines, query, trials(3, null, List.of(2.0)))).isEqualTo(expected);
    }

    @Test
    void anEndAddsSuccessesOnlyWhereThatWasSaid() {
        assertThat(read("Trial,Mode / 3,Fuze / 7,Fin", "resultColumn=-&unlisted=count", trials(0, 10.0, List.of())))
                .isEqualTo("3 Fuze; 7 Fin; end 10");
        assertThat(read("Trial,Result / 1,Success / 2,Failure", "", trials(0, 10.0, List.of())))
                .isEqualTo("refused endTime");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Hours,Event / 10,Success / 20,Failure|",
                "Hours,Event / 10,Successful / 20,Report|eventCodes=*:failure",
                "Hours,Event / 10,Success / 20,Failure|eventCodes=success:failure",
                "Hours,Result / 10,Success / 20,Failure|eventColumn=Result",
                "Hours,Result / 10,Success / 20,Failure|eventColumn=-&exclude=-",
                "Trial,Outcome / 10,SUCCESS / 20,Dud|timeColumn=Trial&eventColumn=-&exclude=-"
            })
    void aSuccessIsNoFailureOfATestInTimeWhateverTheAnswers(String lines, String query) {
        assertThat(read(lines, query, PhaseContext.firstPhase(100.0)).replace("X 10; ", ""))
                .isEqualTo("20; end 100");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Cumulative hours,Class,Mode,Failures,FEF / 40,BD,Pump,2,0.6 / 40,A,Lamp,1, / 80,,,0, / 120,BD,Pump,1,||40 BD Pump; 40 BD Pump; 40 A Lamp; 120 BD Pump; 40×0; 80×0; 120×0; Pump=0.6; end 120",
                "Week,Hours,Mode,Failures / 1,40,Pump,2 / 1,40,Lamp,1 / 2,40,Pump,1|timeColumn=Hours&times=between&counts=per-interval|40 Pump; 40 Pump; 40 Lamp; 80 Pump; 40×0; 80×0; end 80",
                "Cumulative hours,Mode,Failures / 40,Pump,2 / 40,Lamp,1 / 40,All modes,3 / 80,Pump,1 / 80,Week 2 total,1|counts=per-interval|40 Pump; 40 Pump; 40 Lamp; 80 Pump; 40×0; 80×0; end 80",
                "Cumulative hours,Mode,Cumulative failures / 40,Pump,1 / 40,Lamp,1 / 90,Pump,2 / 90,Lamp,2||refused counts",
                "Cumulative hours,Mode,Cumulative failures / 40,Pump,1 / 40,Lamp,1 / 90,Pump,2 / 90,Lamp,1|counts=running-by-mode|40 Pump; 40 Lamp; 90 Pump; 40×0; 90×0; end 90",
                "Week,Hours,Mode,Failures / 1,40,Pump,1 / 3,60,Pump,1 / 1,40,Lamp,2 / 2,50,Lamp,1|timeColumn=Hours&times=between&counts=per-interval|40 Pump; 40 Lamp; 40 Lamp; 90 Lamp; 150 Pump; 40×0; 90×0; 150×0; end 150",
                "Week,Unit,Hours,Mode,Failures / 1,U1,40,Pump,2 / 1,U2,40,Lamp,1 / 2,U1,40,Pump,1 / 2,U2,30,,0|timeColumn=Hours&times=between&counts=per-interval|80 Pump; 80 Pump; 80 Lamp; 150 Pump; 80×0; 150×0; end 150",
                "Week,Hours,Mode,Failures / 52,40,Pump,2 / 1,40,Lamp,1 / 52,40,Pump,1|timeColumn=Hours&times=between&counts=per-interval|40 Pump; 40 Pump; 80 Lamp; 120 Pump; 40×0; 80×0; 120×0; end 120",
                "Mode,Class,0-40,40-80,80-120,Total / Pump,BD,2,0,1,3 / Lamp,A,1,,,1 / Total,,3,0,1,4||40 BD Pump; 40 BD Pump; 40 A Lamp; 120 BD Pump; 40×0; 80×0; 120×0; end 120",
                "Mode,Wk 1,Wk 2,Wk 3 / Hours,40,40,30 / Pump,2,0,1 / Lamp,1,1,0|times=between|40 Pump; 40 Pump; 40 Lamp; 80 Lamp; 110 Pump; 40×0; 80×0; 110×0; end 110",
                "Mode,40,80,120 / Pump,2,0,1 / Lamp,1,0,0|layout=mode-counts|40 Pump; 40 Pump; 40 Lamp; 120 Pump; 40×0; 80×0; 120×0; end 120",
                "Year,Week,Hours,Mode,Failures / 2026,1,40,Pump,2 / ,1,40,Lamp,1 / ,2,40,Pump,1|timeColumn=Hours&counts=per-interval|refused times",
                "Year,Week,Hours,Mode,Failures / 2026,1,40,Pump,2 / ,1,40,Lamp,1 / ,2,40,Pump,1|timeColumn=Hours&times=between&counts=per-interval|40 Pump; 40 Pump; 40 Lamp; 80 Pump; 40×0; 80×0; end 80",
                "Program,Hours,Mode,Failures / Dart,40,Pump,2 / Dart,40,Lamp,1|times=between&counts=per-interval|40 Pump; 40 Pump; 80 Lamp; 40×0; 80×0; end 80",
                "Week of,Hours this week,Mode,Failures / 1/5/2026,40,Pump,2 / ,,Lamp,1 / 1/12/2026,40,Pump,1|counts=per-interval|40 Pump; 40 Pump; 40 Lamp; 80 Pump; 40×0; 80×0; end 80",
                "Cumulative hours,Mode,Failures / 40,Pump,2 / ,Lamp,1 / 80,Pump,1 / 120,Pump,3|counts=per-interval|refused 3",
                "Cumulative hours,Pump,Lamp,Units on test / 40,2,1,3 / 80,1,0,3|layout=mode-columns&counts=per-interval|40 Pump; 40 Pump; 40 Lamp; 80 Pump; 40×0; 80×0; end 80",
                "Cumulative hours,Pump,Lamp / 40,2,3 / 80,0,0 / 120,4,1||refused countColumn",
                "Cumulative hours,Pump,Lamp / 40,2,1 / 80,0,0 / 120,,1|layout=mode-columns&counts=per-interval|40 Pump; 40 Pump; 40 Lamp; 120 Lamp; 40×0; 80×0; 120×0; end 120",
                "Cumulative hours,Class,Mode,Failures / 40,BD,Pump,2 / 80,A,Pump,1|counts=per-interval|40×2; 80×1; end 80",
                "Cumulative hours,Failures,Modes / 40,4,Pump x3 + Cable x1 / 80,1,Pump|counts=per-interval|40×4; 80×1; end 80",
                "Cumulative hours,Failures,Modes / 40,2,Pump; Cable / 80,1,Pump|counts=per-interval|40×2; 80×1; end 80",
                "Cumulative hours,Failures,Modes / 40,2,Plug X2 / 80,0,|counts=per-interval|40 Plug X2; 40 Plug X2; 40×0; 80×0; end 80",
                "From,Hours,Mode,Failures / 0,200,Pump,1 / 0,200,Fan,1 / 200,300,Pump,1||200 Pump; 200 Fan; 300 Pump; 200×0; 300×0; end 300",
                "Cumulative hours,Mode,Failures / 40,Pump,1 / 40,Fan,1 / 80,Pump,1 / 120,Belt,1||40 Pump; 40 Fan; 80 Pump; 120 Belt; 40×0; 80×0; 120×0; end 120",
                "Cumulative hours,Failures,Non-chargeable / 40,3,1 / 80,2,0 / 120,1,0||refused countColumn",
                "Cumulative hours,Mode,Cumulative failures / 40,Pump,2 / 80,Lamp,5||40×2; 80×3; end 80"
            })
    void countsKeepTheirModesWhereTheyCan(String lines, String query, String expected) {
        assertThat(read(lines, query, PhaseContext.firstPhase(null))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Trial,Result / 1,Success / Trial,Result / 2,Failure|2; end 2
            Trial,Result / 1,Success / # second day / -----,----- / 2,Failure|2; end 2
            Trial,Result / 1,Success / 2,Failure / Note: range closed|2; end 2
            Trial,Result,Mode / 1,Success / ,,Rail / 2,Failure,Fuze|refused 3
            Trial,Result / 1,Success / 2,Failure / 3,#REF!|refused 4
            Trial,Result,Mode,Class / 1,Failure,Fuze;Fin,BD;A / 2,Success|1 BD Fuze; 1 A Fin; end 2
            Trial,Result,Mode,Class / 1,Failure,Fuze,BD;A / 2,Success|refused 2
            Trial,Result,Mode,Class,FEF / 1,Failure,Fuze,BD,high / 2,Success|refused 2
            """)
    void clutterAmongTrialsIsSkippedAndABrokenRowIsRefused(String lines, String expected) {
        assertThat(read(lines, "", FIRST)).isEqualTo(expected);
    }
}
