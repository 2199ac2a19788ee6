package org.growthline.logs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.growthline.engine.Fault;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.projection.Classification;
import org.growthline.logs.account.Skipped;
import org.growthline.logs.attempt.Attempt;
import org.growthline.logs.plain.LogFile;
import org.growthline.logs.plain.ModeTable;
import org.growthline.logs.plain.PhaseContext;
import org.growthline.logs.plain.ReadLog;
import org.growthline.program.record.logs.Row;
import org.growthline.program.record.plans.MetricKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class LogFileTest {
    /** Phase 2 of a program whose first phase ran to 100, with failures at 10, 40 and 70. */
    private static PhaseContext second(Double end) {
        return new PhaseContext(
                MetricKind.TIME,
                PhaseContext.Span.PHASE,
                100,
                end,
                "hours",
                List.of(10.0, 40.0, 70.0),
                3,
                Map.of(
                        "pump",
                        new PhaseContext.KnownMode("Pump", Classification.BD),
                        "lamp",
                        new PhaseContext.KnownMode("Lamp", Classification.A),
                        "fan",
                        new PhaseContext.KnownMode("Fan", Classification.A)),
                Map.of("fan", Classification.BD));
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(
            resources = {"/logs/first-phase.txt", "/logs/untidy.txt"},
            delimiter = '|',
            quoteCharacter = '`')
    void readsAFirstPhase(String name, String file, Double end, String options, String expected) {
        assertThat(Logs.outcome(
                        file.startsWith("@") ? Logs.fixture(file.substring(1)) : Logs.text(file),
                        options == null ? "" : options,
                        PhaseContext.firstPhase(end)))
                .isEqualTo(expected);
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/logs/later-phase.txt", delimiter = '|', quoteCharacter = '`')
    void readsALaterPhase(String name, String file, Double end, String options, String expected) {
        assertThat(Logs.outcome(Logs.text(file), options == null ? "" : options, second(end)))
                .isEqualTo(expected);
    }

    @ParameterizedTest(name = "{0} {2}")
    @CsvFileSource(resources = "/logs/workbooks.txt", delimiter = '|')
    void readsAWorkbookAsThePersonSawIt(String file, Double end, String options, String expected) {
        assertThat(Logs.outcome(
                        Logs.resource("workbooks/" + file),
                        options == null ? "" : options,
                        PhaseContext.firstPhase(end)))
                .isEqualTo(
                        expected.replace(
                                "usual",
                                "36 BD Pump seal; 90.5 A Lamp; 210 BD Valve; 402.25 BD Pump seal; Pump seal=0.8; Valve=0.6; end 500"));
    }

    @Test
    void everyBadRowIsNamedWithItsValueAndRemedy() {
        InvalidInputException refused = catchThrowableOfType(
                InvalidInputException.class,
                () -> LogFile.read(Logs.fixture("bad-rows"), ReadOptions.AUTOMATIC, PhaseContext.firstPhase(100.0)));
        assertThat(refused.faults()).extracting(Fault::line).containsExactly(3, 4, 5, 6);
        assertThat(refused.faults().get(1).message()).contains("about 40", "Give the test time");
        assertThat(refused.faults().get(2).message()).contains("Pump", "line 2");
        assertThat(refused.faults().get(3).message()).contains("140", "100");
    }

    @Test
    void linesAreCountedPastQuotedBreaksAndSkippedOnesAreListed() {
        assertThat(LogFile.read(Logs.fixture("incident-export"), ReadOptions.AUTOMATIC, PhaseContext.firstPhase(1400.0))
                        .log()
                        .rows())
                .extracting(Row::line)
                .containsExactly(2, 4, 5);
        Attempt<ReadLog> european = LogFile.reader(
                        Logs.fixture("european-spreadsheet"), PhaseContext.firstPhase(1500.0))
                .read(ReadOptions.AUTOMATIC);
        assertThat(european.account().skipped()).extracting(Skipped::line).containsExactly(1, 8);
        assertThat(european.notes()).anyMatch(note -> note.contains("windows-1252"));
    }

    @Test
    void aStrayByteDoesNotTurnUtf8IntoACodePage() {
        byte[] file = "Time,Mode,Note\n5,Lüfter größer é,x".getBytes(UTF_8);
        file[file.length - 1] = (byte) 0x92;
        assertThat(Logs.outcome(file, "", PhaseContext.firstPhase(9.0))).isEqualTo("5 Lüfter größer é; end 9");
    }

    @Test
    void anotherCodePageCanBeChosen() {
        assertThat(Logs.outcome(
                        "Time,Mode\n5,Насос".getBytes(Charset.forName("windows-1251")),
                        "encoding=windows-1251",
                        PhaseContext.firstPhase(9.0)))
                .isEqualTo("5 Насос; end 9");
    }

    @ParameterizedTest
    @CsvSource({
        "255044462d312e37,PDF",
        "d0cf11e0a1b11ae1,damaged",
        "89504e470d0a1a0a,image",
        "ffd8ffe000104a46,image",
        "504b030400000000,zip",
        "000102030405060708,not a text file"
    })
    void namesWhatIsNotATable(String start, String word) {
        assertThatThrownBy(() -> LogFile.read(
                        HexFormat.of().parseHex(start), ReadOptions.AUTOMATIC, PhaseContext.firstPhase(9.0)))
                .hasMessageContaining(word);
    }

    @Test
    void readsWorkbooksByValueAndAsksWhichSheet() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var book = new Workbook(bytes, "test", null)) {
            book.newWorksheet("Notes").value(0, 0, "Read me first");
            var first = book.newWorksheet("Phase 1");
            first.value(0, 0, "Time");
            first.value(1, 0, 1.125);
            first.value(2, 0, 101.25 / 24);
            first.style(2, 0).format("[h]:mm").set();
            var second = book.newWorksheet("Phase 2");
            second.value(0, 0, "Time");
            second.value(1, 0, LocalDate.of(2026, 3, 4));
            second.style(1, 0).format("yyyy-mm-dd").set();
            var third = book.newWorksheet("Formulas");
            third.value(0, 0, "Hours");
            third.formula(1, 0, "1+1");
        }
        PhaseContext context = PhaseContext.firstPhase(100_000.0);
        assertThat(Logs.outcome(bytes.toByteArray(), "", context)).isEqualTo("refused sheet");
        assertThat(Logs.outcome(bytes.toByteArray(), "sheet=phase 1", context)).isEqualTo("1.125; 101.25; end 100000");
        assertThat(Logs.outcome(bytes.toByteArray(), "sheet=Phase 2", context)).isEqualTo("refused timeColumn");
        assertThat(Logs.outcome(bytes.toByteArray(), "sheet=Formulas", context)).isEqualTo("refused 2");
        byte[] calculated = Zips.rewrite(bytes.toByteArray(), xml -> xml.replace("<f>1+1</f>", "<f>1+1</f><v>2</v>"));
        assertThat(Logs.outcome(calculated, "sheet=Formulas", context)).isEqualTo("2; end 100000");
    }

    @Test
    void readsAModeTable() {
        assertThat(ModeTable.read(Logs.text("Assessed fixes / Mode;FEF (%);Class / b 3;80; / Pump;0,65;BC")))
                .containsExactly(
                        new ModeTable.Item(3, "BD3", null, 0.8, null),
                        new ModeTable.Item(4, "Pump", Classification.BC, 0.65, null));
        assertThatThrownBy(() -> ModeTable.read(Logs.text("Mode,FEF / Pump,7")))
                .hasMessageContaining("not from 0 to 1");
        assertThat(ModeTable.read(Logs.text("Mode,Class,Description / Pump,A,Bought in / Total,,")))
                .containsExactly(new ModeTable.Item(2, "Pump", Classification.A, null, "Bought in"));
        assertThatThrownBy(() -> ModeTable.read(Logs.text("Mode,Class / Pump,BX")))
                .hasMessageContaining("not a class");
        assertThatThrownBy(() -> ModeTable.read(Logs.text("Time / 5"))).hasMessageContaining("headed Mode");
    }

    @Test
    void aFixAmongCountsIsNoFailure() {
        byte[] file = Logs.text(
                "Cumulative hours,Event,Class,Mode,Failures / 100,F,BD,Pump,2 / 100,I,BD,Pump, / 200,F,A,Lamp,1");
        assertThat(Logs.outcome(file, "counts=per-interval", PhaseContext.firstPhase(null)))
                .isEqualTo("100 BD Pump; 100 BD Pump; 100 fix BD Pump; 200 A Lamp; 100×0; 200×0; end 200");
    }
}
