package org.growthline.logs.containers;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.growthline.logs.cells.Line;
import org.growthline.logs.cells.SheetCell;
import org.growthline.program.Limits;
import org.growthline.program.Words;

/** An xlsx workbook, transitional or strict (ECMA-376, part 1, section 18). */
final class XlsxBook implements Book {
    /** Shared strings and styles are held in memory whole, unlike sheets. */
    private static final long LARGEST_TABLE = 50L * 1024 * 1024;

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private record Part(String type, String path) {}

    private final ZippedWorkbook zip;
    private final Map<String, String> sheets = new LinkedHashMap<>();
    private final List<String> strings = new ArrayList<>();
    private final List<NumberFormat> formats = new ArrayList<>();
    private final BitSet struck = new BitSet();
    private boolean from1904;

    XlsxBook(ZippedWorkbook zip) throws IOException, XMLStreamException {
        this.zip = zip;
        String book = related("").values().stream()
                .filter(part -> part.type.endsWith("/officeDocument"))
                .map(Part::path)
                .findFirst()
                .orElse("xl/workbook.xml");
        Map<String, Part> parts = related(book);
        for (XmlWalker xml = table(book); xml.within(0); ) {
            Part part = parts.get(xml.attribute("id"));
            from1904 |= xml.flag("date1904");
            if (xml.name().equals("sheet")
                    && part != null
                    && !xml.attribute("state").endsWith("idden")
                    && !sheets.containsValue(part.path)
                    && sheets.size() < Workbooks.MOST_SHEETS) {
                sheets.put(xml.attribute("name"), part.path);
            }
        }
        for (Part part : parts.values()) {
            if (part.type.endsWith("/styles") && zip.has(part.path) && formats.isEmpty()) {
                readStyles(table(part.path));
            }
            if (part.type.endsWith("/sharedStrings") && zip.has(part.path) && strings.isEmpty()) {
                for (XmlWalker xml = table(part.path); xml.within(0); ) {
                    if (xml.name().equals("si")) {
                        strings.add(richText(xml));
                    }
                }
            }
        }
    }

    @Override
    public String format() {
        return Words.of("containers.xlsx");
    }

    @Override
    public void read(Function<String, SheetRows> wanted) throws IOException, XMLStreamException {
        for (Map.Entry<String, String> sheet : sheets.entrySet()) {
            SheetRows rows = wanted.apply(sheet.getKey());
            try (InputStream in = zip.open(sheet.getValue())) {
                readSheet(new XmlWalker(in), rows);
            }
        }
    }

    private void readSheet(XmlWalker xml, SheetRows rows) throws XMLStreamException {
        int row = 0;
        int column = -1;
        while (!rows.full() && xml.within(0)) {
            switch (xml.name()) {
                case "row" -> {
                    row = xml.number("r", row + 1);
                    column = -1;
                    if (xml.flag("hidden")) {
                        rows.hide(row);
                    }
                }
                case "c" -> {
                    column = xml.attribute("r").isEmpty() ? column + 1 : column(xml.attribute("r"));
                    rows.put(row, column, cell(xml, column));
                }
                case "mergeCell" -> rows.merge(CellRangeAddress.valueOf(xml.attribute("ref")));
                default -> {}
            }
        }
    }

    private static int column(String reference) {
        int letters = 0;
        while (letters < reference.length() && !Character.isDigit(reference.charAt(letters))) {
            letters++;
        }
        return CellReference.convertColStringToIndex(reference.substring(0, letters));
    }

    private SheetCell cell(XmlWalker xml, int column) throws XMLStreamException {
        String type = xml.attribute("t");
        int style = Math.max(0, xml.number("s", 0));
        String formula = null;
        String value = null;
        for (int depth = xml.depth(); xml.within(depth); ) {
            switch (xml.name()) {
                case "f" -> formula = xml.text();
                case "v" -> value = xml.text();
                case "is" -> value = richText(xml);
                default -> xml.skip();
            }
        }
        // Only text can be empty: any other empty value was never worked out.
        SheetCell saved = value == null || (value.isEmpty() && !type.equals("str"))
                ? null
                : switch (type) {
                    case "s" -> SheetCell.of(strings.get(Integer.parseInt(value.strip())));
                    case "b" -> SheetCell.of(value.equals("1") || value.equals("true") ? "TRUE" : "FALSE");
                    case "d" -> dated(value, format(style));
                    case "", "n" -> format(style).show(Double.parseDouble(value), from1904);
                    default -> SheetCell.of(type.equals("str") ? unescaped(value) : value);
                };
        return (formula != null ? Formulas.cell(formula, column, saved) : requireNonNullElse(saved, SheetCell.EMPTY))
                .marked(SheetCell.Mark.STRUCK, struck.get(style));
    }

    /** A strict workbook writes dates, times of day and durations in ISO 8601. */
    private SheetCell dated(String value, NumberFormat format) {
        if (value.startsWith("P")) {
            return NumberFormat.duration(value);
        }
        if (value.length() < 10 || value.charAt(4) != '-') {
            return SheetCell.of(value.replaceAll("^T|\\.\\d+Z?$|Z$", ""));
        }
        return format.showIso(value, from1904);
    }

    private NumberFormat format(int style) {
        return style < formats.size() ? formats.get(style) : NumberFormat.PLAIN;
    }

    /** Without the phonetic hints that Japanese editions add. */
    private static String richText(XmlWalker xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int depth = xml.depth(); xml.within(depth); ) {
            if (xml.name().equals("t") && text.length() < 2 * Line.LONGEST_CELL) {
                text.append(xml.text());
            } else if (!xml.name().equals("r")) {
                xml.skip();
            }
        }
        return unescaped(text.toString());
    }

    private static String unescaped(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private void readStyles(XmlWalker xml) throws XMLStreamException {
        Map<Integer, String> codes = new HashMap<>();
        Map<Integer, NumberFormat> known = new HashMap<>();
        BitSet struckFonts = new BitSet();
        int font = -1;
        while (xml.within(0)) {
            switch (xml.name()) {
                case "numFmt" -> codes.put(xml.number("numFmtId", 0), xml.attribute("formatCode"));
                case "font" -> font++;
                case "strike" ->
                    struckFonts.set(Math.max(font, 0), xml.attribute("val").isEmpty() || xml.flag("val"));
                case "xf" -> {
                    struck.set(formats.size(), struckFonts.get(xml.number("fontId", 0)));
                    formats.add(known.computeIfAbsent(xml.number("numFmtId", 0), id -> NumberFormat.of(id, codes)));
                }
                case "cellStyleXfs", "dxfs", "extLst" -> xml.skip();
                default -> {}
            }
        }
    }

    /** The parts that one refers to, by their ids. */
    private Map<String, Part> related(String from) throws IOException, XMLStreamException {
        String folder = from.substring(0, from.lastIndexOf('/') + 1);
        String name = folder + "_rels/" + from.substring(folder.length()) + ".rels";
        Map<String, Part> parts = new LinkedHashMap<>();
        if (zip.has(name)) {
            for (XmlWalker xml = table(name); xml.within(0); ) {
                String target = xml.attribute("Target").replace('\\', '/').replaceFirst("^\\./", "");
                parts.put(
                        xml.attribute("Id"),
                        new Part(
                                xml.attribute("Type"), target.startsWith("/") ? target.substring(1) : folder + target));
            }
        }
        return parts;
    }

    private XmlWalker table(String path) throws IOException, XMLStreamException {
        if (zip.has(path) && zip.size(path) > LARGEST_TABLE) {
            throw Limits.tooWide();
        }
        return new XmlWalker(zip.open(path));
    }
}
