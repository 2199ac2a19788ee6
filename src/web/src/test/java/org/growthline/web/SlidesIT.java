package org.growthline.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipInputStream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.apache.poi.xslf.usermodel.XSLFChart;
import org.apache.poi.xslf.usermodel.XSLFShape;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.apache.poi.xslf.usermodel.XSLFTextShape;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SlidesIT {
    private static final Client user = Server.shared().user();

    /** The text of every part of the file, the charts' workbooks too. */
    static String everything(Client.Reply slides) {
        return everything(slides.expect(200).response().body());
    }

    private static String everything(byte[] zip) {
        return Server.attempt(() -> {
            StringBuilder all = new StringBuilder();
            try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
                for (var entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                    all.append(
                            entry.getName().endsWith(".xlsx")
                                    ? everything(in.readAllBytes())
                                    : new String(in.readAllBytes(), UTF_8));
                }
            }
            return all.toString();
        });
    }

    private static String vehicle(Map<String, Object> options) {
        String program = user.sample("vehicle");
        user.submit(program + "/settings", "form", "marking", "Proprietary").expect(303);
        user.post(program + "/accelerated/sample").expect(303);
        return user.review(program, options);
    }

    private static void assertValid(XmlObject part) {
        List<XmlError> errors = new ArrayList<>();
        part.validate(new XmlOptions().setErrorListener(errors));
        assertThat(errors).isEmpty();
    }

    /** PowerPoint refuses what the schema does not allow, where LibreOffice lets it pass. */
    @Test
    void everySlideIsValidMarkedAndInsideItsPageAndEveryChartIsItsOwn() throws Exception {
        String link = vehicle(
                Map.of("events", true, "calendar", true, "box", true, "summary", "Long \u0001 <words>. ".repeat(500)));
        try (XMLSlideShow show = new XMLSlideShow(
                new ByteArrayInputStream(user.open(link + "/slides").response().body()))) {
            assertThat(show.getPictureData()).isEmpty();
            List<XSLFChart> charts = new ArrayList<>();
            for (XSLFSlide slide : show.getSlides()) {
                assertValid(slide.getXmlObject());
                assertThat(slide.getTitle()).isNotBlank();
                // Its title, two markings and two footers are not yet content.
                assertThat(slide.getShapes()).as(slide.getTitle()).hasSizeGreaterThan(5);
                assertThat(slide.getShapes())
                        .filteredOn(shape -> shape instanceof XSLFTextShape text
                                && text.getText().equals("Proprietary"))
                        .hasSize(2);
                List<Rectangle2D> places = slide.getShapes().stream()
                        .map(XSLFShape::getAnchor)
                        .<Rectangle2D>map(at -> new Rectangle2D.Double(
                                at.getX() + 1, at.getY() + 1, at.getWidth() - 2, at.getHeight() - 2))
                        .toList();
                assertThat(places)
                        .as(slide.getTitle())
                        .allMatch(new Rectangle2D.Double(0, 0, 960, 540)::contains)
                        .allMatch(place ->
                                places.stream().filter(place::intersects).count() == 1);
                slide.getRelations().stream()
                        .filter(XSLFChart.class::isInstance)
                        .forEach(part -> charts.add((XSLFChart) part));
            }
            assertThat(charts)
                    .hasSameSizeAs(user.open(link).page().select("figure"))
                    .allSatisfy(chart -> assertValid(chart.getCTChartSpace()));
            // The sample's plan starts MMBEFF at 330 miles, on 5 January 2026, which a spreadsheet calls day 46,027.
            XSSFSheet sheet = charts.get(0).getWorkbook().getSheetAt(0);
            assertThat(sheet.getRow(0).getCell(1).getStringCellValue()).isEqualTo("Plan");
            assertThat(List.of(
                            sheet.getRow(1).getCell(0).getNumericCellValue(),
                            sheet.getRow(1).getCell(1).getNumericCellValue()))
                    .containsExactly(46_027.0, 330.0);
        }
    }

    @Test
    @Tag("browser")
    void libreOfficeDrawsWhatTheBoardNeeds(@TempDir Path folder) throws IOException {
        String link = vehicle(Map.of("appendices", List.of("causes"), "decisions", List.of("Fund the fix")));
        List<String> slides = Installed.pages(Installed.rendered(Files.write(
                folder.resolve("review.pptx"),
                user.open(link + "/slides").response().body())));
        assertThat(slides)
                .hasSizeGreaterThan(6)
                .allMatch(slide -> slide.startsWith("Proprietary") && slide.endsWith("Proprietary"));
        assertThat(String.join(" ", slides.subList(0, 7)))
                .contains(BoardIT.NEEDED)
                .contains("Fund the fix", "Goal 808", "Corrective action period", "MMBEFF (miles)");
    }

    @Test
    void noCharacterMakesTheFileUnreadable() throws IOException {
        String program = user.program();
        user.put(program, 1, "endTime=400", "Time,Class,Mode / 12,BD,Pump_x000D_ / 50,BD,Val\uFFFFve")
                .expect(200);
        String link =
                user.review(program, Map.of("title", "Gate\u000B3 \uD83D\uDE80\uFFFE", "summary", "One\u000Btwo"));
        try (XMLSlideShow show = new XMLSlideShow(
                new ByteArrayInputStream(user.open(link + "/slides").response().body()))) {
            assertThat(show.getProperties().getCoreProperties().getTitle().strip())
                    .isEqualTo("Gate 3 \uD83D\uDE80");
            assertThat(show.getSlides().get(0).getTitle()).isEqualTo("Gate 3 \uD83D\uDE80 ");
            List<String> names = new ArrayList<>();
            for (XSLFChart chart : show.getCharts()) {
                Server.attempt(chart::getWorkbook)
                        .getSheetAt(0)
                        .forEach(row -> row.forEach(cell ->
                                names.add(cell.getCellType() == CellType.STRING ? cell.getStringCellValue() : "")));
            }
            assertThat(names).anyMatch(name -> name.startsWith("Pump_x000D_"));
        }
    }

    @Test
    void theWaterfallStaysAboveZero() throws IOException {
        String program = user.program();
        user.put(program, 1, "endTime=1000", "Time,Mode / 990,BD1 / 990,BD2 / 990,BD3 / 990,BD4 / 990,BD5")
                .expect(200);
        String far = user.program();
        user.put(
                        far,
                        1,
                        "endTime=400",
                        "Time,Class,Mode / 12,BD,Pump / 42,BD,Valve / 87,BD,Pump / 107,A,Lamp / 167,BD,Fan / 242,BD,Valve")
                .expect(200);
        for (String one : List.of(program, far)) {
            List<Double> levels = new ArrayList<>();
            Client.JSON
                    .readTree(user.open(one + "/recovery")
                            .page()
                            .selectFirst("#assumptions figure")
                            .attr("data-chart"))
                    .get("series")
                    .forEach(series -> series.get("points")
                            .forEach(point -> levels.addAll(List.of(
                                    point.get(1).asDouble(), point.get(2).asDouble()))));
            assertThat(levels).allMatch(level -> level >= 0);
        }
    }

    @Test
    void hiddenNamesAreInNoPartOfTheFile() {
        String program = user.program();
        user.put(
                        program,
                        1,
                        "endTime=400",
                        "Time,Class,Mode,Note / 12,BD,Secret pump,Secret note / 50,BD,Secret valve, / 70,BD,Secret fan, / 90,A,Secret lamp,")
                .expect(200);
        assertThat(everything(user.open(user.review(program, Map.of("events", true)) + "/slides")))
                .contains("Secret pump", "Secret note");
        assertThat(everything(user.open(user.review(program, Map.of("events", true, "modeNames", false)) + "/slides")))
                .contains("Mode 1")
                .doesNotContain("Secret");
    }
}
