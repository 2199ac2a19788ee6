package org.growthline.logs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Sheet;
import org.growthline.logs.account.Skipped;
import org.growthline.logs.attempt.Attempt;
import org.growthline.logs.containers.Grid;
import org.growthline.logs.plain.LogFile;
import org.growthline.logs.plain.PhaseContext;
import org.growthline.logs.plain.ReadLog;
import org.growthline.program.TooLargeException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One simulated workbook, which LibreOffice has saved in each format; and what damage or malice makes of such files. */
class ContainersTest {
    private static final PhaseContext CONTEXT = PhaseContext.firstPhase(500.0);
    private static final List<String> SPLINTERS = List.of(
            "<",
            ">",
            "\"",
            "</",
            "&x;",
            "9999999",
            "-1",
            "0",
            " rowspan=\"9999\"",
            " table:number-rows-repeated=\"999999\"",
            " table:number-columns-repeated=\"99999\"",
            " ss:Index=\"0\"",
            " ss:MergeDown=\"99999\"",
            "<td>",
            "<tr>",
            "<table>",
            "A1:XFD1048576",
            "NaN",
            "e999");

    /** Its hours are durations, its header has two rows, and it has merged cells, a formula, a total, a hidden row and a struck one. */
    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls", "ods", "fods", "xml"})
    void eachFormatShowsWhatThePersonSaw(String format) {
        byte[] file = Logs.resource("workbooks/marked." + format);
        assertThat(Logs.outcome(file, "", CONTEXT))
                .isEqualTo(
                        "36 BD Pump seal; 90.5 BD Pump seal; 150 A Lamp; 210 BD 3.101; 402.25 BD Lüfter; 3.101=0.6; Pump seal=0.8; end 500; asks hidden; asks struck");
        assertThat(Logs.outcome(file, "hidden=exclude&struck=exclude", CONTEXT))
                .contains("; X 150 A Lamp; X 210 BD 3.101; 402.25");
        Attempt<ReadLog> attempt = LogFile.reader(file, CONTEXT).read(ReadOptions.AUTOMATIC);
        assertThat(attempt.account().skipped())
                .extracting(Skipped::line, Skipped::reason)
                .containsExactly(tuple(1, "above the table"), tuple(9, "a total"));
        assertThat(attempt.orRefuse().log().rows().get(0).particulars().date()).isEqualTo("2026-03-04");
    }

    @Test
    void aWebPageHasItsSpansAndMarks() {
        String page = """
        <!DOCTYPE html><html><body><h1>Report 7</h1><table><tr><th colspan=3>Weekly report</table>
        <table><tr><th>Mode<th>Class<th>Hours
        <tr><td rowspan=2>Pump&nbsp;seal<td rowspan=2><b>BD</b><td>36<tr><td>90.5
        <tr style="display: none"><td>Lamp<td>A<td>150<tr><td><s>Fan &amp; belt</s><td>A<td>210</table>""";
        assertThat(Logs.outcome(page.getBytes(UTF_8), "", CONTEXT))
                .isEqualTo(
                        "36 BD Pump seal; 90.5 BD Pump seal; 150 A Lamp; 210 A Fan & belt; end 500; asks hidden; asks struck");
    }

