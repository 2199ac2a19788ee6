package org.growthline.logs.containers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.logs.Choices.Separator;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Codes;
import org.growthline.logs.cells.Headings;
import org.growthline.logs.cells.Line;
import org.growthline.logs.cells.NumberColumn;
import org.growthline.program.Limits;

/** Splits text whose columns are parted by spaces, as a printed report has them. */
final class AlignedText {
    private static final Pattern WORD = Pattern.compile("\"[^\"]{0,1000}\"(?!\\S)|\\S+");
    private static final int SAMPLE = 500;

    /** A word or a cell, with its position in the line. */
    private record Fragment(int from, int to, String text) {
        int overlap(Fragment other) {
            return Math.min(to, other.to) - Math.max(from, other.from);
        }

        Fragment and(Fragment next) {
            return new Fragment(from, next.to, text + " " + next.text);
        }
    }

    /** Where the columns stand in the lines that have them all. */
    private final List<Fragment> columns = new ArrayList<>();

    private final boolean padded;

    private AlignedText(String text) {
        List<List<Fragment>> lines = text.lines()
                .filter(line -> !line.isBlank())
                .limit(SAMPLE)
                .map(AlignedText::words)
                .toList();
        List<List<Fragment>> rows = lines.stream().filter(AlignedText::row).toList();
        List<Fragment> header = lines.stream()
                .takeWhile(line -> !row(line))
                .filter(line -> !Cells.bare(join(line)).isEmpty())
                .reduce((above, below) -> below)
                .orElse(List.of());
        // If every row has as many words as the header, each word is a cell, even where only one space separates them.
        boolean wordEach = !rows.isEmpty()
                && rows.stream().allMatch(row -> row.size() == header.size())
                && cells(header).size() != cells(rows.get(0)).size();
        padded = !wordEach && 2 * rows.stream().filter(AlignedText::hasPadding).count() >= rows.size();
        List<List<Fragment>> models = Stream.concat(rows.stream(), Stream.of(header))
                .map(line -> padded ? cells(line) : line)
                .toList();
        int headings = models.get(rows.size()).size();
        int usual = usualSize(models.subList(0, rows.size()));
        // Without padding, the words past the last heading are one cell, unless they are figures or the rows are
        // numbered under no heading.
        boolean headed = header.stream()
                                .filter(word -> Headings.meaning(word.text) != null)
                                .count()
                        > 1
                && rows.stream().noneMatch(row -> Cells.figure(row.get(row.size() - 1).text) && row.size() > headings)
                && !IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).size() == headings + 1
                                && rows.get(i).get(0).text.equals(Integer.toString(i + 1)));
        int size = padded ? Math.max(usual, headed ? headings : 0) : headed ? Math.min(headings, usual) : usual;
        // One column too many is kept, so that such a table is refused and its last cells are not run together.
        for (int column = 0; column < Math.min(size, Limits.TABLE_COLUMNS + 1); column++) {
            int at = column;
            List<Fragment> fragments = models.stream()
                    .filter(model -> model.size() == size)
                    .map(model -> model.get(at))
                    .toList();
            columns.add(new Fragment(
                    fragments.stream().mapToInt(Fragment::from).min().orElse(0),
                    fragments.stream().mapToInt(Fragment::to).max().orElse(0),
                    ""));
        }
    }

    /** Whether another separator, which gave these lines, has left most rows with several figures in one cell. */
    static boolean likely(List<Line> lines, Separator other) {
        long parted = lines.stream().filter(Line::hasFigures).count();
        long whole = lines.stream()
                .filter(line -> line.size() == 1
                        && !line.hasFigures()
                        && line.cell(0).contains(" ")
                        && row(words(line.cell(0))))
                .count();
        // Splitting at decimal commas leaves cells such as "5 12", with a space between two figures.
        long halved = lines.stream()
                .filter(line -> line.size() > 1
                        && line.filled().anyMatch(cell -> !Cells.figure(cell) && cell.matches("\\d+ +\\d+")))
                .count();
        boolean headed = lines.stream()
                .takeWhile(line -> !Cells.hasDigit(line.toString()))
                .anyMatch(line -> line.size() == 1
                        && Headings.meaning(line.cell(0)) == null
                        && hasPadding(words(line.cell(0)))
                        && cells(words(line.cell(0))).stream()
                                        .filter(cell -> Headings.meaning(cell.text) != null)
                                        .count()
                                > 1);
        // In a block of bare figures, a row such as "12 345" looks like one number with grouped thousands.
        boolean block = 4 * whole >= whole + parted
                && whole > 0
                && lines.stream()
                        .filter(line -> line.startsWithDigit(0))
                        .allMatch(line -> line.size() == 1 && line.cell(0).matches("[\\d. ]+"));
        // A header may have tabs over rows that have spaces.
        return (other == Separator.TAB || lines.stream().noneMatch(line -> line.size() > 1 && Headings.known(line) > 0))
                && (whole > parted || headed || block || (halved > 2 && 2 * halved > parted));
    }

    static List<Line> split(String text) {
        return TextLines.of(text, new AlignedText(text)::cellsOf);
    }

    private List<String> cellsOf(String line) {
        List<Fragment> words = words(line);
        List<Fragment> cells = padded ? cells(words) : words;
        if (!row(words) && cells.size() != columns.size()) {
            // A header may be set closer than its rows. Any other line of words is a title or a note.
            boolean overRowNumbers = words.size() == columns.size() - 1
                    && words.size() > 1
                    && Headings.meaning(line.strip()) == null
                    && words.stream().anyMatch(word -> Headings.meaning(word.text) != null);
            if (words.size() == columns.size() || overRowNumbers) {
                return texts(words);
            }
            if (!padded || cells.size() == 1) {
                return List.of(line);
            }
        }
        boolean figures = cells.stream().allMatch(cell -> Cells.figure(cell.text));
        if (cells.size() == columns.size() || columns.isEmpty() || (figures && (!padded || !aligned(cells)))) {
            return texts(cells);
        }
        String[] placed = new String[columns.size()];
        Arrays.fill(placed, "");
        for (int i = 0; i < cells.size(); i++) {
            int column = padded ? nearest(cells.get(i)) : Math.min(i, placed.length - 1);
            // Two spaces keep figures that fall in one column from passing for grouped thousands.
            placed[column] +=
                    (placed[column].isEmpty() ? "" : Cells.figure(cells.get(i).text) ? "  " : " ") + cells.get(i).text;
        }
        return List.of(placed);
    }

    private static List<String> texts(List<Fragment> fragments) {
        return fragments.stream().map(Fragment::text).toList();
    }

    private static String join(List<Fragment> fragments) {
        return String.join(" ", texts(fragments));
    }

    private static boolean hasPadding(List<Fragment> words) {
        return IntStream.range(1, words.size()).anyMatch(i -> words.get(i).from > words.get(i - 1).to + 1);
    }

    private boolean aligned(List<Fragment> cells) {
        return cells.stream().map(this::nearest).distinct().count() == cells.size();
    }

    private int nearest(Fragment cell) {
        int best = 0;
        for (int i = 1; i < columns.size(); i++) {
            best = columns.get(i).overlap(cell) > columns.get(best).overlap(cell) ? i : best;
        }
        return best;
    }

    /** The most cells that a fair share of the rows have. */
    private static int usualSize(List<List<Fragment>> rows) {
        Map<Integer, Long> sizes = rows.stream().collect(Collectors.groupingBy(List::size, Collectors.counting()));
        long commonest = sizes.values().stream().mapToLong(count -> count).max().orElse(0);
        return sizes.entrySet().stream()
                .filter(size -> 4 * size.getValue() >= commonest)
                .mapToInt(Map.Entry::getKey)
                .max()
                .orElse(0);
    }

    /** Whether a line looks like data and not like a sentence with a number in it. */
    private static boolean row(List<Fragment> words) {
        long figures = words.stream().filter(word -> Cells.figure(word.text)).count();
        if (figures == 0) {
            return false;
        }
        boolean setApart = hasPadding(words) && cells(words).stream().anyMatch(cell -> Cells.figure(cell.text));
        boolean classed = words.stream().anyMatch(word -> word.text.length() > 1 && Codes.coded(word.text) != null);
        return Cells.figure(words.get(0).text) || 2 * figures >= words.size() || setApart || classed;
    }

    private static List<Fragment> words(String line) {
        List<Fragment> words = new ArrayList<>();
        for (Matcher word = WORD.matcher(line.replace("\t", "  ")); words.size() <= Limits.COLUMNS && word.find(); ) {
            boolean quoted = word.group().length() > 1
                    && word.group().startsWith("\"")
                    && word.group().endsWith("\"");
            Fragment fragment = new Fragment(
                    word.start(),
                    word.end(),
                    quoted ? word.group().substring(1, word.group().length() - 1) : word.group());
            int last = words.size() - 1;
            if (last >= 0
                    && fragment.from == words.get(last).to + 1
                    && NumberColumn.unit(fragment.text) != null
                    && (fragment.text.length() > 1 || fragment.text.equals("h"))
                    && NumberColumn.numeric(words.get(last).text)) {
                words.set(last, words.get(last).and(fragment));
            } else {
                words.add(fragment);
            }
        }
        return words;
    }

    /** Words one space apart are one cell, unless the first of them is a figure. */
    private static List<Fragment> cells(List<Fragment> words) {
        List<Fragment> cells = new ArrayList<>();
        for (Fragment word : words) {
            int last = cells.size() - 1;
            if (last >= 0
                    && word.from == cells.get(last).to + 1
                    && cells.get(last).text.length() < Line.LONGEST_CELL
                    && !Cells.figure(cells.get(last).text)) {
                cells.set(last, cells.get(last).and(word));
            } else {
                cells.add(word);
            }
        }
        return cells;
    }
}
