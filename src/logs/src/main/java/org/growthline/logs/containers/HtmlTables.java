package org.growthline.logs.containers;

import java.util.Iterator;
import java.util.List;
import org.growthline.logs.cells.SheetCell;
import org.growthline.program.Limits;
import org.growthline.program.Words;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;

/** A web page's tables, one below another as a spreadsheet opens them. Reporting systems write these under the name .xls. */
final class HtmlTables {
    /** Rows are dropped as they are read, and this bounds what is held besides. */
    private static final int MOST_ELEMENTS = 200_000;

    private final SheetRows rows = SheetRows.whole();

    private int row;

    private HtmlTables() {}

    static Grid read(DecodedText decoded) {
        HtmlTables tables = new HtmlTables();
        int held = 0;
        try (StreamParser parser = new StreamParser(Parser.htmlParser()).parse(decoded.text(), "")) {
            for (Iterator<Element> closed = parser.iterator(); closed.hasNext(); ) {
                Element element = closed.next();
                if (++held > MOST_ELEMENTS) {
                    throw Limits.tooWide();
                }
                if (element.nameIs("tr")) {
                    held -= element.getAllElements().size();
                    tables.add(element);
                    element.remove();
                } else if (element.nameIs("table")) {

                    tables.row++;
                }
            }
        }
        if (tables.rows.lines().isEmpty()) {
            throw Grid.refusal(Words.of("containers.htmlWithoutTable"));
        }
        return new Grid(
                tables.rows.lines(),
                Words.of("containers.html", decoded.charset().name()),
                null,
                List.of(),
                decoded.notes());
    }

    private void add(Element line) {
        row++;
        if (line.hasAttr("hidden") || styled(line, "display:none")) {
            rows.hide(row);
        }
        int column = 0;
        for (Element cell : line.children()) {
            column = rows.free(row, column);
            int next = Math.min(column + span(cell, "colspan"), Limits.COLUMNS);
            int lastRow = row + span(cell, "rowspan") - 1;
            String text = cell.text();
            boolean struck = styled(line, "line-through")
                    || cell.stream()
                            .anyMatch(part -> (List.of("s", "strike", "del").contains(part.normalName())
                                            || styled(part, "line-through"))
                                    && part.text().equals(text));
            rows.put(row, column, SheetCell.of(text).marked(SheetCell.Mark.STRUCK, struck));
            rows.merge(row, column, lastRow, next - 1);

            column = next;
        }
    }

    private static boolean styled(Element element, String declaration) {
        return element.attr("style").replace(" ", "").contains(declaration);
    }

    private static int span(Element cell, String attribute) {
        return cell.hasAttr(attribute) && cell.attr(attribute).matches("[1-9]\\d{0,4}")
                ? Integer.parseInt(cell.attr(attribute))
                : 1;
    }
}
