package org.growthline.logs.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One row of a file. Its cells share one string, since a String for each would take ten times the file's size. */
public final class Line {
    public static final int LONGEST_CELL = 1000;
    private static final byte[] UNMARKED = {};
    private static final Pattern THREE_DECIMALS = Pattern.compile("\\d{1,3}\\.\\d{3}");

    private final int number;
    private final String text;
    private final int[] ends;
    private final byte[] marks;
    private final int width;
    private final boolean hidden;

    public Line(int number, List<SheetCell> cells, boolean hidden) {
        StringBuilder joined = new StringBuilder();
        int[] all = new int[cells.size()];
        byte[] marked = UNMARKED;
        int filled = 0;
        for (int i = 0; i < all.length; i++) {
            String cell = Cells.trim(cells.get(i).text());
            for (int c = 0; c < Math.min(cell.length(), LONGEST_CELL); c++) {
                joined.append(Cells.narrow(cell.charAt(c)));
            }
            all[i] = joined.length();
            filled = cell.isEmpty() ? filled : i + 1;
            if (cells.get(i).marks() != 0) {
                marked = marked.length == 0 ? new byte[all.length] : marked;
                marked[i] = (byte) cells.get(i).marks();
            }
        }
        this.number = number;
        this.text = joined.toString();
        this.ends = filled == all.length ? all : Arrays.copyOf(all, filled);
        this.marks = marked;
        this.width = all.length;
        this.hidden = hidden;
    }

    public static Line of(int number, List<String> cells) {
        return new Line(number, cells.stream().map(SheetCell::of).toList(), false);
    }

    /** The same line of the file, with other cells. */
    public Line with(List<SheetCell> cells) {
        return new Line(number, cells, hidden);
    }

    /** Whether a cell is as long as one can be, and so may have been cut. */
    public boolean hasLongestCell() {
        return text.length() >= LONGEST_CELL && filled().anyMatch(cell -> cell.length() == LONGEST_CELL);
    }

    public int number() {
        return number;
    }

    public boolean hidden() {
        return hidden;
    }

    /** The number of cells up to the last filled one. */
    public int size() {
        return ends.length;
    }

    /** The number of cells as written, empty ones too. */
    public int width() {
        return width;
    }

    public int characters() {
        return text.length();
    }

    /** Empty past either end, so that a role without a column reads as blank. */
    public String cell(int column) {
        return has(column) ? text.substring(start(column), ends[column]) : "";
    }

    public boolean has(int column) {
        return column >= 0 && column < ends.length && ends[column] > start(column);
    }

    /**
     * The cell, to be read as a number. A workbook's 1.250 is certainly 1.25, so a fourth decimal is added to keep it from looking like grouped
     * thousands.
     */
    public String figure(int column) {
        String cell = cell(column);
        return is(column, SheetCell.Mark.NUMBER) && THREE_DECIMALS.matcher(cell).matches() ? cell + "0" : cell;
    }

    public boolean is(int column, SheetCell.Mark mark) {
        return column >= 0 && column < marks.length && SheetCell.has(marks[column], mark);
    }

    public SheetCell sheetCell(int column) {
        return new SheetCell(cell(column), column >= 0 && column < marks.length ? marks[column] : 0);
    }

    /** A copy that can be changed. */
    public List<SheetCell> cells() {
        return IntStream.range(0, width).mapToObj(this::sheetCell).collect(Collectors.toCollection(ArrayList::new));
    }

    public IntStream filledColumns() {
        return IntStream.range(0, size()).filter(this::has);
    }

    public Stream<String> filled() {
        return filledColumns().mapToObj(this::cell);
    }

    /** The first filled cell. */
    public String opening() {
        return cell(filledColumns().findFirst().orElse(-1));
    }

    /** Whether a cell is a number, a range or a date. */
    public boolean hasFigures() {
        return filled().anyMatch(Cells::figure);
    }

    public boolean startsWithDigit(int column) {
        return has(column) && Character.isDigit(text.charAt(start(column)));
    }

    public boolean hasDitto() {
        for (int column = 0; column < ends.length; column++) {
            if (has(column)
                    && ends[column] - start(column) <= 5
                    && !startsWithDigit(column)
                    && Cells.ditto(cell(column))) {
                return true;
            }
        }
        return false;
    }

    /** Whether any cell has a {@link SheetCell.Mark}. */
    public boolean marked() {
        return marks.length > 0;
    }

    public boolean sameText(Line other) {
        return text.equalsIgnoreCase(other.text);
    }

    private int start(int column) {
        return column == 0 ? 0 : ends[column - 1];
    }

    @Override
    public String toString() {
        return filled().limit(20).collect(Collectors.joining(" | "));
    }
}
