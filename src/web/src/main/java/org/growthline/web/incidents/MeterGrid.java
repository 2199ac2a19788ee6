package org.growthline.web.incidents;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.growthline.engine.Fault;
import org.growthline.engine.Figures;
import org.growthline.program.Limits;
import org.growthline.program.Words;
import org.growthline.program.commands.incidents.LogsEnd;
import org.growthline.program.commands.incidents.MergeReadings;
import org.growthline.program.commands.incidents.WithLineNumber;
import org.growthline.program.record.Names;
import org.growthline.program.record.incidents.DatedRecord;
import org.growthline.program.record.incidents.MeterReading;
import org.growthline.program.scoring.ScoredProgram;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.http.Form;
import org.growthline.web.http.Pager;

/**
 * The stored readings as a grid of dates by units, with an empty row and an empty column to type in. A cell is the field {@code r.ROW.COLUMN}, and comes with
 * the value that it was shown with, so that only what was changed is saved.
 *
 * @param unitPages links to the other units, where there are too many for one grid
 */
public record MeterGrid(
        List<String> units, List<LocalDate> dates, Form form, Pager pager, List<ProgramHeader.Link> unitPages) {
    static final String NEW = "new";

    private static final int UNITS = 12;

    /** With whatever was typed in a refused form laid over it. */
    static MeterGrid of(ScoredProgram program, Form query, String address, Form typed) {
        List<String> all = program.meters().units();
        int first = Math.max(0, Math.min(all.size() - 1, query.integer("units", 0)));
        List<String> units =
                typed.has("unit.0") ? units(typed) : all.subList(first, Math.min(all.size(), first + UNITS));
        DatedRecord dated = program.state().dated();
        List<LocalDate> days = dated.readings().stream()
                .map(MeterReading::date)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
        Pager pager = Pager.of(days.size(), query, address, "units");
        List<LocalDate> dates = typed.has("date.0") ? dates(typed) : pager.slice(days);
        for (int row = 0; row < dates.size(); row++) {
            for (int column = 0; column < units.size(); column++) {
                String cell = "r." + row + "." + column;
                if (!typed.has(cell)) {
                    String shown = stored(dated, units.get(column), dates.get(row));
                    typed.set(cell, shown).set("was." + cell, shown);
                }
            }
        }
        return new MeterGrid(
                units,
                dates,
                typed,
                pager,
                all.size() <= UNITS
                        ? List.of()
                        : IntStream.iterate(0, i -> i < all.size(), i -> i + UNITS)
                                .mapToObj(i -> new ProgramHeader.Link(
                                        Names.ofUnit(all.get(i)) + "…", address + "?units=" + i, i == first))
                                .toList());
    }

    private static String stored(DatedRecord dated, String unit, LocalDate date) {
        return dated.readings(new MeterReading(unit, date, 0).slot()).stream()
                .map(MeterReading::meter)
                .max(Double::compare)
                .map(Figures::plain)
                .orElse("");
    }

    /** A stored reading that a typed one takes the place of. {@code shown} is whether the page had that value in the cell. */
    record Replaced(String words, boolean shown) {}

    record Typed(MergeReadings readings, List<Replaced> replaced) {}

    /** What was changed. Any fault is left on the form. */
    static Typed read(Form form, DatedRecord dated) {
        List<Replaced> replaced = new ArrayList<>();
        List<String> units = units(form);
        List<LocalDate> dates = dates(form);
        LocalDate newDate = form.date("date." + NEW);
        String newUnit = form.text("unit." + NEW, Words.of("incidentPages.unitField"), Limits.NAME);
        List<WithLineNumber<MeterReading>> rows = new ArrayList<>();
        List<MeterReading> cleared = new ArrayList<>();
        for (int row = 0; row <= dates.size(); row++) {
            for (int column = 0; column <= units.size(); column++) {
                String cell = "r." + (row == dates.size() ? NEW : row) + "." + (column == units.size() ? NEW : column);
                if (form.value(cell).equals(form.value("was." + cell))) {
                    continue;
                }
                LocalDate date = row == dates.size() ? newDate : dates.get(row);
                String unit = column == units.size() ? newUnit : units.get(column);
                Double meter = form.number(cell);
                if (date == null
                        || (column == units.size() && Names.unitKey(unit).isEmpty())) {
                    form.refuse(List.of(
                            date == null
                                    ? Fault.inField("date." + NEW, Words.of("incidentPages.noDate"))
                                    : Fault.inField("unit." + NEW, Words.of("incidentPages.noUnit"))));
                    continue;
                }
                String stored = stored(dated, unit, date);
                if (!stored.isEmpty() && !stored.equals(form.value(cell))) {
                    replaced.add(new Replaced(
                            Words.of("incidentPages.reading", stored, Names.ofUnit(unit), date),
                            stored.equals(form.value("was." + cell))));
                }
                if (meter != null) {
                    rows.add(new WithLineNumber<>(0, new MeterReading(unit, date, meter)));
                } else {
                    cleared.add(new MeterReading(unit, date, 0));
                }
            }
        }
        return new Typed(new MergeReadings(rows, cleared, form.date(LogsEnd.FIELD)), replaced);
    }

    private static List<String> units(Form form) {
        return IntStream.range(0, Pager.SIZE)
                .takeWhile(i -> form.has("unit." + i))
                .mapToObj(i -> form.text("unit." + i, Words.of("incidentPages.unitField"), Limits.NAME))
                .toList();
    }

    private static List<LocalDate> dates(Form form) {
        return IntStream.range(0, Pager.SIZE)
                .mapToObj(i -> Optional.ofNullable(form.date("date." + i)))
                .takeWhile(Optional::isPresent)
                .flatMap(Optional::stream)
                .toList();
    }

    public String label(String unit) {
        return Names.ofUnit(unit);
    }
}
