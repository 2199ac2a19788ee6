package org.growthline.logs.containers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import javax.xml.stream.XMLStreamException;
import org.growthline.logs.cells.SheetCell;
import org.growthline.program.Words;

/** Excel 2003's XML spreadsheet, which reporting systems still write under the name .xls. */
final class XmlSpreadsheet implements Book {
    private final byte[] content;
    private final Map<String, NumberFormat> formats = new HashMap<>();
    private final Set<String> struckStyles = new HashSet<>();

    XmlSpreadsheet(String text) {
        content = text.stripLeading().getBytes(UTF_8);
    }

    @Override
    public String format() {
        return Words.of("containers.xmlSpreadsheet");
    }

    @Override
    public void read(Function<String, SheetRows> wanted) throws IOException, XMLStreamException {
        String style = "";
        for (XmlWalker xml = new XmlWalker(new ByteArrayInputStream(content)); xml.within(0); ) {
            if (xml.name().equals("Style")) {
                style = xml.attribute("ID");
            } else if (xml.name().equals("NumberFormat")) {
                formats.put(style, format(xml.attribute("Format")));
            } else if (xml.name().equals("Font") && xml.flag("StrikeThrough")) {
                struckStyles.add(style);
            } else if (xml.name().equals("Worksheet")) {
                readSheet(xml, wanted.apply(xml.attribute("Name")));
            }
        }
    }

    /** This format has names for the usual codes. */
    private static NumberFormat format(String code) {
        return switch (code) {
            case "Percent" -> NumberFormat.PERCENT;
            case "Short Time" -> NumberFormat.DURATION;
            case "Medium Time", "Long Time" -> NumberFormat.TIME_OF_DAY;
            default ->
                code.endsWith(" Date")
                        ? NumberFormat.DATE
                        : code.matches("[A-Z][a-z]+([ /][A-Z][a-z]+)?") ? NumberFormat.PLAIN : NumberFormat.of(code);
        };
    }

    private void readSheet(XmlWalker xml, SheetRows rows) throws XMLStreamException {
        int row = 0;
        int column = 0;
        int spanned = 0;
        String rowStyle = "";
        for (int depth = xml.depth(); xml.within(depth); ) {
            if (xml.name().equals("Row")) {
                row = xml.number("Index", row + 1 + spanned);
                spanned = xml.number("Span", 0);
                column = 0;
                rowStyle = xml.attribute("StyleID");
                if (xml.flag("Hidden")) {
                    rows.hide(row);
                }
            } else if (xml.name().equals("Cell")) {
                int at = xml.number("Index", rows.free(row, column) + 1) - 1;
                column = at + 1 + xml.number("MergeAcross", 0);
                rows.merge(row, at, row + xml.number("MergeDown", 0), column - 1);
                rows.put(
                        row,
                        at,
                        cell(xml, at, xml.attribute("StyleID").isEmpty() ? rowStyle : xml.attribute("StyleID")));
            }
        }
    }

    private SheetCell cell(XmlWalker xml, int column, String style) throws XMLStreamException {
        String formula = xml.attribute("Formula");
        NumberFormat format = formats.getOrDefault(style, NumberFormat.PLAIN);
        SheetCell saved = null;
        for (int depth = xml.depth(); xml.within(depth); ) {
            String type = xml.name().equals("Data") ? xml.attribute("Type") : null;
            String text = xml.text().strip();
            if (type != null) {
                saved = type.equals("Number") && text.matches("-?[\\d.]+([eE][+-]?\\d+)?")
                        ? format.show(Double.parseDouble(text), false)
                        : type.equals("DateTime") && !text.isEmpty() ? format.showIso(text, false) : SheetCell.of(text);
            }
        }
        return (formula.isEmpty() ? requireNonNullElse(saved, SheetCell.EMPTY) : Formulas.cell(formula, column, saved))
                .marked(SheetCell.Mark.STRUCK, struckStyles.contains(style));
    }
}
