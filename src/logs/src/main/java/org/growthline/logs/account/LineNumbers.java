package org.growthline.logs.account;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.growthline.engine.InvalidInputException;
import org.growthline.logs.Question;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.cells.Line;
import org.growthline.program.Words;
import org.jspecify.annotations.Nullable;

/** Some lines of a file, as the parameter {@code skipLines} writes them: "7-9,12". */
public final class LineNumbers {
    private static final Pattern RANGE = Pattern.compile(" *(\\d{1,7})(?:-(\\d{1,7}))? *");

    private static final int MOST_NAMED = 40;

    private LineNumbers() {}

    public static BitSet parse(@Nullable String given) {
        BitSet lines = new BitSet();
        for (String part : given == null || given.equals(ReadOptions.NONE) ? new String[0] : given.split(",", -1)) {
            Matcher range = RANGE.matcher(part);
            if (!range.matches()
                    || (range.group(2) != null
                            && Integer.parseInt(range.group(2)) < Integer.parseInt(range.group(1)))) {
                throw new InvalidInputException("skipLines", Words.of("reader.skipLinesMalformed"));
            }
            lines.set(
                    Integer.parseInt(range.group(1)),
                    Integer.parseInt(requireNonNullElse(range.group(2), range.group(1))) + 1);
        }
        return lines;
    }

    /** The lines that were given, with some more. */
    public static String with(@Nullable String given, IntStream more) {
        BitSet lines = parse(given);
        more.forEach(lines::set);
        List<String> ranges = new ArrayList<>();
        for (int from = lines.nextSetBit(0); from >= 0; from = lines.nextSetBit(lines.nextClearBit(from))) {
            int to = lines.nextClearBit(from) - 1;
            ranges.add(to == from ? Integer.toString(from) : from + "-" + to);
        }
        return String.join(",", ranges);
    }

    /** Such as "Line 7" or "Lines 7-9, 12", to open a sentence. */
    public static String named(List<Line> lines) {
        String numbers = with(null, lines.stream().limit(MOST_NAMED).mapToInt(Line::number))
                .replace(",", ", ");
        return Words.of(
                lines.size() == 1 ? "reader.line" : lines.size() > MOST_NAMED ? "reader.linesAndMore" : "reader.lines",
                numbers);
    }

    /** Asks whether lines that may be a summary are to be skipped, or read as data. */
    public static Question skipOrRead(List<Line> lines, String text) {
        boolean one = lines.size() == 1;
        return Question.of(
                "skipLines",
                text,
                List.of(
                        Question.Option.of(
                                Words.of(one ? "reader.skipLine" : "reader.skipLines"),
                                "skipLines",
                                with(null, lines.stream().mapToInt(Line::number))),
                        Question.Option.of(
                                Words.of(one ? "reader.readLine" : "reader.readLines"),
                                "skipLines",
                                ReadOptions.NONE)));
    }
}
