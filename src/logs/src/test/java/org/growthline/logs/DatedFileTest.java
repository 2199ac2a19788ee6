package org.growthline.logs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.growthline.logs.attempt.Attempt;
import org.growthline.logs.dated.DatedFile;
import org.growthline.logs.dated.DatedRows;
import org.growthline.logs.dated.IncidentExport;
import org.growthline.logs.dated.MeterReport;
import org.growthline.logs.plain.LogFile;
import org.growthline.logs.plain.PhaseContext;
import org.growthline.logs.plain.PhaseContextBuilder;
import org.growthline.logs.plain.ReadLog;
import org.growthline.program.commands.incidents.WithLineNumber;
import org.growthline.program.record.incidents.Incident;
import org.growthline.program.record.logs.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Incident exports and meter reports, in layouts that each have one right reading or one question. */
class DatedFileTest {
    private static DatedRows<Incident> export(
            String lines, String query, RememberedOptions earlier, Incident... stored) {
        return IncidentExport.reader(Logs.text(lines), earlier, "miles", List.of(stored))
                .read(Logs.options(query == null ? "" : query))
                .orRefuse();
    }

    private static FileKind kind(String lines, boolean goingByDate) {
        return DatedFile.kind(Logs.text(lines), RememberedOptions.NONE, "miles", goingByDate);
    }

    private static String outcome(Supplier<Stream<String>> read) {
        try {
            return read.get().collect(Collectors.joining("; "));
        } catch (InvalidInputException refused) {
            return "refused "
                    + refused.faults().stream()
                            .map(fault -> fault.line() == null
                                    ? fault.field()
                                    : fault.line().toString())
                            .collect(Collectors.joining(", "));
        }
    }

