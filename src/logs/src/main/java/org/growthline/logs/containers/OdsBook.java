package org.growthline.logs.containers;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import javax.xml.stream.XMLStreamException;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Line;
import org.growthline.logs.cells.SheetCell;
import org.growthline.program.Limits;
import org.growthline.program.Words;

/** An OpenDocument spreadsheet, zipped or flat (OpenDocument 1.3, part 3, section 9). */
final class OdsBook implements Book {
    private record Placed(int column, SheetCell cell) {}

    private final Source<InputStream> content;
    private final Set<String> struckStyles = new HashSet<>();
    private final Set<String> hiddenStyles = new HashSet<>();

    OdsBook(Source<InputStream> content) {
        this.content = content;
    }

    @Override
    public String format() {
        return Words.of("containers.ods");
    }

    @Override
    public void read(Function<String, SheetRows> wanted) throws IOException, XMLStreamException {
        try (InputStream in = content.open()) {
            String style = "";
            for (XmlWalker xml = new XmlWalker(in); xml.within(0); ) {
                if (xml.name().equals("style")) {
                    style = xml.attribute("name");
                } else if (xml.name().equals("text-properties")
                        && !List.of("", "none").contains(xml.attribute("text-line-through-style"))) {
                    struckStyles.add(style);
                } else if (xml.name().equals("table-properties")
                        && xml.attribute("display").equals("false")) {
                    hiddenStyles.add(style);
                } else if (xml.name().equals("table")) {
                    readSheet(
                            xml,
                            hiddenStyles.contains(xml.attribute("style-name"))
                                    ? SheetRows.top(0)
                                    : wanted.apply(xml.attribute("name")));
                }
            }
        }
    }

    private void readSheet(XmlWalker xml, SheetRows rows) throws XMLStreamException {
        int row = 1;
        for (int depth = xml.depth(); xml.within(depth); ) {
            if (xml.name().equals("table-row") && !rows.full()) {
                int repeats = repeats(xml, "number-rows-repeated", SheetRows.LAST_ROW);
                boolean hidden = List.of("collapse", "filter").contains(xml.attribute("visibility"));
                List<Placed> cells = readRow(xml, row, rows);
                for (int i = row; i < row + repeats && !cells.isEmpty() && !rows.full(); i++) {
                    if (hidden) {
                        rows.hide(i);
                    }
                    for (Placed placed : cells) {
                        rows.put(i, placed.column, placed.cell);
                    }
                }
                row = Math.min(row + repeats, SheetRows.LAST_ROW + 1);
            }
        }
    }

    private List<Placed> readRow(XmlWalker xml, int row, SheetRows rows) throws XMLStreamException {
        List<Placed> cells = new ArrayList<>();
        String usualStyle = xml.attribute("default-cell-style-name");
        int column = 0;
        for (int depth = xml.depth(); xml.within(depth); ) {
            int next = Math.min(column + repeats(xml, "number-columns-repeated", Limits.COLUMNS), Limits.COLUMNS);
            rows.merge(
                    row,
                    column,
                    row + repeats(xml, "number-rows-spanned", SheetRows.LAST_ROW) - 1,
                    column + repeats(xml, "number-columns-spanned", Limits.COLUMNS) - 1);
            boolean struck = struckStyles.contains(
                    xml.attribute("style-name").isEmpty() ? usualStyle : xml.attribute("style-name"));
            SheetCell cell = cell(xml, column).marked(SheetCell.Mark.STRUCK, struck);
            for (; column < next && !cell.text().isBlank(); column++) {
                cells.add(new Placed(column, cell));
            }
            column = next;
        }
        return cells;
    }

    private static int repeats(XmlWalker xml, String attribute, int most) {
        return Math.max(1, Math.min(xml.number(attribute, 1), most));
    }

    private static SheetCell cell(XmlWalker xml, int column) throws XMLStreamException {
        String type = xml.attribute("value-type");
        String formula = xml.attribute("formula");
        String value = xml.attribute(
                type.equals("date") || type.equals("time") || type.equals("boolean") ? type + "-value" : "value");
        StringBuilder paragraphs = new StringBuilder();
        boolean hasText = false;
        for (int depth = xml.depth(); xml.within(depth); ) {
            if (xml.name().equals("p") && paragraphs.length() < 2 * Line.LONGEST_CELL) {
                paragraphs.append(xml.text("s", "tab", "line-break")).append('\n');
                hasText = true;
            } else {
                xml.skip();
            }
        }
        String text = paragraphs.toString().strip();
        SheetCell saved = value.isEmpty() || Cells.error(text)
                ? SheetCell.of(text)
                : switch (type) {
                    case "float", "currency" -> NumberFormat.PLAIN.show(Double.parseDouble(value), false);
                    case "percentage" -> NumberFormat.PERCENT.show(Double.parseDouble(value), false);
                    case "date" -> NumberFormat.DATE.showIso(value, false);
                    case "time" -> text.matches("(?i).*[ap]m") ? SheetCell.of(text) : NumberFormat.duration(value);
                    case "boolean" -> SheetCell.of(value.toUpperCase(Locale.ROOT));
                    default -> SheetCell.of(text);
                };
        return formula.isEmpty() ? saved : Formulas.cell(formula, column, hasText || !type.isEmpty() ? saved : null);
    }
}
