package org.growthline.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.growthline.logs.attempt.Attempt;
import org.growthline.logs.dated.MeterReport;
import org.growthline.logs.plain.LogFile;
import org.growthline.logs.plain.PhaseContext;
import org.growthline.logs.plain.ReadLog;
import org.growthline.program.commands.incidents.WithLineNumber;
import org.growthline.program.record.incidents.MeterReading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing is left out of a large file without a word. The expected counts are those that each test writes into its file. */
class WideFilesTest {
    private static final PhaseContext CONTEXT = PhaseContext.firstPhase(5000.0);

    private static String joined(int count, IntFunction<String> part) {
        return IntStream.rangeClosed(1, count).mapToObj(part).collect(Collectors.joining());
    }

    private static String meterReport(int units, String separator) {
        return "Date      " + joined(units, unit -> separator + "U" + (1000 + unit))
                + " / 2026-01-05" + (separator + "    0").repeat(units)
                + " / 2026-01-12" + (separator + "    5").repeat(units);
    }

    private static List<MeterReading> readings(String lines, String query) {
        return MeterReport.reader(Logs.text(lines), RememberedOptions.NONE, "hours")
                .read(Logs.options(query))
                .orRefuse()
                .rows()
                .stream()
                .map(WithLineNumber::value)
                .toList();
    }

    private static Attempt<ReadLog> log(String lines, String query) {
        return LogFile.reader(Logs.text(lines), CONTEXT).read(Logs.options(query));
    }

    @ParameterizedTest
    @CsvSource({"',',''", "'   ',separator=spaces"})
    void aMeterReportCanHaveAColumnForEachOfTheMostUnits(String separator, String query) {
        List<MeterReading> readings = readings(meterReport(1000, separator), query);
        assertThat(readings).hasSize(2000);
        assertThat(readings.stream().mapToDouble(MeterReading::meter).sum()).isEqualTo(5000);
    }

    @Test
    void aMergedCellIsFilledInAnyColumn() {
        String report = "<table><tr><td>Date" + joined(600, unit -> "<td>U" + unit)
                + "<tr><td>2026-01-05" + "<td rowspan=2>5".repeat(600)
                + "<tr><td>2026-01-12</table>";
        assertThat(readings(report, "")).hasSize(1200);
    }

    @ParameterizedTest
    @CsvSource({"',',''", "'   ',separator=spaces"})
    void aWiderReportIsRefused(String separator, String query) {
        assertThatThrownBy(() -> readings(meterReport(1100, separator), query))
                .hasMessageContainingAll("Line 1 has more than 1,100 columns", "a row for each");
    }

    @Test
    void soIsALogWithAColumnForEachOfMoreModes() {
        String counts = "Time" + joined(1200, mode -> ",M" + mode) + " / 100" + ",1".repeat(1200);
        assertThatThrownBy(() -> log(counts, "layout=" + Choices.Layout.MODE_COLUMNS.id()))
                .hasMessageContaining("more than 1,100 columns");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ACROSS|0.5", "COLUMNS|Time,0.5", "MODE_ROWS|Pump,0.5", "UNIT_ROWS|Unit A,0.5"})
    void timesAlongALineAreAllRead(String start) {
        String[] layoutAndCells = start.split("\\|", -1);
        Attempt<ReadLog> read = log(
                layoutAndCells[1] + joined(1500, time -> "," + time),
                "layout=" + Choices.Layout.valueOf(layoutAndCells[0]).id());
        assertThat(read.orRefuse().log().failures()).isEqualTo(1501);
    }

    @Test
    void aCellThatIsCutIsNoted() {
        String lines = "Time,Mode,Description / 5,Pump,Leaks / 9,Pump,";
        assertThat(log(lines + "x".repeat(999), "").notes()).isEmpty();
        assertThat(log(lines + "x".repeat(1001), "").notes()).anyMatch(note -> note.contains("line 3"));
    }

    @Test
    void soAreSheetsThatWereNotSearched() {
        String book = "<o:document xmlns:o='o' xmlns:t='t' o:mimetype='application/vnd.oasis.opendocument.spreadsheet'>"
                + joined(
                        201,
                        sheet -> "<t:table t:name='S" + sheet + "'>"
                                + (sheet % 200 == 1
                                        ? "<t:table-row><t:table-cell><p>5</p></t:table-cell></t:table-row>"
                                        : "")
                                + "</t:table>")
                + "</o:document>";
        assertThat(log(book, "").notes()).anyMatch(note -> note.contains("first 200 sheets"));
    }
}