    /** 1.5 days, in formats that Excel's own documentation describes. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
      [h]|36; end 500
      [h]:mm:ss.00|36; end 500
      [mm]|36; end 500
      d "days" hh:mm|36; end 500
      0.0 "hours"|1.5; end 500
      0.00E+00|1.5; end 500
      [Red]#,##0.0\\h|1.5; end 500
      General "h"|1.5; end 500
      m/d/yy h:mm|refused timeColumn
      h:mm AM/PM|refused timeColumn
      0%|refused 2
      """)
    void aNumberIsWhatItsFormatShows(String format, String expected) throws IOException {
        byte[] file = Zips.rewrite(
                Logs.resource("workbooks/duration-h-m.xlsx"),
                xml -> xml.replaceAll(
                                "formatCode=\"[^\"]*\"",
                                Matcher.quoteReplacement("formatCode=\"" + format.replace("\"", "&quot;") + "\""))
                        .replaceAll("(?s)<row r=\"[345]\".*?</row>|<c r=\"[BCD]\\d\".*?</c>", ""));
        assertThat(Logs.outcome(file, "", CONTEXT)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"marked.xlsx", "marked.ods", "marked.fods", "marked.xml"})
    void noEntityIsResolved(String name, @TempDir Path folder) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret"), "Secret");
        UnaryOperator<String> planted = xml -> !xml.contains("Lamp")
                ? xml
                : xml.replaceFirst("\\?>", "?><!DOCTYPE x [<!ENTITY e SYSTEM \"" + secret.toUri() + "\">]>")
                        .replace("Lamp", "&e;");
        assertThat(Logs.outcome(edited(Logs.resource("workbooks/" + name), planted), "", CONTEXT))
                .isEqualTo("refused file");
    }

    @Test
    void aFewBytesCannotStandForMoreThanTheLimits() {
        Stream.of(
                        "table:number-rows-repeated=\"1000000\"><table:table-cell",
                        "table:number-rows-repeated=\"100000\"><table:table-cell table:number-columns-repeated=\"16000\"")
                .forEach(repeated -> {
                    String sheet =
                            "<o:document xmlns:o='o' xmlns:table='t' o:mimetype='application/vnd.oasis.opendocument.spreadsheet'><table:table><table:table-row "
                                    + repeated
                                    + "><p>5</p></table:table-cell></table:table-row></table:table></o:document>";
                    assertThatThrownBy(() -> LogFile.read(sheet.getBytes(UTF_8), ReadOptions.AUTOMATIC, CONTEXT))
                            .isInstanceOf(TooLargeException.class);
                });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "marked.xlsx",
                "strict-ooxml.xlsx",
                "marked.xls",
                "legacy.xls",
                "marked.ods",
                "marked.fods",
                "marked.xml",
                "html-table.xls"
            })
    void damageGivesAResultOrANamedRefusal(String name) throws IOException {
        byte[] sound = Logs.resource("workbooks/" + name);
        int results = 0;
        for (int seed = 0; seed < Logs.seeds(250); seed++) {
            Random random = new Random(seed * 7919L);
            // Damage to a zip file's bytes seldom reaches its XML, so that is damaged from within.
            byte[] file = sound[0] == (byte) 0xD0 || seed % 5 == 0
                    ? withBytesChanged(sound, random)
                    : edited(sound, xml -> random.nextInt(3) > 0 && sound[0] == 'P' ? xml : splintered(xml, random));
            try {
                Attempt<ReadLog> attempt = LogFile.reader(file, CONTEXT).preview(ReadOptions.AUTOMATIC);
                assertThat(attempt.result() != null
                                || !attempt.faults().isEmpty()
                                || !attempt.questions().isEmpty())
                        .as("seed %d", seed)
                        .isTrue();
                assertThat(attempt.faults())
                        .as("seed %d", seed)
                        .allMatch(fault -> fault.message().endsWith(".")
                                && !fault.message().contains("Exception"));
                if (attempt.result() != null) {
                    assertThat(DoubleStream.of(attempt.result().log().failureTimes()))
                            .as("seed %d", seed)
                            .allMatch(time -> time > 0 && time <= 500);
                    results++;
                }
            } catch (TooLargeException refused) {
                assertThat(refused.getMessage()).endsWith(".");
            }
        }
        assertThat(results).isBetween(Logs.seeds(5), Logs.seeds(250) - Math.max(1, Logs.seeds(5)));
    }

    private static byte[] edited(byte[] file, UnaryOperator<String> edit) throws IOException {
        return file[0] == 'P'
                ? Zips.rewrite(file, edit)
                : edit.apply(new String(file, UTF_8)).getBytes(UTF_8);
    }

    private static byte[] withBytesChanged(byte[] sound, Random random) {
        byte[] file =
                Arrays.copyOf(sound, random.nextInt(20) == 0 ? 9 + random.nextInt(sound.length - 9) : sound.length);
        random.ints(1 + random.nextInt(12), 8, file.length)
                .boxed()
                .toList()
                .forEach(at -> file[at] = (byte) random.nextInt());
        return file;
    }

    /** Half the hits replace a number, which leaves the XML well formed. */
    private static String splintered(String xml, Random random) {
        List<MatchResult> numbers = Pattern.compile("(?<=[\">A-Z])\\d+(?=[\"<])")
                .matcher(xml)
                .results()
                .toList();
        if (!numbers.isEmpty() && random.nextBoolean()) {
            MatchResult number = numbers.get(random.nextInt(numbers.size()));
            return xml.substring(0, number.start())
                    + List.of("0", "-1", "7", "99999", "2147483647", "1e999", "")
                            .get(random.nextInt(7))
                    + xml.substring(number.end());
        }
        int at = Math.max(0, xml.indexOf('>', random.nextInt(xml.length() + 1)));
        return xml.substring(0, at) + SPLINTERS.get(random.nextInt(SPLINTERS.size())) + xml.substring(at);
    }

