package org.growthline.web.slides;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xddf.usermodel.chart.XDDFCategoryDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFNumericalDataSource;
import org.apache.poi.xslf.usermodel.XSLFChart;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.growthline.web.report.OfficeText;
import org.jspecify.annotations.Nullable;

/** The workbook inside a chart, which is what "Edit data" opens. */
final class ChartSheet {
    private final XSSFSheet sheet;
    private int columns;

    ChartSheet(XSLFChart chart) {
        try {
            sheet = chart.getWorkbook().getSheetAt(0);
        } catch (IOException | InvalidFormatException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A null leaves a gap in a line. */
    XDDFNumericalDataSource<Double> numbers(String heading, List<@Nullable Double> values) {
        cell(0).setCellValue(OfficeText.cell(heading));
        for (int i = 0; i < values.size(); i++) {
            Double value = values.get(i);
            if (value != null) {
                cell(i + 1).setCellValue(value);
            }
        }
        return XDDFDataSourcesFactory.fromNumericCellRange(sheet, next(values.size()));
    }

    XDDFCategoryDataSource names(List<String> names) {
        IntStream.range(0, names.size()).forEach(i -> cell(i + 1).setCellValue(OfficeText.cell(names.get(i))));
        return XDDFDataSourcesFactory.fromStringCellRange(sheet, next(names.size()));
    }

    /** Names a series after the column that was written last. */
    void title(XDDFChartData.Series series, String heading) {
        series.setTitle(OfficeText.line(heading), new CellReference(sheet.getSheetName(), 0, columns - 1, true, true));
    }

    private CellRangeAddress next(int rows) {
        int column = columns++;
        return new CellRangeAddress(1, rows, column, column);
    }

    private XSSFCell cell(int row) {
        return (sheet.getRow(row) == null ? sheet.createRow(row) : sheet.getRow(row)).createCell(columns);
    }
}
