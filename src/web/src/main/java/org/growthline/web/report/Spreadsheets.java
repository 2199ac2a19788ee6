package org.growthline.web.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.core.Response;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.growthline.program.TooLargeException;
import org.growthline.program.Words;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Refusal;
import org.growthline.web.http.Scratch;

/** Tables as CSV or xlsx downloads, with numbers at full precision, dates as dates, and text that stays text. */
public final class Spreadsheets {
    private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[=+\\-@\\t\\r])");
    private static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private static final CSVFormat QUOTED =
            CSVFormat.EXCEL.builder().setQuoteMode(QuoteMode.ALL).get();

    /** Spreadsheets number the days before this one differently, or not at all. */
    private static final LocalDate FIRST_DAY = LocalDate.of(1900, 3, 1);

    private Spreadsheets() {}

    /** The download for a format of {@code csv} or {@code xlsx}, with the marking above and below each table. */
    public static Response download(Scratch scratch, String name, String format, List<Sheet> tables, String marking) {
        return switch (format) {
            case "csv" ->
                Pages.download(
                        name + ".csv", "text/csv;charset=UTF-8", scratch.written(out -> csv(out, tables, marking)));
            case "xlsx" -> Pages.download(name + ".xlsx", XLSX, scratch.written(out -> xlsx(out, tables, marking)));
            default -> throw Refusal.notFound();
        };
    }

    private static void csv(OutputStream out, List<Sheet> tables, String marking) throws IOException {
        // The byte-order mark is what makes Excel read UTF-8.
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8)).append('\uFEFF');
        if (!marking.isEmpty()) {
            line(text, List.of(guarded(banner(marking))));
        }
        for (Sheet table : tables) {
            if (tables.size() > 1) {
                line(text, List.of(guarded(table.caption())));
            }
            line(text, table.headings().stream().map(Spreadsheets::guarded).toList());
            for (List<Cell> row : table.rows()) {
                line(text, row.stream().map(Spreadsheets::written).toList());
            }
            if (tables.size() > 1) {
                line(text, List.of());
            }
        }
        if (!marking.isEmpty()) {
            line(text, List.of(guarded(banner(marking))));
        }
        text.flush();
    }

    private static String written(Cell cell) {
        return cell.value() == null
                ? guarded(cell.text())
                : BigDecimal.valueOf(cell.value()).stripTrailingZeros().toPlainString();
    }

    /** In many countries a spreadsheet splits at semicolons, so a cell that holds one is quoted too. */
    private static void line(Writer text, List<String> cells) throws IOException {
        for (int i = 0; i < cells.size(); i++) {
            (cells.get(i).contains(";") ? QUOTED : CSVFormat.EXCEL).print(cells.get(i), text, i == 0);
        }
        CSVFormat.EXCEL.println(text);
    }

    /** A spreadsheet would run a CSV cell that begins like a formula. One that splits at semicolons ignores a quote in mid-line, and so starts a cell after each. */
    private static String guarded(String text) {
        return FORMULA.matcher(text).replaceAll("$1'");
    }

    private static String banner(String marking) {
        return Words.of("reports.marking", marking);
    }

    private static void xlsx(OutputStream bytes, List<Sheet> tables, String marking) throws IOException {
        if (tables.stream().anyMatch(table -> table.rows().size() > Worksheet.MAX_ROWS - 3)) {
            throw new TooLargeException(Words.of("reports.tooManyRows"));
        }
        try (Workbook book = new Workbook(bytes, "Growthline", null)) {
            for (Sheet table : tables) {
                Worksheet sheet = book.newWorksheet(
                        table.caption().replaceAll("[^\\p{L}\\p{N} ,.()-]", " ").strip());
                int row = 0;
                if (!marking.isEmpty()) {
                    text(sheet, row++, 0, banner(marking));
                }
                for (int column = 0; column < table.headings().size(); column++) {
                    text(sheet, row, column, table.headings().get(column));
                    sheet.style(row, column).bold().set();
                    sheet.width(column, width(table, column));
                }
                sheet.freezePane(0, ++row);
                for (List<Cell> cells : table.rows()) {
                    write(sheet, row++, cells);
                    if (row % 1000 == 0) {
                        sheet.flush();
                    }
                }
                if (!marking.isEmpty()) {
                    text(sheet, row, 0, banner(marking));
                }
                sheet.finish();
            }
        }
    }

    private static int width(Sheet table, int column) {
        int longest = table.rows().stream()
                .limit(200)
                .mapToInt(row -> row.get(column).text().length())
                .reduce(table.headings().get(column).length(), Math::max);
        return Math.min(80, 3 + Math.max(9, longest));
    }

    private static void write(Worksheet sheet, int row, List<Cell> cells) {
        for (int column = 0; column < cells.size(); column++) {
            Cell cell = cells.get(column);
            if (cell.value() != null) {
                sheet.value(row, column, cell.value());
            } else if (cell.date() != null
                    && !cell.date().isBefore(FIRST_DAY)
                    && cell.date().getYear() <= 9999) {
                String words = cell.text().replace(cell.date().toString(), "");
                sheet.value(row, column, cell.date());
                sheet.style(row, column)
                        .format((words.isEmpty() ? "" : '"' + words + '"') + "yyyy-mm-dd")
                        .set();
            } else if (!cell.text().isEmpty()) {
                text(sheet, row, column, cell.text());
            }
        }
    }

    /** Inline, since shared strings would all be held until the end. */
    private static void text(Worksheet sheet, int row, int column, String text) {
        sheet.inlineString(row, column, OfficeText.cell(text));
    }
}
