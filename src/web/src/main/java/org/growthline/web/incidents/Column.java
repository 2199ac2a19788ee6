package org.growthline.web.incidents;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.growthline.program.Lazy;
import org.growthline.program.Words;
import org.growthline.program.record.Names;
import org.growthline.program.record.incidents.Incident;
import org.growthline.program.record.incidents.MeterReading;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Sheet;
import org.growthline.web.report.Table;
import org.jspecify.annotations.Nullable;

/** One field of an incident or a reading, as tables show it. */
public record Column<T>(String heading, Function<T, Cell> cell) {
    static final List<Column<Incident>> OF_INCIDENT = List.of(
            words(Words.of("incidentPages.column.report"), Incident::report),
            new Column<>(Words.of("incidentPages.column.date"), one -> Cell.date(one.date())),
            words(Words.of("incidentPages.column.unit"), Incident::unit),
            new Column<>(Words.of("incidentPages.column.meter"), one -> number(one.meter())),
            words(Words.of("incidentPages.column.severity"), Incident::severity),
            words(Words.of("incidentPages.column.subsystem"), Incident::subsystem),
            words(Words.of("incidentPages.column.chargeability"), Incident::chargeability),
            words(Words.of("incidentPages.column.mode"), Incident::mode),
            words(
                    Words.of("incidentPages.column.class"),
                    one -> one.classification() == null
                            ? ""
                            : one.classification().name()),
            new Column<>(Words.of("incidentPages.column.fef"), one -> number(one.fixEffectiveness())),
            words(Words.of("incidentPages.column.phase"), Incident::phase),
            words(Words.of("incidentPages.column.event"), one -> switch (one.kind()) {
                case FAILURE -> "";
                case FIX -> "I";
                case STRUCK_OUT -> "X";
            }),
            words(Words.of("incidentPages.column.description"), Incident::description));

    static final List<Column<MeterReading>> OF_READING = List.of(
            words(Words.of("incidentPages.column.unit"), one -> Names.ofUnit(one.unit())),
            new Column<>(Words.of("incidentPages.column.date"), one -> Cell.date(one.date())),
            new Column<>(Words.of("incidentPages.column.meter"), one -> number(one.meter())));

    static <T> Table.Builder table(String caption, List<Column<T>> columns, Stream<T> items) {
        Table.Builder table = Table.of(caption, headings(columns));
        items.forEach(item -> table.row(cells(columns, item)));
        return table;
    }

    /** Without the columns that hold nothing. */
    static <T> Sheet sheet(String caption, List<Column<T>> columns, List<T> items) {
        List<Column<T>> filled = columns.stream()
                .filter(column -> items.isEmpty()
                        || items.stream().anyMatch(item -> !column.text(item).isEmpty()))
                .toList();
        return new Sheet(caption, headings(filled), Lazy.mapped(items, item -> cells(filled, item)));
    }

    private static <T> List<String> headings(List<Column<T>> columns) {
        return columns.stream().map(Column::heading).toList();
    }

    private static <T> List<Cell> cells(List<Column<T>> columns, T item) {
        return columns.stream().map(column -> column.cell.apply(item)).toList();
    }

    static <T> Column<T> words(String heading, Function<T, String> field) {
        return new Column<>(heading, one -> Cell.text(field.apply(one)));
    }

    String text(T item) {
        return cell.apply(item).text();
    }

    private static Cell number(@Nullable Double value) {
        return value == null ? Cell.text("") : Cell.exact(value);
    }
}
