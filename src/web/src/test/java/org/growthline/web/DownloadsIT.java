package org.growthline.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Route;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.poi.ss.format.CellFormat;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A download is what the screen shows. Workbooks are read with another library than wrote them. */
class DownloadsIT extends DatedProgram {
    private static String shown(Cell cell) {
        return cell == null
                ? ""
                : CellFormat.getInstance(Locale.ROOT, cell.getCellStyle().getDataFormatString())
                        .apply(cell)
                        .text
                        .replace('\u00A0', ' ');
    }

    private static XSSFWorkbook workbook(Client.Reply page, String link) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(
                user.open(page.page().selectFirst(link).attr("href")).response().body()));
    }

    private static List<String> words(Iterable<Row> rows) {
        List<String> all = new ArrayList<>();
        rows.forEach(row -> row.forEach(cell -> all.add(shown(cell))));
        return all;
    }

    /** A number agrees if it rounds to what the page shows. */
    private static boolean agrees(Element shown, Cell cell) {
        String text = shown.text().replace('\u00A0', ' ');
        if (text.equals(shown(cell).strip())) {
            return true;
        }
        String figure = text.replace('−', '-').replaceAll("[,+%]", "");
        if (cell == null || cell.getCellType() != CellType.NUMERIC || !figure.matches("-?[\\d.]+(e[-\\d]+)?")) {
            return false;
        }
        BigDecimal printed = new BigDecimal(figure);
        double value = cell.getNumericCellValue() * (text.endsWith("%") ? 100 : 1);
        return Math.abs(value - printed.doubleValue())
                <= Math.max(0.51 * printed.ulp().doubleValue(), 5e-4 * Math.abs(value));
    }

    private static boolean holds(Sheet sheet, Element table) {
        List<Element> rows = table.select("tr");
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).childrenSize(); column++) {
                if (sheet.getRow(row) == null
                        || !agrees(
                                rows.get(row).child(column), sheet.getRow(row).getCell(column))) {
                    return false;
                }
            }
        }
        return true;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "?calendar=true&fan=true",
                "/sensitivity?fixEffectiveness=0.6",
                "/sensitivity?on=plan",
                "/sensitivity?on=plan&hold=time&vary=initialMtbf&testTime=70000",
                "/m/2/sensitivity?managementStrategy=1",
                "/projection?log=true",
                "/modes",
                "/m/2/recovery"
            })
    void everyTableAndHeadlineFigureOfAPageIsInItsWorkbook(String path) throws IOException {
        Client.Reply page = user.open(user.sample("vehicle") + path);
        try (XSSFWorkbook book = workbook(page, ".exports a:contains(xlsx)")) {
            assertThat(page.page().select("table:has(caption)"))
                    .isNotEmpty()
                    .allSatisfy(table -> assertThat(book)
                            .as(table.selectFirst("caption").text())
                            .anyMatch(sheet -> holds(sheet, table)));
            assertThat(words(book.getSheet("Summary")))
                    .containsAll(page.page().select(".facts b").stream()
                            .map(fact -> fact.text().replace('\u00A0', ' '))
                            .toList());
        }
    }

    @Test
    void aSensitivityFileSaysWhatItStudiesAndWhatItCouldNotUse() {
        Client.Reply page = user.open(
                user.sample("network-node") + "/sensitivity?on=plan&fixEffectiveness=0.6&managementStrategy=7");
        assertThat(user.open(page.page().selectFirst(".exports a:contains(CSV)").attr("href"))
                        .text())
                .contains(
                        "sensitivity of the plan",
                        "With fix effectiveness 0.600",
                        "Misses the goal",
                        "Management strategy can be from 0.001 to 1.");
    }

    @Test
    void recoveryGivesTheOptionsAsTheyWereTyped() throws IOException {
        Client.Reply page = user.open(user.sample("vehicle") + "/m/2/recovery?own=true&timeB=12345");
        try (XSSFWorkbook book = workbook(page, ".exports a:contains(xlsx)")) {
            assertThat(words(book.getSheet("The options side by side")))
                    .contains("Option B", "Test 12,345 mi longer")
                    .doesNotContain("Option A")
                    .containsSequence(
                            page.page().selectFirst("#odds tr").children().eachText());
        }
    }

    @Test
    void modesGiveTheRowsThatTheSearchFound() throws IOException {
        load();
        user.submit(program + "/modes", "#scoring", "FEF.0", "0.85", "NOTE.0", "New seal")
                .expect(303);
        try (XSSFWorkbook book = workbook(user.open(program + "/modes?q=pump"), ".exports a:contains(xlsx)")) {
            // Pump fails on day 3 and on day 21, and day 3 stands at 60 h.
            assertThat(words(book.getSheet("Modes that match pump")))
                    .endsWith("Note", "1", "Pump", "2", "60", "BD", "0.85", "New seal");
        }
    }

    @Test
    void incidentsHaveTheTablesModeAndPhaseAndReadBackToTheSameResults() throws IOException {
        load();
        close(1, "2026-01-15");
        Client.Reply modes = user.open(program + "/modes");
        user.submit(
                        modes,
                        "#scoring",
                        "ticked",
                        modes.page().selectFirst("#tick-0").val(),
                        "newName",
                        "Seal",
                        "do",
                        "merge")
                .expect(303);
        try (XSSFWorkbook book = workbook(user.open(program + "/incidents"), "#rows a:contains(xlsx)")) {
            assertThat(words(List.of(book.getSheetAt(0).getRow(1)))).contains("R5", "Seal", "Phase 2");
        }
        String copy = user.program();
        user.merge(copy, "meters", METERS).expect(200);
        user.api(
                        "POST",
                        copy + "/incidents?chargeable=Hardware",
                        user.open(program + "/incidents/export.xlsx").response().body())
                .expect(200);
        user.api("POST", copy + "/phases/1/close", Map.of("endDate", "2026-01-15"));
        assertThat(user.open(copy + "/projection").words("#projection"))
                .isNotEmpty()
                .isEqualTo(user.open(program + "/projection").words("#projection"));
    }

    @Test
    void datesAreDateCells() throws IOException {
        load();
        try (XSSFWorkbook book = workbook(user.open(program + "/incidents"), "#rows a:contains(xlsx)")) {
            assertThat(book.getSheetAt(0)
                            .getRow(1)
                            .getCell(1)
                            .getLocalDateTimeCellValue()
                            .toLocalDate())
                    .isEqualTo(LocalDate.of(2026, 1, 21));
        }
        try (XSSFWorkbook book = workbook(user.open(user.sample("vehicle")), ".exports a:contains(xlsx)")) {
            // The sample's plan starts on 5 January 2026, which a spreadsheet calls day 46,027.
            assertThat(book.getSheet("Planned phases").getRow(1).getCell(1).getNumericCellValue())
                    .isEqualTo(46_027);
            Cell estimated = book.getSheet("Phases").getRow(4).getCell(2);
            assertThat(shown(estimated))
                    .isEqualTo("about " + estimated.getLocalDateTimeCellValue().toLocalDate());
        }
    }

    @Test
    void aNameThatLooksLikeACharactersCodeComesBackUnchanged() throws IOException {
        String name = "Pump_x000D_x0041_ _x005F_";
        user.put(program, 1, "endTime=400", "Time,Class,Mode / 5,BD," + name + " / 50,BD,2026-01-01")
                .expect(200);
        byte[] file = user.open(program + "/data/events.xlsx").response().body();
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(file))) {
            assertThat(book.getSheetAt(0).getRow(1).getCell(4).getStringCellValue())
                    .isEqualTo(name);
            assertThat(book.getSheetAt(0).getRow(2).getCell(4).getStringCellValue())
                    .isEqualTo("2026-01-01");
        }
        String copy = user.program();
        user.api("PUT", copy + "/phases/1/log", file).expect(200);
        assertThat(user.open(copy + "/modes").words("#mode-rows")).contains(name);
    }

    @Test
    @Tag("browser")
    void theLinkFollowsWhatIsTypedBeforeTheRedrawHasCome() throws IOException {
        try (Browser browser = new Browser(Server.shared()).signIn(user.username)) {
            browser.open(program + "/sensitivity").page.route("**/sensitivity?*", neverAnswered -> {});
            browser.type("Fix effectiveness", "0.6");
            Download file = browser.page.waitForDownload(() -> browser.press("CSV"));
            assertThat(Files.readString(file.path(), UTF_8)).contains("With fix effectiveness 0.600");
        }
    }

    @Test
    @Tag("browser")
    void aBoxTickedDuringARedrawReachesTheDownloadAndTheChart() {
        try (Browser browser = new Browser(Server.shared()).signIn(user.username)) {
            List<Route> held = new ArrayList<>();
            browser.open(user.sample("vehicle")).page.route("**/*?box=true", held::add);
            browser.field("Assumptions").check();
            browser.page.waitForCondition(() -> !held.isEmpty());
            browser.field("Calendar").check();
            assertThat(browser.page.locator(".exports a").first().getAttribute("href"))
                    .endsWith("?calendar=true&box=true");

            held.get(0).resume();
            browser.sees("#status .numbers", "2026-01-05");
        }
    }
}
