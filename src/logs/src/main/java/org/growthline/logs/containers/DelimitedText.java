package org.growthline.logs.containers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.growthline.logs.Choices.Quotes;
import org.growthline.logs.Choices.Separator;
import org.growthline.logs.Question;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.Unanswered;
import org.growthline.logs.cells.Headings;
import org.growthline.logs.cells.Line;
import org.growthline.program.Limits;
import org.growthline.program.TooLargeException;
import org.growthline.program.Words;
import org.jspecify.annotations.Nullable;

/** Splits CSV, tab-separated, aligned and pasted text into cells. */
final class DelimitedText {
    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?[ ,;]*(?=[\r\n])", Pattern.CASE_INSENSITIVE);
    private static final int SAMPLE = 32_000;

    private DelimitedText() {}

    static Grid read(DecodedText decoded, ReadOptions options) {
        String text = decoded.text();
        Separator separator = options.separator();
        Matcher declared = DECLARED.matcher(text);
        if (declared.lookingAt()) {
            separator = Stream.of(Separator.values())
                    .filter(s -> s.character == declared.group(1).charAt(0))
                    .findFirst()
                    .orElse(separator);
            text = text.substring(declared.end());
        }
        if (separator == null) {
            separator = detect(text.substring(0, Math.min(text.length(), SAMPLE)));
        }
        List<Line> lines =
                separator == Separator.SPACES ? AlignedText.split(text) : byQuotes(text, separator, options.quotes());
        return new Grid(
                lines,
                Words.of(
                        "containers.text",
                        decoded.charset().name(),
                        separator.label().toLowerCase(Locale.ROOT)),
                separator,
                List.of(),
                decoded.notes());
    }

    private static List<Line> byQuotes(String text, Separator separator, @Nullable Quotes chosen) {
        StrayQuotes strays = StrayQuotes.in(text, separator.character);
        if (!strays.onlyDittos() && (chosen == null || (chosen == Quotes.MULTI_LINE && strays.unclosed()))) {
            throw new Unanswered(
                    strays.unclosed()
                            ? Question.of(
                                    "quotes",
                                    Words.of("containers.quoteNeverClosed", strays.line()),
                                    Quotes.SINGLE_LINE)
                            : Question.of(
                                    "quotes",
                                    Words.of("containers.quoteSwallowsCells", strays.line()),
                                    Quotes.values()));
        }
        return chosen == Quotes.SINGLE_LINE || (chosen == null && strays.line() > 0)
                ? lineByLine(text, separator)
                : split(text, separator);
    }

    /** The separator that finds the most known headings, and then the most rows as wide as the header. Earlier ones win ties, since a comma may be a decimal mark. */
    private static Separator detect(String sample) {
        Separator best = Separator.COMMA;
        long bestScore = 0;
        for (Separator separator : Separator.values()) {
            // Ordinary text has spaces in it, so spaces are the separator only where no other one fits.
            if (separator == Separator.SPACES && !AlignedText.likely(sampled(sample, best), best)) {
                continue;
            }
            long score = score(sampled(sample, separator), separator);
            if (score > bestScore || separator == Separator.SPACES) {
                best = separator;
                bestScore = score;
            }
        }
        return best;
    }

    private static List<Line> sampled(String sample, Separator separator) {
        try {
            return separator == Separator.SPACES
                    ? AlignedText.split(sample)
                    : StrayQuotes.in(sample, separator.character).line() > 0
                            ? lineByLine(sample, separator)
                            : split(sample, separator);
        } catch (TooLargeException tooWide) {
            return List.of();
        }
    }

    private static long score(List<Line> lines, Separator separator) {
        int header = Headings.find(lines);
        if (header < 0) {
            return evenRows(lines);
        }
        Line headings = lines.get(header);
        List<Line> rows = lines.subList(header + 1, lines.size());
        // A heading is matched without its punctuation, so "#,Time" left whole would pass for one.
        if (headings.width() == 1
                && Stream.of(Separator.values())
                        .anyMatch(other -> other != separator
                                && other != Separator.SPACES
                                && headings.cell(0).indexOf(other.character) >= 0)) {
            return 0;
        }
        // One word fits any separator, so there the rows decide.
        return 100_000L * Headings.known(headings)
                + (headings.width() > 1
                        ? 1
                                + rows.stream()
                                        .filter(line -> line.width() == headings.width())
                                        .count()
                        : 1 + rows.stream().filter(Line::hasFigures).count());
    }

    /** Without a header: how many rows hold a number and share one width. Several columns beat one. */
    private static long evenRows(List<Line> lines) {
        Map<Integer, Long> widths = lines.stream()
                .filter(Line::hasFigures)
                .collect(Collectors.groupingBy(Line::width, Collectors.counting()));
        return widths.entrySet().stream()
                .mapToLong(width -> 2 * width.getValue() + (width.getKey() > 1 ? 1 : 0))
                .max()
                .orElse(0);
    }

    private static List<Line> split(String text, Separator separator) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator.character)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .setLenientEof(true)
                .get();
        TextLines lines = new TextLines();
        int number = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                lines.add(number, Arrays.asList(record.values()));
                number = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return lines.list();
    }

    /** Here a quotation mark encloses a cell only if it closes at the end of one on the same line, and any other is text. No CSV library reads that way. */
    private static List<Line> lineByLine(String text, Separator separator) {
        return TextLines.of(text, line -> {
            List<String> cells = new ArrayList<>();
            for (int at = 0; at <= line.length() && cells.size() <= Limits.COLUMNS; ) {
                int end = StrayQuotes.enclosedUntil(line, at, separator.character);
                if (end >= 0) {
                    String quoted = line.substring(at, end).strip();
                    cells.add(quoted.substring(1, quoted.length() - 1).replace("\"\"", "\""));
                } else {
                    end = line.indexOf(separator.character, at);
                    end = end < 0 ? line.length() : end;
                    cells.add(line.substring(at, end));
                }
                at = end + 1;
            }
            return cells;
        });
    }
}
