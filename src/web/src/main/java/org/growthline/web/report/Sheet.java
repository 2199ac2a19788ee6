package org.growthline.web.report;

import java.util.List;

/** A table for a spreadsheet. It can have a million rows, so they are made as they are read. */
public record Sheet(String caption, List<String> headings, List<List<Cell>> rows) {
    public static Sheet of(Table table) {
        return new Sheet(
                table.caption(),
                table.columns().stream().map(Table.Column::heading).toList(),
                table.rows());
    }

    /** Its first rows, with every column. */
    public Table table(int most) {
        Table.Builder table = Table.of(caption, headings);
        rows.stream().limit(most).forEach(table::row);
        return table.buildWhole();
    }
}
