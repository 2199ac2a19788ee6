package org.growthline.logs.containers;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FontRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.formula.ptg.AreaPtg;
import org.apache.poi.ss.formula.ptg.IntPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.usermodel.FormulaError;
import org.growthline.logs.cells.SheetCell;
import org.growthline.program.Words;
import org.jspecify.annotations.Nullable;

/** An Excel 97 to 2003 workbook, from POI's stream of its records. */
final class XlsBook implements Book {
    private final byte[] file;

    XlsBook(byte[] file) {
        this.file = file;
    }

    @Override
    public String format() {
        return Words.of("containers.xls");
    }

    @Override
    public void read(Function<String, SheetRows> wanted) throws IOException {
        try (POIFSFileSystem system = new POIFSFileSystem(new ByteArrayInputStream(file));
                InputStream in =
                        system.createDocumentInputStream(HSSFWorkbook.getWorkbookDirEntryName(system.getRoot()))) {
            RecordFactoryInputStream records = new RecordFactoryInputStream(in, false);
            Globals globals = new Globals();
            records.nextRecord();
            untilEnd(records, globals::take);
            for (BoundSheetRecord sheet : BoundSheetRecord.orderByBofPosition(globals.sheets)) {
                if (records.nextRecord() instanceof BOFRecord start) {
                    boolean shown =
                            start.getType() == BOFRecord.TYPE_WORKSHEET && !sheet.isHidden() && !sheet.isVeryHidden();
                    untilEnd(
                            records,
                            new Sheet(globals, shown ? wanted.apply(sheet.getSheetname()) : SheetRows.top(0))::take);
                }
            }
        }
    }

    /** Hands over the records up to the end of the present part, without those of the charts inside it. */
    private static void untilEnd(RecordFactoryInputStream records, Consumer<Object> take) {
        for (int depth = 1; depth > 0; ) {
            Object next = records.nextRecord();
            if (next == null) {
                throw Workbooks.unreadable();
            }
            depth += next instanceof BOFRecord ? 1 : next instanceof EOFRecord ? -1 : 0;
            if (depth == 1) {
                take.accept(next);
            }
        }
    }

    /** What the sheets share. */
    private static final class Globals {
        final List<BoundSheetRecord> sheets = new ArrayList<>();
        final List<NumberFormat> formats = new ArrayList<>();
        final BitSet struck = new BitSet();
        private final Map<Integer, String> codes = new HashMap<>();
        private final BitSet struckFonts = new BitSet();
        private int fonts;
        SSTRecord strings = new SSTRecord();
        boolean from1904;

        void take(Object next) {
            if (next instanceof BoundSheetRecord sheet) {
                sheets.add(sheet);
            } else if (next instanceof SSTRecord table) {
                strings = table;
            } else if (next instanceof DateWindow1904Record window) {
                from1904 = window.getWindowing() == 1;
            } else if (next instanceof FormatRecord format) {
                codes.put(format.getIndexCode(), format.getFormatString());
            } else if (next instanceof FontRecord font) {
                // The format has no font number 4.
                struckFonts.set(fonts < 4 ? fonts : fonts + 1, font.isStruckout());
                fonts++;
            } else if (next instanceof ExtendedFormatRecord style) {
                struck.set(formats.size(), struckFonts.get(Short.toUnsignedInt(style.getFontIndex())));
                formats.add(NumberFormat.of(style.getFormatIndex(), codes));
            }
        }
    }

    private static final class Sheet {
        private final Globals book;
        private final SheetRows rows;
        /** A formula's text comes in a record after it. */
        private @Nullable FormulaRecord waiting;

        Sheet(Globals book, SheetRows rows) {
            this.book = book;
            this.rows = rows;
        }

        void take(Object next) {
            if (rows.full()) {
                return;
            }
            if (next instanceof RowRecord row && row.getZeroHeight()) {
                rows.hide(row.getRowNumber() + 1);
            } else if (next instanceof MergeCellsRecord merges) {
                IntStream.range(0, merges.getNumAreas())
                        .mapToObj(merges::getAreaAt)
                        .forEach(rows::merge);
            } else if (next instanceof NumberRecord cell) {
                put(cell, number(cell, cell.getValue()));
            } else if (next instanceof LabelSSTRecord cell) {
                put(
                        cell,
                        SheetCell.of(book.strings.getString(cell.getSSTIndex()).getString()));
            } else if (next instanceof LabelRecord cell) {
                put(cell, SheetCell.of(cell.getValue()));
            } else if (next instanceof BoolErrRecord cell) {
                put(cell, cell.isError() ? error(cell.getErrorValue()) : truth(cell.getBooleanValue()));
            } else if (next instanceof FormulaRecord cell) {
                waiting = cell;
                putFormula(
                        cell,
                        switch (cell.getCachedResultTypeEnum()) {
                            case NUMERIC -> number(cell, cell.getValue());
                            case BOOLEAN -> truth(cell.getCachedBooleanValue());
                            case ERROR -> error(cell.getCachedErrorValue());
                            default -> SheetCell.EMPTY;
                        });
            } else if (next instanceof StringRecord text && waiting != null) {
                putFormula(waiting, SheetCell.of(text.getString()));
            }
        }

        private void putFormula(FormulaRecord cell, SheetCell saved) {
            // A total is one function of a range in its own column, after any code such as SUBTOTAL's.
            List<Ptg> parts = Stream.of(cell.getParsedExpression())
                    .filter(part -> !(part instanceof IntPtg))
                    .toList();
            boolean total = parts.size() == 2
                    && parts.get(0) instanceof AreaPtg range
                    && range.getFirstColumn() == cell.getColumn()
                    && range.getLastColumn() == cell.getColumn();
            put(cell, saved.marked(SheetCell.Mark.FORMULA).marked(SheetCell.Mark.TOTAL, total));
        }

        private SheetCell number(CellValueRecordInterface cell, double value) {
            return (style(cell) < book.formats.size() ? book.formats.get(style(cell)) : NumberFormat.PLAIN)
                    .show(value, book.from1904);
        }

        private static SheetCell truth(boolean value) {
            return SheetCell.of(value ? "TRUE" : "FALSE");
        }

        private static SheetCell error(int code) {
            return SheetCell.of(FormulaError.forInt(code).getString());
        }

        private static int style(CellValueRecordInterface cell) {
            return Short.toUnsignedInt(cell.getXFIndex());
        }

        private void put(CellValueRecordInterface cell, SheetCell content) {
            rows.put(
                    cell.getRow() + 1,
                    cell.getColumn(),
                    content.marked(SheetCell.Mark.STRUCK, book.struck.get(style(cell))));
        }
    }
}