    /** The cell of the first time, in each of the types that ECMA-376 gives a cell. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
      t="d"><v>PT36H30M</v>|36.5; end 500
      t="d"><v>T12:30:00.000Z</v>|12.5; end 500
      t="inlineStr"><is><r><t>4</t></r><rPh><t>yon</t></rPh><r><t>2</t></r></is>|42; end 500
      t="str"><f>"4"&amp;"2"</f><v>42</v>|42; end 500
      t="n"><v>42</v><extLst/>|42; end 500
      t="e"><v>#DIV/0!</v>|refused 2
      """)
    void aCellOfAnyTypeIsWhatItShows(String cell, String expected) throws IOException {
        byte[] file = Zips.rewrite(
                Logs.resource("workbooks/duration-h-m.xlsx"),
                xml -> xml.replaceAll("(?s)<row r=\"[345]\".*?</row>|<c r=\"[BCD]\\d\".*?</c>", "")
                        .replaceAll("(?s)<c r=\"A2\".*?</c>", "<c r=\"A2\" " + cell + "</c>"));
        assertThat(Logs.outcome(file, "", CONTEXT)).isEqualTo(expected);
    }

    @Test
    void anOldWorkbooksTruthValuesAreReadAndItsErrorsRefused() throws IOException {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            Sheet sheet = book.createSheet();
            sheet.createRow(0).createCell(0).setCellValue("Hours");
            sheet.getRow(0).createCell(1).setCellValue("Relevant?");
            for (int row = 1; row <= 2; row++) {
                sheet.createRow(row).createCell(0).setCellValue(10.0 * row);
                sheet.getRow(row).createCell(1).setCellValue(row == 1);
            }
            assertThat(outcome(book)).isEqualTo("10; X 20; end 500");
            sheet.getRow(1).getCell(0).setCellErrorValue(FormulaError.NA.getCode());
            assertThat(outcome(book)).isEqualTo("refused 2");
        }
    }

    private static String outcome(HSSFWorkbook book) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        book.write(bytes);
        return Logs.outcome(bytes.toByteArray(), "", CONTEXT);
    }

    @ParameterizedTest
    @CsvSource({
        "workbooks/marked.xlsx,.xlsx",
        "workbooks/marked.ods,.ods",
        "workbooks/marked.xls,.xls",
        "workbooks/marked.xml,.xls",
        "unsorted.csv,.csv"
    })
    void aFileWithoutANameGetsTheEndingThatOpensIt(String name, String ending) {
        assertThat(Grid.extension(Logs.resource(name))).isEqualTo(ending);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<?xml version=\"1.0\"?><log><time>5</time></log>", "MIME-Version: 1.0 / 5"})
    void markupThatIsNoTableIsRefusedAsAFile(String text) {
        assertThat(Logs.outcome(Logs.text(text), "", CONTEXT)).isEqualTo("refused file");
    }
}
