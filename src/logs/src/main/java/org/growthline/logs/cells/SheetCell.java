package org.growthline.logs.cells;

/** One cell as the person saw it, with what its container knows beyond the text. */
public record SheetCell(String text, int marks) {
    public static final SheetCell EMPTY = new SheetCell("", 0);

    /** What a container can know of a cell. */
    public enum Mark {
        /** It was kept as a number, so its point is a decimal mark. */
        NUMBER,
        FORMULA,
        /** A formula whose value was never saved. */
        UNSAVED,
        /** A formula that sums up its own column. */
        TOTAL,
        STRUCK,
        /** Covered by a merged cell to its left, and so empty. */
        SPANNED,
        /** Filled by a merged cell above it. */
        REPEATED;

        private final int bit;

        @SuppressWarnings("EnumOrdinal") // The bits are never stored.
        Mark() {
            bit = 1 << ordinal();
        }
    }

    public static SheetCell of(String text) {
        return text.isEmpty() ? EMPTY : new SheetCell(text, 0);
    }

    public SheetCell marked(Mark mark) {
        return marked(mark, true);
    }

    public SheetCell marked(Mark mark, boolean applies) {
        return applies ? new SheetCell(text, marks | mark.bit) : this;
    }

    public boolean is(Mark mark) {
        return has(marks, mark);
    }

    static boolean has(int marks, Mark mark) {
        return (marks & mark.bit) != 0;
    }
}