    private static String incidents(String lines, String query, RememberedOptions earlier, Incident... stored) {
        return outcome(() -> export(lines, query, earlier, stored).rows().stream()
                .map(WithLineNumber::value)
                .map(one -> Stream.of(
                                one.report(),
                                one.date(),
                                one.unit(),
                                one.meter() == null ? "" : Figures.plain(one.meter()),
                                one.severity(),
                                one.subsystem(),
                                one.chargeability(),
                                one.classification(),
                                one.mode(),
                                one.fixEffectiveness(),
                                one.description(),
                                one.phase(),
                                one.kind() == Incident.Kind.FAILURE ? "" : one.kind())
                        .filter(part -> part != null && !part.equals(""))
                        .map(Object::toString)
                        .collect(Collectors.joining(" "))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Weekly export / TIR No,Incident Date,Vehicle,Odometer (mi),Severity,Subsystem,Chargeability,Failure Mode,Class,FEF,Description,Phase / IR-1,04/29/2026,V-1,475,Abort,Power,Hardware,Reset,BD,81%,Stalled,DT 1 / Total: 1||IR-1 2026-04-29 V-1 475 Abort Power Hardware BD Reset 0.81 Stalled DT 1
            ID;Asset;Occurred;Reading;Impact;Charged to / 7;T 1;29.04.26;1.250,5;SA;HW||7 2026-04-29 T 1 1250.5 SA HW
            Report ID,Date,Serial,Hours,Miles,Time / 1,2026-04-29 14:05,S1,12,300,14:05||1 2026-04-29 S1 300
            Report ID,Date,Unit,Miles,Event,Mode / 1,2026-04-29,A,5,,bd 2 / 2,2026-04-30,A,,I,BD2 / 3,2026-04-30,A,9,X,||1 2026-04-29 A 5 BD BD2; 2 2026-04-30 A BD BD2 FIX; 3 2026-04-30 A 9 STRUCK_OUT
            Report ID,Date,Unit,Miles,Chargeability,Relevant? / 1,2026-04-29,A,5,HW,No||1 2026-04-29 A 5 HW STRUCK_OUT
            Report ID,Date,Miles / 1,2026-04-29,5 / 1,2026-04-29,5||1 2026-04-29 5
            Report ID,Date,Miles / 1,2026-04-29,5 / 1,2026-04-29,6||refused 3
            Report ID,Date,Unit,Miles,FEF / 1,soon,A,5, / 2,2026-04-29,,5, / ,2026-04-29,A,5, / 4,2026-04-29,A,-5, / 5,2026-04-29,A,5 km, / 6,2026-04-29,A,5,7 / 7,2026-02-30,A,5,||refused 2, 3, 4, 5, 6, 7, 8
            Date,Unit,Miles / 2026-04-29,A,5 / 2026-04-29,A,5||refused reportColumn
            Date,Unit,Miles / 2026-04-29,A,5 / 2026-04-29,A,5|reportColumn=-|A 2026-04-29 at 5 2026-04-29 A 5; A 2026-04-29 at 5 (2) 2026-04-29 A 5
            Report ID,Date,Unit,Km / 1,2026-04-29,A,5||refused timeColumn
            Report ID,Date,Unit / 1,2026-04-29,A||refused timeColumn
            Report ID,Date,Unit,Miles / 1,03/04/2026,A,5||refused dates
            Report ID,Date,Unit,Miles / 1,03/04/2026,A,5|dates=day-first|1 2026-04-03 A 5
            Report ID,Date,Unit,Miles / 1,03/04/2026,A,5 / 2,03/25/2026,A,6|dates=day-first|1 2026-03-04 A 5; 2 2026-03-25 A 6
            Report ID,Date,Unit,Miles / 1,2026-04-29,A,"1,250"||refused decimal
            Report ID,Opened,Closed,Unit,Miles / 1,2026-04-29,2026-05-20,A,5||refused dateColumn
            Report ID,Date,Wagen,Miles / 1,2026-04-29,A,5 / 2,2026-04-29,B,6 / 3,2026-04-30,A,7|chargeabilityColumn=-|refused unitColumn, severityColumn
            Report ID,Date,Unit,Miles,Blame / 1,2026-04-29,A,5,HW / 2,2026-04-29,A,6,Crew / 3,2026-04-30,A,7,HW||refused severityColumn, chargeabilityColumn
            """)
    void readsAnExportOrAsks(String lines, String query, String expected) {
        assertThat(incidents(lines, query, RememberedOptions.NONE)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-04-29",
                "2026/4/29",
                "2026-04-29T08:15:00Z",
                "29/04/2026",
                "4/29/26",
                "4/29/2026 8:15 PM",
                "29.4.2026",
                "29. 4. 2026",
                "29-Apr-26",
                "29 April 2026",
                "29APR2026",
                "\"April 29, 2026\"",
                "\"Wed, Apr 29th, 2026\"",
                "20260429",
                "46141"
            })
    void readsADateAsPeopleWriteIt(String date) {
        assertThat(incidents("Report ID,Date,Miles / 1," + date + ",5", null, RememberedOptions.NONE))
                .isEqualTo("1 2026-04-29 5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Vehicle,Date,Odometer (mi) / A,2026-01-05,10 / B,2026-01-05, / B,2026-01-12,7|A 2026-01-05 10; B 2026-01-12 7
            Meters / Week,Date,A (mi),B miles,Total / 1,2026-01-05,10,,10 / 2,2026-01-12,20,7,27|A 2026-01-05 10; A 2026-01-12 20; B 2026-01-12 7
            Date,101,102,Gesamt / 2026-01-05,10,7,17|101 2026-01-05 10; 102 2026-01-05 7
            Vehicle,2026-01-05,2026-01-12 / A,10,20 / B,-,7 / Total,10,27|A 2026-01-05 10; A 2026-01-12 20; B 2026-01-12 7
            Date,A,B / 2026-01-05,10,broken / 2026-01-12,20,7 / 2026-01-19,30,9|refused 2
            Date,A (km),B (km) / 2026-01-05,10,7|refused timeColumn
            Vehicle,Date,Odometer / A,someday,10 / ,2026-01-05,10|refused 2, 3
            """)
    void readsAMeterReportLongOrWide(String lines, String expected) {
        assertThat(kind(lines, true)).isEqualTo(FileKind.METERS);
        assertThat(outcome(() -> MeterReport.reader(Logs.text(lines), RememberedOptions.NONE, "miles")
                        .read(ReadOptions.AUTOMATIC)
                        .orRefuse()
                        .rows()
                        .stream()
                        .map(WithLineNumber::value)
                        .map(one -> one.unit() + " " + one.date() + " " + Figures.plain(one.meter()))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Report ID,Date,Unit,Miles / 1,2026-04-29,A,5 / 2,2026-04-29,B,5|INCIDENTS|INCIDENTS
            Report ID,Date,Miles,Mode / 1,2026-04-29,5,Pump|LOG|INCIDENTS
            Date,Unit,Miles,Event / 2026-04-29,A,5,F / 2026-04-29,A,9,End / 2026-04-29,B,9,End|LOG|LOG
            Date,Miles,Failures / 2026-04-29,100,3|LOG|LOG
            Time,Class,Mode / 5,BD,Pump|LOG|LOG
            Date,Unit,Miles,Failure / 2026-01-05,A,22,Seal leak / 2026-01-09,B,80,Fan noise|INCIDENTS|INCIDENTS
            Date,Miles,Description,Repair,Cost / 2026-01-05,22,Seal leak,0.5,27 / 2026-01-09,80,Fan noise,1,85|LOG|INCIDENTS
            """)
    void tellsTheKindOfFile(String lines, FileKind atFirst, FileKind goingByDate) {
        assertThat(List.of(kind(lines, false), kind(lines, true))).containsExactly(atFirst, goingByDate);
    }

    @Test
    void remembersChoicesForALaterFileAndAsksWhenAColumnIsLost() {
        DatedRows<Incident> first = export(
                "Nr,Date,Wagen,Miles,Severity / 1,04/29/2026,A,5,SA",
                "reportColumn=Nr&unitColumn=Wagen",
                RememberedOptions.NONE);
        assertThat(incidents(
                        "Wagen;Nr;Date;Miles;Severity;Note / A;2;05/06/2026;9;SA;New",
                        "",
                        first.remembered(),
                        first.rows().get(0).value()))
                .isEqualTo("2 2026-05-06 A 9 SA New");
        assertThat(incidents(
                        "Nr,Date,Wagen,Miles,Schwere / 2,05/06/2026,A,9,SA",
                        "",
                        first.remembered(),
                        first.rows().get(0).value()))
                .isEqualTo("refused severityColumn");
    }

    @Test
    void aPlainLogKeepsItsParticularsAndAsksOnceAboutChargeabilityWords() {
        String lines =
                "Report ID,Date,Miles,Severity,Blame,Note / IR-1,2026-04-29,5,SA,HW,Stalled / IR-2,2026-04-30,9,SA,Crew, / IR-3,2026-04-30,11,SA,HW,";
        Row row = LogFile.read(Logs.text(lines), ReadOptions.AUTOMATIC, PhaseContext.firstPhase(20.0))
                .log()
                .rows()
                .get(0);
        assertThat(List.of(row.particulars().report(), row.particulars().severity(), row.fullNote()))
                .containsExactly("IR-1", "SA", "IR-1 2026-04-29 Stalled");
        assertThat(Logs.outcome(Logs.text(lines), "relevantColumn=Blame", PhaseContext.firstPhase(20.0)))
                .isEqualTo("refused exclude");
    }

    @Test
    void aStartRowThatIsUsedIsNotListedAsSkipped() {
        Attempt<ReadLog> read = LogFile.reader(
                        Logs.text("Unit,Time,Event / A,300,Start / B,50,Start / A,320,F / A,400,End / B,150,End"),
                        PhaseContextBuilder.builder(PhaseContext.firstPhase(null))
                                .startTime(1000)
                                .build())
                .read(ReadOptions.AUTOMATIC);
        assertThat(read.orRefuse().log().failureTimes()).containsExactly(1040);
        assertThat(read.account().skipped()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Report,Date,Unit,Miles,Relevant,Cat / R1,2026-01-03,A,20,Y,1 / R2,2026-01-04,A,30,Y,2 / R3,2026-01-05,A,40,Y,1||refused severityColumn
            Report ID,Date,Miles,Failures / 1,2026-04-29,5,1 / 2,2026-04-30,9,3||refused countColumn
            Report ID,Date,Miles,Failures / 1,2026-04-29,5,1 / 2,2026-04-30,9,3|countColumn=-|1 2026-04-29 5; 2 2026-04-30 9
            Report ID,Date,Miles,Failures / 1,2026-04-29,5,1 / 2,2026-04-30,9,1||1 2026-04-29 5; 2 2026-04-30 9
            Report ID,Date,Miles,Event / 1,2026-04-29,5,F / 2,2026-04-30,9,End||refused 3
            Report ID,Date,Miles,Event / 1,2026-04-29,5,F / 2,2026-04-30,9,Wash|eventCodes=wash:nothing|1 2026-04-29 5
            Report ID,Date,Miles,Mode / 1,2026-04-29,5,Pump / 2,2026-04-30,9,#REF!||refused 3
            Report ID,Date,Miles / 1,2026-04-29,5 / 2,,9||refused 3
            """)
    void aRowThatIsNotOneIncidentIsNeverStoredAsOne(String lines, String query, String expected) {
        assertThat(incidents(lines, query, RememberedOptions.NONE)).isEqualTo(expected);
    }
}
