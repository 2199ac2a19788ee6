package org.growthline.logs.containers;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.logs.cells.Cells;
import org.growthline.program.Limits;

/**
 * The quotation marks in a text that would swallow cells or rows if they were taken to enclose one cell.
 *
 * @param line of the first, or of the first that is no ditto mark; 0 if there is none
 * @param onlyDittos whether each stands alone in its cell, and so means "as above"
 */
record StrayQuotes(int line, boolean onlyDittos, boolean unclosed) {
    /** It also refuses an endless row, which the parser would hold whole. */
    static StrayQuotes in(String text, char separator) {
        int line = 1;
        int firstDitto = 0;
        int cells = 0;
        int width = 0;
        for (int at = 0; at < text.length(); at++) {
            int open = afterSpaces(text, at);
            if (open < text.length() && text.charAt(open) == '"') {
                int close = closing(text, open);
                boolean stray = close < 0 || swallows(text, open, close, separator, cells, width);
                if (stray && !endsCell(text, afterSpaces(text, open + 1), separator)) {
                    return new StrayQuotes(line, false, close < 0);
                }
                firstDitto = stray && firstDitto == 0 ? line : firstDitto;
                at = stray ? open : close;
                line += (int) text.substring(open, at + 1).lines().count() - 1;
            }
            while (!endsCell(text, at, separator)) {
                at++;
            }
            if (at < text.length() && text.charAt(at) != separator) {
                line += text.startsWith("\r\n", at) ? 0 : 1;
                width = cells > 0 ? cells + 1 : width;
                cells = 0;
            } else if (++cells > Limits.COLUMNS) {
                throw Limits.tooWide();
            }
        }
        return new StrayQuotes(firstDitto, true, false);
    }

    /** Where the cell at a place in one line ends, if it is well quoted; otherwise -1. */
    static int enclosedUntil(String line, int at, char separator) {
        int open = afterSpaces(line, at);
        int close = open < line.length()
                        && line.charAt(open) == '"'
                        && !endsCell(line, afterSpaces(line, open + 1), separator)
                ? closing(line, open)
                : -1;
        return close >= 0 && endsCell(line, afterSpaces(line, close + 1), separator)
                ? afterSpaces(line, close + 1)
                : -1;
    }

    private static boolean swallows(String text, int open, int close, char separator, int cellsBefore, int width) {
        String inside = text.substring(open + 1, close);
        boolean broken = inside.indexOf('\n') >= 0 || inside.indexOf('\r') >= 0;
        if (!broken && inside.indexOf(separator) < 0) {
            return false;
        }
        if (!endsCell(text, afterSpaces(text, close + 1), separator)
                || inside.chars().allMatch(c -> c == separator || c == ' ')) {
            return true;
        }
        // A note that really runs over several lines seldom has a line that looks like a data row. Such a line has a
        // figure, and at least as many cells
        // as the row above, or as its own row had before the note.
        int end = close;
        while (broken && end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        Pattern parting = Pattern.compile(Pattern.quote(Character.toString(separator)));
        List<String[]> lines = !broken
                ? List.of()
                : text.substring(open, end)
                        .lines()
                        .limit(1000)
                        .map(part -> parting.split(part, Limits.COLUMNS))
                        .toList();
        return IntStream.range(1, lines.size())
                .anyMatch(i -> Stream.of(lines.get(i)).map(String::strip).anyMatch(Cells::figure)
                        && ((cellsBefore + lines.get(0).length >= width && lines.get(i).length >= width)
                                || (i < lines.size() - 1 && cellsBefore > 0 && lines.get(i).length >= cellsBefore)));
    }

    /** The mark that would close the one at a place; -1 if there is none. */
    private static int closing(String text, int open) {
        int at = text.indexOf('"', open + 1);
        while (at >= 0 && text.startsWith("\"", at + 1)) {
            at = text.indexOf('"', at + 2);
        }
        return at;
    }

    private static int afterSpaces(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
        return at;
    }

    private static boolean endsCell(String text, int at, char separator) {
        return at >= text.length()
                || text.charAt(at) == separator
                || text.charAt(at) == '\n'
                || text.charAt(at) == '\r';
    }
}
