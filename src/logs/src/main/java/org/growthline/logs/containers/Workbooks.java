package org.growthline.logs.containers;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.growthline.engine.InvalidInputException;
import org.growthline.logs.Question;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.Unanswered;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Headings;
import org.growthline.logs.cells.Line;
import org.growthline.program.TooLargeException;
import org.growthline.program.Words;
import org.jspecify.annotations.Nullable;

/** Finds the sheet of a workbook that holds the table. */
final class Workbooks {
    static final int MOST_SHEETS = 200;

    private Workbooks() {}

    static Grid read(Book.Source<Book> source, ReadOptions options) {
        try {
            Book book = source.open();
            Map<String, SheetRows> tops = new LinkedHashMap<>();
            book.read(name -> tops.size() < MOST_SHEETS && !tops.containsKey(name)
                    ? tops.computeIfAbsent(name, any -> SheetRows.top(Headings.SEARCHED))
                    : SheetRows.top(0));
            String sheet = choose(tops, options.sheet());
            SheetRows top = requireNonNull(tops.get(sheet));
            SheetRows rows = top.full() ? SheetRows.whole() : top;
            if (top.full()) {
                book.read(name -> name.equals(sheet) ? rows : SheetRows.top(0));
            }
            return new Grid(
                    rows.lines(),
                    Words.of("containers.sheet", book.format(), Cells.quoted(sheet)),
                    null,
                    List.copyOf(tops.keySet()),
                    unreadSheets(tops, sheet));
        } catch (InvalidInputException | TooLargeException | Unanswered refused) {
            throw refused;
        } catch (IOException | XMLStreamException | RuntimeException damaged) {
            throw unreadable();
        }
    }

    private static List<String> unreadSheets(Map<String, SheetRows> tops, String read) {
        if (tops.size() == MOST_SHEETS) {
            return List.of(Words.of("containers.firstSheetsSearched", Cells.quoted(read), MOST_SHEETS));
        }
        return tops.values().stream().filter(other -> !other.lines().isEmpty()).count() > 1
                ? List.of(Words.of("containers.oneSheetRead", Cells.quoted(read)))
                : List.of();
    }

    static InvalidInputException unreadable() {
        return Grid.refusal(Words.of("containers.unreadableWorkbook"));
    }

    private static String choose(Map<String, SheetRows> tops, @Nullable String chosen) {
        if (tops.isEmpty()) {
            throw unreadable();
        }
        Function<Predicate<List<Line>>, List<String>> having = test -> tops.entrySet().stream()
                .filter(sheet -> test.test(sheet.getValue().lines()))
                .map(Map.Entry::getKey)
                .toList();
        // A header alone may be an unused template beside the sheet that was filled in.
        List<String> candidates = chosen != null
                ? tops.keySet().stream()
                        .filter(name -> name.strip().equalsIgnoreCase(chosen))
                        .limit(1)
                        .toList()
                : Stream.<Predicate<List<Line>>>of(
                                top -> Headings.find(top) >= 0 && top.stream().anyMatch(Line::hasFigures),
                                top -> Headings.find(top) >= 0
                                        || top.stream().filter(Line::hasFigures).count() > 1,
                                top -> !top.isEmpty())
                        .map(having)
                        .filter(found -> !found.isEmpty())
                        .findFirst()
                        .orElse(List.of(tops.keySet().iterator().next()));
        if (candidates.size() == 1) {
            return candidates.get(0);
        }
        throw new Unanswered(Question.of(
                "sheet",
                chosen == null
                        ? Words.of("containers.whichSheet")
                        : Words.of("containers.noSuchSheet", Cells.quoted(chosen)),
                Stream.concat(candidates.stream(), having.apply(top -> !top.isEmpty()).stream())
                        .distinct()
                        .map(name -> Question.Option.of(Cells.quoted(name), "sheet", name))
                        .toList()));
    }
}
