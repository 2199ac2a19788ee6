package org.growthline.web.slides;

import java.awt.Color;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.sl.usermodel.TableCell.BorderEdge;
import org.apache.poi.sl.usermodel.TextParagraph.TextAlign;
import org.apache.poi.sl.usermodel.VerticalAlignment;
import org.apache.poi.xslf.usermodel.XSLFTable;
import org.apache.poi.xslf.usermodel.XSLFTableCell;
import org.apache.poi.xslf.usermodel.XSLFTableRow;
import org.apache.poi.xslf.usermodel.XSLFTextParagraph;
import org.growthline.engine.Figures;
import org.growthline.program.Words;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Fact;
import org.growthline.web.report.Table;

/** Tables on slides. A long one goes on over the next, under its headings again. */
final class SlideTables {
    private static final int MOST_ROWS = 200;
    private static final int LONGEST_CELL = 600;
    private static final double PADDING = 4;
    private static final double SIDE = 14;

    private SlideTables() {}

    private record Entry(String text, TextStyle type, boolean right) {
        double height(double width) {
            return type.height(text.isEmpty() ? " " : text, width - SIDE) + 2 * PADDING;
        }
    }

    static void draw(Deck deck, Table table, boolean captioned) {
        double size = table.columns().size() > 7 ? 12 : 13;
        List<Entry> head = table.columns().stream()
                .map(column ->
                        new Entry(column.heading(), new TextStyle(size - 1, true, TextStyle.MUTED), column.numeric()))
                .toList();
        List<List<Entry>> rows = table.rows().stream()
                .limit(MOST_ROWS)
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(i -> entry(row.get(i), size, head.get(i).right))
                        .toList())
                .toList();
        double[] widths = widths(head, rows);
        for (int from = 0; from < rows.size(); ) {
            double height = height(head, widths) + height(rows.get(from), widths);
            // A short table is not split, and a long one does not start at a slide's foot.
            double following = rows.stream()
                    .skip(from + 1L)
                    .limit(5)
                    .mapToDouble(row -> height(row, widths))
                    .sum();
            deck.need(30 + Math.min(380, height + following));
            if (captioned) {
                deck.text(table.caption(), TextStyle.CAPTION);
            }
            int to = from + 1;
            while (to < rows.size() && height + height(rows.get(to), widths) <= deck.room()) {
                height += height(rows.get(to++), widths);
            }
            Stream<List<Entry>> onThisSlide = Stream.concat(Stream.of(head), rows.subList(from, to).stream());
            grid(deck, onThisSlide.toList(), widths, true);
            from = to;
        }
        if (table.rows().size() > MOST_ROWS) {
            String all = Figures.count(table.rows().size(), "row");
            deck.text(Words.of("deck.firstRowsOnly", MOST_ROWS, all), TextStyle.SMALL);
        }
    }

    static void facts(Deck deck, List<Fact> facts) {
        double[] widths =
                facts.stream().mapToDouble(fact -> Deck.WIDTH / facts.size()).toArray();
        deck.need(90);
        List<List<Entry>> rows = List.of(
                row(facts, Fact::label, TextStyle.SMALL),
                row(facts, Fact::value, new TextStyle(18, true, TextStyle.INK)),
                row(facts, Fact::detail, TextStyle.SMALL));
        grid(deck, rows, widths, false);
    }

    private static List<Entry> row(List<Fact> facts, Function<Fact, String> part, TextStyle type) {
        return facts.stream()
                .map(part)
                .map(text -> new Entry(text, type, false))
                .toList();
    }

    private static Entry entry(Cell cell, double size, boolean right) {
        String text = cell.text().replaceAll("\\s+", " ");
        if (text.length() > LONGEST_CELL) {
            int end = text.offsetByCodePoints(0, text.codePointCount(0, LONGEST_CELL) - 1);
            text = Words.of("deck.cellContinued", text.substring(0, end));
        }
        Color color = cell.tone() == null ? TextStyle.INK : TextStyle.color(cell.tone());
        return new Entry(text, new TextStyle(size, cell.tone() != null, color), right);
    }

    /** Each column gets its longest word, and the rest goes to those that would wrap. */
    private static double[] widths(List<Entry> head, List<List<Entry>> rows) {
        double[] least = new double[head.size()];
        double[] wanted = new double[head.size()];
        Stream.concat(Stream.of(head), rows.stream()).forEach(row -> {
            for (int i = 0; i < row.size(); i++) {
                Entry entry = row.get(i);
                double whole = entry.type.width(entry.text) + SIDE + 3;
                double word = Stream.of(entry.text.split(" ", -1))
                                .mapToDouble(entry.type::width)
                                .max()
                                .orElse(0)
                        + SIDE
                        + 3;
                least[i] =
                        Math.max(least[i], Math.min(150, row.equals(head) || entry.text.length() > 20 ? word : whole));
                wanted[i] = Math.max(wanted[i], Math.min(Deck.WIDTH, whole));
            }
        });
        double fixed = DoubleStream.of(least).sum();
        double all = DoubleStream.of(wanted).sum();
        return IntStream.range(0, least.length)
                .mapToDouble(i -> all <= Deck.WIDTH
                        ? wanted[i] * Deck.WIDTH / all
                        : fixed >= Deck.WIDTH
                                ? least[i] * Deck.WIDTH / fixed
                                : least[i] + (wanted[i] - least[i]) * (Deck.WIDTH - fixed) / (all - fixed))
                .toArray();
    }

    private static double height(List<Entry> row, double[] widths) {
        return IntStream.range(0, row.size())
                .mapToDouble(i -> row.get(i).height(widths[i]))
                .max()
                .orElse(0);
    }

    private static void grid(Deck deck, List<List<Entry>> rows, double[] widths, boolean ruled) {
        XSLFTable table = deck.slide().createTable();
        double total = 0;
        for (List<Entry> entries : rows) {
            XSLFTableRow row = table.addRow();
            double height = height(entries, widths) - (ruled ? 0 : 2 * PADDING - 2);
            row.setHeight(height);
            total += height;
            for (Entry entry : entries) {
                XSLFTableCell cell = row.addCell();
                XSLFTextParagraph paragraph = cell.addNewTextParagraph();
                paragraph.setTextAlign(entry.right ? TextAlign.RIGHT : TextAlign.LEFT);
                // An empty cell would take the template's large type, and stretch its row.
                entry.type.write(paragraph, entry.text.isEmpty() ? " " : entry.text);
                cell.setLeftInset(0);
                cell.setRightInset(SIDE);
                cell.setTopInset(ruled ? PADDING : 1);
                cell.setBottomInset(ruled ? PADDING : 1);
                cell.setVerticalAlignment(
                        ruled && entries.equals(rows.get(0)) ? VerticalAlignment.BOTTOM : VerticalAlignment.TOP);
                if (ruled) {
                    cell.setBorderColor(BorderEdge.bottom, TextStyle.RULE);
                    cell.setBorderWidth(BorderEdge.bottom, 0.75);
                }
            }
        }
        IntStream.range(0, widths.length).forEach(i -> table.setColumnWidth(i, widths[i]));
        table.setAnchor(deck.take(total));
    }
}
